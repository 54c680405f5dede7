//! A part of the page.

use maud::Markup;

use crate::gather::Pace;
use crate::parts::Paced;

pub struct Section {
    /// The start of the ids of its tests.
    part: &'static str,
    /// That of its plays, if the part has several.
    pace: Option<Pace>,
    pub anchor: String,
    pub title: String,
    pub lead: String,
    /// None if the logs hold nothing for it.
    pub body: Option<Markup>,
}

impl Section {
    pub fn new(
        part: &'static str,
        title: &str,
        lead: String,
        has_data: bool,
        body: Markup,
    ) -> Self {
        let (anchor, title) = (part.to_owned(), title.to_owned());
        Self { part, pace: None, anchor, title, lead, body: has_data.then_some(body) }
    }

    pub fn at_each_pace<T>(paced: &Paced<T>, draw: fn(&T) -> Self) -> impl Iterator<Item = Self> {
        let all = [paced].into_iter().chain(&paced.other_paces).enumerate();
        all.map(move |(place, own)| {
            let mut section = draw(&own.figures);
            section.pace = own.pace_setting.filter(|_| !paced.other_paces.is_empty());
            if let Some(pace) = section.pace {
                section.title += &format!(" at {pace}");
                section.anchor.extend((place > 0).then(|| format!("-{}", pace.setting())));
            }
            section
        })
    }

    /// Whether a test or a finding belongs here.
    pub fn holds(&self, id: &str, pace: Option<Pace>) -> bool {
        id.split('.').next() == Some(self.part)
            && self.pace.is_none_or(|own| own == pace.unwrap_or(Pace::USUAL))
    }
}
