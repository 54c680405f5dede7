//! Asks, in plain words, whether plays may be recorded.

use std::ops::Range;

use super::questions::Questions;
use crate::gfx::{Rect, Sprite};
use crate::organ::Organ;
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::campaign::name_of;
use crate::screens::{Game, Go, Screen, arcade};
use crate::ui::theme::{self, BUTTON, GAP, TARGET};
use crate::ui::{Button, Cut, Ui};

const POINTS: [(Sprite, &str); 4] = [
    (Sprite::IconChart, "consent-what"),
    (Sprite::IconHand, "consent-identifies"),
    (Sprite::IconLock, "consent-where"),
    (Sprite::IconBin, "consent-choice"),
];

/// Cuts some of what is promised off `area`.
pub fn show_points(ui: &mut Ui, area: &mut Rect, points: Range<usize>) {
    for &(icon, key) in &POINTS[points] {
        area.cut_top(6.0);
        ui.point(icon, &ui.texts.get(key), area);
    }
}

/// Who is asked.
#[derive(Clone, Copy, PartialEq)]
pub enum Ask {
    Player,
    /// Someone who has just been handed the phone. They become a player by answering, either way.
    NextPlayer,
}

impl Screen for Ask {
    fn name(&self) -> ScreenName {
        ScreenName::Consent
    }

    fn organ(&self) -> Organ {
        Organ::Lungs
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        // The two answers look alike, so that neither is pushed on the player.
        let [no, yes] = page.cut_bottom(BUTTON + 4.0).columns(GAP);
        let refuses = ui.button(Button::new("refuse", &ui.texts.get("consent-no")), no);
        let agrees = ui.button(Button::new("agree", &ui.texts.get("consent-yes")), yes);
        page.cut_bottom(GAP);
        let has_played_before = self.show_bar(ui, game, &mut page);
        let (is_short, picture_height) = (page.h < 470.0, page.h - 520.0);
        ui.scroll("consent", page, |ui, area| {
            if picture_height > 70.0 {
                arcade::show_poster(ui, ::arcade::Mode::Swipe, area.cut_top(picture_height));
            }
            let (height, style) =
                if is_short { (30.0, theme::TITLE) } else { (78.0, theme::HEADLINE) };
            ui.block(&ui.texts.get("consent-title"), area.cut_top(height), style);
            show_points(ui, area, 0..POINTS.len());
            ui.block(&ui.texts.get("consent-children"), area.cut_top(32.0), theme::SMALL);
        });
        if *self == Self::NextPlayer && (agrees || refuses) {
            game.save.add_guest();
        }
        if agrees {
            let id = game.new_id("p");
            game.save.agree(id);
            return Some(Go::instead(Questions));
        } else if refuses {
            game.save.refuse();
        }
        has_played_before.then(|| Go::instead(Route::Players)).or(refuses.then_some(Go::Back))
    }
}

impl Ask {
    /// Says who is being asked, where that could be anyone. True if they are a player already.
    fn show_bar(self, ui: &mut Ui, game: &Game, page: &mut Rect) -> bool {
        let player = &game.save.player;
        if self == Self::NextPlayer {
            let mut bar = { *page }.cut_top(TARGET);
            ui.header(page, "");
            bar.cut_left(TARGET + 8.0);
            let label = ui.texts.get("played-before");
            return ui.button(Button::new("played-before", &label).with(Sprite::IconPerson), bar);
        } else if player.name().is_some() || game.save.profiles().len() > 1 {
            ui.header(page, &name_of(player, &ui.texts));
        }
        false
    }
}
