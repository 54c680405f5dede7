//! The campaign, from a first launch on.

use std::collections::{BTreeMap, BTreeSet};

use arcade::{Kind, Skill};
use campaign::{Indicator, Question};
use gesture::Phase;

use crate::catalog;
use crate::gfx::vec2;
use crate::harness::{Driver, Performance, SMALLEST, level};
use crate::journey::{HEALTH, WORLD};
use crate::platform::{Event, Key};
use crate::route::Route;
use crate::scene::ScreenName;
use crate::screens::Go;
use crate::screens::campaign::Portrait;
use crate::texts::{LANGUAGES, Texts};

#[test]
fn every_continent_has_every_mode_and_every_level_brings_something_new() {
    let mut seen = BTreeSet::new();
    for continent in &WORLD.continents {
        let modes: Vec<_> = continent.levels().map(|(id, _)| catalog::setting(id).0).collect();
        assert!(
            modes::Games::default().modes().all(|mode| modes.contains(&mode)),
            "{}",
            continent.id
        );
        for disease in &continent.diseases {
            let features: Vec<String> = match catalog::level_of::<arcade::Level>(&disease.id) {
                Some(level) => {
                    let culprit = Portrait::of(&disease.id).unwrap().kind.unwrap();
                    assert!(level.cast().iter().any(|cast| cast.0 == culprit), "{}", disease.id);
                    level.features().iter().map(|f| format!("{:?} {f:?}", level.mode())).collect()
                }
                None => {
                    let run: puzzle::Run = catalog::level_of(&disease.id).unwrap();
                    let rules = crate::screens::puzzle::rules_of(&run.boards).into_iter();
                    rules
                        .map(|neuron| neuron.to_string().replace(['^', 'v', '<'], ">")[..1].into())
                        .collect()
                }
            };
            assert!(features.iter().any(|feature| !seen.contains(feature)), "{}", disease.id);
            seen.extend(features);
        }
    }
    assert!(WORLD.diseases().count() >= 24);
}

#[test]
fn a_drug_comes_only_where_there_are_germs_that_it_works_on() {
    for (id, level) in catalog::ids()
        .into_iter()
        .filter_map(|id| Some((id, catalog::level_of::<arcade::Level>(id)?)))
    {
        let has = |wanted| level.cast().iter().any(|cast| cast.0 == wanted);
        assert!(!has(Kind::Antibiotic) || has(Kind::Bacterium), "{id}");
        // Of the campaign's viruses, the sources know of medicines for only some.
        let has_medicine = ["hiv", "hepatitis-b"].contains(&id) || WORLD.disease(id).is_none();
        assert!(!has(Kind::Antiviral) || (has(Kind::Virus) && has_medicine), "{id}");
    }
}

#[test]
fn every_disease_has_its_sources_and_its_questions_in_every_language() {
    for (texts, disease) in
        LANGUAGES.iter().flat_map(|l| WORLD.diseases().map(move |d| (Texts::new(l), d)))
    {
        assert!(!disease.pages.is_empty() && Portrait::of(&disease.id).is_some(), "{}", disease.id);
        for number in 1..=Question::PER_DISEASE {
            let text = texts.get(&format!("disease-{}.question-{number}", disease.id));
            assert_eq!(text.lines().collect::<BTreeSet<_>>().len(), 4, "{text}");
        }
    }
}

#[test]
fn a_continents_figures_are_those_of_the_data_file() {
    let mut sums = BTreeMap::new();
    for line in include_str!("../../assets/data/health.csv").lines().skip(1) {
        // From the right, because a country's name may hold a comma.
        let cells: Vec<_> = line.rsplit(',').collect();
        for (indicator, column) in [5, 3, 1].into_iter().enumerate() {
            if let (Ok(value), Ok(people)) = (cells[column].parse::<f64>(), cells[7].parse::<f64>())
            {
                let sum = sums.entry((cells[8], indicator)).or_insert((0.0, 0.0));
                *sum = (sum.0 + value * people, sum.1 + people);
            }
        }
    }
    assert_eq!(sums.len(), 3 * WORLD.continents.len());
    for (&(continent, indicator), (total, people)) in &sums {
        let mean = HEALTH.mean(continent, Indicator::ALL[indicator]).unwrap();
        assert!((mean.value - total / people).abs() < 1e-9, "{continent}");
    }
    let mut game = Driver::on_the_title();
    ["play", "figures", "spending"].into_iter().for_each(|id| game.tap(id));
    let (total, people) = sums[&("Oceania", 0)];
    game.sees(&format!("{:.1} Life expectancy", total / people));
    (0..9).for_each(|_| game.send(Event::Wheel(200.0)));
    game.settle();
    game.sees("no data Guam");
}

#[test]
fn two_taps_from_the_title_a_coach_is_teaching_the_first_level() {
    let mut game = Driver::on_the_title();
    ["play", "play"].into_iter().for_each(|id| game.tap(id));
    game.wait(2.5);
    game.sees("Swipe up towards the germ!");
}

#[test]
fn three_wins_open_europe_and_the_map_moves_on_to_it() {
    let mut game = Driver::on_the_title();
    ["play", "east"].into_iter().for_each(|id| game.tap(id));
    game.sees("Beat 3 more diseases in Oceania");
    ["play", "pin-0"].into_iter().for_each(|id| game.tap(id));
    assert_eq!(game.scene().screen, ScreenName::Map);
    for id in ["staph", "food-poisoning"] {
        let mut bot = Performance::begin(&mut game, id, Skill::Expert, 1);
        bot.past_the_end(&mut game, 0.1);
        game.relaunch(Route::Usual);
    }
    ["play", "pin-3", "play", "start"].into_iter().for_each(|id| game.tap(id));
    (0..3).for_each(|board| game.solve_board("migraine", board));
    game.sees("3000 new best!");
    game.sees("Europe is open!");
    game.tap("next");
    game.sees("Sepsis");
    game.tap("play");
    game.sees("Resistant bacteria");
}

#[test]
fn a_board_that_earns_too_few_stars_does_not_pass_and_a_hint_costs_points() {
    let mut game = Driver::on_the_title();
    game.relaunch(level("polio", 1));
    game.tap("start");
    let run: puzzle::Run = catalog::level_of("polio").unwrap();
    let lesser = puzzle::solutions(&run.boards[0]).find(|found| !found.value.is_perfect()).unwrap();
    game.link(&lesser.path[1..].iter().map(|cell| format!("{cell} ")).collect::<String>());
    game.wait(3.0);
    game.sees("every neuron must be lit");
    ["restart", "hint"].into_iter().for_each(|id| game.tap(id));
    (0..3).for_each(|board| game.solve_board("polio", board));
    game.sees("score 2898");
}

#[test]
fn the_quiz_changes_the_score_once_and_can_be_shared() {
    let mut scores = BTreeSet::new();
    for answer in ["answer-0", "answer-1", "answer-2"] {
        let mut game = Driver::on_the_title();
        game.grant_win("staph", 1000, 1);
        game.tap("quiz");
        game.wait(11.0);
        [answer, "share", "ok", "quiz"].into_iter().for_each(|id| game.tap(id));
        let shared = game.device().clipboard.clone();
        assert!(shared.contains("\nAnswer: ") && shared.contains("nih.gov"), "{shared}");
        game.sees("What it is");
        game.relaunch(Route::Usual);
        ["progress", "scores"].into_iter().for_each(|id| game.tap(id));
        scores.insert(
            game.text()
                .split("Infected cut 1 ")
                .nth(1)
                .unwrap()
                .split(' ')
                .next()
                .unwrap()
                .to_owned(),
        );
    }
    assert_eq!(scores, ["1250".into(), "850".into()].into());
}

#[test]
fn the_map_turns_under_a_finger_and_comes_round_again() {
    let mut game = Driver::on_the_title();
    game.tap("play");
    let from = game.find("pin-0");
    game.touch(0, Phase::Down, from);
    for step in 1..=6_u8 {
        game.touch(0, Phase::Move, from + vec2(f32::from(step) * 15.0, 0.0));
        game.frame();
    }
    game.touch(0, Phase::Up, from + vec2(90.0, 0.0));
    game.settle();
    game.sees("Africa");
    game.key(Key::Right);
    game.sees("Infected cut");
}

#[test]
fn a_citys_stars_count_on_the_title_and_the_map_as_they_do_in_the_scores() {
    let mut game = Driver::on_the_title();
    game.app.go(|game| {
        game.save.player.records.enter("staph", 700, 3);
        game.save.player.records.enter("city-oceania", 900, 2);
        Go::Restart(Route::Usual)
    });
    game.settle();
    game.sees("5 Player 1");
    game.tap("play");
    game.sees("Health 5");
    game.taps("back progress scores");
    game.sees("1600 5 Player 1");
}

#[test]
fn a_victory_says_what_the_next_star_needs_and_its_gold_button_leads_through_the_quiz() {
    let mut game = Driver::on_the_title();
    let mut bot = Performance::begin(&mut game, "asthma", Skill::Novice, 1);
    bot.past_the_end(&mut game, 2.0);
    let needed =
        bot.expected.star_scores().into_iter().find(|&at| at > bot.expected.score().points);
    game.sees(&format!("Next star: {} points", needed.unwrap()));
    game.key(Key::Enter);
    game.taps("answer-0 ok");
    game.key(Key::Enter);
    assert_eq!(game.scene().screen, ScreenName::Map);
}

#[test]
fn the_smallest_phone_shows_most_of_a_card_with_no_scrolling() {
    let mut game = Driver::new(SMALLEST, "en", Route::Usual);
    game.grant_win("staph", 1000, 1);
    let mut shown = game.scene().labels.iter().filter(|label| !label.is_clipped);
    assert!(shown.any(|label| label.text == "Keep hands and wounds clean."));
}

#[test]
fn the_card_has_at_least_half_the_words_of_each_right_answer() {
    let stems = |text: &str| -> Vec<String> {
        let words = text.split(|c: char| !c.is_alphanumeric());
        let telling = words.filter(|word| word.chars().count() > 3 || word.parse::<u8>().is_ok());
        telling.map(|word| word.to_lowercase().chars().take(4).collect()).collect()
    };
    let mut unanswered = Vec::new();
    for (texts, disease) in
        LANGUAGES.iter().flat_map(|l| WORLD.diseases().map(move |d| (Texts::new(l), d)))
    {
        let text = |part: &str| texts.get(&format!("disease-{}.{part}", disease.id));
        let card = stems(&["what", "how", "defence"].map(text).join(" "));
        for question in (1..=Question::PER_DISEASE).map(|n| text(&format!("question-{n}"))) {
            let answer = stems(question.lines().nth(1).unwrap());
            if 2 * answer.iter().filter(|stem| card.contains(stem)).count() < answer.len() {
                unanswered.push(question);
            }
        }
    }
    assert!(unanswered.is_empty(), "{unanswered:#?}");
}
