//! A continent's card: its health figures, as a whole and by country.

use campaign::{Continent, Country, Indicator};

use crate::gfx::{Align, Colour, Rect, Shape, Style};
use crate::journey::HEALTH;
use crate::organ::Organ;
use crate::scene::ScreenName;
use crate::screens::{Game, Go, Screen};
use crate::texts::Texts;
use crate::ui::theme::{self, GAP, INK, SIGNAL};
use crate::ui::{Cut, Ui};

const ROW_DP: f32 = 44.0;

pub struct ContinentCard {
    continent: &'static Continent,
    indicator: Indicator,
    /// With their names, the highest figure first and the missing ones last.
    countries: Vec<(String, &'static Country)>,
}

/// The key of its texts, and the decimals that it is shown with.
fn style_of(indicator: Indicator) -> (&'static str, usize) {
    match indicator {
        Indicator::LifeExpectancy => ("life-expectancy", 1),
        Indicator::Doctors => ("doctors", 2),
        Indicator::Spending => ("spending", 0),
    }
}

fn figure(indicator: Indicator, value: Option<f64>, texts: &Texts) -> String {
    let Some(value) = value else { return texts.get("missing") };
    let (key, decimals) = style_of(indicator);
    // Less than ten dollars is not nothing.
    let decimals = if value < 10.0 { decimals.max(1) } else { decimals };
    texts.count(&format!("{key}.figure"), texts.number(value, decimals))
}

impl ContinentCard {
    pub fn new(continent: &'static Continent, texts: &Texts) -> Self {
        let named =
            |country: &'static Country| (texts.get(&format!("country-{}", country.iso3)), country);
        let countries = HEALTH.countries(&continent.name).map(named).collect();
        let mut card = Self { continent, indicator: Indicator::LifeExpectancy, countries };
        card.rank_by(card.indicator);
        card
    }

    fn rank_by(&mut self, indicator: Indicator) {
        let value = |country: &Country| country.figure(indicator).map_or(-1.0, |f| f.value);
        self.countries.sort_by(|a, b| value(b.1).total_cmp(&value(a.1)).then(a.0.cmp(&b.0)));
        self.indicator = indicator;
    }

    fn show_means(&mut self, ui: &mut Ui, row: Rect) {
        for (indicator, rect) in Indicator::ALL.into_iter().zip(row.columns::<3>(8.0)) {
            let (key, _) = style_of(indicator);
            let mean = HEALTH.mean(&self.continent.name, indicator).map(|mean| mean.value);
            let is_pressed = ui.chip(key, rect, indicator == self.indicator, |ui, ink| {
                let mut face = rect.inset(6.0, 8.0);
                ui.label(
                    &figure(indicator, mean, &ui.texts),
                    face.cut_top(32.0),
                    Style::bold(23.0, ink),
                );
                ui.block(&ui.texts.get(key), face, Style::regular(13.0, ink));
            });
            if is_pressed {
                self.rank_by(indicator);
            }
        }
    }

    fn show_countries(&self, ui: &mut Ui, area: &mut Rect) {
        let highest =
            self.countries.first().and_then(|(_, country)| country.figure(self.indicator));
        for (name, country) in &self.countries {
            let (rect, own) =
                (area.cut_top(ROW_DP).inset(0.0, 2.0), country.figure(self.indicator));
            if !ui.is_in_view(rect) {
                continue;
            }
            ui.canvas.fill(Shape::rounded(rect, 10.0), Colour::BLACK.fade(0.28));
            if let Some((own, highest)) = own.zip(highest) {
                let w = (rect.w * (own.value / highest.value) as f32).max(3.0);
                ui.canvas.fill(Shape::rounded(Rect { w, ..rect }, 10.0), SIGNAL.fade(0.2));
            }
            let mut row = rect.inset(10.0, 0.0);
            let year = own.map(|own| own.year.to_string()).unwrap_or_default();
            ui.label(&year, row.cut_right(40.0), theme::SMALL.aligned(Align::Right));
            let style = if own.is_some() { theme::STRONG } else { theme::SMALL };
            let value = figure(self.indicator, own.map(|own| own.value), &ui.texts);
            ui.label(&value, row.cut_right(74.0), style.aligned(Align::Right));
            ui.block(name, row, theme::BODY.coloured(INK).aligned(Align::Left));
        }
    }
}

impl Screen for ContinentCard {
    fn name(&self) -> ScreenName {
        ScreenName::Continent
    }

    fn organ(&self) -> Organ {
        Organ::World
    }

    fn show(&mut self, ui: &mut Ui, _game: &mut Game) -> Option<Go> {
        let mut page = ui.page();
        ui.header(&mut page, &ui.texts.get(&format!("continent-{}", self.continent.id)));
        self.show_means(ui, page.cut_top(104.0));
        page.cut_top(GAP);
        ui.scroll(("countries", self.indicator as usize), page, |ui, area| {
            if let Some(mean) = HEALTH.mean(&self.continent.name, self.indicator) {
                let (first, last) = mean.years.into_inner();
                let years =
                    if first == last { last.to_string() } else { format!("{first}–{last}") };
                let what = ui.texts.get(&format!("{}.about", style_of(self.indicator).0));
                let text = ui
                    .texts
                    .with("continent-mean", [("what", what.into()), ("years", years.into())]);
                ui.paragraph(&text, area, theme::SMALL);
            }
            ui.paragraph(&ui.texts.get("health-credit"), area, theme::SMALL.coloured(SIGNAL));
            area.cut_top(GAP);
            self.show_countries(ui, area);
        });
        None
    }
}
