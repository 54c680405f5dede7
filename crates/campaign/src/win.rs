//! A won level of the campaign: what it changes in the profile, and what is new.

use crate::{Best, Medal, Profile, Question, Tally, Tier, World, quiz};

/// How a level was won.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Outcome {
    /// The points.
    pub score: u32,
    /// One to three.
    pub stars: u8,
    /// What it adds to the achievements.
    pub tally: Tally,
}

/// Something that a win has brought.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Gain {
    /// The continent at this place has opened.
    Opened(usize),
    /// The germ has joined the collection.
    Collected,
    /// A medal has reached a tier.
    Medal(Medal, Tier),
}

/// A win that is in the profile already, so that leaving before the quiz loses nothing.
#[derive(Clone, Debug)]
pub struct Win {
    level: String,
    outcome: Outcome,
    before: Profile,
    question: Question,
    is_answered: bool,
}

impl Win {
    /// Enters a win in `profile`. `seed` picks the question.
    pub fn enter(profile: &mut Profile, level: &str, outcome: Outcome, seed: u64) -> Self {
        let (before, question) = (profile.clone(), Question::choose(level, profile, seed));
        profile.records.enter(level, outcome.score, outcome.stars);
        profile.tally.add(outcome.tally);
        Self { level: level.to_owned(), outcome, before, question, is_answered: false }
    }

    /// The score as it stands, and the stars.
    pub fn outcome(&self) -> Outcome {
        self.outcome
    }

    /// The level's best before this win.
    pub fn best_before(&self) -> Best {
        self.before.records.best(&self.level)
    }

    /// The quiz.
    pub fn question(&self) -> Question {
        self.question
    }

    /// Gives one of the question's [`answers`](Question::answers), `after_s` of thought, and says
    /// how the score has changed. Only the first answer counts. An earlier best is never lost.
    pub fn answer(&mut self, profile: &mut Profile, answer: u8, after_s: f32) -> i64 {
        if std::mem::replace(&mut self.is_answered, true) {
            return 0;
        }
        let earlier = self.outcome.score;
        self.outcome.score = quiz::adjusted(earlier, answer == 0, after_s);
        profile.records.set_score(&self.level, self.outcome.score.max(self.best_before().score));
        profile.known.extend((answer == 0).then(|| quiz::key(&self.level, self.question.number)));
        i64::from(self.outcome.score) - i64::from(earlier)
    }

    /// What `profile` has now that it lacked before the win, the greatest first.
    pub fn gains(&self, profile: &Profile, world: &World) -> Vec<Gain> {
        let opened = world.open(&self.before.records)..world.open(&profile.records);
        let is_new = self.best_before().stars == 0 && world.disease(&self.level).is_some();
        let achieved = Medal::ALL.iter().filter_map(|&medal| {
            let tier = medal.tier(profile, world);
            let risen = tier.filter(|_| tier > medal.tier(&self.before, world));
            risen.map(|tier| Gain::Medal(medal, tier))
        });
        opened.map(Gain::Opened).chain(is_new.then_some(Gain::Collected)).chain(achieved).collect()
    }
}
