//! Opening a file, a pipe or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::{Problem, decode};

/// Whether a path is `-`, which stands for standard input or standard output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What errors call an input.
pub fn input_name(path: &Path) -> String {
    if is_standard(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// Opens a file or a pipe, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read>, Problem> {
    if is_standard(path) {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| unreadable(&error, path))?))
}

/// Reads all that [`open`] gives, refusing more than `limit_bytes` without loading the rest.
pub fn read_bytes(path: &Path, limit_bytes: u64) -> Result<Vec<u8>, Problem> {
    let mut bytes = Vec::new();
    let read = open(path)?.take(limit_bytes + 1).read_to_end(&mut bytes);
    if read.map_err(|error| unreadable(&error, path))? as u64 > limit_bytes {
        let problem = Problem::new(format!("is larger than the limit of {limit_bytes} bytes"));
        return Err(problem.fix("check that it is the right file").in_file(input_name(path)));
    }
    Ok(bytes)
}

/// [`read_bytes`], as [decoded](decode) text.
pub fn read(path: &Path, limit_bytes: u64) -> Result<String, Problem> {
    decode(&read_bytes(path, limit_bytes)?).map_err(|problem| problem.in_file(input_name(path)))
}

fn unreadable(error: &io::Error, path: &Path) -> Problem {
    let problem = Problem::new(format!("cannot be read: {error}"));
    problem.fix("check the path").in_file(input_name(path))
}
