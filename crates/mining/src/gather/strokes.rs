//! Strokes: one finger from down to up. Each is written as a row of features when it ends.

use std::io::{self, Write};

use gesture::Phase;
use serde::Serialize;
use tables::{Row, write_text_cell};

use super::Place;
use crate::stats::{Histogram, Moments, Point, distance, quantile};

const HEADING: &str = "session_id,play_id,player_id,source,level,mode,finger,t_ms,ended,samples,\
    duration_ms,x0,y0,x1,y1,length,length_mm,straightness,angle_deg,\
    speed_p10_mm_s,speed_p50_mm_s,speed_p90_mm_s,speed_max_mm_s,mean_pressure,mean_size_mm\r\n";
const BATCH_BYTES: usize = 64 * 1024;
/// With more fingers down than this in a sitting, the oldest was never lifted, and is forgotten.
const MAX_FINGERS: usize = 16;
/// A shorter stroke is a tap, whose straightness is only jitter.
const LEAST_TRAVEL_MM: f64 = 2.0;

/// A row of `touches.csv`.
pub struct Sample {
    pub t_ms: f64,
    pub phase: Phase,
    pub at: Point,
    pub pressure: Option<f64>,
    pub size: Option<f64>,
}

/// From one sample of a finger to its next.
pub struct Step {
    pub mm: f64,
    pub ms: f64,
}

impl Step {
    pub fn mm_per_s(&self) -> f64 {
        self.mm / self.ms * 1000.0
    }
}

/// All strokes together.
#[derive(Clone, Serialize)]
pub struct StrokeShapes {
    pub duration_ms: Moments,
    pub length_mm: Moments,
    pub durations_ms: Histogram,
    /// Of those that travel.
    pub straightness: Histogram,
}

impl Default for StrokeShapes {
    fn default() -> Self {
        Self {
            duration_ms: Moments::default(),
            length_mm: Moments::default(),
            durations_ms: Histogram::new(0.0, 600.0, 30),
            straightness: Histogram::new(0.0, 1.0, 20),
        }
    }
}

#[derive(Default)]
struct Stroke {
    finger: String,
    /// Its first cells, which say whose it is.
    label: Vec<u8>,
    mm_per_unit: f64,
    first: (f64, Point),
    last: (f64, Point),
    samples: u32,
    length: f64,
    speeds_mm_per_s: Vec<f64>,
    pressure: Moments,
    size: Moments,
}

pub struct Strokes<'a> {
    /// The fingers that are down, by the number of their sitting.
    open: Vec<Vec<Stroke>>,
    batch: Vec<u8>,
    out: &'a mut dyn Write,
    written: io::Result<()>,
    /// The fingers that came down, and the strokes that ended.
    begun: u64,
    ended: u64,
}

impl<'a> Strokes<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { open: Vec::new(), batch: HEADING.into(), out, written: Ok(()), begun: 0, ended: 0 }
    }

    /// Gives the step that the finger took, if it was down before and time has passed.
    pub fn add(
        &mut self,
        row: &Row,
        finger: &str,
        place: &Place,
        sample: &Sample,
        shapes: &mut StrokeShapes,
    ) -> Option<Step> {
        if self.open.len() <= place.number {
            self.open.resize_with(place.number + 1, Vec::new);
        }
        let open = &mut self.open[place.number];
        if sample.phase == Phase::Down {
            open.retain(|stroke| stroke.finger != finger);
            open.drain(..open.len().saturating_sub(MAX_FINGERS));
            self.begun += 1;
            open.push(Stroke::new(row, finger, place, sample));
        }
        let index = open.iter().position(|stroke| stroke.finger == finger)?;
        if sample.t_ms < open[index].last.0 {
            // The rows were sorted by something else than time, so their order says nothing.
            open.remove(index);
            return None;
        }
        let step = open[index].extend(sample);
        if matches!(sample.phase, Phase::Up | Phase::Cancel) {
            open.remove(index).end(sample.phase, &mut self.batch, shapes);
            self.ended += 1;
            if self.batch.len() >= BATCH_BYTES {
                self.flush();
            }
        }
        step
    }

    /// Whether more were never lifted than kills can explain, as when the rows are sorted by phase.
    pub fn are_mostly_broken(&self) -> bool {
        self.begun > 2 * self.ended + MAX_FINGERS as u64
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.flush();
        self.written.and_then(|()| self.out.flush())
    }

    fn flush(&mut self) {
        if self.written.is_ok() {
            self.written = self.out.write_all(&self.batch);
        }
        self.batch.clear();
    }
}

impl Stroke {
    fn new(row: &Row, finger: &str, place: &Place, sample: &Sample) -> Self {
        let (sitting, play) = (&*place.sitting, place.play.as_deref());
        let (level, mode) = play.map_or(("", ""), |play| (&play.level, &play.mode));
        let mut label = Vec::with_capacity(128);
        for text in [row.session(), row.play(), &sitting.player_id, sitting.source, level, mode] {
            write_text_cell(&mut label, text);
            label.push(b',');
        }
        write_text_cell(&mut label, finger);
        let mm_per_unit = play.map_or(sitting.scale(), |play| play.mm_per_unit);
        let first = (sample.t_ms, sample.at);
        Self { finger: finger.into(), label, mm_per_unit, first, last: first, ..Self::default() }
    }

    fn extend(&mut self, sample: &Sample) -> Option<Step> {
        let (units, ms) = (distance(self.last.1, sample.at), sample.t_ms - self.last.0);
        self.last = (sample.t_ms, sample.at);
        self.samples += 1;
        self.length += units;
        sample.pressure.into_iter().for_each(|pressure| self.pressure.add(pressure));
        sample.size.into_iter().for_each(|size| self.size.add(size));
        let step = (ms > 0.0).then_some(Step { mm: units * self.mm_per_unit, ms })?;
        self.speeds_mm_per_s.push(step.mm_per_s());
        Some(step)
    }

    fn end(mut self, phase: Phase, out: &mut Vec<u8>, shapes: &mut StrokeShapes) {
        let ((t_ms, from), (end_ms, to)) = (self.first, self.last);
        let (duration_ms, length_mm) = (end_ms - t_ms, self.length * self.mm_per_unit);
        let straightness = distance(from, to) / self.length;
        let angle_deg = libm::atan2(to[0] - from[0], from[1] - to[1]).to_degrees();
        shapes.duration_ms.add(duration_ms);
        shapes.length_mm.add(length_mm);
        shapes.durations_ms.add(duration_ms);
        if length_mm >= LEAST_TRAVEL_MM {
            shapes.straightness.add(straightness);
        }

        self.speeds_mm_per_s.sort_unstable_by(f64::total_cmp);
        let speeds = [0.1, 0.5, 0.9, 1.0].map(|share| quantile(&self.speeds_mm_per_s, share));
        out.extend(&self.label);
        write_numbers(out, &[t_ms], 1);
        out.push(b',');
        out.extend(phase.name().bytes());
        write_numbers(out, &[self.samples.into()], 0);
        write_numbers(out, &[duration_ms, from[0], from[1], to[0], to[1], self.length], 1);
        write_numbers(out, &[length_mm, straightness], 4);
        write_numbers(out, &[if from == to { f64::NAN } else { angle_deg }], 1);
        write_numbers(out, &speeds, 1);
        write_numbers(out, &[self.pressure.mean(), self.size.mean()], 4);
        out.extend(b"\r\n");
    }
}

fn write_numbers(out: &mut Vec<u8>, numbers: &[f64], decimals: u8) {
    for &number in numbers {
        out.push(b',');
        tables::write_number_cell(out, number, decimals);
    }
}
