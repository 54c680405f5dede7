//! Saved cities. Each has a numbered slot of two blobs, its name and its file, so that a name is
//! never part of a path and there is no index to lose.

use std::io;

use crate::Storage;

/// The cities in a storage, by name. A slot with an empty name is free.
pub struct Shelf<'a>(pub &'a mut dyn Storage);

impl Shelf<'_> {
    /// In alphabetical order.
    pub fn names(&mut self) -> io::Result<Vec<String>> {
        let mut names = self.slots()?;
        names.retain(|name| !name.is_empty());
        names.sort_by_key(|name| name.to_lowercase());
        Ok(names)
    }

    /// The file that was saved under a name.
    pub fn get(&mut self, name: &str) -> io::Result<Vec<u8>> {
        let slot = self.slot_of(name)?;
        self.0
            .read(&file(slot))?
            .ok_or_else(|| io::Error::other(format!("{} is missing", file(slot))))
    }

    /// Saves a file under a name that is not empty, in place of any that has that name.
    pub fn put(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        if name.is_empty() {
            return Err(io::Error::other("a city needs a name"));
        }
        let slots = self.slots()?;
        let place = |wanted| slots.iter().position(|known| known == wanted);
        let slot = place(name).or_else(|| place("")).unwrap_or(slots.len());
        // The name goes last, so that neither a kill nor a write that fails late leaves it with no city.
        self.0.write(&file(slot), bytes)?;
        if self.0.read(&file(slot))?.as_deref() != Some(bytes) {
            return Err(io::Error::other(format!("{} was not written", file(slot))));
        }
        self.0.write(&label(slot), name.as_bytes())
    }

    /// Frees a name's slot, and the room that its file took.
    pub fn remove(&mut self, name: &str) -> io::Result<()> {
        let slot = self.slot_of(name)?;
        [label(slot), file(slot)].iter().try_for_each(|blob| self.0.write(blob, b""))
    }

    fn slot_of(&mut self, name: &str) -> io::Result<usize> {
        let slot = self.slots()?.iter().position(|known| known == name);
        slot.ok_or_else(|| io::Error::other("no city has that name"))
    }

    fn slots(&mut self) -> io::Result<Vec<String>> {
        let names = (0..).map_while(|slot| self.0.read(&label(slot)).transpose());
        names.map(|name| Ok(String::from_utf8_lossy(&name?).into_owned())).collect()
    }
}

fn file(slot: usize) -> String {
    format!("city-{}.json", slot + 1)
}

fn label(slot: usize) -> String {
    format!("city-{}.name", slot + 1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::MemoryStorage;

    #[test]
    fn any_name_is_kept_and_a_freed_slot_is_used_again() {
        let mut storage = MemoryStorage::new();
        let (mut shelf, names) = (Shelf(&mut storage), ["../save.json", "a \"b\" 🚐", "CON"]);
        names.iter().for_each(|name| shelf.put(name, name.as_bytes()).unwrap());
        assert_eq!(shelf.names().unwrap(), names);
        assert!(names.iter().all(|name| shelf.get(name).unwrap() == name.as_bytes()));
        shelf.remove(names[0]).unwrap();
        [("Zed", "1"), ("CON", "2")]
            .iter()
            .for_each(|(name, text)| shelf.put(name, text.as_bytes()).unwrap());
        assert_eq!(
            (shelf.names().unwrap(), shelf.get("CON").unwrap()),
            ([names[1], "CON", "Zed"].map(String::from).into(), b"2".into())
        );
        assert!(shelf.get(names[0]).is_err() && shelf.put("", b"3").is_err());
        assert_eq!((storage.len(), &storage["city-1.name"]), (6, &b"Zed".into()));
    }
}
