//! Questions whose answers may take longer than a frame.
//!
//! Each first gets a quick try. If that is not enough, the asker gets what the try found, and
//! the question becomes a task for the worker. Each set has a cache of its own, so a late answer can
//! never be shown for another.

use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::cache::{AnyAnswer, AnyQuestion, Cache, Filed};
use crate::algorithm::{Activity, Answer, Budget, Coins, NumericalSemigroup};

/// The steps that one frame may spend on quick tries.
const FRAME_STEPS: u64 = 55_000;

/// What a question and its answer take if they are a few numbers, even of 1,000 digits.
pub const USUAL_BYTES: usize = 2 << 10;

const TYPED: &str = "a question has one type of key, and one of answer";

type Answering = dyn Fn(&Arc<NumericalSemigroup>, &dyn Any, &Budget) -> Filed + Send;

/// Tells one thing, such as an opened set, from all others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Serial(u64);

impl Serial {
    pub fn fresh() -> Self {
        static LAST: AtomicU64 = AtomicU64::new(0);
        Self(LAST.fetch_add(1, Ordering::Relaxed) + 1)
    }
}

/// What tells one task from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TaskId {
    pub set_id: Serial,
    pub question: u64,
    /// What the quick try gave up on.
    pub activity: Activity,
}

pub struct Task {
    pub id: TaskId,
    pub run: Box<dyn FnOnce(&Budget) + Send>,
}

/// The work on one set.
pub struct Work {
    semigroup: Arc<NumericalSemigroup>,
    set_id: Serial,
    cache: Arc<Cache>,
    /// The steps that each search may take.
    pub budget: u64,
    /// What this frame has left for quick tries.
    allowance: Cell<u64>,
    /// What this frame waits for, the most pressing first.
    tasks: RefCell<Vec<Task>>,
    deferred: RefCell<Vec<Task>>,
    is_lasting: Cell<bool>,
}

impl Work {
    /// Its first frame is the program's, which should not wait for much.
    pub fn new(coins: &Coins, budget: u64) -> Self {
        Self {
            semigroup: Arc::new(NumericalSemigroup::new(coins.clone())),
            set_id: Serial::fresh(),
            cache: Arc::default(),
            budget,
            allowance: Cell::new(FRAME_STEPS / 4),
            tasks: RefCell::default(),
            deferred: RefCell::default(),
            is_lasting: Cell::new(false),
        }
    }

    /// The work on the next set. If that has the same coins, it keeps their tables.
    pub fn turned_to(&self, coins: &Coins) -> Self {
        let mut next = Self::new(coins, self.budget);
        next.cache = Arc::new(self.cache.lasting());
        next.allowance.set(FRAME_STEPS);
        if coins == self.semigroup.coins() {
            next.semigroup = Arc::clone(&self.semigroup);
        }
        next
    }

    pub fn set_id(&self) -> Serial {
        self.set_id
    }

    /// Returns what the frame waits for.
    pub fn end_frame(&self) -> Vec<Task> {
        self.allowance.set(FRAME_STEPS);
        let mut tasks = self.tasks.take();
        tasks.append(&mut self.deferred.take());
        tasks
    }

    pub fn is_settled(&self) -> bool {
        self.waiting() == 0
    }

    /// The tasks that come of `ask` go before all the others.
    pub fn first<T>(&self, ask: impl FnOnce() -> T) -> T {
        let earlier = self.tasks.borrow().len();
        self.allowance.set(FRAME_STEPS);
        let answer = ask();
        self.tasks.borrow_mut().rotate_left(earlier);
        answer
    }

    /// The tasks that come of `ask` wait for all the others.
    pub fn last<T>(&self, ask: impl FnOnce() -> T) -> T {
        let pressing = self.tasks.borrow().len();
        let answer = ask();
        self.deferred.borrow_mut().extend(self.tasks.borrow_mut().drain(pressing..));
        answer
    }

    /// What `ask` gives, unless a part of that has to wait for the worker.
    pub fn complete<T>(&self, ask: impl FnOnce() -> T) -> Option<T> {
        let waiting = self.waiting();
        let answer = ask();
        (self.waiting() == waiting).then_some(answer)
    }

    /// The answers to `ask` follow from their keys alone, and so are kept for the next set.
    pub fn lasting<T>(&self, ask: impl FnOnce() -> T) -> T {
        self.is_lasting.set(true);
        let answer = ask();
        self.is_lasting.set(false);
        answer
    }

    /// The answer to `question` at `key`, or as much of it as is at hand.
    ///
    /// Each closure in the source is a question of its own. Whatever it captures must follow from
    /// the set and the key.
    pub fn ask<K: AnyQuestion + Hash + Eq, V: Any + Clone + Send + Sync>(
        &self,
        key: K,
        question: impl Fn(&Arc<NumericalSemigroup>, &K, &Budget) -> V + Send + 'static,
    ) -> V {
        V::clone(&self.ask_weighed(key, |_| 0, question))
    }

    /// The same, for a large answer that is known whole or not at all. `weigh` gives the bytes that it takes.
    pub fn ask_whole<K: AnyQuestion + Hash + Eq, V: Any + Send + Sync>(
        &self,
        key: K,
        weigh: impl Fn(&V) -> usize + Send + 'static,
        question: impl Fn(&Arc<NumericalSemigroup>, &K, &Budget) -> Answer<V> + Send + 'static,
    ) -> Answer<Arc<V>> {
        let weigh = move |answer: &Answer<Arc<V>>| answer.as_deref().map_or(0, &weigh);
        Answer::clone(&self.ask_weighed(key, weigh, move |semigroup, key, budget| {
            question(semigroup, key, budget).map(Arc::new)
        }))
    }

    /// The same, for a large answer of which a part may be known.
    pub fn ask_weighed<K: AnyQuestion + Hash + Eq, V: Any + Send + Sync>(
        &self,
        key: K,
        weigh: impl Fn(&V) -> usize + Send + 'static,
        question: impl Fn(&Arc<NumericalSemigroup>, &K, &Budget) -> V + Send + 'static,
    ) -> Arc<V> {
        let key = (question.type_id(), key);
        let answer = self.cache.get(&key).unwrap_or_else(|| {
            let is_lasting = self.is_lasting.get();
            let method: Box<Answering> = Box::new(move |semigroup, key, budget| {
                let (_, key): &(TypeId, K) = key.downcast_ref().expect(TYPED);
                let answer = question(semigroup, key, budget);
                Filed { bytes: USUAL_BYTES + weigh(&answer), answer: Arc::new(answer), is_lasting }
            });
            self.try_quickly(Arc::new(key), method)
        });
        answer.downcast().expect(TYPED)
    }

    fn waiting(&self) -> usize {
        self.tasks.borrow().len() + self.deferred.borrow().len()
    }

    /// Keeps a whole answer, or else leaves a task that will.
    fn try_quickly(&self, question: Arc<dyn AnyQuestion>, method: Box<Answering>) -> AnyAnswer {
        let budget = Budget::of(self.budget).with_allowance(self.allowance.get());
        let found = method(&self.semigroup, &*question, &budget);
        let answer = Arc::clone(&found.answer);
        self.allowance.set(budget.allowance().unwrap_or(0));
        let Some(activity) = budget.interruption() else {
            self.cache.keep(question, found);
            return answer;
        };

        let mut hasher = DefaultHasher::new();
        question.hash(&mut hasher);
        let id = TaskId { set_id: self.set_id, question: hasher.finish(), activity };
        let semigroup = Arc::clone(&self.semigroup);
        let cache = Arc::clone(&self.cache);
        let run = move |budget: &Budget| {
            if cache.get(&*question).is_some() {
                return;
            }
            let found = method(&semigroup, &*question, budget);
            if budget.interruption().is_none() {
                cache.keep(question, found);
            }
        };
        self.tasks.borrow_mut().push(Task { id, run: Box::new(run) });
        answer
    }
}
