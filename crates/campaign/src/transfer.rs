//! Moving players' progress from one phone to another, in a file.

use textfile::Problem;

use crate::formats::Unusable;
use crate::save::Person;
use crate::{Consent, Profile, Save};

/// Why a file's players were not taken in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Refusal {
    /// It is not a save or an export, or it is damaged.
    Unreadable(Problem),
    /// A newer version of the game wrote it.
    Newer,
    /// The phone would hold more than this many players, or guests.
    Crowded(usize),
}

impl From<Refusal> for Problem {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Unreadable(problem) => problem,
            Refusal::Newer => {
                Self::new("comes from a newer version of the game").fix("update the game")
            }
            Refusal::Crowded(most) => {
                Self::new(format!("would make more than {most} players")).fix("delete some first")
            }
        }
    }
}

impl Save {
    /// A file of every profile. It holds no settings, and nothing that ties it to the logs.
    ///
    /// `new_id` must never repeat itself. It marks each profile that has not been exported before,
    /// and what each has counted since its last export, so that they are known again.
    pub fn export(&mut self, mut new_id: impl FnMut() -> String) -> Vec<u8> {
        for profile in self.profiles_mut() {
            profile.id.get_or_insert_with(&mut new_id);
            profile.file_counts(&mut new_id);
        }
        let bare = |other: &Person| Person { profile: other.profile.clone(), ..Person::default() };
        let others = self.others.iter().map(bare).collect();
        Self { player: self.player.clone(), others, ..Self::default() }.to_bytes()
    }

    /// Takes in the profiles of an export or a save. One that is here already keeps all that either
    /// copy has; any other joins the phone's own, and has not been asked for consent.
    ///
    /// Returns their numbers on this phone, that of the file's own player first.
    pub fn take_in(&mut self, bytes: &[u8]) -> Result<Vec<u32>, Refusal> {
        let Self { player, others, .. } = Self::from_bytes(bytes).map_err(|why| match why {
            Unusable::Damaged(problem) => Refusal::Unreadable(problem),
            Unusable::Newer => Refusal::Newer,
        })?;
        let (mut merged, mut numbers) = (self.clone(), Vec::new());
        for profile in [player].into_iter().chain(others.into_iter().map(|other| other.profile)) {
            let most = if profile.is_guest { Self::MAX_GUESTS } else { Self::MAX_PROFILES };
            let is_guest = profile.is_guest;
            numbers.push(merged.admit(profile, numbers.is_empty()));
            if merged.count(is_guest) > most {
                return Err(Refusal::Crowded(most));
            }
        }
        *self = merged;
        Ok(numbers)
    }

    /// As [`take_in`](Self::take_in), but says only how many profiles the file had.
    pub fn import(&mut self, bytes: &[u8]) -> Result<usize, Problem> {
        Ok(self.take_in(bytes)?.len())
    }

    fn admit(&mut self, mut profile: Profile, is_first: bool) -> u32 {
        profile.arrive();
        let is_same = |own: &&mut Profile| own.id.is_some() && own.id == profile.id;
        if let Some(own) = self.profiles_mut().find(is_same) {
            own.merge(profile);
            return own.number;
        }
        if is_first && self.player == Profile::default() && self.others.is_empty() {
            // They may not be the one who agreed on this phone, so they are asked.
            if let Consent::Given(participant) = self.consent.clone() {
                (self.consent, self.resting) = (Consent::Unasked, Some(participant));
            }
            self.player = profile;
            return self.player.number;
        }
        let number = self.free_number();
        self.others.push(self.newcomer(Profile { number, ..profile }));
        number
    }

    fn profiles_mut(&mut self) -> impl Iterator<Item = &mut Profile> {
        self.others.iter_mut().map(|other| &mut other.profile).chain([&mut self.player])
    }
}
