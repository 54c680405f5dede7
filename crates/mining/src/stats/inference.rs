//! Intervals and tests. Every value that they are given stands for one player.

use serde::Serialize;
use statrs::distribution::{Binomial, ContinuousCDF, DiscreteCDF, FisherSnedecor, StudentsT};
use statrs::function::beta::inv_beta_reg;

use super::Moments;

/// Each tail of a 95% interval.
const TAIL: f64 = 0.025;
const NORMAL_QUANTILE: f64 = 1.959_963_984_540_054;
/// Keeps players who are all alike from dividing by zero, and rounding from passing for an effect.
const LEAST_VARIANCE: f64 = 1e-18;

/// A mean over players, with its 95% interval.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Estimate {
    pub players: u64,
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    pub fn of(players: Moments) -> Self {
        let n = players.n as f64;
        Self::around(players.n, players.mean(), (players.variance() / n).sqrt(), n - 1.0)
    }

    /// For percentages of wins, where all may be alike by luck. It is Clopper and Pearson's
    /// interval, as if each player had played once.
    pub fn percentage(players: Moments) -> Self {
        let (n, share) = (players.n as f64, (players.mean() / 100.0).clamp(0.0, 1.0));
        let k = n * share;
        let low = if k > 1e-9 { inv_beta_reg(k, n - k + 1.0, TAIL) } else { 0.0 };
        let high = if n - k > 1e-9 { inv_beta_reg(k + 1.0, n - k, 1.0 - TAIL) } else { 1.0 };
        Self { players: players.n, mean: share, low, high }.map(|share| share * 100.0)
    }

    fn around(players: u64, mean: f64, error: f64, freedom: f64) -> Self {
        let reach = error * student(freedom).map_or(f64::NAN, |t| t.inverse_cdf(1.0 - TAIL));
        Self { players, mean, low: mean - reach, high: mean + reach }
    }

    /// On another scale, by a function that never falls.
    pub fn map(self, scale: impl Fn(f64) -> f64) -> Self {
        let [mean, low, high] =
            [self.mean, self.low, self.high].map(|n| if n.is_nan() { n } else { scale(n) });
        Self { mean, low, high, ..self }
    }
}

/// The result of a test, before any correction.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Inference {
    pub method: &'static str,
    pub estimate: Estimate,
    /// Cohen's `d` or `h`, or Pearson's `r`.
    pub effect_name: &'static str,
    pub effect_size: f64,
    pub p: f64,
}

impl Inference {
    /// Whether the mean differs from `null`.
    pub fn differs(players: Moments, null: f64) -> Self {
        let (d, n) = ((players.mean() - null) / variance(&players).sqrt(), players.n as f64);
        let p = 2.0 * upper_tail(d.abs() * n.sqrt(), n - 1.0);
        let estimate = Estimate::of(players);
        Self { method: "t test", estimate, effect_name: "d", effect_size: d, p }
    }

    /// Whether the mean is below `limit`.
    pub fn below(players: Moments, limit: f64) -> Self {
        let either = Self::differs(players, limit);
        let p = if either.effect_size < 0.0 { either.p / 2.0 } else { 1.0 - either.p / 2.0 };
        Self { method: "one-sided t test", p, ..either }
    }

    /// Whether fewer than half succeed, of players who each have 0 or 100.
    pub fn minority(players: Moments) -> Self {
        let (estimate, players) = (Estimate::percentage(players), players.n);
        let successes = (estimate.mean / 100.0 * players as f64).round() as u64;
        let (k, n) = (successes as f64, players as f64);
        Self {
            method: "one-sided binomial test",
            estimate,
            effect_name: "h",
            effect_size: 2.0 * libm::asin((k / n).sqrt()) - std::f64::consts::FRAC_PI_2,
            p: Binomial::new(0.5, players).map_or(f64::NAN, |chance| chance.cdf(successes)),
        }
    }

    /// Whether groups differ. The estimate is the gap from `low` to `high`, two of them.
    ///
    /// Welch's analysis of variance raises false alarms on tiny groups, and Fisher's on unequal
    /// spreads, so this takes the larger of their two p-values.
    pub fn between(groups: &[Moments], [low, high]: [Moments; 2]) -> Self {
        let [(a, a_freedom), (b, b_freedom)] =
            [low, high].map(|group| (variance(&group) / group.n as f64, group.n as f64 - 1.0));
        let freedom = (a + b) * (a + b) / (a * a / a_freedom + b * b / b_freedom);
        let (gap, players) = (high.mean() - low.mean(), groups.iter().map(|group| group.n).sum());
        Self {
            method: "analysis of variance",
            estimate: Estimate::around(players, gap, (a + b).sqrt(), freedom),
            effect_name: "d",
            effect_size: gap / pooled_variance(&[low, high]).sqrt(),
            p: welch(groups).max(fisher(groups)),
        }
    }

    /// Whether two measures go together.
    pub fn correlation(pairs: &[[f64; 2]]) -> Self {
        let [x, y] = [0, 1].map(|axis| Moments::of(pairs.iter().map(|pair| pair[axis])));
        let n = pairs.len() as f64;
        let products: f64 = pairs.iter().map(|[a, b]| (a - x.mean()) * (b - y.mean())).sum();
        let r = (products / (n - 1.0) / (variance(&x) * variance(&y)).sqrt()).clamp(-1.0, 1.0);
        let (z, reach) = (libm::atanh(r), NORMAL_QUANTILE / (n - 3.0).sqrt());
        let estimate = Estimate { players: x.n, mean: z, low: z - reach, high: z + reach };
        let t = r.abs() * ((n - 2.0) / (1.0 - r * r).max(LEAST_VARIANCE)).sqrt();
        Self {
            method: "Pearson's correlation",
            estimate: estimate.map(libm::tanh),
            effect_name: "r",
            effect_size: r,
            p: 2.0 * upper_tail(t, n - 2.0),
        }
    }
}

/// Holm's adjustment: the chance that any true null falls below a level is at most that level.
pub fn holm(p_values: &[f64]) -> Vec<f64> {
    let mut order: Vec<_> = (0..p_values.len()).collect();
    order.sort_by(|&a, &b| p_values[a].total_cmp(&p_values[b]));
    let (mut adjusted, mut highest) = (p_values.to_vec(), 0.0_f64);
    for (rank, place) in order.into_iter().enumerate() {
        highest = highest.max(p_values[place] * (p_values.len() - rank) as f64);
        adjusted[place] = highest.min(1.0);
    }
    adjusted
}

fn variance(players: &Moments) -> f64 {
    players.variance().max(LEAST_VARIANCE)
}

fn pooled_variance(groups: &[Moments]) -> f64 {
    let freedom = |group: &Moments| group.n as f64 - 1.0;
    let squares: f64 = groups.iter().map(|group| variance(group) * freedom(group)).sum();
    squares / groups.iter().map(freedom).sum::<f64>()
}

fn fisher(groups: &[Moments]) -> f64 {
    let (all, k) = (groups.iter().copied().sum::<Moments>(), groups.len() as f64);
    let between: f64 = groups.iter().map(|g| g.n as f64 * square(g.mean() - all.mean())).sum();
    f_tail(between / (k - 1.0) / pooled_variance(groups), k - 1.0, all.n as f64 - k)
}

fn welch(groups: &[Moments]) -> f64 {
    let weight = |group: &Moments| group.n as f64 / variance(group);
    let sum = |term: &dyn Fn(&Moments) -> f64| groups.iter().map(term).sum::<f64>();
    let (total, k) = (sum(&weight), groups.len() as f64);
    let centre = sum(&|group| weight(group) * group.mean()) / total;
    let between = sum(&|group| weight(group) * square(group.mean() - centre)) / (k - 1.0);
    let doubt = sum(&|g| square(1.0 - weight(g) / total) / (g.n as f64 - 1.0)) / (k * k - 1.0);
    f_tail(between / (1.0 + 2.0 * (k - 2.0) * doubt), k - 1.0, 1.0 / (3.0 * doubt))
}

fn square(number: f64) -> f64 {
    number * number
}

fn student(freedom: f64) -> Option<StudentsT> {
    StudentsT::new(0.0, 1.0, freedom).ok().filter(|_| freedom.is_finite())
}

fn upper_tail(t: f64, freedom: f64) -> f64 {
    student(freedom).filter(|_| t.is_finite()).map_or(f64::NAN, |student| student.sf(t))
}

fn f_tail(f: f64, between: f64, within: f64) -> f64 {
    let chance = FisherSnedecor::new(between, within).ok().filter(|_| (f * between).is_finite());
    chance.map_or(f64::NAN, |chance| chance.sf(f))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn holm_multiplies_by_the_tests_left_and_keeps_the_order() {
        assert_eq!(holm(&[0.25, 0.0625, 0.1875, 0.75]), [0.5625, 0.25, 0.5625, 0.75]);
    }

    #[test]
    fn players_who_are_all_alike_give_a_sure_answer_and_no_panic() {
        let alike = |value| Moments::of([value; 6]);
        assert_eq!(Inference::differs(alike(1.0), 1.0).p, 1.0);
        assert!(Inference::differs(alike(2.0), 1.0).p < 1e-9);
        let groups = [alike(1.0), alike(1.0)];
        assert_eq!(Inference::between(&groups, groups).p, 1.0);
    }
}
