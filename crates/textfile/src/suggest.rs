//! What someone meant by a word that is not known.

/// A word of this game's files, and what books and other tools call the same thing.
const OTHER_WORDS: &[(&str, &str)] = &[
    // Any file.
    ("format", "version format-version schema"),
    ("name", "title label id"),
    ("seed", "random-seed rng"),
    ("colour", "color paint material"),
    // Plants.
    ("axiom", "start initiator initial init omega ω w premise root seed begin start-symbol"),
    ("iterations", "n generations generation gens depth order steps levels level recursion"),
    ("iterations", "recursions derivation-length derivations iters iter its maxdepth"),
    ("angle", "delta δ theta θ turn rotation turn-angle turning-angle branch-angle degrees"),
    ("length", "step step-size step-length distance d len segment segment-length line-length"),
    ("width", "thickness diameter line-width trunk-width"),
    ("droop", "tropism gravity"),
    ("jitter", "randomness noise variation"),
    ("foliage", "colour color leaf-colour leaf-color"),
    ("bark", "trunk-colour trunk-color bark-colour bark-color"),
    ("leaf", "leaves"),
    // Buildings.
    ("nothing", "nil null none empty void epsilon ε eps skip discard"),
    ("fill", "cube box solid primitive primitivecube geometry i"),
    ("var", "attr attribute param parameter"),
    ("let", "const constant define"),
    ("component", "comp faces"),
    ("split", "subdiv subdivide divide"),
    ("repeat", "tile"),
    ("scope", "t s r translate move scale resize rotate"),
    ("inset", "offset shrink"),
    ("margin", "setback"),
    ("roof", "roofgable roofhip roofshed roofpyramid"),
    ("if", "case"),
    ("use", "import include"),
    ("limit", "depth maxdepth max-depth"),
    ("rand", "random"),
    // Levels.
    ("seconds", "time duration time-limit length"),
    ("lives", "health hp hearts"),
    ("kind", "type enemy"),
    ("mode", "type game-mode"),
    ("task", "type goal mode"),
    ("count", "amount number quantity n num"),
    ("every", "interval delay period spacing"),
    ("at", "time start when t"),
    ("speed", "velocity"),
    ("hits", "health hp"),
    ("grid", "board map rows layout"),
    ("moves", "steps turns"),
    ("leg", "distance"),
];

/// The known word that `word` is another name or most likely a slip for, if any is close.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let (known, allowed_slips) = (Vec::from_iter(known), (word.chars().count() / 3).max(1));
    synonym(word, &known)
        .or_else(|| most_alike(word, &known).filter(|other| slips(word, other) <= allowed_slips))
}

/// The known word that `word` is another name for, or else is most like, however little.
pub fn closest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let known = Vec::from_iter(known);
    synonym(word, &known).or_else(|| most_alike(word, &known))
}

/// The known word for what other tools call `word`.
pub fn synonym<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    let word = word.to_lowercase().replace(['_', ' '], "-");
    if known.iter().any(|known| known.eq_ignore_ascii_case(&word)) {
        return None;
    }
    let mut ours = OTHER_WORDS.iter().filter(|(_, others)| others.split(' ').any(|o| o == word));
    ours.find_map(|(own, _)| known.iter().copied().find(|known| known.eq_ignore_ascii_case(own)))
}

fn most_alike<'a>(word: &str, known: &[&'a str]) -> Option<&'a str> {
    known.iter().copied().min_by_key(|candidate| slips(word, candidate))
}

fn slips(word: &str, other: &str) -> usize {
    strsim::osa_distance(&word.to_lowercase(), &other.to_lowercase())
}
