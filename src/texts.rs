//! Every word that the player sees, from the Fluent files in `assets/texts`.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

/// Each language's tag and texts. The first is the fallback.
pub const LANGUAGES: [(&str, &str); 1] = [("en", include_str!("../assets/texts/en.ftl"))];

/// The texts of one language.
pub struct Texts(FluentBundle<FluentResource>);

impl Texts {
    /// The texts for a tag such as `it-CH`, or English if the game lacks that language.
    pub fn new(language: &str) -> Self {
        let wanted = language.split(['-', '_']).next().unwrap_or_default();
        let found = LANGUAGES.iter().find(|(tag, _)| tag.eq_ignore_ascii_case(wanted));
        let (tag, source) = *found.unwrap_or(&LANGUAGES[0]);
        let mut bundle = FluentBundle::new(tag.parse().into_iter().collect());
        // The marks that isolate right-to-left text have no glyph in the font.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(source.into()).expect("a test parses every file");
        bundle.add_resource(resource).expect("a test finds keys given twice");
        Self(bundle)
    }

    pub fn get(&self, key: &str) -> String {
        self.with(key, [])
    }

    /// The text of `key`, with its placeholders filled.
    pub fn with<const N: usize>(&self, key: &str, values: [(&str, FluentValue<'_>); N]) -> String {
        let pattern = self.0.get_message(key).and_then(|message| message.value());
        let (values, mut errors) = (FluentArgs::from_iter(values), Vec::new());
        let text = pattern.map(|p| self.0.format_pattern(p, Some(&values), &mut errors).into());
        debug_assert!(text.is_some() && errors.is_empty(), "text `{key}`: {errors:?}");
        text.unwrap_or_else(|| key.to_owned())
    }

    /// The text of `key`, whose one placeholder is `$n`.
    pub fn count<'a>(&self, key: &str, n: impl Into<FluentValue<'a>>) -> String {
        self.with(key, [("n", n.into())])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(source: &str) -> Vec<&str> {
        let starts = source.lines().filter(|line| line.starts_with(char::is_alphabetic));
        starts.filter_map(|line| Some(line.split_once(" =")?.0)).collect()
    }

    #[test]
    fn every_language_has_every_text() {
        for (tag, source) in LANGUAGES {
            assert_eq!(keys(source), keys(LANGUAGES[0].1), "{tag}");
            assert!(keys(source).iter().all(|key| Texts::new(tag).0.has_message(key)), "{tag}");
        }
    }

    #[test]
    fn an_unknown_language_falls_back_to_english_with_its_plurals() {
        let texts = Texts::new("tlh");
        assert!(texts.count("hint-back-up", 1).contains("1 link "));
        assert!(texts.count("hint-back-up", 2).contains("2 links "));
    }
}
