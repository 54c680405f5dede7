//! After a drive: each trial's route, drawn out on the map beside the shortest one.

use drive::{Play, Trial};

use super::plan::Plan;
use super::{goals, hud, trace};
use crate::gfx::{Align, Rect, Sprite, Style};
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, BUTTON, GAP, GOLD, INK, TARGET};
use crate::ui::{Cut, Ui};

/// A route takes this long to draw out, and stays for this long before the next.
const DRAWING_S: f32 = 2.6;
const RESTING_S: f32 = 1.6;

pub struct Review {
    /// The play's trials, and the whole drive if it ended outside any.
    trials: Vec<Trial>,
    trial: usize,
    /// The time since the trial was chosen, and since the review began.
    trial_s: f32,
    age_s: f32,
    /// The trials follow one another until the player picks one.
    is_touring: bool,
    /// In place of the bare score.
    news: Option<String>,
}

impl Review {
    pub fn new(play: &Play, news: Option<String>) -> Self {
        let mut trials = play.trials().to_vec();
        let is_cut_short = trials.len() < play.measured_legs()
            && trials.last().is_none_or(|last| last.is_complete && last.target.is_some());
        trials.extend(is_cut_short.then(|| play.whole_drive()));
        Self { trial: 0, trial_s: 0.0, age_s: 0.0, is_touring: trials.len() > 1, trials, news }
    }

    /// Fills the screen, with `choices` at the bottom.
    pub fn show<T: Copy>(
        &mut self,
        ui: &mut Ui,
        plan: &Plan,
        play: &Play,
        choices: &[(T, &'static str, Sprite)],
    ) -> Option<T> {
        (self.trial_s, self.age_s) = (self.trial_s + ui.dt_s, self.age_s + ui.dt_s);
        let trials = &self.trials;
        if self.is_touring && !ui.reduced_motion && self.trial_s > DRAWING_S + RESTING_S {
            (self.trial, self.trial_s) = (self.trial + 1, 0.0);
            self.is_touring = self.trial + 1 < trials.len();
        }
        ui.moving |= self.trial_s < DRAWING_S;
        let mut page = ui.page();
        self.show_heading(ui, play, page.cut_top(if page.h > 600.0 { 76.0 } else { 56.0 }));
        let mut actions = page.cut_bottom(BUTTON + 4.0);
        page.cut_bottom(GAP);
        if trials.len() > 1 {
            let row = page.cut_bottom(TARGET + 6.0).cut_bottom(TARGET);
            for (index, trial) in trials.iter().enumerate() {
                let rect = row.cell((trials.len(), 1), 1.0, index);
                let face = |ui: &mut Ui, ink| match trial.target {
                    Some(target) => goals::look(play, target).draw(ui, rect.center(), 14.0),
                    None => ui.icon(Sprite::IconMap, rect.center(), 24.0, ink),
                };
                if ui.chip(("trial", index), rect, index == self.trial, face) {
                    (self.trial, self.trial_s, self.is_touring) = (index, 0.0, false);
                }
            }
        }
        let trial = &trials[self.trial];
        ui.readings(page.cut_bottom(58.0), &trace::measures(play, trial, &ui.texts));
        trace::show_key(ui, trial, page.cut_bottom(28.0));
        let share = if ui.reduced_motion { 1.0 } else { (self.trial_s / DRAWING_S).min(1.0) };
        plan.show(ui, page, trace::area(play, trial).grown(60.0), |ui, frame| {
            trace::draw(ui, frame, play, trial, share);
        });
        let (first, others) = choices.split_first()?;
        let mut chosen = None;
        for choice in others {
            chosen = chosen.or(ui.choice(actions.cut_left(actions.w * 0.47), choice, false));
            actions.cut_left(8.0);
        }
        ui.choice(actions, first, true).or(chosen)
    }

    fn show_heading(&self, ui: &mut Ui, play: &Play, rect: Rect) {
        let mut rect = rect.inset(4.0, (rect.h - 52.0) / 2.0);
        let stars = (self.age_s * 3.0).min(play.stars().into());
        ui.stars(stars, rect.cut_right(104.0).center(), 34.0);
        ui.label(
            &ui.texts.get(hud::headline(play.outcome())),
            rect.cut_top(28.0),
            Style::bold(24.0, INK).aligned(Align::Left),
        );
        let note = self.news.clone().unwrap_or_else(|| ui.texts.count("points", play.score()));
        ui.label(&note, rect, theme::BODY.coloured(GOLD).aligned(Align::Left));
    }
}

/// A logged drive. The logs hold a city's streets and no more, so it is shown on the map.
pub struct Replay {
    play: Play,
    plan: Plan,
    review: Review,
}

impl Replay {
    pub fn new(play: Play) -> Self {
        Self { plan: Plan::of_streets(play.streets()), review: Review::new(&play, None), play }
    }
}

impl Screen for Replay {
    fn name(&self) -> ScreenName {
        ScreenName::DriveReplay
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, _game: &mut Game) -> Option<Go> {
        self.review
            .show(ui, &self.plan, &self.play, &[((), "next", Sprite::IconPlay)])
            .map(|()| Go::Back)
    }
}
