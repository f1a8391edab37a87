//! The gaps and an Apéry set. Both may be far too long to hold in memory.

use std::io::{self, Write};

use super::cell::Cell;
use super::facts::{self, Basics};
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
use super::tabular::Room;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup};

const CSV_COLUMNS: [Column; 3] =
    [Column::key("kind"), Column::key("residue"), Column::key("value")];

/// `modulus` is a positive element.
pub fn write(
    mut page: Page<'_>,
    semigroup: &NumericalSemigroup,
    modulus: &Natural,
    has_gaps: bool,
    budget: &Budget,
) -> io::Result<()> {
    let extent = semigroup.extent(budget).map_err(io::Error::other)?;
    let amounts = if has_gaps { extent.conductor + modulus } else { modulus.clone() };
    semigroup.prepare_for(amounts, budget).map_err(io::Error::other)?;
    let apery = semigroup.apery_set(modulus, budget).map_err(io::Error::other)?;
    let gaps = semigroup.gaps(budget).map_err(io::Error::other)?.take(if has_gaps {
        usize::MAX
    } else {
        0
    });
    let format = page.format;
    match format {
        Format::Json => {
            let labels = page.labels();
            let out = page.out;
            write!(out, "{{\"modulus\":{modulus}")?;
            write_array(out, "apery", apery)?;
            if has_gaps {
                write_array(out, "gaps", gaps)?;
            }
            for label in labels {
                write!(out, ",\"{}\":", label.name)?;
                label.cell.write_json(out)?;
            }
            writeln!(out, "}}")
        }
        Format::Csv => sheet::write(page, CSV_COLUMNS, |sheet| {
            let mut rows =
                apery.map(|value| ("apery", value)).chain(gaps.map(|value| ("gap", value)));
            rows.try_for_each(|(kind, value)| {
                let value = value.map_err(io::Error::other)?;
                sheet.row([kind.into(), Cell::from(&value % modulus), value.into()])
            })
        }),
        Format::Text | Format::Latex => {
            page.set = None;
            page.write_preface()?;
            let out = page.out;
            facts::write(out, format, &Basics::of(semigroup, true, budget).facts())?;
            let conductor = semigroup.extent(budget).map_err(io::Error::other)?.conductor;
            let largest_gap = conductor.max(Natural::ONE) - 1_u8;
            let title = format!("Apéry set of {modulus}, by residue");
            facts::write_numbers(
                out,
                format,
                &title,
                &(&largest_gap + modulus),
                Room::PAGE,
                apery,
            )?;
            if has_gaps {
                facts::write_numbers(out, format, "Gaps", &largest_gap, Room::PAGE, gaps)
            } else {
                Ok(())
            }
        }
    }
}

fn write_array(
    out: &mut dyn Write,
    name: &str,
    values: impl Iterator<Item = Answer<Natural>>,
) -> io::Result<()> {
    write!(out, ",\"{name}\":[")?;
    for (index, value) in values.enumerate() {
        write!(out, "{}{}", if index == 0 { "" } else { "," }, value.map_err(io::Error::other)?)?;
    }
    write!(out, "]")
}
