//! Tap: where fingers land, on the screen and from what they were meant for.

mod section;

use std::ops::Range;

use crate::gather::TapKind;
use crate::parts::prelude::*;

/// Two field units, or a twentieth of a small target's width.
pub const LEAST_OFFSET_MM: f64 = 0.3;
const OFFSET_REACH_MM: f64 = 10.0;
/// Targets narrower than this are small.
const SMALL_MM: f64 = 7.0;
const LEAST_ERROR_GAP_POINTS: f64 = 5.0;
const SIZE_EDGES_MM: [f64; 6] = [0.0, 6.0, SMALL_MM, 8.0, 10.0, f64::INFINITY];
/// The ratio of misses is mapped in squares of this many cells a side, which hold enough taps.
const RATIO_SPAN: usize = 4;
const LEAST_RATIO_TAPS: u64 = 5;

#[derive(Serialize)]
pub struct Tap {
    #[serde(flatten)]
    totals: Totals,
    hit_heat: Heat,
    miss_heat: Heat,
    /// Of hits and misses, in rows of large squares over the field.
    miss_percent: Vec<Vec<f64>>,
    hit_offsets: Offsets,
    wrong_hit_heat: Heat,
    wrong_hit_offset: Offset,
    wrong_hit_offsets: Offsets,
    errors_by_size: Vec<Size>,
}

#[derive(Serialize)]
pub struct Totals {
    plays: usize,
    hits: usize,
    misses: usize,
    wrong_hits: usize,
    offset: Offset,
}

/// The contact minus the centre, in field units, over all rows and with no hand mirrored.
#[derive(Serialize)]
pub struct Offset {
    n: u64,
    mean_x: f64,
    mean_y: f64,
    sd_x: f64,
    sd_y: f64,
}

/// The contact minus the centre, in millimetres, with left hands mirrored.
#[derive(Serialize)]
pub struct Offsets {
    x_mm: Estimate,
    y_mm: Estimate,
    mean_radius_mm: f64,
    heat_mm: Heat,
}

#[derive(Serialize)]
pub struct Size {
    from_mm: f64,
    to_mm: f64,
    taps: u64,
    error_percent: Estimate,
}

impl Part for Tap {
    const ID: &str = "tap";
    const SCOPE: Scope = Scope::Mode(Mode::TAP);

    fn figures(cohort: &Cohort, _: &Data) -> Self {
        let [hit_heat, miss_heat, wrong_hit_heat] = KINDS.map(|kind| {
            let (mut heat, taps) = (Heat::default(), cohort.plays().flat_map(|play| &play.taps));
            taps.filter(|tap| tap.kind == kind)
                .filter_map(|tap| tap.at)
                .for_each(|at| heat.add(at));
            heat
        });
        let sizes = SIZE_EDGES_MM.windows(2).map(|edges| {
            let errors = |play: &Play| errors(play, edges[0]..edges[1]);
            let error_percent = Estimate::of(cohort.means(errors)).map(|p| p.clamp(0.0, 100.0));
            Size {
                from_mm: edges[0],
                to_mm: edges[1],
                taps: cohort.pooled(errors).n,
                error_percent,
            }
        });
        Self {
            totals: Totals::new(cohort),
            miss_percent: miss_percent(&hit_heat, &miss_heat),
            hit_heat,
            miss_heat,
            hit_offsets: Offsets::new(cohort, TapKind::Hit),
            wrong_hit_heat,
            wrong_hit_offset: Offset::new(cohort, TapKind::WrongHit),
            wrong_hit_offsets: Offsets::new(cohort, TapKind::WrongHit),
            errors_by_size: sizes.filter(|size| size.taps > 0).collect(),
        }
    }

    fn tests(cohort: &Cohort, _: &Request) -> Vec<Test> {
        let offset = |id, question, kind, axis| {
            Test::nonzero(
                id,
                question,
                "mm",
                cohort.each(|player| thumb_offset_mm(player, kind, axis)),
            )
        };
        let mut hits = vec![
            offset("tap.offset_x", "Do hits land to one side of the centre?", TapKind::Hit, 0),
            offset("tap.offset_y", "Do hits land above or below the centre?", TapKind::Hit, 1),
        ];
        // A fault of the screen or of the drawing is not mirrored, and mirroring would hide it.
        if cohort.plays().any(|play| play.is_left_handed) {
            let sideways = cohort.means(|play| {
                Moments::of(offsets(play, TapKind::Hit).map(|[x, _]| x * play.mm_per_unit))
            });
            let question = "Do hits land to the same side whichever the hand?";
            hits.push(Test::nonzero("tap.offset_x_unmirrored", question, "mm", sideways));
        }
        let gaps = cohort.each(|player| {
            let percent =
                |widths: Range<f64>| player.pooled(|play| errors(play, widths.clone())).mean();
            percent(0.0..SMALL_MM) - percent(SMALL_MM..f64::INFINITY)
        });
        let question = format!("Do taps for targets under {SMALL_MM} mm fail at another rate?");
        let mut sizes = Test::nonzero("tap.small_targets", &question, "points", gaps);
        if gaps.mean() > 0.0 {
            sizes = sizes.leads_to(SMALL_TARGETS, LEAST_ERROR_GAP_POINTS);
        }
        let others = [
            offset(
                "tap.wrong_x",
                "Are red cells hit to one side of the centre?",
                TapKind::WrongHit,
                0,
            ),
            offset(
                "tap.wrong_y",
                "Are red cells hit above or below the centre?",
                TapKind::WrongHit,
                1,
            ),
            sizes,
        ];
        let hits = hits.into_iter().map(|test| test.leads_to(TAP_OFFSET, LEAST_OFFSET_MM));
        hits.chain(others).collect()
    }

    fn section(&self) -> Option<Section> {
        Some(section::draw(self))
    }
}

const KINDS: [TapKind; 3] = [TapKind::Hit, TapKind::Miss, TapKind::WrongHit];

impl Totals {
    pub fn new(cohort: &Cohort) -> Self {
        let taps = || cohort.plays().flat_map(|play| &play.taps);
        let [hits, misses, wrong_hits] = KINDS.map(|k| taps().filter(|tap| tap.kind == k).count());
        let plays = cohort.plays().filter(|play| play.is(Mode::TAP)).count();
        Self { plays, hits, misses, wrong_hits, offset: Offset::new(cohort, TapKind::Hit) }
    }
}

impl Offset {
    fn new(cohort: &Cohort, kind: TapKind) -> Self {
        let [x, y] = [0, 1].map(|axis| {
            cohort.pooled(|play| Moments::of(offsets(play, kind).map(|offset| offset[axis])))
        });
        Self { n: x.n, mean_x: x.mean(), mean_y: y.mean(), sd_x: x.sd(), sd_y: y.sd() }
    }
}

impl Offsets {
    fn new(cohort: &Cohort, kind: TapKind) -> Self {
        let mut heat_mm = Heat::around(OFFSET_REACH_MM, 30);
        cohort.plays().flat_map(|play| thumb_offsets_mm(play, kind)).for_each(|at| heat_mm.add(at));
        let [x_mm, y_mm] = [0, 1]
            .map(|axis| Estimate::of(cohort.each(|player| thumb_offset_mm(player, kind, axis))));
        let radii = cohort.pooled(|play| {
            match kind {
                TapKind::WrongHit => Moments::of([tables::RED_CELL_RADIUS.into()]),
                _ => Moments::of(play.taps.iter().filter_map(|tap| tap.radius)),
            }
            .scaled(play.mm_per_unit)
        });
        Self { x_mm, y_mm, mean_radius_mm: radii.mean(), heat_mm }
    }
}

fn offsets(play: &Play, kind: TapKind) -> impl Iterator<Item = Point> {
    play.taps.iter().filter(move |tap| tap.kind == kind).filter_map(|tap| tap.offset)
}

fn thumb_offsets_mm(play: &Play, kind: TapKind) -> impl Iterator<Item = Point> {
    offsets(play, kind).map(|[x, y]| [x * play.mirror(), y].map(|units| units * play.mm_per_unit))
}

/// A player's mean on one axis, as if they were right-handed.
pub fn thumb_offset_mm(player: &Player, kind: TapKind, axis: usize) -> f64 {
    player.pooled(|play| Moments::of(thumb_offsets_mm(play, kind).map(|mm| mm[axis]))).mean()
}

/// The percentage that failed, of the taps for targets of a width.
fn errors(play: &Play, widths_mm: Range<f64>) -> Moments {
    let fits = |radius: f64| widths_mm.contains(&(2.0 * radius * play.mm_per_unit));
    let taps = play.taps.iter().filter(|tap| tap.radius.is_some_and(fits));
    Moments::percent(taps.map(|tap| tap.kind != TapKind::Hit))
}

fn miss_percent(hits: &Heat, misses: &Heat) -> Vec<Vec<f64>> {
    let square = |column, row| {
        let [hits, misses] = [hits, misses].map(|heat| heat.block(column, row, RATIO_SPAN));
        let is_enough = hits + misses >= LEAST_RATIO_TAPS;
        if is_enough { 100.0 * misses as f64 / (hits + misses) as f64 } else { f64::NAN }
    };
    let (columns, rows) = (hits.rows[0].len() / RATIO_SPAN, hits.rows.len() / RATIO_SPAN);
    (0..rows).map(|row| (0..columns).map(|column| square(column, row)).collect()).collect()
}

const TAP_OFFSET: Topic = Topic { id: "tap_offset", rank: 10, words: tap_offset };

fn tap_offset(_: &[&Test], tests: &[&Test]) -> Words {
    let mean = |id| tests.iter().find(|test| test.id == id).map_or(0.0, |test| test.mean());
    let (mirrored, plain) = (mean("tap.offset_x"), mean("tap.offset_x_unmirrored"));
    let is_the_thumb = mirrored.abs() >= plain.abs();
    let offset = [if is_the_thumb { mirrored } else { plain }, mean("tap.offset_y")];
    let built_in = [tables::THUMB_OFFSET_MM.x, tables::THUMB_OFFSET_MM.y].map(f64::from);
    let hands = if is_the_thumb { "mirrored for left hands" } else { "the same for both hands" };
    let rest = [offset[0] - built_in[0], offset[1] - built_in[1]];
    let today = format!("this version of the game shifts hit areas {}", shift(built_in));
    let is_allowed_for = is_the_thumb && rest.iter().all(|mm| mm.abs() < LEAST_OFFSET_MM);
    let suggestion = if is_allowed_for {
        format!("Keep the shift as it is: {today}, {hands}, which allows for this already.")
    } else {
        format!(
            "Shift hit areas by that much in all, {hands}. For a right hand {today}, which leaves \
             {} to add.",
            shift(rest)
        )
    };
    let as_expected = if is_allowed_for { ", as the game expects" } else { "" };
    (format!("Taps land {} from the target's centre{as_expected}.", shift(offset)), suggestion)
}

const SMALL_TARGETS: Topic = Topic { id: "small_targets", rank: 60, words: small_targets };

fn small_targets(clear: &[&Test], _: &[&Test]) -> Words {
    let gap = amount(clear[0].mean(), "points");
    (
        format!("Taps fail more often on targets under {SMALL_MM} mm wide, by {gap} in a hundred."),
        "Enlarge the smallest enemies or their hit areas. If they are also the fastest, slow them."
            .to_owned(),
    )
}
