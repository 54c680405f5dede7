//! A building's grammar, read and checked.

use textfile::Problem;

use crate::building::geometry::component::Selector;
use crate::building::geometry::polygon::Figure;
use crate::building::geometry::roof;
use crate::building::geometry::scope::Change;
use crate::building::geometry::terminal::Terminal;
use crate::{Colour, Value};

/// The rules that `use: parts` brings in.
pub const PARTS: &str = grammar_files::PARTS;

#[derive(Clone, Debug)]
pub struct Program {
    pub text: String,
    /// The terminals come first, in the order of [`Terminal::NAMES`].
    pub symbols: Vec<Symbol>,
    pub rules: Vec<Production>,
    pub variables: Vec<Declaration>,
    pub start: usize,
    /// Whether a symbol takes any rule that applies, instead of the first.
    pub chooses_at_random: bool,
    /// The most shapes from the root of a derivation to a leaf.
    pub limit: u32,
    pub usual_size_m: glam::Vec3,
    pub usual_seed: u64,
}

/// A byte offset into the text. Those past its end are in [`PARTS`].
pub type Place = usize;

pub fn placed(problem: Problem, text: &str, place: Place) -> Problem {
    match place.checked_sub(text.len() + 1) {
        None => problem.at(text, place),
        Some(place) => problem.at(PARTS, place).in_file("parts"),
    }
}

#[derive(Clone, Debug, Default)]
pub struct Symbol {
    pub name: String,
    pub terminal: Option<Terminal>,
    pub rules: Vec<usize>,
    pub priority: u8,
    /// Along x, y and z; there may be fewer.
    pub preferred_size: Vec<Expression>,
    /// Whether any derivation could meet it.
    pub is_reachable: bool,
}

#[derive(Clone, Debug)]
pub struct Production {
    pub symbol: usize,
    pub place: Place,
    pub shown: crate::Rule,
    pub condition: Option<Expression>,
    pub successor: Successor,
}

/// A `var` or a `let`.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub name: String,
    pub place: Place,
    pub kind: Kind,
    pub value: Expression,
    /// Whether a user may give it another value.
    pub is_open: bool,
    pub range: Option<[f32; 2]>,
    /// Whether its range is written with no decimal point.
    pub is_whole: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Colour,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::Colour => "a colour",
        }
    }

    pub fn value(self, number: f32) -> Value {
        match self {
            Self::Number => Value::Number(number),
            Self::Colour => Value::Colour(to_colour(number)),
        }
    }
}

/// Expressions carry a colour as its 24 bits, which a float holds exactly.
pub fn from_colour(Colour([red, green, blue]): Colour) -> f32 {
    u32::from_be_bytes([0, red, green, blue]) as f32
}

pub fn to_colour(number: f32) -> Colour {
    Colour::hex(number as u32)
}

#[derive(Clone, Debug)]
pub enum Expression {
    Constant(f32),
    Variable(usize),
    Fact(Fact),
    Call(Function, Box<[Self]>),
}

/// What an expression can ask about the shape at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    Size(usize),
    World(usize),
    Lot(usize),
    Index,
    Count,
    Row,
    Floor,
    Depth,
    Detail,
    Occluded,
    Colour,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
    Not,
    Min,
    Max,
    Clamp,
    Abs,
    Floor,
    Round,
    Sqrt,
    Mod,
    Rand,
    Pick,
    When,
    Shade,
    Mix,
}

/// What replaces a shape: steps, in order.
pub type Successor = Box<[Step]>;

#[derive(Clone, Debug)]
pub enum Step {
    /// Makes a shape with this symbol from the one at hand.
    Emit(usize),
    /// Takes one successor, by weight, and leaves the shape at hand as it was.
    Choose(Box<[(f32, Successor)]>),
    /// Takes the first successor if the condition holds, and else the second, if any.
    If(Expression, Box<[Successor]>),
    /// Changes the shape at hand for the steps that follow.
    Modify(Modifier),
    /// Cuts a copy of it into pieces for the successors.
    Divide(Division, Box<[Successor]>),
}

#[derive(Clone, Debug)]
pub enum Modifier {
    Scope(Box<[(Change, Expression)]>),
    Extrude(Expression),
    Inset(Measure),
    Outline(Figure),
    Colour(Expression),
    Set(usize, Expression),
}

#[derive(Clone, Debug)]
pub enum Division {
    Split {
        axis: usize,
        is_reversed: bool,
        sizes: Box<[Measure]>,
    },
    Repeat {
        axis: usize,
        size: Measure,
    },
    Grid([Measure; 2]),
    Floors {
        ground: Expression,
        upper: Expression,
    },
    Margin {
        width: Measure,
        faces_out: bool,
    },
    Component(Box<[Selector]>),
    /// Height, then optionally overhang and reach.
    Roof(roof::Kind, Box<[Expression]>),
    /// Each primitive has x, z, width, depth and height.
    Mass {
        floor: Expression,
        primitives: Box<[(Figure, Box<[Expression]>)]>,
    },
}

#[derive(Clone, Debug)]
pub enum Measure {
    Metres(Expression),
    Percent(Expression),
    Floating(Expression),
    /// The preferred size of this symbol.
    Preferred(usize),
}
