//! Numbers and names as a reader expects them.

use crate::cohort::UNKNOWN;

pub const SIDES: [&str; 2] = ["left", "right"];

/// With a true minus sign, and a dash if unknown.
pub fn fixed(number: f64, decimals: usize) -> String {
    if !number.is_finite() {
        return "–".to_owned();
    }
    let digits = format!("{:.decimals$}", number.abs());
    let is_negative = number < 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit));
    if is_negative { format!("−{digits}") } else { digits }
}

/// A number with its unit, to the decimals that suit the unit.
pub fn amount(number: f64, unit: &str) -> String {
    let gap = if matches!(unit, "" | "%" | "°") { "" } else { "\u{a0}" };
    if number.is_finite() { format!("{}{gap}{unit}", bare(number, unit)) } else { bare(number, "") }
}

/// [`amount`] without the unit.
pub fn bare(number: f64, unit: &str) -> String {
    let decimals = match unit {
        "" | "mm" | "m/s²" | "a leg" | "a trial" => 2,
        "°" | "s" | "points" => 1,
        _ => 0,
    };
    fixed(number, decimals)
}

/// With thousands grouped.
pub fn count(number: impl TryInto<u64>) -> String {
    let mut digits = number.try_into().unwrap_or(u64::MAX).to_string();
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

/// As in `1 play` and `2 plays`.
pub fn several(number: impl TryInto<u64>, noun: &str) -> String {
    let number = count(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// A name from the logs, such as `red_cell`, for use in a sentence.
pub fn spaced(name: &str) -> String {
    name.replace('_', " ")
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// Bands go by their first number, as `under 10`, `10-17`, `18+`; words come after them.
pub fn band_order(answer: &str) -> (bool, u32, bool) {
    let mut numbers = answer.split(|c: char| !c.is_ascii_digit());
    let first = numbers.find_map(|digits| digits.parse().ok()).unwrap_or(u32::MAX);
    let is_below = answer.starts_with('<') || answer.starts_with("under");
    (answer == UNKNOWN, first, !is_below)
}

/// As in `1.20 mm left`.
pub fn towards(number: f64, unit: &str, [negative, positive]: [&str; 2]) -> String {
    format!("{} {}", amount(number.abs(), unit), if number < 0.0 { negative } else { positive })
}

/// An offset on the screen, as in `1.00 mm left and 1.50 mm down`.
pub fn shift([x, y]: [f64; 2]) -> String {
    format!("{} and {}", towards(x, "mm", SIDES), towards(y, "mm", ["up", "down"]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_in_print() {
        assert_eq!([0, 999, 1000, 1_234_567].map(count), ["0", "999", "1,000", "1,234,567"]);
        assert_eq!([-0.04, -0.06, f64::NAN].map(|n| amount(n, "°")), ["0.0°", "−0.1°", "–"]);
    }
}
