//! Where a report goes, in which format, and what it says of its set.

use std::io::{self, Write};

use super::cell::{Cell, Field};
use super::format::Format;
use super::latex;
use crate::algorithm::{Coins, Natural};
use crate::notation::unit::Unit;

pub struct Page<'a> {
    pub out: &'a mut dyn Write,
    pub format: Format,
    /// What the amounts are counted in, if the set was rescaled.
    pub unit: Option<&'a Unit>,
    /// The one amount that was asked about.
    pub k: Option<&'a Natural>,
    /// The set, for a report that will be read away from the command that made it.
    pub set: Option<&'a Coins>,
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut dyn Write, format: Format) -> Self {
        Self { out, format, unit: None, k: None, set: None }
    }

    /// The fields that JSON and CSV add to every row.
    pub(super) fn labels(&self) -> Vec<Field<'a>> {
        let unit = self.unit.map(|unit| Field::new("unit", unit.to_string()));
        let worth = self.unit.zip(self.k).map(|(unit, k)| Field::new("worth", unit.times(k)));
        self.set
            .map(|set| Field::new("generators", set))
            .into_iter()
            .chain(unit)
            .chain(worth)
            .collect()
    }

    /// Text and LaTeX say the same once, at the top.
    pub(super) fn write_preface(&mut self) -> io::Result<()> {
        let set = self.set.map(|set| [Cell::from("The coins are "), set.into(), ".".into()]);
        let unit = self
            .unit
            .map(|unit| ["Amounts are in units of ".into(), unit.to_string().into(), ".".into()]);
        let worth = self.unit.zip(self.k).map(|(unit, k)| {
            [
                Cell::Formula(format!("k = {k}")),
                format!(" is worth {}", unit.times(k)).into(),
                ".".into(),
            ]
        });
        for sentence in set.iter().chain(&unit).chain(&worth) {
            match self.format {
                Format::Text => {
                    writeln!(self.out, "{}", sentence.each_ref().map(Cell::text).concat())?
                }
                Format::Latex => {
                    let parts = sentence.each_ref().map(Cell::latex);
                    if let Some(lacking) = parts.iter().find_map(|part| part.lacking) {
                        writeln!(self.out, "% {}.", latex::note(lacking))?;
                    }
                    writeln!(
                        self.out,
                        "\\noindent{{\\raggedright {}\\par}}\\nobreak\\smallskip",
                        parts.map(|part| part.source).concat()
                    )?
                }
                Format::Json | Format::Csv => {}
            }
        }
        Ok(())
    }
}
