//! A file of sets, one a line, as editors and spreadsheets save it.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::characters::MAX_TEXT_BYTES;
use super::columns::{Columns, is_heading};
use super::error::ReadError;
use super::lexer;
use crate::algorithm::Coins;

/// This many lines at most are taken for titles and headers. A file of prose gets errors.
const MAX_HEADINGS: usize = 5;

/// What one line holds.
#[derive(Debug, PartialEq, Eq)]
pub enum Line {
    /// Nothing, or only a comment or empty cells.
    Blank,
    /// A title or a header above the first set.
    Heading(String),
    Set(Result<Coins, ReadError>),
}

/// Gives one [`Line`] for each line, as it arrives, in constant memory.
pub struct SetFile<'a> {
    text: BufReader<Box<dyn Read + 'a>>,
    after_carriage_return: bool,
    headings_left: usize,
    columns: Option<Columns>,
}

impl<'a> SetFile<'a> {
    pub fn new(source: impl Read + 'a) -> io::Result<Self> {
        let mut source = BufReader::new(source);
        // The decoder knows a byte-order mark. Without one, UTF-16 shows by its zero bytes.
        let unmarked = match source.fill_buf()? {
            [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
                return Err(io::Error::other("it is a workbook or an archive: save it as CSV"));
            }
            [0x1F, 0x8B, ..] => return Err(io::Error::other("it is compressed: unpack it first")),
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
                return Err(io::Error::other("it is not UTF-8 or UTF-16 text"));
            }
            [1..=255, 0, ..] => Some(UTF_16LE),
            [0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        };
        let decoded =
            DecodeReaderBytesBuilder::new().encoding(unmarked).bom_override(true).build(source);
        Ok(Self {
            text: BufReader::with_capacity(MAX_TEXT_BYTES, Box::new(decoded)),
            after_carriage_return: false,
            headings_left: MAX_HEADINGS,
            columns: None,
        })
    }

    /// Whether the next line can be had without waiting for the source.
    pub fn has_line_ready(&self) -> bool {
        self.text.buffer().iter().skip(1).any(|byte| matches!(byte, b'\n' | b'\r'))
    }

    /// A line ends at LF, CRLF or CR. One that is too long to be read is cut just past the limit.
    fn next_text(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.text.fill_buf()?;
            let Some(&first) = buffer.first() else {
                return Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).into()));
            };
            if std::mem::take(&mut self.after_carriage_return) && first == b'\n' {
                self.text.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            line.extend(&buffer[..length.min(MAX_TEXT_BYTES + 1 - line.len())]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.text.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(Some(String::from_utf8_lossy(&line).into()));
            }
        }
    }

    fn classify(&mut self, text: &str) -> Line {
        // DOS programs end a file with this character.
        let text = text.trim_end_matches('\u{1A}');
        let is_readable = text.len() <= MAX_TEXT_BYTES;
        let may_be_heading = self.headings_left > 0 && is_readable;
        // A header may start with the `#` that starts a comment.
        let is_header = may_be_heading && ["#,", "#;"].iter().any(|start| text.starts_with(start));
        let mut set = super::set(text);
        if set.is_err() && is_blank(text) && !is_header {
            return Line::Blank;
        }
        if may_be_heading && set.is_err() && is_heading(text) {
            self.headings_left -= 1;
            self.columns = Columns::from_header(text);
            return Line::Heading(text.into());
        }
        self.headings_left = 0;
        if let Some(columns) = self.columns.as_ref().filter(|_| is_readable) {
            // A place in the kept cells would not be a place in the line.
            set =
                columns.kept(text).and_then(|kept| super::set(&kept)).map_err(ReadError::unplaced);
        }
        Line::Set(set)
    }
}

impl Iterator for SetFile<'_> {
    type Item = io::Result<Line>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_text().transpose()?.map(|text| self.classify(&text)))
    }
}

fn is_blank(line: &str) -> bool {
    lexer::read(line).is_ok_and(|tokens| tokens.iter().all(|token| token.kind.is_separator()))
}
