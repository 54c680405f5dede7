//! The quiet loop of each organ.

use super::synth::Voice::{Bell, Breath, Pad, Pluck};
use super::synth::{Note, RATE_HZ, Track, pentatonic};
use crate::gfx::ease::scatter;
use crate::organ::Organ;

/// quad-snd mixes a loop's wrap at the wrong offset unless it falls at the end of a buffer, so the
/// length is a multiple of its buffers' 4,096 frames.
const LENGTH: usize = 4096 * 160;
const BEATS: u8 = 32;
const BEAT_S: f32 = LENGTH as f32 / RATE_HZ / BEATS as f32;

pub fn track(organ: Organ) -> Track {
    let notes = match organ {
        Organ::Blood => blood(),
        Organ::Lungs => lungs(),
        Organ::Gut => gut(),
        Organ::Nerves => nerves(),
        Organ::World => world(),
    };
    Track::looped(notes, LENGTH)
}

/// A heartbeat under a steady tune.
fn blood() -> Vec<Note> {
    let mut notes = chords(&[[-15, -8, -3], [-12, -5, 0], [-19, -12, -3], [-17, -10, -1]], 0.028);
    for beat_s in (0..BEATS).step_by(2).map(|beat| f32::from(beat) * BEAT_S) {
        notes.push(Pluck.note(beat_s, 0.22, -17.0, 0.11).sliding(-7.0));
        notes.push(Pluck.note(beat_s + 0.24, 0.2, -15.0, 0.07).sliding(-7.0));
    }
    notes.extend(tune(&[4, 5, 7, 5, 3, 5, 8, 7, 4, 5, 6, 5, 3, 4, 6, 3], 1.0, 0.035));
    notes
}

/// Slow breaths, in and out.
fn lungs() -> Vec<Note> {
    let mut notes = chords(&[[-12, -5, 4], [-7, 0, 9], [-12, -3, 4], [-10, -5, 2]], 0.03);
    for breath_s in (0..BEATS).step_by(8).map(|beat| f32::from(beat) * BEAT_S) {
        notes.push(Breath.note(breath_s, 1.6, 10.0, 0.03).sliding(9.0));
        notes.push(Breath.note(breath_s + 1.7, 1.9, 14.0, 0.025).sliding(-12.0));
    }
    notes.extend(tune(&[7, 8, 10, 9, 7, 9, 8, 6], 2.0, 0.03));
    notes
}

/// A rolling bass, and bubbles.
fn gut() -> Vec<Note> {
    let mut notes = chords(&[[-12, -5, -2], [-7, -3, 3], [-12, -5, 4], [-5, -1, 5]], 0.022);
    for (beat, pitch) in (0..BEATS).zip([-12.0, -5.0, -3.0, -5.0].into_iter().cycle()) {
        let (beat_s, luck) = (f32::from(beat) * BEAT_S, scatter(beat.into(), 3));
        notes.push(Pluck.note(beat_s, 0.36, pitch, 0.05));
        if luck < 0.4 {
            notes.push(
                Pluck.note(beat_s + BEAT_S * 0.66, 0.11, 2.0 + luck * 30.0, 0.04).sliding(11.0),
            );
        }
    }
    notes
}

/// Surf, under a tune that sets out and comes home.
fn world() -> Vec<Note> {
    let mut notes = chords(&[[-12, -5, 4], [-17, -10, -1], [-15, -8, 0], [-19, -12, -3]], 0.03);
    for wave_s in (0..BEATS).step_by(16).map(|beat| f32::from(beat) * BEAT_S) {
        notes.push(Breath.note(wave_s, 4.5, 4.0, 0.02).sliding(-8.0));
    }
    notes.extend(tune(&[5, 7, 8, 10, 8, 6, 3, 6, 4, 5, 7, 9, 8, 7, 6, 5], 0.0, 0.035));
    notes
}

/// Degrees of the scale, spread evenly over the loop, `offset` beats after each share begins.
fn tune(degrees: &[u8], offset: f32, loudness: f32) -> impl Iterator<Item = Note> {
    let beats = f32::from(BEATS) / degrees.len() as f32;
    degrees.iter().enumerate().map(move |(place, &degree)| {
        Pluck.note((place as f32 * beats + offset) * BEAT_S, 0.9, pentatonic(degree), loudness)
    })
}

/// Slow chords, and chimes that echo like a signal passed along.
fn nerves() -> Vec<Note> {
    let mut notes = chords(&[[-15, -8, 0], [-19, -12, -3], [-12, -5, 4], [-17, -10, -1]], 0.035);
    for (beat, degree) in [(0, 9), (3, 7), (8, 8), (13, 5), (16, 7), (19, 10), (24, 8), (29, 6)] {
        for echo in 0..3_u8 {
            let start_s = (f32::from(beat as u8) + 1.5 * f32::from(echo)) * BEAT_S;
            notes.push(Bell.note(
                start_s,
                1.3,
                pentatonic(degree),
                0.035 / 3_f32.powi(echo.into()),
            ));
        }
    }
    notes
}

/// Chords that share the loop evenly, each swelling as the last one fades.
fn chords(chords: &[[i8; 3]], loudness: f32) -> Vec<Note> {
    let each_s = f32::from(BEATS) * BEAT_S / chords.len() as f32;
    let chord_notes = |(place, chord): (usize, &[i8; 3])| {
        chord.map(|pitch| Pad.note(place as f32 * each_s, each_s * 1.6, pitch.into(), loudness))
    };
    chords.iter().enumerate().flat_map(chord_notes).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_loop_is_quiet_and_joins_without_a_click() {
        for &organ in <Organ as strum::VariantArray>::VARIANTS {
            let samples = track(organ).finished();
            let peak = samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
            assert!((0.03..0.3).contains(&peak), "{organ:?} peaks at {peak}");
            assert!((samples[0] - samples[LENGTH - 1]).abs() < 0.01, "{organ:?}");
        }
    }
}
