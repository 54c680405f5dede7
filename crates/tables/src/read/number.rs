//! Numbers as the game writes them, quickly, and as spreadsheets write them, carefully.

/// Fifteen digits and these powers are exact in an `f64`, so their quotient is rounded correctly.
const MAX_FAST_DIGITS: usize = 15;
const POWERS_OF_TEN: [f64; MAX_FAST_DIGITS + 1] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// A finite number. A lone comma is a decimal mark unless it could be grouping thousands in a file
/// that has decimal points.
#[inline]
pub fn parse(cell: &str, has_points: bool) -> Option<f64> {
    plain(cell.as_bytes()).or_else(|| respelt(cell, has_points))
}

/// `15.002` as 15,002: what it means in a file with decimal commas.
pub fn grouped_by_a_point(cell: &str) -> Option<f64> {
    let (lead, group) = cell.split_once('.').filter(|(_, group)| group.len() == 3)?;
    let could_lead = (1..=999).contains(&lead.parse::<i32>().ok()?.unsigned_abs());
    format!("{lead}{group}").parse::<i32>().ok().filter(|_| could_lead).map(f64::from)
}

#[inline]
fn plain(cell: &[u8]) -> Option<f64> {
    let (sign, digits) = if let [b'-', rest @ ..] = cell { (-1.0, rest) } else { (1.0, cell) };
    if digits.is_empty() || digits.len() > MAX_FAST_DIGITS {
        return None;
    }
    let (mut whole, mut bytes) = (0_i64, digits.iter());
    let mut add = |byte: &u8| {
        byte.is_ascii_digit().then(|| whole = whole * 10 + i64::from(byte - b'0')).is_some()
    };
    let mark = bytes.find(|byte| !add(byte));
    let decimals = bytes.len();
    let is_plain = mark.is_none_or(|&mark| mark == b'.' && decimals > 0) && bytes.all(add);
    is_plain.then(|| sign * whole as f64 / POWERS_OF_TEN[decimals])
}

#[cold]
fn respelt(cell: &str, has_points: bool) -> Option<f64> {
    let cell = cell.replace('−', "-").replace(['\u{a0}', '\u{202f}', '\'', '’'], " ");
    let mark = cell.rfind([',', '.']).filter(|&at| cell.matches(&cell[at..=at]).count() == 1);
    let (whole, fraction) = mark.map_or((&*cell, ""), |at| (&cell[..at], &cell[at + 1..]));
    let mut groups = whole.split([',', '.', ' ']);
    let lead = groups.next()?.trim_start_matches(['-', '+']);
    let could_group = (1..=3).contains(&lead.len()) && !lead.starts_with('0');
    let is_grouped = groups.clone().next().is_some();
    if is_grouped && !(could_group && groups.all(|group| group.len() == 3)) {
        return None;
    }
    let is_comma = mark.is_some_and(|at| cell[at..].starts_with(','));
    if has_points && is_comma && !is_grouped && could_group && fraction.len() == 3 {
        return None;
    }
    let whole = whole.replace([',', '.', ' '], "");
    let text = if mark.is_some() { format!("{whole}.{fraction}") } else { whole };
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn spreadsheet_spellings_read_and_doubtful_ones_do_not() {
        let spellings = ["1234,5", "1.234,5", "1,234.5", "1 234,5", "1,2345E+03", "+1234.5"];
        assert_eq!(spellings.map(|cell| parse(cell, false)), [Some(1234.5); 6]);
        assert_eq!([parse("9,810", false), parse("9,810", true)], [Some(9.81), None]);
        assert_eq!(["1.2.3", "12 5", "inf", "-", ".", "1e999"].map(|c| parse(c, false)), [None; 6]);
    }

    proptest! {
        #[test]
        fn the_quick_way_agrees_with_the_standard_library(cell in "-?[0-9]{0,12}[.]?[0-9]{0,8}") {
            prop_assert_eq!(parse(&cell, true), cell.parse().ok());
        }
    }
}
