use puzzle::{Neuron, Tuning, generate};

use crate::request;

const SAMPLE: &str = include_str!("../samples/tuning-1.toml");

#[test]
fn a_tuning_file_replaces_only_the_grades_that_it_lists() {
    let tuning = Tuning::parse(SAMPLE).unwrap();
    let board = generate(request(4, 1), &tuning).unwrap().board;
    let arrows = board.neurons().filter(|(_, neuron)| matches!(neuron, Neuron::Arrow(_))).count();
    assert_eq!((board.neurons().count(), arrows), (18, 4));
    assert_eq!(generate(request(5, 1), &tuning), generate(request(5, 1), &Tuning::default()));
}

#[test]
fn a_mistake_in_a_tuning_file_is_named_with_its_line() {
    let again = "}]\n[[grade]]\ndifficulty = 4\nneurons = [9, 9]\nmixes = [{}]";
    for (right, wrong, line, cause) in [
        ("format = 1", "format = 7", 1, "format 7"),
        ("difficulty = 4", "difficulty = 0", 3, "out of range"),
        ("[18, 18]", "[1, 18]", 3, "too few neurons"),
        ("[18, 18]", "[18, 9]", 5, "write [least, most]"),
        ("[18, 18]", "[18, 18, 18]", 5, "write [least, most]"),
        ("lesser", "leser", 6, "did you mean `lesser`"),
        ("arrow", "arow", 7, "did you mean `arrow`"),
        ("[{ arrow = [4, 4], star = [1, 2] }]", "[]", 3, "no mixes"),
        ("}]", again, 8, "given twice"),
    ] {
        let problem = Tuning::parse(&SAMPLE.replace(right, wrong)).unwrap_err();
        assert!(problem.to_string().contains(cause), "{wrong}: {problem}");
        assert_eq!(problem.line(), Some(line), "{wrong}: {problem}");
    }
}
