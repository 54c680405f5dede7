//! A count, a mean and a spread, gathered a value at a time.

use std::iter::Sum;

use serde::ser::{Serialize, SerializeMap, Serializer};

/// Welford's running sums, which lose no digits when the mean dwarfs the spread.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moments {
    pub n: u64,
    mean: f64,
    squares: f64,
}

impl Moments {
    /// Of the values that are known.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut moments = Self::default();
        values.into_iter().filter(|value| value.is_finite()).for_each(|value| moments.add(value));
        moments
    }

    /// Of answers to a question, whose mean is then the percentage of yes.
    pub fn percent(answers: impl IntoIterator<Item = bool>) -> Self {
        Self::of(answers.into_iter().map(|is_yes| if is_yes { 100.0 } else { 0.0 }))
    }

    pub fn add(&mut self, value: f64) {
        self.n += 1;
        let step = value - self.mean;
        self.mean += step / self.n as f64;
        self.squares += step * (value - self.mean);
    }

    /// As if every value had been multiplied.
    pub fn scaled(self, factor: f64) -> Self {
        Self { mean: self.mean * factor, squares: self.squares * factor * factor, ..self }
    }

    /// With a standard deviation of at least this.
    pub fn spread_to(self, least_sd: f64) -> Self {
        let least = least_sd * least_sd * self.n.saturating_sub(1) as f64;
        Self { squares: self.squares.max(least), ..self }
    }

    pub fn mean(&self) -> f64 {
        if self.n > 0 { self.mean } else { f64::NAN }
    }

    /// The sample variance.
    pub fn variance(&self) -> f64 {
        if self.n > 1 { self.squares / (self.n - 1) as f64 } else { f64::NAN }
    }

    pub fn sd(&self) -> f64 {
        self.variance().sqrt()
    }
}

impl Sum for Moments {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.filter(|part| part.n > 0).fold(Self::default(), |all, part| {
            let (n, step) = (all.n + part.n, part.mean - all.mean);
            let share = part.n as f64 / n as f64;
            let squares = all.squares + part.squares + step * step * all.n as f64 * share;
            Self { n, mean: all.mean + step * share, squares }
        })
    }
}

impl Serialize for Moments {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(3))?;
        map.serialize_entry("n", &self.n)?;
        map.serialize_entry("mean", &self.mean())?;
        map.serialize_entry("sd", &self.sd())?;
        map.end()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_add_up_to_the_whole_even_far_from_zero() {
        let values = [4.0, 7.0, 13.0, 16.0].map(|value| 1e9 + value);
        for cut in 0..=values.len() {
            let parts = [&values[..cut], &values[cut..]].map(|part| Moments::of(part.to_vec()));
            let whole: Moments = parts.into_iter().sum();
            assert_eq!((whole.n, whole.mean(), whole.variance()), (4, 1e9 + 10.0, 30.0));
        }
    }
}
