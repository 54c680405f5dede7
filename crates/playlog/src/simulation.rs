//! Sessions played by bots.

use arcade::{Options, Traits};
use play::{Crowd, Level, Terms};
use textfile::Problem;

use crate::{Ending, Recorder};

/// Something that can be played.
#[derive(Clone, Debug)]
pub enum Stage {
    /// An arcade level.
    Arcade {
        /// The level.
        level: arcade::Level,
        /// The text of its file, if it is not built into the game.
        text: Option<String>,
    },
    /// One board.
    Puzzle(puzzle::Level),
    /// A fresh board of this grade for each seed.
    Puzzles(puzzle::Difficulty),
    /// A run of boards. Each is a play of its own in the logs.
    Run(puzzle::Run),
    /// A task in a generated city.
    City(Box<drive::Level>),
}

/// Simulated players, alike but each a little different, on one level.
#[derive(Clone, Debug)]
pub struct Simulation {
    /// The level's id in the logs.
    pub level_id: String,
    /// The level.
    pub stage: Stage,
    /// Decides everything left to chance.
    pub seed: u64,
    /// The typical player.
    pub traits: Traits,
    /// The phone and the hand.
    pub options: Options,
    /// The name of the phone.
    pub device: String,
    /// What its accelerometer adds to every sample, in m/s².
    pub sensor_bias: [f32; 3],
}

impl Simulation {
    /// Typical players of a skill on a typical phone.
    pub fn new(level_id: &str, stage: Stage, skill: arcade::Skill, seed: u64) -> Self {
        Self {
            level_id: level_id.to_owned(),
            stage,
            seed,
            traits: Traits::of(skill),
            options: Options::default(),
            device: "bot".to_owned(),
            sensor_bias: [0.0; 3],
        }
    }

    /// A recorder for the session of a player, counted from 0.
    ///
    /// Ids follow from every setting, so that different simulations can share a folder.
    pub fn recorder(&self, player: u32) -> Recorder {
        self.crowd().log(self.level(), player).into()
    }

    /// Lets a player play so many times. Recording changes nothing about the plays.
    pub fn play(
        &self,
        player: u32,
        plays: u32,
        recorder: Option<&mut Recorder>,
    ) -> Result<Vec<Ending>, Problem> {
        self.crowd().play(self.level(), player, plays, recorder.map(|recorder| &mut recorder.log))
    }

    fn level(&self) -> &dyn Level {
        match &self.stage {
            Stage::Arcade { level, .. } => level,
            Stage::Puzzle(level) => level,
            Stage::Puzzles(grade) => grade,
            Stage::Run(run) => run,
            Stage::City(level) => &**level,
        }
    }

    fn crowd(&self) -> Crowd {
        let terms = Terms::new(&*self.level_id, self.seed, self.options);
        let mut crowd = Crowd::new(terms, self.traits.skill);
        (crowd.traits, crowd.sensor_bias) = (self.traits, self.sensor_bias);
        crowd.device.clone_from(&self.device);
        if let Stage::Arcade { text, .. } = &self.stage {
            crowd.terms.level_text.clone_from(text);
        }
        crowd
    }
}
