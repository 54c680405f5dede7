//! The days on which the daily puzzle was solved, as unbroken stretches.

/// The first day and the last.
pub(crate) type Stretch = (u32, u32);

/// The same days, in order, with stretches that touch or overlap made one.
pub(crate) fn joined(mut stretches: Vec<Stretch>) -> Vec<Stretch> {
    stretches.sort_unstable();
    stretches.dedup_by(|next, kept| {
        let touches = next.0 <= kept.1.saturating_add(1);
        kept.1 = if touches { kept.1.max(next.1) } else { kept.1 };
        touches
    });
    stretches
}

pub(crate) fn days((first, last): Stretch) -> u32 {
    last.saturating_sub(first).saturating_add(1)
}
