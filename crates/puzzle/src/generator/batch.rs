//! Many puzzles of one request, no two alike even when mirrored or turned.

use std::collections::BTreeMap;

use textfile::Problem;

use super::plan::first_mix;
use super::{GenerateError, Request, Tuning, generate};
use crate::Level;
use crate::symmetry::Shape;

/// [`generate_many`] gives up after this many repeats in a row.
const MAX_REPEATS: usize = 30;
/// [`generate_exactly`] has a forecast to stop it early, and so can try for longer.
const MAX_FORESEEN_REPEATS: usize = 200;
/// A mix tells its supply once this many of its boards have come up again.
const TELLING_REPEATS: usize = 8;
/// Chao's estimate overlooks rare boards, so a request may be for this many times as much.
const MARGIN: usize = 2;

/// Generates puzzles without end, no two alike even when mirrored or turned.
///
/// The first is that of the request, and [`generate`] makes any of them again from its own seed.
pub fn generate_many(
    request: Request,
    tuning: &Tuning,
) -> impl Iterator<Item = Result<Level, GenerateError>> {
    let (mut requests, mut seen) = (request.series(), Seen::new(request, tuning));
    std::iter::repeat_with(move || seen.next_new(requests.by_ref().take(MAX_REPEATS)))
}

/// The first `count` of [`generate_many`]. It fails as soon as the repeats show that there are far
/// fewer such puzzles.
pub fn generate_exactly(
    request: Request,
    tuning: &Tuning,
    count: usize,
) -> impl Iterator<Item = Result<Level, Problem>> {
    let (mut requests, mut seen) = (request.series(), Seen::new(request, tuning));
    (0..count).map(move |_| {
        if let Some(most) = seen.supply().map(|it| MARGIN * it).filter(|&most| count > most) {
            let cause = format!(
                "there are too few such puzzles: the repeats among the first {} show that at most \
                 about {most} can be found",
                seen.shapes.len()
            );
            return Err(Problem::new(cause).fix("ask for fewer, or use more neurons"));
        }
        let level = seen.next_new(requests.by_ref().take(MAX_FORESEEN_REPEATS));
        level.map_err(|error| Problem::new(error.to_string()))
    })
}

struct Seen<'a> {
    tuning: &'a Tuning,
    /// The mix that first gave each, and how often it has come up.
    shapes: BTreeMap<Shape, (usize, usize)>,
    /// For each mix, how many shapes have come up once, twice, and more often.
    tallies: Vec<[usize; 3]>,
}

impl<'a> Seen<'a> {
    fn new(request: Request, tuning: &'a Tuning) -> Self {
        let tallies = vec![[0; 3]; tuning.recipe(request.difficulty).mixes.len()];
        Self { tuning, shapes: BTreeMap::new(), tallies }
    }

    fn next_new(&mut self, tries: impl Iterator<Item = Request>) -> Result<Level, GenerateError> {
        for request in tries {
            let level = generate(request, self.tuning)?;
            let mix = first_mix(request, self.tallies.len());
            let (mix, times) = self.shapes.entry(Shape::of(&level.board)).or_insert((mix, 0));
            if let Some(tally) = self.tallies[*mix].get_mut(*times) {
                *tally += 1;
                times.checked_sub(1).inspect(|&fewer| self.tallies[*mix][fewer] -= 1);
            }
            *times += 1;
            if *times == 1 {
                return Ok(level);
            }
        }
        Err(GenerateError::Exhausted(self.shapes.len()))
    }

    /// Chao's estimate of how many there are, mix by mix, since one may be far richer than another.
    fn supply(&self) -> Option<usize> {
        let of_mix = |&[once, twice, more]: &[usize; 3]| {
            let unseen = once * once.saturating_sub(1) / (2 * (twice + 1));
            (twice + more >= TELLING_REPEATS).then_some(once + twice + more + unseen)
        };
        self.tallies.iter().map(of_mix).sum()
    }
}
