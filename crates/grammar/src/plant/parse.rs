//! Reads a plant's text: a key or a rule on each line.

use textfile::Problem;

use super::Plant;
use super::habits::{cut_word, misplaced_odds, prose, split_comment, split_rule};
use super::keys::Keys;
use super::rewriting::{key_name, split_switch};
use super::word::{Production, System};
use crate::source::{
    USUAL_SEED, check_format, check_length, check_probabilities, plain_sign, read_seed, unknown,
};

/// Also gives warnings of what may not mean what its author thinks.
pub fn parse(text: &str) -> Result<Plant, Problem> {
    check_length(text)?;
    let mut reader = Reader {
        text,
        system: System::default(),
        keys: Keys::default(),
        seed: USUAL_SEED,
        given: Vec::new(),
        places: Vec::new(),
        words: Vec::new(),
    };
    text.lines().try_for_each(|line| reader.line(line))?;
    if reader.system.axiom.is_empty() {
        return Err(Problem::new("there is no axiom")
            .at(text, 0)
            .fix("add a line such as `axiom: X`"));
    }
    reader.check_sums()?;
    let warnings = reader.warnings();
    Ok(Plant { system: reader.system, keys: reader.keys, seed: reader.seed, warnings })
}

struct Reader<'a> {
    text: &'a str,
    system: System,
    keys: Keys,
    seed: u64,
    given: Vec<String>,
    /// For each rule, the text of its probability, or else of its successor.
    places: Vec<&'a str>,
    /// The text of the axiom and of each successor, with the comment after it.
    words: Vec<(&'a str, &'a str)>,
}

impl<'a> Reader<'a> {
    /// Places a problem at `part`, which is a slice of the text.
    fn at(&self, part: &str, problem: Problem) -> Problem {
        problem.at(self.text, part.as_ptr().addr() - self.text.as_ptr().addr())
    }

    fn fault(&self, part: &str, cause: &str, fix: &str) -> Problem {
        self.at(part, Problem::new(cause).fix(fix))
    }

    fn line(&mut self, line: &'a str) -> Result<(), Problem> {
        let (line, comment) = split_comment(line);
        let words = self.words.len();
        self.statement(line.trim())?;
        if line.ends_with(|c: char| !c.is_whitespace()) {
            self.words[words..].iter_mut().for_each(|word| word.1 = comment);
        }
        Ok(())
    }

    fn statement(&mut self, line: &'a str) -> Result<(), Problem> {
        let (off, rule) = split_switch(line);
        if let Some((symbol, successor)) = split_rule(rule) {
            self.rule(symbol, successor, off.is_empty())
        } else if let Some((key, value)) = line.split_once([':', '=']) {
            self.key(key.trim_end(), value.trim_start())
        } else if line.is_empty() {
            Ok(())
        } else {
            Err(self.fault(
                line,
                "this is neither a key nor a rule",
                "write `angle: 25` or `F -> FF`",
            ))
        }
    }

    fn key(&mut self, key: &str, value: &'a str) -> Result<(), Problem> {
        let name = key_name(key);
        let known = [vec!["axiom", "format", "seed"], Keys::names()].concat();
        // `n = 5` is how books give the iterations, and `n = F[+F]` is a rule.
        let is_ours = key.len() == 1
            && textfile::synonym(key, &known).is_some_and(|ours| {
                if ours == "axiom" { key == "w" } else { value.parse::<f32>().is_ok() }
            });
        if key.len() == 1 && !is_ours {
            let successor = value.trim_start_matches([':', '=']).trim_start();
            let fix = format!("write a rule with an arrow, as `{key} -> {successor}`");
            return Err(self.fault(key, &format!("`{key}` is no key"), &fix));
        } else if ["rule", "rules", "production", "productions"].contains(&name.as_str()) {
            let fix = "put each rule on a line of its own, as `F -> FF`";
            return Err(self.fault(key, &format!("`{key}` is no key"), fix));
        } else if !known.contains(&name.as_str()) {
            return Err(self.at(key, unknown("key", key, &known)));
        }
        if self.given.contains(&name) {
            return Err(self.fault(key, &format!("`{key}` is given twice"), "remove one of them"));
        }
        if value.is_empty() {
            return Err(self.fault(
                key,
                &format!("`{key}` has no value"),
                "give one, or remove the line",
            ));
        }
        // Only in a word can `//` be two rolls.
        let plain = value.split("//").next().unwrap_or(value).trim_end();
        match name.as_str() {
            "axiom" => {
                self.system.axiom = self.word(value)?;
                self.words.push((value, ""));
            }
            "seed" => self.seed = read_seed(plain).map_err(|problem| self.at(value, problem))?,
            "format" => check_format(plain).map_err(|problem| self.at(value, problem))?,
            _ => {
                let plain: String = plain.chars().map(plain_sign).collect();
                self.keys.read(&name, &plain).map_err(|problem| self.at(value, problem))?;
            }
        }
        self.given.push(name);
        Ok(())
    }

    fn rule(&mut self, head: &'a str, body: &'a str, is_on: bool) -> Result<(), Problem> {
        let fix = "put one letter before the arrow";
        if head.contains(['[', ']']) {
            return Err(self.fault(head, "a bracket cannot be rewritten", fix));
        } else if head.chars().count() != 1 {
            let fix = misplaced_odds(head).unwrap_or_else(|| fix.to_owned());
            return Err(self.fault(head, "a rule rewrites one symbol", &fix));
        }
        let symbol = self.word(head)?[0];
        let (mut probability, mut successor) = (1.0, body);
        if let Some(rest) = body.strip_prefix('(') {
            let (number, rest) = rest
                .split_once(')')
                .ok_or_else(|| self.fault(body, "this `(` is never closed", "add `)`"))?;
            probability =
                number.trim().parse().ok().filter(|p| (0.0..=1.0).contains(p)).ok_or_else(
                    || {
                        self.fault(
                            number,
                            &format!("`{number}` is not a probability"),
                            "use a number from 0 to 1, as in 0.5",
                        )
                    },
                )?;
            successor = rest;
        }
        self.words.push((successor, ""));
        let successor = self.word(successor)?;
        self.system.rules.push(Production { symbol, probability, successor, is_on });
        self.places.push(body);
        Ok(())
    }

    /// The symbols of `text`, whose brackets must balance.
    fn word(&self, text: &str) -> Result<Vec<u8>, Problem> {
        let (mut word, mut open) = (Vec::new(), Vec::new());
        for (place, typed) in text.char_indices().filter(|(_, typed)| !typed.is_whitespace()) {
            let (symbol, rest) = (plain_sign(typed), &text[place..]);
            match symbol {
                '[' => open.push(rest),
                ']' if open.pop().is_none() => {
                    return Err(self.fault(
                        rest,
                        "this `]` closes nothing",
                        "remove it, or add `[`",
                    ));
                }
                '(' | ')' => {
                    let fix = "a probability comes straight after the arrow, and symbols take no parameters";
                    return Err(self.not_a_symbol(typed, text, rest, fix));
                }
                _ if symbol == '>' || symbol == ':' || !symbol.is_ascii_graphic() => {
                    let odds = misplaced_odds(rest).filter(|_| symbol == ':');
                    let fix =
                        odds.as_deref().unwrap_or("use the letters A to Z, and one rule a line");
                    return Err(self.not_a_symbol(typed, text, rest, fix));
                }
                _ => {}
            }
            word.push(symbol as u8);
        }
        open.pop()
            .map_or(Ok(word), |rest| Err(self.fault(rest, "this `[` is never closed", "add `]`")))
    }

    /// `typed` begins the `rest` of a `word`, and may be part of what was meant for a comment.
    fn not_a_symbol(&self, typed: char, word: &str, rest: &str, fix: &str) -> Problem {
        let is_in_a_comment = word[..word.len() - rest.len()].contains(" // ");
        let fix = if is_in_a_comment { "begin a comment with `#`" } else { fix };
        self.fault(rest, &format!("`{}` is not a symbol", typed.escape_debug()), fix)
    }

    fn warnings(&self) -> Vec<Problem> {
        const MOST: usize = 20;
        let mut has_effect = [false; 128];
        let rewritten = self.system.rules.iter().map(|rule| rule.symbol);
        for symbol in rewritten.chain(*b"Ff").chain(self.keys.leaf_symbol) {
            has_effect[usize::from(symbol)] = true;
        }
        let is_idle = |c: char| has_effect.get(c as usize) != Some(&true);
        let doubts = self.words.iter().filter_map(|&(word, comment)| {
            let odds = || {
                let problem = Problem::new("a number here is read as symbols of the plant");
                Some((word, problem.fix(misplaced_odds(word)?)))
            };
            prose(word, is_idle).or_else(|| Some((comment, cut_word(word, comment)?))).or_else(odds)
        });
        doubts.take(MOST).map(|(part, problem)| self.at(part, problem)).collect()
    }

    fn check_sums(&self) -> Result<(), Problem> {
        let mut sums = [0.0; 128];
        self.system
            .rules
            .iter()
            .for_each(|rule| sums[usize::from(rule.symbol)] += rule.probability);
        self.system.rules.iter().zip(&self.places).try_for_each(|(rule, place)| {
            let whose = format!("`{}`", char::from(rule.symbol));
            check_probabilities(sums[usize::from(rule.symbol)], &whose).map_err(|p| {
                match misplaced_odds(place).filter(|_| !place.starts_with('(')) {
                    Some(fix) => self.at(place, p.fix(fix)),
                    None => self.at(place, p),
                }
            })
        })
    }
}
