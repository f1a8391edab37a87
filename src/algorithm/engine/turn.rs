//! How a list of methods is gone through.

use super::semigroup::NumericalSemigroup;
use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::outcome::{Miss, Outcome};

/// Each has a file in `methods`, and can be switched off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Branching,
    CoinOne,
    FirstCoin,
    Listing,
    Membership,
    Multiplicity,
    Narrow,
    Prefix,
    Rules,
    Table,
    ThreeCoins,
}

/// The methods that are switched on.
#[derive(Clone, Copy)]
pub struct Methods(u16);

impl Methods {
    pub const ALL: Self = Self(u16::MAX);

    pub fn only(methods: &[Method]) -> Self {
        Self(methods.iter().fold(0, |bits, &method| bits | 1 << method as u16))
    }

    pub fn without(self, method: Method) -> Self {
        Self(self.0 & !(1 << method as u16))
    }

    pub fn has(self, method: Method) -> bool {
        self.0 & 1 << method as u16 != 0
    }
}

/// One place in a list. `F` is the type of the functions that answer its question.
pub struct Turn<F> {
    method: Method,
    answer: F,
    is_due: fn(&NumericalSemigroup) -> bool,
    steps: fn(&NumericalSemigroup) -> u64,
}

pub const fn always<F>(method: Method, answer: F) -> Turn<F> {
    when(|_| true, method, answer)
}

pub const fn when<F>(
    is_due: fn(&NumericalSemigroup) -> bool,
    method: Method,
    answer: F,
) -> Turn<F> {
    Turn { method, answer, is_due, steps: |_| u64::MAX }
}

/// A try, which is given only a part of the budget.
pub const fn within<F>(
    steps: fn(&NumericalSemigroup) -> u64,
    method: Method,
    answer: F,
) -> Turn<F> {
    Turn { method, answer, is_due: |_| true, steps }
}

impl NumericalSemigroup {
    /// The answer of the first method that has one, or else why the last that applied gave up.
    pub(super) fn ask<F, T>(
        &self,
        turns: &[Turn<F>],
        budget: &Budget,
        put: impl Fn(&F) -> Outcome<T>,
    ) -> Answer<T> {
        let mut unknown = Unknown::OutOfReach("no method here suits a set of this size");
        for turn in turns.iter().filter(|turn| self.methods.has(turn.method) && (turn.is_due)(self))
        {
            match budget.limited((turn.steps)(self), || put(&turn.answer)) {
                Ok(answer) => return Ok(answer),
                Err(Miss::NotApplicable) => {}
                Err(Miss::OutOfBudget(Unknown::Pending)) => return Err(Unknown::Pending),
                Err(Miss::OutOfBudget(why)) => unknown = why,
            }
        }
        Err(unknown)
    }
}
