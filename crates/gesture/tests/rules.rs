//! What each motion of the hand is taken for. Positions here are in millimetres.

use gesture::Kind::{DoubleTap, Drag, Hold, Pinch, Swipe, Tap};
use gesture::{Gesture, HOLD_MS, Kind, Phase, Point, Recogniser, Signal, Touch};
use proptest::prelude::*;

/// One press through `(t_ms, x, y)` corners, reported `hz` times a second while it moves.
fn press_at(hz: f64, finger: u32, corners: &[(f64, f32, f32)]) -> Vec<Touch> {
    let at = |corner: (f64, f32, f32)| Point::new(corner.1, corner.2);
    let (first, last) = (corners[0], corners[corners.len() - 1]);
    let mut touches = vec![Touch::new(first.0, finger, Phase::Down, at(first))];
    for leg in corners.windows(2).filter(|leg| at(leg[0]) != at(leg[1])) {
        let reports = ((leg[1].0 - leg[0].0) * hz / 1000.0).ceil();
        touches.extend((1..=reports as u32).map(|i| {
            let share = f64::from(i) / reports;
            let t_ms = leg[0].0 + (leg[1].0 - leg[0].0) * share;
            Touch::new(t_ms, finger, Phase::Move, at(leg[0]).lerp(at(leg[1]), share as f32))
        }));
    }
    touches.push(Touch::new(last.0, finger, Phase::Up, at(last)));
    touches
}

fn press(finger: u32, corners: &[(f64, f32, f32)]) -> Vec<Touch> {
    press_at(60.0, finger, corners)
}

fn still(finger: u32, from_ms: f64, to_ms: f64, x: f32) -> Vec<Touch> {
    press(finger, &[(from_ms, x, 50.0), (to_ms, x, 50.0)])
}

fn signals(presses: &[Vec<Touch>], mm_per_unit: f32) -> Vec<Signal> {
    let mut touches = presses.concat();
    touches.sort_by(|a, b| a.t_ms.total_cmp(&b.t_ms));
    let mut recogniser = Recogniser::new(mm_per_unit);
    for touch in touches {
        recogniser.feed(Touch { x: touch.x / mm_per_unit, y: touch.y / mm_per_unit, ..touch });
    }
    recogniser.drain().collect()
}

fn gestures(presses: &[Vec<Touch>], mm_per_unit: f32) -> Vec<Gesture> {
    let finished = |signal| if let Signal::Finished(g) = signal { Some(g) } else { None };
    signals(presses, mm_per_unit).into_iter().filter_map(finished).collect()
}

fn kinds(presses: &[Vec<Touch>]) -> Vec<Kind> {
    gestures(presses, 1.0).iter().map(|gesture| gesture.kind).collect()
}

fn spread() -> [Vec<Touch>; 2] {
    [
        press(0, &[(0.0, 30.0, 50.0), (300.0, 15.0, 50.0)]),
        press(1, &[(20.0, 40.0, 50.0), (320.0, 55.0, 50.0)]),
    ]
}

#[test]
fn a_motion_is_the_same_gesture_at_any_density_and_report_rate() {
    let motions: [(Kind, &[_]); 7] = [
        (Tap, &[(0.0, 9.0, 9.0), (80.0, 10.0, 9.0)]),
        (Tap, &[(0.0, 9.0, 9.0), (170.0, 13.0, 9.0)]),
        (Hold, &[(0.0, 9.0, 9.0), (300.0, 10.5, 9.0), (700.0, 8.0, 10.0)]),
        (Swipe, &[(0.0, 30.0, 90.0), (120.0, 35.0, 60.0), (160.0, 35.0, 60.0)]),
        (Swipe, &[(0.0, 30.0, 90.0), (350.0, 30.0, 90.0), (450.0, 30.0, 82.0)]),
        (Drag, &[(0.0, 10.0, 90.0), (900.0, 50.0, 90.0)]),
        (Drag, &[(0.0, 10.0, 90.0), (120.0, 50.0, 90.0), (400.0, 50.0, 90.0)]),
    ];
    for (kind, corners) in motions {
        for (hz, mm_per_unit) in [(30.0, 0.3), (60.0, 0.14), (120.0, 0.05), (240.0, 1.0)] {
            let found = gestures(&[press_at(hz, 0, corners)], mm_per_unit);
            assert_eq!(found.iter().map(|g| g.kind).collect::<Vec<_>>(), [kind], "{corners:?}");
        }
    }
}

#[test]
fn a_touch_that_begins_and_ends_in_one_instant_is_a_tap() {
    assert_eq!(kinds(&[still(0, 5.0, 5.0, 9.0)]), [Tap]);
}

#[test]
fn a_second_tap_soon_and_near_is_a_double_tap_and_a_third_starts_again() {
    let tap = |t_ms, x| still(0, t_ms, t_ms + 60.0, x);
    assert_eq!(kinds(&[tap(0.0, 9.0), tap(200.0, 11.0), tap(400.0, 9.0)]), [Tap, DoubleTap, Tap]);
    assert_eq!(kinds(&[tap(0.0, 9.0), tap(500.0, 9.0), tap(700.0, 30.0)]), [Tap, Tap, Tap]);
}

#[test]
fn a_hold_fires_while_the_finger_is_down() {
    let (mut recogniser, at) = (Recogniser::new(1.0), Point::new(5.0, 5.0));
    recogniser.feed(Touch::new(0.0, 3, Phase::Down, at));
    recogniser.advance(HOLD_MS - 1.0);
    assert_eq!(recogniser.drain().count(), 1);
    recogniser.advance(HOLD_MS + 9.0);
    assert!(recogniser.drain().eq([Signal::Held { t_ms: HOLD_MS, finger: 3, at }]));
}

#[test]
fn aiming_then_flicking_gives_the_direction_of_the_flick_without_its_hook() {
    let corners =
        [(0.0, 10.0, 90.0), (500.0, 40.0, 90.0), (600.0, 35.0, 65.0), (615.0, 37.5, 65.0)];
    let found = gestures(&[press(0, &corners)], 1.0);
    assert_eq!([found[0].kind, found[1].kind], [Drag, Swipe]);
    assert_eq!([found[1].start, found[1].end], [Point::new(40.0, 90.0), Point::new(35.0, 65.0)]);
}

#[test]
fn a_slow_stroke_is_a_drag_that_still_has_its_direction() {
    let slow = [press(0, &[(0.0, 10.0, 90.0), (1500.0, 10.0, 70.0)])];
    assert_eq!(kinds(&slow), [Drag]);
    assert!(signals(&slow, 1.0).iter().any(|signal| matches!(
        signal, Signal::Released { stroke: Some(stroke), .. } if stroke.start.y - stroke.end.y > 19.0
    )));
}

#[test]
fn two_fingers_that_part_pinch_once_and_two_that_travel_together_do_not() {
    assert_eq!(kinds(&spread()), [Pinch]);
    let is_opening = |signal: &&Signal| matches!(signal, Signal::Pinched { outwards: true, .. });
    assert_eq!(signals(&spread(), 1.0).iter().filter(is_opening).count(), 1);
    let [moving, _] = spread();
    assert_eq!(kinds(&[moving, still(1, 10.0, 320.0, 40.0)]), [Pinch]);
    let pan = |finger, x| press(finger, &[(0.0, x, 50.0), (800.0, x + 40.0, 50.0)]);
    assert_eq!(kinds(&[pan(0, 0.0), pan(1, 15.0)]), [Drag, Drag]);
}

#[test]
fn a_third_finger_does_not_disturb_a_pinch() {
    let [left, right] = spread();
    assert_eq!(kinds(&[left, right, still(2, 200.0, 260.0, 5.0)]), [Pinch]);
}

#[test]
fn a_resting_palm_makes_no_gesture_and_blocks_none() {
    let swipe = press(1, &[(1000.0, 30.0, 50.0), (1100.0, 30.0, 20.0)]);
    let (tap, hold) = (still(1, 1500.0, 1550.0, 9.0), still(1, 2000.0, 2600.0, 9.0));
    assert_eq!(kinds(&[still(0, 0.0, 3000.0, 45.0), swipe, tap, hold]), [Swipe, Tap, Hold]);
    let wide = still(0, 0.0, 900.0, 9.0).into_iter().map(|t| Touch { size: Some(40.0), ..t });
    assert_eq!(signals(&[wide.collect()], 1.0), []);
}

#[test]
fn a_cancelled_touch_makes_no_gesture() {
    let mut swipe = press(0, &[(0.0, 30.0, 90.0), (100.0, 30.0, 60.0)]);
    swipe.last_mut().unwrap().phase = Phase::Cancel;
    assert_eq!(signals(&[swipe], 1.0).last(), Some(&Signal::Cancelled { t_ms: 100.0, finger: 0 }));
}

proptest! {
    #[test]
    fn any_touches_give_paired_signals_however_often_time_advances(
        steps in prop::collection::vec((0..250u32, 0..4u32, 0..7usize, 0.0..30f32, 0.0..30f32), 0..80)
    ) {
        let (mut seldom, mut often) = (Recogniser::new(1.0), Recogniser::new(1.0));
        let mut t_ms = 0.0;
        for (wait_ms, finger, phase, x, y) in steps {
            for _ in 0..wait_ms {
                t_ms += 1.0;
                often.advance(t_ms);
            }
            let phase = Phase::ALL.get(phase).copied().unwrap_or(Phase::Move);
            let touch = Touch::new(t_ms, finger, phase, Point::new(x, y));
            seldom.feed(touch);
            often.feed(touch);
        }
        seldom.cancel_all(t_ms);
        often.cancel_all(t_ms);
        let signals: Vec<_> = seldom.drain().collect();
        prop_assert_eq!(&signals, &often.drain().collect::<Vec<_>>());
        let mut down = [false; 4];
        for signal in signals {
            match signal {
                Signal::Pressed { finger, .. } => {
                    prop_assert!(!std::mem::replace(&mut down[finger as usize], true));
                }
                Signal::Released { finger, .. } | Signal::Cancelled { finger, .. } => {
                    prop_assert!(std::mem::take(&mut down[finger as usize]));
                }
                Signal::Finished(gesture) => prop_assert!(gesture.duration_ms >= 0.0),
                _ => {}
            }
        }
        prop_assert_eq!(down, [false; 4]);
    }
}
