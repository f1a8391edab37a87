//! Factorizations of one k, with their lengths.

use std::io::{self, Write};

use super::Format;
use super::cell::Cell;
use super::sheet::{self, Column};
use crate::algorithm::{Factorization, Generators};

const COLUMNS: [Column; 5] = [
    Column::key("k").formula("k"),
    Column::key("factorization").words("factorization").left(),
    Column::key("length").words("length"),
    Column::key("greedy").words("greedy").left(),
    Column::key("minimal").words("minimal").left(),
];

/// `listed` starts with the greedy factorization of `k`. `least` is the minimal cost, if known.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    generators: &Generators,
    k: u64,
    listed: &[Factorization],
    least: Option<u64>,
) -> io::Result<()> {
    let mut rows = listed.iter().enumerate().map(|(index, vector)| {
        [
            k.into(),
            Cell::Vector(vector, generators),
            vector.cost().into(),
            (index == 0).into(),
            least.map(|least| least == vector.cost()).into(),
        ]
    });
    sheet::write(out, format, COLUMNS, |sheet| rows.try_for_each(|cells| sheet.row(cells)))
}
