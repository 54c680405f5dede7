//! Whether the player has agreed to be recorded, and what they said about themselves.

use serde::{Deserialize, Serialize};

/// One person's answer.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Consent {
    /// They have not been asked. Nothing is recorded.
    #[default]
    Unasked,
    /// They said no. Nothing is recorded.
    Refused,
    /// They agreed.
    Given(Participant),
}

/// A player in the logs. An empty answer is one that they did not give.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Participant {
    /// Random, and tied to nothing else.
    pub id: String,
    /// Their age band.
    pub age_band: String,
    /// Their sex.
    pub sex: String,
    /// How long they play games in a week.
    pub hours_per_week: String,
    /// The hand that they play with.
    pub hand: String,
}
