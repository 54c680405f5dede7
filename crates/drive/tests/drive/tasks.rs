//! The four tasks, played by bots.

use std::rc::Rc;

use arcade::Skill;
use drive::{Bot, Brief, Level, Outcome, Phase, Play, Streets, Task};

use crate::{lattice, lift, thumb, until, wait};

fn streets(step: u8, seed: u64) -> Rc<Streets> {
    Rc::new(Streets::of(&Level::training(step, Task::Explore, seed).city().finish().unwrap()))
}

fn played(streets: &Rc<Streets>, brief: Brief, skill: Skill, seed: u64) -> Play {
    let mut play = Play::new(Rc::clone(streets), brief, seed, 1.0);
    Bot::new(skill, seed).play_out(&mut play, |_| {});
    play
}

#[test]
fn in_every_task_idle_loses_and_better_drivers_score_more() {
    let streets = streets(6, 1);
    for task in Task::ALL {
        let brief = Brief { task, ..Brief::default() };
        let plays =
            |skill| (0..12).map(|seed| played(&streets, brief, skill, seed)).collect::<Vec<_>>();
        let [idle, _, _, expert] = Skill::ALL.map(plays);
        assert!(idle.iter().all(|play| play.outcome() == Some(Outcome::TooSlow)), "{task:?}");
        assert!(expert.iter().all(|play| play.outcome() == Some(Outcome::Won)), "{task:?}");
        let trials = if task == Task::Explore { 1 } else { 3 };
        assert!(expert.iter().all(|play| play.trials().len() == trials), "{task:?}");
        let scores = Skill::ALL.map(|skill| plays(skill).iter().map(Play::score).sum::<u32>());
        assert!(scores.is_sorted_by(|a, b| a < b), "{task:?}: {scores:?}");
    }
}

#[test]
fn the_steps_of_training_grow_harder() {
    let quality = |step| {
        let brief = Level::training(step, Task::HouseCalls, 0).brief;
        let in_a_city = |city| {
            let streets = streets(step, city);
            let seeds = (0..12).map(|seed| seed + 100 * city);
            seeds.map(|seed| played(&streets, brief, Skill::Novice, seed).quality()).sum::<f64>()
        };
        (0..6).map(in_a_city).sum::<f64>() / 72.0
    };
    let qualities = [1, 5, 10].map(quality);
    assert!(qualities.is_sorted_by(|a, b| *a > b + 0.04), "{qualities:?}");
}

#[test]
fn the_same_touches_give_the_same_play_however_time_is_cut_into_frames() {
    let (streets, mut touches) = (streets(4, 2), Vec::new());
    let brief = Brief { task: Task::Fetch, ..Brief::default() };
    let mut first = Play::new(Rc::clone(&streets), brief, 5, 0.7);
    Bot::new(Skill::Novice, 5).play_out(&mut first, |touch| touches.push(touch));
    for frame_ms in [7.0, 33.3, 500.0] {
        let (mut again, mut touches) =
            (Play::new(Rc::clone(&streets), brief, 5, 0.7), touches.iter().peekable());
        for now_ms in (1..)
            .map(|frame| f64::from(frame) * frame_ms)
            .take_while(|&now| now < first.t_ms() + 999.0)
        {
            while let Some(&touch) = touches.next_if(|touch| touch.t_ms <= now_ms) {
                again.feed(touch);
            }
            again.advance_to(now_ms);
        }
        assert_eq!((again.trials(), again.score()), (first.trials(), first.score()));
    }
}

#[test]
fn the_van_waits_where_it_must_be_told_the_way_and_stops_when_let_go() {
    let brief = Brief { task: Task::Explore, targets: 6, patience: 20, ..Brief::default() };
    let mut play = Play::new(lattice(3), brief, 1, 1.0);
    thumb(&mut play, 0.0, 0.0);
    wait(&mut play, 60.0);
    let turnings: Vec<_> = play.van().turnings_deg(play.streets()).map(f64::abs).collect();
    assert_eq!((play.van().speed_m_s, turnings), (0.0, vec![90.0, 90.0]));
    thumb(&mut play, -1.0, 0.0);
    until(&mut play, |play| play.van().speed_m_s > 16.0);
    lift(&mut play);
    wait(&mut play, 1.0);
    assert_eq!(play.van().speed_m_s, 0.0);
}

#[test]
fn the_map_may_be_studied_without_spending_time_and_the_van_stays_put() {
    let mut play = Play::new(lattice(5), Brief::default(), 1, 1.0);
    let start = play.van().at;
    thumb(&mut play, 0.0, 0.0);
    wait(&mut play, 100.0);
    let [allowed_ms, left_ms] = play.clock_ms();
    assert_eq!((play.phase(), left_ms), (Phase::Study, allowed_ms));
    assert!(play.van().at.distance(start) < 1e-9);
}

#[test]
fn the_least_of_networks_still_gives_a_play_that_ends() {
    for task in Task::ALL {
        let play =
            played(&lattice(2), Brief { task, targets: 6, ..Brief::default() }, Skill::Expert, 1);
        assert!(play.outcome().is_some() && play.quality() <= 1.0);
    }
}

#[test]
fn a_leg_that_the_city_has_no_room_for_is_told_with_the_length_that_it_has() {
    let unmet =
        |leg_m| Play::new(lattice(5), Brief { leg_m, ..Brief::default() }, 1, 1.0).unmet_leg_m();
    assert_eq!([100, 200, 300].map(unmet), [None; 3]);
    assert!(unmet(1000).is_some_and(|metres| (200.0..750.0).contains(&metres)));
}
