//! The rules of the campaign.

mod consent;
mod journey;
mod merging;
mod profiles;
mod saves;
