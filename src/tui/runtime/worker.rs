//! One background thread, which does the tasks that the last frame was waiting for.

use std::cell::Cell;
use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::SyncSender;
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{io, thread};

use super::message::Message;
use crate::algorithm::{Activity, Budget, Progress};
use crate::tui::state::cache::lock;
use crate::tui::state::work::{Task, TaskId};

pub const THREAD_NAME: &str = "worker";

/// News is passed on at most this often, since each report costs a frame.
const NEWS_INTERVAL: Duration = Duration::from_millis(80);

/// The thread is never joined, so quitting does not wait for it.
pub struct Worker {
    shared: Arc<Shared>,
}

#[derive(Default)]
struct Shared {
    schedule: Mutex<Schedule>,
    has_tasks: Condvar,
}

#[derive(Default)]
struct Schedule {
    queue: VecDeque<Task>,
    running: Option<Running>,
    /// These have panicked, and are not tried again.
    failed: Vec<TaskId>,
}

struct Running {
    id: TaskId,
    progress: Option<Progress>,
    is_cancelled: bool,
}

impl Running {
    /// A table that is half built is worth finishing for any question that needs it.
    fn serves(&self, wanted: TaskId) -> bool {
        let activity = self.progress.map_or(self.id.activity, |progress| progress.work);
        let is_shared = wanted.activity == activity && activity != Activity::Search;
        !self.is_cancelled
            && wanted.set_id == self.id.set_id
            && (wanted.question == self.id.question || is_shared)
    }
}

impl Worker {
    pub fn start(messages: SyncSender<Message>, budget: u64) -> io::Result<Self> {
        let shared = Arc::<Shared>::default();
        let theirs = Arc::clone(&shared);
        thread::Builder::new()
            .name(THREAD_NAME.into())
            .spawn(move || theirs.serve(&messages, budget))?;
        Ok(Self { shared })
    }

    /// Replaces all earlier tasks. The running one goes on only if it serves the most pressing.
    pub fn assign(&self, mut tasks: Vec<Task>) {
        let mut schedule = lock(&self.shared.schedule);
        let has_failed = |task: &Task| {
            schedule.failed.iter().any(|failed| {
                (failed.set_id, failed.activity) == (task.id.set_id, task.id.activity)
            })
        };
        tasks.retain(|task| !has_failed(task));
        if let Some(running) = &mut schedule.running {
            running.is_cancelled = !tasks.first().is_some_and(|task| running.serves(task.id));
        }
        schedule.queue = tasks.into();
        if !schedule.queue.is_empty() {
            self.shared.has_tasks.notify_one();
        }
    }

    pub fn progress(&self) -> Option<Progress> {
        let schedule = lock(&self.shared.schedule);
        schedule.running.as_ref().filter(|running| !running.is_cancelled)?.progress
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.assign(Vec::new());
    }
}

impl Shared {
    fn serve(&self, messages: &SyncSender<Message>, budget: u64) {
        let last_news = Cell::new(Instant::now());
        let tell = |is_urgent: bool| {
            if is_urgent || last_news.get().elapsed() >= NEWS_INTERVAL {
                last_news.set(Instant::now());
                let _ = messages.send(Message::Progress);
            }
        };
        let watcher = |progress| {
            #[cfg(debug_assertions)]
            super::faults::on_progress();
            tell(false);
            lock(&self.schedule).running.as_mut().is_some_and(|running| {
                running.progress = Some(progress);
                !running.is_cancelled
            })
        };
        loop {
            let Task { id, run } = self.next_task();
            let outcome =
                panic::catch_unwind(AssertUnwindSafe(
                    || run(&Budget::of(budget).watched(&watcher)),
                ));
            let mut schedule = lock(&self.schedule);
            schedule.running = None;
            // A frame comes before any new kind of work, which may take long to report.
            let is_turning_point =
                schedule.queue.front().is_none_or(|next| next.id.activity != id.activity);
            if let Err(panic) = outcome {
                schedule.failed.push(id);
                schedule.queue.clear();
                drop(schedule);
                let formatted = panic.downcast_ref::<String>().map(String::as_str);
                let cause = formatted.or(panic.downcast_ref::<&str>().copied());
                let cause = cause.unwrap_or("its cause is unknown");
                let report = format!("A bug stopped {}: {cause}.", id.activity.words());
                let _ = messages.send(Message::Bug(report));
            } else {
                drop(schedule);
                tell(is_turning_point);
            }
        }
    }

    fn next_task(&self) -> Task {
        let mut schedule = lock(&self.schedule);
        loop {
            if let Some(task) = schedule.queue.pop_front() {
                schedule.running =
                    Some(Running { id: task.id, progress: None, is_cancelled: false });
                return task;
            }
            schedule = self.has_tasks.wait(schedule).unwrap_or_else(PoisonError::into_inner);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;
    use crate::tui::state::work::Serial;

    #[test]
    fn a_newer_task_stops_an_endless_one() {
        let (messages, _unread) = mpsc::sync_channel(1 << 16);
        let worker = Worker::start(messages, 1).unwrap();
        let (log, events) = mpsc::channel();
        let task = |question, run| Task {
            id: TaskId { set_id: Serial::fresh(), question, activity: Activity::Search },
            run,
        };
        let first = log.clone();
        let second = log;
        worker.assign(vec![task(
            1,
            Box::new(move |budget: &Budget| {
                first.send("started").unwrap();
                while budget.report(0, 0).is_ok() {}
                first.send("stopped").unwrap();
            }),
        )]);
        let next = || events.recv_timeout(Duration::from_secs(120)).unwrap();
        assert_eq!(next(), "started");
        worker.assign(vec![task(2, Box::new(move |_: &Budget| second.send("next").unwrap()))]);
        assert_eq!([next(), next()], ["stopped", "next"]);
    }
}
