//! Simulated players. A bot sees what the screen shows, and acts only through touches.

mod dragger;
mod hand;
mod swiper;
mod tapper;

use gesture::Touch;

use self::dragger::Dragger;
use self::hand::Hand;
use self::swiper::Swiper;
use self::tapper::Tapper;
use crate::{Mode, Play, STEP_MS, Skill, Traits, quantised};

/// A simulated player, for one play.
#[derive(Clone, Debug)]
pub struct Bot {
    hand: Hand,
    swiper: Swiper,
    tapper: Tapper,
    dragger: Dragger,
}

impl Bot {
    /// A player with these traits, whose luck comes from `seed`.
    pub fn new(traits: Traits, seed: u64) -> Self {
        Self {
            hand: Hand::new(traits, seed),
            swiper: Swiper::new(),
            tapper: Tapper::default(),
            dragger: Dragger::default(),
        }
    }

    /// Looks at the play, and gives the touches to feed before its next step. Call it once a step.
    pub fn touches(&mut self, play: &Play) -> impl Iterator<Item = Touch> + use<'_> {
        if self.hand.traits.skill != Skill::Idle && self.hand.is_free(play.t_ms()) {
            match play.mode() {
                Mode::Swipe => self.swiper.act(play, &mut self.hand),
                Mode::Tap => self.tapper.act(play, &mut self.hand),
                Mode::Drag => self.dragger.act(play, &mut self.hand),
            }
        }
        self.hand.touches_before(play.t_ms() + STEP_MS)
    }

    /// Plays on to a play time, in place of [`Play::advance_to`], showing each touch to `watch`.
    pub fn play_until(&mut self, play: &mut Play, t_ms: f64, mut watch: impl FnMut(Touch)) {
        while play.outcome().is_none() && play.t_ms() + STEP_MS <= t_ms {
            self.touches(play).filter_map(|touch| play.feed(touch)).for_each(&mut watch);
            play.advance_to(play.t_ms() + STEP_MS);
        }
        play.advance_to(t_ms);
    }
}

impl play::Bot<Play> for Bot {
    fn act(&mut self, play: &Play, touches: &mut Vec<Touch>) {
        touches.extend(self.touches(play).map(quantised));
    }
}
