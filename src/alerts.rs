//! What the player must be told, whichever screen is open.

use std::collections::VecDeque;

use campaign::{Notice, Save};

use crate::gfx::{Align, Colour, Rect, Shape, Sprite};
use crate::logbook::Trouble;
use crate::platform::Message;
use crate::screens::campaign::name_of;
use crate::texts::Texts;
use crate::ui::{Button, Cut, Ui, theme};

/// Messages that wait their turn to be read.
#[derive(Default)]
pub struct Alerts {
    waiting: VecDeque<Alert>,
    /// Kept after it is read, while its panel sinks.
    shown: Alert,
}

#[derive(Clone, Default, PartialEq)]
struct Alert {
    text: String,
    /// A player whom it offers to switch to: their number, and the button's label.
    offer: Option<(u32, String)>,
}

impl Alerts {
    pub fn is_open(&self) -> bool {
        !self.waiting.is_empty()
    }

    pub fn add(&mut self, text: String) {
        self.queue(Alert { text, offer: None });
    }

    /// Says who has come in from a file, and offers to play as the first of them.
    pub fn welcome(&mut self, numbers: &[u32], save: &Save, texts: &Texts) {
        const MOST_NAMES: usize = 6;
        let profiles = save.profiles();
        let name = |number: &u32| {
            profiles.iter().find(|profile| profile.number() == *number).map(|p| name_of(p, texts))
        };
        let mut names: Vec<_> = numbers.iter().take(MOST_NAMES).filter_map(name).collect();
        let offer = (numbers.first().zip(names.first()))
            .filter(|(number, _)| **number != save.player.number())
            .map(|(&number, name)| (number, texts.with("play-as", [("name", name.into())])));
        names.extend((numbers.len() > MOST_NAMES).then(|| "…".into()));
        let values = [("n", numbers.len().into()), ("names", names.join(", ").into())];
        self.queue(Alert { text: texts.with("told-imported", values), offer });
    }

    pub fn warn(&mut self, trouble: Trouble, texts: &Texts) {
        self.add(match trouble {
            Trouble::Full => texts.get("told-logs-full"),
            Trouble::Failed(cause) => texts.with("told-cannot-record", [("cause", cause.into())]),
        });
    }

    fn queue(&mut self, alert: Alert) {
        if !self.waiting.contains(&alert) {
            self.waiting.push_back(alert);
        }
    }

    /// Passes on news from the platform: a failure with its cause as an alert, the rest as a toast.
    pub fn tell(&mut self, message: Message, ui: &mut Ui) {
        let (key, cause) = match message {
            Message::Copied => ("told-copied", None),
            Message::CannotShare => ("told-cannot-share", None),
            Message::CannotPaste => ("told-cannot-paste", None),
            Message::NoFilePicker => ("told-no-file-picker", None),
            Message::Downloaded => ("told-downloaded", None),
            Message::Exported(path) => ("told-exported", Some(path)),
            Message::NoFilesApp => ("told-no-files-app", None),
            Message::NoSensor => ("told-no-sensor", None),
            Message::CannotRead(cause) => ("told-cannot-read", Some(cause)),
            Message::CannotStore(cause) => ("told-cannot-store", Some(cause)),
            Message::CannotRecord(cause) => ("told-cannot-record", Some(cause)),
            Message::CannotDelete(cause) => ("told-cannot-delete", Some(cause)),
            Message::CannotExport(cause) => ("told-cannot-export", Some(cause)),
        };
        match cause {
            None => ui.toast(ui.texts.get(key)),
            Some(cause) => self.add(ui.texts.with(key, [("cause", cause.into())])),
        }
    }

    pub fn explain(&mut self, notice: &Notice, texts: &Texts) {
        self.add(match notice {
            Notice::Damaged { kept_as, cause, recovered } => {
                let key = if *recovered { "save-recovered" } else { "save-lost" };
                texts.with(key, [("file", kept_as.into()), ("cause", cause.into())])
            }
            Notice::Newer => texts.get("save-newer"),
            Notice::Unreadable(cause) => texts.with("save-unreadable", [("cause", cause.into())]),
        });
    }

    /// Returns the number of a player, when the offer to switch to them is taken.
    pub fn show(&mut self, ui: &mut Ui) -> Option<u32> {
        self.waiting.front().inspect(|&alert| self.shown.clone_from(alert));
        let mut open = self.is_open();
        let read = ui.dialog("alert", &mut open, |ui, area| {
            let Alert { text, offer } = &self.shown;
            let (news, detail) = text.split_once("\n\n").unwrap_or((text, ""));
            let centre = area.cut_top(68.0).cut_top(56.0).center();
            ui.canvas.fill(Shape::disc(centre, 27.0), theme::GOLD.fade(0.18));
            ui.icon(Sprite::IconInfo, centre, 34.0, theme::GOLD);
            ui.paragraph(news, area, theme::STRONG);
            if !detail.is_empty() {
                show_detail(ui, detail, area);
            }
            area.cut_top(18.0);
            let Some((number, label)) = offer else {
                return ui.choices(area, &[(None, "ok", Sprite::IconCheck)]);
            };
            let switch = Button::new("switch", label).with(Sprite::IconPerson).primary(true);
            let switches = ui.button(switch, area.cut_top(theme::BUTTON + 4.0));
            area.cut_top(theme::GAP);
            let stays = ui.choice(area.cut_top(52.0), &(None, "not-now", Sprite::IconClose), false);
            switches.then_some(Some(*number)).or(stays)
        });
        if (read.is_some() || !open) && self.waiting.pop_front().is_some() {
            // The next alert may stand in the very place of this one.
            ui.unsettle();
        }
        read.flatten()
    }
}

/// The cause or the path, set apart for whoever needs it.
fn show_detail(ui: &mut Ui, detail: &str, area: &mut Rect) {
    let style = theme::SMALL.aligned(Align::Left);
    let lines = style.wrap(detail, area.w - 24.0).len() as f32;
    area.cut_top(14.0);
    let well = area.cut_top(lines * style.line_height() + 20.0);
    ui.canvas.fill(Shape::rounded(well, 12.0), Colour::BLACK.fade(0.3));
    ui.paragraph(detail, &mut well.inset(12.0, 10.0), style);
}
