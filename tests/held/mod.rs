//! What must not drift: the bytes of logs and reports, the manual, and which crate knows which.

mod arrows;
mod golden;

use arcade::{Breed, Kind};
use tables::Role;

#[test]
fn the_logs_know_the_field_as_the_arcade_has_it() {
    assert_eq!(tables::THUMB_OFFSET_MM, arcade::THUMB_OFFSET_MM);
    assert_eq!(tables::RED_CELL_RADIUS, Kind::RedCell.radius());
    assert_eq!(tables::USUAL_MM_PER_UNIT, play::Options::default().mm_per_unit);
    for breed in Breed::all() {
        let role = match breed.kind() {
            Kind::WhiteCell => Role::WhiteCell,
            Kind::RedCell => Role::RedCell,
            Kind::Monocyte => Role::Monocyte,
            kind if kind.is_powerup() => Role::Powerup,
            _ => Role::Enemy,
        };
        assert_eq!(Role::of(breed.name()), role, "{}", breed.name());
    }
}
