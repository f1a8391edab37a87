//! The set, the selected k, and the ways to change them.

use std::sync::Arc;

use super::facts::Facts;
use super::history::{History, Visit};
use super::subject::{Landing, Subject};
use crate::algorithm::family::Study;
use crate::algorithm::trace::{Algorithm, Position};
use crate::algorithm::{Answer, Coins, Comparison, Direction, Natural, Payment, Solver, Unknown};
use crate::notation::phrases;
use crate::notation::read::Family;
use crate::notation::view::{Cursors, Tab, View};
use crate::tui::work::{Memo, SetId, Work};

pub struct Scene {
    pub subject: Subject,
    solver: Arc<Solver>,
    set_id: SetId,
    budget: u64,
    has_been_fetched: bool,
    pub facts: Facts,
    history: History,
    /// Counts every opening, of the same set too. A run starts afresh with each.
    pub openings: u64,
    /// The generator that a nudge moves. It is the largest until one is picked.
    pub picked: Option<usize>,

    selection: Selection,
    pub view: View,
    pub probe: Option<Probe>,
    /// The factorization at the cursor of their list.
    pub listed: Option<Payment>,
    pub selected_member: Option<SelectedMember>,
    pub talk: Option<TalkPlace>,
    /// Whether a talk is holding back the verdict, and all that would give it away.
    pub is_held_back: bool,
    /// Where the run stands, or where it is to start when it is loaded.
    pub cue: Option<Cue>,
    pub notice: Option<Notice>,
}

/// The one selected amount.
#[derive(Default)]
struct Selection {
    k: Natural,
    /// Set while k waits for the verdict.
    landing: Option<Landing>,
    /// The jumps between counterexamples that are still to be made. Backward ones are negative.
    seeks: i64,
    rows: Memo<Natural, Comparison>,
    jumps: Memo<Jump, Answer<Option<Natural>>>,
}

#[derive(PartialEq, Eq, Hash)]
struct Jump {
    from: Natural,
    direction: Direction,
}

/// The amounts that a running algorithm is looking at.
#[derive(Clone, PartialEq, Eq)]
pub struct Probe {
    pub remainder: Natural,
    pub tested: Option<Natural>,
}

/// The member of a family that is at the cursor of their verdicts.
#[derive(Clone)]
pub struct SelectedMember {
    pub family: Arc<Family>,
    pub study: Arc<Answer<Study>>,
    pub n: u64,
}

impl SelectedMember {
    pub fn study(&self) -> Option<&Study> {
        self.study.as_ref().as_ref().ok()
    }

    /// The period of the verdicts, if they have one above 1.
    pub fn period(&self) -> Option<u64> {
        self.study()?.pattern().map(|pattern| pattern.period()).filter(|&period| period > 1)
    }
}

#[derive(Clone, Copy)]
pub struct TalkPlace {
    pub number: usize,
    pub count: usize,
    /// Whether another set is on screen for now.
    pub is_interrupted: bool,
}

#[derive(Clone)]
pub enum Cue {
    Step { k: Natural, algorithm: Algorithm, position: Option<Position> },
    End,
}

/// A message that stands in for the key hints until the next key.
pub struct Notice {
    pub text: String,
    pub is_trouble: bool,
}

impl Scene {
    pub fn new(subject: Subject, landing: Landing, algorithm: Algorithm, budget: u64) -> Self {
        Self {
            solver: Arc::new(Solver::new(subject.set.generators().clone())),
            subject,
            set_id: SetId::default(),
            budget,
            has_been_fetched: false,
            facts: Facts::unknown(),
            history: History::default(),
            openings: 0,
            picked: None,

            selection: Selection { landing: Some(landing), ..Selection::default() },
            view: View { algorithm, ..View::default() },
            probe: None,
            listed: None,
            selected_member: None,
            talk: None,
            is_held_back: false,
            cue: None,
            notice: None,
        }
    }

    pub fn coins(&self) -> &Coins {
        self.solver.coins()
    }

    pub fn k(&self) -> &Natural {
        &self.selection.k
    }

    pub fn modulus(&self) -> &Natural {
        self.view.cursors.modulus.as_ref().unwrap_or(self.coins().largest())
    }

    pub fn set_id(&self) -> SetId {
        self.set_id
    }

    /// Whether k is still to be chosen for a new set.
    pub fn is_landing(&self) -> bool {
        self.selection.landing.is_some()
    }

    /// Selects `k` on the user's behalf, which overrides any jump that was still to come.
    pub fn select(&mut self, k: Natural) {
        self.place(k);
        self.selection.landing = None;
        self.selection.seeks = 0;
    }

    /// Moves k by `distance`, unless that would make it negative.
    pub fn move_k(&mut self, direction: Direction, distance: &Natural) {
        if let Some(k) = direction.shifted(self.k(), distance) {
            self.select(k);
        }
    }

    /// To 0, or to the end of the critical range.
    pub fn move_to_edge(&mut self, direction: Direction) {
        match (direction, self.facts.outline.horizon.clone()) {
            (Direction::Down, _) => self.select(Natural::ZERO),
            (Direction::Up, Ok(horizon)) => self.select(horizon),
            (Direction::Up, Err(unknown)) => self.say(format!("The critical range is {unknown}.")),
        }
    }

    pub fn seek(&mut self, direction: Direction, jumps: usize) {
        self.selection.seeks += jumps as i64 * if direction == Direction::Up { 1 } else { -1 };
    }

    pub fn stop_seeking(&mut self) -> bool {
        std::mem::take(&mut self.selection.seeks) != 0
    }

    /// Changes the set, as a step that can be undone.
    pub fn open(&mut self, subject: Subject, landing: Landing) {
        if subject != self.subject {
            self.history.leave(self.visit());
        }
        self.show(subject, landing);
    }

    /// Before the panes are fetched, which say anew what they point at.
    pub fn forget_pointers(&mut self) {
        self.probe = None;
        self.listed = None;
        self.selected_member = None;
    }

    /// Opens a set that another tab has led to, on the first tab.
    pub fn explore(&mut self, subject: Subject) {
        self.open(subject, Landing::FailureOrHorizon);
        self.view.tab = Tab::Explore;
    }

    pub fn forget_history(&mut self) {
        self.history = History::default();
    }

    pub fn travel(&mut self, direction: Direction) {
        match self.history.travel(self.visit(), direction) {
            Some(visit) => self.show(visit.subject, Landing::At(visit.k)),
            None if direction == Direction::Down => self.say("There is nothing to undo."),
            None => self.say("There is nothing to redo."),
        }
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: false });
    }

    pub fn complain(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_trouble: true });
    }

    /// Begins a frame's work with the facts, and settles k as far as they allow.
    pub fn fetch(&mut self) -> Work {
        let mut work = Work::new(&self.solver, self.set_id, self.budget);
        if !std::mem::replace(&mut self.has_been_fetched, true) {
            work.hurry();
        }
        self.facts.fetch_verdict(&mut work);
        if !self.is_landing() {
            self.row(self.k(), &mut work);
        }
        self.facts.fetch_outline(&mut work);
        self.land();
        self.make_jumps(&mut work);
        work
    }

    pub fn row(&self, k: &Natural, work: &mut Work) -> Arc<Comparison> {
        work.ask(&self.selection.rows, k.clone(), |solver, k, effort| {
            Comparison::at(solver, k, effort)
        })
    }

    pub fn counterexample_beside(
        &self,
        k: &Natural,
        direction: Direction,
        work: &mut Work,
    ) -> Answer<Option<Natural>> {
        let jump = Jump { from: k.clone(), direction };
        let found = work.ask(&self.selection.jumps, jump, |solver, jump, effort| {
            solver.counterexample_beside(&jump.from, jump.direction, effort)
        });
        Answer::clone(&found)
    }

    pub fn why_greedy(&self) -> String {
        phrases::why_greedy(self.facts.outline.rule_count)
    }

    fn place(&mut self, k: Natural) {
        if k != self.selection.k {
            self.view.cursors.factorization = 0;
        }
        self.selection.k = k;
    }

    fn visit(&self) -> Visit {
        Visit { subject: self.subject.clone(), k: self.k().clone() }
    }

    fn show(&mut self, subject: Subject, landing: Landing) {
        let coins = subject.set.generators();
        if coins != self.coins() {
            self.picked = self.picked.filter(|_| coins.len() == self.coins().len());
            self.solver = Arc::new(Solver::new(coins.clone()));
            self.facts = Facts::unknown();
            self.view.cursors = Cursors::default();
            self.set_id.0 += 1;
        }
        self.subject = subject;
        self.view.cursors.member = None;
        self.openings += 1;
        self.is_held_back = false;
        self.cue = None;
        self.selection.landing = Some(landing);
        self.selection.seeks = 0;
    }

    /// Moves k to where the new set opens, as soon as that is known.
    fn land(&mut self) {
        let Some(landing) = &self.selection.landing else { return };
        self.selection.k = match (landing, &*self.facts.first_failure, &self.facts.outline.horizon)
        {
            (Landing::At(k), ..) | (_, Ok(Some(k)), _) => k,
            (_, Err(Unknown::Pending), _)
            | (Landing::FailureOrHorizon, _, Err(Unknown::Pending)) => return,
            (Landing::FailureOrSameK, ..) => self.k(),
            (_, _, horizon) => horizon.as_ref().unwrap_or(self.coins().largest()),
        }
        .clone();
        self.selection.landing = None;
    }

    fn make_jumps(&mut self, work: &mut Work) {
        while self.selection.seeks != 0 && !self.is_landing() {
            let direction = if self.selection.seeks > 0 { Direction::Up } else { Direction::Down };
            match self.counterexample_beside(self.k(), direction, work) {
                Err(Unknown::Pending) => return,
                Ok(Some(k)) => {
                    self.selection.seeks -= self.selection.seeks.signum();
                    self.place(k);
                    continue;
                }
                Ok(None) => self.say(match &*self.facts.first_failure {
                    Ok(Some(first)) => {
                        format!("There is none before this: the smallest is {first}.")
                    }
                    _ => format!("The set is greedy. {}", self.why_greedy()),
                }),
                Err(unknown) => self.complain(format!("The other counterexamples are {unknown}.")),
            }
            self.selection.seeks = 0;
        }
    }
}
