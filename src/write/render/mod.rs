//! One renderer for each format. Those for programs encode rows, and those for people typeset them.

pub mod csv;
mod glyphs;
pub mod json;
mod latex;
mod tabular;
mod text;
pub mod typeset;

use std::io::{self, Write};

use super::cell::Cell;
use super::format::Format;
use crate::algorithm::{Amounts, Answer, Natural};
use crate::notation::unit::Unit;

pub use tabular::{Heading, PrintArea};
pub use typeset::Typeset;

const USUAL_LINE_BYTES: usize = 512;

/// The formats for programs have none.
pub fn typesetter(format: Format) -> Option<&'static dyn Typesetter> {
    match format {
        Format::Json | Format::Csv => None,
        Format::Text => Some(&text::PlainText),
        Format::Latex => Some(&latex::Latex),
    }
}

/// Some rows of a table. A long table comes in several such parts.
pub struct TablePart {
    pub headings: Vec<Heading>,
    pub rows: Vec<Vec<Typeset>>,
    pub is_first: bool,
    pub room: PrintArea,
}

/// Numbers in lines under a title.
pub struct NumberList<'a> {
    pub title: String,
    /// None of them is larger.
    pub largest: Natural,
    pub amounts: Amounts<'a>,
    pub unit: Option<Unit>,
    pub room: PrintArea,
}

impl NumberList<'_> {
    fn next_line(&mut self, across: usize, setter: &dyn Typesetter) -> Answer<Vec<Typeset>> {
        let unit = self.unit.as_ref();
        let line = self.amounts.by_ref().take(across);
        line.map(|units| Ok(setter.cell(&Cell::Amount(units?.into()), unit))).collect()
    }
}

/// A piece of running text.
#[derive(Clone, Copy)]
pub enum ProseKind<'a> {
    Paragraph {
        lead: &'a str,
    },
    /// It goes on with the paragraph before it.
    Line,
    Indented,
    /// A line to be typed, which may hold a user's text.
    Command,
}

pub trait Typesetter: Sync {
    fn cell(&self, cell: &Cell<'_>, unit: Option<&Unit>) -> Typeset;

    fn is_full(&self, part: &TablePart) -> bool;

    /// Whether it is read as it comes. Then a result opens with a headline, and rows never wait for more.
    fn is_read_at_once(&self) -> bool;

    fn table(&self, out: &mut dyn Write, part: &mut TablePart) -> io::Result<()>;

    /// A name and a value on each line.
    fn facts(&self, out: &mut dyn Write, facts: &[[Typeset; 2]]) -> io::Result<()>;

    fn numbers(&self, out: &mut dyn Write, numbers: NumberList<'_>) -> io::Result<()>;

    fn sentence(&self, out: &mut dyn Write, parts: &[Typeset]) -> io::Result<()>;

    /// A last word after a table, which is no part of it.
    fn afterword(&self, out: &mut dyn Write, words: &str) -> io::Result<()>;

    /// In `sentences`, formulas stand between dollar signs.
    fn prose(&self, out: &mut dyn Write, kind: ProseKind<'_>, sentences: &str) -> io::Result<()>;
}
