//! The end screen of a beaten disease.

use campaign::{Challenge, Gain, Outcome};

use super::progress::draw_medal;
use super::quiz::Quiz;
use super::{card, portrait};
use crate::beaten::Beaten;
use crate::catalog;
use crate::gfx::{Align, Rect, Shape, Sprite, Style, ease};
use crate::journey::WORLD;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::award::Award;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, BUTTON, GAP, GOLD, INK};
use crate::ui::{Button, Cut, Ui};

pub struct Victory {
    beaten: Beaten,
    organ: Organ,
    award: Award,
    quiz: Quiz,
    age_s: f32,
}

impl Victory {
    pub fn new(beaten: Beaten) -> Self {
        let award = Award::new(beaten.win.outcome().stars, 0.2);
        let (_, organ) = catalog::setting(&beaten.disease.id);
        Self { beaten, organ, award, quiz: Quiz::default(), age_s: 0.0 }
    }

    /// On a short screen the germ stands beside the stars, which leaves the room to the card.
    fn show_score(&mut self, ui: &mut Ui, area: &mut Rect, is_short: bool) {
        let Outcome { score, stars, .. } = self.beaten.win.outcome();
        let shown = ui.glide("score", "points", score as f32, 0.12).round() as u32;
        let before = self.beaten.win.best_before().score;
        let is_new_best = score > before && self.beaten.visit.is_none();
        let (picture, row) = if is_short {
            let mut row = area.cut_top(58.0);
            let caption = if is_new_best { "best-new" } else { "score" };
            ui.figures(row.cut_right(96.0), [(caption, shown)]);
            (row.cut_left(56.0), row)
        } else {
            let parts = (area.cut_top((area.h * 0.16).min(150.0)), area.cut_top(76.0));
            let best = if is_new_best { ("best-new", score) } else { ("best-ever", before) };
            ui.figures(area.cut_top(62.0), [("score", shown), best]);
            parts
        };
        let width = picture.h * 1.15 * ease::pop(self.age_s * 2.5);
        portrait::draw(ui, &self.beaten.disease.id, picture.center(), width, true);
        self.award.show_in(ui, row);
        let advice = match self.beaten.next_star {
            _ if stars >= 3 => return,
            Some(needed) => ui.texts.count("next-star-in-play", needed),
            None => ui.texts.count("next-star-run", stars + 1),
        };
        area.cut_top(4.0);
        ui.paragraph(&advice, area, theme::SMALL.coloured(GOLD));
    }

    fn show_all_news(&self, ui: &mut Ui, game: &Game, area: &mut Rect, is_short: bool) {
        if let Some((continent, _)) = &self.beaten.visit {
            let name = ui.texts.get(&format!("continent-{}", continent.id));
            area.cut_top(6.0);
            return ui.point(
                Sprite::IconLock,
                &ui.texts.with("out-of-reach", [("name", name.into())]),
                area,
            );
        }
        for news in self.beaten.win.gains(&game.save.player, &WORLD) {
            area.cut_top(4.0);
            self.show_news(ui, news, area.cut_top(if is_short { 28.0 } else { 42.0 }));
        }
    }

    fn show_news(&self, ui: &mut Ui, news: Gain, rect: Rect) {
        ui.canvas.fill(Shape::pill(rect), GOLD.fade(0.16));
        ui.canvas.fill(Shape::pill(rect).outline(1.2), GOLD.fade(0.5));
        let mut row = rect.inset(8.0, 2.0);
        let (centre, level) = (row.cut_left(40.0).center(), &self.beaten.disease.id);
        let text = match news {
            Gain::Opened(place) => {
                ui.icon(Sprite::IconGlobe, centre, rect.h * 0.65, GOLD);
                let name = ui.texts.get(&format!("continent-{}", WORLD.continents[place].id));
                ui.texts.with("news-opened", [("name", name.into())])
            }
            Gain::Collected => {
                portrait::draw(ui, level, centre, rect.h, true);
                let name = ui.texts.get(&format!("disease-{level}.germ"));
                ui.texts.with("news-collected", [("name", name.into())])
            }
            Gain::Medal(medal, tier) => {
                draw_medal(ui, medal, Some(tier), centre, rect.h * 0.39);
                let name = ui.texts.get(&format!("achievement-{}", medal.name()));
                format!("{name} · {}", ui.texts.get(&format!("tier-{}", tier.name())))
            }
            _ => return,
        };
        row.cut_left(6.0);
        ui.block(&text, row, Style::bold(15.0, INK).aligned(Align::Left));
    }

    fn share(&self, ui: &Ui, game: &mut Game, name: String) {
        let word =
            Challenge { level: self.beaten.disease.id.clone(), seed: self.beaten.seed }.to_string();
        let link = game.platform.link_to(&word).map(|link| format!("\n{link}")).unwrap_or_default();
        let score = self.beaten.win.outcome().score;
        let values = [("score", score.into()), ("name", name.into()), ("word", word.into())];
        game.platform.share(&(ui.texts.with("challenge-message", values) + &link));
    }
}

impl Screen for Victory {
    fn name(&self) -> ScreenName {
        ScreenName::Victory
    }

    fn organ(&self) -> Organ {
        self.organ
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        self.age_s += ui.dt_s;
        self.award.wait(ui);
        let (mut page, disease) = (ui.page(), self.beaten.disease);
        let name = catalog::title(&disease.id, None, &ui.texts);
        let corner = ui.header(&mut page, &name);
        if ui.button(Button::icon("challenge", Sprite::IconShare), corner) {
            self.share(ui, game, name);
        }
        let is_short = page.h < 600.0;
        let mut actions =
            page.cut_bottom(if is_short { theme::TARGET + 4.0 } else { BUTTON + 4.0 });
        page.cut_bottom(GAP);
        ui.scroll("victory", page, |ui, area| {
            self.show_score(ui, area, is_short);
            self.show_all_news(ui, game, area, is_short);
            area.cut_top(GAP);
            card::show(ui, game, disease, area);
        });
        let again = ui.button(Button::icon("again", Sprite::IconRestart), actions.cut_left(BUTTON));
        actions.cut_left(8.0);
        // The gold button leads to the quiz, and only then onwards.
        let ([left, right], is_answered) = (actions.columns(8.0), self.quiz.is_answered());
        let [offer, onward] = ["quiz-offer", "next"].map(|key| ui.texts.get(key));
        self.quiz.is_open |=
            ui.button(Button::new("quiz", &offer).primary(true).enabled(!is_answered), right);
        let next = ui
            .button(Button::new("next", &onward).with(Sprite::IconPlay).primary(is_answered), left);
        let copy = self.beaten.visit.as_mut().map(|(_, copy)| copy);
        self.quiz.show(ui, game, disease, (&mut self.beaten.win, copy));
        if again { super::play(&disease.id) } else { next.then_some(Go::Back) }
    }
}
