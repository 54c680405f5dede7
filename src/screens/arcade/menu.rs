//! The free-play levels of one mode.

use arcade::Mode;

use super::{NamedLevel, Playing, cast, home_of};
use crate::catalog;
use crate::gfx::{Align, Style, vec2};
use crate::journey::WORLD;
use crate::level_id::LevelId;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen, best_so_far};
use crate::ui::{Cut, Ui, theme};

const ROW_DP: f32 = 72.0;

pub struct Menu {
    mode: Mode,
    levels: Vec<NamedLevel>,
}

impl Menu {
    pub fn new(mode: Mode) -> Self {
        let named = |id| {
            Some(NamedLevel {
                id: LevelId::BuiltIn(id),
                level: catalog::level_of::<arcade::Level>(id)?,
                text: None,
            })
        };
        let levels =
            catalog::ids().into_iter().filter(|id| WORLD.place_of(id).is_none()).filter_map(named);
        Self { mode, levels: levels.filter(|named| named.level.mode() == mode).collect() }
    }
}

/// The built-in level that follows `named` in its mode.
pub fn level_after(named: &NamedLevel) -> Option<NamedLevel> {
    Menu::new(named.level.mode()).levels.into_iter().skip_while(|other| other.id != named.id).nth(1)
}

impl Screen for Menu {
    fn name(&self) -> ScreenName {
        ScreenName::ArcadeMenu
    }

    fn organ(&self) -> Organ {
        home_of(self.mode)
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let (mut page, mode) = (ui.page(), self.mode.name());
        ui.header(&mut page, &ui.texts.get(&format!("mode-{mode}")));
        let list_height = (ROW_DP + theme::GAP) * self.levels.len() as f32;
        let mut top = page.cut_top((page.h - list_height).max(150.0));
        ui.block(
            &ui.texts.get(&format!("story-{mode}")),
            top.cut_bottom(top.h * 0.3).inset(10.0, 4.0),
            theme::BODY,
        );
        cast::show_poster(ui, self.mode, top);
        let mut chosen = None;
        ui.scroll("levels", page, |ui, area| {
            for (index, named) in self.levels.iter().enumerate() {
                let (rect, best) =
                    (area.cut_top(ROW_DP), game.save.player.records.best(&named.id.to_string()));
                area.cut_top(theme::GAP);
                let pressed = ui.pressable(("level", index + 1), rect, |ui| {
                    let mut row = ui.glass(rect).inset(10.0, 14.0);
                    let number = Style::bold(28.0, ui.organ.palette().tissue.mix(theme::INK, 0.5));
                    ui.label(&(index + 1).to_string(), row.cut_left(44.0), number);
                    ui.stars(
                        best.stars.into(),
                        row.cut_right(88.0).center() + vec2(0.0, 1.0),
                        27.0,
                    );
                    row.cut_left(4.0);
                    ui.label(
                        &named.title(&ui.texts),
                        row.cut_top(24.0),
                        theme::STRONG.aligned(Align::Left),
                    );
                    let detail = best_so_far(best, &ui.texts);
                    ui.label(&detail, row, theme::SMALL.aligned(Align::Left));
                });
                chosen = chosen.or(pressed.then_some(named));
            }
        });
        chosen.map(|named| Go::to(Playing::new(named.clone(), None)))
    }
}
