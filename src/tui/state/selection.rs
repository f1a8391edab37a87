//! The one selected amount, and its jumps to where a set opens and between counterexamples.

use std::sync::Arc;

use super::Landing;
use super::action::{Action, Reaction};
use super::hand::Hand;
use super::scene::Scene;
use super::work::Work;
use crate::algorithm::trace::Position;
use crate::algorithm::{Answer, BetterStart, Comparison, Direction, Natural, Unknown, WrongTurn};
use crate::talk::run_name::{RunName, Topic};

pub(super) fn row(k: &Natural, work: &Work) -> Arc<Comparison> {
    work.ask_weighed(k.clone(), Comparison::bytes, |semigroup, k, budget| {
        Comparison::at(semigroup, k, budget)
    })
}

impl Scene {
    /// The k that every pane follows.
    pub fn k(&self) -> &Natural {
        self.searched_k().unwrap_or(self.chosen_k())
    }

    /// The same, unless Algorithm 4 has taken it along.
    pub fn chosen_k(&self) -> &Natural {
        match (self.place.k(&self.facts), &self.place.k) {
            (Some(k), _) | (None, Landing::FailureOr(k)) => k,
            (None, _) => self.coins().largest(),
        }
    }

    /// The amount that Algorithm 4 has come to.
    fn searched_k(&self) -> Option<&Natural> {
        match &self.place.step {
            _ if self.place.view.run != RunName::Search => None,
            Some(step) => Some(&step.round),
            // The k that a set opens at would give the witness away.
            None if !self.shows_verdict() && !self.is_asking() => {
                self.facts.critical_range().map(|range| &range.first)
            }
            None => None,
        }
    }

    pub fn is_searching(&self) -> bool {
        self.searched_k().is_some()
    }

    /// Whether k is still to be chosen for a new set.
    pub fn is_landing(&self) -> bool {
        self.place.k(&self.facts).is_none()
    }

    /// A run that pays k starts afresh, and a search goes on from there if it comes to it.
    pub fn select(&mut self, k: Natural) {
        if k != *self.k() {
            self.place.view.cursors.factorization = 0;
            self.place.hand = Hand::default();
        }
        match self.place.view.run.entry().topic {
            Topic::Set => {}
            Topic::Range
                if self.place.step.is_some()
                    && self.shows_verdict()
                    && self.facts.search_comes_to(&k) =>
            {
                self.stop_run();
                self.place.step = Some(Position::start_of(k.clone()));
            }
            Topic::Range | Topic::Amount if k != *self.k() => self.stop_run(),
            Topic::Range | Topic::Amount => {}
        }
        self.place.k = Landing::At(k);
    }

    /// Moves k by `distance`, unless that would make it negative.
    pub fn move_k(&mut self, direction: Direction, distance: &Natural) {
        if let Some(k) = direction.shifted(self.k(), distance) {
            self.select(k);
        }
    }

    /// To 0, or to the end of the critical range.
    pub fn move_to_edge(&mut self, direction: Direction) {
        match (direction, self.facts.horizon.clone()) {
            (Direction::Backward, _) => self.select(Natural::ZERO),
            (Direction::Forward, Ok(horizon)) => self.select(horizon),
            (Direction::Forward, Err(unknown)) => {
                self.say(format!("The critical range is {unknown}."))
            }
        }
    }

    pub fn move_to_largest_gap(&mut self) {
        match self.facts.summary.extent.clone() {
            Ok(extent) if extent.genus.is_zero() => {
                self.say("There are no gaps: every amount can be paid.")
            }
            Ok(extent) => self.select(extent.conductor - 1_u8),
            Err(unknown) => self.say(format!("The largest gap is {unknown}.")),
        }
    }

    /// To the counterexample beside k.
    pub fn seek(&mut self, direction: Direction) -> Reaction {
        let waiting = Reaction::Waiting(Action::Seek(direction));
        if self.is_landing() {
            return waiting;
        }
        match (self.counterexample_beside(self.k(), direction), &self.facts.first_failure) {
            (Err(Unknown::Pending), _) => return waiting,
            (Err(unknown), _) => self.complain(format!("The other counterexamples are {unknown}.")),
            (Ok(Some(k)), _) => self.select(k),
            (Ok(None), Ok(Some(first))) => self
                .say(format!("There is none before this: the smallest is {}.", self.amount(first))),
            (Ok(None), _) => self.say("There is none: the set is greedy."),
        }
        Reaction::Done
    }

    pub fn row(&self, k: &Natural) -> Arc<Comparison> {
        row(k, &self.work)
    }

    /// Where greedy goes wrong at k, if it is known to.
    pub fn wrong_turn(&self) -> Option<WrongTurn> {
        self.work.ask(self.k().clone(), |semigroup, k, budget| {
            WrongTurn::of(semigroup, &Comparison::at(semigroup, k, budget), budget).ok().flatten()
        })
    }

    /// The first coin that makes `k` a witness, if one does.
    pub fn witness(&self, k: &Natural) -> Answer<Option<BetterStart>> {
        let row = self.work.complete(|| self.row(k)).ok_or(Unknown::Pending)?;
        self.work.ask(k.clone(), move |semigroup, _, budget| row.witness(semigroup, budget))
    }

    /// If k is a gap, a sentence on the nearest amounts that can be paid, once those are known.
    pub fn beside_gap(&self) -> Option<String> {
        if self.row(self.k()).payments != Ok(None) {
            return None;
        }
        self.beside(self.k())
    }

    /// The same sentence for any gap that lies from `floor` to just before the next amount.
    pub fn beside(&self, floor: &Natural) -> Option<String> {
        let nearest = self.work.ask(floor.clone(), |semigroup, floor, budget| {
            let below = semigroup.payable_at_most(floor.clone(), budget)?;
            Answer::Ok([below, semigroup.payable_at_least(floor + 1_u8, budget)?])
        });
        let [below, above] = nearest.ok()?.map(|k| self.amount(&k));
        Some(format!("The nearest amounts that can be paid are {below} and {above}."))
    }

    pub fn counterexample_beside(
        &self,
        k: &Natural,
        direction: Direction,
    ) -> Answer<Option<Natural>> {
        self.work.ask((k.clone(), direction), |semigroup, (k, direction), budget| {
            semigroup.counterexample_beside(k, *direction, budget)
        })
    }
}
