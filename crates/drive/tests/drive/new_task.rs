//! A task that the game does not have, added as one of its own would be.

use arcade::Skill;
use drive::{Bot, Leg, Level, Outcome, Phase, Play, STEP_MS, Task, TaskId, TaskRules};

use crate::lattice;

/// Be led to each target, and then find the way home.
struct WayBack;

impl TaskRules for WayBack {
    fn legs(&self, targets: usize, _: &mut dyn FnMut(&mut [Leg])) -> Vec<Leg> {
        (0..targets).map(Leg::Follow).chain([Leg::Recall(targets)]).collect()
    }

    fn icon(&self) -> &'static str {
        "icon-home"
    }
}

#[test]
fn a_new_task_is_named_in_a_level_and_played_measured_and_scored() {
    let (task, text) = (TaskId::new("way-back", &WayBack), "format = 1\ntask = 'Way back'");
    assert!(Level::parse(text).is_err());
    let level = Level::parse_among(&[task], text).unwrap();
    let mut play = Play::of(lattice(9), level.orders(), 1, 1.0);
    let (mut bot, mut legs) = (Bot::new(Skill::Expert, 1), Vec::new());
    while play.outcome().is_none() {
        legs.extend(play.is_driving().then(|| (play.phase(), play.is_measured())));
        bot.touches(&play).into_iter().for_each(|touch| _ = play.feed(touch));
        play.advance_to(play.t_ms() + STEP_MS);
    }
    legs.dedup();
    let led = [0, 1, 2].map(|target| (Phase::Follow(target), false));
    assert_eq!(legs, [&led[..], &[(Phase::Recall(3), true)]].concat());
    assert_eq!((play.outcome(), play.trials().len()), (Some(Outcome::Won), 1));
    assert_eq!((play.targets()[3].at, play.stars()), (play.home(), 3));
    assert_eq!(play.orders().task.name(), "way-back");
}

#[test]
fn the_released_tasks_keep_their_names() {
    assert_eq!(Task::ALL.map(Task::name), ["explore", "house-calls", "fetch", "point-home"]);
}
