//! The city from behind the van.

mod chunks;
mod props;
mod sky;

use std::rc::Rc;

use city::{City, Point, Scenery, Viewpoint, in_space};
use drive::{Chase, Phase, Play};
use macroquad::math::{Affine3A, Mat3, Vec3};

use self::chunks::Chunks;
use self::props::Props;
use super::goals;
use super::ride::Ride;
use crate::game::Game;
use crate::gfx::{Camera, Colour, Diorama, Rect};
use crate::ui::Ui;

/// The angle across the picture, as far as the limits on its height allow.
const WIDTH_RAD: f32 = 0.9;
const HEIGHT_RAD: [f32; 2] = [1.2, 1.45];
const EYE_M: f64 = 6.0;
/// How far down the camera looks, at rest and when a wall has pushed it up to the van.
const DIP: [f64; 2] = [0.03, 0.6];
/// A target that is being found from memory shows only from this near, so that it guides nobody.
const RECALL_SIGHT_M: f64 = 38.0;
const MARKER_SIGHT_M: f64 = 220.0;

pub struct Townscape {
    city: Rc<City>,
    chunks: Chunks,
    props: Props,
}

impl Townscape {
    pub fn new(city: Rc<City>, scenery: Scenery) -> Self {
        Self { city, chunks: Chunks::new(scenery), props: Props::new() }
    }

    /// Builds some of what a camera will see. True once all of that is there.
    pub fn prepare(&mut self, chase: &Chase, ui: &Ui, game: &Game) -> bool {
        self.chunks.build(viewpoint(chase, ui.canvas.bounds()), game, true)
    }

    /// Covers the screen.
    pub fn show(&mut self, ui: &mut Ui, game: &Game, ride: &Ride) {
        let (screen, chase, play) = (ui.canvas.bounds(), &ride.chase, ride.play());
        let [at, heading] = ride.pose();
        let road_m = self.road(at).y.max(self.road(chase.eye).y);
        let eye_m =
            ui.glide("camera", "height", road_m + (EYE_M + 2.0 * chase.closeness()) as f32, 0.2);
        let (eye, dip) = (
            in_space(chase.eye, eye_m.into()),
            DIP[0] + (DIP[1] - DIP[0]) * chase.closeness().powi(2),
        );
        let climb =
            f64::from(self.road(at + chase.facing * 25.0).y - self.road(chase.eye).y) / 37.0;
        let slope = ui.glide("camera", "slope", (0.7 * climb - dip) as f32, 0.3);
        let target = eye + in_space(chase.facing, slope.into());
        let far_m = self.city.params.visibility.max(Scenery::SIGHT_M) as f32 + 200.0;
        let camera = Camera { eye, target, field_rad: field_rad(screen), near_m: 2.5, far_m };
        let mut diorama =
            Diorama::new(screen, camera, sky::light(&self.city, chase.facing, ui.time_s));
        sky::draw(ui, &diorama, &self.city, chase.facing);

        self.chunks.build(viewpoint(chase, screen), game, false);
        diorama.draw(&self.props.van, self.standing(at, heading), Colour::WHITE);
        self.chunks.draw(&mut diorama);
        let guide = play.guide().map(|nodes| self.props.arrows(nodes, at, &self.city));
        guide.inspect(|arrows| diorama.draw(arrows, Affine3A::IDENTITY, Colour::WHITE));
        let mut badges = Vec::new();
        for (index, spot) in markers(play, at) {
            let (look, foot) = (goals::look(play, index), self.road(spot));
            let spin = Affine3A::from_rotation_y(ui.time_s * 1.5);
            diorama.draw(&self.props.beacon, Affine3A::from_translation(foot) * spin, look.colour);
            let is_seen = play.phase() != Phase::Explore || spot.distance(at) < RECALL_SIGHT_M;
            let head = diorama
                .project(foot + Vec3::Y * (6.2 + 0.3 * (ui.time_s * 3.0).sin()))
                .filter(|_| is_seen);
            badges.extend(
                head.map(|head| (look, head, (600.0 / eye.distance(foot)).clamp(13.0, 30.0))),
            );
        }
        ui.canvas.diorama(diorama);
        badges.into_iter().for_each(|(look, head, radius)| look.draw(ui, head, radius));
    }

    fn road(&self, at: Point) -> Vec3 {
        in_space(at, self.city.land.road_height(at) + Scenery::ROADWAY_M)
    }

    /// Places a model that faces −z with its wheels on the road.
    fn standing(&self, at: Point, heading: Point) -> Affine3A {
        let across = |way: Point| (self.road(at + way) - self.road(at - way)).normalize_or_zero();
        let back = across(-heading * 1.5);
        let up = back.cross(across(-heading.left())).normalize_or(Vec3::Y);
        Affine3A::from_mat3_translation(Mat3::from_cols(up.cross(back), up, back), self.road(at))
    }
}

/// The targets that show, and where.
fn markers(play: &Play, van: Point) -> impl Iterator<Item = (usize, Point)> {
    let shows = move |index, target: &drive::Target| match play.phase() {
        Phase::Explore => !target.is_done && target.at.distance(van) < MARKER_SIGHT_M,
        Phase::Follow(goal) | Phase::Visit(goal) => {
            goal == index && target.at.distance(van) < MARKER_SIGHT_M
        }
        Phase::Recall(goal) => goal == index && target.at.distance(van) < RECALL_SIGHT_M,
        _ => false,
    };
    let targets = play.targets().iter().enumerate();
    targets
        .filter(move |&(index, target)| shows(index, target))
        .map(|(index, target)| (index, target.at))
}

fn field_rad(screen: Rect) -> f32 {
    (2.0 * ((WIDTH_RAD / 2.0).tan() * screen.h / screen.w).atan())
        .clamp(HEIGHT_RAD[0], HEIGHT_RAD[1])
}

fn viewpoint(chase: &Chase, screen: Rect) -> Viewpoint {
    let width_rad = 2.0 * ((field_rad(screen) / 2.0).tan() * screen.w / screen.h).atan();
    // Looking down widens what is seen of the ground.
    let width_deg = (f64::from(width_rad.to_degrees()) + 10.0).min(180.0);
    Viewpoint { at: chase.eye, bearing_deg: chase.facing.bearing_deg(), width_deg }
}
