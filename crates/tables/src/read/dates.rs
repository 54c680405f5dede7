//! Dates as the game, databases and spreadsheets write them.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use textfile::Problem;

/// The day on which 1970 begins, as spreadsheets count days.
const SERIAL_OF_1970: f64 = 25_569.0;
const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec";

/// Which comes first in a date that ends with its year.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    Day,
    Month,
    #[default]
    Unsettled,
}

/// The one order in which a file's dates all read, and a warning of those that stay unknown.
pub fn settle(dates: &[String]) -> (Order, Option<Problem>) {
    let reads = |date: &String, order| parse(date, order).is_some();
    let needs = |own, other| dates.iter().any(|date| reads(date, own) && !reads(date, other));
    let order = match (needs(Order::Day, Order::Month), needs(Order::Month, Order::Day)) {
        (true, false) => Order::Day,
        (false, true) => Order::Month,
        _ => Order::Unsettled,
    };
    let mut unknown = dates.iter().filter(|date| !reads(date, order));
    let warning = unknown.next().map(|first| {
        let why = match reads(first, Order::Day) {
            true => "may have the day or the month first",
            false => "is not a date",
        };
        let (shown, count) = (String::from_iter(first.chars().take(40)), 1 + unknown.count());
        Problem::new(format!(
            "`started_at` is `{}`, which {why}, so {count} of the sessions have no place in time, \
             and learning is not followed across them",
            shown.escape_debug()
        ))
        .fix("write dates as 2026-03-09 14:05")
    });
    (order, warning)
}

/// A date with an optional time of day, which is in UTC unless it has an offset.
pub fn parse(text: &str, order: Order) -> Option<SystemTime> {
    if order == Order::Unsettled {
        return match [Order::Day, Order::Month].map(|order| parse(text, order)) {
            [Some(one), Some(other)] => (one == other).then_some(one),
            [one, other] => one.or(other),
        };
    }
    if let Some(days) = super::number::parse(text, false).filter(|_| !text.contains(' ')) {
        let seconds = libm::round((days - SERIAL_OF_1970) * 86_400.0);
        return (0.0..1e10)
            .contains(&seconds)
            .then(|| UNIX_EPOCH + Duration::from_secs_f64(seconds));
    }
    let text = text.to_ascii_lowercase();
    let (date, time) = match text.find(':') {
        Some(colon) => {
            text.split_at(text[..colon].trim_end_matches(|c: char| c.is_ascii_digit()).len())
        }
        None => (&*text, "0:0"),
    };
    let [year, month, day] = calendar(date.strip_suffix('t').unwrap_or(date), order)?;
    let (clock, offset) = time.split_at(time.find(['+', '-']).unwrap_or(time.len()));
    let [hour, minute, second] = time_of_day(clock)?;
    let written = format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}Z");
    let local = humantime::parse_rfc3339(&written).ok()?;
    let Some(digits) = offset.get(1..).map(|digits| digits.trim().replace(':', "")) else {
        return Some(local);
    };
    let number: u64 = digits.parse::<u16>().ok()?.into();
    let minutes = if digits.len() > 2 { number / 100 * 60 + number % 100 } else { number * 60 };
    let ahead = Duration::from_secs(60 * minutes);
    let utc =
        if offset.starts_with('+') { local.checked_sub(ahead) } else { local.checked_add(ahead) };
    utc.filter(|utc| {
        utc.duration_since(UNIX_EPOCH).is_ok_and(|since| since.as_secs() < 100_000_000_000)
    })
}

/// The year, the month and the day.
fn calendar(date: &str, order: Order) -> Option<[u32; 3]> {
    let parts = date.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
    let [first, second, third] = Vec::from_iter(parts).try_into().ok()?;
    let by_name =
        |part: &str| (1..).zip(MONTHS.split(' ')).find(|(_, name)| part.starts_with(name));
    // Nobody writes the month first with points.
    let is_day_first = order == Order::Day || date.contains('.') || by_name(second).is_some();
    let [year, month, day] = match first.len() {
        4 if by_name(first).is_none() => [first, second, third],
        _ if is_day_first && by_name(first).is_none() => [third, second, first],
        _ => [third, first, second],
    };
    let century = if year.len() == 2 { 2000 } else { 0 };
    let month = by_name(month).map(|(number, _)| number).or_else(|| month.parse().ok())?;
    Some([century + u32::from(year.parse::<u16>().ok()?), month, day.parse().ok()?])
}

fn time_of_day(clock: &str) -> Option<[u32; 3]> {
    let (digits, word) = clock.split_at(clock.find(char::is_alphabetic).unwrap_or(clock.len()));
    let mut parts =
        digits.split(['.', ',']).next()?.split(':').map(|part| part.trim().parse().ok());
    let (hour, minute): (u32, _) = (parts.next()??, parts.next()??);
    let hour = match word.trim() {
        "am" => hour % 12,
        "pm" => hour % 12 + 12,
        "" | "z" | "utc" | "gmt" => hour,
        _ => return None,
    };
    Some([hour, minute, parts.next().unwrap_or(Some(0))?])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_moment_reads_alike_however_it_is_written() {
        let moment = humantime::parse_rfc3339("2026-03-19T14:05:00Z").ok();
        for text in [
            "2026-03-19T14:05:00.000Z",
            "2026-03-19 15:05:00+01",
            "2026-03-19T08:35:00-05:30",
            "2026/03/19 14:05",
            "19/03/2026 14:05",
            "19.3.26 14:05:00",
            "3/19/2026 2:05 PM",
            "19-Mar-2026 14:05 UTC",
            "March 19, 2026 14:05",
            "46100,5868055556",
        ] {
            assert_eq!(parse(text, Order::Unsettled), moment, "{text}");
        }
        let doubtful = ["03/04/2026", "2026-02-30", "2026-03-19 14:05 CET", "soon", "7"];
        assert_eq!(doubtful.map(|text| parse(text, Order::Unsettled)), [None; 5]);
    }

    #[test]
    fn one_date_settles_the_order_of_the_others() {
        let order = |other: &str| settle(&["03/04/2026".into(), other.into()]);
        assert_eq!(
            [order("13/04/2026"), order("04/13/2026")],
            [(Order::Day, None), (Order::Month, None)]
        );
        assert!(order("04/04/2026").1.unwrap().to_string().contains("so 1 of the sessions"));
    }
}
