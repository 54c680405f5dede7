//! Recording a drive through a city, and the panel in which cities are made.

use arcade::Touch;
use drive::{Event, Outcome, Phase, Play, Task, Trial};

use super::{EventRow, Recorder, SAMPLE_MS};
use crate::{Ending, Mode, Table};

/// What the logs call a drive.
#[derive(Clone, Debug)]
pub struct Drive {
    /// The level's id, or the city's name.
    pub level_id: String,
    /// Of the city.
    pub fingerprint: String,
    /// Of the play.
    pub seed: u64,
    /// Its step, if it is part of training.
    pub step: Option<u8>,
}

impl Recorder {
    /// Begins a drive, whose play time is 0 at `t_ms`. A session keeps each city's streets once.
    pub fn begin_drive(&mut self, drive: &Drive, play: &Play, t_ms: f64) {
        self.begin(&drive.level_id, Mode::City, Some(drive.seed), None, t_ms);
        self.open.iter_mut().for_each(|open| open.difficulty = drive.step);
        if !self.keep(&drive.fingerprint) {
            return;
        }
        for (index, road) in (0_u32..).zip(play.streets().roads()) {
            let [from, to] = play.streets().line(road);
            let line = self.line(Table::Streets).text(&drive.fingerprint).number(index);
            let line = line.number(road.from as f64).number(road.to as f64);
            [from.x, from.y, to.x, to.y, road.width]
                .into_iter()
                .fold(line, super::Line::unrounded)
                .end();
        }
    }

    /// [`Play::feed`], recorded. The touch is in play time, and happened at `session_ms`.
    pub fn steer(&mut self, play: &mut Play, touch: Touch, session_ms: f64) {
        play.feed(touch).into_iter().for_each(|seen| self.seen_touch(seen, session_ms));
    }

    /// [`Play::advance_to`], recorded: `play_ms` and `session_ms` are now, on each clock.
    ///
    /// The play's events are left for the caller to drain.
    pub fn drive_on(&mut self, play: &mut Play, play_ms: f64, session_ms: f64) {
        let (known_events, lag_ms) = (play.events().len(), session_ms - play_ms);
        while let Some(open) = self.open.as_mut().filter(|open| open.next_sample_ms <= play_ms) {
            play.advance_to(open.next_sample_ms);
            open.next_sample_ms += SAMPLE_MS;
            self.route_sample(play, play.t_ms() + lag_ms);
        }
        play.advance_to(play_ms);
        self.drive_events(play, known_events, lag_ms);
    }

    /// Ends the drive: as it came out or, if it is unfinished, as one that the player quit.
    pub fn end_drive(&mut self, play: &mut Play, t_ms: f64) {
        let known_events = play.events().len();
        play.leave();
        self.drive_events(play, known_events, t_ms - play.t_ms());
        let Some((line, open)) = self.close(Ending::of_drive(play), t_ms) else { return };
        let cause = match play.outcome() {
            Some(Outcome::TooSlow) => "time",
            Some(Outcome::Astray) => "astray",
            Some(Outcome::Won) | None => "",
        };
        let (brief, line) =
            (play.brief(), line.number(play.t_ms()).text("").text("").number(play.pace()));
        let line =
            line.text(&open.fingerprint).text(cause).text("").maybe(open.difficulty).text("");
        let line = line.number(play.stars()).text(brief.task.name()).number(brief.targets);
        let line = line.number(brief.leg_m).number(brief.patience).text(yes_or_no(brief.map));
        line.text("").number(play.rules()).end();
    }

    /// Records an action in the panel, and the seed and parameters in force after it.
    pub fn panel(
        &mut self,
        [action, detail]: [&str; 2],
        seed: u64,
        params: &city::Params,
        t_ms: f64,
    ) {
        let params = serde_json::to_string(params).unwrap_or_default();
        self.line(Table::Panel)
            .number(t_ms)
            .text(action)
            .text(detail)
            .exact(Some(seed))
            .text(&params)
            .end();
    }

    fn route_sample(&mut self, play: &Play, t_ms: f64) {
        let is_pointing = play.brief().task == Task::PointHome;
        let (activity, is_measured) = match play.phase() {
            Phase::Study => ("study", false),
            Phase::Explore => ("explore", true),
            Phase::Follow(_) => ("follow", is_pointing),
            Phase::Recall(_) => ("recall", true),
            Phase::Visit(_) => ("visit", is_pointing),
            Phase::Point(_) => ("point", true),
            Phase::Over(_) => return,
        };
        let (van, trial) = (play.van(), is_measured.then(|| play.trials().len() as f64 + 1.0));
        let line = self.play_line(Table::Routes).number(t_ms).number(van.at.x).number(van.at.y);
        line.number(van.heading.bearing_deg())
            .number(van.speed_m_s)
            .text(activity)
            .maybe(trial)
            .end();
    }

    fn drive_events(&mut self, play: &Play, known_events: usize, lag_ms: f64) {
        let t_ms = play.t_ms() + lag_ms;
        for &event in &play.events()[known_events..] {
            match event {
                Event::Measured(index) => self.trial(index, play, lag_ms),
                Event::TurnedRound => self.mark("turn_round", t_ms),
                Event::Reached(target) => {
                    let entity_id = Some(target as u32 + 1);
                    self.event(EventRow { t_ms, kind: "arrive", entity_id, ..EventRow::default() });
                }
            }
        }
    }

    fn trial(&mut self, index: usize, play: &Play, lag_ms: f64) {
        let Some(fingerprint) = self.open.as_ref().map(|open| open.fingerprint.clone()) else {
            return;
        };
        let trial @ &Trial { start_ms, end_ms, shortest_m, bearings_deg, .. } =
            &play.trials()[index];
        let target = trial.target.map(|target| play.targets()[target].at);
        (self.play_line(Table::Trials).number(index as f64 + 1.0))
            .text(play.brief().task.name())
            .text(&fingerprint)
            .number(start_ms + lag_ms)
            .number(end_ms - start_ms)
            .text(yes_or_no(trial.is_complete))
            .number(trial.route_m)
            .maybe(shortest_m)
            .maybe(trial.route_ratio())
            .maybe(shortest_m.map(|_| trial.wrong_turns))
            .number(trial.stops)
            .maybe(trial.coverage)
            .maybe(bearings_deg.map(|[true_deg, _]| true_deg))
            .maybe(bearings_deg.map(|[_, pointed_deg]| pointed_deg))
            .maybe(trial.error_deg())
            .maybe(trial.error_deg().map(f64::abs))
            .maybe(trial.target.map(|target| target as f64 + 1.0))
            .maybe(target.map(|at| at.x))
            .maybe(target.map(|at| at.y))
            .end();
    }
}

pub fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}
