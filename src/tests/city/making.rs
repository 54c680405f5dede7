//! Making a city: no tap, no Back and no kill loses what was done.

use city::{City, Pattern, RoadKind};

use super::{import, open_panel, save_as, shared};
use crate::gfx::{Vec2, vec2};
use crate::harness::Driver;
use crate::platform::Key;

fn in_the_panel() -> Driver {
    let mut game = Driver::on_the_title();
    open_panel(&mut game);
    game
}

/// Opens Draw, and draws through the middle from `-end` to `end`, in widths of the canvas.
fn draw(game: &mut Driver, end: Vec2) {
    game.tap("draw");
    let map = game.rect("plan");
    game.stroke(&[-end, Vec2::ZERO, end].map(|at| map.center() + at * map.size()));
}

fn primaries(city: &City) -> Vec<[city::Point; 2]> {
    let roads = city.roads.iter().filter(|road| road.kind == RoadKind::Primary);
    roads.map(|road| city.line(road)).collect()
}

#[test]
fn a_drawn_line_becomes_a_primary_road_and_stays_one_whatever_knob_is_moved() {
    let mut game = in_the_panel();
    draw(&mut game, vec2(0.3, -0.3));
    game.tap("done");
    for knobs in ["unfold-1", "less-23", "more-1 more-1", "unfold-1 more-0", "less-2", "less-3"] {
        game.taps(knobs);
        let roads = primaries(&shared(&mut game).1);
        let is_north_east =
            |&[from, to]: &[city::Point; 2]| ((to - from).bearing_deg() % 180.0 - 45.0).abs() < 3.0;
        assert!(roads.len() >= 4 && roads.iter().all(is_north_east), "{knobs}");
    }
    game.sees("8 Street difficulty");
    game.taps("draw rub-out done");
    assert_eq!(shared(&mut game).1.params.pattern, Pattern::Y);
}

#[test]
fn the_pen_reaches_the_top_and_the_bottom_of_the_canvas() {
    let mut game = in_the_panel();
    draw(&mut game, vec2(0.0, 0.49));
    game.tap("done");
    let city = shared(&mut game).1;
    let line = &city.params.drawn[0];
    assert_eq!([line[0].y, line[2].y], [0.98, -0.98]);
    let span = city::Area::around(primaries(&city).into_iter().flatten()).size();
    assert!(span.y > 1.6 * city.radius, "{span:?} of {}", city.radius);
}

#[test]
fn back_leaves_draw_and_a_drawing_outlasts_leaving_and_a_kill_with_its_undo() {
    let mut game = in_the_panel();
    let before = shared(&mut game).1;
    draw(&mut game, vec2(0.3, 0.1));
    game.key(Key::Back);
    let drawn = shared(&mut game).1;
    assert_eq!(drawn.params.pattern, Pattern::Drawn);
    game.taps("back panel");
    assert_eq!(shared(&mut game).1, drawn);
    open_panel(&mut game);
    assert_eq!(shared(&mut game).1, drawn);
    game.tap("erase");
    assert_eq!(shared(&mut game).1, before);
}

#[test]
fn undo_gives_a_saved_city_back_even_one_that_its_parameters_do_not_give() {
    let mut game = in_the_panel();
    let mut edited = shared(&mut game).1;
    edited.lamps.clear();
    edited.rename("Ward").unwrap();
    import(&mut game, edited.to_json().as_bytes());
    draw(&mut game, vec2(0.3, 0.1));
    game.taps("erase done");
    assert_eq!(shared(&mut game).1, edited);
    game.taps("shuffle more-1");
    game.sees("Changed: Ward");
    open_panel(&mut game);
    game.taps("erase erase");
    assert!(shared(&mut game).1 == edited && !game.text().contains("Changed"));
}

#[test]
fn another_city_takes_the_place_of_unsaved_work_only_on_request() {
    let mut game = in_the_panel();
    save_as(&mut game, "Ward");
    let saved = shared(&mut game).1;
    game.tap("shuffle");
    let changed = shared(&mut game).1;
    game.taps("open saved-0 keep open new");
    game.key(Key::Back);
    import(&mut game, saved.to_json().as_bytes());
    game.sees("Discard your changes?");
    game.tap("keep");
    assert_eq!(shared(&mut game).1, changed);
    game.taps("open saved-0 discard");
    assert_eq!(shared(&mut game).1, saved);
}

#[test]
fn a_draft_that_is_damaged_is_set_aside_and_one_that_cannot_be_stored_is_warned_of() {
    let mut game = in_the_panel();
    game.device().storage.insert("city-draft.json".into(), b"{\"format\": 1, \"na".into());
    open_panel(&mut game);
    game.sees("The last draft cannot be opened");
    assert!(game.device().storage["city-draft.damaged.json"].ends_with(b"na"));
    game.device().disk_is_full = true;
    game.taps("ok shuffle");
    game.sees("This draft cannot be kept");
}

#[test]
fn a_continent_in_the_panel_brings_its_own_land() {
    let mut game = in_the_panel();
    game.taps("unfold-0 less-10");
    let (params, usual) = (shared(&mut game).1.params, city::Params::of(city::Continent::Africa));
    assert_eq!((params.continent, params.relief), (usual.continent, usual.relief));
}

#[test]
fn the_detour_and_the_errand_are_explained_where_they_stand() {
    let mut game = in_the_panel();
    game.sees("× the straight line");
    game.tap("drive");
    game.sees("gives everyone the same start");
}
