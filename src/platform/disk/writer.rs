//! A thread that does the writing, in order, since waiting for the disk would drop frames.

use std::sync::mpsc::{self, Receiver, Sender};
use std::{io, thread};

type Job = Box<dyn FnOnce() -> io::Result<()> + Send>;

pub struct Writer {
    jobs: Sender<Job>,
    failures: Receiver<String>,
}

impl Writer {
    /// `place` is named in every failure.
    pub fn new(place: String) -> Self {
        let (jobs, queue) = mpsc::channel::<Job>();
        let (report, failures) = mpsc::channel();
        thread::spawn(move || {
            let mut errors = queue.into_iter().filter_map(|job| job().err());
            errors.try_for_each(|error| report.send(format!("{place}: {error}")))
        });
        Self { jobs, failures }
    }

    pub fn later(&self, job: impl FnOnce() -> io::Result<()> + Send + 'static) {
        self.jobs.send(Box::new(job)).expect("the thread lives as long as its writer");
    }

    /// Waits for the jobs so far.
    pub fn settle(&self) {
        let (done, wait) = mpsc::channel();
        self.later(move || done.send(()).map_err(io::Error::other));
        let _ = wait.recv();
    }

    /// Why a job has failed since the last call, if one has.
    pub fn failure(&self) -> Option<String> {
        self.failures.try_iter().last()
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.settle();
        if let Some(cause) = self.failure() {
            eprintln!("error: the last changes were not stored: {cause}");
        }
    }
}
