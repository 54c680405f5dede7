//! The workshop's part of the tour.

use std::cell::RefCell;
use std::rc::Rc;

use grammar::{Kind, Specimen};

use super::Driver;
use super::tour::Stop;
use crate::platform::Key;
use crate::route::Route;

/// Opens the workshop on a file, whose text can then be changed as an editor would.
pub fn open_file(game: &mut Driver, name: &str, text: &str) -> Rc<RefCell<String>> {
    let kind = Kind::of_file(name).expect("a grammar's extension");
    let specimen = Specimen::read(kind, name, text).expect("a valid grammar");
    let file = Rc::new(RefCell::new(text.to_owned()));
    let watched = Rc::clone(&file);
    game.relaunch(Route::Workshop(
        specimen.into(),
        Some(Box::new(move || Ok(watched.borrow().clone()))),
    ));
    file
}

pub fn tour(game: &mut Driver, stop: &mut Stop) {
    game.relaunch(Route::Usual);
    game.tap("settings");
    game.tap("workshop");
    stop("workshop", game);
    ["building-10", "workshop-shape"].into_iter().for_each(|id| game.tap(id));
    stop("workshop-shape", game);
    game.tap("workshop-steps");
    (0..4).for_each(|_| game.tap("less-0"));
    stop("workshop-steps", game);
    ["workshop-models", "plant-4", "workshop-rules"].into_iter().for_each(|id| game.tap(id));
    stop("workshop-rules", game);
    ["rule-1", "reset"].into_iter().for_each(|id| game.tap(id));
    stop("workshop-reset", game);
    ["keep", "export"].into_iter().for_each(|id| game.tap(id));
    stop("workshop-export", game);
    game.key(Key::Back);

    let palm = Kind::Plant.shipped().iter().find(|file| file.0 == "palm").expect("a palm").1;
    *open_file(game, "my-palm.plant", palm).borrow_mut() = palm.replace("A -> FA", "A -> F[+FA");
    stop("workshop-error", game);
}
