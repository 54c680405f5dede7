//! Driving, training and the panel, through the screen.

mod driving;
mod making;
mod saving;

use city::City;

use crate::harness::Driver;
use crate::platform::Event;
use crate::route::Route;

fn open_panel(game: &mut Driver) {
    game.relaunch(Route::Usual);
    game.taps("city panel");
}

/// Types `name` after whatever the city is called already.
fn save_as(game: &mut Driver, name: &str) {
    game.tap("save");
    game.send(Event::Pasted(name.into()));
    game.settle();
    game.tap("done");
}

fn shared(game: &mut Driver) -> (String, City) {
    ["share", "json"].into_iter().for_each(|id| game.tap(id));
    let (name, bytes) = game.device().shared_file.take().unwrap();
    (name, City::from_json(str::from_utf8(&bytes).unwrap()).unwrap())
}

fn import(game: &mut Driver, bytes: &[u8]) {
    game.send(Event::Imported { name: "town.json".into(), bytes: bytes.into() });
    game.settle();
}
