//! Draws a play, and turns its events into motion and sound.

use std::collections::VecDeque;

use puzzle::{Cell, Direction, Event, Loss, Neuron, Play, Status};

use super::grid::{Grid, index};
use super::neuron::{self, Axon, Look};
use crate::audio::Cue;
use crate::gfx::{Burst, Particles, Pose, Shape, Sprite, Vec2, centred, ease, vec2};
use crate::ui::Ui;
use crate::ui::theme::{DANGER, GOLD, GOOD, INK, SIGNAL};

/// How long the signal takes to cross a link.
const LINK_S: f32 = 0.1;
const JOLT_S: f32 = 0.5;
/// The delay between neighbours, as a wave runs over the board.
const WAVE_S: f32 = 0.035;
const CELLS: usize = 64;

/// The picture of a play. The rules are instant; it follows them link by link.
pub struct BoardView {
    clock_s: f32,
    /// Events not yet shown, each with the time that it is due.
    waiting: VecDeque<(f32, Event)>,
    /// When each cell of the path lights, when each last bounced, and how lit each looks.
    lit_at_s: [f32; CELLS],
    jolted_at_s: [f32; CELLS],
    glow: [f32; CELLS],
    refused: Option<(Cell, f32)>,
    healed: f32,
    particles: Particles,
}

impl BoardView {
    pub fn new(play: &Play) -> Self {
        Self {
            clock_s: 0.0,
            waiting: VecDeque::new(),
            lit_at_s: [-1.0; CELLS],
            jolted_at_s: [-1.0; CELLS],
            glow: [0.0; CELLS],
            refused: None,
            healed: f32::from(play.healed()),
            particles: Particles::default(),
        }
    }

    /// Queues what a link brought about.
    pub fn linked(&mut self, events: &[Event]) {
        self.queue(events, LINK_S);
    }

    /// The same, faster, for a whole path that comes back.
    pub fn brought_back(&mut self, events: &[Event]) {
        self.queue(events, LINK_S / 3.0);
    }

    fn queue(&mut self, events: &[Event], link_s: f32) {
        let mut due_s = self.clock_s;
        for &event in events {
            if let Event::Linked { to, by_arrow, .. } = event {
                due_s += if by_arrow { 1.6 * link_s } else { link_s };
                self.lit_at_s[index(to)] = due_s;
            }
            let place = self.waiting.partition_point(|&(other_s, _)| other_s <= due_s);
            self.waiting.insert(place, (due_s, event));
        }
    }

    pub fn undone(&mut self, play: &Play) {
        self.waiting.clear();
        self.jolted_at_s[index(play.head())] = self.clock_s;
    }

    pub fn refused(&mut self, cell: Cell) {
        self.refused = Some((cell, self.clock_s));
    }

    /// Whether everything that has happened has been shown.
    pub fn has_caught_up(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, play: &Play, grid: Grid, hinted: Option<Cell>) {
        self.clock_s += ui.dt_s;
        while let Some(&(_, event)) = self.waiting.front().filter(|due| due.0 <= self.clock_s) {
            self.waiting.pop_front();
            self.celebrate(ui, event, play, grid);
        }
        self.healed = ease::follow(self.healed, f32::from(play.healed()), 0.12, ui.dt_s);
        let arrival = if ui.reduced_motion { 9.0 } else { self.clock_s };
        self.draw_axons(ui, play, grid, ease::out(arrival * 2.5 - 0.6));
        self.draw_neurons(ui, play, grid, arrival);
        self.draw_blocks(ui, play, grid, ease::pop(arrival * 3.0 - 1.2));
        if let Some(cell) = hinted {
            let ring = Shape::disc(
                grid.centre(cell),
                grid.pitch * (0.47 + 0.025 * (ui.time_s * 6.0).sin()),
            );
            ui.canvas.fill(ring.outline(8.0).blurred(7.0), GOLD.light(0.6));
            ui.canvas.fill(ring.outline(4.0), GOLD);
        }
        self.particles.show(&mut ui.canvas, ui.dt_s);
        ui.moving |= arrival < 1.0 || !self.has_caught_up() || !self.particles.is_empty();
    }

    fn celebrate(&mut self, ui: &mut Ui, event: Event, play: &Play, grid: Grid) {
        let (particles, reach) = (&mut self.particles, grid.pitch);
        let cue = match event {
            Event::Linked { to, .. } => {
                self.jolted_at_s[index(to)] = self.clock_s;
                particles.ripple(grid.centre(to), reach * 0.7, SIGNAL);
                particles.burst(grid.centre(to), Burst::sparks(6, SIGNAL, reach * 0.75));
                // The notes climb as the board fills.
                let place = play.path().iter().position(|&cell| cell == to).unwrap_or(0);
                let steps = usize::from(Cue::TOP_STEP);
                Cue::Step((place * steps / (play.board().neurons().count() - 1).max(steps)) as u8)
            }
            Event::Bonus { at, amount, .. } => {
                let (colour, cue) =
                    if amount < 0 { (DANGER, Cue::Loss) } else { (GOOD, Cue::Gain) };
                particles.burst(grid.centre(at), Burst::droplets(10, colour, reach * 0.8));
                particles.word(grid.centre(at), neuron::signed(amount), 30.0, colour);
                cue
            }
            Event::Healed(at) => {
                particles.ripple(grid.centre(at), reach * 4.0, INK);
                for &(a, b) in play.board().blocked() {
                    let middle = grid.centre(a).midpoint(grid.centre(b));
                    particles.burst(middle, Burst::droplets(12, DANGER, reach * 0.6));
                }
                Cue::Heal
            }
            Event::Star(at) => {
                particles.burst(grid.centre(at), Burst::sparks(14, GOLD, reach * 1.2));
                Cue::Sparkle
            }
            Event::Won => {
                for (place, &cell) in play.path().iter().enumerate() {
                    self.jolted_at_s[index(cell)] = self.clock_s + place as f32 * WAVE_S * 0.6;
                }
                particles.ripple(grid.centre(play.head()), reach * 3.0, GOLD);
                particles.burst(grid.centre(play.head()), Burst::sparks(36, GOLD, reach * 2.6));
                Cue::Win
            }
            Event::Lost(loss) => {
                if let Loss::Arrow { to, .. } = loss {
                    self.refused(to);
                }
                Cue::Lose
            }
        };
        ui.cues.push(cue);
    }

    fn draw_axons(&self, ui: &mut Ui, play: &Play, grid: Grid, grown: f32) {
        let (board, head, tissue) = (play.board(), play.head(), ui.organ.palette().tissue);
        for (cell, _) in board.neurons() {
            for next in [Direction::Right, Direction::Down].map(|way| board.neighbour(cell, way)) {
                let Some(next) = next else { continue };
                let is_spent = |end| end != head && play.path().contains(&end);
                let is_open = |from, to| from == head && play.check(to).is_ok();
                let (width, colour) = if is_open(cell, next) || is_open(next, cell) {
                    (0.05, SIGNAL.fade(0.62 + 0.2 * (ui.time_s * 3.0).sin()))
                } else {
                    (0.035, tissue.fade(if is_spent(cell) || is_spent(next) { 0.1 } else { 0.45 }))
                };
                let barred = f32::from(board.is_blocked(cell, next)) * (1.0 - self.healed);
                let colour = colour.mix(DANGER, barred).fade(grown);
                let axon = axon(cell, next, grid, ui.time_s);
                axon.draw(&mut ui.canvas, 1.0, width + 0.035 * barred, 0.0, colour);
            }
        }
        for link in play.path().windows(2) {
            let reach = (1.0 + (self.clock_s - self.lit_at_s[index(link[1])]) / LINK_S).min(1.0);
            if reach > 0.0 && grown > 0.3 {
                axon(link[0], link[1], grid, ui.time_s).draw_lit(&mut ui.canvas, reach, ui.time_s);
            }
        }
    }

    fn draw_neurons(&mut self, ui: &mut Ui, play: &Play, grid: Grid, arrival_s: f32) {
        let liveliness = f32::from(!ui.reduced_motion);
        for (cell, neuron) in play.board().neurons() {
            let i = index(cell);
            let is_lit = play.path().contains(&cell) && self.lit_at_s[i] <= self.clock_s;
            self.glow[i] = ease::follow(self.glow[i], f32::from(is_lit), 0.05, ui.dt_s);
            let jolt = (self.clock_s - self.jolted_at_s[i]) / JOLT_S;
            let refusal = self.refused.filter(|&(refused, _)| refused == cell);
            let shake = refusal.map_or(1.0, |(_, at_s)| (self.clock_s - at_s) / JOLT_S);
            let centre = grid.centre(cell) + vec2(ease::spring(shake) * 9.0 * liveliness, 0.0);
            let grown = ease::pop((arrival_s - f32::from(cell.row + cell.column) * WAVE_S) * 3.0);
            let is_head = cell == play.head() && is_lit;
            let is_lost = matches!(play.status(), Status::Lost(_));
            ui.canvas.fill(Shape::glow(centre, grid.pitch * 0.8), DANGER.light(1.0 - shake));
            if is_head && play.status() != Status::Won {
                let ring = Shape::disc(centre, grid.pitch * 0.45 * grown).outline(3.0);
                ui.canvas.fill(ring, if is_lost { DANGER } else { INK });
            }
            let look = Look {
                centre,
                size: grid.pitch * grown,
                lit: self.glow[i],
                squash: ease::spring(jolt) * 0.22 * liveliness,
                flash: if jolt < 0.0 { 0.0 } else { (0.9 - jolt * 2.5).max(0.0) },
                dazed: is_head && is_lost && neuron == Neuron::Plain,
                variation: i as u32,
            };
            neuron::draw(ui, neuron, look);
            ui.mark(("cell", i), centred(grid.centre(cell), Vec2::splat(grid.pitch)));
        }
    }

    fn draw_blocks(&self, ui: &mut Ui, play: &Play, grid: Grid, grown: f32) {
        for &(a, b) in play.board().blocked() {
            let width = grid.pitch * 0.34 * grown * (1.0 - self.healed);
            let middle = axon(a, b, grid, ui.time_s).point(0.5);
            ui.canvas.sprite(Sprite::MarkBlocked, Pose::at(middle, width));
        }
    }
}

fn axon(from: Cell, to: Cell, grid: Grid, time_s: f32) -> Axon {
    Axon::new(grid.centre(from), grid.centre(to), (index(from) + index(to)) as u32, time_s)
}
