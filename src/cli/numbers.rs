//! Decimal numbers as the values of flags.

/// Reads one number from `low` to `high`.
pub fn number_in(low: f32, high: f32) -> impl Fn(&str) -> Result<f32, String> + Clone {
    move |text| {
        let number = text.trim().replace(',', ".").parse().ok();
        number
            .filter(|n| (low..=high).contains(n))
            .ok_or(format!("use a number from {low} to {high}"))
    }
}

/// Reads `N` numbers with commas between them, each no further from 0 than `limit`.
pub fn numbers_within<const N: usize>(
    limit: f32,
) -> impl Fn(&str) -> Result<[f32; N], String> + Clone {
    move |text| {
        let numbers: Vec<_> =
            text.split(',').map(number_in(-limit, limit)).collect::<Result<_, _>>()?;
        numbers.try_into().map_err(|_| format!("give {N} numbers with commas between them"))
    }
}
