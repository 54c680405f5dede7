//! Sound, all of it synthesised when the game starts.

mod cues;
mod loops;
mod speaker;
mod synth;

pub use cues::Cue;
pub use speaker::Speaker;
