//! The quiet loop of each organ.

use super::synth::Voice::{Bell, Pad};
use super::synth::{Note, RATE_HZ, Track, pentatonic};
use crate::organ::Organ;

/// quad-snd mixes a loop's wrap at the wrong offset unless it falls at the end of a buffer, so the
/// length is a multiple of its buffers' 4,096 frames.
const LENGTH: usize = 4096 * 160;
const BEATS: u8 = 32;
const BEAT_S: f32 = LENGTH as f32 / RATE_HZ / BEATS as f32;

pub fn track(organ: Organ) -> Track {
    let notes = match organ {
        Organ::Nerves => nerves(),
    };
    Track::looped(notes, LENGTH)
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
        for organ in Organ::ALL {
            let samples = track(organ).finished();
            let peak = samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
            assert!((0.03..0.3).contains(&peak), "{organ:?} peaks at {peak}");
            assert!((samples[0] - samples[LENGTH - 1]).abs() < 0.01, "{organ:?}");
        }
    }
}
