//! From Apple's units to the game's.

const STANDARD_GRAVITY: f64 = 9.806_65;

/// Core Motion has Android's axes, but counts in g and with the opposite sign.
pub fn acceleration(in_g: [f64; 3]) -> [f32; 3] {
    in_g.map(|axis| (-axis * STANDARD_GRAVITY) as f32)
}

/// iOS does not tell a screen's size, so this goes by its family. An iPad mini has a phone's
/// density, and is the one that this gets wrong by more than a few percent.
pub fn mm_per_point(is_tablet: bool, px_per_point: f64) -> f32 {
    let pixels_per_inch = match (is_tablet, px_per_point > 2.0) {
        (true, _) => 264.0,
        (false, false) => 326.0,
        (false, true) => 460.0,
    };
    (25.4 * px_per_point / pixels_per_inch) as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_iphone_on_a_table_reads_as_an_android_does() {
        assert_eq!(acceleration([0.0, 0.0, -1.0]), [0.0, 0.0, 9.806_65]);
    }

    #[test]
    fn a_screen_of_393_points_is_65_mm_wide() {
        assert_eq!((393.0 * mm_per_point(false, 3.0)).round(), 65.0);
    }
}
