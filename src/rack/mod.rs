//! The workshop's models that are not on the bench, each as it was left, for as long as the game runs.

mod workbench;

use grammar::{Kind, Specimen};

pub use self::workbench::{Fault, Workbench};
use crate::platform::Watch;

/// Shipped models that have been changed, and the user's own files.
#[derive(Default)]
pub struct Rack(Vec<Workbench>);

impl Rack {
    /// Keeps `bench`, unless it could be had again from the list of shipped models.
    pub fn put(&mut self, mut bench: Workbench) {
        if bench.is_changed() || !is_shipped(&bench.specimen) {
            bench.model = None;
            self.0.push(bench);
        }
    }

    /// The shipped model of that name.
    pub fn take_shipped(&mut self, kind: Kind, name: &str) -> Workbench {
        let text = kind.shipped().iter().find(|file| file.0 == name).map_or("", |file| file.1);
        self.take(
            Specimen::read(kind, name, text).expect("a test reads every shipped grammar"),
            None,
        )
    }

    /// The bench on which the same file was left, or else a new one.
    pub fn take(&mut self, specimen: Specimen, watch: Option<Watch>) -> Workbench {
        let is_namesake = |bench: &Workbench| {
            (bench.specimen.kind(), bench.specimen.name()) == (specimen.kind(), specimen.name())
        };
        let is_same = |it: &Workbench| is_namesake(it) && it.specimen.text() == specimen.text();
        let Some(place) = self.0.iter().position(is_same) else {
            // An earlier copy of the file is worth keeping only for what was changed in it.
            self.0
                .retain(|bench| !is_namesake(bench) || bench.is_changed() || is_shipped(&specimen));
            return Workbench::new(specimen, watch);
        };
        let mut bench = self.take_at(place);
        bench.watch = watch.or(bench.watch);
        bench
    }

    /// The place and the name of each of the user's files.
    pub fn files(&self) -> impl Iterator<Item = (usize, &str)> {
        let own = self.0.iter().enumerate().filter(|(_, bench)| !is_shipped(&bench.specimen));
        own.map(|(place, bench)| (place, bench.specimen.name()))
    }

    pub fn take_at(&mut self, place: usize) -> Workbench {
        let mut bench = self.0.remove(place);
        bench.change(|_| {});
        bench
    }
}

pub fn is_shipped(specimen: &Specimen) -> bool {
    specimen.kind().shipped().contains(&(specimen.name(), specimen.text()))
}
