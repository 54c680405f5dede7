use arcade::{EventKind, Kind, Loss, Options, Outcome, Phase, Play, Point};

use crate::rig::{MM, Rig, level, one};

/// A play in which these have come well into view, at a crawl.
fn showing(things: &[(&str, f32)]) -> Rig {
    let waves: Vec<_> =
        things.iter().map(|&(kind, lane)| one(kind, 0.0, lane, ", speed = 20")).collect();
    let mut rig = Rig::new("tap", "", &waves.iter().map(String::as_str).collect::<Vec<_>>());
    rig.wait(10.0);
    rig
}

#[test]
fn surviving_sixty_seconds_wins() {
    let mut rig = Rig::new("tap", "", &[]);
    rig.wait(59.98);
    assert_eq!(rig.play.outcome(), None);
    rig.wait(0.03);
    assert_eq!(rig.play.outcome(), Some(Outcome::Won));
}

#[test]
fn a_tap_kills_what_was_inhaled_as_the_finger_lands() {
    for kind in [Kind::Mite, Kind::Pollen, Kind::Virus, Kind::Dust] {
        let mut rig = showing(&[(kind.name(), 0.5)]);
        rig.touch(0, Phase::Down, rig.at(kind));
        rig.wait(0.01);
        assert_eq!((rig.find(kind), rig.play.score().killed), (None, 1));
    }
}

#[test]
fn a_tap_counts_against_where_the_screen_showed_a_fast_thing() {
    let mut rig = Rig::new("tap", "", &[&one("dust", 0.0, 0.5, ", speed = 600")]);
    rig.wait(0.5);
    let shown = rig.at(Kind::Dust);
    rig.wait(0.04);
    rig.tap(shown - Point::new(0.0, 20.0));
    let hits = rig.events(|kind| matches!(kind, EventKind::Hit { .. }));
    assert!(hits[0].subject.unwrap().at.distance(shown) < 0.1);
}

#[test]
fn a_life_goes_for_each_harmful_thing_that_crosses_and_none_for_a_red_cell() {
    let waves = ["at = 0, kind = 'mite', count = 2", "at = 4, kind = 'red_cell', count = 3"];
    let mut rig = Rig::new("tap", "", &waves);
    rig.wait(20.0);
    assert_eq!((rig.play.lives(), rig.play.score().missed), (1, 2));
}

#[test]
fn a_life_goes_for_each_red_cell_tapped() {
    let mut rig = showing(&[("red_cell", 0.1), ("red_cell", 0.5), ("red_cell", 0.9)]);
    for lives in [2, 1, 0] {
        rig.tap(rig.at(Kind::RedCell));
        assert_eq!(rig.play.lives(), lives);
    }
    assert_eq!(rig.play.outcome(), Some(Outcome::Lost(Loss::RedCell)));
}

#[test]
fn a_tap_just_beside_a_lone_red_cell_is_only_a_miss() {
    let mut rig = showing(&[("red_cell", 0.5)]);
    rig.tap(rig.at(Kind::RedCell) + Point::new(-43.0, 10.0));
    assert_eq!((rig.play.lives(), rig.count(EventKind::Miss)), (3, 1));
}

#[test]
fn oxygen_gives_a_life() {
    let mut rig = showing(&[("oxygen", 0.5)]);
    rig.tap(rig.at(Kind::Oxygen));
    assert_eq!(rig.play.lives(), 4);
}

#[test]
fn the_clock_freezes_time_and_enemies_for_a_while() {
    let mut rig = showing(&[("clock", 0.2), ("mite", 0.8)]);
    rig.tap(rig.at(Kind::Clock));
    let state = |rig: &Rig| (rig.at(Kind::Mite), rig.play.tap().unwrap().seconds_left());
    let frozen = state(&rig);
    rig.wait(2.9);
    assert_eq!(state(&rig), frozen);
    rig.wait(0.3);
    assert!(state(&rig).0.y > frozen.0.y && state(&rig).1 < frozen.1);
}

#[test]
fn smoke_slowly_covers_the_field() {
    let mut rig = Rig::new("tap", "[smoke]\nat = 10\nseconds = 20\ncover = 0.8", &[]);
    let cover = [(); 4].map(|()| {
        rig.wait(10.0);
        (rig.play.tap().unwrap().smoke() * 100.0).round()
    });
    assert_eq!(cover, [0.0, 40.0, 80.0, 80.0]);
}

#[test]
fn enemies_enter_from_the_sides_and_the_bottom() {
    for (edge, way) in [("left", 90.0), ("right", -90.0), ("bottom", 0.0)] {
        let mut rig = Rig::new("tap", "", &[&one("dust", 0.0, 0.5, &format!(", from = '{edge}'"))]);
        rig.wait(1.0);
        assert_eq!(arcade::angle_deg(rig.find(Kind::Dust).unwrap().velocity()).round(), way);
    }
}

#[test]
fn hit_areas_reach_further_below_and_to_the_left_or_for_a_left_hand_to_the_right() {
    let level = level("tap", "", &[&one("pollen", 0.0, 0.5, ", speed = 20")]);
    let hits = |left_handed| {
        [(-1.0, 1.0), (1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)].map(|(x, y)| {
            let mut rig =
                Rig { play: Play::new(&level, 1, Options { left_handed, ..Options::default() }) };
            rig.wait(10.0);
            rig.tap(rig.at(Kind::Pollen) + Point::new(x, y) * (4.3 * MM));
            rig.play.score().killed == 1
        })
    };
    assert_eq!(
        [hits(false), hits(true)],
        [[true, false, false, false], [false, true, false, false]]
    );
}

#[test]
fn a_tap_between_an_enemy_and_a_red_cell_goes_to_the_nearer() {
    for (towards_red, lives, killed) in [(0.47, 3, 1), (0.53, 2, 0)] {
        // The enemy overtakes the red cell, almost rim to rim.
        let enemy = one("bacterium", 8.0, 0.5, ", speed = 200");
        let mut rig = Rig::new("tap", "", &[&enemy, &one("red_cell", 0.0, 0.65, ", speed = 20")]);
        rig.wait(8.93);
        let seen = rig.at(Kind::Bacterium) - Point::new(0.0, 8.0);
        rig.tap(seen.lerp(rig.at(Kind::RedCell), towards_red) + Point::new(0.0, 5.0));
        assert_eq!((rig.play.lives(), rig.play.score().killed), (lives, killed));
    }
}
