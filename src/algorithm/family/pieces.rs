//! Formulas for the Frobenius number and for the first failure, in each class of n.

use super::class::Class;
use super::members::Members;
use super::polynomial::Polynomial;
use super::ring::Progression;
use crate::algorithm::budget::{Answer, Budget, if_known};
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::Rational;

/// The steps that are spent on carrying the formulas down to smaller n.
const SMALL_WORK: u64 = 20_000_000;

/// What a formula gives.
#[derive(Clone, Copy)]
pub enum Quantity {
    Frobenius,
    FirstFailure,
}

/// For the n in `class` from `from` on, a quantity is `formula`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub class: Progression,
    pub from: u64,
    /// It is in n.
    pub formula: Polynomial,
}

impl Piece {
    pub(crate) fn covers(&self, n: u64) -> bool {
        self.class.contains(n) && n >= self.from
    }
}

/// No two overlap. Classes that share a formula are joined.
pub fn of(
    quantity: Quantity,
    classes: &[Class],
    family: &dyn Members,
    budget: &Budget,
) -> Answer<Vec<Piece>> {
    let mut pieces: Vec<Option<Piece>> =
        classes.iter().map(|class| of_class(quantity, class)).collect();
    for piece in pieces.iter_mut().flatten() {
        let share = SMALL_WORK / classes.len() as u64;
        if_known(budget.limited(share, || carry_down(quantity, piece, family, budget)))?;
    }
    Ok(joined(pieces))
}

fn of_class(quantity: Quantity, class: &Class) -> Option<Piece> {
    let extreme = match quantity {
        Quantity::Frobenius => class.staircase()?.summit.as_ref()?,
        Quantity::FirstFailure => class.staircase()?.first_failure.as_ref()?,
    };
    Some(Piece {
        class: class.progression,
        from: class.progression.at(extreme.start.max(class.first())),
        formula: extreme.value.in_n(class.progression),
    })
}

/// Starts `piece` at each smaller n whose member is found to agree.
fn carry_down(
    quantity: Quantity,
    piece: &mut Piece,
    family: &dyn Members,
    budget: &Budget,
) -> Answer<()> {
    while piece.from > piece.class.period {
        let n = piece.from - piece.class.period;
        let Some(coins) = family.member_charged(n, budget)? else { break };
        let member = NumericalSemigroup::new(coins);
        let value = match quantity {
            Quantity::Frobenius => Some(member.frobenius(budget)?.into()),
            Quantity::FirstFailure => member.first_failure(budget)?.map(Rational::from),
        };
        if value != Some(piece.formula.at(n)) {
            break;
        }
        piece.from = n;
    }
    Ok(())
}

/// `by_residue` has a place for each class modulo its length.
fn joined(mut by_residue: Vec<Option<Piece>>) -> Vec<Piece> {
    let period = by_residue.len() as u64;
    let divisors = (1..=period).filter(|&divisor| period.is_multiple_of(divisor));
    let mut joined = Vec::new();
    for class in divisors.flat_map(Progression::classes) {
        let places =
            || (class.residue..period).step_by(class.period as usize).map(|at| at as usize);
        let formula = |place: usize| by_residue[place].as_ref().map(|piece| &piece.formula);
        if places().all(|place| formula(place) == formula(class.residue as usize)) {
            let parts = places().filter_map(|place| by_residue[place].take());
            joined.extend(parts.max_by_key(|piece| piece.from).map(|latest| {
                let after_the_rest = latest.from.saturating_sub(period) + 1;
                Piece { class, from: class.at(class.reaching(after_the_rest)), ..latest }
            }));
        }
    }
    joined.sort_by_key(|piece| piece.class.residue);
    joined
}
