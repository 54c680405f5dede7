//! What holds in all three modes.

use arcade::{
    Bot, Event, EventKind, Kind, Level, Options, Phase, Play, Point, Skill, Touch, Traits,
};
use proptest::prelude::*;

use crate::rig::{Rig, SAMPLES, level, one};

/// An average bot's play, and its touches.
fn bot_play(level: &Level, seed: u64) -> (Play, Vec<Touch>) {
    let (mut play, mut touches) = (Play::new(level, seed, Options::default()), Vec::new());
    let mut bot = Bot::new(Traits::of(Skill::Average), seed);
    bot.play_until(&mut play, f64::INFINITY, |touch| touches.push(touch));
    (play, touches)
}

#[test]
fn the_same_touches_give_the_same_play_at_any_frame_rate() {
    for level in SAMPLES.map(|text| Level::parse(text).unwrap()) {
        let (original, touches) = bot_play(&level, 5);
        for frames_per_s in [0.3, 30.0, 60.0, 120.0] {
            let mut play = Play::new(&level, 5, Options::default());
            let (mut touches, mut events) = (touches.iter().peekable(), Vec::<Event>::new());
            for t_ms in (1..).map(|frame| f64::from(frame) * 1000.0 / frames_per_s) {
                while let Some(&touch) = touches.next_if(|touch| touch.t_ms <= t_ms) {
                    play.feed(touch);
                }
                play.advance_to(t_ms);
                events.extend(play.drain_events());
                if play.outcome().is_some() {
                    break;
                }
            }
            assert_eq!(events, original.events());
        }
    }
}

/// If this fails, logged plays no longer replay: keep these figures for version 1, and raise `VERSION`.
#[test]
fn the_rules_are_those_that_the_fingerprint_names() {
    let plays = SAMPLES.map(|text| {
        let level = Level::parse(text).unwrap();
        format!("{} {}", level.fingerprint(), bot_play(&level, 1).0.score().points)
    });
    assert_eq!(plays, ["r1-5823d79b 22664", "r1-49aa2e6a 16270", "r1-c8f4c11e 43343"]);
}

#[test]
fn drawing_interpolates_between_steps() {
    let mut rig = Rig::new("tap", "", &[&one("dust", 0.0, 0.5, ", speed = 100")]);
    rig.play.advance_to(1002.5);
    let dust = rig.find(Kind::Dust).unwrap();
    assert!((dust.drawn_at(rig.play.fraction()).y - dust.previous.y - 0.25).abs() < 1e-3);
}

#[test]
fn the_fastest_and_smallest_things_do_not_pass_through_each_other() {
    // They graze for less than the distance that they close in one step.
    let level = level("swipe", "", &[&one("virus", 0.0, 0.5667, ", speed = 600, size = 0.5")]);
    for wait_steps in 0..20 {
        let mut rig =
            Rig { play: Play::new(&level, 1, Options { pace: 2.0, ..Options::default() }) };
        rig.wait(f64::from(wait_steps) * 0.01);
        rig.shoot();
        assert_eq!(rig.play.score().killed, 1);
    }
}

#[test]
fn a_kill_scores_more_the_nearer_it_is_to_where_the_enemy_entered() {
    for edge in ["top", "bottom", "left"] {
        let points = [0.5, 1.5, 3.0].map(|seconds| {
            let mut rig =
                Rig::new("tap", "", &[&one("dust", 0.0, 0.5, &format!(", from = '{edge}'"))]);
            rig.wait(seconds);
            rig.tap(rig.at(Kind::Dust));
            rig.play.score().points
        });
        assert!(points[0] > points[1] && points[1] > points[2] && points[2] > 0, "{points:?}");
    }
}

#[test]
fn five_kills_in_a_row_double_the_points_until_a_miss() {
    let mut rig = Rig::new("tap", "", &[&one("dust", 0.0, 0.5, ", count = 7")]);
    rig.wait(0.5);
    for kill in 0..7 {
        rig.tap(if kill == 6 { Point::new(5.0, 700.0) } else { rig.at(Kind::Dust) });
        rig.wait(0.99);
    }
    let hits = rig.events(|kind| matches!(kind, EventKind::Hit { .. }));
    assert_eq!((hits[5].points, rig.play.score().multiplier()), (2 * hits[4].points, 1));
}

#[test]
fn a_win_earns_one_to_three_stars_by_its_score_and_a_loss_none() {
    let stars = ["stars = [150, 200]", "stars = [50, 200]", "stars = [50, 60]"].map(|keys| {
        let (play, _) = bot_play(&level("tap", keys, &["at = 0, kind = 'dust', count = 40"]), 1);
        let mut idle = Play::new(
            &level("tap", keys, &["at = 0, kind = 'dust', count = 9"]),
            1,
            play.options(),
        );
        idle.advance_to(60_000.0);
        assert_eq!(idle.stars(), 0);
        play.stars()
    });
    assert_eq!(stars, [1, 2, 3]);
}

#[test]
fn a_slower_pace_slows_the_level() {
    let mut play =
        Play::new(&level("tap", "", &[]), 1, Options { pace: 0.5, ..Options::default() });
    play.advance_to(20_000.0);
    assert_eq!(play.tap().unwrap().seconds_left(), 50.0);
}

#[test]
fn every_path_stays_between_the_walls_and_crosses_in_about_the_same_time() {
    for path in ["straight", "weave", "zigzag", "diagonal", "dart", "dive", "spiral"] {
        let wave = format!("at = 0, kind = 'mite', count = 8, formation = 'line', path = '{path}'");
        let mut rig = Rig::new("tap", "lives = 9", &[&wave]);
        while rig.play.score().missed < 8 {
            rig.wait(0.01);
            assert!(
                rig.play.things().all(|t| (t.radius..=arcade::WIDTH - t.radius).contains(&t.at.x))
            );
        }
        assert!((6000.0..7300.0).contains(&rig.play.t_ms()), "{path} took {}", rig.play.t_ms());
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(60))]

    #[test]
    fn any_touches_however_late_or_wild_give_a_play_that_ends_and_repeats(
        sample in 0..3_usize,
        steps in prop::collection::vec(
            (0.0..90.0, -40.0..40.0, 0..3_u32, 0..6_usize, -50f32..530.0, prop::num::f32::ANY, 0..20),
            0..400,
        ),
    ) {
        let level = Level::parse(SAMPLES[sample]).unwrap();
        let [mut play, mut again] = [(); 2].map(|()| Play::new(&level, 3, Options::default()));
        let mut t_ms = 0.0;
        for (wait_ms, skew_ms, finger, phase, x, wild, dice) in steps {
            t_ms += wait_ms;
            let phase = Phase::ALL.get(phase).copied().unwrap_or(Phase::Move);
            let at = Point::new(x, if dice == 0 { wild } else { dice as f32 * 40.0 });
            if let Some(seen) = play.feed(Touch::new(t_ms + skew_ms, finger, phase, at)) {
                prop_assert_eq!(again.feed(seen), Some(seen));
            }
            play.advance_to(t_ms);
        }
        play.advance_to(200_000.0);
        again.advance_to(200_000.0);
        prop_assert!(play.outcome().is_some());
        prop_assert_eq!(play.events(), again.events());
    }
}
