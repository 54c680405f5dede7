use std::rc::Rc;

use city::{Changes, City, Detail, Job, Params, Scenery, Stage};
use drive::{Bot, Draft, Errand, Orders, Play, Streets, TaskId};
use grammar::{Kind, Specimen};
use textfile::Problem;

use crate::{fuzz, parsed, samples};

fn grow(kind: Kind, bytes: &[u8]) -> bool {
    let Some(specimen) = parsed(bytes, |text| Specimen::read(kind, "case", text)) else {
        return false;
    };
    let mut changed = specimen.clone();
    for variable in specimen.variables().unwrap_or_default() {
        let _ = changed.set(&variable.name, variable.value);
    }
    (0..specimen.rules().len()).step_by(3).for_each(|rule| changed.switch(rule, false));
    changed.seed ^= 1;
    assert_eq!(Specimen::read(kind, "case", &changed.changed_text()).unwrap().seed, changed.seed);
    let Ok((mesh, _)) = specimen.mesh(None) else { return false };
    assert!(mesh.vertices.iter().all(|vertex| vertex.position.iter().all(|m| m.is_finite())));
    assert!(mesh.indices.iter().all(|&index| (index as usize) < mesh.vertices.len()));
    true
}

#[test]
fn plants() {
    fuzz("plant", &samples("assets/grammars/plants", ""), 400, |bytes| grow(Kind::Plant, bytes));
}

#[test]
fn buildings() {
    let shipped = samples("assets/grammars/buildings", "");
    fuzz("building", &shipped, 400, |bytes| grow(Kind::Building, bytes));
}

/// The result, unless it is a refusal or the job is a large one, which may rightly take long.
pub fn soon<T>(mut job: Job<Result<T, Problem>>) -> Option<T> {
    (0..300).find_map(|_| job.step())?.ok()
}

pub fn drive(city: &City, orders: Orders) {
    let mut play = Play::of(Rc::new(Streets::of(city)), orders, 1, 1.0);
    let mut bot = Bot::new(arcade::Skill::Average, 1);
    while play.outcome().is_none() && play.t_ms() < 30_000.0 {
        for touch in bot.touches(&play) {
            play.feed(touch);
        }
        play.advance_to(play.t_ms() + drive::STEP_MS);
        assert!(play.van().at.x.is_finite() && play.van().at.y.is_finite());
    }
}

#[test]
fn city_files() {
    // With no fingerprint, as after an edit by hand, since one would refuse nearly every case.
    let stored = String::from_utf8(samples("crates/city/tests/samples", "\"roads\"").remove(0));
    let lines = stored.as_ref().unwrap().lines().filter(|line| !line.contains("\"fingerprint\""));
    let errand = r#"{"errand":{"brief":{"task":"fetch","targets":2,"leg_m":150,"patience":5,"map":true},"number":4},"#;
    let sample = Vec::from_iter(lines).join("\n").replacen('{', errand, 1);
    fuzz("city-file", &[sample.into()], 40, |bytes| {
        let Some(city) = parsed(bytes, City::from_json) else { return false };
        let Ok(Errand { mut orders, .. }) = Errand::of(&city) else { return false };
        assert_eq!(City::from_json(&city.to_json()).unwrap().fingerprint(), city.fingerprint());
        assert!(!city.to_svg().contains("NaN"));
        for &task in TaskId::ALL {
            orders.task = task;
            drive(&city, orders);
        }
        if let Some(scenery) = soon(Scenery::of(Rc::new(city))) {
            let middle = scenery.chunks().len() / 2;
            let _ = (scenery.mesh(middle, Detail::Near), scenery.ground(middle, Detail::Near));
        }
        true
    });
}

#[test]
fn city_parameters() {
    fuzz("city-parameters", &samples("crates/city/tests/samples/params", ""), 100, |bytes| {
        let Some(changes) = parsed(bytes, Changes::parse) else { return false };
        let mut params = Params::default();
        changes.apply_to(&mut params);
        if let Some(city) = soon(City::generate(&params, changes.seed.unwrap_or(1), Stage::All)) {
            assert_eq!(City::from_json(&city.to_json()).unwrap().fingerprint(), city.fingerprint());
            drive(&city, Orders::default());
        }
        true
    });
}

#[test]
fn city_drafts() {
    fuzz("city-draft", &samples("crates/drive/tests/samples", "\"recipe\""), 200, |bytes| {
        let Some(mut draft) = parsed(bytes, Draft::from_json) else { return false };
        draft.rub_out();
        draft.undo();
        assert_eq!(Draft::from_json(&draft.to_json()).unwrap().errand, draft.errand);
        if let Some(city) = soon(City::generate(draft.params(), draft.seed(), Stage::All)) {
            drive(&city, draft.errand.orders);
        }
        true
    });
}
