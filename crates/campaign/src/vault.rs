//! Keeps the save through kills, damage and downgrades.

use std::collections::BTreeMap;
use std::io;

use crate::Save;
use crate::formats::Unusable;

/// The save and its spare, in the order that they are written and tried.
const COPIES: [&str; 2] = ["save.json", "save.spare.json"];

/// Named blobs that outlive the game.
pub trait Storage {
    /// The bytes last written under `name`, if any.
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>>;
    /// Replaces the bytes under `name`, wholly or not at all. Writes take effect in order.
    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()>;
    /// Gives a blob another name.
    fn rename(&mut self, from: &str, to: &str) -> io::Result<()>;
    /// Deletes a blob if there is one, or at least empties it.
    fn remove(&mut self, name: &str) -> io::Result<()> {
        self.write(name, &[])
    }
}

/// Storage that lasts as long as the value does.
pub type MemoryStorage = BTreeMap<String, Vec<u8>>;

impl Storage for MemoryStorage {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        Ok(self.get(name).cloned())
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        self.insert(name.to_owned(), bytes.to_owned());
        Ok(())
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        let bytes = Self::remove(self, from).ok_or(io::ErrorKind::NotFound)?;
        self.write(to, &bytes)
    }

    fn remove(&mut self, name: &str) -> io::Result<()> {
        Self::remove(self, name);
        Ok(())
    }
}

/// What the player must be told about the save.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    /// A damaged save was set aside under the name `kept_as`.
    Damaged {
        /// Its new name.
        kept_as: String,
        /// What was wrong with it.
        cause: String,
        /// Whether the spare copy took its place.
        recovered: bool,
    },
    /// A newer version wrote the save. It is left as it is, and nothing is stored.
    Newer,
    /// The storage failed, for this reason. Nothing is stored, lest it overwrite a good save.
    Unreadable(String),
}

/// Loads and stores the save.
pub struct Vault {
    /// What the storage holds, or `None` if it must not be written.
    stored: Option<Save>,
    /// Set it when a write has failed, however that came to light. [`retry`](Self::retry) clears it.
    pub is_in_doubt: bool,
}

impl Vault {
    /// Loads the save, or its spare, or starts a new one.
    pub fn open(storage: &mut dyn Storage) -> (Self, Save, Option<Notice>) {
        match load(storage) {
            Ok((save, notice)) => {
                (Self { stored: Some(save.clone()), is_in_doubt: false }, save, notice)
            }
            Err(notice) => {
                (Self { stored: None, is_in_doubt: false }, Save::default(), Some(notice))
            }
        }
    }

    /// Writes `save` if it has changed. After a failure, the next change tries again.
    pub fn store(&mut self, storage: &mut dyn Storage, save: &Save) -> io::Result<()> {
        match &mut self.stored {
            Some(stored) if stored != save => {
                stored.clone_from(save);
                write_copies(storage, save)
            }
            _ => Ok(()),
        }
    }

    /// While in doubt, writes the save again and reads it back. This waits for the storage.
    pub fn retry(&mut self, storage: &mut dyn Storage) {
        if let Some(save) = self.stored.as_ref().filter(|_| self.is_in_doubt) {
            let found = write_copies(storage, save).and_then(|()| storage.read(COPIES[0]));
            self.is_in_doubt = found.ok().flatten() != Some(save.to_bytes());
        }
    }

    /// Takes up what another window of the game has stored meanwhile, rather than overwrite it.
    pub fn refresh(&mut self, storage: &mut dyn Storage, save: &mut Save) {
        if !self.is_in_doubt
            && let Some(stored) = &mut self.stored
            && let Ok(Some(bytes)) = storage.read(COPIES[0])
        {
            match Save::from_bytes(&bytes) {
                Ok(found) if found != *stored => (*save, *stored) = (found.clone(), found),
                Err(Unusable::Newer) => self.stored = None,
                _ => {}
            }
        }
    }
}

fn write_copies(storage: &mut dyn Storage, save: &Save) -> io::Result<()> {
    let bytes = save.to_bytes();
    COPIES.iter().try_for_each(|name| storage.write(name, &bytes))
}

fn load(storage: &mut dyn Storage) -> Result<(Save, Option<Notice>), Notice> {
    let unreadable = |error: io::Error| Notice::Unreadable(error.to_string());
    let (mut found, mut damage) = (None, None);
    for name in COPIES {
        match storage.read(name).map_err(unreadable)?.as_deref().map(Save::from_bytes) {
            None => {}
            Some(Ok(save)) => {
                found = Some(save);
                break;
            }
            Some(Err(Unusable::Newer)) => return Err(Notice::Newer),
            Some(Err(Unusable::Damaged(problem))) => {
                let kept_as = set_aside(storage, name).map_err(unreadable)?;
                damage.get_or_insert((kept_as, problem.in_file(name).to_string()));
            }
        }
    }
    let recovered = found.is_some();
    let notice = damage.map(|(kept_as, cause)| Notice::Damaged { kept_as, cause, recovered });
    Ok((found.unwrap_or_default(), notice))
}

fn set_aside(storage: &mut dyn Storage, name: &str) -> io::Result<String> {
    for number in 1..=u16::MAX {
        let free = format!("save.damaged-{number}.json");
        if storage.read(&free)?.is_none() {
            return storage.rename(name, &free).map(|()| free);
        }
    }
    Err(io::Error::other("too many damaged saves have been set aside"))
}
