//! One background thread. A new job cancels the one before it.

use std::cell::Cell;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::Message;
use crate::tui::job::{Cancelled, Finding, Job, JobId, Listener};

/// Progress is passed on at most this often, since each report costs a frame.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(80);

/// The thread is never joined, so quitting does not wait for it.
pub struct Worker {
    assignments: Sender<Assignment>,
    messages: SyncSender<Message>,
    is_cancelled: Arc<AtomicBool>,
}

struct Assignment {
    job: Job,
    reporter: Reporter,
}

struct Reporter {
    id: JobId,
    messages: SyncSender<Message>,
    is_cancelled: Arc<AtomicBool>,
    last_progress: Cell<Instant>,
}

impl Worker {
    pub fn start(messages: SyncSender<Message>) -> io::Result<Self> {
        let (assignments, queue) = mpsc::channel();
        thread::Builder::new().name("worker".into()).spawn(move || {
            for Assignment { job, reporter } in queue {
                if !reporter.is_cancelled.load(Ordering::Relaxed) {
                    job.run(&reporter);
                }
            }
        })?;
        Ok(Self { assignments, messages, is_cancelled: Arc::default() })
    }

    pub fn replace(&mut self, id: JobId, job: Job) {
        self.cancel();
        self.is_cancelled = Arc::default();
        let reporter = Reporter {
            id,
            messages: self.messages.clone(),
            is_cancelled: Arc::clone(&self.is_cancelled),
            last_progress: Cell::new(Instant::now()),
        };
        // The thread catches every panic of a job, so it outlives this sender.
        let _ = self.assignments.send(Assignment { job, reporter });
    }

    pub fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.cancel();
    }
}

impl Listener for Reporter {
    fn hear(&self, finding: Finding) -> Result<(), Cancelled> {
        if self.is_cancelled.load(Ordering::Relaxed) {
            return Err(Cancelled);
        }
        if matches!(finding, Finding::Progress { .. }) {
            #[cfg(debug_assertions)]
            super::faults::on_progress();
            if self.last_progress.get().elapsed() < PROGRESS_INTERVAL {
                return Ok(());
            }
            self.last_progress.set(Instant::now());
        }
        self.messages.send(Message::Work(self.id, finding)).or(Err(Cancelled))
    }
}
