//! Greedy beside minimal, one k a row.

use std::io;

use super::cell::Cell;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::{
    Budget, Comparison, Natural, NumericalSemigroup, Payment, Payments, Unknown,
};

pub(super) const COLUMNS: [Column; 9] = [
    Column::key("k").formula("k"),
    Column::key("greedy").words("greedy").left(),
    Column::key("greedy_cost").words("cost"),
    Column::key("minimal").words("minimal").left(),
    Column::key("minimal_cost").words("cost"),
    Column::key("excess").words("excess"),
    Column::key("witness"),
    Column::key("not_computed"),
    Column::SHOWN.words("").left(),
];

pub fn write(
    page: Page<'_>,
    semigroup: &NumericalSemigroup,
    mut amounts: impl Iterator<Item = Natural>,
    budget: &Budget,
) -> io::Result<()> {
    sheet::write(page, COLUMNS, |sheet| {
        amounts.try_for_each(|k| {
            let row = Comparison::at(semigroup, &k, budget);
            sheet::charge_row(row.bytes(), budget)?;
            sheet.row(cells(&row, semigroup, budget))
        })
    })
}

pub(super) fn cells<'a>(
    row: &'a Comparison,
    semigroup: &'a NumericalSemigroup,
    budget: &Budget,
) -> [Cell<'a>; 9] {
    let payments = row.paid();
    let generators = semigroup.coins();
    let greedy = payments.map(|payments| &payments.greedy);
    let minimal = payments.and_then(|payments| payments.minimal.as_ref().ok());
    let excess = payments.and_then(Payments::excess);
    let witness = row.witness(semigroup, budget);
    let is_witness = payments.and(witness.as_ref().ok()).map(Option::is_some);
    let not_computed = row.unknown().or(witness.as_ref().err()).map(Unknown::to_string);
    let note = match is_witness {
        None => "gap",
        Some(true) => "witness",
        Some(false) if excess > Some(Natural::ZERO) => "counterexample",
        Some(false) => "",
    };
    [
        (&row.k).into(),
        greedy.map(|vector| Cell::Vector(vector, generators)).into(),
        greedy.map(Payment::cost).into(),
        minimal.map(|vector| Cell::Vector(vector, generators)).into(),
        minimal.map(Payment::cost).into(),
        excess.into(),
        is_witness.into(),
        not_computed.clone().map_or(Cell::Absent, Cell::from),
        not_computed.map_or(note.into(), Cell::from),
    ]
}
