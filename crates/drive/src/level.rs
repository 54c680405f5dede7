//! A city level: the parameters of a city, and orders to drive in it.

use std::ops::RangeInclusive;

use city::{Changes, City, Continent, Control, Job, Params, Stage};
use serde::Deserialize;
use textfile::Problem;
use toml::Spanned;

use crate::{Brief, Orders, TaskId};

const FORMAT: u32 = 1;

/// A checked level file.
#[derive(Clone, Debug, PartialEq)]
pub struct Level {
    /// A title to show.
    pub name: Option<String>,
    /// Its [`orders`](Self::orders), as far as a brief can tell them.
    pub brief: Brief,
    /// Its task, if a brief cannot name that.
    later_task: Option<TaskId>,
    pub(crate) params: Params,
    pub(crate) city_seed: u64,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Keys {
    #[serde(rename = "format")]
    _format: u32,
    name: Option<String>,
    task: Spanned<String>,
    targets: Option<Spanned<u32>>,
    leg: Option<Spanned<u32>>,
    patience: Option<Spanned<u32>>,
    map: Option<bool>,
    #[serde(default)]
    city: Changes,
}

impl Level {
    /// The steps of training.
    pub(crate) const TRAINING: RangeInclusive<u8> = 1..=10;

    /// Reads the text of a level file.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        Self::parse_among(TaskId::ALL, text)
    }

    /// The same, for a program with `tasks` of its own.
    pub fn parse_among(tasks: &[TaskId], text: &str) -> Result<Self, Problem> {
        textfile::check_format(text, FORMAT)?;
        let Keys { name, task, targets, leg, patience, map, city, .. } = textfile::from_toml(text)?;
        let number = |key: &str, value: Option<Spanned<u32>>, range: RangeInclusive<u32>, usual| {
            let Some(value) = value else { return Ok(usual) };
            range.contains(value.get_ref()).then_some(*value.get_ref()).ok_or_else(|| {
                let problem = Problem::new(format!("`{key}` cannot be {}", value.get_ref()));
                problem.at(text, value.span().start).fix(format!(
                    "use {} to {}",
                    range.start(),
                    range.end()
                ))
            })
        };
        let task = TaskId::find(task.get_ref(), tasks)
            .map_err(|problem| problem.at(text, task.span().start))?;
        let usual = Orders::default();
        let orders = Orders {
            task,
            targets: number("targets", targets, Orders::TARGETS, usual.targets)?,
            leg_m: number("leg", leg, Orders::LEG_M, usual.leg_m)?,
            patience: number("patience", patience, Orders::PATIENCE, usual.patience)?,
            map: map.unwrap_or(usual.map),
        };
        city.check_in(text)?;
        let mut params = Params::default();
        city.apply_to(&mut params);
        Ok(Self::new(name, orders, params, city.seed.unwrap_or(1)))
    }

    /// A step of training. Each has harder streets, and by turns more to remember and fewer cues.
    pub fn training_in(task: TaskId, step: u8, seed: u64) -> Self {
        let step = step.clamp(*Self::TRAINING.start(), *Self::TRAINING.end());
        let mut params = Params::of(Continent::ALL[(seed % Continent::ALL.len() as u64) as usize]);
        let levels = [u8::from(step > 3), step, 3 - (step - 1) / 3, if step > 8 { 2 } else { 3 }];
        Control::ALL
            .into_iter()
            .zip(levels)
            .for_each(|(control, level)| control.set(&mut params, level));
        let (targets, leg_m) = (2 + u32::from(step) / 3, 120 + 20 * u32::from(step));
        let orders = Orders { task, targets, leg_m, map: step <= 5, ..Orders::default() };
        Self::new(None, orders, params, seed)
    }

    fn new(name: Option<String>, orders: Orders, params: Params, city_seed: u64) -> Self {
        let brief = Brief::of(orders);
        let later_task = Some(orders.task).filter(|&task| task != brief.task.into());
        Self { name, brief, later_task, params, city_seed }
    }

    /// What to do there.
    pub fn orders(&self) -> Orders {
        Orders { task: self.later_task.unwrap_or(self.brief.task.into()), ..self.brief.into() }
    }

    /// Starts to generate its city.
    pub fn city(&self) -> Job<Result<City, Problem>> {
        City::generate(&self.params, self.city_seed, Stage::All)
    }
}
