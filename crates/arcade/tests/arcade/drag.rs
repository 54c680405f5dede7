use arcade::{Drag, Kind, Level, Loss, Options, Outcome, Phase, Play, Point};

use crate::rig::{Rig, SAMPLES, THUMB, one};

/// A play in which these come down onto the monocyte, a second apart.
fn meeting(things: &[(&str, &str)]) -> Rig {
    let waves =
        things.iter().zip(0_u8..).map(|((kind, keys), at_s)| one(kind, at_s.into(), 0.5, keys));
    let waves: Vec<_> = waves.collect();
    let mut rig = Rig::new("drag", "", &waves.iter().map(String::as_str).collect::<Vec<_>>());
    rig.wait(3.6 + things.len() as f64);
    rig
}

#[test]
fn the_monocyte_engulfs_what_is_harmful() {
    let rig = meeting(&[("cholesterol", ""), ("alcohol", ""), ("bacterium", ""), ("virus", "")]);
    assert_eq!((rig.play.score().killed, rig.play.outcome()), (4, None));
}

#[test]
fn it_follows_the_fingers_motion_from_wherever_the_finger_lands() {
    let mut rig = Rig::new("drag", "", &[]);
    let start = rig.at(Kind::Monocyte);
    rig.tap(Point::new(10.0, 10.0));
    assert_eq!(rig.at(Kind::Monocyte), start);
    rig.stroke(Point::new(-100.0, -4.0), 0.3);
    assert!(rig.at(Kind::Monocyte).distance(start + Point::new(-100.0, -4.0)) < 0.01);
    rig.stroke(Point::new(-230.0, 0.0), 0.3);
    assert_eq!(rig.at(Kind::Monocyte).x, Kind::Monocyte.radius(), "it stays on the field");
}

#[test]
fn a_resting_palm_does_not_keep_a_finger_from_steering() {
    let mut rig = Rig::new("drag", "", &[]);
    rig.touch(5, Phase::Down, Point::new(470.0, 790.0));
    rig.wait(1.0);
    rig.stroke(Point::new(-150.0, 0.0), 0.3);
    assert!(rig.at(Kind::Monocyte).x < 120.0);
}

#[test]
fn it_cannot_jump_over_a_red_cell() {
    let mut rig = Rig::new("drag", "", &[&one("red_cell", 0.0, 0.5, "")]);
    rig.wait(2.5);
    rig.stroke(Point::new(0.0, -560.0), 0.01);
    assert!(rig.find(Kind::Monocyte).unwrap().velocity().length() <= Drag::MAX_SPEED + 0.1);
    rig.wait(0.5);
    assert_eq!(rig.play.outcome(), Some(Outcome::Lost(Loss::RedCell)));
}

#[test]
fn each_escape_raises_the_infection_and_all_of_it_loses() {
    let mut rig =
        Rig::new("drag", "infection = 40", &[&one("alcohol", 0.0, 0.0, ", count = 3, every = 7")]);
    let infection = [(); 3].map(|()| {
        rig.wait(7.0);
        rig.play.drag().unwrap().infection_percent()
    });
    assert_eq!(
        (infection, rig.play.outcome()),
        ([40, 80, 100], Some(Outcome::Lost(Loss::Infection)))
    );
}

#[test]
fn a_stinging_virus_loses_unless_the_antiviral_is_still_at_work() {
    let stinging = ("virus", ", resistant = true");
    let outrunning_the_drug = ("virus", ", resistant = true, speed = 300");
    assert_eq!(meeting(&[outrunning_the_drug]).play.outcome(), Some(Outcome::Lost(Loss::Virus)));
    let mut shielded = meeting(&[("antiviral", ""), stinging]);
    assert_eq!((shielded.play.score().killed, shielded.play.outcome()), (1, None));
    shielded.wait(7.0);
    assert_eq!(shielded.play.timers(), []);
}

#[test]
fn clock_up_speeds_everything_and_clock_down_slows_it() {
    let speeds = ["clock_up", "clock_down", "alcohol"].map(|kind| {
        let mut rig =
            Rig::new("drag", "", &[&one(kind, 0.0, 0.5, ""), &one("virus", 2.0, 0.0, "")]);
        rig.wait(5.0);
        rig.find(Kind::Virus).unwrap().velocity().y.round()
    });
    assert_eq!(speeds.map(|speed| (speed / 13.0 + 0.1).round()), [14.0, 6.0, 10.0]);
}

#[test]
fn no_red_cell_enters_on_top_of_the_monocyte() {
    let mut rig = Rig::new("drag", "", &[&one("red_cell", 2.0, 0.5, "")]);
    rig.stroke(Point::new(0.0, -600.0), 0.5);
    rig.wait(5.0);
    assert_eq!(rig.play.outcome(), None);
}

#[test]
fn two_red_cells_always_leave_room_to_pass() {
    // Only red cells come, and at the top edge the monocyte is seldom in their way.
    let waves = SAMPLES[2].lines().filter(|line| line.contains("red_cell")).collect::<String>();
    let text = format!("format = 1\nmode = 'drag'\nwave = [{waves} {{ at = 90, kind = 'virus' }}]");
    let (level, mut pairs) = (Level::parse(&text).unwrap(), 0);
    for seed in 0..120 {
        let mut rig = Rig { play: Play::new(&level, seed, Options::default()) };
        rig.stroke(Point::new(0.0, -THUMB.y), 0.5);
        while rig.play.outcome().is_none() {
            rig.wait(0.05);
            let red = rig.play.things().filter(|thing| thing.kind == Kind::RedCell);
            for (a, b) in
                red.clone().flat_map(|a| red.clone().filter(|b| a.id < b.id).map(move |b| (a, b)))
            {
                assert!(a.at.distance(b.at) - a.radius - b.radius > 2.0 * Kind::Monocyte.radius());
                pairs += 1;
            }
        }
    }
    assert!(pairs > 10_000, "only {pairs} pairs were seen");
}
