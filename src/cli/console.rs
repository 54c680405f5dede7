//! Standard error. A message that cannot be written there makes the command fail, without a panic.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

static HAS_FAILED: AtomicBool = AtomicBool::new(false);

pub fn warn(warning: impl Display) {
    say(format_args!("warning: {warning}"));
}

pub fn say(line: impl Display) {
    if unless_unheard(writeln!(io::stderr(), "{}", harmless(line))).is_err() {
        HAS_FAILED.store(true, Ordering::Relaxed);
    }
}

pub fn has_failed() -> bool {
    HAS_FAILED.load(Ordering::Relaxed)
}

/// One line, in which no name from a file can steer the terminal.
pub fn harmless(line: impl Display) -> String {
    line.to_string().replace(char::is_control, " ")
}

/// A reader that has all it wants, as with `| head`, is no failure.
pub fn unless_unheard(written: io::Result<()>) -> io::Result<()> {
    written.or_else(
        |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
    )
}
