//! The payments of k in minimal generators, in groups that share no coin. Two make a Betti element.

use std::sync::Arc;

use crate::algorithm::{
    Answer, Budget, Direction, Natural, NumericalSemigroup, Payment, Stack, Unknown, invariants,
};
use crate::notation::phrases;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, Reaction};

/// The factorizations that are looked at.
const LISTED: usize = 40;

/// More minimal generators than this are only counted.
const MOST_NAMED: usize = 3;

pub struct Split {
    /// In the coins of the set as it was typed, so that they keep their colours.
    pub groups: Vec<Vec<Payment>>,
    pub is_complete: bool,
}

impl Split {
    pub fn at_k(scene: &Scene) -> Answer<Arc<Self>> {
        let weigh = |split: &Self| split.groups.iter().flatten().map(Payment::bytes).sum();
        scene.work.ask_whole(scene.k().clone(), weigh, |semigroup, k, budget| {
            Self::of(semigroup, k, budget)
        })
    }

    fn of(typed: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Self> {
        let semigroup = typed.reduced(budget)?;
        let all: Vec<Payment> =
            semigroup.factorizations(k, budget).take(LISTED).collect::<Answer<_>>()?;
        let retyped = |payment: &Payment| -> Payment {
            let stack = |Stack { index, count }: &Stack| Stack {
                index: typed.coins().up_to(&semigroup.coins()[*index]) - 1,
                count: count.clone(),
            };
            payment.stacks().iter().map(stack).collect()
        };
        let payments = |group: invariants::Group| {
            let belongs = |payment: &&Payment| {
                payment.stacks().iter().any(|stack| group.contains(&stack.index))
            };
            let mut payments: Vec<Payment> = all.iter().filter(belongs).cloned().collect();
            if payments.is_empty() {
                let rest = semigroup.greedy(&(k - &semigroup.coins()[group[0]]), budget)?;
                payments.extend(rest.map(|rest| rest.plus(group[0], Natural::ONE)));
            }
            Ok(payments.iter().map(retyped).collect())
        };
        let groups = invariants::groups(semigroup, k, budget)?;
        let groups = groups.into_iter().map(payments).collect::<Answer<_>>()?;
        Ok(Self { groups, is_complete: all.len() < LISTED })
    }

    pub fn conclusion(&self, scene: &Scene) -> String {
        let k = scene.amount(scene.k());
        let finding = match &self.groups[..] {
            [] if scene.k().is_zero() => return format!("{k} takes no coins."),
            [] => return format!("{k} is a gap, so it has no payment."),
            [only] if only.len() == 1 => format!("{k} has one payment, so it is no"),
            [_] => format!("{k} has one group, linked by shared coins, so it is no"),
            many => format!("{k} has {} groups that share no coin, so it is a", many.len()),
        };
        match fewer_coins(scene) {
            Some(coins) => {
                format!("With only the minimal generators ({coins}), {finding} Betti element.")
            }
            None => format!("{finding} Betti element."),
        }
    }
}

/// The minimal generators in words, if the set has other coins too.
pub fn fewer_coins(scene: &Scene) -> Option<String> {
    let set = scene.coins();
    let minimal = scene.facts.summary.minimal_generators.as_ref().ok()?;
    let named =
        || phrases::listed(&minimal.iter().map(|coin| set.amount(coin)).collect::<Vec<_>>());
    match minimal.len() {
        count if count == set.len() => None,
        1 => Some(format!("the coin {}", named())),
        ..=MOST_NAMED => Some(format!("the coins {}", named())),
        count => Some(format!("{count} of the {} coins", set.len())),
    }
}

/// Selects the Betti element beside k. After the last comes the first.
pub fn select_betti_element(direction: Direction, scene: &mut Scene) -> Reaction {
    let elements =
        scene.work.ask((), |semigroup, (), budget| invariants::betti_elements(semigroup, budget));
    match elements {
        Ok(all) => {
            let beside = match direction {
                Direction::Forward => {
                    all.iter().find(|&element| element > scene.k()).or(all.first())
                }
                Direction::Backward => {
                    all.iter().rfind(|&element| element < scene.k()).or(all.last())
                }
            };
            beside.into_iter().for_each(|element| scene.select(element.clone()));
        }
        Err(Unknown::Pending) => return Reaction::Waiting(Action::Move(Motion::Across(direction))),
        Err(unknown) => scene.say(format!("The Betti elements are {unknown}.")),
    }
    Reaction::Done
}
