//! What the parts of a city are called in the player's language. Its file names them in English.

use city::{Caption, City, Landmark};

use crate::texts::Texts;

/// Its own name, or else one from its seed.
pub fn city(city: &City, texts: &Texts) -> String {
    if city.name().trim().is_empty() { untitled(city.seed, texts) } else { city.name().into() }
}

/// The words of a printed map. There are none for a name that someone wrote by hand.
pub fn caption(caption: Caption<'_>, texts: &Texts) -> Option<String> {
    match caption {
        Caption::Untitled(seed) => Some(untitled(seed, texts)),
        Caption::MainRoad => Some(texts.get("map-main-road")),
        Caption::Street => Some(texts.get("map-street")),
        Caption::Landmark(landmark) => match parts(landmark, texts)? {
            (model, None) => Some(model),
            (model, Some(colour)) => {
                Some(texts.with("map-painted", [("name", model.into()), ("colour", colour.into())]))
            }
        },
        Caption::District(district) => {
            let colour = word("colour", &district.name, texts)?;
            Some(texts.with("map-district", [("colour", colour.into())]))
        }
        _ => None,
    }
}

/// A landmark's name beside its symbol, which shows the colour.
pub fn landmark(landmark: &Landmark, texts: &Texts) -> String {
    parts(landmark, texts).map_or_else(|| landmark.name.clone(), |(model, _)| model)
}

fn untitled(seed: u64, texts: &Texts) -> String {
    texts.with("map-untitled", [("seed", seed.to_string().into())])
}

/// The model and the colour that a generated name is made of.
fn parts(landmark: &Landmark, texts: &Texts) -> Option<(String, Option<String>)> {
    let colour = match landmark.name.strip_suffix(&landmark.model.replace('-', " "))?.trim() {
        "" => None,
        colour => Some(word("colour", colour, texts)?),
    };
    Some((word("landmark", &landmark.model, texts)?, colour))
}

fn word(kind: &str, english: &str, texts: &Texts) -> Option<String> {
    let key = format!("{kind}-{english}");
    texts.has(&key).then(|| texts.get(&key))
}

#[cfg(test)]
mod tests {
    use city::{Continent, Params, Stage};

    use super::*;
    use crate::texts::Language;

    #[test]
    fn every_landmark_and_district_that_is_generated_has_its_words() {
        let texts = Texts::new(Language::of("en"));
        for &continent in Continent::ALL {
            let params = Params { proximal: 30, distal: 4, districts: 8, ..Params::of(continent) };
            let city = City::generate(&params, 1, Stage::All).finish().unwrap();
            let worded = city.to_svg_with(|it| Some(caption(it, &texts).expect("words")));
            assert_eq!(worded, city.to_svg());
        }
    }
}
