//! A merge loses nothing and counts nothing twice, whichever way the files travel.

use std::collections::{BTreeMap, BTreeSet};

use campaign::{
    Achievement, Effort, Origin, Profile, Save, Tally, Unfinished, UnfinishedRun, World,
};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

const LAST_DAY: u32 = 12;

/// All that the player has done on any phone, as one notebook would have it.
#[derive(Debug, Default, PartialEq)]
struct Notebook {
    stars: u32,
    stopped: u32,
    best_score: u32,
    efforts: usize,
    streak: u32,
    best_streak: u32,
    /// The most links on each board, and the most boards passed in each run.
    boards: BTreeMap<String, usize>,
    runs: BTreeMap<String, usize>,
}

impl Notebook {
    fn of(player: &Profile) -> Self {
        let text = "format = 1\n[[continent]]\nid = ''\nname = ''\nopens_after = 0\n\
            [[continent.disease]]\nid = ''\npin = [0, 0]\ninfection = true\nsource = ''\npages = []";
        let (world, puzzles) = (World::parse(text).unwrap(), &player.puzzles);
        Self {
            stars: puzzles.stars(4),
            stopped: Achievement::Defender.count(player, &world),
            best_score: player.records.best("flu").score,
            efforts: player.training.efforts("fetch").len(),
            streak: puzzles.streak(LAST_DAY + 1),
            best_streak: Achievement::Daily.count(player, &world),
            boards: puzzles.begun().map(|kept| (kept.code.clone(), kept.links.len())).collect(),
            runs: puzzles.runs().map(|run| (run.level.clone(), run.passed.len())).collect(),
        }
    }

    /// Does one thing on a phone, and notes it.
    fn play(&mut self, player: &mut Profile, random: &mut Pcg32) {
        let (name, n) = (random.random_range(0..3).to_string(), random.random_range(1..=3_u8));
        let here = Self::of(player);
        let further = |own: &BTreeMap<String, usize>, all: &mut BTreeMap<String, usize>| {
            let length = own.get(&name).unwrap_or(&0) + 1;
            all.insert(name.clone(), length.max(*all.get(&name).unwrap_or(&0)));
            length
        };
        match random.random_range(0..6) {
            0 => {
                player.puzzles.solved(Origin::Endless, Some(4), n, 0);
                self.stars += u32::from(n);
            }
            1 => {
                player.tally.add(Tally::of_play(n.into(), 0, false));
                self.stopped += u32::from(n);
            }
            2 => {
                let score = random.random_range(1..999);
                player.records.enter("flu", score, n);
                self.best_score = self.best_score.max(score);
            }
            3 => {
                self.efforts += 1;
                let effort = Effort { unix_ms: self.efforts as i64, step: 1, percent: n };
                player.training.enter("fetch", effort);
            }
            4 => {
                let links = vec![format!("b{n}"); further(&here.boards, &mut self.boards)];
                let (origin, code) = (Origin::Shared, name);
                let board =
                    Unfinished { origin, code, name: None, difficulty: None, links, stars: 0 };
                player.puzzles.put_by(board);
            }
            _ => {
                let passed = vec![(100, n); further(&here.runs, &mut self.runs)];
                player.puzzles.put_run_by(UnfinishedRun {
                    level: name,
                    passed,
                    ..Default::default()
                });
            }
        }
    }
}

#[test]
fn three_phones_that_trade_files_in_any_order_all_end_with_everything() {
    for seed in 0..200 {
        let (mut random, mut ids) = (Pcg32::seed_from_u64(seed), 0..);
        let mut export = |save: &mut Save| save.export(|| format!("f{}", ids.next().unwrap()));
        let mut phones = [(); 3].map(|()| Save::default());
        let (mut all, mut days) = (Notebook::default(), BTreeSet::new());
        all.play(&mut phones[0].player, &mut random);
        let mut files = vec![export(&mut phones[0])];
        phones.iter_mut().for_each(|phone| drop(phone.import(&files[0])));
        for step in 0..4 * (LAST_DAY + 1) {
            let phone = &mut phones[random.random_range(0..3)];
            match random.random_range(0..10) {
                0 => files.push(export(phone)),
                1 => drop(phone.import(&files[random.random_range(0..files.len())])),
                2..=5 => {
                    phone.player.puzzles.solved(Origin::Daily(step / 4), None, 1, 0);
                    days.insert(step / 4);
                }
                _ => all.play(&mut phone.player, &mut random),
            }
        }
        let ending = |day| (0..=day).rev().take_while(|day| days.contains(day)).count() as u32;
        (all.streak, all.best_streak) =
            (ending(LAST_DAY), (0..=LAST_DAY).map(ending).max().unwrap());
        phones[random.random_range(0..3)].player.rename("Renamed");
        files.extend(phones.iter_mut().map(&mut export));
        for phone in &mut phones {
            files.shuffle(&mut random);
            files.iter().for_each(|file| assert_eq!(phone.import(file), Ok(1)));
            assert_eq!(Notebook::of(&phone.player), all, "seed {seed}");
            assert_eq!((phone.player.name(), phone.profiles().len()), (Some("Renamed"), 1));
        }
    }
}

#[test]
fn two_copies_of_format_2_do_not_count_their_common_past_twice() {
    let [mut here, mut there] = [(); 2].map(|()| Save::default());
    for (phone, stars) in [(&mut here, 1), (&mut there, 2)] {
        phone.import(include_bytes!("../samples/save-2.json")).unwrap();
        phone.player.puzzles.solved(Origin::Endless, Some(2), stars, 0);
    }
    let mut ids = 0..;
    here.import(&there.export(|| format!("g{}", ids.next().unwrap()))).unwrap();
    assert_eq!(here.player.puzzles.stars(2), 3 + 1 + 2);
}
