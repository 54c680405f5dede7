//! The neuron puzzle: its menu, its board, and the screens round them.

mod board;
mod code_entry;
mod counters;
mod cuts;
mod emblem;
mod finger;
mod grid;
mod growing;
mod help;
mod menu;
mod message;
mod neuron;
mod playing;
mod replay;
mod run;
mod sheets;
mod solving;
mod table;
mod waiting;

use campaign::{Origin, Puzzles};
pub use code_entry::CodeEntry;
pub use menu::Menu;
use puzzle::{Level, Request, Tuning};
pub use replay::Replay;
pub use run::Running;
#[cfg(test)]
pub use run::rules_of;

use self::growing::Growing;
use self::playing::Playing;
use super::{Game, Screen};
use crate::level_id::LevelId;

/// A freshly generated board.
pub fn endless(request: Request) -> Box<dyn Screen> {
    Box::new(Growing::new(request, Origin::Endless))
}

/// The board of `day`, where the player left it.
fn daily(day: u32, puzzles: &Puzzles) -> Box<dyn Screen> {
    let kept = puzzles.unfinished().find(|kept| kept.origin == Origin::Daily(day));
    match kept.and_then(|kept| Playing::resume(kept, puzzles)) {
        Some(playing) => Box::new(playing),
        None => Box::new(Growing::new(Request::daily(day), Origin::Daily(day))),
    }
}

/// A board from a code or a file, where the player left it. The logs call it `id`.
///
/// If it is today's puzzle it counts as that, whoever sent it.
pub fn shared(id: LevelId, level: Level, game: &Game) -> Box<dyn Screen> {
    let (today, puzzles) = (game.platform.date().day(), &game.save.player.puzzles);
    let of_today = puzzle::generate(Request::daily(today), &Tuning::default());
    let code = level.board.code();
    if of_today.is_ok_and(|daily| daily.board.code() == code) {
        return daily(today, puzzles);
    }
    let kept = puzzles.unfinished().find(|kept| kept.code == code);
    let playing = kept.and_then(|kept| Playing::resume(kept, puzzles));
    Box::new(playing.unwrap_or_else(|| Playing::new(level, Origin::Shared)).logged_as(id))
}

/// The board that was on the screen when the game was killed, if one was.
pub fn interrupted(puzzles: &Puzzles) -> Option<Box<dyn Screen>> {
    let kept = puzzles.unfinished().next().filter(|_| puzzles.playing)?;
    Some(Box::new(Playing::resume(kept, puzzles)?))
}
