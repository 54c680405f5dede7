//! Where a diorama is seen from.

use macroquad::math::{Mat4, Vec3, Vec4};

#[derive(Clone, Copy, Debug)]
pub struct Camera {
    pub eye: Vec3,
    /// What is in the middle of the view. It must not be straight above or below the eye.
    pub target: Vec3,
    /// From the bottom of the view to its top.
    pub field_rad: f32,
    /// Nothing nearer or further is drawn. Android's depth buffer has 16 bits, so keep `near_m` as
    /// large as the scene allows.
    pub near_m: f32,
    pub far_m: f32,
}

impl Camera {
    /// From the world to clip space, for a view of this width over height.
    pub(super) fn matrix(&self, aspect: f32) -> Mat4 {
        Mat4::perspective_rh_gl(self.field_rad, aspect, self.near_m, self.far_m)
            * Mat4::look_at_rh(self.eye, self.target, Vec3::Y)
    }
}

/// Whether any of a box may show, given the matrix that takes it to clip space.
pub(super) fn may_show(to_clip: &Mat4, [least, most]: [Vec3; 2]) -> bool {
    let rows = to_clip.transpose();
    let (centre, half) = (((least + most) / 2.0).extend(1.0), (most - least) / 2.0);
    let reaches = |plane: Vec4| plane.dot(centre) + plane.truncate().abs().dot(half) >= 0.0;
    let is_within = |axis: Vec4| reaches(rows.w_axis + axis) && reaches(rows.w_axis - axis);
    [rows.x_axis, rows.y_axis, rows.z_axis].into_iter().all(is_within)
}

#[cfg(test)]
mod tests {
    use macroquad::math::vec3;

    use super::*;

    #[test]
    fn a_box_shows_unless_it_is_wholly_beyond_one_side_of_the_view() {
        let field_rad = 90_f32.to_radians();
        let camera =
            Camera { eye: Vec3::ZERO, target: Vec3::NEG_Z, field_rad, near_m: 1.0, far_m: 100.0 };
        let shows =
            |x, y, z| may_show(&camera.matrix(0.5), [-1.0, 1.0].map(|end| vec3(x, y, z) + end));
        // At the box's far face, 21 m away, the view reaches 10.5 m aside and 21 m up.
        assert!(shows(0.0, 0.0, -20.0) && shows(11.4, 0.0, -20.0) && shows(0.0, -21.9, -20.0));
        assert!(!shows(11.6, 0.0, -20.0) && !shows(-11.6, 0.0, -20.0) && !shows(0.0, 22.1, -20.0));
        assert!(shows(0.0, 0.0, -100.9) && !shows(0.0, 0.0, -101.1) && !shows(0.0, 0.0, 0.1));
    }
}
