//! Every screen of the tour fits every screen size, in every language.

use campaign::Question;

use super::clumsy;
use crate::gfx::Rect;
use crate::harness::{Driver, PHONE, SMALLEST, level, tour};
use crate::journey::WORLD;
use crate::platform::{Display, Event, Key};
use crate::route::Route;
use crate::scene::Scene;
use crate::texts::LANGUAGES;
use crate::ui::{Cut, theme};

fn faults(scene: &Scene, display: Display) -> Vec<String> {
    let [left, top, right, bottom] = display.insets;
    let safe = Rect::new(left, top, display.width - left - right, display.height - top - bottom);
    let is_outside = |rect: Rect| safe.combine_with(rect.inset(0.5, 0.5)) != safe;
    let collide = |a: Rect, b: Rect| a.inset(0.5, 0.5).overlaps(&b.inset(0.5, 0.5));
    let mut faults = Vec::new();
    let widgets: Vec<_> = scene.targets.iter().filter(|t| t.is_widget && !t.is_clipped).collect();
    for (index, widget) in widgets.iter().enumerate() {
        let (id, rect) = (widget.id, widget.rect);
        if rect.size().min_element() < theme::TARGET - 0.01 || is_outside(rect) {
            faults.push(format!("{id} is too small or outside the safe area: {rect:?}"));
        }
        let covered = widgets[..index].iter().filter(|other| collide(rect, other.rect));
        faults.extend(covered.map(|other| format!("{id} overlaps {}", other.id)));
    }
    let cut = scene.labels.iter().filter(|label| label.is_cut);
    faults.extend(cut.map(|label| format!("`{}` is cut short", label.text)));
    let labels: Vec<_> = scene.labels.iter().filter(|l| !l.is_clipped && l.rect.w > 0.0).collect();
    for (index, label) in labels.iter().enumerate() {
        let (text, rect) = (&label.text, label.rect);
        if is_outside(rect) {
            faults.push(format!("`{text}` is cut off"));
        }
        let covered = labels[..index].iter().filter(|other| collide(rect, other.rect));
        faults.extend(covered.map(|other| format!("`{text}` overlaps `{}`", other.text)));
    }
    faults
}

fn assert_fits(display: Display) {
    let mut all = Vec::new();
    for language in LANGUAGES.iter().map(|language| language.tag) {
        tour(display, language, &mut |name, game| {
            assert!(!game.scene().labels.is_empty(), "{name} is blank");
            let screen = game.scene().screen;
            assert!(clumsy::WAYS.iter().any(|way| way.0 == screen), "add {screen} to clumsy::WAYS");
            let found = faults(game.scene(), display).into_iter();
            all.extend(found.map(|fault| format!("{name} ({language}): {fault}")));
        });
    }
    assert!(all.is_empty(), "{all:#?}");
}

#[test]
fn the_texts_of_every_level_and_continent_fit_the_smallest_phone() {
    let (display, mut all) = (SMALLEST, Vec::new());
    for language in LANGUAGES.iter().map(|language| language.tag) {
        let game = &mut Driver::new(display, language, Route::Usual);
        game.frame_ms = 100.0;
        let mut check = |game: &Driver| all.extend(faults(game.scene(), display));
        for disease in WORLD.diseases() {
            // A question that has been answered rightly gives way to another.
            for _ in 0..Question::PER_DISEASE {
                game.grant_win(&disease.id, 99_999, 3);
                check(game);
                game.tap("quiz");
                check(game);
                game.tap(&right_answer(game, &disease.id));
                check(game);
            }
            game.app.open(level(&disease.id, 1));
            game.settle();
            check(game);
            game.key(Key::Back);
            check(game);
        }
        for _ in &WORLD.continents {
            game.tap("figures");
            for _ in 0..8 {
                check(game);
                game.send(Event::Wheel(340.0));
                game.settle();
            }
            game.key(Key::Back);
            game.tap("east");
        }
        game.key(Key::Back);
        ["progress", "achievements"].into_iter().for_each(|id| game.tap(id));
        game.sees("75/75");
        check(game);
    }
    all.dedup();
    assert!(all.is_empty(), "{all:#?}");
}

/// The target that shows the right answer to the question on the screen.
fn right_answer(game: &Driver, disease: &str) -> String {
    let question = |n| game.app.ui.texts.get(&format!("disease-{disease}.question-{n}"));
    let is_asked = |text: &String| text.lines().all(|line| game.text().contains(line));
    let asked = (1..=Question::PER_DISEASE).map(question).find(is_asked).unwrap();
    let is_right = |id: &String| {
        let on_it = game.scene().labels.iter().filter(|l| game.rect(id).contains(l.rect.center()));
        on_it.map(|label| &*label.text).collect::<Vec<_>>().join(" ")
            == asked.lines().nth(1).unwrap()
    };
    (0..3).map(|place| format!("answer-{place}")).find(is_right).unwrap()
}

fn sized(width: f32, height: f32) -> Display {
    Display { width, height, insets: [0.0; 4], ..PHONE }
}

#[test]
fn every_screen_fits_the_smallest_phone() {
    assert_fits(SMALLEST);
}

#[test]
fn every_screen_fits_a_phone_with_a_notch() {
    assert_fits(PHONE);
}

#[test]
fn every_screen_fits_a_tablet() {
    assert_fits(sized(820.0, 1180.0));
}

#[test]
fn every_screen_fits_a_landscape_window() {
    assert_fits(sized(1280.0, 720.0));
}
