//! The row of one amount that was asked about. A gap has the nearest amounts that can be paid.

use std::io;

use super::cell::{Cell, amount, known, why_unknown};
use super::field::{Field, field, within};
use super::page::Page;
use super::render::Room;
use super::table;
use crate::algorithm::number::magnitude;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Rational, Row};

struct Gap {
    /// An amount between two multiples of the unit has none.
    row: Option<Row>,
    /// As people would write it.
    worth: String,
    below: Answer<Natural>,
    above: Answer<Natural>,
}

fn beside(nearest: &Answer<Natural>) -> Cell<'_> {
    known(nearest, |k| amount(k.clone()))
}

fn fields() -> Vec<Field<Gap>> {
    let mut of_row = table::fields();
    // People need none of its empty columns.
    of_row.iter_mut().for_each(|field| field.column.heading = None);
    let mut fields = within(of_row, |gap: &Gap| gap.row.as_ref(), Cell::Null);
    fields.extend([
        field(|gap: &Gap| gap.worth.as_str().into()).number("gap"),
        field(|gap: &Gap| beside(&gap.below)).key("below").number("nearest below").after_labels(),
        field(|gap: &Gap| beside(&gap.above)).key("above").number("nearest above").after_labels(),
    ]);
    // The row's own field for this is empty on a gap.
    let why = field(|gap: &Gap| why_unknown(gap.below.as_ref().and(gap.above.as_ref()).err()));
    fields.push(why.key("nearest_not_computed").text("").after_labels());
    fields
}

pub fn write(
    mut page: Page<'_>,
    semigroup: &NumericalSemigroup,
    units: &Rational,
    budget: &Budget,
) -> io::Result<()> {
    let floor = magnitude(units);
    let row = units.is_int().then(|| semigroup.row(floor.clone(), budget));
    if let Some(row) = &row
        && row.comparison.payments != Ok(None)
    {
        return page.table(table::fields(), Room::PAGE, [Ok(row.clone())]);
    }
    let gap = Gap {
        row,
        worth: page.unit.map_or(units.to_string(), |unit| unit.times(units)),
        below: semigroup.payable_at_most(floor.clone(), budget),
        above: semigroup.payable_at_least(floor + 1_u8, budget),
    };
    page.table(fields(), Room::PAGE, [Ok(gap)])
}
