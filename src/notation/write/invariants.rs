//! The factorization invariants of one set.

use std::io;

use super::cell::{Cell, amount, known, why_unknown};
use super::field::{Field, field, within};
use super::page::Page;
use crate::algorithm::number::Rational;
use crate::algorithm::{Answer, Budget, Coins, Integer, Natural, NumericalSemigroup, invariants};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Invariant {
    PseudoFrobenius,
    BettiElements,
    CatenaryDegree,
    TameDegree,
    Elasticity,
}

pub enum Value {
    Numbers(Vec<Integer>),
    Number(Natural),
    Ratio(Rational),
}

impl Invariant {
    pub const ALL: [Self; 5] = [
        Self::PseudoFrobenius,
        Self::BettiElements,
        Self::CatenaryDegree,
        Self::TameDegree,
        Self::Elasticity,
    ];

    pub fn key(self) -> &'static str {
        self.names()[0]
    }

    pub fn name(self) -> &'static str {
        self.names()[1]
    }

    fn names(self) -> [&'static str; 2] {
        match self {
            Self::PseudoFrobenius => ["pseudo_frobenius", "pseudo-Frobenius"],
            Self::BettiElements => ["betti_elements", "Betti elements"],
            Self::CatenaryDegree => ["catenary_degree", "catenary degree"],
            Self::TameDegree => ["tame_degree", "tame degree"],
            Self::Elasticity => ["elasticity", "elasticity"],
        }
    }

    pub fn value(self, semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Value> {
        budget.during(self.name(), || {
            Ok(match self {
                Self::PseudoFrobenius => {
                    Value::Numbers(invariants::pseudo_frobenius(semigroup, budget)?)
                }
                Self::BettiElements => {
                    let elements = invariants::betti_elements(semigroup, budget)?;
                    Value::Numbers(elements.into_iter().map(Integer::from).collect())
                }
                Self::CatenaryDegree => {
                    Value::Number(invariants::catenary_degree(semigroup, budget)?)
                }
                Self::TameDegree => Value::Number(invariants::tame_degree(semigroup, budget)?),
                Self::Elasticity => Value::Ratio(invariants::elasticity(semigroup, budget)?),
            })
        })
    }

    /// It reads the value at `place` of a list of them.
    pub(super) fn field(self, place: usize) -> Field<Vec<Answer<Value>>> {
        fn cell(value: &Value) -> Cell<'_> {
            match value {
                Value::Numbers(all) => all.iter().cloned().map(amount).collect(),
                Value::Number(number) => number.clone().into(),
                Value::Ratio(ratio) => Cell::Ratio(ratio.clone()),
            }
        }
        field(move |values: &Vec<Answer<Value>>| known(&values[place], cell))
            .key(self.key())
            .text(self.name())
            .fact(self.name())
    }
}

struct Invariants {
    coins: Coins,
    minimal_generators: Answer<Coins>,
    values: Vec<Answer<Value>>,
}

pub fn write(page: Page<'_>, semigroup: &NumericalSemigroup, budget: &Budget) -> io::Result<()> {
    let each =
        Invariant::ALL.into_iter().enumerate().map(|(place, invariant)| invariant.field(place));
    let mut fields = vec![
        field(|all: &Invariants| Cell::Set(&all.coins)).key("generators").fact("generators"),
        field(|all: &Invariants| known(&all.minimal_generators, Cell::Set))
            .key("minimal_generators")
            .fact("minimal generators"),
    ];
    fields.extend(within(each.collect(), |all: &Invariants| Some(&all.values), Cell::Absent));
    fields.push(
        field(|all: &Invariants| {
            why_unknown(all.values.iter().find_map(|value| value.as_ref().err()))
        })
        .key("not_computed"),
    );
    let invariants = Invariants {
        coins: semigroup.coins().clone(),
        minimal_generators: semigroup.minimal_generators(budget),
        values: Invariant::ALL.map(|invariant| invariant.value(semigroup, budget)).into(),
    };
    let mut page = Page { set: None, ..page };
    page.preface()?;
    page.record(fields, invariants)
}
