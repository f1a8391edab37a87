//! What the run for the fewest coins shows: the last amounts up to k, and the way back from k.

use crate::algorithm::number::bytes;
use crate::algorithm::why::minimal::{self, Try};
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Payment, Stack};

/// The run starts at 0 if that is within this many payable amounts, and this many tries in all.
const MOST_AMOUNTS: usize = 120;
const MOST_TRIES: usize = 4000;

/// The best tries of each amount that are kept. No picture has room for more.
const KEPT_TRIES: usize = 8;

/// The way back takes its coins one by one if there are this few, and otherwise kind by kind.
const TAKEN_ONE_BY_ONE: u8 = 8;

pub struct Lesson {
    /// The payable amounts in rising order, and k at the end even if it is a gap.
    pub filled: Vec<Filled>,
    pub way_back: Vec<Stride>,
    /// There are none if k is a gap.
    pub minimal: Option<Payment>,
    pub greedy: Option<Payment>,
}

pub struct Filled {
    pub k: Natural,
    /// The best first.
    pub tries: Vec<Try>,
}

/// Coins of one kind, which lead from one amount back to another.
pub struct Stride {
    pub from: Natural,
    pub coins: Stack,
    pub to: Natural,
}

#[derive(Clone, Copy)]
pub enum Stage<'a> {
    Filling(&'a Filled),
    /// The strides so far.
    WalkingBack(&'a [Stride]),
    Done,
}

impl Filled {
    /// The fewest coins. A gap has none.
    pub fn cost(&self) -> Option<Natural> {
        match self.tries.first() {
            _ if self.k.is_zero() => Some(Natural::ZERO),
            best => best?.rest_cost.as_ref().map(|rest| rest + 1_u8),
        }
    }
}

fn way_back(payment: &Payment, k: &Natural, semigroup: &NumericalSemigroup) -> Vec<Stride> {
    let is_short = payment.cost() <= TAKEN_ONE_BY_ONE.into();
    let mut strides = Vec::new();
    let mut from = k.clone();
    for Stack { index, count } in payment.stacks().iter().rev() {
        let part = if is_short { Natural::ONE } else { count.clone() };
        let end = &from - count * &semigroup.coins()[*index];
        while from > end {
            let to = &from - &part * &semigroup.coins()[*index];
            let coins = Stack { index: *index, count: part.clone() };
            strides.push(Stride { from: std::mem::replace(&mut from, to.clone()), coins, to });
        }
    }
    strides
}

impl Lesson {
    pub fn of(semigroup: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Self> {
        let coins = semigroup.coins();
        let cost_of = |amount: &Natural| {
            budget.spend(bytes(amount) as u64)?;
            semigroup.minimal_cost(amount, budget)
        };
        let fill = |k: Natural| {
            let mut tries = minimal::tries(coins, &k, cost_of)?;
            tries.truncate(KEPT_TRIES);
            tries.shrink_to_fit();
            Ok(Filled { k, tries })
        };
        let minimal = semigroup.minimal(k, budget)?;
        let mut filled = vec![fill(k.clone())?];
        let mut earliest = k.clone();
        while !earliest.is_zero()
            && filled.len() < MOST_AMOUNTS.min(MOST_TRIES / coins.len()).max(2)
        {
            earliest = semigroup.payable_at_most(earliest - 1_u8, budget)?;
            filled.push(fill(earliest.clone())?);
        }
        filled.reverse();
        Ok(Self {
            filled,
            way_back: minimal
                .as_ref()
                .map_or(Vec::new(), |payment| way_back(payment, k, semigroup)),
            minimal,
            greedy: semigroup.greedy(k, budget)?,
        })
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        (KEPT_TRIES * self.filled.len() + 4 * self.way_back.len()) * 2 * bytes(&self.last().k)
    }

    pub fn last(&self) -> &Filled {
        &self.filled[self.filled.len() - 1]
    }

    pub fn steps(&self) -> usize {
        self.filled.len() + self.way_back.len() + usize::from(!self.way_back.is_empty())
    }

    pub fn stage(&self, step: usize) -> Stage<'_> {
        match self.filled.get(step) {
            Some(filled) => Stage::Filling(filled),
            None => self
                .way_back
                .get(..=step - self.filled.len())
                .map_or(Stage::Done, Stage::WalkingBack),
        }
    }

    /// No stack of the run has more coins.
    pub fn most_coins(&self) -> Natural {
        let tries = self.filled.iter().flat_map(|filled| &filled.tries);
        let rests = tries.filter_map(|tried| tried.rest_cost.clone());
        rests.chain(self.filled.iter().filter_map(Filled::cost)).fold(Natural::ONE, Ord::max)
    }
}
