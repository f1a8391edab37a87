//! The set under study: opening another, undo and redo.

use super::{Explorer, Knowledge};
use crate::algorithm::{Direction, Generators};
use crate::notation::phrases::generator_list;
use crate::notation::read::{Member, SetOrFamily};
use crate::tui::job::Job;

const UNDO_DEPTH: usize = 1000;

#[derive(Clone, PartialEq, Eq)]
pub struct Subject {
    pub set: SetOrFamily,
    /// Its index in the gallery, if it came from there.
    pub example: Option<usize>,
}

/// Which k a new set opens at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Landing {
    At(u64),
    FailureOrSameK,
    FailureOrHorizon,
}

#[derive(Default)]
pub struct History {
    past: Vec<Scene>,
    future: Vec<Scene>,
}

struct Scene {
    subject: Subject,
    k: u64,
}

impl From<SetOrFamily> for Subject {
    fn from(set: SetOrFamily) -> Self {
        Self { set, example: None }
    }
}

impl From<Generators> for Subject {
    fn from(generators: Generators) -> Self {
        SetOrFamily::Set(generators).into()
    }
}

impl Subject {
    pub fn member(&self) -> Option<&Member> {
        match &self.set {
            SetOrFamily::Family(member) => Some(member),
            SetOrFamily::Set(_) => None,
        }
    }

    pub fn has_caption(&self) -> bool {
        self.example.is_some() || self.member().is_some()
    }

    /// Text that reads back as the same set.
    pub fn text(&self) -> String {
        match &self.set {
            SetOrFamily::Set(generators) => generator_list(generators),
            SetOrFamily::Family(member) => format!("{} at n = {}", member.family.text(), member.n),
        }
    }
}

impl Explorer {
    /// Changes the set, as a step that can be undone. An atlas of the old set closes.
    pub(super) fn open(&mut self, subject: Subject, landing: Landing) {
        self.atlas = None;
        if subject != self.subject {
            if self.history.past.len() == UNDO_DEPTH {
                self.history.past.remove(0);
            }
            self.history.past.push(self.scene());
            self.history.future.clear();
        }
        self.show(subject, landing);
    }

    pub(super) fn show(&mut self, subject: Subject, landing: Landing) {
        if subject.set.generators() != self.generators() || self.work.has_failed() {
            if subject.set.generators().count() != self.generators().count() {
                self.picked = subject.set.generators().count() - 1;
            }
            self.forget_set();
        }
        self.subject = subject;
        (self.landing, self.seeks) = (Some(landing), 0);
        self.land();
        self.work_if_light(|explorer| {
            explorer.semigroup().is_none().then(|| Job::Build(explorer.generators().clone()))
        });
    }

    fn forget_set(&mut self) {
        self.stop_work();
        (self.knowledge, self.comparison) = (Knowledge::Nothing, None);
        self.grid = Default::default();
        self.listing = Default::default();
        self.chart = Default::default();
        self.table.rows.clear();
    }

    /// Moves k to where the new set opens, as soon as that is known.
    pub(super) fn land(&mut self) {
        let k = match (self.landing, self.verdict().map(|verdict| verdict.counterexample())) {
            (Some(Landing::At(k)), _) | (Some(_), Some(Some(k))) => Some(k),
            (Some(Landing::FailureOrSameK), Some(None)) => Some(self.k),
            (Some(Landing::FailureOrHorizon), _) => self.semigroup().map(|known| known.horizon()),
            (None, _) | (_, None) => None,
        };
        if let Some(k) = k {
            (self.k, self.landing) = (k, None);
        }
        self.load_stepper();
    }

    fn scene(&self) -> Scene {
        Scene { subject: self.subject.clone(), k: self.k }
    }

    pub(super) fn travel(&mut self, direction: Direction) {
        let here = self.scene();
        let History { past, future, .. } = &mut self.history;
        let (from, to, verb) = match direction {
            Direction::Down => (past, future, "undo"),
            Direction::Up => (future, past, "redo"),
        };
        let Some(scene) = from.pop() else {
            return self.say(format!("There is nothing to {verb}."));
        };
        to.push(here);
        self.show(scene.subject, Landing::At(scene.k));
    }
}
