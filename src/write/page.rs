//! Where a result goes, in which format, and what it says of its set.

use std::io::{self, Write};

use super::cell::{Cell, Named, named};
use super::field::Fields;
use super::format::Format;
use super::render::{self, NumberList, PrintArea, ProseKind, Typesetter};
use super::sheet::Layout;
use crate::algorithm::{Answer, Budget, Coins, Rational, Unknown};
use crate::notation::unit::Unit;

/// What a row is charged for each byte that it is written with.
const STEPS_PER_BYTE: u64 = 4;

pub struct Page<'a> {
    pub out: &'a mut dyn Write,
    pub format: Format,
    /// Rows for people are held back, so it is this that stops a long table in time.
    pub budget: &'a Budget<'a>,
    /// What the amounts are counted in, if the set was rescaled.
    pub unit: Option<Unit>,
    /// The one amount that was asked about, in units.
    pub k: Option<Rational>,
    /// The set, for a result that will be read away from the command that made it.
    pub set: Option<&'a Coins>,
}

/// A result is written as it is found, so either may cut it short.
impl From<Unknown> for io::Error {
    fn from(unknown: Unknown) -> Self {
        Self::other(unknown)
    }
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, format: Format, budget: &'a Budget) -> Self {
        Self { out, format, budget, unit: None, k: None, set: None }
    }

    pub(super) fn for_people(&self) -> Option<&'static dyn Typesetter> {
        render::typesetter(self.format)
    }

    /// What the amount that was asked about is worth, if there is a unit.
    pub(super) fn worth(&self) -> Option<String> {
        Some(self.unit.as_ref()?.times(self.k.as_ref()?))
    }

    /// The fields that programs find at the end of every row.
    pub(super) fn labels(&self) -> Vec<Named<'a>> {
        let set = self.set.map(|set| named("generators", Cell::Set(set)));
        let unit = self.unit.as_ref().map(|unit| named("unit", unit.to_string()));
        let worth = self.worth().map(|worth| named("worth", worth));
        [set, unit, worth].into_iter().flatten().collect()
    }

    /// What people are told once, at the top.
    pub(super) fn preface(&mut self) -> io::Result<()> {
        if let Some(set) = self.set {
            self.sentence(&["The coins are ".into(), Cell::Set(set), ".".into()])?;
        }
        let Some(stride) = self.unit.as_ref().and_then(Unit::stride) else { return Ok(()) };
        let words = format!("Only multiples of {stride} can be paid, so only those are counted.");
        self.sentence(&[words.into()])
    }

    /// For people only.
    pub(super) fn sentence(&mut self, parts: &[Cell<'_>]) -> io::Result<()> {
        let Some(setter) = self.for_people() else { return Ok(()) };
        let parts = Vec::from_iter(parts.iter().map(|part| setter.cell(part, self.unit.as_ref())));
        setter.sentence(self.out, &parts)
    }

    /// For people only. In `sentences`, formulas stand between dollar signs.
    pub(super) fn prose(&mut self, kind: ProseKind<'_>, sentences: &str) -> io::Result<()> {
        self.for_people().map_or(Ok(()), |setter| setter.prose(self.out, kind, sentences))
    }

    /// A paragraph of prose after an empty line.
    pub(super) fn section(&mut self, lead: &str, sentences: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.prose(ProseKind::Paragraph { lead }, sentences)
    }

    /// For people only.
    pub(super) fn numbers(&mut self, numbers: NumberList<'_>) -> io::Result<()> {
        self.for_people().map_or(Ok(()), |setter| setter.numbers(self.out, numbers))
    }

    /// A row for each of `results`, as they come.
    pub(super) fn table<R: 'static>(
        &mut self,
        fields: Fields<R>,
        room: PrintArea,
        results: impl IntoIterator<Item = Answer<R>>,
    ) -> io::Result<()> {
        self.preface()?;
        let layout = Layout::new(self.format, &fields.columns, self.labels());
        let mut sheet = layout.begin(self.out, room)?;
        for result in results {
            let result = result?;
            let row = layout.encode(&|place| fields.cell(place, &result), self.unit.as_ref());
            self.budget.spend(STEPS_PER_BYTE * row.bytes() as u64)?;
            sheet.write(row)?;
        }
        sheet.release()
    }

    /// One result, which programs get as a row. People get a list of facts, with no preface.
    pub(super) fn record<R: 'static>(&mut self, fields: Fields<R>, result: R) -> io::Result<()> {
        let Some(setter) = self.for_people() else {
            return self.table(fields, PrintArea::PAGE, [Ok(result)]);
        };
        let fact = |place: usize| {
            let name = fields.columns[place].fact?;
            let value = match fields.cell(place, &result) {
                Cell::Absent => return None,
                Cell::Null => "none".into(),
                value => value,
            };
            Some([name.into(), value].map(|cell| setter.cell(&cell, self.unit.as_ref())))
        };
        setter.facts(self.out, &Vec::from_iter((0..fields.columns.len()).filter_map(fact)))
    }
}
