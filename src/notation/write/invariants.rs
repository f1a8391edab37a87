//! The factorization invariants of one set.

use std::io;

use super::cell::{Cell, Field};
use super::facts;
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::number::Rational;
use crate::algorithm::{Answer, Budget, Integer, Natural, NumericalSemigroup, invariants};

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

    pub(super) fn column(self) -> Column {
        Column::key(self.key()).words(self.name()).left()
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

    pub(super) fn cell(
        self,
        semigroup: &NumericalSemigroup,
        budget: &Budget,
    ) -> Answer<Cell<'static>> {
        Ok(match self.value(semigroup, budget)? {
            Value::Numbers(all) => all.into_iter().collect(),
            Value::Number(number) => number.into(),
            Value::Ratio(ratio) => ratio.into(),
        })
    }
}

pub fn write(page: Page<'_>, semigroup: &NumericalSemigroup, budget: &Budget) -> io::Result<()> {
    let mut page = Page { set: None, ..page };
    let minimal = semigroup.minimal_generators(budget);
    let values = Invariant::ALL.map(|invariant| invariant.cell(semigroup, budget));
    if matches!(page.format, Format::Text | Format::Latex) {
        let sets = [
            Field::new("generators", semigroup.coins()),
            Field::new("minimal generators", facts::answer_cell(minimal.as_ref())),
        ];
        let fields = Invariant::ALL.iter().zip(&values).map(|(invariant, value)| {
            Field::new(invariant.name(), facts::answer_cell(value.as_ref().cloned()))
        });
        page.write_preface()?;
        return facts::write(
            page.out,
            page.format,
            &sets.into_iter().chain(fields).collect::<Vec<_>>(),
        );
    }
    let unknown = values
        .iter()
        .find_map(|value| value.as_ref().err())
        .map_or(Cell::Absent, |unknown| unknown.to_string().into());
    let columns = ["generators", "minimal_generators"]
        .map(Column::key)
        .into_iter()
        .chain(Invariant::ALL.map(Invariant::column))
        .chain([Column::key("not_computed")]);
    let cells = [semigroup.coins().into(), minimal.as_ref().ok().into()]
        .into_iter()
        .chain(values.map(|value| value.ok().into()))
        .chain([unknown]);
    sheet::write(page, columns, |sheet| sheet.row(cells))
}
