//! Where a profile's counts came from, so that two copies of it can be added without counting
//! their common past twice.
//!
//! Each export files what has been counted since the one before under a new id. Entries travel
//! with the profile, and a merge keeps one of each.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Numbers that only grow, by name.
pub(crate) type Counts = BTreeMap<String, u32>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Ledger(BTreeMap<String, Counts>);

impl Ledger {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Files what no entry accounts for in `totals`.
    pub fn file(&mut self, totals: Counts, id: impl FnOnce() -> String) {
        let rest = self.unfiled(totals);
        if !rest.is_empty() {
            // The keys of a file are read in lower case.
            combine(self.0.entry(id().to_lowercase()).or_default(), rest, u32::saturating_add);
        }
    }

    /// Takes in the entries of another copy, and returns the totals of both together.
    pub fn merge(&mut self, totals: Counts, other: Self, other_totals: Counts) -> Counts {
        // An export has nothing unfiled. A copied save may, and may be imported twice.
        let mut merged = self.unfiled(totals);
        combine(&mut merged, other.unfiled(other_totals), u32::max);
        for (id, counts) in other.0 {
            combine(self.0.entry(id).or_default(), counts, u32::max);
        }
        self.0
            .values()
            .for_each(|counts| combine(&mut merged, counts.clone(), u32::saturating_add));
        merged
    }

    fn unfiled(&self, mut totals: Counts) -> Counts {
        self.0
            .values()
            .for_each(|counts| combine(&mut totals, counts.clone(), u32::saturating_sub));
        totals.retain(|_, count| *count > 0);
        totals
    }
}

fn combine(own: &mut Counts, other: Counts, how: fn(u32, u32) -> u32) {
    for (name, count) in other {
        let own = own.entry(name).or_default();
        *own = how(*own, count);
    }
}
