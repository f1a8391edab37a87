//! Titles and header rows, and which columns a header says hold the generators.

use super::error::{Problem, ReadError};
use super::lexer;
use super::tokens::Kind;

/// Headings of one column that holds a whole set.
const SET_HEADINGS: &[&str] = &["generators", "gens", "set", "coins", "denominations"];

/// Headings of columns that hold no generator. The empty one is a data frame's index.
#[rustfmt::skip]
const OTHER_HEADINGS: &[&str] = &[
    "", "#", "id", "index", "no", "no.", "nr", "number", "row", "line", "n", "k", "t", "size",
    "name", "label", "title", "country", "year", "date", "note", "notes", "comment", "comments",
    "remark", "remarks", "description", "source", "frobenius", "genus", "greedy", "verdict",
    "counterexample",
];

/// Whether a line that is not a set can be a title or a header: no cell of it is just a number.
pub fn is_heading(line: &str) -> bool {
    let is_numeric = |cell: &str| {
        lexer::read(cell).map_or_else(
            |_| !cell.contains(char::is_alphabetic),
            |tokens| {
                tokens.iter().any(|token| matches!(token.kind, Kind::Number(_)))
                    && tokens.iter().all(|token| token.word().is_none())
            },
        )
    };
    line.contains(char::is_alphabetic)
        && !line.split([',', ';', '\t', '(', '[', '{', '<', '⟨', '=']).any(is_numeric)
}

/// The columns to read, where a header shows that not all of them are generators.
pub struct Columns {
    delimiter: u8,
    is_kept: Vec<bool>,
}

impl Columns {
    pub fn from_header(header: &str) -> Option<Self> {
        let delimiter =
            [b'\t', b';', b',', b'|'].into_iter().find(|d| header.as_bytes().contains(d))?;
        let names = cells(header, delimiter);
        let names: Vec<String> = names.iter().map(|name| name.trim().to_lowercase()).collect();
        let names = &names[..names.iter().rposition(|name| !name.is_empty())? + 1];
        let is_set = |name: &String| SET_HEADINGS.contains(&name.as_str());
        let is_other = |name: &String| OTHER_HEADINGS.contains(&name.as_str());
        // In `set, a, b, c` the first column numbers the sets. In `generators, F` it holds them.
        let has_set_column = names.iter().any(|name| is_set(name) && name != "set")
            || names.iter().all(|name| is_set(name) || is_other(name));
        let keeps = |name: &String| {
            if has_set_column { is_set(name) } else { !is_other(name) && !is_set(name) }
        };
        let is_kept: Vec<bool> = names.iter().map(keeps).collect();
        (is_kept.contains(&true) && is_kept.contains(&false)).then_some(Self { delimiter, is_kept })
    }

    /// `line` without its other cells. Cells past the header go as its last column does.
    pub fn kept(&self, line: &str) -> Result<String, ReadError> {
        let cells = cells(line, self.delimiter);
        let last_is_kept = self.is_kept.last() == Some(&true);
        if !last_is_kept
            && cells.iter().skip(self.is_kept.len()).any(|cell| !cell.trim().is_empty())
        {
            return Err(Problem::ExtraCells.into());
        }
        let is_kept = self.is_kept.iter().copied().chain(std::iter::repeat(last_is_kept));
        let kept: Vec<&str> =
            cells.iter().zip(is_kept).filter(|(_, kept)| *kept).map(|(cell, _)| cell).collect();
        Ok(kept.join("; "))
    }
}

fn cells(line: &str, delimiter: u8) -> csv::StringRecord {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).delimiter(delimiter).buffer_capacity(line.len() + 1);
    builder.from_reader(line.as_bytes()).into_records().flatten().next().unwrap_or_default()
}
