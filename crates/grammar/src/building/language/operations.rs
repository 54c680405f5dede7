//! Reads what stands after a rule's arrow.

use textfile::Problem;

use super::reader::Reader;
use super::tokens::{Meaning, Token};
use super::{Division, Expression, Kind, Measure, Modifier, Step, Successor};
use crate::building::geometry::component::Selector;
use crate::building::geometry::polygon::Figure;
use crate::building::geometry::roof;
use crate::building::geometry::scope::{Assignment, Change, Target};
use crate::source::{check_probabilities, find, look_up};

const AXES: [(&str, usize); 3] = [("x", 0), ("y", 1), ("z", 2)];

/// Reads an operation from just after its opening bracket.
type Operation = fn(&mut Reader<'_>) -> Result<Step, Problem>;

const OPERATIONS: [(&str, Operation); 16] = [
    ("Scope", |r| r.list(Reader::change).and_then(|all| r.modifier(Modifier::Scope(all.into())))),
    ("Extrude", |r| r.number().and_then(|depth| r.modifier(Modifier::Extrude(depth)))),
    ("Inset", |r| r.width().and_then(|width| r.modifier(Modifier::Inset(width)))),
    ("Outline", |r| {
        r.keyword("figure", &Figure::NAMES).and_then(|f| r.modifier(Modifier::Outline(f)))
    }),
    ("Colour", |r| r.colour()),
    ("Color", |r| r.colour()),
    ("Set", |r| r.set()),
    ("If", |r| Ok(Step::If(r.number()?, r.braces([1, 2])?))),
    ("Split", |r| r.split()),
    ("Repeat", |r| r.repeat()),
    ("Grid", |r| r.grid()),
    ("Floors", |r| r.floors()),
    ("Margin", |r| r.margin()),
    ("Component", |r| r.component()),
    ("Roof", |r| r.roof()),
    ("Mass", |r| r.mass()),
];

/// Stands for `auto` until the successor whose preferred size it means has been read.
const AUTO: Measure = Measure::Preferred(usize::MAX);

impl Reader<'_> {
    /// One successor, or several with a probability each.
    pub fn alternatives(&mut self) -> Result<Successor, Problem> {
        let first = self.peek();
        if let Meaning::Number(number) = first.meaning {
            let odds = if self.peek_past(1).is("%") { number / 100.0 } else { number };
            let fix = format!("write a probability as `({odds})`");
            return Err(self.fault(first.place, "a successor cannot begin with a number", &fix));
        } else if !first.is("(") {
            let only = self.successor()?;
            if self.peek().is("|") {
                let fix = "give each one a probability, as in (0.7) A | (0.3) B";
                return Err(self.fault(
                    self.peek().place,
                    "there is no telling which successor to take",
                    fix,
                ));
            }
            return Ok(only);
        }
        let mut choices = Vec::new();
        while choices.is_empty() || self.eat("|") {
            self.expect("(")?;
            let place = self.peek().place;
            let weight = self.literal()?;
            if weight < 0.0 {
                return Err(self.fault(place, "this probability is negative", "use 0 to 1"));
            }
            self.expect(")")?;
            choices.push((weight, self.successor()?));
        }
        check_probabilities(choices.iter().map(|choice| choice.0).sum(), "these successors")
            .map_err(|problem| self.place(problem, first.place))?;
        Ok([Step::Choose(choices.into())].into())
    }

    fn successor(&mut self) -> Result<Successor, Problem> {
        let mut steps = Vec::new();
        loop {
            if self.eat("[") {
                steps.push(Step::Choose([(1.0, self.nested(Self::alternatives)?)].into()));
                self.expect("]")?;
            } else if self.peek().meaning == Meaning::Word {
                steps.push(self.nested(Self::step)?);
            } else {
                return match steps.last() {
                    None => Err(self.expected("a symbol or an operation")),
                    Some(Step::Modify(_)) => {
                        Err(self.expected("a symbol for the changed shape, such as `Fill`"))
                    }
                    Some(_) => Ok(steps.into()),
                };
            }
        }
    }

    fn step(&mut self) -> Result<Step, Problem> {
        let name = self.take();
        if self.eat("(") {
            return look_up("operation", name.text, &OPERATIONS)
                .map_err(|p| self.place(p, name.place))?(self);
        }
        let symbol = self.symbol(name.text);
        self.mentions.push((symbol, name.place));
        Ok(Step::Emit(symbol))
    }

    fn modifier(&mut self, modifier: Modifier) -> Result<Step, Problem> {
        self.expect(")").map(|()| Step::Modify(modifier))
    }

    /// Closes an operation's bracket, and reads between the least and the most successors.
    fn braces(&mut self, [least, most]: [usize; 2]) -> Result<Box<[Successor]>, Problem> {
        self.expect(")")?;
        let place = self.peek().place;
        self.expect("{")?;
        let mut successors = vec![self.successor()?];
        while self.eat("|") {
            successors.push(self.successor()?);
        }
        self.expect("}")?;
        if !(least..=most).contains(&successors.len()) {
            let wanted =
                if least == most { least.to_string() } else { format!("{least} to {most}") };
            let cause =
                format!("the number of successors between these braces is {}", successors.len());
            return Err(self.fault(
                place,
                &cause,
                &format!("give {wanted}, with `|` between them"),
            ));
        }
        Ok(successors.into())
    }

    pub fn list<T>(
        &mut self,
        item: fn(&mut Self) -> Result<T, Problem>,
    ) -> Result<Vec<T>, Problem> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Between the least and the most numbers, which are called `names`.
    pub fn numbers(&mut self, least: usize, names: &[&str]) -> Result<Vec<Expression>, Problem> {
        let place = self.peek().place;
        let numbers = self.list(Self::number)?;
        if !(least..=names.len()).contains(&numbers.len()) {
            let cause = format!("the number of values here is {}", numbers.len());
            return Err(self.fault(place, &cause, &format!("give {}", names.join(", "))));
        }
        Ok(numbers)
    }

    fn change(&mut self) -> Result<(Change, Expression), Problem> {
        const TARGETS: [(&str, Target); 4] = [
            ("", Target::Position),
            ("turn", Target::Turn),
            ("size", Target::Size),
            ("span", Target::Span),
        ];
        const SIGNS: [(&str, Assignment); 4] = [
            ("=", Assignment::Set),
            ("+=", Assignment::Add),
            ("-=", Assignment::Subtract),
            ("*=", Assignment::Multiply),
        ];
        let word = self.word("a part of the scope, such as `size.x`")?;
        let name = word.text.to_lowercase();
        let own = name.strip_prefix("world.").unwrap_or(&name);
        let (target, axis) = own.split_once('.').unwrap_or(("", own));
        let (Some(target), Some(axis)) = (find(target, &TARGETS), find(axis, &AXES)) else {
            let fix = "use x, turn.x, size.x or span.x, the same for y or z, or any of them after `world.`";
            return Err(self.fault(word.place, &format!("a scope has no `{}`", word.text), fix));
        };
        let signs = &SIGNS[..if target == Target::Turn { 3 } else { 4 }];
        let Some(&(_, assignment)) = signs.iter().find(|(sign, _)| self.peek().is(sign)) else {
            return Err(self.expected("`=` or `+=`"));
        };
        self.take();
        Ok((Change { target, axis, in_world: own != name, assignment }, self.number()?))
    }

    fn colour(&mut self) -> Result<Step, Problem> {
        self.expression_of(Kind::Colour).and_then(|colour| self.modifier(Modifier::Colour(colour)))
    }

    fn set(&mut self) -> Result<Step, Problem> {
        let variable = self.word("a variable").and_then(|name| self.variable(name))?;
        self.expect("=")?;
        let value = self.expression_of(self.program.variables[variable].kind)?;
        self.modifier(Modifier::Set(variable, value))
    }

    fn width(&mut self) -> Result<Measure, Problem> {
        let number = self.number()?;
        Ok(if self.eat("%") { Measure::Percent(number) } else { Measure::Metres(number) })
    }

    fn tile(&mut self) -> Result<Measure, Problem> {
        if self.eat("auto") { Ok(AUTO) } else { self.width() }
    }

    /// Points `auto` at the symbol that ends `successor`, which needs a size along `axis`.
    fn resolve(
        &self,
        size: &mut Measure,
        successor: &[Step],
        axis: usize,
        at: Token<'_>,
    ) -> Result<(), Problem> {
        let Measure::Preferred(symbol) = size else { return Ok(()) };
        match successor.last() {
            Some(&Step::Emit(last)) if self.program.symbols[last].preferred_size.len() > axis => {
                *symbol = last;
                Ok(())
            }
            _ => Err(self.fault(
                at.place,
                &format!("the successor has no preferred size along {}", AXES[axis].0),
                "give a size here, or declare one, as in `prefer Window = 2, 3`",
            )),
        }
    }

    fn split(&mut self) -> Result<Step, Problem> {
        let (first, is_reversed) = (self.peek(), self.eat("-"));
        let axis = self.keyword("axis", &AXES)?;
        self.expect(",")?;
        let mut sizes =
            self.list(|r| if r.eat("~") { r.number().map(Measure::Floating) } else { r.tile() })?;
        let successors = self.braces([sizes.len(); 2])?;
        for (size, successor) in sizes.iter_mut().zip(&successors) {
            self.resolve(size, successor, axis, first)?;
        }
        Ok(Step::Divide(Division::Split { axis, is_reversed, sizes: sizes.into() }, successors))
    }

    fn repeat(&mut self) -> Result<Step, Problem> {
        let (first, axis) = (self.peek(), self.keyword("axis", &AXES)?);
        let mut size = if self.eat(",") { self.tile()? } else { AUTO };
        let successors = self.braces([1, 16])?;
        self.resolve(&mut size, &successors[0], axis, first)?;
        Ok(Step::Divide(Division::Repeat { axis, size }, successors))
    }

    fn grid(&mut self) -> Result<Step, Problem> {
        let (first, mut sizes) = (self.peek(), [AUTO, AUTO]);
        if !first.is(")") {
            sizes[0] = self.tile()?;
            self.expect(",")?;
            sizes[1] = self.tile()?;
        }
        let successors = self.braces([1, 16])?;
        for (axis, size) in sizes.iter_mut().enumerate() {
            self.resolve(size, &successors[0], axis, first)?;
        }
        Ok(Step::Divide(Division::Grid(sizes), successors))
    }

    fn floors(&mut self) -> Result<Step, Problem> {
        let ground = self.number()?;
        self.expect(",")?;
        Ok(Step::Divide(Division::Floors { ground, upper: self.number()? }, self.braces([2, 3])?))
    }

    fn margin(&mut self) -> Result<Step, Problem> {
        let width = self.width()?;
        let faces_out = self.eat(",") && self.keyword("option", &[("out", true)])?;
        Ok(Step::Divide(Division::Margin { width, faces_out }, self.braces([2, 2])?))
    }

    fn component(&mut self) -> Result<Step, Problem> {
        let selectors = self.list(|reader| reader.keyword("face", &Selector::NAMES))?;
        let successors = self.braces([selectors.len(); 2])?;
        Ok(Step::Divide(Division::Component(selectors.into()), successors))
    }

    fn roof(&mut self) -> Result<Step, Problem> {
        let kind = self.keyword("kind of roof", &roof::Kind::NAMES)?;
        self.expect(",")?;
        let names = ["height", "then optionally overhang", "reach"];
        let can_level_off = matches!(kind, roof::Kind::Hip | roof::Kind::Flared);
        let numbers = self.numbers(1, &names[..2 + usize::from(can_level_off)])?;
        Ok(Step::Divide(Division::Roof(kind, numbers.into()), self.braces([1, 4])?))
    }

    fn mass(&mut self) -> Result<Step, Problem> {
        let floor = self.number()?;
        self.expect(",")?;
        let primitives = self.list(|reader| {
            let figure = reader.keyword("figure", &Figure::NAMES)?;
            reader.expect("(")?;
            let numbers = reader.numbers(5, &["x", "z", "width", "depth", "height"])?;
            reader.expect(")").map(|()| (figure, numbers.into()))
        })?;
        Ok(Step::Divide(
            Division::Mass { floor, primitives: primitives.into() },
            self.braces([1, 1])?,
        ))
    }
}
