//! The window on the model: a lawn in the evening sun, which a finger turns.

use std::f32::consts::TAU;

use gesture::Signal;
use grammar::Mesh;
use macroquad::math::{Affine3A, Vec3, vec3};

use crate::gfx::{Camera, Colour, Diorama, Light, Model, Rect, Shape, ease};
use crate::platform::Key;
use crate::rack::Workbench;
use crate::ui::theme::RADIUS;
use crate::ui::{Cut, Ui, position};

const ZENITH: Colour = Colour::hex(0x8fc3e0);
const LAWN: u32 = 0xa3bd78;
/// The window's frame, which also hides the diorama's square corners.
const FRAME_DP: f32 = 6.0;
const FIELD_RAD: f32 = 0.6;
const RAD_PER_DP: f32 = 0.011;
const KEY_TURN_RAD: f32 = TAU / 24.0;
const PITCH_RAD: [f32; 2] = [0.03, 1.3];
const SPIN_LAG_S: f32 = 0.45;
const ZOOM: f32 = 2.0;

pub struct Turntable {
    pub is_zoomed: bool,
    turn_rad: f32,
    pitch_rad: f32,
    /// In radians a second. It carries on for a while after a flick.
    spin: f32,
    finger: Option<u32>,
    /// A disc of radius 1.
    lawn: Model,
}

impl Default for Turntable {
    fn default() -> Self {
        let corner = |side: u8| {
            let (sin, cos) = (f32::from(side) * TAU / 12.0).sin_cos();
            vec3(sin, 0.0, cos)
        };
        let mut lawn = Mesh::default();
        lawn.face(&(0..12).map(corner).collect::<Vec<_>>(), grammar::Colour::hex(LAWN));
        Self {
            is_zoomed: false,
            turn_rad: -0.5,
            pitch_rad: 0.14,
            spin: 0.0,
            finger: None,
            lawn: Model::new(lawn),
        }
    }
}

impl Turntable {
    pub fn steer(&mut self, ui: &mut Ui, frame: Rect) {
        ui.mark("model", frame);
        let (on_screen, mut turn_rad) = (ui.canvas.view.rect(frame), 0.0);
        for &signal in &ui.input.signals {
            match signal {
                Signal::Pressed { finger, at, .. }
                    if ui.live && on_screen.contains(position(at)) =>
                {
                    self.finger = Some(finger);
                }
                Signal::Dragged { finger, from, to, .. } if self.finger == Some(finger) => {
                    let travel = (position(to) - position(from)) * RAD_PER_DP;
                    turn_rad += travel.x;
                    self.pitch_rad =
                        (self.pitch_rad + travel.y * 0.6).clamp(PITCH_RAD[0], PITCH_RAD[1]);
                }
                Signal::Released { finger, .. } | Signal::Cancelled { finger, .. } => {
                    self.finger.take_if(|held| *held == finger);
                }
                Signal::Pinched { outwards, .. } if ui.live => self.is_zoomed = outwards,
                _ => {}
            }
        }
        if self.finger.is_some() || turn_rad != 0.0 {
            self.spin = ease::follow(self.spin, turn_rad / ui.dt_s.max(0.001), 0.05, ui.dt_s);
        } else {
            self.spin = ease::follow(self.spin, 0.0, SPIN_LAG_S, ui.dt_s);
            self.spin *= f32::from(self.spin.abs() > 0.02 && !ui.reduced_motion);
            turn_rad = self.spin * ui.dt_s;
            ui.moving |= self.spin != 0.0;
        }
        if ui.live {
            let keys =
                f32::from(ui.input.take_key(Key::Right)) - f32::from(ui.input.take_key(Key::Left));
            turn_rad += keys * KEY_TURN_RAD;
        }
        self.turn_rad = (self.turn_rad + turn_rad) % TAU;
    }

    pub fn draw(&self, ui: &mut Ui, frame: Rect, bench: &Workbench) {
        let window = frame.inset(FRAME_DP - 0.5, FRAME_DP - 0.5);
        let [least, most] = bench.bounds;
        let (centre, half) = ((least + most) / 2.0, ((most - least) / 2.0).max(Vec3::splat(0.01)));
        // Far enough for a cylinder round the model to fit, however it is turned.
        let radius = half.with_y(0.0).length();
        let (sin, cos) = self.pitch_rad.sin_cos();
        let reach = (half.y * cos + radius * sin).max(radius * window.h / window.w);
        let fitting_m = 1.14 * reach / (FIELD_RAD / 2.0).tan() + radius * 0.45;
        let zoom = ui.glide("model", "zoom", if self.is_zoomed { ZOOM } else { 1.0 }, 0.1);
        let distance_m = ui.glide("model", "distance", fitting_m.ln(), 0.1).exp();
        let ground_y = least.y.min(0.0);
        let target = Vec3::Y * (centre.y - half.y * 0.04);
        let camera = Camera {
            eye: target + vec3(0.0, sin, cos) * distance_m,
            target,
            field_rad: FIELD_RAD / zoom,
            near_m: distance_m * 0.2,
            far_m: distance_m * 9.0,
        };
        let wind_m = Light::EVENING.wind_m * (6.0 / most.y.max(0.1)).clamp(1.0, 4.0).sqrt();
        let haze_m = [distance_m + radius, distance_m * 3.6];
        let light = Light { haze_m, wind_m, time_s: ui.time_s, ..Light::EVENING };

        let horizon = 0.5 - self.pitch_rad.tan() / (camera.field_rad / 2.0).tan() / 2.0;
        ui.canvas.fill(Shape::rounded(window, 0.0), light.haze);
        let sky = Rect { h: window.h * horizon.max(0.0), ..window };
        ui.canvas.shade(
            Shape::rounded(sky, 0.0),
            light.haze.mix(ZENITH, 4.0 * horizon),
            light.haze,
        );

        let mut diorama = Diorama::new(window, camera, light);
        let lawn = Affine3A::from_translation(Vec3::Y * ground_y)
            * Affine3A::from_scale(Vec3::splat(distance_m * 7.0));
        diorama.draw(&self.lawn, lawn, Colour::WHITE);
        if let Some(model) = &bench.model {
            let turned = Affine3A::from_rotation_y(self.turn_rad)
                * Affine3A::from_translation(-centre.with_y(0.0));
            diorama.shadow(model, turned, ground_y, Colour::hex(LAWN));
            diorama.draw(model, turned, Colour::WHITE);
        }
        ui.canvas.diorama(diorama);

        let (palette, rim) = (ui.organ.palette(), Shape::rounded(frame, RADIUS));
        ui.canvas.shade(
            rim.outline(FRAME_DP),
            palette.bright.mix(palette.tissue, 0.3),
            palette.bright,
        );
        ui.canvas.shade(rim.outline(1.2), palette.tissue.fade(0.8), palette.tissue.fade(0.25));
    }
}
