//! A mistake is shown at its line and column, and a grammar that would never end is refused.

use grammar::{Kind, Specimen};

use super::*;

fn outcome(kind: Kind, text: &str) -> Result<Mesh, String> {
    let mesh = Specimen::read(kind, "f", text).and_then(|specimen| specimen.mesh(None));
    mesh.map(|(mesh, _)| mesh).map_err(|problem| problem.to_string())
}

fn assert_refused(kind: Kind, cases: &[(&str, &str, &str)]) {
    for (text, place, words) in cases {
        let Err(message) = outcome(kind, text) else { panic!("{text} is accepted") };
        assert!(
            message.starts_with(&format!("f:{place}")) && message.contains(words),
            "{text}\n{message}"
        );
    }
}

#[test]
fn a_plants_mistakes_are_placed() {
    assert_refused(
        Kind::Plant,
        &[
            ("axiom: F\nF → F[+F[-F]", "2:6:", "`[` is never closed"),
            ("axiom: F]", "1:9:", "closes nothing"),
            ("axiom: F\nF -> (0.7) FF\nF -> (0.2) F", "2:6:", "sum to 0.9"),
            ("axiom: F\nF -> FF\nF -> F", "2:6:", "sum to 2"),
            ("axiom: F\nF -> (0,5) F", "2:7:", "not a probability"),
            ("axiom: F\nF -> F(2)", "2:7:", "no parameters"),
            ("axiom: F\nFF -> F", "2:1:", "one symbol"),
            ("axiom: F\n  angel: 20", "2:3:", "did you mean `angle`"),
            ("axiom: F\nangle: 22,5", "2:8:", "with a point"),
            ("axiom: F\niterations: 2.5", "2:13:", "whole number"),
            ("axiom: F\nbark: #12345", "2:7:", "a colour such as"),
            ("axiom: F\naxiom: X", "2:1:", "twice"),
            ("axiom: F\nF > FF", "2:1:", "neither a key nor a rule"),
            ("format: 2\naxiom: F", "1:9:", "update"),
            ("F -> FF", "1:1:", "no axiom"),
        ],
    );
}

#[test]
fn a_buildings_mistakes_are_placed() {
    assert_refused(
        Kind::Building,
        &[
            ("Lot -> Facde\nFacade -> Fill", "1:8:", "did you mean `Facade`"),
            ("Lot -> Fill\nUnused -> Zzzzzzzzome", "2:11:", "did you mean `Dome`"),
            ("Lot -> Split(y, 1, ~1) { Fill | Fill\nA -> Fill", "1:24:", "`{` is never closed"),
            ("Lot -> Split(y, 1, ~1 { Fill | Fill }", "1:13:", "`(` is never closed"),
            ("Lot -> Fill ]", "1:13:", "closes nothing"),
            ("Lot -> Split(y, 1, ~1) { Fill }", "1:24:", "give 2"),
            ("Lot -> Splt(y, 1) { Fill }", "1:8:", "did you mean `Split`"),
            ("Lot -> Split(w, 1) { Fill }", "1:14:", "unknown axis"),
            ("Lot → (0.5) Fill | (0.6) Cone", "1:7:", "sum to 1.1"),
            ("Lot -> Fill | Cone", "1:13:", "probability"),
            ("var high = 2\nLot -> Extrude(hihg) Fill", "2:16:", "did you mean `high`"),
            ("Lot -> Extrude(#ffffff) Fill", "1:16:", "use a number"),
            ("Lot -> Colour(#fff) Fill", "1:15:", "six digits"),
            ("Lot -> Extrude(3m) Fill", "1:16:", "no unit"),
            ("Lot -> Extrude(3)", "1:18:", "a symbol for the changed shape"),
            ("Lot -> Repeat(x) { Fill }", "1:15:", "no preferred size"),
            ("Lot if occluded -> Fill", "1:8:", "priority: 2"),
            ("Fill -> Cone", "1:1:", "terminal"),
            ("Lot Fill", "1:5:", "expected `->`"),
            ("prority: 2\nLot -> Fill", "1:1:", "did you mean `priority`"),
            ("Lot -> A\nA -> Extrude(1 / index) Fill", "2:1:", "not a number"),
            ("Lot -> Repeat(x, 0) { Fill }", "1:1:", "no size"),
            ("Lot -> Component(front) { Repeat(z, 1) { Fill } }", "1:1:", "flat shape"),
            ("# nothing", "1:1:", "no rule"),
        ],
    );
}

#[test]
fn a_grammar_that_would_explode_or_never_end_is_refused() {
    assert_refused(
        Kind::Plant,
        &[
            ("axiom: F\niterations: 60\nF -> FFFFFFFFFF", "", "iteration 8 passes"),
            (
                "axiom: F\niterations: 60\nF -> (0.9) FFFFFFFFFFFFFFFFFFFF\nF -> (0.1) F",
                "",
                "symbols",
            ),
            ("axiom: F\niterations: 6\nF -> F[+F]F[-F]F[&F]F[^F]FF", "", "segments"),
            ("axiom: F\niterations: 1000", "2:13:", "0 to 100"),
        ],
    );
    let nested = format!("Lot -> Extrude({}1{}) Fill", "(".repeat(99), ")".repeat(99));
    assert_refused(
        Kind::Building,
        &[
            ("Lot -> Lot", "1:1:", "64 shapes deep"),
            ("limit: 1000\nLot -> Lot Lot", "2:1:", "250000 shapes"),
            ("Lot -> Grid(0.0001, 0.0001) { Fill }", "1:1:", "250000 shapes"),
            (
                "Lot -> Repeat(x, 0.01) { Repeat(y, 0.01) { Repeat(z, 0.01) { Nothing } } }",
                "1:1:",
                "limit of work",
            ),
            ("Lot -> Scope(size.x *= 1000) Lot", "1:1:", "reaches past"),
            (&nested, "1:", "nested deeper"),
        ],
    );
}

#[test]
fn a_lot_that_is_no_polygon_is_refused() {
    let plain = Building::shipped("plain").unwrap();
    for lot in [
        lot(&[(0., 0.), (9., 0.)], 9.0),
        lot(&[(0., 0.), (4., 4.), (9., 9.)], 9.0),
        lot(&[(0., 0.), (9., 9.), (9., 0.), (0., 5.)], 9.0),
        lot(&[(0., 0.), (9., f32::NAN), (9., 9.), (0., 9.)], 9.0),
        Lot { height_m: 0.0, ..block() },
        Lot { front: 4, ..block() },
    ] {
        assert!(plain.build(&lot, 1, Detail::Far, &[]).is_err(), "{lot:?}");
    }
}

#[test]
fn no_slip_in_a_shipped_grammar_makes_it_panic() {
    const SLIPS: [&str; 14] =
        ["", "0", "-", "-9", "[", ")", "|", "é", "\n", "#", "~", "->", ".", " Fill "];
    let mut rng = Pcg32::seed_from_u64(6);
    let (mut accepted, mut refused) = (0, 0);
    for kind in [Kind::Plant, Kind::Building] {
        for (_, text) in kind.shipped().iter().take(14).cycle().take(400) {
            let mut text = text.to_string();
            let place = rng.random_range(0..text.len() as u32 - 2) as usize;
            let slip = SLIPS[usize::from(rng.random_range(0..14_u8))];
            text.replace_range(place..place + usize::from(rng.random_range(0..3_u8)), slip);
            match outcome(kind, &text) {
                Ok(mesh) => {
                    accepted += u32::from(mesh.bounds().iter().all(|corner| corner.is_finite()))
                }
                Err(_) => refused += 1,
            }
        }
    }
    assert!(
        accepted + refused == 800 && accepted > 100 && refused > 100,
        "{accepted} and {refused}"
    );
}

#[test]
fn the_words_and_odds_of_other_tools_are_answered_with_ours() {
    assert_refused(
        Kind::Plant,
        &[
            ("start: A", "1:1:", "did you mean `axiom`?"),
            ("ω : A", "1:1:", "did you mean `axiom`?"),
            ("axiom: A\nn = 5", "2:1:", "did you mean `iterations`?"),
            ("axiom: A\ndelta = 20", "2:1:", "did you mean `angle`?"),
            ("axiom: A\nA ::= FA", "2:1:", "as `A -> FA`"),
            ("axiom: F\nF -> .7 FF\nF -> .3 F", "2:6:", "`(0.7)`"),
            ("axiom: F\nF -> FF 25%\nF -> F 75%", "2:6:", "`(0.25)`"),
            ("axiom: F\nF (0.7) -> FF", "2:1:", "`(0.7)`, straight after the arrow"),
            ("axiom: F\nF -> FF : 0.7", "2:9:", "`(0.7)`"),
            ("axiom: F\nF -> FF // twice (at least)", "2:18:", "with `#`"),
        ],
    );
    assert_refused(
        Kind::Building,
        &[
            ("Lot -> NIL", "1:8:", "did you mean `Nothing`?"),
            ("Lot -> comp(f) { Fill }", "1:8:", "did you mean `Component`?"),
            ("Lot -> Fill\nattr height = 3", "2:1:", "did you mean `var`?"),
            ("Lot -> 30%: Fill", "1:8:", "`(0.3)`"),
        ],
    );
}

#[test]
fn every_arrow_and_every_comment_that_can_be_no_word_reads_alike() {
    let export = |kind, text: &str| Specimen::read(kind, "f", text).unwrap().export("obj").unwrap();
    let plant = "// A → B\naxiom: A\nangle: 30 // wide\nA -> F[+A]A";
    let building = "// A → B\nLot -> Scope(size.y = 6 / 2) Fill // low";
    let plain = [
        export(Kind::Plant, "axiom: A\nangle: 30\nA->F[+A]A"),
        export(Kind::Building, "Lot->Scope(size.y = 3) Fill"),
    ];
    for arrow in ["->", "-->", "=>", "==>", "—>", "⟶", "⇒"] {
        let texts = [(Kind::Plant, plant), (Kind::Building, building)];
        assert!(texts.map(|(kind, text)| export(kind, &text.replace("->", arrow))) == plain);
    }
    let turn = Specimen::read(Kind::Plant, "f", "axiom: -\niterations: 1\n--> F").unwrap();
    assert_eq!(turn.export("txt").unwrap(), b"F\n");
}

#[test]
fn a_comment_that_is_a_legal_word_keeps_its_meaning_and_warns() {
    let read = |rule: &str| {
        let text = format!("axiom: A\niterations: 1\nA -> {rule}");
        let plant = Specimen::read(Kind::Plant, "f", &text).unwrap();
        let warnings = String::from_iter(plant.warnings().iter().map(ToString::to_string));
        (String::from_utf8(plant.export("txt").unwrap()).unwrap(), warnings)
    };
    for (rule, word, warning) in [
        ("FA // a stem", "FA//astem\n", "f:3:9: `// a stem` is read as symbols"),
        ("FA ; TRUNK", "FA;TRUNK\n", "begin it with `#`"),
        ("F#FA", "F\n", "f:3:7: `#` starts a comment"),
        (".5 FA", ".5FA\n", "`(0.5)`"),
    ] {
        assert!(read(rule).0 == word && read(rule).1.contains(warning), "{:?}", read(rule));
    }
    assert_eq!(["F // [+A] // F", "F//L", "FA # a stem"].map(|rule| read(rule).1), [""; 3]);
    for (name, text) in Kind::Plant.shipped() {
        assert_eq!(Specimen::read(Kind::Plant, name, text).unwrap().warnings(), []);
    }
}
