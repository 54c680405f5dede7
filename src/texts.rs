//! Every word that the player sees, from the Fluent files in `assets/texts`.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

/// A language that the game speaks.
pub struct Language {
    pub tag: &'static str,
    /// In that language.
    pub name: &'static str,
    files: [&'static str; 6],
}

macro_rules! language {
    ($tag:literal, $name:literal) => {
        Language {
            tag: $tag,
            name: $name,
            files: [
                include_str!(concat!("../assets/texts/", $tag, ".ftl")),
                include_str!(concat!("../assets/texts/", $tag, ".arcade.ftl")),
                include_str!(concat!("../assets/texts/", $tag, ".city.ftl")),
                include_str!(concat!("../assets/texts/", $tag, ".workshop.ftl")),
                include_str!(concat!("../assets/texts/", $tag, ".diseases.ftl")),
                include_str!(concat!("../assets/texts/", $tag, ".countries.ftl")),
            ],
        }
    };
}

/// The first is the fallback.
pub static LANGUAGES: [Language; 2] = [language!("en", "English"), language!("it", "Italiano")];

impl Language {
    /// The language of a tag such as `it-CH`, or English if the game lacks it.
    pub fn of(tag: &str) -> &'static Self {
        let wanted = tag.split(['-', '_']).next().unwrap_or_default();
        LANGUAGES
            .iter()
            .find(|known| known.tag.eq_ignore_ascii_case(wanted))
            .unwrap_or(&LANGUAGES[0])
    }
}

/// The texts of one language.
pub struct Texts {
    pub tag: &'static str,
    bundle: FluentBundle<FluentResource>,
}

impl Texts {
    pub fn new(&Language { tag, files, .. }: &Language) -> Self {
        let mut bundle = FluentBundle::new(tag.parse().into_iter().collect());
        // The marks that isolate right-to-left text have no glyph in the font.
        bundle.set_use_isolating(false);
        for file in files {
            let resource = FluentResource::try_new(file.into()).expect("a test parses every file");
            bundle.add_resource(resource).expect("a test finds keys given twice");
        }
        Self { tag, bundle }
    }

    pub fn has(&self, key: &str) -> bool {
        self.bundle.has_message(key)
    }

    pub fn get(&self, key: &str) -> String {
        self.with(key, [])
    }

    /// The text of `key`, or of `key.attribute`, with its placeholders filled.
    pub fn with<const N: usize>(&self, key: &str, values: [(&str, FluentValue<'_>); N]) -> String {
        let pattern = match key.split_once('.') {
            Some((key, attribute)) => self.bundle.get_message(key).and_then(|message| {
                message.get_attribute(attribute).map(|attribute| attribute.value())
            }),
            None => self.bundle.get_message(key).and_then(|message| message.value()),
        };
        let (values, mut errors) = (FluentArgs::from_iter(values), Vec::new());
        let text =
            pattern.map(|p| self.bundle.format_pattern(p, Some(&values), &mut errors).into());
        debug_assert!(text.is_some() && errors.is_empty(), "text `{key}`: {errors:?}");
        text.unwrap_or_else(|| key.to_owned())
    }

    /// A number with the language's own decimal mark.
    pub fn number(&self, value: f64, decimals: usize) -> String {
        format!("{value:.decimals$}").replace('.', &self.get("decimal-mark"))
    }

    /// The text of `key`, whose one placeholder is `$n`.
    pub fn count<'a>(&self, key: &str, n: impl Into<FluentValue<'a>>) -> String {
        self.with(key, [("n", n.into())])
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// The placeholders of each message and attribute.
    fn outline(language: &Language) -> BTreeMap<String, BTreeSet<&'static str>> {
        let (mut outline, mut message, mut key) = (BTreeMap::new(), "", String::new());
        for line in language.files.iter().flat_map(|file| file.lines()) {
            match line.split_once(" =").map(|(name, _)| name) {
                _ if line.starts_with('#') => continue,
                Some(name) if line.starts_with(char::is_alphabetic) => {
                    (message, key) = (name, name.into())
                }
                Some(name) if name.trim().starts_with('.') => {
                    key = format!("{message}{}", name.trim())
                }
                _ => {}
            }
            let names = line.split("{ $").skip(1).filter_map(|rest| rest.split(' ').next());
            outline.entry(key.clone()).or_insert_with(BTreeSet::new).extend(names);
        }
        outline
    }

    #[test]
    fn every_language_has_every_text_with_the_same_placeholders() {
        let english = outline(&LANGUAGES[0]);
        for language in &LANGUAGES {
            let (own, texts) = (outline(language), Texts::new(language));
            let odd = |key: &&String| own.get(*key) != english.get(*key);
            let odd: Vec<_> = english.keys().chain(own.keys()).filter(odd).collect();
            assert!(odd.is_empty(), "{}: {odd:?}", language.tag);
            assert!(own.keys().all(|key| key.is_empty() || key.contains('.') || texts.has(key)));
        }
    }

    #[test]
    fn an_unknown_language_falls_back_to_english_with_its_plurals() {
        let texts = Texts::new(Language::of("tlh"));
        assert!(texts.count("hint-back-up", 1).contains("1 link "));
        assert!(texts.count("hint-back-up", 2).contains("2 links "));
        assert_eq!(Texts::new(Language::of("IT_ch")).number(71.26, 1), "71,3");
    }
}
