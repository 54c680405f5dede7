//! The map that is learnt before a round of house calls.

use city::Area;
use drive::Play;

use super::plan::{Frame, Plan};
use super::{goals, hud, names};
use crate::gfx::{Pose, Rect, Shape, Sprite, Style, Vec2, centred, vec2};
use crate::ui::theme::{self, GAP, INK, TARGET};
use crate::ui::{Cut, Ui, shortened};

const VAN_DP: f32 = 46.0;
const ARROW_DP: f32 = 44.0;
const PATIENT_DP: f32 = 34.0;
const NAME: Style = Style::bold(12.0, hud::PLATE);

pub fn show(ui: &mut Ui, plan: &Plan, play: &Play, mut page: Rect) {
    let mut bar = page.cut_top(TARGET);
    ui.label(&ui.texts.get("study"), bar.inset(TARGET + 8.0, 0.0), theme::TITLE);
    hud::show_clock(ui, play, bar.cut_right(TARGET));
    ui.block(&ui.texts.get("study-how"), page.cut_top(62.0).inset(0.0, 3.0), theme::BODY);
    page.cut_bottom(GAP + 4.0);
    let stops = play.targets().iter().map(|target| target.at).chain([play.home()]);
    plan.show(ui, page, Area::around(stops).grown(85.0), |ui, frame| {
        let mut taken = draw_van(ui, frame, play).to_vec();
        for (index, target) in play.targets().iter().enumerate() {
            let at = frame.place(target.at);
            goals::look(play, index).draw(ui, at, PATIENT_DP / 2.0);
            taken.push(centred(at, Vec2::splat(PATIENT_DP)));
        }
        name_landmarks(ui, frame, plan, taken);
    });
}

/// The van, behind an arrow that shows which way it faces. Returns the room that they take.
fn draw_van(ui: &mut Ui, frame: Frame, play: &Play) -> [Rect; 2] {
    let (van, pulse) = (play.van(), (ui.time_s * 0.8).fract());
    let (at, turn) = (frame.place(van.at), van.heading.bearing_deg().to_radians() as f32);
    let ring = Shape::disc(at, 18.0 + 26.0 * pulse).outline(3.0);
    ui.canvas.fill(ring, hud::PLATE.fade(1.0 - pulse));
    frame.van(ui, [van.at, van.heading], VAN_DP);
    let way = Vec2::from_angle(turn).rotate(Vec2::NEG_Y);
    let ahead = at + way * 37.0;
    let nudged = ahead + way * 2.5 * (ui.time_s * 5.0).sin();
    ui.canvas.sprite(Sprite::Pointer, Pose::at(nudged, ARROW_DP).turned(turn));
    let arrow = centred(ahead, Vec2::splat(0.8 * ARROW_DP));
    ui.mark("heading", arrow);
    [centred(at, Vec2::splat(0.8 * VAN_DP)), arrow]
}

/// Writes each name beside its symbol, on the first side where it hides nothing that is `taken`.
fn name_landmarks(ui: &mut Ui, frame: Frame, plan: &Plan, mut taken: Vec<Rect>) {
    let shown = || plan.landmarks.iter().filter(|it| frame.rect.contains(frame.place(it.at())));
    taken.extend(shown().map(|landmark| frame.badge(landmark)));
    let inside = frame.rect.inset(3.0, 3.0);
    for landmark in shown() {
        let name = shortened(&names::landmark(landmark, &ui.texts), NAME, 120.0);
        let (badge, size) = (frame.badge(landmark), vec2(NAME.width(&name) + 10.0, 17.0));
        let reach = (badge.size() + size) / 2.0 + 1.0;
        let sides = [(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)];
        let mut places = sides.into_iter().map(|(x, y): (i8, i8)| {
            let centre = badge.center() + vec2(x.into(), y.into()) * reach;
            let corner = inside.point() + size / 2.0;
            centred(centre.min(corner + inside.size() - size).max(corner), size)
        });
        if let Some(place) = places.find(|place| !taken.iter().any(|it| it.overlaps(place))) {
            ui.canvas.fill(Shape::pill(place), INK.fade(0.85));
            ui.label(&name, place, NAME);
            taken.push(place);
        }
    }
}
