//! Decimal commas, which TOML and JSON take for the end of a value.

use crate::Problem;

/// The problem with the first number in `part` that has a comma between its digits, where that
/// cannot be two items: it follows `=` or `:`, or it stands in a list whose other commas have
/// spaces after them.
pub fn decimal_comma(part: &str) -> Option<Problem> {
    let code = outside_text(part);
    let is_digit = |c: char| c.is_ascii_digit();
    code.match_indices(',').find_map(|(at, _)| {
        let (before, after) = (code[..at].trim_end_matches(is_digit), &code[at + 1..]);
        let rest = after.trim_start_matches(is_digit);
        let (whole, fraction) = (&code[before.len()..at], &after[..after.len() - rest.len()]);
        let lead = before.trim_end_matches(['-', '+']).trim_end();
        let is_in_a_spaced_list = || {
            let list = lead.rsplit('[').next().into_iter().chain(rest.split(']').next());
            lead.ends_with([',', '[']) && list.into_iter().any(|items| items.contains(", "))
                || lead.ends_with(',') && before.ends_with(' ')
        };
        let is_one_number = !whole.is_empty()
            && !fraction.is_empty()
            && !rest.starts_with('.')
            && (lead.ends_with(['=', ':']) || is_in_a_spaced_list());
        is_one_number.then(|| {
            let thousands = match fraction.len() {
                3 if whole != "0" => format!(", or `{whole}{fraction}` for thousands"),
                _ => String::new(),
            };
            Problem::new(format!("`{whole},{fraction}` has a decimal comma"))
                .fix(format!("write `{whole}.{fraction}`{thousands}"))
        })
    })
}

/// Without strings and comments, and no longer than a person types.
fn outside_text(part: &str) -> String {
    const MOST_CHARACTERS: usize = 4000;
    let mut closer = None;
    let is_code = |&c: &char| {
        let was_code = closer.is_none();
        closer = match (closer, c) {
            (None, '"' | '\'') => Some(c),
            (None, '#') => Some('\n'),
            (open, _) => open.filter(|&closer| closer != c),
        };
        was_code && closer.is_none()
    };
    part.chars().take(MOST_CHARACTERS).filter(is_code).collect()
}
