//! What the player has to show: the collection, the achievements and the table of scores.

use campaign::{Disease, Medal, Profile, Tier};

use super::{card, players, portrait};
use crate::catalog;
use crate::gfx::{Align, Colour, Rect, Shape, Sprite, Style, Vec2, vec2};
use crate::journey::WORLD;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, DARK_INK, GAP, GOLD, INK, TARGET};
use crate::ui::{Cut, Ui};

const TABS: [&str; 3] = ["collection", "achievements", "scores"];
/// Gold, silver and bronze.
const PODIUM: [u32; 3] = [0xffd23e, 0xd5dde8, 0xe0a070];

#[derive(Default)]
pub struct Progress {
    tab: usize,
    /// The disease whose card was last opened.
    card: Option<&'static Disease>,
    card_is_open: bool,
}

impl Screen for Progress {
    fn name(&self) -> ScreenName {
        ScreenName::Progress
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &players::name_of(&game.save.player, &ui.texts));
        ui.tabs(&TABS, &mut self.tab, page.cut_top(TARGET));
        page.cut_top(GAP + 4.0);
        ui.scroll(("progress", self.tab), page, |ui, area| match self.tab {
            0 => self.show_collection(ui, &game.save.player, area),
            1 => show_achievements(ui, &game.save.player, area),
            _ => show_scores(ui, game, area),
        });
        ui.sheet("card", &mut self.card_is_open, |ui, area| {
            let disease = self.card?;
            ui.sheet_title(&catalog::title(&disease.id, None, &ui.texts), area);
            portrait::draw(ui, &disease.id, area.cut_top(110.0).center(), 124.0, true);
            let germ = ui.texts.get(&format!("disease-{}.germ", disease.id));
            ui.label(&germ, area.cut_top(34.0), theme::STRONG.coloured(GOLD));
            card::show(ui, game, disease, area);
            None::<()>
        });
        crate::screens::open_pasted(ui)
    }
}

impl Progress {
    fn show_collection(&mut self, ui: &mut Ui, player: &Profile, area: &mut Rect) {
        const COLUMNS: usize = 5;
        for (first, continent) in (0..).step_by(COLUMNS).zip(&WORLD.continents) {
            let (won, all) = (continent.wins(&player.records), continent.diseases.len());
            let heading = area.cut_top(28.0).inset(4.0, 0.0);
            let name = ui.texts.get(&format!("continent-{}", continent.id));
            ui.label(&name, heading, theme::STRONG.aligned(Align::Left));
            ui.label(&format!("{won}/{all}"), heading, theme::BODY.aligned(Align::Right));
            let row = area.cut_top(area.w / COLUMNS as f32 + 4.0);
            area.cut_top(8.0);
            for (place, disease) in continent.diseases.iter().enumerate() {
                let (rect, is_won) =
                    (row.cell((all, 1), 6.0, place), player.records.is_won(&disease.id));
                let face = |ui: &mut Ui| {
                    let width = ui.glass(rect).size().min_element();
                    portrait::draw(ui, &disease.id, rect.center(), width, is_won);
                };
                if !is_won {
                    face(ui);
                } else if ui.pressable(("germ", first + place), rect, face) {
                    (self.card, self.card_is_open) = (Some(disease), true);
                }
            }
        }
    }
}

/// A medal in its tier's metal. A pip for each tier says the same without colour.
pub fn draw_medal(ui: &mut Ui, medal: Medal, tier: Option<Tier>, centre: Vec2, radius: f32) {
    let metal =
        Colour::hex(tier.map_or(0x3b4a68, |tier| [0xe09a5c, 0xd5deea, 0xffd23e][tier as usize]));
    let icon = Sprite::called(medal.icon());
    let disc = Shape::disc(centre, radius);
    ui.canvas.shade(disc, metal.mix(INK, 0.35), metal.mix(DARK_INK, 0.15));
    ui.canvas.fill(disc.outline(radius * 0.13), metal.mix(DARK_INK, 0.35));
    let ink = if tier.is_some() { DARK_INK } else { INK.fade(0.5) };
    ui.icon(icon, centre - vec2(0.0, radius * 0.12), radius, ink);
    let pips = tier.map_or(0, |tier| tier as u8 + 1);
    for pip in 0..pips {
        let place = vec2((f32::from(pip) - f32::from(pips - 1) / 2.0) * 0.28, 0.57);
        ui.canvas.fill(Shape::disc(centre + place * radius, radius * 0.1), ink);
    }
}

fn show_achievements(ui: &mut Ui, player: &Profile, area: &mut Rect) {
    for &medal in Medal::ALL {
        let (count, tier) = (medal.count(player, &WORLD), medal.tier(player, &WORLD));
        let next = Tier::ALL.into_iter().find(|&next| Some(next) > tier).unwrap_or(Tier::Expert);
        let (goal, key) = (medal.goal(next, &WORLD), format!("achievement-{}", medal.name()));
        let mut row = ui.glass(area.cut_top(84.0)).inset(12.0, 9.0);
        area.cut_top(8.0);
        draw_medal(ui, medal, tier, row.cut_left(52.0).center(), 26.0);
        row.cut_left(12.0);
        let mut heading = row.cut_top(22.0);
        let rank =
            tier.map(|tier| ui.texts.get(&format!("tier-{}", tier.name()))).unwrap_or_default();
        ui.label(&rank, heading.cut_right(70.0), Style::bold(13.0, GOLD).aligned(Align::Right));
        ui.label(&ui.texts.get(&key), heading, theme::STRONG.aligned(Align::Left));
        let task = ui.texts.count(&format!("{key}.goal"), goal);
        ui.label(&task, row.cut_top(22.0), theme::SMALL.aligned(Align::Left));
        let figure = format!("{}/{goal}", count.min(goal));
        ui.label(&figure, row.cut_right(76.0), theme::SMALL.aligned(Align::Right));
        ui.gauge(row.inset(0.0, 6.0), count as f32 / goal as f32, GOLD);
    }
}

fn show_scores(ui: &mut Ui, game: &mut Game, area: &mut Rect) {
    let text = [&*ui.texts.get("challenge"), &ui.texts.get("challenge-detail")];
    if ui.card("paste", area.cut_top(64.0), Sprite::IconPaste, text) {
        game.platform.paste();
    }
    let levels =
        || WORLD.continents.iter().flat_map(|continent| continent.levels()).map(|(id, _)| id);
    let (profiles, player) = (game.save.profiles(), game.save.player.number());
    let total = |profile: &Profile| {
        let bests = levels().map(|level| profile.records.best(level));
        bests.fold((0, 0), |sum, best| {
            (sum.0 + u64::from(best.score), sum.1 + u32::from(best.stars))
        })
    };
    let rows = profiles.iter().map(|&profile| (profile, total(profile))).collect();
    show_table(ui, None, rows, player, area);
    for level in levels() {
        let winners = profiles.iter().filter(|profile| profile.records.is_won(level));
        let bests = winners.map(|&profile| (profile, profile.records.best(level)));
        let rows = bests.map(|(profile, best)| (profile, (best.score.into(), best.stars.into())));
        show_table(ui, Some(level), rows.collect(), player, area);
    }
}

/// The table of a level, or of all. Each row is a profile with its score and stars.
fn show_table(
    ui: &mut Ui,
    level: Option<&str>,
    mut rows: Vec<(&Profile, (u64, u32))>,
    player: u32,
    area: &mut Rect,
) {
    if rows.is_empty() {
        return;
    }
    let mut heading = area.cut_top(56.0).cut_bottom(44.0);
    let picture = heading.cut_left(48.0).cut_left(42.0).center();
    match level {
        Some(level) if WORLD.disease(level).is_some() => {
            portrait::draw(ui, level, picture, 46.0, true)
        }
        Some(_) => ui.icon(Sprite::Van, picture, 44.0, Colour::WHITE),
        None => ui.icon(Sprite::IconTrophy, picture, 28.0, GOLD),
    }
    let title =
        level.map_or_else(|| ui.texts.get("all-levels"), |id| catalog::title(id, None, &ui.texts));
    ui.label(&title, heading, theme::STRONG.aligned(Align::Left));
    rows.sort_by_key(|&(_, result)| std::cmp::Reverse(result));
    for (rank, (profile, (score, stars))) in (1..).zip(rows) {
        let rect = area.cut_top(40.0).inset(0.0, 2.0);
        if !ui.is_in_view(rect) {
            continue;
        }
        let ground = if profile.number() == player {
            theme::SIGNAL.fade(0.22)
        } else {
            Colour::BLACK.fade(0.28)
        };
        ui.canvas.fill(Shape::rounded(rect, 12.0), ground);
        let mut row = rect.inset(8.0, 0.0);
        let place = row.cut_left(26.0);
        let metal = PODIUM.get(rank - 1).map(|&metal| Colour::hex(metal));
        metal.inspect(|&metal| ui.canvas.fill(Shape::disc(place.center(), 12.0), metal));
        let ink = if metal.is_some() { DARK_INK } else { INK };
        ui.label(&rank.to_string(), place, Style::bold(14.0, ink));
        ui.label(&score.to_string(), row.cut_right(72.0), theme::STRONG.aligned(Align::Right));
        ui.badge(Sprite::StarGold, INK, &stars.to_string(), row.cut_right(48.0), theme::BODY);
        let name = players::name_of(profile, &ui.texts);
        ui.label(&name, row.inset(8.0, 0.0), theme::BODY.coloured(INK).aligned(Align::Left));
    }
}
