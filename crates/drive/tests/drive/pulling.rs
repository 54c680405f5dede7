//! Pulling down to turn round.

use arcade::{Phase, Point, Touch};
use drive::{Brief, Event, Play, Task};

use crate::{lattice, wait};

fn exploring() -> Play {
    Play::new(lattice(9), Brief { task: Task::Explore, patience: 20, ..Brief::default() }, 1, 1.0)
}

/// The turns made by one thumb that moves down by so many units, in so many seconds, in turn.
fn turns(mut play: Play, moves: &[(f32, f64)]) -> usize {
    let mut at = Point::new(240.0, 100.0);
    play.feed(Touch::new(0.0, 0, Phase::Down, at));
    for &(down, seconds) in moves {
        for _ in 0..20 {
            wait(&mut play, seconds / 20.0);
            at.y += down / 20.0;
            play.feed(Touch::new(play.t_ms(), 0, Phase::Move, at));
        }
    }
    wait(&mut play, 0.1);
    play.events().iter().filter(|event| **event == Event::TurnedRound).count()
}

#[test]
fn one_pull_is_one_turn_however_long_slow_or_halting() {
    let pulls: [&[_]; 4] = [
        &[(250.0, 0.4)],
        &[(690.0, 0.4)],
        &[(600.0, 8.0)],
        &[(150.0, 0.4), (-5.0, 0.4), (300.0, 0.4)],
    ];
    assert_eq!(pulls.map(|pull| turns(exploring(), pull)), [1; 4]);
    assert_eq!(turns(exploring(), &[(100.0, 0.4)]), 0);
}

#[test]
fn a_thumb_that_rises_or_rests_can_pull_again() {
    for between in [(-60.0, 0.4), (2.0, 2.0)] {
        assert_eq!(turns(exploring(), &[(200.0, 0.4), between, (200.0, 0.4)]), 2, "{between:?}");
    }
}

#[test]
fn by_the_first_rules_a_long_pull_turns_twice() {
    let course = drive::Course::new(lattice(9), String::new(), exploring().orders());
    let mut terms = play::Terms::new("", 1, Default::default());
    terms.version = Some(1);
    assert_eq!(turns(play::Rules::start(&course, &terms), &[(250.0, 0.4)]), 2);
}
