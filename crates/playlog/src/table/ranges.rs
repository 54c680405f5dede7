//! What each column of numbers can hold.
//!
//! The bounds are far beyond any real value, so that only damage is refused.

use std::ops::RangeInclusive;

use super::{Column, Table, Type};

impl Table {
    /// The possible values of one of its columns, unless that holds text.
    pub fn range(self, column: &Column) -> Option<RangeInclusive<f64>> {
        let around_zero = |most: f64| -most..=most;
        Some(match (column.name, column.unit) {
            _ if matches!(column.kind, Type::Text | Type::DateTime) => return None,
            ("format" | "board", _) => 0.0..=255.0,
            ("mm_per_unit" | "play_mm_per_unit" | "pace", _) => 0.0..=10.0,
            ("difficulty" | "class", _) => 0.0..=10.0,
            ("stars", _) => 0.0..=3.0,
            ("targets" | "target" | "patience", _) => 0.0..=100.0,
            // Android lets a hard press exceed 1.
            ("pressure", _) => 0.0..=10.0,
            ("coverage", _) => 0.0..=1.0,
            ("route_ratio", _) => 0.0..=500.0,
            ("width_m", _) => 0.0..=500.0,
            ("leg_m" | "size", _) => 0.0..=1e5,
            ("radius", _) => 0.0..=1e3,
            ("lives" | "trial", _) => 0.0..=999.0,
            ("wrong_turns" | "stops" | "killed" | "missed" | "line", _) => 0.0..=1e6,
            ("road" | "from" | "to" | "route_m" | "shortest_m", _) => 0.0..=1e7,
            ("resource", _) => around_zero(1e4),
            // The widest sensors reach 32 g.
            (_, "m/s²") => around_zero(350.0),
            (_, "m/s") => around_zero(200.0),
            (_, "°") => around_zero(720.0),
            (_, "m") => around_zero(1e6),
            (_, "units") => around_zero(1e6),
            (_, "points") => around_zero(1e10),
            // Other writers may count from 1970.
            (_, "ms") => around_zero(1e13),
            // Ids, seeds, and an event's `value`.
            _ => around_zero(2e19),
        })
    }
}
