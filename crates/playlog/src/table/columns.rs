//! Every column of every table, in the order in which they are written.

use super::Presence::{Always, Extra, Sometimes};
use super::Type::{DateTime, Decimal, Integer, Text};
use super::{Column, Presence, Type};

const fn column(
    name: &'static str,
    kind: Type,
    presence: Presence,
    unit: &'static str,
    description: &'static str,
) -> Column {
    Column { name, kind, presence, unit, description }
}

const SESSION: Column = column("session_id", Text, Always, "", "The session");
const PLAY: Column =
    column("play_id", Integer, Sometimes, "", "The play within the session; empty between plays");
const TIME: Column = column("t_ms", Decimal(1), Always, "ms", "Session time");

pub const SESSIONS: &[Column] = &[
    SESSION,
    column("player_id", Text, Always, "", "A random id for the player"),
    column("started_at", DateTime, Sometimes, "", "When the session began, in UTC"),
    column("format", Integer, Sometimes, "", "The format of these tables"),
    column("app_version", Text, Sometimes, "", "The version of the game"),
    column("platform", Text, Sometimes, "", "The system that the game ran on"),
    column("device", Text, Sometimes, "", "The model of the device"),
    column("mm_per_unit", Decimal(4), Sometimes, "mm", "The size of a field unit on the screen"),
    column("age_band", Text, Sometimes, "years", "The player's answer"),
    column("sex", Text, Sometimes, "", "The player's answer"),
    column("hours_per_week", Text, Sometimes, "h", "The player's answer about time spent on games"),
    column("hand", Text, Sometimes, "", "`left` or `right`"),
    column("source", Text, Sometimes, "", "`human` or `bot`"),
    column("skill", Text, Extra, "", "The skill of a bot"),
];

pub const PLAYS: &[Column] = &[
    SESSION,
    column("play_id", Integer, Always, "", "The play within the session, from 1"),
    column("level", Text, Always, "", "The level's id, or the name of its file"),
    column("mode", Text, Always, "", "`swipe`, `tap`, `drag`, `puzzle` or `city`"),
    column("seed", Integer, Sometimes, "", "The seed of the play"),
    column("start_ms", Decimal(1), Always, "ms", "Session time at the start"),
    column("end_ms", Decimal(1), Sometimes, "ms", "Session time at the end"),
    column("outcome", Text, Always, "", "`won`, `lost` or `quit`"),
    column("score", Integer, Sometimes, "points", "The final score"),
    column("played_ms", Decimal(1), Extra, "ms", "Play time, which leaves out pauses"),
    column(
        "play_mm_per_unit",
        Decimal(4),
        Extra,
        "mm",
        "Arcade: the size of a field unit in this play",
    ),
    column("play_hand", Text, Extra, "", "Arcade: the hand setting in this play"),
    column("pace", Decimal(4), Extra, "", "Arcade and city: the pace setting; 1 is the usual"),
    column(
        "fingerprint",
        Text,
        Extra,
        "",
        "Arcade: a mark that changes when the level or the rules do. City: the mark of its layout",
    ),
    column(
        "cause",
        Text,
        Extra,
        "",
        "Arcade: why it was lost: `overrun`, `boss`, `red_cell`, `infection` or `virus`. City: `time` or `astray`. Puzzle: `stars`, if too few for its run",
    ),
    column("code", Text, Extra, "", "Puzzle: the board's code"),
    column(
        "difficulty",
        Integer,
        Extra,
        "",
        "Puzzle: the grade. City: the step of training. Both from 1 to 10",
    ),
    column("class", Integer, Extra, "", "Puzzle: the class of the solution reached, from 1 to 10"),
    column("stars", Integer, Extra, "", "Arcade and city: stars earned, from 0 to 3"),
    column("task", Text, Extra, "", "City: `explore`, `house-calls`, `fetch` or `point-home`"),
    column("targets", Integer, Extra, "", "City: how many patients, objects or pointings"),
    column("leg_m", Integer, Extra, "m", "City: the usual street distance between targets"),
    column(
        "patience",
        Integer,
        Extra,
        "",
        "City: the time allowed, as a multiple of an easy drive",
    ),
    column("map", Text, Extra, "", "City: `yes` if a map shows while exploring, or `no`"),
    column("board", Integer, Extra, "", "Puzzle: its place in a run, from 1"),
    column("rules", Integer, Extra, "", "City: the version of the rules of driving; empty means 1"),
];

pub const TOUCHES: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("finger", Integer, Always, "", "Tells apart fingers that are down together"),
    column("phase", Text, Always, "", "`down`, `move`, `up` or `cancel`"),
    column("x", Decimal(1), Always, "units", "The finger, from the left"),
    column("y", Decimal(1), Always, "units", "The finger, from the top"),
    column("pressure", Decimal(4), Extra, "", "From 0 to 1"),
    column("size", Decimal(1), Extra, "mm", "The contact's longer axis"),
    column(
        "clock_lag_ms",
        Decimal(1),
        Extra,
        "ms",
        "Arcade and city: the rules saw the touch at play time `t_ms - start_ms - clock_lag_ms`; empty for 0",
    ),
];

pub const GESTURES: &[Column] = &[
    SESSION,
    PLAY,
    column("t_ms", Decimal(1), Always, "ms", "Session time at its start"),
    column("kind", Text, Always, "", "`tap`, `double_tap`, `hold`, `swipe`, `drag` or `pinch`"),
    column("duration_ms", Decimal(1), Always, "ms", "How long it lasted"),
    column("x0", Decimal(1), Always, "units", "Its start, from the left"),
    column("y0", Decimal(1), Always, "units", "Its start, from the top"),
    column("x1", Decimal(1), Always, "units", "Its end, from the left"),
    column("y1", Decimal(1), Always, "units", "Its end, from the top"),
];

pub const ACCELEROMETER: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("x", Decimal(4), Always, "m/s²", "Towards the screen's right edge, gravity included"),
    column("y", Decimal(4), Always, "m/s²", "Towards the screen's top edge, gravity included"),
    column(
        "z",
        Decimal(4),
        Always,
        "m/s²",
        "Out of the screen, gravity included: about +9.81 flat on a table",
    ),
];

pub const EVENTS: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("kind", Text, Always, "", "What happened"),
    column(
        "entity_id",
        Integer,
        Sometimes,
        "",
        "The thing that it happened to, unique within the play",
    ),
    column("entity_kind", Text, Sometimes, "", "The kind of that thing"),
    column("x", Decimal(1), Sometimes, "units", "The contact, from the left"),
    column("y", Decimal(1), Sometimes, "units", "The contact, from the top"),
    column("target_x", Decimal(1), Sometimes, "units", "The thing's centre, from the left"),
    column("target_y", Decimal(1), Sometimes, "units", "The thing's centre, from the top"),
    column("value", Decimal(1), Sometimes, "", "A number whose meaning depends on `kind`"),
    column("radius", Decimal(1), Extra, "units", "The thing's radius"),
    column("detail", Text, Extra, "", "A word whose meaning depends on `kind`"),
    column("points", Integer, Extra, "points", "What it won or cost"),
];

pub const STATES: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("lives", Integer, Sometimes, "", "Lives left"),
    column("score", Integer, Sometimes, "points", "The score so far"),
    column(
        "resource",
        Decimal(1),
        Sometimes,
        "",
        "Swipe: oxygen, 0 to 100. Tap: seconds left. Drag: infection, 0 to 100. Puzzle: moves left",
    ),
    column("killed", Integer, Sometimes, "", "Harmful things killed so far"),
    column("missed", Integer, Sometimes, "", "Harmful things that got through so far"),
];

pub const ENTITIES: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("entity_id", Integer, Always, "", "The thing, unique within the play"),
    column(
        "entity_kind",
        Text,
        Always,
        "",
        "Its kind, as in level files, or `white_cell`, `monocyte` or `boss`",
    ),
    column("x", Decimal(1), Always, "units", "Its centre, from the left"),
    column("y", Decimal(1), Always, "units", "Its centre, from the top"),
    column("radius", Decimal(1), Sometimes, "units", "Its radius"),
];

pub const LEVELS: &[Column] = &[
    SESSION,
    column("fingerprint", Text, Always, "", "The fingerprint in `plays.csv`"),
    column("line", Integer, Always, "", "The line of the level file, from 1"),
    column("text", Text, Sometimes, "", "The text of that line"),
];

const CITY: Column = column("fingerprint", Text, Always, "", "The mark of the city's layout");

pub const ROUTES: &[Column] = &[
    SESSION,
    PLAY,
    TIME,
    column("x_m", Decimal(1), Always, "m", "The van, to the east"),
    column("y_m", Decimal(1), Always, "m", "The van, to the north"),
    column("heading_deg", Decimal(1), Always, "°", "The way that it faces, clockwise from north"),
    column("speed_m_s", Decimal(1), Extra, "m/s", "Its speed"),
    column(
        "activity",
        Text,
        Extra,
        "",
        "`study`, `explore`, `follow` (being led), `recall`, `visit` or `point`",
    ),
    column("trial", Integer, Extra, "", "The trial that this is part of, if any"),
];

pub const TRIALS: &[Column] = &[
    SESSION,
    PLAY,
    column("trial", Integer, Always, "", "The trial within the play, from 1"),
    column("task", Text, Always, "", "`explore`, `house-calls`, `fetch` or `point-home`"),
    CITY,
    column("start_ms", Decimal(1), Always, "ms", "Session time at the start"),
    column("duration_ms", Decimal(1), Always, "ms", "How long it took, without pauses"),
    column("complete", Text, Always, "", "`yes`, or `no` if the time ran out or the player left"),
    column(
        "route_m",
        Decimal(1),
        Always,
        "m",
        "The distance driven, along the roads' centre lines",
    ),
    column(
        "shortest_m",
        Decimal(1),
        Sometimes,
        "m",
        "House calls and Fetch: the shortest street route",
    ),
    column(
        "route_ratio",
        Decimal(4),
        Sometimes,
        "",
        "`route_m` ÷ `shortest_m` of a complete trial; 1 is perfect",
    ),
    column(
        "wrong_turns",
        Integer,
        Sometimes,
        "",
        "House calls and Fetch: turnings that added 20 m or more",
    ),
    column("stops", Integer, Sometimes, "", "Halts of a second or more, once under way"),
    column(
        "coverage",
        Decimal(4),
        Sometimes,
        "",
        "Explore: the share of the roads' length that was entered",
    ),
    column("true_deg", Decimal(1), Sometimes, "°", "Point home: the bearing of the start"),
    column("pointed_deg", Decimal(1), Sometimes, "°", "Point home: the bearing that was pointed"),
    column(
        "error_deg",
        Decimal(1),
        Sometimes,
        "°",
        "Point home: from −180 to 180; positive is too far to the right",
    ),
    column("abs_error_deg", Decimal(1), Sometimes, "°", "Point home: the error without its sign"),
    column("target", Integer, Extra, "", "The patient, object or place, from 1"),
    column("target_x_m", Decimal(1), Extra, "m", "That target, to the east"),
    column("target_y_m", Decimal(1), Extra, "m", "That target, to the north"),
];

pub const STREETS: &[Column] = &[
    SESSION,
    CITY,
    column("road", Integer, Always, "", "The road's index in the city's file"),
    column("from", Integer, Always, "", "The index of the node at one end"),
    column("to", Integer, Always, "", "The index of the node at the other"),
    column("from_x_m", Decimal(4), Always, "m", "The first, to the east"),
    column("from_y_m", Decimal(4), Always, "m", "The first, to the north"),
    column("to_x_m", Decimal(4), Always, "m", "The second, to the east"),
    column("to_y_m", Decimal(4), Always, "m", "The second, to the north"),
    column("width_m", Decimal(4), Always, "m", "From kerb to kerb"),
];

pub const PANEL: &[Column] = &[
    SESSION,
    TIME,
    column(
        "action",
        Text,
        Always,
        "",
        "`open`, `set`, `draw`, `erase`, `undo`, `shuffle`, `save`, `load`, `import`, `share`, `delete` or `drive`",
    ),
    column("detail", Text, Sometimes, "", "What was set, the city's name, or the task"),
    column("seed", Integer, Sometimes, "", "The seed in force afterwards"),
    column(
        "params",
        Text,
        Sometimes,
        "",
        "The parameters in force afterwards, as JSON that `city generate --params` reads",
    ),
];
