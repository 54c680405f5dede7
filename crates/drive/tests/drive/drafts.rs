//! A city in the making, and the errand that its file carries.

use city::{City, Control, Params, Pattern, Point, Stage};
use drive::{Draft, Errand};

const STORED: &str = include_str!("../samples/draft-1.json");

fn city_of(draft: &Draft) -> City {
    City::generate(draft.params(), draft.seed(), Stage::All).finish().unwrap()
}

fn at_difficulty(level: u8, params: &Params) -> Params {
    let mut params = params.clone();
    Control::Streets.set(&mut params, level);
    params
}

#[test]
fn a_stored_draft_of_format_1_opens_with_its_errand_and_its_undo() {
    let mut draft = Draft::from_json(STORED).unwrap();
    assert_eq!(Draft::from_json(&draft.to_json()).unwrap(), draft);
    assert_eq!((&*draft.name, draft.errand.orders.task.name()), ("Ward 3", "fetch"));
    assert!(draft.gives(&city_of(&draft)) && draft.params().pattern == Pattern::Drawn);
    draft.undo();
    assert_eq!((draft.params().pattern, draft.can_undo()), (Pattern::Cross, false));
    let newer = Draft::from_json(&STORED.replace("\"format\":1", "\"format\":2"));
    assert!(newer.unwrap_err().to_string().contains("format 2"));
}

#[test]
fn every_change_is_undone_and_a_slide_of_one_knob_is_one_change() {
    let first = Draft::new(at_difficulty(3, &Params::default()), 1);
    let mut draft = first.clone();
    (4..=8).for_each(|level| draft.set("streets", at_difficulty(level, draft.params())));
    draft.reseed(2);
    draft.draw(vec![Point::new(-1.0, 0.0), Point::new(1.0, 0.0)]);
    draft.rub_out();
    assert_eq!(Control::Streets.level(draft.params()), Some(8));
    (0..4).for_each(|_| draft.undo());
    assert_eq!(draft, first);
}

#[test]
fn a_drawing_outlasts_every_control() {
    let drawn = Draft::from_json(STORED).unwrap();
    for control in Control::ALL {
        for level in control.levels() {
            let mut params = drawn.params().clone();
            control.set(&mut params, level);
            assert_eq!((params.pattern, &params.drawn), (Pattern::Drawn, &drawn.params().drawn));
            assert_eq!(control.level(&params), Some(level));
        }
    }
}

#[test]
fn an_errand_travels_in_the_file_and_a_wrong_one_is_refused_with_its_key() {
    let draft = Draft::from_json(STORED).unwrap();
    let mut city = city_of(&draft);
    let bare = city.to_json();
    draft.errand.attach_to(&mut city);
    let (text, read) = (city.to_json(), |text: &str| Errand::of(&City::from_json(text).unwrap()));
    assert_eq!([read(&text), read(&bare)], [Ok(draft.errand), Ok(Errand::default())]);
    for (good, bad, cause) in
        [("\"targets\":2", "\"targets\":7", "use 1 to 6"), ("\"leg_m\"", "\"legs\"", "`legs`")]
    {
        let problem = read(&text.replace(good, bad)).unwrap_err().to_string();
        assert!(problem.contains(cause), "{problem}");
    }
    Errand::default().attach_to(&mut city);
    assert_eq!(city.to_json(), bare);
}
