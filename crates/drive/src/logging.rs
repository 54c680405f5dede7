//! What a drive means in the logs.

use std::collections::BTreeMap;
use std::rc::Rc;

use play::{BuiltIn, Game, Log, Reading, Terms};
use tables::schema::{Plays, events, plays, routes, streets, trials};
use tables::{EventKind, Key, Line, Logs, Mode, Row, Table};
use textfile::Problem;

use crate::{Course, Event, Level, Outcome, Phase, Play, Streets, Trial, reading};

impl Game for Play {
    const MODES: &[Mode] = &[Mode::CITY];
    const KEYS: &[&str] = &["task", "city"];
    const COLUMNS: &[Key<Plays>] = &reading::COURSE;
    const YIELDS: &[Table] = &[Table::Trials, Table::Events, Table::Routes];
    type Lookup = BTreeMap<String, Rc<Streets>>;

    fn open(text: &str) -> Result<Box<dyn play::Level>, Problem> {
        Ok(Box::new(Level::parse(text)?))
    }

    fn look_up(logs: &mut Logs) -> Result<Self::Lookup, Problem> {
        reading::cities(logs)
    }

    fn read_setup(row: &Row, cities: &mut Self::Lookup, _: BuiltIn) -> Reading<Course> {
        reading::course(row, cities)
    }

    /// A sitting keeps each city's streets once.
    fn log_setup(&self, course: &Course, _: &Terms, log: &mut Log) {
        let (orders, is_new) = (self.orders(), log.set_fingerprint(&course.fingerprint));
        (log.play().put(plays::pace, self.pace()).put(plays::difficulty, course.step))
            .put(plays::task, orders.task.name())
            .put(plays::targets, orders.targets)
            .put(plays::leg_m, orders.leg_m)
            .put(plays::patience, orders.patience)
            .put(plays::map, orders.map);
        for (index, road) in self.streets().roads().iter().enumerate().filter(|_| is_new) {
            let [from, to] = self.streets().line(road);
            (log.row().put(streets::fingerprint, &*course.fingerprint).put(streets::road, index))
                .put(streets::from, road.from)
                .put(streets::to, road.to)
                .unrounded(streets::from_x_m, from.x)
                .unrounded(streets::from_y_m, from.y)
                .unrounded(streets::to_x_m, to.x)
                .unrounded(streets::to_y_m, to.y)
                .unrounded(streets::width_m, road.width);
        }
    }

    fn log_result(&self, row: Line<Plays>) {
        let cause = match self.outcome() {
            Some(Outcome::TooSlow) => "time",
            Some(Outcome::Astray) => "astray",
            Some(Outcome::Won) | None => "",
        };
        row.put(plays::cause, cause).put(plays::stars, self.stars());
    }

    fn log_state(&self, log: &mut Log) {
        let activity = match self.phase() {
            Phase::Study => "study",
            Phase::Explore => "explore",
            Phase::Follow(_) => "follow",
            Phase::Recall(_) => "recall",
            Phase::Visit(_) => "visit",
            Phase::Point(_) => "point",
            Phase::Over(_) => return,
        };
        let (van, t_ms) = (self.van(), log.now_ms());
        (log.row().put(routes::t_ms, t_ms).put(routes::x_m, van.at.x).put(routes::y_m, van.at.y))
            .put(routes::heading_deg, van.heading.bearing_deg())
            .put(routes::speed_m_s, van.speed_m_s)
            .put(routes::activity, activity)
            .put(routes::trial, self.is_measured().then(|| self.trials().len() + 1));
    }

    fn log_event(&self, &event: &Event, log: &mut Log) {
        match event {
            Event::Measured(index) => self.log_trial(index, log),
            Event::TurnedRound => drop(log.event(EventKind::TurnRound)),
            Event::Reached(target) => {
                log.event(EventKind::Arrive).put(events::entity_id, target + 1);
            }
        }
    }
}

impl Play {
    fn log_trial(&self, index: usize, log: &mut Log) {
        let trial @ &Trial { start_ms, end_ms, shortest_m, bearings_deg, .. } =
            &self.trials()[index];
        let (fingerprint, began_ms) = (log.fingerprint().to_owned(), log.time_of(start_ms));
        let target = trial.target.map(|target| self.targets()[target].at);
        (log.row().put(trials::trial, index + 1).put(trials::task, self.orders().task.name()))
            .put(trials::fingerprint, &*fingerprint)
            .put(trials::start_ms, began_ms)
            .put(trials::duration_ms, end_ms - start_ms)
            .put(trials::complete, trial.is_complete)
            .put(trials::route_m, trial.route_m)
            .put(trials::shortest_m, shortest_m)
            .put(trials::route_ratio, trial.route_ratio())
            .put(trials::wrong_turns, shortest_m.map(|_| trial.wrong_turns))
            .put(trials::stops, trial.stops)
            .put(trials::coverage, trial.coverage)
            .put(trials::true_deg, bearings_deg.map(|[true_deg, _]| true_deg))
            .put(trials::pointed_deg, bearings_deg.map(|[_, pointed_deg]| pointed_deg))
            .put(trials::error_deg, trial.error_deg())
            .put(trials::abs_error_deg, trial.error_deg().map(f64::abs))
            .put(trials::target, trial.target.map(|target| target + 1))
            .put(trials::target_x_m, target.map(|at| at.x))
            .put(trials::target_y_m, target.map(|at| at.y));
    }
}
