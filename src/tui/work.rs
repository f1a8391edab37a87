//! Questions whose answers may take longer than a frame.
//!
//! Each is first tried at a glance. If that is not enough, the asker gets what the glance found, and
//! the question becomes a task for the worker. An answer is filed under its set and its question, so
//! it can never be shown for another.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::algorithm::{Effort, Solver};

/// The steps that one frame may spend on glances.
const GLANCE: u64 = 400_000;

/// Counts the sets that have been opened.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Edition(pub u64);

/// Answers by their question.
pub struct Memo<K, V> {
    shelf: Arc<Mutex<Shelf<K, V>>>,
}

struct Shelf<K, V> {
    edition: Edition,
    answers: HashMap<K, Arc<V>>,
    capacity: usize,
}

impl<K, V> Memo<K, V> {
    /// It forgets everything when it passes `capacity`, which must exceed what one frame asks.
    pub fn holding(capacity: usize) -> Self {
        let shelf = Shelf { edition: Edition::default(), answers: HashMap::new(), capacity };
        Self { shelf: Arc::new(Mutex::new(shelf)) }
    }
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self::holding(4096)
    }
}

impl<K: Hash + Eq, V> Shelf<K, V> {
    fn keep(&mut self, key: K, answer: Arc<V>) {
        if self.answers.len() >= self.capacity {
            self.answers.clear();
        }
        self.answers.insert(key, answer);
    }
}

/// A shelf only ever gains or loses whole answers, so a panic elsewhere cannot have damaged it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What tells one task from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket {
    pub edition: Edition,
    pub question: u64,
    /// What the glance gave up on.
    pub activity: &'static str,
}

pub struct Task {
    pub ticket: Ticket,
    pub run: Box<dyn FnOnce(&Effort) + Send>,
}

/// The questions of one frame.
pub struct Work {
    solver: Arc<Solver>,
    edition: Edition,
    budget: u64,
    allowance: u64,
    /// The most pressing comes first.
    pub tasks: Vec<Task>,
    deferred: Vec<Task>,
}

impl Work {
    pub fn new(solver: &Arc<Solver>, edition: Edition, budget: u64) -> Self {
        Self {
            solver: Arc::clone(solver),
            edition,
            budget,
            allowance: GLANCE,
            tasks: Vec::new(),
            deferred: Vec::new(),
        }
    }

    /// For the first frame, which should not wait for much.
    pub fn hurry(&mut self) {
        self.allowance = self.allowance.min(GLANCE / 20);
    }

    /// The tasks that come of `ask` wait for all the others.
    pub fn last<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> T {
        let pressing = self.tasks.len();
        let answer = ask(self);
        self.deferred.extend(self.tasks.drain(pressing..));
        answer
    }

    pub fn is_settled(&self) -> bool {
        self.tasks.is_empty() && self.deferred.is_empty()
    }

    pub fn into_tasks(mut self) -> Vec<Task> {
        self.tasks.append(&mut self.deferred);
        self.tasks
    }

    /// The answer to `question` at `key`, or as much of it as is at hand.
    pub fn ask<K, V>(
        &mut self,
        memo: &Memo<K, V>,
        key: K,
        question: impl Fn(&Arc<Solver>, &K, &Effort) -> V + Send + 'static,
    ) -> Arc<V>
    where
        K: Hash + Eq + Send + 'static,
        V: Send + Sync + 'static,
    {
        let edition = self.edition;
        let mut shelf = lock(&memo.shelf);
        if std::mem::replace(&mut shelf.edition, edition) != edition {
            shelf.answers.clear();
        } else if let Some(answer) = shelf.answers.get(&key) {
            return Arc::clone(answer);
        }
        let effort = Effort::with_budget(self.budget).glance(self.allowance);
        let answer = Arc::new(question(&self.solver, &key, &effort));
        self.allowance = effort.allowance().unwrap_or(0);
        let Some(activity) = effort.interruption() else {
            shelf.keep(key, Arc::clone(&answer));
            return answer;
        };
        let mut hasher = DefaultHasher::new();
        (Arc::as_ptr(&memo.shelf), &key).hash(&mut hasher);
        let solver = Arc::clone(&self.solver);
        let shelf = Arc::clone(&memo.shelf);
        let run = move |effort: &Effort| {
            if lock(&shelf).answers.contains_key(&key) {
                return;
            }
            let answer = Arc::new(question(&solver, &key, effort));
            let mut shelf = lock(&shelf);
            if effort.interruption().is_none() && shelf.edition == edition {
                shelf.keep(key, answer);
            }
        };
        self.tasks.push(Task {
            ticket: Ticket { edition, question: hasher.finish(), activity },
            run: Box::new(run),
        });
        answer
    }
}
