//! The field's size, angles, and collisions between moving circles.

use gesture::Point;

/// The field's width in units.
pub const WIDTH: f32 = tables::FIELD.x;
/// The field's height in units.
pub const HEIGHT: f32 = tables::FIELD.y;

/// The angle of a displacement: 0° is up, and positive is to the right.
pub fn angle_deg(way: Point) -> f32 {
    libm::atan2f(way.x, -way.y).to_degrees()
}

/// The displacement of length 1 at this angle.
pub fn heading(angle_deg: f32) -> Point {
    let (sine, cosine) = libm::sincosf(angle_deg.to_radians());
    Point::new(sine, -cosine)
}

/// Where something that bounces between `low` and `high` is, if unhindered it would be at `value`.
pub fn fold(value: f32, low: f32, high: f32) -> f32 {
    if (low..=high).contains(&value) {
        return value;
    }
    let span = high - low;
    let laps = (value - low) / (2.0 * span);
    high - ((laps - libm::floorf(laps)) * 2.0 * span - span).abs()
}

/// The share of a step after which a gap, changing evenly, first closes to `reach`.
pub fn first_contact(gap_before: Point, gap_after: Point, reach: f32) -> Option<f32> {
    let outside = gap_before.dot(gap_before) - reach * reach;
    if outside <= 0.0 {
        return Some(0.0);
    }
    let change = gap_after - gap_before;
    let (closing, square) = (-gap_before.dot(change), change.dot(change));
    let discriminant = closing * closing - square * outside;
    if closing <= 0.0 || discriminant < 0.0 {
        return None;
    }
    Some((closing - discriminant.sqrt()) / square).filter(|&share| share <= 1.0)
}

/// The nearest point at least `margin` inside the field.
pub fn inside(at: Point, margin: f32) -> Point {
    Point::new(at.x.clamp(margin, WIDTH - margin), at.y.clamp(margin, HEIGHT - margin))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn contact_agrees_with_a_thousand_small_steps(
            ends in [-200f32..200.0, -200f32..200.0, -200f32..200.0, -200f32..200.0],
            reach in 5f32..80.0,
        ) {
            let (before, after) = (Point::new(ends[0], ends[1]), Point::new(ends[2], ends[3]));
            let gap = |share: f32| before.lerp(after, share).length();
            let naive = (0..=1000).map(|i| i as f32 / 1000.0).find(|&s| gap(s) <= reach - 0.1);
            match first_contact(before, after, reach) {
                Some(share) => {
                    prop_assert!(gap(share) <= reach + 0.1 && share <= naive.unwrap_or(1.0));
                }
                None => prop_assert_eq!(naive, None),
            }
        }

        #[test]
        fn folding_agrees_with_bouncing_wall_by_wall(value in -3000f32..3000.0) {
            let mut naive = value;
            while !(20.0..=460.0).contains(&naive) {
                naive = if naive < 20.0 { 40.0 - naive } else { 920.0 - naive };
            }
            prop_assert!((fold(value, 20.0, 460.0) - naive).abs() < 0.01);
        }
    }
}
