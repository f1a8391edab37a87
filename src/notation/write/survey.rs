//! Many verdicts: a row for each set.

use std::io;

use super::cell::Cell;
use super::check::{self, Check};
use super::format::Format;
use super::invariants::Invariant;
use super::page::Page;
use super::sheet::{self, Column};
pub use super::sheet::{Layout, Row, Sheet};
use crate::algorithm::{Budget, Coins, NumericalSemigroup};
use crate::notation::printable;
use crate::notation::unit::Unit;

/// What tells a row's set from the others, besides its generators.
#[derive(Clone, Copy)]
pub enum Numbering {
    None,
    ByN { is_rescaled: bool },
    ByLine,
}

/// What a row is known by.
#[derive(Clone, Copy)]
pub struct RowName<'a> {
    /// Its n or its line.
    pub number: u64,
    pub label: Option<&'a str>,
}

impl<'a> RowName<'a> {
    /// People read the label first.
    fn front(self) -> [Cell<'a>; 2] {
        [self.number.into(), self.label.map_or(Cell::Absent, |label| printable(label).into())]
    }

    /// Programs find it last, where a new column moves no other.
    fn back(self) -> Cell<'a> {
        self.label.map_or(Cell::Absent, Cell::from)
    }
}

/// The columns of a survey. It makes rows on any thread.
pub struct Form {
    pub layout: Layout,
    invariants: Vec<Invariant>,
}

/// What an operation made of a set, or why it made nothing.
pub type Image = Result<NumericalSemigroup, String>;

const IMAGE_COLUMNS: [Column; 5] = [
    Column::key("image").words("image").left(),
    Column::key("image_greedy").only(Format::Csv),
    Column::key("image_counterexample").only(Format::Csv),
    Column::SHOWN.words("image greedy").left(),
    Column::key("image_error").words("").left(),
];

impl Form {
    pub fn new(
        format: Format,
        numbering: Numbering,
        invariants: Vec<Invariant>,
        has_image: bool,
    ) -> Self {
        let error = Column::key("error").remark();
        let unit = Column::key("unit");
        let [number, error, unit] = match numbering {
            Numbering::None => [Column::SHOWN; 3],
            Numbering::ByN { is_rescaled } => [
                Column::key("n").formula("n"),
                error,
                if is_rescaled { unit } else { Column::SHOWN },
            ],
            Numbering::ByLine => [Column::key("line").words("line"), error, unit],
        };
        let label = match numbering {
            Numbering::ByLine => Column::key("label"),
            Numbering::None | Numbering::ByN { .. } => Column::SHOWN,
        };
        let columns = [number, Column::SHOWN.words("").left()]
            .into_iter()
            .chain(check::COLUMNS)
            .chain(invariants.iter().map(|invariant| invariant.column()));
        let columns = columns
            .chain(IMAGE_COLUMNS.map(|column| if has_image { column } else { Column::SHOWN }));
        let own = [Column::SHOWN.words("").left(), error, unit, check::NOT_COMPUTED, label];
        Self { layout: Layout::new(format, columns.chain(own)), invariants }
    }

    pub fn set_row(
        &self,
        name: RowName<'_>,
        semigroup: &NumericalSemigroup,
        unit: Option<&Unit>,
        image: Option<&Image>,
        budget: &Budget,
    ) -> io::Result<Row> {
        let is_for_people = matches!(self.layout.format, Format::Text | Format::Latex);
        let check = Check::new(semigroup, false, budget);
        let invariants = self.invariants.iter().map(|invariant| invariant.cell(semigroup, budget));
        let mut cells = Vec::with_capacity(24 + self.invariants.len());
        let mut not_computed = check.not_computed();
        cells.extend(name.front());
        cells.extend(check.cells(self.layout.format));
        cells.extend(invariants.map(|value| {
            value.unwrap_or_else(|unknown| {
                not_computed = unknown.to_string().into();
                if is_for_people { "not computed".into() } else { Cell::Null }
            })
        }));
        let checked =
            image.map(|image| image.as_ref().map(|semigroup| Check::new(semigroup, false, budget)));
        cells.extend(match &checked {
            None => [const { Cell::Absent }; 5],
            Some(Err(error)) => {
                [Cell::Null, Cell::Null, Cell::Null, Cell::Null, error.as_str().into()]
            }
            Some(Ok(image)) => {
                let [generators, _, _, _, _, greedy, _, first, ..] =
                    image.cells(self.layout.format);
                let whole = || sheet::object(&check::COLUMNS, image.cells(self.layout.format));
                [
                    if self.layout.format == Format::Json { whole() } else { generators },
                    greedy.clone(),
                    first,
                    greedy,
                    image.not_computed(),
                ]
            }
        });
        let named = |words: &str| unit.map_or(Cell::Absent, |unit| format!("{words}{unit}").into());
        cells.extend([named("unit "), Cell::Absent, named(""), not_computed, name.back()]);
        self.layout.encode(&cells)
    }

    pub fn error_row(&self, name: RowName<'_>, refusal: &Refusal) -> io::Result<Row> {
        // A printed table has room for the cause, and no use for the advice after it.
        let error = match self.layout.format {
            Format::Latex => refusal.cause.as_str(),
            _ => refusal.message.as_str(),
        };
        let unknown = std::iter::repeat_n(
            Cell::Absent,
            check::COLUMNS.len() + self.invariants.len() + IMAGE_COLUMNS.len() + 1,
        );
        let back = [error.into(), Cell::Absent, Cell::Absent, name.back()];
        self.layout.encode(&Vec::from_iter(name.front().into_iter().chain(unknown).chain(back)))
    }
}

/// Why a row has no verdict.
pub struct Refusal {
    pub cause: String,
    /// The cause, and any advice on it.
    pub message: String,
}

impl From<String> for Refusal {
    fn from(message: String) -> Self {
        Self { cause: message.clone(), message }
    }
}

/// The verdicts alone.
pub fn write_verdicts(
    page: Page<'_>,
    mut sets: impl Iterator<Item = Coins>,
    budget: &Budget,
) -> io::Result<()> {
    let columns = [
        Column::key("generators").words("generators").left(),
        Column::key("greedy").words("greedy").left(),
        Column::key("fails_at").words("fails at"),
    ];
    sheet::write(page, columns, |sheet| {
        sets.try_for_each(|set| {
            sheet::charge_row(set.bytes(), budget)?;
            let first = NumericalSemigroup::new(set.clone()).first_failure(budget).ok();
            sheet.row([
                (&set).into(),
                first.as_ref().map(Option::is_none).into(),
                first.flatten().into(),
            ])
        })
    })
}
