//! A part of the page.

use maud::Markup;

use crate::gather::Pace;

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
    pub fn new(title: &str, lead: String, has_data: bool, body: Markup) -> Self {
        let (title, body) = (title.to_owned(), has_data.then_some(body));
        Self { part: "", pace: None, anchor: String::new(), title, lead, body }
    }

    pub fn of_part(self, part: &'static str) -> Self {
        Self { part, anchor: part.to_owned(), ..self }
    }

    /// One of its part's several. The first keeps the part's anchor.
    pub fn at_pace(mut self, pace: Pace, is_first: bool) -> Self {
        self.title += &format!(" at {pace}");
        self.anchor.extend((!is_first).then(|| format!("-{}", pace.setting())));
        Self { pace: Some(pace), ..self }
    }

    /// Whether a test or a finding belongs here.
    pub fn holds(&self, id: &str, pace: Option<Pace>) -> bool {
        id.split('.').next() == Some(self.part)
            && self.pace.is_none_or(|own| own == pace.unwrap_or(Pace::USUAL))
    }
}
