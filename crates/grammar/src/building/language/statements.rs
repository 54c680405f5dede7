//! Reads a whole grammar: keys, declarations and rules.

use glam::Vec3;
use textfile::Problem;

use super::expression::is_reserved;
use super::reader::Reader;
use super::tokens::{self, Statement, Token, is_borrowed, is_declaration, is_key, shown};
use super::{Declaration, Kind, PARTS, Place, Production, Program, placed};
use crate::Lot;
use crate::building::geometry::terminal::Terminal;
use crate::source::{USUAL_SEED, check_format, check_length, read_seed};

const USUAL_SIZE_M: Vec3 = Vec3::new(20.0, 12.0, 15.0);
const USUAL_LIMIT: u32 = 64;
const HIGHEST_LIMIT: u32 = 1000;
const HIGHEST_PRIORITY: u32 = 9;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Key {
    Format,
    Use,
    Size,
    Seed,
    Choose,
    Limit,
    Priority,
}

const KEYS: [(&str, Key); 7] = [
    ("format", Key::Format),
    ("use", Key::Use),
    ("size", Key::Size),
    ("seed", Key::Seed),
    ("choose", Key::Choose),
    ("limit", Key::Limit),
    ("priority", Key::Priority),
];

pub fn parse(text: &str) -> Result<Program, Problem> {
    check_length(text)?;
    let read =
        |source, first| tokens::statements(source, first).map_err(|(p, at)| placed(p, text, at));
    let own = read(text, 0)?;
    let uses_parts = own.iter().any(|statement| statement[0].is("use") && is_key(statement));
    let parts = if uses_parts { read(PARTS, text.len() + 1)? } else { Vec::new() };

    let mut reader = Reader::new(Program {
        text: text.into(),
        symbols: Vec::new(),
        rules: Vec::new(),
        variables: Vec::new(),
        start: 0,
        chooses_at_random: false,
        limit: USUAL_LIMIT,
        usual_size_m: USUAL_SIZE_M,
        usual_seed: USUAL_SEED,
    });
    for (name, terminal) in Terminal::NAMES {
        let symbol = reader.symbol(name);
        reader.program.symbols[symbol].terminal = Some(terminal);
    }
    // Declarations first, so that a rule may stand above what it uses.
    let declarations = || own.iter().filter(|statement| is_declaration(statement));
    let borrowed = parts.iter().filter(|statement| is_borrowed(statement, &own));
    let of_parts = parts.iter().filter(|statement| is_declaration(statement));
    for statement in borrowed.chain(declarations()).chain(of_parts) {
        reader.begin(statement)?;
        reader.declaration()?;
    }
    // The symbols that each rule names.
    let mut mentions = Vec::new();
    reader.rules(&own, &mut mentions)?;
    let Some(first) = reader.program.rules.first() else {
        return Err(reader.fault(0, "there is no rule", "add one, such as `Lot -> Fill`"));
    };
    reader.program.start = first.symbol;
    reader.rules(&parts, &mut mentions)?;
    reader.check_symbols(&mentions)?;

    let mut program = reader.program;
    let mut waiting = vec![program.start];
    while let Some(symbol) = waiting.pop() {
        let symbol = &mut program.symbols[symbol];
        if !std::mem::replace(&mut symbol.is_reachable, true) {
            waiting.extend(symbol.rules.iter().flat_map(|&rule| &mentions[rule]).map(|m| m.0));
        }
    }
    Ok(program)
}

impl<'a> Reader<'a> {
    fn is_in_parts(&self, place: Place) -> bool {
        place > self.program.text.len()
    }

    fn declaration(&mut self) -> Result<(), Problem> {
        let (keyword, name) = (self.take(), self.word("a name")?);
        self.expect("=")?;
        if keyword.is("prefer") {
            let size = self.numbers(1, &["x", "then optionally y", "z"])?;
            let symbol = self.symbol(name.text);
            if self.program.symbols[symbol].preferred_size.is_empty() {
                self.program.symbols[symbol].preferred_size = size;
                self.mentions.push((symbol, name.place));
            } else if !self.is_in_parts(name.place) {
                return Err(self.twice(name));
            }
            return self.finish();
        }
        if self.variables.contains_key(&name.text.to_lowercase()) {
            return if self.is_in_parts(name.place) { Ok(()) } else { Err(self.twice(name)) };
        }
        if is_reserved(name.text) {
            let cause = format!("`{}` has a meaning already", name.text);
            return Err(self.fault(name.place, &cause, "choose another name"));
        }
        let is_fraction = self.peek().text.contains('.') && self.peek_past(1).is("from");
        let ((value, kind), is_open) = (self.expression()?, keyword.is("var"));
        let (mut range, mut is_whole) = (None, false);
        if is_open && kind == Kind::Number && self.eat("from") {
            is_whole =
                !is_fraction && !(0..5).any(|ahead| self.peek_past(ahead).text.contains('.'));
            let (place, least) = (self.peek().place, self.literal()?);
            self.expect("to")?;
            let most = self.literal()?;
            if most <= least {
                return Err(self.fault(
                    place,
                    "this range is empty",
                    "put the smaller number first",
                ));
            }
            range = Some([least, most]);
        }
        self.variables.insert(name.text.to_lowercase(), self.program.variables.len());
        let (name, place) = (name.text.into(), name.place);
        self.program.variables.push(Declaration {
            name,
            place,
            kind,
            value,
            is_open,
            range,
            is_whole,
        });
        self.finish()
    }

    fn twice(&self, name: Token<'_>) -> Problem {
        self.fault(name.place, &format!("`{}` is given twice", name.text), "remove one of them")
    }

    /// Reads the keys and rules of one text. A symbol that has rules already keeps only those.
    fn rules(
        &mut self,
        statements: &'a [Statement<'a>],
        mentions: &mut Vec<Vec<(usize, Place)>>,
    ) -> Result<(), Problem> {
        let (earlier_rules, mut keys) = (self.program.rules.len(), Vec::new());
        self.priority = Some(1);
        for statement in statements.iter().filter(|statement| !is_declaration(statement)) {
            self.begin(statement)?;
            if is_key(statement) {
                let key = self.key()?;
                if key != Key::Priority && keys.contains(&key) {
                    return Err(self.twice(statement[0]));
                }
                keys.push(key);
                continue;
            }
            let before = self.mentions.len();
            let rule = self.rule(statement)?;
            let named = self.mentions.split_off(before);
            let (symbol, priority) =
                (&self.program.symbols[rule.symbol], self.priority.unwrap_or(1));
            match symbol.rules.first() {
                Some(&first) if first < earlier_rules => continue,
                Some(_) if symbol.priority != priority => {
                    let cause = format!(
                        "`{}` has rules of priority {} already",
                        symbol.name, symbol.priority
                    );
                    return Err(self.fault(
                        rule.place,
                        &cause,
                        "keep a symbol's rules under one priority",
                    ));
                }
                _ => {}
            }
            self.program.symbols[rule.symbol].priority = priority;
            self.program.symbols[rule.symbol].rules.push(self.program.rules.len());
            self.program.rules.push(rule);
            mentions.push(named);
        }
        Ok(())
    }

    fn key(&mut self) -> Result<Key, Problem> {
        let key = self.keyword("key", &KEYS)?;
        self.expect(":")?;
        match key {
            Key::Format => {
                let number = self.take();
                check_format(number.text).map_err(|problem| self.place(problem, number.place))?;
            }
            Key::Seed => {
                let number = self.take();
                self.program.usual_seed =
                    read_seed(number.text).map_err(|problem| self.place(problem, number.place))?;
            }
            Key::Use => self.keyword("library", &[("parts", ())])?,
            Key::Size => {
                let place = self.peek().place;
                let size = <[f32; 3]>::try_from(self.list(Self::literal)?).ok().map(Vec3::from);
                let fix = "give a width, a height and a depth in metres, as in `size: 20, 12, 15`";
                self.program.usual_size_m = size
                    .filter(|&size| Lot::cuboid(size).shape().is_ok())
                    .ok_or_else(|| self.fault(place, "this is not the size of a lot", fix))?;
            }
            Key::Choose => {
                self.program.chooses_at_random =
                    self.keyword("choice", &[("first", false), ("random", true)])?;
            }
            Key::Limit => self.program.limit = self.whole_number(HIGHEST_LIMIT)?,
            Key::Priority => self.priority = Some(self.whole_number(HIGHEST_PRIORITY)? as u8),
        }
        self.finish().map(|()| key)
    }

    fn whole_number(&mut self, most: u32) -> Result<u32, Problem> {
        let (place, number) = (self.peek().place, self.literal()?);
        if number.fract() != 0.0 || !(1.0..=most as f32).contains(&number) {
            let fix = format!("use a whole number from 1 to {most}");
            return Err(self.fault(place, &format!("{number} is out of range"), &fix));
        }
        Ok(number as u32)
    }

    fn rule(&mut self, statement: &[Token<'_>]) -> Result<Production, Problem> {
        let is_off = !self.peek_past(1).is("->") && !self.peek_past(1).is("if") && self.eat("off");
        let name = self.word("a symbol, a key or `var`")?;
        let symbol = self.symbol(name.text);
        if self.program.symbols[symbol].terminal.is_some() {
            let cause = format!("`{}` is a terminal, and cannot have a rule", name.text);
            return Err(self.fault(name.place, &cause, "choose another name"));
        }
        let condition = if self.eat("if") { Some(self.number()?) } else { None };
        self.expect("->")?;
        let successor = self.alternatives()?;
        self.finish()?;
        let arrow = statement.iter().position(|token| token.is("->")).unwrap_or(0);
        let head = shown(&statement[usize::from(is_off)..arrow]);
        let shown = crate::Rule { head, successor: shown(&statement[arrow + 1..]), is_on: !is_off };
        Ok(Production { symbol, place: name.place, shown, condition, successor })
    }

    fn check_symbols(&self, mentions: &[Vec<(usize, Place)>]) -> Result<(), Problem> {
        let symbols = &self.program.symbols;
        let is_known =
            |symbol: &&super::Symbol| symbol.terminal.is_some() || !symbol.rules.is_empty();
        let mut all = mentions.iter().flatten().chain(&self.mentions);
        let Some(&(symbol, place)) = all.find(|(symbol, _)| !is_known(&&symbols[*symbol])) else {
            return Ok(());
        };
        let name = &symbols[symbol].name;
        let known = symbols.iter().filter(is_known).map(|known| &*known.name);
        let nearest = textfile::closest(name, known).unwrap_or("Fill");
        let cause = format!("`{name}` has no rule and is not a terminal");
        Err(self.fault(place, &cause, &format!("give it a rule, or did you mean `{nearest}`?")))
    }
}
