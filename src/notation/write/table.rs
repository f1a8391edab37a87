//! Greedy beside minimal, one k a row.

use std::io::{self, Write};

use super::Format;
use super::cell::Cell;
use super::sheet::{self, Column};
use crate::algorithm::{Comparison, Factorization, Generators, Payments, Unknown};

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
    out: &mut dyn Write,
    format: Format,
    generators: &Generators,
    mut rows: impl Iterator<Item = Comparison>,
) -> io::Result<()> {
    sheet::write(out, format, COLUMNS, |sheet| {
        rows.try_for_each(|row| sheet.row(cells(&row, generators)))
    })
}

pub(super) fn cells<'a>(row: &'a Comparison, generators: &'a Generators) -> [Cell<'a>; 9] {
    let payments = row.payments.as_ref();
    let greedy = payments.map(|payments| &payments.greedy);
    let minimal = payments.and_then(|payments| payments.minimal.as_ref().ok());
    let excess = payments.and_then(Payments::excess);
    let is_witness = payments.map(|payments| payments.witness.is_some());
    let not_computed = row.unknown().map(Unknown::to_string);
    let note = match is_witness {
        None => "gap",
        Some(true) => "witness",
        Some(false) if excess > Some(0) => "counterexample",
        Some(false) => "",
    };
    [
        row.k.into(),
        greedy.map(|vector| Cell::Vector(vector, generators)).into(),
        greedy.map(Factorization::cost).into(),
        minimal.map(|vector| Cell::Vector(vector, generators)).into(),
        minimal.map(Factorization::cost).into(),
        excess.into(),
        is_witness.into(),
        not_computed.clone().map_or(Cell::Absent, Cell::from),
        not_computed.map_or(note.into(), Cell::from),
    ]
}
