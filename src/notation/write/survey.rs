//! Many verdicts: a row for each set, and their tally.

use std::io;
use std::iter::Sum;

use super::cell::Cell;
use super::check::{self, Check};
use super::format::Format;
use super::page::Page;
use super::sheet::{self, Column};
pub use super::sheet::{Layout, Row, Sheet};
use crate::algorithm::{Coins, Effort, Solver};
use crate::notation::phrases::counted;
use crate::notation::unit::Unit;

/// What tells a row's set from the others, besides its generators.
#[derive(Clone, Copy)]
pub enum Numbering {
    None,
    ByN { is_rescaled: bool },
    ByLine,
}

pub fn layout(format: Format, numbering: Numbering) -> Layout {
    let (error, unit) = (Column::key("error").remark(), Column::key("unit"));
    let [number, error, unit] = match numbering {
        Numbering::None => [Column::SHOWN; 3],
        Numbering::ByN { is_rescaled } => {
            [Column::key("n").formula("n"), error, if is_rescaled { unit } else { Column::SHOWN }]
        }
        Numbering::ByLine => [Column::key("line").words("line"), error, unit],
    };
    let own = [Column::SHOWN.words("").left(), error, unit, check::NOT_COMPUTED];
    Layout::new(format, [number].into_iter().chain(check::COLUMNS).chain(own))
}

pub fn set_row(
    layout: &Layout,
    number: u64,
    solver: &Solver,
    unit: Option<&Unit>,
    effort: &Effort,
) -> io::Result<Row> {
    if let Err(unknown) = solver.first_failure(effort) {
        return error_row(layout, number, &format!("the verdict is {unknown}"));
    }
    let check = Check::new(solver, false, effort);
    let named = |words: &str| unit.map_or(Cell::Absent, |unit| format!("{words}{unit}").into());
    layout.encode([number.into()].into_iter().chain(check.cells()).chain([
        named("unit "),
        Cell::Absent,
        named(""),
        check.not_computed(),
    ]))
}

pub fn error_row(layout: &Layout, number: u64, error: &str) -> io::Result<Row> {
    // A printed table has room for the cause, and no use for the advice after it.
    let error = error
        .split([',', ';'])
        .next()
        .filter(|_| layout.format == Format::Latex && error.starts_with("the gcd"))
        .unwrap_or(error);
    let unknown = check::COLUMNS.map(|_| Cell::Absent);
    layout.encode([number.into()].into_iter().chain(unknown).chain([
        Cell::Absent,
        error.into(),
        Cell::Absent,
        Cell::Absent,
    ]))
}

/// The verdicts alone.
pub fn write_verdicts(
    page: Page<'_>,
    mut sets: impl Iterator<Item = Coins>,
    effort: &Effort,
) -> io::Result<()> {
    let columns = [
        Column::key("generators").words("generators").left(),
        Column::key("greedy").words("greedy").left(),
        Column::key("fails_at").words("fails at"),
    ];
    sheet::write(page, columns, |sheet| {
        sets.try_for_each(|set| {
            effort.admit(50 * set.len() as u64).map_err(io::Error::other)?;
            let first = Solver::new(set.clone()).first_failure(effort).ok();
            sheet.row([
                (&set).into(),
                first.as_ref().map(Option::is_none).into(),
                first.flatten().into(),
            ])
        })
    })
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    greedy: u64,
    not_greedy: u64,
    errors: u64,
}

impl Tally {
    pub const ERROR: Self = Self { greedy: 0, not_greedy: 0, errors: 1 };

    pub fn of(is_greedy: bool) -> Self {
        let greedy = u64::from(is_greedy);
        Self { greedy, not_greedy: 1 - greedy, errors: 0 }
    }

    pub fn write(self, page: Page<'_>) -> io::Result<()> {
        let Self { greedy, not_greedy, errors } = self;
        let sets = greedy + not_greedy;
        if page.format == Format::Text {
            let out = page.out;
            write!(out, "{}: {greedy} greedy, {not_greedy} not greedy", counted(sets, "set"))?;
            return match errors {
                0 => writeln!(out),
                _ => writeln!(out, "; {} with an error", counted(errors, "more row")),
            };
        }
        let columns = [
            Column::key("sets").words("sets"),
            Column::key("greedy").words("greedy"),
            Column::key("not_greedy").words("not greedy"),
            Column::key("errors").words("errors"),
        ];
        let counts = [sets, greedy, not_greedy, errors].map(Cell::from);
        sheet::write(page, columns, |sheet| sheet.row(counts))
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |total, next| Self {
            greedy: total.greedy + next.greedy,
            not_greedy: total.not_greedy + next.not_greedy,
            errors: total.errors + next.errors,
        })
    }
}
