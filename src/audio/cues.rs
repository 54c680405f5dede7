//! The score of each sound effect.

use super::synth::Voice::{Bell, Breath, Buzz, Pad, Pluck};
use super::synth::{Note, Track, pentatonic};

/// A sound effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    Press,
    /// A note that rises with its step, up to [`Cue::TOP_STEP`].
    Step(u8),
    Undo,
    Refuse,
    Gain,
    Loss,
    Heal,
    Sparkle,
    Hint,
    Win,
    Lose,
    Launch,
    Tick,
    /// A kill, higher as the combo grows, up to [`Cue::TOP_POP`].
    Pop(u8),
    Thud,
    Clank,
    Hurt,
    Alarm,
    Boom,
}

impl Cue {
    pub const TOP_STEP: u8 = 11;
    pub const TOP_POP: u8 = 7;

    /// Every cue, the most urgent first.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        use Cue::*;
        [Press, Undo, Refuse, Gain, Loss, Heal, Sparkle, Hint, Win, Lose]
            .into_iter()
            .chain((0..=Self::TOP_STEP).map(Step))
            .chain([Launch, Tick, Thud, Clank, Hurt, Alarm, Boom])
            .chain((0..=Self::TOP_POP).map(Pop))
    }

    /// How long the device vibrates with it.
    pub fn vibration_ms(self) -> Option<u32> {
        match self {
            Self::Step(_) | Self::Pop(_) | Self::Thud => Some(8),
            Self::Refuse | Self::Win => Some(35),
            Self::Lose | Self::Hurt | Self::Alarm | Self::Boom => Some(90),
            _ => None,
        }
    }

    pub(super) fn track(self) -> Track {
        Track::once(match self {
            Self::Press => vec![Pluck.note(0.0, 0.09, 10.0, 0.22).sliding(5.0)],
            Self::Step(step) => vec![
                Pluck.note(0.0, 0.42, pentatonic(step), 0.26),
                Bell.note(0.09, 0.4, pentatonic(step) + 12.0, 0.04),
            ],
            Self::Undo => vec![Pluck.note(0.0, 0.14, 7.0, 0.2).sliding(-9.0)],
            Self::Refuse => vec![Buzz.note(0.0, 0.1, -8.0, 0.2), Buzz.note(0.09, 0.16, -10.0, 0.2)],
            Self::Gain => arpeggio(&[19.0, 24.0], 0.07, 0.3, 0.13),
            Self::Loss => vec![Buzz.note(0.03, 0.25, 2.0, 0.13).sliding(-7.0)],
            Self::Heal => vec![
                Pad.note(0.0, 0.7, 12.0, 0.1).sliding(7.0),
                Breath.note(0.0, 0.6, 40.0, 0.06),
                Bell.note(0.3, 0.6, 28.0, 0.1),
            ],
            Self::Sparkle => arpeggio(&[24.0, 28.0, 31.0, 36.0], 0.045, 0.4, 0.09),
            Self::Hint => arpeggio(&[16.0, 21.0], 0.11, 0.6, 0.12),
            Self::Win => {
                let mut notes = arpeggio(&[12.0, 16.0, 19.0, 24.0, 28.0], 0.085, 0.9, 0.15);
                notes.extend([0.0, 7.0].map(|pitch| Pad.note(0.1, 1.2, pitch, 0.08)));
                notes
            }
            Self::Launch => vec![
                Breath.note(0.0, 0.2, 18.0, 0.14).sliding(20.0),
                Pluck.note(0.0, 0.14, -2.0, 0.13).sliding(14.0),
            ],
            Self::Tick => vec![Pluck.note(0.0, 0.05, 16.0, 0.11)],
            Self::Pop(combo) => vec![
                Pluck.note(0.0, 0.09, pentatonic(combo) - 5.0, 0.3).sliding(14.0),
                Breath.note(0.0, 0.07, 38.0, 0.16),
                Bell.note(0.04, 0.25, pentatonic(combo) + 12.0, 0.1),
            ],
            Self::Thud => vec![
                Pluck.note(0.0, 0.14, -4.0, 0.3).sliding(-9.0),
                Breath.note(0.0, 0.06, 24.0, 0.12),
            ],
            Self::Clank => vec![Bell.note(0.0, 0.22, 22.0, 0.16), Bell.note(0.0, 0.16, 28.3, 0.12)],
            Self::Hurt => vec![
                Buzz.note(0.0, 0.42, -5.0, 0.3).sliding(-14.0),
                Breath.note(0.0, 0.3, 14.0, 0.18).sliding(-18.0),
            ],
            Self::Alarm => {
                [0.0, 0.5, 1.0].map(|at| Buzz.note(at, 0.5, -7.0, 0.26).sliding(6.0)).into()
            }
            Self::Boom => vec![
                Breath.note(0.0, 0.95, 26.0, 0.24).sliding(-40.0),
                Pluck.note(0.0, 0.7, -8.0, 0.3).sliding(-18.0),
            ],
            Self::Lose => vec![
                Pluck.note(0.0, 0.4, 3.0, 0.2),
                Pluck.note(0.16, 0.4, -1.0, 0.2),
                Buzz.note(0.32, 0.8, -6.0, 0.16).sliding(-2.0),
            ],
        })
    }
}

fn arpeggio(pitches: &[f32], gap_s: f32, length_s: f32, loudness: f32) -> Vec<Note> {
    let starts = (0..).map(|place: u8| f32::from(place) * gap_s);
    pitches
        .iter()
        .zip(starts)
        .map(|(&pitch, at)| Bell.note(at, length_s, pitch, loudness))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cue_is_audible_and_neither_clips_nor_clicks() {
        for cue in Cue::all() {
            let samples = cue.track().finished();
            let peak = samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak));
            assert!((0.05..0.8).contains(&peak), "{cue:?} peaks at {peak}");
            assert!(samples[0].abs().max(samples[samples.len() - 1].abs()) < 0.002, "{cue:?}");
        }
    }
}
