//! One moment of paying an amount, as the picture, the tables and the words see it.

use std::sync::Arc;

use crate::algorithm::trace::{Algorithm, Step, Steps, Trace};
use crate::algorithm::{Comparison, Natural, Payment, WrongTurn};
use crate::notation::unit::Amount;
use crate::tui::panes::stepper::playback::Playback;
use crate::tui::state::Scene;
use crate::tui::widgets::coins;
use crate::tui::widgets::number_line::Misstep;

pub struct Moment<'a> {
    pub algorithm: Algorithm,
    pub scene: &'a Scene,
    pub row: Arc<Comparison>,

    pub playback: &'a Playback,
    pub trace: Option<Arc<Trace>>,
    pub step: Option<Step>,
}

impl Moment<'_> {
    pub fn is_plain(&self) -> bool {
        self.algorithm == Algorithm::Plain
    }

    pub fn name(&self, index: usize) -> String {
        coins::name(self.scene.coins(), index)
    }

    pub fn amount(&self, units: &Natural) -> Amount<'_> {
        self.scene.amount(units)
    }

    /// Whether the last coin has been laid.
    pub fn is_over(&self) -> bool {
        self.playback.is_finished() && self.playback.has_landed()
    }

    /// Whether there is nothing to run, because k is a gap.
    pub fn is_refused(&self) -> bool {
        self.trace.is_none() && self.row.payments == Ok(None)
    }

    /// The step whose coins are in hand: this one once its coin has landed, and else the last.
    pub fn in_hand(&self) -> Option<Payment> {
        let trace = self.trace.as_deref()?;
        let position = self.playback.position.as_ref();
        match position {
            Some(at) if !self.playback.has_landed() => trace.paid(trace.before(at).as_ref()),
            _ => trace.paid(position),
        }
    }

    pub fn step_before(&self) -> Option<Step> {
        let trace = self.trace.as_deref()?;
        Some(trace.step(&trace.before(self.playback.position.as_ref()?)?))
    }

    /// The value of the variable k.
    pub fn remainder(&self) -> Natural {
        match &self.step {
            Some(step) if self.playback.has_landed() => step.k_after(),
            Some(step) => step.k.clone(),
            None => self.row.k.clone(),
        }
    }

    /// What Algorithm 1 leaves unpaid, once it is done.
    pub fn stranded(&self) -> Option<Natural> {
        let left = self.step.as_ref()?.k_after();
        (self.is_plain() && self.playback.is_finished() && !left.is_zero()).then_some(left)
    }

    pub fn wrong_turn(&self) -> Option<WrongTurn> {
        let has_paid = self.playback.is_finished() && self.stranded().is_none();
        if has_paid && self.scene.shows_outcome() { self.scene.wrong_turn() } else { None }
    }

    /// Algorithm 1 goes astray with the first coin that leaves a gap.
    pub fn misstep(&self) -> Option<Misstep> {
        if self.stranded().is_none() {
            return self
                .wrong_turn()
                .map(|turn| Misstep { index: turn.taken.index, amount: turn.amount.clone() });
        }
        let careful = &self.row.paid()?.greedy;
        let mut amount = self.row.k.clone();
        self.trace.as_deref()?.result()?.stacks().iter().rev().find_map(|stack| {
            amount -= careful.count_of(stack.index) * &self.scene.coins()[stack.index];
            (*careful.count_of(stack.index) < stack.count)
                .then(|| Misstep { index: stack.index, amount: amount.clone() })
        })
    }
}
