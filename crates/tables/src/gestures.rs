//! From a table of touches to a table of gestures.

use std::collections::BTreeMap;
use std::io::Read;

use gesture::{Recogniser, Signal};
use textfile::Problem;

use crate::read::stream::{self, Wanted};
use crate::schema::gestures;
use crate::{Key, Line, TOUCH, Table};

/// Fingers report separately, so their rows may be this far out of order.
pub const DISORDER_MS: f64 = 100.0;

/// Runs the recogniser over the bytes of a `touches.csv`, afresh for each play.
///
/// Gives the bytes of `gestures.csv`, and a warning of the first row that was skipped, if any.
pub fn recognise_gestures(
    touches: impl Read,
    mm_per_unit: f32,
) -> Result<(Vec<u8>, Option<Problem>), Problem> {
    let mut csv = Table::Gestures.header();
    let fresh = || (Recogniser::new(mm_per_unit), f64::NEG_INFINITY);
    let (mut key, mut current) = ((String::new(), String::new()), fresh());
    let mut set_aside = BTreeMap::new();
    let warnings =
        stream::read(touches, Wanted::new(Table::Touches, &TOUCH.map(Key::name)), |row| {
            let touch = row.touch()?;
            if (row.session(), row.play()) != (&key.0, &key.1) {
                let next_key = (row.session().to_owned(), row.play().to_owned());
                // A clone has no spare capacity, which counts when there are thousands of plays.
                set_aside.insert(std::mem::replace(&mut key, next_key), current.clone());
                current = set_aside.remove(&key).unwrap_or_else(fresh);
            }
            let (recogniser, latest_ms) = &mut current;
            if touch.t_ms < *latest_ms - DISORDER_MS {
                let cause = format!("`t_ms` goes back from {latest_ms} to {}", touch.t_ms);
                return Err(Problem::new(cause).fix("sort the rows of each play by `t_ms`"));
            }
            *latest_ms = latest_ms.max(touch.t_ms);
            recogniser.feed(touch);
            for signal in recogniser.drain() {
                if let Signal::Finished(gesture) = signal {
                    let line =
                        Line::new(&mut csv, Table::Gestures).put(gestures::session_id, &*key.0);
                    line.put(gestures::play_id, &*key.1).gesture(&gesture);
                }
            }
            Ok(())
        })?;
    Ok((csv, warnings.into_iter().next()))
}
