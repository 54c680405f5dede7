//! Deleting play data: one person's, everyone's, or the recordings alone.

use crate::gfx::Sprite;
use crate::screens::Game;
use crate::screens::campaign::name_of;
use crate::ui::{Cut, Ui};

/// What is to go.
#[derive(Clone, Copy, Default)]
enum Scope {
    #[default]
    Player,
    Recordings,
    Everyone,
}

#[derive(Default)]
pub struct Erasing {
    pub is_choosing: bool,
    scope: Scope,
    is_confirming: bool,
}

impl Erasing {
    pub fn show(&mut self, ui: &mut Ui, game: &mut Game) {
        let name = name_of(&game.save.player, &ui.texts);
        let (has_id, people) = (game.save.participant().is_some(), game.save.participants());
        let scopes = [
            (Scope::Player, "delete-mine", Sprite::IconPerson, has_id),
            (Scope::Recordings, "delete-recordings", Sprite::IconChart, true),
            (Scope::Everyone, "delete-everyone", Sprite::IconBin, true),
        ];
        let text = |ui: &Ui, key: &str| {
            let guests = game.save.passing_guests();
            let values =
                [("name", (&name).into()), ("n", people.into()), ("guests", guests.into())];
            ui.texts.with(key, values)
        };
        let chosen = ui.sheet("erasing", &mut self.is_choosing, |ui, area| {
            ui.sheet_title(&ui.texts.get("delete-what"), area);
            let offered = scopes.into_iter().filter(|&(.., is_offered)| is_offered);
            offered.fold(None, |chosen, (scope, key, icon, _)| {
                let lines = [&*text(ui, key), &text(ui, &format!("{key}.detail"))];
                let rect = area.cut_top(72.0).inset(0.0, 4.0);
                ui.card(key, rect, icon, lines).then_some(scope).or(chosen)
            })
        });
        if let Some(scope) = chosen {
            *self = Self { is_choosing: false, scope, is_confirming: true };
        }
        let key = scopes[self.scope as usize].1;
        let [question, warning] =
            ["question", "warning"].map(|part| text(ui, &format!("{key}.{part}")));
        if ui.confirm_with(&mut self.is_confirming, &question, &warning, "delete-for-good") {
            match self.scope {
                Scope::Player => game.forget_participant(),
                Scope::Recordings => game.delete_recordings(),
                Scope::Everyone => {
                    game.delete_recordings();
                    game.save.forget_everyone();
                }
            }
        }
    }
}
