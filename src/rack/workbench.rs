//! The specimen at hand, and the last model that it gave.

use grammar::{Rule, Specimen, Value, Variable};
use macroquad::math::Vec3;
use textfile::Problem;

use crate::gfx::Model;
use crate::platform::{Watch, file_name};

const LOOK_EVERY_MS: f64 = 300.0;

pub struct Fault {
    pub message: String,
    /// The line of the file that it names.
    pub line: Option<String>,
}

impl Fault {
    fn new(problem: &Problem, text: &str) -> Self {
        let message = problem.to_string();
        // A place in the shared parts is no line of this text.
        let number = problem.line().filter(|_| problem.file() != Some("parts"));
        let line = number.and_then(|number| text.lines().nth(number - 1));
        Self { message, line: line.map(|line| line.trim().replace('→', "->").replace('\t', " ")) }
    }
}

pub struct Workbench {
    pub specimen: Specimen,
    pub model: Option<Model>,
    /// Round the finished model, so that the view holds still through the steps.
    pub bounds: [Vec3; 2],
    pub variables: Vec<Variable>,
    pub rules: Vec<Rule>,
    pub steps: u32,
    /// The step on show, unless it is the last.
    pub step: Option<u32>,
    /// The text that was last read from the file, and what is wrong with it.
    saved: Result<String, Problem>,
    reading_fault: Option<Fault>,
    growing_fault: Option<Fault>,
    pub watch: Option<Watch>,
    /// Whether its seed, size, values or switches are not those of its text.
    is_changed: bool,
    next_look_ms: f64,
}

impl Workbench {
    pub fn new(specimen: Specimen, watch: Option<Watch>) -> Self {
        let mut bench = Self {
            saved: Ok(specimen.text().into()),
            specimen,
            model: None,
            bounds: [Vec3::ZERO, Vec3::ONE],
            variables: Vec::new(),
            rules: Vec::new(),
            steps: 0,
            step: None,
            reading_fault: None,
            growing_fault: None,
            watch,
            is_changed: false,
            next_look_ms: 0.0,
        };
        bench.change(|_| {});
        bench
    }

    pub fn fault(&self) -> Option<&Fault> {
        self.reading_fault.as_ref().or(self.growing_fault.as_ref())
    }

    /// A bench with the same work on it, which takes over the watch.
    pub fn take(&mut self) -> Self {
        Self::new(self.specimen.clone(), self.watch.take())
    }

    pub fn is_changed(&self) -> bool {
        self.is_changed
    }

    /// Drops every change.
    pub fn reset(&mut self) {
        let specimen = &self.specimen;
        let file = format!("{}.{}", specimen.name(), specimen.kind().name());
        match Specimen::read(specimen.kind(), &file, specimen.text()) {
            Ok(fresh) => self.change(|specimen| *specimen = fresh),
            Err(problem) => self.note(Err(problem)),
        }
    }

    /// Changes the specimen and grows it again. If that fails, the model stays as it was.
    pub fn change(&mut self, change: impl FnOnce(&mut Specimen)) {
        change(&mut self.specimen);
        let outcome = self.grow();
        self.note(outcome);
    }

    pub fn set(&mut self, name: &str, value: Value) {
        let outcome = self.specimen.set(name, value).and_then(|()| self.grow());
        self.note(outcome);
    }

    pub fn show_step(&mut self, step: u32) {
        self.step = Some(step);
        self.change(|_| {});
    }

    /// A file's name and content.
    pub fn export(&mut self, format: &str) -> Option<(String, Vec<u8>)> {
        let bytes = self.specimen.export(format).map_err(|problem| self.note(Err(problem))).ok()?;
        Some((file_name(self.specimen.name(), format), bytes))
    }

    /// Takes up the file's text if it has been saved since the last look.
    pub fn follow_file(&mut self, now_ms: f64) {
        let Some(watch) = self.watch.as_mut().filter(|_| now_ms >= self.next_look_ms) else {
            return;
        };
        self.next_look_ms = now_ms + LOOK_EVERY_MS;
        let saved = watch();
        if saved == self.saved {
            return;
        }
        match saved.clone().and_then(|text| self.specimen.with_text(&text)) {
            Ok(new) => {
                self.reading_fault = None;
                self.change(|specimen| *specimen = new);
            }
            Err(problem) => {
                self.reading_fault = Some(Fault::new(&problem, saved.as_deref().unwrap_or("")))
            }
        }
        self.saved = saved;
    }

    fn grow(&mut self) -> Result<(), Problem> {
        self.is_changed = self.specimen.changed_text() != self.specimen.text();
        self.rules = self.specimen.rules();
        self.variables = self.specimen.variables()?;
        let (mut mesh, steps) = self.specimen.mesh(None)?;
        (self.bounds, self.steps) = (mesh.bounds(), steps);
        self.step = self.step.filter(|&step| step < steps);
        if self.step.is_some() {
            mesh = self.specimen.mesh(self.step)?.0;
        }
        self.model = Some(Model::new(mesh));
        Ok(())
    }

    fn note(&mut self, outcome: Result<(), Problem>) {
        self.growing_fault =
            outcome.err().map(|problem| Fault::new(&problem, self.specimen.text()));
    }
}
