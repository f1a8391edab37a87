//! The gaps and an Apéry set. Both may be far too long to hold in memory.

use std::io::{self, Write};

use serde::Serializer;

use super::cell::Cell;
use super::sheet::{self, Column};
use super::{Format, facts};
use crate::algorithm::Semigroup;

const CSV_COLUMNS: [Column; 3] =
    [Column::key("kind"), Column::key("residue"), Column::key("value")];

/// `modulus` is a positive element.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    semigroup: &Semigroup,
    modulus: u64,
) -> io::Result<()> {
    let apery = semigroup.apery_set(modulus).map_err(io::Error::other)?;
    match format {
        Format::Json => {
            write!(out, "{{\"modulus\":{modulus},\"apery\":")?;
            serde_json::Serializer::new(&mut *out).collect_seq(apery)?;
            write!(out, ",\"gaps\":")?;
            serde_json::Serializer::new(&mut *out).collect_seq(semigroup.gaps())?;
            writeln!(out, "}}")
        }
        Format::Csv => {
            let row = |kind: &'static str| {
                move |value: u64| -> [Cell<'_>; 3] {
                    [kind.into(), (value % modulus).into(), value.into()]
                }
            };
            let mut rows = apery.map(row("apery")).chain(semigroup.gaps().map(row("gap")));
            sheet::write(out, format, CSV_COLUMNS, |sheet| {
                rows.try_for_each(|cells| sheet.row(cells))
            })
        }
        Format::Text | Format::Latex => {
            facts::write(out, format, &facts::invariants(semigroup))?;
            let largest_gap = u64::try_from(semigroup.frobenius()).unwrap_or(0);
            let title = format!("Apéry set of {modulus}, by residue");
            facts::write_numbers(out, format, &title, largest_gap + modulus, apery)?;
            facts::write_numbers(out, format, "Gaps", largest_gap, semigroup.gaps())
        }
    }
}
