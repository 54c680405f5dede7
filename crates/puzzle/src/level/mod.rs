//! Level files, and finding a level from what someone typed.

mod parse;

use std::path::Path;

use textfile::Problem;

use crate::{Board, Cell, CodeError, Difficulty};

const FORMAT: u32 = 1;
const MAX_FILE_BYTES: u64 = 256 << 10;

/// A board with the optional facts that a level file holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    /// The puzzle itself.
    pub board: Board,
    /// A title to show.
    pub name: Option<String>,
    /// The grade that the file claims.
    pub difficulty: Option<Difficulty>,
    /// The seed that the generator made it from.
    pub seed: Option<u64>,
}

impl From<Board> for Level {
    fn from(board: Board) -> Self {
        Self { board, name: None, difficulty: None, seed: None }
    }
}

impl Level {
    /// Reads the text of a level file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        parse::level(text)
    }

    /// Reads a level file of at most 1 MiB.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let text = textfile::read(path, MAX_FILE_BYTES)?;
        Self::parse(&text).map_err(|problem| problem.in_file(textfile::input_name(path)))
    }

    /// Reads the file that `argument` names or, if there is none, takes it as a puzzle code.
    pub fn from_file_or_code(argument: impl AsRef<Path>) -> Result<Self, Problem> {
        let path = argument.as_ref();
        let typed = path.to_string_lossy();
        match Board::from_code(&typed) {
            _ if path.exists() || textfile::is_standard(path) => Self::read(path),
            Ok(board) => Ok(board.into()),
            Err(_) if typed.trim_end_matches('.').contains(['.', '/', '\\']) => Self::read(path),
            Err(error) => Err(neither(&typed, error)),
        }
    }

    /// The text of the level's file.
    pub fn to_toml(&self) -> String {
        let board = &self.board;
        let mut lines = vec![format!("format = {FORMAT}")];
        lines.extend(self.name.iter().map(|n| format!("name = {}", toml::Value::from(&**n))));
        lines.extend(self.difficulty.map(|difficulty| format!("difficulty = {difficulty}")));
        lines.extend(self.seed.map(|seed| format!("seed = {seed}")));
        lines.push(format!("moves = {}", board.moves()));
        lines.push("grid = [".to_owned());
        lines.extend(grid_rows(board).map(|row| format!("  \"{row}\",")));
        lines.push("]".to_owned());
        if !board.blocked().is_empty() {
            let links: Vec<_> =
                board.blocked().iter().map(|(a, b)| format!("\"{a}-{b}\"")).collect();
            lines.push(format!("blocked = [{}]", links.join(", ")));
        }
        lines.join("\n") + "\n"
    }
}

fn neither(argument: &str, error: CodeError) -> Problem {
    let fix = match error {
        CodeError::Newer => "update the game",
        _ => "check the path, or compare the code with the original",
    };
    Problem::new(format!("`{argument}` is neither a file nor a puzzle code: {error}")).fix(fix)
}

/// The rows of the grid, with their columns lined up.
fn grid_rows(board: &Board) -> impl Iterator<Item = String> {
    let token = |cell| board.neuron(cell).map_or(".".to_owned(), |neuron| neuron.to_string());
    let width = board.size().cells().map(|cell| token(cell).len()).fold(2, usize::max) + 1;
    (0..board.height()).map(move |row| {
        let tokens = (0..board.width()).map(|c| format!("{:width$}", token(Cell::new(c, row))));
        tokens.collect::<String>().trim_end().to_owned()
    })
}
