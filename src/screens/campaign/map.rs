//! The world map: a continent a page, in a loop.

use std::collections::BTreeMap;

use campaign::{Continent, Medal, Profile, Records};
use tables::Mode;

use super::continent::ContinentCard;
use super::pins::{self, Pin};
use super::portrait::{self, Portrait};
use crate::catalog;
use crate::gfx::{Align, Colour, Map, Rect, Shape, Sprite, Style, View, vec2};
use crate::journey::WORLD;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::ui::theme::{self, BUTTON, GAP, GOLD, INK};
use crate::ui::{Button, Cut, Ui};

/// The lightest and darkest land of each continent, in the order of the journey.
const LANDS: [[u32; 2]; 6] = [
    [0xf5b866, 0xe08a4a],
    [0x9bd96f, 0x4fae62],
    [0xd2d96a, 0x86b856],
    [0x6fdc8c, 0x2aa876],
    [0xf2a989, 0xd9735f],
    [0xf7d36b, 0xdc9c3c],
];
const LOCKED_LAND: [u32; 2] = [0x6f86ad, 0x4c628a];

pub struct WorldMap {
    /// It has no ends: the continent is what remains of it.
    page: i32,
    /// For each continent, the place of its chosen level, and the mode and organ of each.
    chosen: Vec<usize>,
    settings: Vec<Vec<(Mode, Organ)>>,
    /// How many boards each level has, if it is a run of them.
    boards: BTreeMap<&'static str, usize>,
    /// The levels won when it was last shown. After another win, it moves on by itself.
    wins: usize,
}

fn wins(records: &Records) -> usize {
    WORLD.continents.iter().map(|continent| continent.wins(records)).sum()
}

fn place_of(page: i32) -> usize {
    page.rem_euclid(WORLD.continents.len() as i32) as usize
}

impl WorldMap {
    /// Open on `level`, or else on the one to play next.
    pub fn new(records: &Records, level: Option<&str>) -> Self {
        let settings = |continent: &Continent| {
            continent.levels().map(|(id, _)| catalog::setting(id)).collect()
        };
        let settings = WORLD.continents.iter().map(settings).collect();
        let chosen = vec![0; WORLD.continents.len()];
        let boards = WORLD.diseases().filter_map(|disease| {
            Some((&*disease.id, catalog::level_of::<puzzle::Run>(&disease.id)?.boards.len()))
        });
        let mut map =
            Self { page: 0, chosen, settings, boards: boards.collect(), wins: wins(records) };
        map.choose(level.and_then(|level| WORLD.place_of(level)).or_else(|| WORLD.next(records)));
        map
    }

    fn choose(&mut self, level: Option<(usize, usize)>) {
        if let Some((continent, level)) = level {
            self.page += continent as i32 - place_of(self.page) as i32;
            self.chosen[continent] = level;
        }
    }

    /// The boards passed and the boards in all, if the player is part of the way through a level.
    fn begun(&self, player: &Profile, level: &str) -> Option<(usize, usize)> {
        let run = player.puzzles.runs().find(|run| run.level == level)?;
        let has_work = !run.passed.is_empty() || !run.links.is_empty();
        has_work.then_some((run.passed.len(), *self.boards.get(level)?))
    }

    /// Returns the pin that was pressed.
    fn show_continent(
        &self,
        ui: &mut Ui,
        player: &Profile,
        place: usize,
        area: Rect,
    ) -> Option<usize> {
        let records = &player.records;
        let (continent, is_open) = (&WORLD.continents[place], place < WORLD.open(records));
        let map = Map::new(&continent.name, area.inset(-4.0, 14.0));
        let land = if is_open { LANDS[place % LANDS.len()] } else { LOCKED_LAND };
        let palette = ui.organ.palette();
        map.draw(&mut ui.canvas, land.map(Colour::hex), palette.bright.mix(palette.tissue, 0.22));
        let points: Vec<_> = continent.levels().map(|(_, pin)| map.place(pin)).collect();
        let heads = pins::heads(&points, area);
        let pin = |(index, (id, _)): (usize, (&str, _))| Pin {
            mode: self.settings[place][index].0,
            portrait: Portrait::of(id),
            begun: self.begun(player, id).map(|(passed, all)| passed as f32 / all as f32),
            point: points[index],
            head: heads[index],
            stars: records.best(id).stars,
            is_chosen: index == self.chosen[place],
            is_open,
        };
        let pins: Vec<_> = continent.levels().enumerate().map(pin).collect();
        pins.iter().for_each(|pin| pin.draw_foot(ui));
        let pressed = pins.iter().enumerate().filter(|(index, pin)| pin.show(ui, *index));
        pressed.fold(None, |_, (index, _)| Some(index))
    }

    /// The chosen level, or what would open its continent.
    fn show_level(&self, ui: &mut Ui, player: &Profile, level: &str, rect: Rect) {
        let (place, records) = (place_of(self.page), &player.records);
        let ((mode, organ), is_open) =
            (self.settings[place][self.chosen[place]], place < WORLD.open(records));
        let (best, mut row) = (records.best(level), ui.glass(rect).inset(10.0, 10.0));
        portrait::draw(ui, level, row.cut_left(row.h).center(), row.h + 12.0, is_open);
        row.cut_left(GAP);
        let title = catalog::title(level, None, &ui.texts);
        ui.label(&title, row.cut_top(row.h * 0.38), theme::TITLE.aligned(Align::Left));
        if !is_open {
            let before = ui.texts.get(&format!("continent-{}", WORLD.continents[place - 1].id));
            let wins = WORLD.wins_to_open(place, records);
            let key = if place == WORLD.open(records) { "opens-after" } else { "opens-later" };
            let text = ui.texts.with(key, [("n", wins.into()), ("continent", before.into())]);
            return ui.block(&text, row, theme::BODY.aligned(Align::Left));
        }
        let [mut upper, mut lower] = [0, 1].map(|line| row.cell((1, 2), 0.0, line));
        let (colour, icon) = pins::emblem(mode);
        ui.icon(icon, upper.cut_left(18.0).center(), 17.0, colour);
        upper.cut_left(5.0);
        let organ = ui.texts.get(&format!("in-{}", organ.name()));
        let text = format!("{} · {organ}", ui.texts.get(&format!("mode-{}", mode.name())));
        ui.label(&text, upper, theme::BODY.coloured(colour.mix(INK, 0.5)).aligned(Align::Left));
        ui.stars(best.stars.into(), lower.cut_right(62.0).center(), 20.0);
        let (text, style) = match self.begun(player, level) {
            Some((passed, all)) => {
                let values = [("n", (passed + 1).into()), ("all", all.into())];
                (ui.texts.with("board-of", values), theme::SMALL.coloured(GOLD))
            }
            None => (crate::screens::best_so_far(best, &ui.texts), theme::SMALL),
        };
        ui.label(&text, lower, style.aligned(Align::Left));
    }

    /// A dot for each continent, and the stars won on all.
    fn show_dots(&self, ui: &mut Ui, game: &Game, mut row: Rect) {
        let (player, count) = (&game.save.player, WORLD.continents.len());
        let stars = Medal::STARS.count(player, &WORLD).to_string();
        ui.badge(Sprite::StarGold, INK, &stars, row.cut_right(theme::TARGET), theme::STRONG);
        row.cut_left(theme::TARGET);
        let row = row.narrowed(18.0 * count as f32);
        for place in 0..count {
            let here =
                ui.glide(("dot", place), "here", f32::from(place == place_of(self.page)), 0.08);
            let dot = Shape::disc(row.cell((count, 1), 0.0, place).center(), 4.0 + 2.0 * here);
            let dot = if place < WORLD.open(&player.records) { dot } else { dot.outline(1.5) };
            ui.canvas.fill(dot, INK.fade(0.55).mix(GOLD, here));
        }
    }
}

impl Screen for WorldMap {
    fn name(&self) -> ScreenName {
        ScreenName::Map
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, game: &mut Game) -> Option<Go> {
        let (player, records) = (&game.save.player, &game.save.player.records);
        if std::mem::replace(&mut self.wins, wins(records)) != self.wins {
            self.choose(WORLD.next(records));
        }
        let (mut page, place) = (ui.page(), place_of(self.page));
        let continent = &WORLD.continents[place];
        let corner = ui.header(&mut page, &ui.texts.get(&format!("continent-{}", continent.id)));
        let tab = Rect { x: corner.x - 6.0, w: corner.w + 6.0, ..corner };
        let wants_card = ui.pressable("figures", tab, |ui| {
            let mut face = ui.glass(tab).inset(3.0, 5.0);
            ui.label(&ui.texts.get("health"), face.cut_bottom(15.0), Style::bold(12.0, INK));
            ui.icon(Sprite::IconChart, face.center(), 20.0, INK);
        });
        self.show_dots(ui, game, page.cut_top(20.0));
        let mut actions = page.cut_bottom(BUTTON + 4.0);
        page.cut_bottom(GAP);
        let (level, _) = continent.levels().nth(self.chosen[place])?;
        self.show_level(
            ui,
            player,
            level,
            page.cut_bottom(if page.h > 450.0 { 104.0 } else { 88.0 }),
        );
        page.cut_bottom(GAP);

        let shown = ui.pager("continents", ui.canvas.bounds(), &mut self.page);
        let (mut pressed, width) = (None, ui.canvas.bounds().w);
        for page_number in shown.floor() as i32..=shown.ceil() as i32 {
            let view = View::moved(vec2((page_number as f32 - shown) * width, 0.0), 1.0);
            let pin =
                ui.through(view, |ui| self.show_continent(ui, player, place_of(page_number), page));
            pressed = pressed.or(pin.filter(|_| place_of(page_number) == place));
        }
        let arrows = [("west", Sprite::IconBack, -1), ("east", Sprite::IconNext, 1)];
        let ends = [actions.cut_left(BUTTON), actions.cut_right(BUTTON)];
        for ((id, icon, turn), rect) in arrows.into_iter().zip(ends) {
            self.page += turn * i32::from(ui.button(Button::icon(id, icon), rect));
        }
        let label =
            ui.texts.get(if self.begun(player, level).is_some() { "continue" } else { "play" });
        let is_open = place < WORLD.open(records);
        let icon = if is_open { Sprite::IconPlay } else { Sprite::IconLock };
        let play = Button::new("play", &label).with(icon).primary(true).enabled(is_open);
        // A second press on the chosen pin plays it too.
        let plays = ui.button(play, actions.inset(GAP, 0.0))
            || (is_open && pressed == Some(self.chosen[place]));
        self.chosen[place] = pressed.unwrap_or(self.chosen[place]);
        if plays {
            return super::play(level);
        }
        let card = wants_card.then(|| Go::to(ContinentCard::new(continent, &ui.texts)));
        card.or(crate::screens::open_pasted(ui))
    }
}
