//! Curves for animation. Each takes progress from 0 to 1, and holds still outside that range.

/// Fast at first, settling gently.
pub fn out(progress: f32) -> f32 {
    1.0 - (1.0 - progress.clamp(0.0, 1.0)).powi(3)
}

/// Overshoots a little before it settles.
pub fn pop(progress: f32) -> f32 {
    let left = progress.clamp(0.0, 1.0) - 1.0;
    1.0 + left * left * (2.9 * left + 1.9)
}

/// Swings about 0 a few times and dies away.
pub fn spring(progress: f32) -> f32 {
    let progress = progress.clamp(0.0, 1.0);
    (progress * 16.0).sin() * (1.0 - progress).powi(2)
}

/// Moves `value` towards `target`, closing about two thirds of the gap in `lag_s`, at any frame rate.
pub fn follow(value: f32, target: f32, lag_s: f32, dt_s: f32) -> f32 {
    target + (value - target) * (-dt_s / lag_s).exp()
}

/// A number from 0 to 1 that looks random but depends only on `index` and `salt`: for scenery.
pub fn scatter(index: u32, salt: u32) -> f32 {
    let mut bits = index.wrapping_mul(0x9e37_79b9) ^ salt.wrapping_mul(0x85eb_ca6b) ^ 0x5bd1_e995;
    for _ in 0..2 {
        bits = (bits ^ (bits >> 15)).wrapping_mul(0x2c1b_3c6d);
    }
    (bits >> 8) as f32 / (1 << 24) as f32
}
