//! Plays cues and loops through quad-snd.

use quad_snd::{AudioContext, PlaySoundParams, Sound};

use super::synth::Track;
use super::{Cue, loops};
use crate::organ::Organ;

const MUSIC_FADE_S: f32 = 0.8;

/// Whether the platform has finished decoding a sound.
pub type IsReady = fn(&Sound) -> bool;

/// Starts or stops the audio device, which costs power even while it plays silence.
type Switch = fn(&mut AudioContext, bool);

/// The sound card's side of the game.
pub struct Speaker {
    context: AudioContext,
    is_ready: IsReady,
    switch: Switch,
    is_on: bool,
    cues: Vec<(Cue, Sound)>,
    music: Option<Music>,
}

/// Only the loop in use is kept, since quad-snd stores each as 5 MB of floats.
struct Music {
    organ: Organ,
    readiness: Readiness,
}

enum Readiness {
    Mixing(Track),
    Decoding(Sound),
    Playing { sound: Sound, volume: f32 },
}

impl Speaker {
    /// Opens the audio device, which the platform has found to exist.
    pub fn new(is_ready: IsReady) -> Self {
        let context = AudioContext::new();
        Self { context, is_ready, switch: |_, _| {}, is_on: true, cues: Vec::new(), music: None }
    }

    /// The same speaker, with its device stopped for as long as it is hushed.
    #[allow(dead_code, reason = "only phones need it")]
    pub fn switched_by(self, switch: Switch) -> Self {
        Self { switch, ..self }
    }

    pub fn play(&self, cue: Cue) {
        let made = self.cues.iter().find(|(made, sound)| *made == cue && (self.is_ready)(sound));
        if let Some((_, sound)) = made {
            sound.play(&self.context, PlaySoundParams::default());
        }
    }

    /// Synthesises a little more, and fades towards the loop of `organ`, or to silence.
    pub fn update(&mut self, organ: Option<Organ>, dt_s: f32) {
        self.turn(true);
        if let Some(cue) = Cue::all().nth(self.cues.len()) {
            let mut track = cue.track();
            while !track.step() {}
            self.cues.push((cue, Sound::load(&self.context, &track.wav())));
        } else if let Some(Music { organ: current, readiness }) = self.music.take() {
            let readiness = self.advance(readiness, organ == Some(current), dt_s);
            self.music = readiness.map(|readiness| Music { organ: current, readiness });
        } else {
            let start = |organ| Music { organ, readiness: Readiness::Mixing(loops::track(organ)) };
            self.music = organ.map(start);
        }
    }

    /// Stops at once, for when the game leaves the foreground and may get no more frames.
    pub fn hush(&mut self) {
        self.music = match self.music.take() {
            Some(Music { organ, readiness: Readiness::Playing { sound, .. } }) => {
                sound.stop(&self.context);
                Some(Music { organ, readiness: Readiness::Decoding(sound) })
            }
            other => other,
        };
        self.turn(false);
    }

    fn turn(&mut self, on: bool) {
        if std::mem::replace(&mut self.is_on, on) != on {
            (self.switch)(&mut self.context, on);
        }
    }

    fn advance(&self, readiness: Readiness, wanted: bool, dt_s: f32) -> Option<Readiness> {
        let context = &self.context;
        match readiness {
            Readiness::Mixing(_) if !wanted => None,
            Readiness::Mixing(mut track) => Some(if track.step() {
                Readiness::Decoding(Sound::load(context, &track.wav()))
            } else {
                Readiness::Mixing(track)
            }),
            Readiness::Decoding(sound) if (self.is_ready)(&sound) => {
                sound.play(context, PlaySoundParams { looped: true, volume: 0.0 });
                Some(Readiness::Playing { sound, volume: 0.0 })
            }
            Readiness::Playing { sound, volume } if !wanted && volume == 0.0 => {
                sound.delete(context);
                None
            }
            Readiness::Playing { sound, volume: before } => {
                let change = if wanted { dt_s } else { -dt_s } / MUSIC_FADE_S;
                let volume = (before + change).clamp(0.0, 1.0);
                if volume != before {
                    sound.set_volume(context, volume);
                }
                Some(Readiness::Playing { sound, volume })
            }
            waiting @ Readiness::Decoding(_) => Some(waiting),
        }
    }
}
