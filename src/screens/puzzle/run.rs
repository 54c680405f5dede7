//! A run of boards: the puzzle as a level of the campaign.

use campaign::{Outcome, Puzzles, Save, Tally, UnfinishedRun};
use puzzle::{Board, Neuron, Run};

use super::help::Help;
use super::message::rule_key;
use super::neuron::{self, Axon, Look};
use super::solving::Solving;
use super::table::Table;
use crate::audio::Cue;
use crate::beaten::Beaten;
use crate::catalog;
use crate::gfx::{Rect, Shape, Style, Vec2, View, ease, vec2};
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::briefing::Briefing;
use crate::screens::{Game, Go, Screen};
use crate::ui::Ui;
use crate::ui::theme::{GOLD, INK};

/// How long a lit board is left to be admired before the next takes its place.
const LINGER_S: f32 = 1.2;

pub struct Running {
    id: LevelId,
    run: Run,
    seed: Option<u64>,
    notes: Vec<(Neuron, bool)>,
    /// `None` during the briefing.
    table: Option<Table>,
    /// The score and stars of each board passed.
    passed: Vec<(u32, u8)>,
    /// The time since the board on the table was passed.
    lingered_s: Option<f32>,
    victory: Option<Beaten>,
}

/// One neuron for each rule that the boards have, beyond the plain ones.
pub fn rules_of(boards: &[Board]) -> Vec<Neuron> {
    let mut special: Vec<_> = boards.iter().flat_map(Board::neurons).map(|(_, n)| n).collect();
    special.retain(|neuron| !matches!(neuron, Neuron::Start | Neuron::End | Neuron::Plain));
    special.sort_by_key(|&neuron| rule_key(neuron));
    special.dedup_by_key(|neuron| rule_key(*neuron));
    special
}

impl Running {
    pub fn new(id: LevelId, run: Run, seed: Option<u64>) -> Self {
        let known: Option<Vec<_>> = catalog::before::<Run>(&id)
            .map(|earlier| earlier.flat_map(|run| rules_of(&run.boards)).map(rule_key).collect());
        let is_new =
            |neuron| known.as_ref().is_some_and(|known| !known.contains(&rule_key(neuron)));
        let notes = rules_of(&run.boards).into_iter().map(|n| (n, is_new(n))).collect();
        Self {
            id,
            run,
            seed,
            notes,
            table: None,
            passed: Vec::new(),
            lingered_s: None,
            victory: None,
        }
    }

    /// Goes past the briefing, if the game was killed during this run.
    pub fn reopened(mut self, save: &Save) -> Self {
        if save
            .player
            .puzzles
            .run
            .as_ref()
            .is_some_and(|kept| kept.is_open && kept.level == self.id.to_string())
        {
            self.resume(save);
        }
        self
    }

    /// Lays the table as the player left it, if the save has kept this run.
    fn resume(&mut self, save: &Save) -> Option<()> {
        let puzzles = &save.player.puzzles;
        let kept = puzzles.runs().find(|kept| kept.level == self.id.to_string())?;
        let mut opening =
            self.run.opening(kept.passed.len()).filter(|it| it.level.board.code() == kept.code)?;
        (opening.help.hints, opening.help.undos) = (kept.hints, kept.undos);
        let solving = Solving::resumed(self.id.clone(), opening, &kept.links, puzzles)?;
        (self.table, self.passed) = (Some(Table::new(solving)), kept.passed.clone());
        Some(())
    }

    fn lay_table(&mut self) {
        let solving =
            self.run.opening(self.passed.len()).map(|it| Solving::new(self.id.clone(), it));
        (self.table, self.lingered_s) = (solving.map(Table::new), None);
    }

    /// Keeps the run in the save, until its last board is passed.
    fn keep(&self, puzzles: &mut Puzzles) {
        puzzles.leave_the_screen();
        let Some(board) = self.run.boards.get(self.passed.len()) else {
            return puzzles.drop_run(&self.id.to_string());
        };
        let solving = self.table.as_ref().map(|table| &table.solving);
        let solving = solving.filter(|_| self.lingered_s.is_none());
        solving.inspect(|solving| solving.keep_restarted(puzzles));
        let (links, puzzle::Help { hints, undos }) =
            solving.map(|solving| (solving.links(), solving.attempt().help())).unwrap_or_default();
        let (level, passed, code) = (self.id.to_string(), self.passed.clone(), board.code());
        puzzles.put_run_by(UnfinishedRun {
            level,
            is_open: true,
            passed,
            code,
            links,
            hints,
            undos,
        });
    }

    /// Counts the board on the table, and after the last one enters the win at once.
    fn pass(&mut self, game: &mut Game, passed: (u32, u8)) {
        let code = self.run.boards[self.passed.len()].code();
        game.save.player.puzzles.set_before_restart(&code, Vec::new());
        self.passed.push(passed);
        self.lingered_s = Some(0.0);
        if self.run.is_won(&self.passed) {
            let (score, stars) = Run::total(&self.passed);
            let seed = self.seed.unwrap_or_else(|| game.seed());
            let outcome = Outcome { score, stars, tally: Tally::default() };
            self.victory = Beaten::enter(game, &self.id, seed, outcome);
        }
    }

    /// A ring that fills as boards are passed.
    fn show_progress(&self, ui: &mut Ui, corner: Rect) {
        let (count, done) = (self.run.boards.len() as f32, self.passed.len() as f32);
        let share = ui.glide("run", "share", done / count, 0.12);
        let ring = Shape::disc(corner.center(), 22.0).outline(4.0);
        ui.canvas.fill(ring, INK.fade(0.18));
        ui.canvas.fill(ring.arc(share), GOLD);
        let shown = self.passed.len() + usize::from(self.lingered_s.is_none());
        ui.label(&format!("{shown}/{count}"), corner, Style::bold(14.0, INK));
    }
}

impl Screen for Running {
    fn name(&self) -> ScreenName {
        ScreenName::PuzzleRun
    }

    fn organ(&self) -> Organ {
        Organ::Nerves
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let title = catalog::title(&self.id, self.run.name.as_deref(), &ui.texts);
        let needed = self.run.stars_needed;
        if self.table.is_none() {
            let values = [("boards", self.run.boards.len().into()), ("stars", needed.into())];
            let how = ui.texts.with("how-run", values);
            if Briefing::show(self, ui, &title, &how) && self.resume(&game.save).is_none() {
                self.lay_table();
            }
            return None;
        }
        let mut page = ui.page();
        let corner = ui.header(&mut page, &title);
        self.show_progress(ui, corner);
        let table = self.table.as_mut()?;
        let attempt = table.solving.attempt();
        let notice = attempt.stars().map(|_| match attempt.passed() {
            Some((score, _)) => ui.texts.count("run-passed", score),
            None => ui.texts.count("run-short", needed),
        });
        let lingered_s = self.lingered_s.unwrap_or(0.0);
        let fading = View { opacity: ((LINGER_S - lingered_s) * 6.0).min(1.0), ..View::PLAIN };
        let was_live = ui.live;
        ui.live &= self.lingered_s.is_none();
        let wants_help = ui.through(fading, |ui| table.show(ui, game, page, notice));
        ui.live = was_live;
        match (table.solving.attempt().passed(), &mut self.lingered_s) {
            (Some(passed), None) => self.pass(game, passed),
            (_, Some(lingered_s)) if *lingered_s < LINGER_S => {
                *lingered_s += if table.is_at_rest() { ui.dt_s } else { 0.0 };
            }
            (_, Some(_)) if !self.run.is_won(&self.passed) => {
                ui.cues.push(Cue::Sparkle);
                self.lay_table();
            }
            (_, Some(_)) if ui.live => {
                if self.victory.is_none() {
                    ui.toast(ui.texts.count("run-passed", Run::total(&self.passed).0));
                }
                let victory = self.victory.take().map(|beaten| Route::Victory(beaten.into()));
                return Some(victory.map_or(Go::Back, Go::instead));
            }
            _ => {}
        }
        self.keep(&mut game.save.player.puzzles);
        ui.moving |= self.lingered_s.is_some();
        ui.scene.settled &= self.lingered_s.is_none();
        wants_help.then(|| Go::to(Help))
    }

    fn leave(&mut self, game: &mut Game) {
        self.table.iter_mut().for_each(|table| table.solving.close(game));
    }
}

impl Briefing for Running {
    type Note = Neuron;

    fn notes(&self) -> &[(Neuron, bool)] {
        &self.notes
    }

    fn explain(&self, ui: &mut Ui, note: Neuron, centre: Vec2) -> String {
        neuron::draw(ui, note, Look { centre, size: 58.0, ..Look::default() });
        ui.texts.get(rule_key(note))
    }

    fn demonstrate(&self, ui: &mut Ui, area: Rect, t: f32) {
        const PATH: [(Neuron, Vec2); 4] = [
            (Neuron::Start, vec2(-0.5, -0.5)),
            (Neuron::Plain, vec2(-0.5, 0.5)),
            (Neuron::Plain, vec2(0.5, 0.5)),
            (Neuron::End, vec2(0.5, -0.5)),
        ];
        let size = area.h / 2.3;
        let centres = PATH.map(|(_, place)| area.center() + place * size);
        let reached = (t * 4.6 - 0.6).clamp(0.0, 3.0);
        for (link, ends) in (0..).zip(centres.windows(2)).filter(|&(link, _)| reached > link as f32)
        {
            let axon = Axon::new(ends[0], ends[1], link, ui.time_s);
            axon.draw_lit(&mut ui.canvas, (reached - link as f32).min(1.0), ui.time_s);
        }
        for (variation, ((neuron, _), centre)) in (0..).zip(PATH.into_iter().zip(centres)) {
            let lit = ease::out((reached - variation as f32) * 4.0 + 1.0);
            neuron::draw(ui, neuron, Look { centre, size, lit, variation, ..Look::default() });
        }
        let link = (reached as usize).min(2);
        let finger = centres[link].lerp(centres[link + 1], reached - link as f32);
        ui.hand([finger; 2], area.h * 0.5, (t * 10.0).min((1.0 - t) * 10.0).min(1.0));
    }
}
