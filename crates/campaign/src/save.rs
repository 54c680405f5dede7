//! What the game remembers: the phone's players, each with their own progress, settings and consent.

use std::mem::{replace, take};

use serde::{Deserialize, Serialize};

use crate::{Consent, Participant, Profile, Settings};

/// Everything that outlives a run of the game. The public fields are those of whoever is playing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Save {
    /// The player's choices. Only playtest mode holds for the whole phone.
    pub settings: Settings,
    /// Whether the player's plays are logged.
    pub consent: Consent,
    /// Whoever is playing.
    pub player: Profile,
    /// Who the player was in the logs, while they are not being recorded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) resting: Option<Participant>,
    pub(crate) others: Vec<Person>,
}

/// Someone who is not playing just now.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Person {
    pub settings: Settings,
    pub consent: Consent,
    pub profile: Profile,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resting: Option<Participant>,
}

impl Save {
    /// The most profiles on one phone, guests aside.
    pub const MAX_PROFILES: usize = 50;
    /// The most guests: people who were handed the phone in a playtest.
    pub const MAX_GUESTS: usize = 500;

    /// Every profile, the oldest first.
    pub fn profiles(&self) -> Vec<&Profile> {
        let others = self.others.iter().map(|other| &other.profile);
        let mut all: Vec<_> = others.chain([&self.player]).collect();
        all.sort_by_key(|profile| profile.number);
        all
    }

    /// Makes the profile with this number the player, with their own settings and consent.
    pub fn switch_to(&mut self, number: u32) {
        if let Some(place) = self.others.iter().position(|other| other.profile.number == number) {
            let next = take(&mut self.others[place]);
            self.others[place] = self.seat(next);
        }
    }

    /// Makes a new profile the player, if there is room for one. They have not been asked.
    pub fn add_profile(&mut self, name: &str) {
        if self.has_room_for_a_profile() {
            self.add(Profile::default());
            self.player.rename(name);
        }
    }

    /// The same for a guest.
    pub fn add_guest(&mut self) {
        if self.has_room_for_a_guest() {
            self.add(Profile { is_guest: true, ..Profile::default() });
        }
    }

    /// Whether [`add_profile`](Self::add_profile) would add one.
    pub fn has_room_for_a_profile(&self) -> bool {
        self.count(false) < Self::MAX_PROFILES
    }

    /// Whether [`add_guest`](Self::add_guest) would add one.
    pub fn has_room_for_a_guest(&self) -> bool {
        self.count(true) < Self::MAX_GUESTS
    }

    /// Deletes the player, with their id and answers. Another takes over, or a new one if they were
    /// the last.
    pub fn delete_player(&mut self) {
        let next = self.others.pop().unwrap_or_else(|| self.newcomer(Profile::default()));
        self.seat(next);
    }

    /// Who the player is in the logs, or was before they stopped the recording.
    pub fn participant(&self) -> Option<&Participant> {
        match &self.consent {
            Consent::Given(participant) => Some(participant),
            _ => self.resting.as_ref(),
        }
    }

    /// The player agrees to be recorded: as who they were before, or else under `new_id`.
    pub fn agree(&mut self, new_id: String) {
        let new = Participant { id: new_id, ..Participant::default() };
        self.consent = Consent::Given(self.participant().cloned().unwrap_or(new));
        self.resting = None;
    }

    /// The player declines, or stops the recording. Their id and answers wait for them.
    pub fn refuse(&mut self) {
        self.resting = self.participant().cloned();
        self.consent = Consent::Refused;
    }

    /// Stops recording the player, and erases their id and answers.
    pub fn forget_participant(&mut self) {
        (self.consent, self.resting) = (Consent::Refused, None);
    }

    /// Erases everyone's id and answers, and deletes the [passing guests](Self::passing_guests).
    /// Whoever had agreed is to be asked again.
    pub fn forget_everyone(&mut self) {
        self.others.retain(|other| !other.profile.is_passing());
        let others = self.others.iter_mut().map(|other| (&mut other.consent, &mut other.resting));
        for (consent, resting) in others.chain([(&mut self.consent, &mut self.resting)]) {
            *resting = None;
            if matches!(consent, Consent::Given(_)) {
                *consent = Consent::Unasked;
            }
        }
    }

    /// How many of the phone's people have an id in the logs.
    pub fn participants(&self) -> usize {
        let has_id =
            |other: &&Person| other.resting.is_some() || matches!(other.consent, Consent::Given(_));
        self.others.iter().filter(has_id).count() + usize::from(self.participant().is_some())
    }

    /// How many guests, other than the player, have given no name.
    pub fn passing_guests(&self) -> usize {
        self.others.iter().filter(|other| other.profile.is_passing()).count()
    }

    pub(crate) fn count(&self, guests: bool) -> usize {
        let others = self.others.iter().map(|other| &other.profile);
        others.chain([&self.player]).filter(|profile| profile.is_guest == guests).count()
    }

    pub(crate) fn newcomer(&self, profile: Profile) -> Person {
        Person { settings: self.settings.for_a_newcomer(), profile, ..Person::default() }
    }

    pub(crate) fn free_number(&self) -> u32 {
        let taken = self.profiles();
        let is_free = |number: &u32| taken.binary_search_by_key(number, |p| p.number).is_err();
        (0..).find(is_free).expect("there are fewer profiles than numbers")
    }

    fn add(&mut self, profile: Profile) {
        let newcomer = self.newcomer(Profile { number: self.free_number(), ..profile });
        let before = self.seat(newcomer);
        self.others.push(before);
    }

    /// Makes `next` the player, and returns who that was.
    fn seat(&mut self, mut next: Person) -> Person {
        next.settings.playtest_mode = take(&mut self.settings.playtest_mode);
        Person {
            settings: replace(&mut self.settings, next.settings),
            consent: replace(&mut self.consent, next.consent),
            profile: replace(&mut self.player, next.profile),
            resting: replace(&mut self.resting, next.resting),
        }
    }
}
