//! A simulated driver, who has only a thumb and an imperfect memory.

use city::Side;
use gesture::Touch;
use play::Skill;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::thumb::TURN_ROUND_UNITS;
use crate::van::choose;
use crate::{Phase, Play, STEER_UNITS, pointing_error_deg, proceed};

const REST: gesture::Point = gesture::Point::new(240.0, 730.0);
/// To point, it keeps clear of the button.
const POINTING_Y: f32 = 560.0;
const THOUGHT_MS: f64 = 2500.0;
const REALISING_M: f64 = 22.0;
const MOST_DOUBT: f64 = 0.85;
const STEERINGS: [f64; 9] = [0.0, 0.35, -0.35, 0.55, -0.55, 0.75, -0.75, 1.0, -1.0];

/// A simulated driver. Its figures are design choices, and were not fitted to people.
pub struct Bot {
    /// The chance of a guess at a junction, for each 100 m still to go. `None` never touches.
    doubt: Option<f64>,
    /// How far out a pointing may be, after the first leg.
    slip_deg: f64,
    luck: Pcg32,
    /// The side and the goal for which the thumb was last placed.
    planned: Option<(Side, usize)>,
    is_astray: bool,
    distances: Vec<f64>,
    thinking_ms: f64,
}

impl Bot {
    /// A driver of some skill.
    pub fn new(skill: Skill, seed: u64) -> Self {
        let (doubt, slip_deg) = match skill {
            Skill::Idle => (None, 0.0),
            Skill::Novice => (Some(0.25), 55.0),
            Skill::Average => (Some(0.08), 30.0),
            Skill::Expert => (Some(0.01), 10.0),
        };
        let luck = Pcg32::seed_from_u64(seed);
        Self {
            doubt,
            slip_deg,
            luck,
            planned: None,
            is_astray: false,
            distances: Vec::new(),
            thinking_ms: 0.0,
        }
    }

    /// What it does in the coming step.
    pub fn touches(&mut self, play: &Play) -> Vec<Touch> {
        let Some(doubt) = self.doubt else { return Vec::new() };
        let t_ms = play.t_ms();
        if play.is_driving() {
            self.thinking_ms = 0.0;
            return self.drive(play, doubt);
        }
        self.planned = None;
        self.thinking_ms += crate::STEP_MS;
        match play.phase() {
            Phase::Study if self.thinking_ms >= THOUGHT_MS => proceed(t_ms).into(),
            Phase::Point(bearing_deg) if self.thinking_ms >= THOUGHT_MS => {
                let slip_deg = self.slip_deg * ((play.trials().len() + 1) as f64).sqrt();
                let home_deg = (play.home() - play.van().at).bearing_deg();
                let turn_deg = pointing_error_deg(
                    bearing_deg,
                    home_deg + slip_deg * self.luck.random_range(-1.0..1.0),
                );
                let slid = (turn_deg / crate::play::POINTING_DEG_PER_UNIT) as f32;
                let start = gesture::Point::new(240.0 - slid / 2.0, POINTING_Y);
                stroke(play, start, slid, 0.0).into_iter().chain(proceed(t_ms)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Plays to the end, and shows `watch` each touch.
    pub fn play_out(&mut self, play: &mut Play, mut watch: impl FnMut(Touch)) {
        while play.outcome().is_none() {
            self.touches(play)
                .into_iter()
                .filter_map(|touch| play.feed(touch))
                .for_each(&mut watch);
            play.advance_to(play.t_ms() + crate::STEP_MS);
        }
    }

    /// Decides once for each road, and for each goal.
    fn drive(&mut self, play: &Play, doubt: f64) -> Vec<Touch> {
        let (streets, side, ahead_m) = (play.streets(), play.van().side, play.van().remaining_m());
        let first_missing = || play.targets().iter().find(|target| !target.is_done);
        let Some(goal) = play.goal().or_else(first_missing).map(|goal| goal.node) else {
            return Vec::new();
        };
        let before = self.planned.replace((side, goal));
        let is_new_goal = before.is_none_or(|(_, earlier)| earlier != goal);
        if before == self.planned {
            let turns =
                self.is_astray && ahead_m < REALISING_M && std::mem::take(&mut self.is_astray);
            return if turns { turn_round(play) } else { Vec::new() };
        } else if is_new_goal {
            self.distances = streets.distances(goal);
        }
        let doubt = if matches!(play.phase(), Phase::Follow(_)) { 0.0 } else { doubt };
        let is_guessing =
            self.luck.random::<f64>() < (doubt * self.distances[side.to] / 100.0).min(MOST_DOUBT);
        let cost = |exit: &Side| exit.length_m + self.distances[exit.to];
        let exits: Vec<_> = streets.onward(side).collect();
        let best = exits.iter().min_by(|a, b| cost(a).total_cmp(&cost(b)));
        let beyond_m = if side.to == goal { 0.0 } else { best.map_or(f64::INFINITY, cost) };
        // Someone who has turned into the wrong street finds that out only near its end.
        self.is_astray = !is_guessing && side.length_m + self.distances[side.from] < beyond_m - 1.0;
        if is_new_goal
            && side.length_m - ahead_m + self.distances[side.from] < ahead_m + beyond_m - 1.0
        {
            return turn_round(play);
        }
        let wanted = if is_guessing { exits.choose(&mut self.luck) } else { best };
        let picks = |&steering: &f64| choose(streets, side, steering).as_ref() == wanted;
        let steering = STEERINGS.into_iter().find(picks).unwrap_or(1.0);
        stroke(play, REST, steering as f32 * STEER_UNITS, 0.0)
    }
}

fn turn_round(play: &Play) -> Vec<Touch> {
    stroke(play, REST, 0.0, TURN_ROUND_UNITS + 5.0)
}

/// Lifts the thumb if it is down, lands it at `start`, and moves it so far right and down.
fn stroke(play: &Play, start: gesture::Point, right: f32, down: f32) -> Vec<Touch> {
    use gesture::Phase::{Down, Move, Up};
    let lift = play.grip().map(|(_, [_, at])| (Up, at));
    let steps =
        lift.into_iter().chain([(Down, start), (Move, start + gesture::Point::new(right, down))]);
    steps.map(|(phase, at)| Touch::new(play.t_ms(), 0, phase, at)).collect()
}
