//! The gaps and an Apéry set, as they are found.

use std::io::{self, Write};

use super::cell::amount;
use super::check;
use super::field::Fields;
use super::format::Format;
use super::page::Page;
use super::render::{NumberList, PrintArea, json};
use crate::algorithm::{Amounts, Answer, GapListing, Natural};

pub fn write(page: Page<'_>, listing: GapListing<'_>) -> io::Result<()> {
    match page.format {
        Format::Json => write_object(page, listing),
        Format::Csv => write_rows(page, listing),
        Format::Text | Format::Latex => write_lists(page, listing),
    }
}

fn write_object(page: Page<'_>, listing: GapListing<'_>) -> io::Result<()> {
    write!(page.out, "{{\"modulus\":{}", listing.modulus)?;
    write_array(page.out, "apery", listing.apery)?;
    listing.gaps.map_or(Ok(()), |gaps| write_array(page.out, "gaps", gaps))?;
    let mut ending = Vec::new();
    for label in page.labels() {
        ending.push(b',');
        json::member(&label, &mut ending);
    }
    page.out.write_all(&ending)?;
    writeln!(page.out, "}}")
}

fn write_array(out: &mut dyn Write, name: &str, values: Amounts<'_>) -> io::Result<()> {
    write!(out, ",\"{name}\":[")?;
    for (index, value) in values.enumerate() {
        write!(out, "{}{}", if index == 0 { "" } else { "," }, value?)?;
    }
    write!(out, "]")
}

struct ListedAmount {
    kind: &'static str,
    value: Natural,
}

fn write_rows(mut page: Page<'_>, listing: GapListing<'_>) -> io::Result<()> {
    let GapListing { modulus, apery, gaps, .. } = listing;
    let mut fields = Fields::<ListedAmount>::new();
    fields.add(|one| one.kind.into()).csv("kind");
    fields.add(move |one| amount(&one.value % &modulus)).csv("residue");
    fields.add(|one| amount(one.value.clone())).csv("value");
    let listed = |kind| move |value: Answer<Natural>| Ok(ListedAmount { kind, value: value? });
    let gaps = gaps.into_iter().flatten().map(listed("gap"));
    page.table(fields, PrintArea::PAGE, apery.map(listed("apery")).chain(gaps))
}

fn write_lists(mut page: Page<'_>, listing: GapListing<'_>) -> io::Result<()> {
    let GapListing { modulus, conductor, apery, gaps, summary } = listing;
    page.set = None;
    page.preface()?;
    page.record(check::set_fields(), summary())?;
    let largest = conductor.max(Natural::ONE) - 1_u8;
    let unit = page.unit.clone();
    let title =
        format!("Apéry set of {}, by residue", amount(modulus.clone()).spelled(unit.as_ref()));
    let list = |title, largest, amounts| NumberList {
        title,
        largest,
        amounts,
        unit: unit.clone(),
        room: PrintArea::PAGE,
    };
    page.numbers(list(title, &largest + modulus, apery))?;
    gaps.map_or(Ok(()), |gaps| page.numbers(list("Gaps".into(), largest, gaps)))
}
