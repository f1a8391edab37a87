//! Questions whose answers may take longer than a frame.
//!
//! Each first gets a quick try. If that is not enough, the asker gets what the try found, and
//! the question becomes a task for the worker. An answer is filed under its set and its question, so
//! it can never be shown for another.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::algorithm::{Activity, Budget, NumericalSemigroup};

/// The steps that one frame may spend on quick tries.
const FRAME_STEPS: u64 = 55_000;

/// The bytes that the weighed answers of one memo may take. One frame must ask for less.
const MEMO_BYTES: usize = 128 << 20;

/// Tells one opened set from all others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SetId(pub u64);

impl SetId {
    pub fn fresh() -> Self {
        static LAST: AtomicU64 = AtomicU64::new(0);
        Self(LAST.fetch_add(1, Ordering::Relaxed) + 1)
    }
}

/// Answers by their question.
pub struct Memo<K, V> {
    store: Arc<Mutex<Store<K, V>>>,
}

struct Store<K, V> {
    set_id: SetId,
    answers: HashMap<K, Arc<V>>,
    capacity: usize,
    /// What the answers that were weighed take.
    bytes: usize,
}

impl<K, V> Memo<K, V> {
    /// It forgets everything when it passes `capacity`, which must exceed what one frame asks.
    pub fn holding(capacity: usize) -> Self {
        let store = Store { set_id: SetId::default(), answers: HashMap::new(), capacity, bytes: 0 };
        Self { store: Arc::new(Mutex::new(store)) }
    }
}

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self::holding(4096)
    }
}

impl<K: Hash + Eq, V> Store<K, V> {
    fn keep(&mut self, key: K, answer: Arc<V>, weigh: fn(&V) -> usize) {
        if self.answers.len() >= self.capacity || self.bytes > MEMO_BYTES {
            self.forget();
        }
        self.bytes += weigh(&answer);
        self.answers.insert(key, answer);
    }

    fn forget(&mut self) {
        self.answers.clear();
        self.bytes = 0;
    }
}

/// A store only ever gains or loses whole answers, so a panic elsewhere cannot have damaged it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What tells one task from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TaskId {
    pub set_id: SetId,
    pub question: u64,
    /// What the quick try gave up on.
    pub activity: Activity,
}

pub struct Task {
    pub id: TaskId,
    pub run: Box<dyn FnOnce(&Budget) + Send>,
}

/// The questions of one frame.
pub struct Work {
    semigroup: Arc<NumericalSemigroup>,
    set_id: SetId,
    budget: u64,
    allowance: u64,
    /// The most pressing comes first.
    pub tasks: Vec<Task>,
    deferred: Vec<Task>,
    /// How long until something on the screen moves by itself, if it does.
    pub next_tick: Option<Duration>,
}

impl Work {
    pub fn new(semigroup: &Arc<NumericalSemigroup>, set_id: SetId, budget: u64) -> Self {
        Self {
            semigroup: Arc::clone(semigroup),
            set_id,
            budget,
            allowance: FRAME_STEPS,
            tasks: Vec::new(),
            deferred: Vec::new(),
            next_tick: None,
        }
    }

    /// For the first frame, which should not wait for much.
    pub fn hurry(&mut self) {
        self.allowance = self.allowance.min(FRAME_STEPS / 4);
    }

    /// The tasks that come of `ask` go before all the others.
    pub fn first<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = self.tasks.len();
        self.allowance = self.allowance.max(FRAME_STEPS);
        let answer = ask(self);
        self.tasks.rotate_left(earlier);
        answer
    }

    /// The tasks that come of `ask` wait for all the others.
    pub fn last<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> T {
        let pressing = self.tasks.len();
        let answer = ask(self);
        self.deferred.extend(self.tasks.drain(pressing..));
        answer
    }

    /// What `ask` gives, unless a part of that has to wait for the worker.
    pub fn complete<T>(&mut self, ask: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let waiting = self.tasks.len() + self.deferred.len();
        let answer = ask(self);
        (self.tasks.len() + self.deferred.len() == waiting).then_some(answer)
    }

    /// Takes on the tasks of work on another set.
    pub fn adopt(&mut self, other: Self) {
        self.tasks.extend(other.into_tasks());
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
        question: impl Fn(&Arc<NumericalSemigroup>, &K, &Budget) -> V + Send + 'static,
    ) -> Arc<V>
    where
        K: Hash + Eq + Send + 'static,
        V: Send + Sync + 'static,
    {
        self.ask_weighed(memo, key, question, |_| 0)
    }

    /// The same, for answers that may be large. `weigh` gives the bytes that one takes.
    pub fn ask_weighed<K, V>(
        &mut self,
        memo: &Memo<K, V>,
        key: K,
        question: impl Fn(&Arc<NumericalSemigroup>, &K, &Budget) -> V + Send + 'static,
        weigh: fn(&V) -> usize,
    ) -> Arc<V>
    where
        K: Hash + Eq + Send + 'static,
        V: Send + Sync + 'static,
    {
        let set_id = self.set_id;
        let mut store = lock(&memo.store);
        if std::mem::replace(&mut store.set_id, set_id) != set_id {
            store.forget();
        } else if let Some(answer) = store.answers.get(&key) {
            return Arc::clone(answer);
        }
        let budget = Budget::of(self.budget).with_allowance(self.allowance);
        let answer = Arc::new(question(&self.semigroup, &key, &budget));
        self.allowance = budget.allowance().unwrap_or(0);
        let Some(activity) = budget.interruption() else {
            store.keep(key, Arc::clone(&answer), weigh);
            return answer;
        };
        let mut hasher = DefaultHasher::new();
        (Arc::as_ptr(&memo.store), &key).hash(&mut hasher);
        let semigroup = Arc::clone(&self.semigroup);
        let store = Arc::clone(&memo.store);
        let run = move |budget: &Budget| {
            if lock(&store).answers.contains_key(&key) {
                return;
            }
            let answer = Arc::new(question(&semigroup, &key, budget));
            let mut store = lock(&store);
            if budget.interruption().is_none() && store.set_id == set_id {
                store.keep(key, answer, weigh);
            }
        };
        self.tasks.push(Task {
            id: TaskId { set_id, question: hasher.finish(), activity },
            run: Box::new(run),
        });
        answer
    }
}
