//! Storage in a folder. A thread does the writing, since waiting for the disk would drop frames.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::{fs, io, thread};

use campaign::Storage;

type Job = Box<dyn FnOnce() -> io::Result<()> + Send>;

pub struct Files {
    folder: PathBuf,
    jobs: Sender<Job>,
    failures: Receiver<String>,
}

impl Files {
    pub fn new(folder: PathBuf) -> Self {
        let (jobs, queue) = mpsc::channel::<Job>();
        let (report, failures) = mpsc::channel();
        let place = folder.display().to_string();
        thread::spawn(move || {
            let mut errors = queue.into_iter().filter_map(|job| job().err());
            errors.try_for_each(|error| report.send(format!("{place}: {error}")))
        });
        Self { folder, jobs, failures }
    }

    /// Why a write has failed since the last call, if one has.
    pub fn failure(&self) -> Option<String> {
        self.failures.try_iter().last()
    }

    fn later(&self, job: impl FnOnce() -> io::Result<()> + Send + 'static) -> io::Result<()> {
        self.jobs.send(Box::new(job)).map_err(|_| io::Error::other("the writer has stopped"))
    }

    /// Waits for the writes so far.
    fn settle(&self) -> io::Result<()> {
        let (done, wait) = mpsc::channel();
        self.later(move || done.send(()).map_err(io::Error::other))?;
        wait.recv().map_err(io::Error::other)
    }
}

impl Storage for Files {
    fn read(&mut self, name: &str) -> io::Result<Option<Vec<u8>>> {
        self.settle()?;
        let path = self.folder.join(name);
        match fs::read(&path) {
            Ok(bytes) => Ok(Some(bytes)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
            Err(error) => Err(io::Error::other(format!("{}: {error}", path.display()))),
        }
    }

    fn write(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let (folder, path, bytes) = (self.folder.clone(), self.folder.join(name), bytes.to_owned());
        self.later(move || {
            fs::create_dir_all(folder)?;
            textfile::write_atomically(&path, &bytes)
        })
    }

    fn rename(&mut self, from: &str, to: &str) -> io::Result<()> {
        self.settle()?;
        fs::rename(self.folder.join(from), self.folder.join(to))
    }
}

impl Drop for Files {
    fn drop(&mut self) {
        if let Some(cause) = self.settle().err().map(|e| e.to_string()).or(self.failure()) {
            eprintln!("error: the last changes were not saved: {cause}");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_land_in_order_before_the_game_ends() {
        let root = tempfile::tempdir().unwrap();
        let mut files = Files::new(root.path().join("new folder"));
        (0..20_u8).for_each(|version| files.write("save", &[version]).unwrap());
        drop(files);
        assert_eq!(fs::read(root.path().join("new folder/save")).unwrap(), [19]);
    }

    #[test]
    fn a_failed_write_is_reported_with_its_folder() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut files = Files::new(file.path().join("below a file"));
        files.write("save", b"x").unwrap();
        files.settle().unwrap();
        assert!(files.failure().unwrap().contains("below a file"));
    }
}
