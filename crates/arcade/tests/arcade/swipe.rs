use arcade::{BossState, EventKind, Kind, Loss, Options, Outcome, Phase, Play, Point, Swipe};

use crate::rig::{MM, Rig, THUMB, level, one};

/// A play in which so many bubbles of oxygen have been collected.
fn with_oxygen(bubbles: u32, waves: &[&str]) -> Rig {
    let oxygen = one("oxygen", 0.0, 0.5, &format!(", count = {bubbles}, every = 0.2"));
    let mut rig = Rig::new("swipe", "", &[&[&*oxygen], waves].concat());
    rig.wait(1.0);
    rig.shoot();
    rig
}

fn hold(rig: &mut Rig) {
    rig.touch(0, Phase::Down, THUMB);
    rig.wait(0.45);
    rig.touch(0, Phase::Up, THUMB);
    rig.wait(0.01);
}

fn pinch(rig: &mut Rig, from_mm: f32, to_mm: f32) {
    for (phase, mm) in [(Phase::Down, from_mm), (Phase::Move, to_mm), (Phase::Up, to_mm)] {
        rig.touch(0, phase, THUMB - Point::new(mm * MM, 0.0));
        rig.touch(1, phase, THUMB + Point::new(mm * MM, 0.0));
        rig.wait(0.1);
    }
}

#[test]
fn a_swipe_up_launches_the_way_it_points_however_slow_or_short() {
    let mut rig = Rig::new("swipe", "", &[]);
    [-70.0, -20.0, 0.0, 9.0, 65.0].into_iter().for_each(|angle| rig.flick(angle));
    rig.stroke(arcade::heading(30.0) * (15.0 * MM), 1.5);
    rig.stroke(arcade::heading(-45.0) * (4.0 * MM), 0.05);
    assert_eq!(rig.launches(), [-70, -20, 0, 9, 65, 30, -45]);
}

#[test]
fn a_tap_and_a_stroke_down_or_sideways_launch_nothing() {
    let mut rig = Rig::new("swipe", "", &[]);
    rig.tap(THUMB);
    [180.0, 90.0, -100.0].into_iter().for_each(|angle| rig.flick(angle));
    assert_eq!(rig.launches().len(), 0);
}

#[test]
fn a_drag_sideways_aims_and_a_swipe_straight_up_launches_at_that_angle() {
    let mut rig = Rig::new("swipe", "", &[]);
    rig.stroke(Point::new(12.0 * MM, 0.0), 0.5);
    assert_eq!(rig.swipe().aim_deg().round(), 30.0);
    rig.flick(4.0);
    rig.flick(4.0);
    assert_eq!(rig.launches(), [30, 4]);
}

#[test]
fn aiming_and_flicking_in_one_motion_follows_the_aim_unless_the_flick_points_elsewhere() {
    for (flick_deg, launch_deg) in [(0.0, -40), (-33.0, -40), (25.0, 25)] {
        let mut rig = Rig::new("swipe", "", &[]);
        let aimed = THUMB - Point::new(16.0 * MM, 0.0);
        let end = aimed + arcade::heading(flick_deg) * (20.0 * MM);
        rig.touch(0, Phase::Down, THUMB);
        rig.slide(THUMB, aimed, 0.5);
        rig.slide(aimed, end, 0.1);
        assert_eq!(rig.swipe().aim_deg().round() as i32, launch_deg, "the line shows it first");
        rig.touch(0, Phase::Up, end);
        rig.wait(0.01);
        assert_eq!(rig.launches(), [launch_deg]);
    }
}

#[test]
fn a_cell_bounces_off_the_walls_along_the_predicted_line() {
    let mut rig = Rig::new("swipe", "", &[]);
    rig.flick(60.0);
    while let Some(cell) = rig.find(Kind::WhiteCell) {
        let predicted = rig.swipe().launch_line(cell.age_ms / 1000.0 * Swipe::CELL_SPEED);
        assert!(cell.at.distance(predicted) < 0.5, "{cell:?} is not at {predicted:?}");
        rig.wait(0.01);
    }
    assert_eq!((rig.count(EventKind::Rebound), rig.count(EventKind::Miss)), (3, 1));
}

#[test]
fn each_germ_that_reaches_the_bottom_costs_a_life_and_a_powerup_costs_none() {
    let waves =
        ["at = 0, kind = 'oxygen', speed = 600", "at = 1, kind = 'virus', count = 3, every = 9"];
    let mut rig = Rig::new("swipe", "", &waves);
    rig.wait(18.0);
    assert_eq!((rig.play.lives(), rig.play.outcome()), (2, None));
    rig.wait(20.0);
    assert_eq!(rig.play.outcome(), Some(Outcome::Lost(Loss::Overrun)));
}

#[test]
fn outlasting_the_waves_wins() {
    let mut rig = Rig::new("swipe", "", &[]);
    rig.wait(70.0);
    assert_eq!((rig.play.outcome(), rig.play.lives()), (Some(Outcome::Won), 2));
}

#[test]
fn three_launches_are_free_a_fourth_costs_points_and_the_reserve_refills() {
    let mut rig = Rig::new("swipe", "", &[&one("virus", 0.0, 0.5, "")]);
    rig.wait(1.0);
    rig.shoot();
    let earned = rig.play.score().points;
    (0..3).for_each(|_| rig.flick(0.0));
    assert_eq!((rig.swipe().reserve(), rig.play.score().points), (0, earned));
    rig.flick(0.0);
    assert_eq!((rig.launches().len(), rig.play.score().points), (5, earned - 100));
    rig.wait(2.0);
    assert_eq!(rig.swipe().reserve(), Swipe::FULL_RESERVE);
}

#[test]
fn oxygen_is_collected_by_hitting_it_and_fills_a_gauge() {
    assert_eq!([1, 2, 4].map(|bubbles| with_oxygen(bubbles, &[]).swipe().oxygen()), [35, 70, 100]);
}

#[test]
fn a_hold_spends_oxygen_on_a_large_cell_that_goes_through_what_it_kills() {
    let mut rig =
        with_oxygen(1, &[&one("bacterium", 2.0, 0.5, ", count = 2, every = 0.4, hits = 3")]);
    hold(&mut rig);
    assert_eq!((rig.swipe().oxygen(), rig.swipe().radius()), (5, 36.0));
    rig.shoot();
    assert_eq!(rig.play.score().killed, 2);
}

#[test]
fn a_pinch_outwards_spends_oxygen_to_divide_the_cell_and_a_pinch_inwards_does_not() {
    let mut rig = with_oxygen(2, &[]);
    pinch(&mut rig, 15.0, 5.0);
    assert_eq!(rig.swipe().oxygen(), 70);
    pinch(&mut rig, 5.0, 15.0);
    rig.flick(0.0);
    assert_eq!(rig.swipe().oxygen(), 20);
    assert_eq!(rig.play.things().filter(|thing| thing.kind == Kind::WhiteCell).count(), 2);
}

#[test]
fn without_enough_oxygen_a_hold_and_a_pinch_do_nothing() {
    let mut rig = Rig::new("swipe", "", &[]);
    hold(&mut rig);
    pinch(&mut rig, 5.0, 15.0);
    assert_eq!(rig.count(EventKind::ShortOfOxygen), 2);
    assert_eq!((rig.swipe().enlarged_launches(), rig.swipe().divided_launches()), (0, 0));
}

#[test]
fn each_drug_overcomes_only_its_own_kind_of_resistant_germ() {
    for (drug, germ, killed) in [
        ("antiviral", "virus", 1),
        ("antibiotic", "bacterium", 1),
        ("antibiotic", "virus", 0),
        ("antiviral", "bacterium", 0),
    ] {
        let waves =
            [one(drug, 0.0, 0.5, ""), one(germ, 2.0, 0.5, ", resistant = true, speed = 300")];
        let mut rig = Rig::new("swipe", "", &[&waves[0], &waves[1]]);
        rig.shoot();
        rig.wait(2.0);
        rig.shoot();
        assert_eq!(
            (rig.play.score().killed, rig.count(EventKind::Resisted)),
            (killed, 1 - killed as usize)
        );
    }
}

#[test]
fn the_drug_for_a_resistant_germ_is_always_sent() {
    let mut rig = Rig::new("swipe", "", &[&one("bacterium", 0.0, 0.5, ", resistant = true")]);
    for _ in 0..9 {
        rig.wait(1.0);
        assert!(rig.find(Kind::Antibiotic).is_some() && rig.find(Kind::Antiviral).is_none());
    }
}

#[test]
fn a_germ_that_splits_leaves_small_ones() {
    let mut rig = Rig::new("swipe", "", &[&one("bacterium", 0.0, 0.5, ", splits = 3")]);
    rig.shoot();
    assert_eq!(
        rig.play.things().filter(|thing| thing.radius < Kind::Bacterium.radius()).count(),
        3
    );
}

#[test]
fn the_boss_comes_after_a_warning_at_a_time_that_the_seed_decides() {
    let level = level("swipe", "[boss]\nkind = 'virus'\nbetween = [10, 20]", &[]);
    let arrivals = (0..20).map(|seed| {
        let mut rig = Rig { play: Play::new(&level, seed, Options::default()) };
        rig.wait(21.0);
        let (warning, spawn) = (rig.play.events()[0], rig.play.events()[1]);
        assert!(warning.kind == EventKind::BossWarning && spawn.t_ms - warning.t_ms > 2000.0);
        assert!(spawn.subject.is_some_and(|boss| boss.boss && boss.radius > 70.0));
        spawn.t_ms as u32
    });
    let arrivals: std::collections::BTreeSet<_> = arrivals.collect();
    assert!(arrivals.len() > 15 && arrivals.iter().all(|t_ms| (10_000..=20_010).contains(t_ms)));
}

#[test]
fn the_boss_needs_many_hits_and_loses_the_level_if_it_gets_through() {
    let boss = "lives = 9\n[boss]\nkind = 'virus'\nbetween = [3, 3]\nhits = 6";
    let (mut fought, mut ignored) = (Rig::new("swipe", boss, &[]), Rig::new("swipe", boss, &[]));
    fought.wait(8.0);
    for hits_left in (1..=6).rev() {
        assert_eq!(
            fought.swipe().boss(),
            Some(BossState::Fighting { health: hits_left as f32 / 6.0 })
        );
        fought.flick(arcade::angle_deg(fought.at(Kind::Virus) - Swipe::LAUNCHER));
        fought.wait(0.8);
    }
    assert_eq!(fought.swipe().boss(), Some(BossState::Beaten));
    ignored.wait(40.0);
    assert_eq!(ignored.play.outcome(), Some(Outcome::Lost(Loss::Boss)));
}
