//! What is changed in a specimen is in the grammar that it exports.

use grammar::{Colour, Kind, Specimen, Value, Vec3};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

fn exported(specimen: &Specimen) -> String {
    String::from_utf8(specimen.export(specimen.kind().name()).unwrap()).unwrap()
}

fn change_at_random(specimen: &mut Specimen, luck: &mut Pcg32) {
    specimen.seed = luck.random_range(1..4);
    specimen.size_m = specimen.size_m.map(|size| size + Vec3::X * luck.random_range(0.0..3.0));
    for variable in specimen.variables().unwrap() {
        let [least, most] = variable.range;
        let value = match variable.value {
            _ if variable.name == "iterations" || luck.random_bool(0.7) => continue,
            Value::Number(own) => Value::Number((own + variable.step).clamp(least, most)),
            Value::Colour(_) => Value::Colour(Colour(luck.random())),
        };
        specimen.set(&variable.name, value).unwrap();
    }
    for (place, rule) in specimen.rules().into_iter().enumerate().skip(1) {
        specimen.switch(place, rule.is_on != luck.random_bool(0.15));
    }
}

#[test]
fn every_shipped_grammar_exports_as_written_and_after_changes_as_the_same_model() {
    let luck = &mut Pcg32::seed_from_u64(1);
    for kind in [Kind::Plant, Kind::Building] {
        for &(name, text) in kind.shipped() {
            let mut specimen = Specimen::read(kind, name, text).unwrap();
            assert_eq!(exported(&specimen), text);
            // The later rounds change a text that has been changed before.
            for _ in 0..3 {
                change_at_random(&mut specimen, luck);
                let text = exported(&specimen);
                let read = Specimen::read(kind, name, &text).unwrap();
                let model = |of: &Specimen| of.export("glb").ok();
                assert!(model(&read) == model(&specimen), "{name}:\n{text}");
                specimen = read;
            }
        }
    }
}

#[test]
fn a_change_keeps_the_comments_and_the_spelling_round_it() {
    let text = "axiom: F\nLeaf_Size = 0.5  # broad\nF -> (0.5) FF\n  F → (0.5) F[+F] # forks";
    let mut weed = Specimen::read(Kind::Plant, "weed", text).unwrap();
    weed.set("leaf-size", Value::Number(0.125)).unwrap();
    weed.set("bark", Value::Colour(Colour::hex(0x102030))).unwrap();
    weed.switch(1, false);
    weed.seed = 7;
    let changed = text.replace("0.5  #", "0.125  #").replace("  F →", "  off F →");
    assert_eq!(exported(&weed), changed + "\nbark: #102030\nseed: 7\n");
}

#[test]
fn a_seed_that_is_no_whole_number_is_refused_at_its_place() {
    for (kind, text) in
        [(Kind::Plant, "axiom: F\nseed: 1.5"), (Kind::Building, "Lot -> Fill\nseed: 1.5")]
    {
        let problem = Specimen::read(kind, "mine", text).unwrap_err().to_string();
        assert!(problem.contains("mine:2:7") && problem.contains("whole number"), "{problem}");
    }
}
