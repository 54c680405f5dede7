//! The sky and its light. A city with no sun has neither clouds nor a bright side, so that nothing
//! overhead gives a direction.

use city::{City, Point, Scenery, Sun, in_space};
use macroquad::math::Vec3;

use crate::gfx::ease::scatter;
use crate::gfx::{Colour, Diorama, Light, Rect, Shape, centred, vec2};
use crate::ui::Ui;

/// From the zenith to the horizon.
const EVENING: [u32; 3] = [0x3f7fd0, 0x9cc4e8, 0xffdcb4];
const OVERCAST: [u32; 3] = [0x8fa6c0, 0xb9c8d8, 0xdde3e8];
const SUNLIGHT: Colour = Colour::hex(0xffa850);
const CLOUDS: u32 = 22;

fn colours(city: &City) -> [Colour; 3] {
    if city.sun.is_some() { EVENING } else { OVERCAST }.map(Colour::hex)
}

fn towards(bearing_deg: f64, elevation_deg: f64) -> Vec3 {
    in_space(Point::from_bearing(bearing_deg), elevation_deg.to_radians().tan()).normalize()
}

pub fn light(city: &City, facing: Point, time_s: f32) -> Light {
    let light = Light {
        haze: colours(city)[2],
        haze_m: [70.0, Scenery::SIGHT_M as f32 * 0.92],
        time_s,
        ..Light::EVENING
    };
    match city.sun {
        Some(Sun { bearing, elevation }) => Light {
            towards_sun: towards(bearing, elevation.max(28.0)),
            sky: Colour::hex(0xd2d0dc),
            ground: Colour::hex(0xb4a49c),
            ..light
        },
        // It turns with the camera: walls still differ from each other, but not by where they face.
        None => Light {
            towards_sun: towards(facing.bearing_deg() + 160.0, 40.0),
            sun: Colour::hex(0x404040),
            sky: Colour::hex(0xd8dadf),
            ..light
        },
    }
}

pub fn draw(ui: &mut Ui, diorama: &Diorama, city: &City, facing: Point) {
    let (screen, [zenith, middle, horizon]) = (ui.canvas.bounds(), colours(city));
    let overhead =
        |bearing_deg, elevation_deg| diorama.project_direction(towards(bearing_deg, elevation_deg));
    let level =
        |elevation_deg| overhead(facing.bearing_deg(), elevation_deg).map_or(-screen.h, |at| at.y);
    let stops = [(level(42.0).min(0.0), zenith), (level(16.0), middle), (level(1.5), horizon)];
    ui.canvas.cover(horizon);
    for (&(top, upper), &(bottom, lower)) in stops.iter().zip(&stops[1..]) {
        let band = Rect::new(-2.0, top - 2.0, screen.w + 4.0, (bottom - top).max(0.0) + 4.0);
        ui.canvas.shade(Shape::rounded(band, 0.0), upper, lower);
    }
    let Some(sun) = city.sun else { return };
    let degree = (level(0.0) - level(10.0)) / 10.0;
    if let Some(at) = overhead(sun.bearing, sun.elevation) {
        ui.canvas.fill(Shape::glow(at, 26.0 * degree), SUNLIGHT.light(0.3));
        ui.canvas.fill(Shape::disc(at, 3.2 * degree).blurred(degree), Colour::hex(0xfffbe8));
    }
    for cloud in 0..CLOUDS {
        let bearing_deg = 360.0 * f64::from(cloud as f32 + scatter(cloud, 1)) / f64::from(CLOUDS);
        let Some(at) = overhead(bearing_deg, 9.0 + 25.0 * f64::from(scatter(cloud, 2))) else {
            continue;
        };
        let size = degree * (2.0 + 2.5 * scatter(cloud, 3));
        for (offset, width) in
            [(vec2(0.8 * scatter(cloud, 4) - 0.4, -0.3), 1.5), (vec2(0.0, 0.0), 3.0)]
        {
            let puff = Shape::pill(centred(at + offset * size, vec2(width, 0.55) * size))
                .blurred(size * 0.05);
            ui.canvas.shade(puff, Colour::hex(0xffffff), Colour::hex(0xffe4d0));
        }
    }
}
