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
    Offsets,
    Prefix,
    Reduced,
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::tests::engine;

    type Reply = fn(&Budget) -> Outcome<u64>;

    const STEPS: Reply = |budget| Ok(budget.steps());

    fn ask(turns: &[Turn<Reply>]) -> Answer<u64> {
        let budget = &Budget::of(1000);
        engine(&[2, 3]).ask(turns, budget, |method| method(budget))
    }

    #[test]
    fn a_try_gets_its_part_of_the_budget_and_the_next_method_all_of_it() {
        assert_eq!(ask(&[within(|_| 30, Method::Rules, STEPS)]), Ok(30));
        let costly: Reply = |budget| Ok(budget.spend(31).map(|()| 0)?);
        let turns = [within(|_| 30, Method::Rules, costly), always(Method::Table, STEPS)];
        assert_eq!(ask(&turns), Ok(1000));
    }

    #[test]
    fn cancelling_one_method_cancels_the_question() {
        let cancelled: Reply = |_| Err(Unknown::Pending.into());
        let turns = [always(Method::Rules, cancelled), always(Method::Table, STEPS)];
        assert_eq!(ask(&turns), Err(Unknown::Pending));
    }
}
