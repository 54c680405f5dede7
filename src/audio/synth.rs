//! A small synthesiser: notes are added to a track, and the track becomes a WAV file.

use std::f32::consts::TAU;

use crate::gfx::ease::scatter;

/// quad-snd's own rate: it resamples any other crudely.
pub const RATE_HZ: f32 = 44_100.0;

/// The character of a note.
#[derive(Clone, Copy)]
pub enum Voice {
    /// A soft mallet.
    Pluck,
    /// A glassy chime.
    Bell,
    /// Swells and fades.
    Pad,
    /// A reedy buzz.
    Buzz,
    /// Noise, with the pitch as its brightness.
    Breath,
}

/// One sound within a track.
#[derive(Clone, Copy)]
pub struct Note {
    pub voice: Voice,
    pub start_s: f32,
    pub length_s: f32,
    /// In semitones from middle C.
    pub pitch: f32,
    /// Semitones that the pitch slides by over the note.
    pub slide: f32,
    pub loudness: f32,
}

impl Voice {
    pub fn note(self, start_s: f32, length_s: f32, pitch: f32, loudness: f32) -> Note {
        Note { voice: self, start_s, length_s, pitch, slide: 0.0, loudness }
    }
}

impl Note {
    pub fn sliding(self, slide: f32) -> Self {
        Self { slide, ..self }
    }
}

/// The pitch of a degree of the major pentatonic scale, in which any notes sound well together.
pub fn pentatonic(degree: u8) -> f32 {
    f32::from(degree / 5 * 12 + [0, 2, 4, 7, 9][usize::from(degree % 5)])
}

/// Samples being mixed, a slice at a time, so that a long piece never holds up a frame.
pub struct Track {
    samples: Vec<f32>,
    waiting: Vec<Note>,
}

impl Track {
    /// A track just long enough for `notes`.
    pub fn once(notes: Vec<Note>) -> Self {
        let end_s = notes.iter().map(|note| note.start_s + note.length_s).fold(0.0, f32::max);
        Self::looped(notes, (end_s * RATE_HZ) as usize + 2)
    }

    /// A track of `length` samples, in which a note that runs past the end comes round again.
    pub fn looped(notes: Vec<Note>, length: usize) -> Self {
        Self { samples: vec![0.0; length], waiting: notes }
    }

    /// Mixes about a millisecond's worth of work. True once every note is in.
    pub fn step(&mut self) -> bool {
        const SOUND_PER_STEP_S: f32 = 1.5;
        let mut mixed_s = 0.0;
        while mixed_s < SOUND_PER_STEP_S
            && let Some(note) = self.waiting.pop()
        {
            self.mix(note);
            mixed_s += note.length_s;
        }
        self.waiting.is_empty()
    }

    fn mix(&mut self, note: Note) {
        const ATTACK_S: f32 = 0.004;
        let count = (note.length_s * RATE_HZ) as usize;
        let mut turns_per_sample = 261.63 * (note.pitch / 12.0).exp2() / RATE_HZ;
        let glide = (note.slide / 12.0 / count as f32).exp2();
        let (mut turn, mut noise) = (0.0_f32, 0.0);
        let (start, length) = ((note.start_s * RATE_HZ) as usize, self.samples.len());
        for i in 0..count {
            let progress = i as f32 / count as f32;
            let left = 1.0 - progress;
            let struck = (i as f32 / (ATTACK_S * RATE_HZ)).min(1.0) * left * left * left;
            let swell = 16.0 * (progress * left).powi(2);
            let wave = match note.voice {
                Voice::Pluck => struck * (sine(turn) + 0.35 * struck * struck * sine(turn * 4.0)),
                Voice::Bell => struck * sine(turn + 0.16 * struck * sine(turn * 3.5)),
                Voice::Pad => swell * (sine(turn) + 0.25 * swell * sine(turn * 2.0)),
                Voice::Buzz => struck * sine(turn + 0.3 * sine(turn)),
                Voice::Breath => {
                    let openness = (turns_per_sample * TAU).min(1.0);
                    noise += (scatter(i as u32, 7) * 2.0 - 1.0 - noise) * openness;
                    noise / openness.sqrt() * if note.length_s > 1.0 { swell } else { struck }
                }
            };
            self.samples[(start + i) % length] += wave * note.loudness;
            // Two turns, so that the bell's overtone of 3.5 is continuous too.
            turn += turns_per_sample - if turn > 2.0 { 2.0 } else { 0.0 };
            turns_per_sample *= glide;
        }
    }

    /// The track as 16-bit mono WAV, the one format that every back end of quad-snd reads.
    pub fn wav(&self) -> Vec<u8> {
        let (rate, data_bytes) = (RATE_HZ as u32, 2 * self.samples.len() as u32);
        let (pcm_mono, two_bytes_16_bits) = ([1, 0, 1, 0], [2, 0, 16, 0]);
        let mut wav = [
            *b"RIFF",
            (36 + data_bytes).to_le_bytes(),
            *b"WAVE",
            *b"fmt ",
            16_u32.to_le_bytes(),
            pcm_mono,
            rate.to_le_bytes(),
            (2 * rate).to_le_bytes(),
            two_bytes_16_bits,
            *b"data",
            data_bytes.to_le_bytes(),
        ]
        .concat();
        let level = |sample: &f32| (sample * f32::from(i16::MAX)) as i16;
        wav.extend(self.samples.iter().map(level).flat_map(i16::to_le_bytes));
        wav
    }

    #[cfg(test)]
    pub fn finished(mut self) -> Vec<f32> {
        while !self.step() {}
        self.samples
    }
}

/// `sin(turn × τ)` for a turn above −1, to about 0.1%, from two parabolas: several times faster.
fn sine(turn: f32) -> f32 {
    let shifted = turn + 1.0;
    let x = 1.0 - 2.0 * (shifted - (shifted as u32) as f32);
    let rough = 4.0 * x * (1.0 - x.abs());
    rough * (0.775 + 0.225 * rough.abs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_sine_agrees_with_the_real_one() {
        for turn in (-90..800).map(|step| step as f32 / 100.0) {
            assert!((sine(turn) - (turn * TAU).sin()).abs() < 0.002, "{turn}");
        }
    }

    #[test]
    fn nine_semitones_above_middle_c_is_440_hz() {
        let samples = Track::once(vec![Voice::Pad.note(0.0, 1.0, 9.0, 0.5)]).finished();
        let rising = samples.windows(2).filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0).count();
        assert!((438..=441).contains(&rising), "{rising}");
    }
}
