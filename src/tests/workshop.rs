//! The workshop, worked with a finger.

use gesture::Phase;
use grammar::Kind;

use crate::gfx::{Diorama, vec2};
use crate::harness::{Driver, open_file};
use crate::platform::Event;

/// Three panes along the front of a block, each of two triangles.
const PANES: &str = "size: 12, 3, 4
var pane = 4 from 1 to 12
Lot -> Component(front) { Repeat(x, pane) { Pane } }
Pane -> Fill";

impl Driver {
    fn in_the_workshop() -> (Self, std::rc::Rc<std::cell::RefCell<String>>) {
        let mut game = Self::on_the_title();
        let file = open_file(&mut game, "my panes.building", PANES);
        (game, file)
    }
}

#[test]
fn sliders_change_the_size_and_the_variables() {
    let (mut game, _) = Driver::in_the_workshop();
    game.sees("6 triangles");
    game.tap("less-3");
    game.sees("8 triangles");
    let track = game.rect("slider-0");
    game.touch(0, Phase::Down, track.center());
    game.frame();
    [Phase::Move, Phase::Up]
        .into_iter()
        .for_each(|phase| game.touch(0, phase, track.center() + vec2(track.w, 0.0)));
    game.settle();
    game.sees("60 m");
    game.sees("40 triangles");
}

#[test]
fn the_diorama_holds_the_lawn_the_shadow_and_the_model() {
    let (game, _) = Driver::in_the_workshop();
    let counts = |diorama: &Diorama| (diorama.draw_calls(), diorama.triangles());
    assert_eq!(game.app.ui.canvas.dioramas().map(counts).collect::<Vec<_>>(), [(3, 10 + 6 + 6)]);
}

#[test]
fn the_first_step_and_a_rule_switched_off_both_show_the_bare_lot() {
    let (mut game, _) = Driver::in_the_workshop();
    ["workshop-steps", "less-0", "less-0"].into_iter().for_each(|id| game.tap(id));
    game.sees("0 / 2");
    game.sees("10 triangles");
    ["more-0", "more-0"].into_iter().for_each(|id| game.tap(id));
    game.sees("6 triangles");
    ["workshop-rules", "rule-0"].into_iter().for_each(|id| game.tap(id));
    game.sees("10 triangles");
}

#[test]
fn a_saved_mistake_shows_in_place_over_the_last_good_model_until_it_is_mended() {
    let (mut game, file) = Driver::in_the_workshop();
    game.tap("less-3");
    *file.borrow_mut() = PANES.replace("-> Fill", "-> Fil");
    game.wait(0.5);
    game.sees("my panes.building:4:9");
    game.sees("Pane -> Fil");
    assert_eq!(game.app.ui.canvas.dioramas().map(Diorama::triangles).sum::<usize>(), 10 + 8 + 8);
    *file.borrow_mut() = PANES.replace("-> Fill", "-> Sheet");
    game.wait(0.5);
    game.sees("16 triangles");
}

#[test]
fn an_export_holds_the_model_as_it_was_reseeded() {
    let mut game = Driver::on_the_title();
    let bytes = b"axiom: F\niterations: 5\nF -> (0.5) F[+F]\nF -> (0.5) F[-F]".into();
    game.send(Event::Imported { name: "A weed.PLANT".into(), bytes });
    game.settle();
    let mut export = |first: &str| {
        [first, "export", "format-3"].into_iter().for_each(|id| game.tap(id));
        game.device().shared_file.take().expect("a file")
    };
    let [first, again, reseeded] =
        ["workshop-zoom", "workshop-zoom", "workshop-reseed"].map(&mut export);
    assert_eq!(first.0, "A weed.txt");
    assert!(first == again && first != reseeded);
}

#[test]
fn every_shipped_model_has_a_name_and_opens() {
    let mut game = Driver::on_the_title();
    ["settings", "workshop"].into_iter().for_each(|id| game.tap(id));
    for kind in [Kind::Building, Kind::Plant] {
        for place in 0..kind.shipped().len() {
            game.tap(&format!("{}-{place}", kind.name()));
            game.sees("triangles");
        }
    }
    game.sees("Classic F");
}

#[test]
fn changes_outlast_a_look_at_another_model_and_leaving_and_are_in_the_exported_grammar() {
    let mut game = Driver::on_the_title();
    let place = Kind::Plant.shipped().iter().position(|file| file.0 == "oak").unwrap();
    let (oak, shipped) = (format!("plant-{place}"), Kind::Plant.shipped()[place].1);
    let exported = |game: &mut Driver, first: &[&str]| {
        first.iter().chain(&["export", "format-4"]).for_each(|id| game.tap(id));
        String::from_utf8(game.device().shared_file.take().unwrap().1).unwrap()
    };
    let changes =
        ["settings", "workshop", &oak, "workshop-shape", "more-4", "workshop-rules", "rule-2"];
    let changed = exported(&mut game, &changes);
    assert_eq!(
        changed,
        shipped.replace("angle: 50", "angle: 50.5").replace("B -> (0.4)", "off B -> (0.4)")
    );
    let other = format!("plant-{}", place + 1);
    assert_eq!(exported(&mut game, &["workshop-models", &other, &oak]), changed);
    assert_eq!(exported(&mut game, &["back", "workshop", &oak]), changed);
    assert_eq!(exported(&mut game, &["workshop-rules", "reset", "keep"]), changed);
    assert_eq!(exported(&mut game, &["reset", "discard"]), shipped);
}

#[test]
fn a_file_of_ones_own_can_be_come_back_to_with_its_changes_and_is_still_followed() {
    let (mut game, file) = Driver::in_the_workshop();
    ["less-3", "workshop-models", "building-0", "file-0"].into_iter().for_each(|id| game.tap(id));
    game.sees("8 triangles");
    *file.borrow_mut() = PANES.replace("-> Fill", "-> Sheet");
    game.wait(0.5);
    game.sees("16 triangles");
}
