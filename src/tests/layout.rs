//! Every screen of the tour fits every screen size, in every language.

use crate::gfx::Rect;
use crate::harness::{PHONE, tour};
use crate::platform::Display;
use crate::texts::LANGUAGES;
use crate::ui::{Cut, Scene, theme};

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
    let labels: Vec<_> = scene.labels.iter().filter(|l| !l.is_clipped && l.rect.w > 0.0).collect();
    for (index, label) in labels.iter().enumerate() {
        let (text, rect) = (&label.text, label.rect);
        if label.is_cut || is_outside(rect) {
            faults.push(format!("`{text}` is cut off"));
        }
        let covered = labels[..index].iter().filter(|other| collide(rect, other.rect));
        faults.extend(covered.map(|other| format!("`{text}` overlaps `{}`", other.text)));
    }
    faults
}

fn assert_fits(display: Display) {
    let mut all = Vec::new();
    for (language, _) in LANGUAGES {
        tour(display, language, &mut |name, game| {
            assert!(!game.scene().labels.is_empty(), "{name} is blank");
            let found = faults(game.scene(), display).into_iter();
            all.extend(found.map(|fault| format!("{name} ({language}): {fault}")));
        });
    }
    assert!(all.is_empty(), "{all:#?}");
}

fn sized(width: f32, height: f32) -> Display {
    Display { width, height, insets: [0.0; 4], ..PHONE }
}

#[test]
fn every_screen_fits_the_smallest_phone() {
    assert_fits(sized(320.0, 568.0));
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
