//! Factorizations of one k, with their lengths.

use std::io;

use super::cell::Cell;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::{Budget, Comparison, Natural, NumericalSemigroup, Payment};

const COLUMNS: [Column; 6] = [
    Column::key("k").formula("k"),
    Column::key("factorization").words("factorization").left(),
    Column::key("length"),
    Column::key("greedy").words("greedy").left(),
    Column::key("minimal").words("minimal").left(),
    Column::key("cost").words("cost"),
];

/// The first `most` factorizations of `k`, as they are found.
pub fn write(
    page: Page<'_>,
    semigroup: &NumericalSemigroup,
    k: &Natural,
    most: usize,
    budget: &Budget,
) -> io::Result<()> {
    let row = Comparison::at(semigroup, k, budget);
    let least = row.paid().and_then(|payments| payments.minimal.as_ref().ok()).map(Payment::cost);
    sheet::write(page, COLUMNS, |sheet| {
        let mut previous = None;
        for index in 0..most {
            previous = semigroup
                .factorization_after(k, previous.as_ref(), budget)
                .map_err(io::Error::other)?;
            let Some(vector) = &previous else { break };
            sheet.row([
                k.into(),
                Cell::Vector(vector, semigroup.coins()),
                vector.cost().into(),
                (index == 0).into(),
                least.as_ref().map(|least| *least == vector.cost()).into(),
                vector.cost().into(),
            ])?;
        }
        Ok(())
    })
}
