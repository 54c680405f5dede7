//! The city that the panel is working on. Its draft is stored at every change.

use std::io;
use std::rc::Rc;

use city::{City, Control, Job, Params, Stage};
use drive::{Draft, Errand};
use tables::schema::panel;
use textfile::Problem;

use super::shelving;
use crate::game::Game;
use crate::gfx::{Colour, Rect, Shape, centred, vec2};
use crate::screens::city::plan::Plan;
use crate::screens::field;
use crate::ui::theme::{self, DANGER, GOLD, INK, RADIUS};
use crate::ui::{Cut, Ui};

const DRAFT_FILE: &str = "city-draft.json";
const DAMAGED_FILE: &str = "city-draft.damaged.json";
/// Where the four controls stand at first.
const USUAL_LEVELS: [u8; 4] = [0, 3, 2, 3];

pub struct Desk {
    pub draft: Draft,
    /// The city as it was opened or saved. While the draft gives it, it is not generated again.
    original: Option<Rc<City>>,
    /// The last one that could be made. It is out of date while there is a job or a problem.
    pub made: Option<(Rc<City>, Plan)>,
    job: Option<Job<Result<City, Problem>>>,
    problem: Option<Problem>,
    /// The draft as the storage has it.
    stored: Option<Draft>,
}

impl Desk {
    pub fn new(game: &mut Game) -> Self {
        let mut params = Params::default();
        for (control, level) in Control::ALL.into_iter().zip(USUAL_LEVELS) {
            control.set(&mut params, level);
        }
        Self::with(Draft::new(params, game.seed()), None)
    }

    /// A city from a file.
    pub fn of(city: City) -> Result<Self, Problem> {
        Ok(Self::with(Draft::of(&city)?, Some(city)))
    }

    /// The desk as it was left, if it was ever used. A draft that cannot be read is set aside.
    pub fn restored(game: &mut Game) -> Result<Option<Self>, Problem> {
        let storage = game.platform.storage();
        let Ok(Some(bytes)) = storage.read(DRAFT_FILE) else { return Ok(None) };
        let draft = textfile::decode(&bytes).and_then(|text| Draft::from_json(&text));
        let draft = draft.map_err(|problem| {
            let kept_as = storage.rename(DRAFT_FILE, DAMAGED_FILE).map(|()| DAMAGED_FILE);
            problem.in_file(kept_as.unwrap_or(DRAFT_FILE))
        })?;
        let original = (!draft.name.is_empty()).then(|| shelving::load(&draft.name, game).ok());
        Ok(Some(Self { stored: Some(draft.clone()), ..Self::with(draft, original.flatten()) }))
    }

    fn with(draft: Draft, original: Option<City>) -> Self {
        let original = original.map(Rc::new);
        let mut desk = Self { draft, original, made: None, job: None, problem: None, stored: None };
        desk.refresh();
        desk
    }

    /// The city of the parameters in force, once there is one.
    pub fn city(&self) -> Option<&Rc<City>> {
        let (city, _) = self.made.as_ref()?;
        (self.job.is_none() && self.problem.is_none()).then_some(city)
    }

    /// The same as its file would have it: under `name`, and with its errand.
    pub fn filed(&self, name: &str) -> Option<Result<City, Problem>> {
        let mut city = City::clone(self.city()?);
        self.draft.errand.attach_to(&mut city);
        Some(city.rename(name).map(|()| city))
    }

    /// Whether something would be lost if another city took its place.
    pub fn has_unsaved_work(&self) -> bool {
        let draft = &self.draft;
        let is_same = |city: &Rc<City>| draft.gives(city) && Errand::of(city) == Ok(draft.errand);
        match &self.original {
            Some(city) => !is_same(city),
            None => draft.can_undo() || draft.errand != Errand::default() || !draft.name.is_empty(),
        }
    }

    /// Notes that the shelf holds `city`, which came from this desk.
    pub fn saved_as(&mut self, city: City) {
        self.draft.name = city.name().into();
        self.original = Some(Rc::new(city));
        self.refresh();
    }

    /// Notes that the shelf has lost the city called `name`.
    pub fn deleted(&mut self, name: &str) {
        if self.draft.name == name {
            self.draft.name.clear();
        }
    }

    /// Changes the draft, logs that as `action`, and starts on the city that it asks for.
    pub fn change(
        &mut self,
        action: [&str; 2],
        ui: &Ui,
        game: &mut Game,
        change: impl FnOnce(&mut Draft),
    ) {
        change(&mut self.draft);
        self.refresh();
        self.log(action, ui, game);
    }

    fn refresh(&mut self) {
        (self.job, self.problem) = (None, None);
        match self.original.as_ref().filter(|city| self.draft.gives(city)) {
            Some(city) => self.made = Some((Rc::clone(city), Plan::of(city))),
            None => {
                self.job = Some(City::generate(self.draft.params(), self.draft.seed(), Stage::All));
            }
        }
    }

    pub fn log(&self, [action, detail]: [&str; 2], ui: &Ui, game: &mut Game) {
        if let Some(log) = game.open_log(field::mm_per_unit(ui), ui.input.now_ms) {
            let (t_ms, params) = (log.now_ms(), serde_json::to_string(self.draft.params()).ok());
            (log.row()
                .put(panel::t_ms, t_ms)
                .put(panel::action, action)
                .put(panel::detail, detail))
            .put(panel::seed, self.draft.seed())
            .put(panel::params, params.as_deref());
        }
    }

    /// Does a frame's share of the generating.
    pub fn work(&mut self, game: &Game) {
        let Some(made) = self.job.as_mut().and_then(|job| game.work(|| job.step())) else { return };
        self.job = None;
        match made {
            Ok(city) => {
                self.draft.round_like(&city);
                let plan = Plan::of(&city);
                self.made = Some((Rc::new(city), plan));
            }
            Err(problem) => self.problem = Some(problem),
        }
    }

    /// Stores the draft if it has changed. After a failure, the next change tries again.
    pub fn store(&mut self, game: &mut Game) -> io::Result<()> {
        if self.stored.as_ref() == Some(&self.draft) {
            return Ok(());
        }
        self.stored = Some(self.draft.clone());
        game.platform.storage().write(DRAFT_FILE, self.draft.to_json().as_bytes())
    }

    /// Over the map in `rect`: how far the city has come, or why there is none.
    pub fn show_state(&self, ui: &mut Ui, rect: Rect) {
        if self.made.is_none() {
            ui.canvas.fill(Shape::rounded(rect, RADIUS), Colour::BLACK.fade(0.3));
        }
        if let Some(job) = &self.job {
            (ui.moving, ui.scene.settled) = (true, false);
            let bar =
                centred(vec2(rect.center().x, rect.bottom() - 22.0), vec2(rect.w * 0.6, 10.0));
            ui.gauge(bar, job.progress() as f32, GOLD);
        }
        if let Some(problem) = &self.problem {
            ui.canvas.fill(Shape::rounded(rect, RADIUS), Colour::BLACK.fade(0.8));
            let mut area = rect.inset(16.0, 12.0);
            let style = theme::STRONG.coloured(DANGER.mix(INK, 0.3));
            ui.label(&ui.texts.get("no-such-city"), area.cut_top(30.0), style);
            ui.block(&problem.to_string(), area, theme::BODY.coloured(INK));
        }
    }
}
