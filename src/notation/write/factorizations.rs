//! Factorizations of one k, with their lengths.

use std::io;

use super::cell::Cell;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::{Comparison, Effort, Natural, Payment, Solver};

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
    solver: &Solver,
    k: &Natural,
    most: usize,
    effort: &Effort,
) -> io::Result<()> {
    let row = Comparison::at(solver, k, effort);
    let least = row.paid().and_then(|payments| payments.minimal.as_ref().ok()).map(Payment::cost);
    sheet::write(page, COLUMNS, |sheet| {
        let mut previous = None;
        for index in 0..most {
            previous = solver
                .factorization_after(k, previous.as_ref(), effort)
                .map_err(io::Error::other)?;
            let Some(vector) = &previous else { break };
            sheet.row([
                k.into(),
                Cell::Vector(vector, solver.coins()),
                vector.cost().into(),
                (index == 0).into(),
                least.as_ref().map(|least| *least == vector.cost()).into(),
                vector.cost().into(),
            ])?;
        }
        Ok(())
    })
}
