//! Lines joined into records, where a quoted cell or a pair of brackets spans several.

use std::collections::VecDeque;
use std::io;

use super::lines::{Line, Lines, PIECE_BYTES};
use super::long_list::{self, Cut};
use super::nesting::Nesting;
use crate::notation::read::tokens::characters::MAX_TEXT_BYTES;

/// A quote that is still open after this many lines was no quote.
const LONGEST_QUOTE: usize = 2000;

/// A look ahead takes the text to end after this much.
const LOOK_AHEAD_BYTES: usize = 1 << 20;

/// A text that could not be cut by this length is one list.
const LONGEST_CUT: usize = 1 << 20;

#[derive(Clone)]
pub struct Record {
    /// That of its first line, from 1.
    pub line: u64,
    pub text: String,
}

/// What makes a record go on past the end of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Joining {
    /// Only a quoted cell does, as in CSV.
    Cells,
    /// An open bracket does too.
    Brackets,
}

pub struct Records<'a> {
    lines: Lines<'a>,
    /// Lines that were read too early.
    ahead: VecDeque<Line>,
    /// The lines that looking ahead has taken from the source.
    seen: Vec<Line>,
    is_looking_ahead: bool,
}

/// Whether a quoted cell is open at the end of `text`, given whether one was at its start.
fn ends_in_quotes(text: &str, mut is_in_quotes: bool) -> bool {
    let mut before = "";
    for (index, between) in text.split('"').enumerate() {
        if index > 0 {
            let starts_cell = before.trim_end_matches(' ').ends_with([',', ';', '\t', '|']);
            // An empty stretch is the start of the line, or lies inside a doubled quote.
            is_in_quotes = !is_in_quotes && (starts_cell || before.is_empty());
        }
        before = between;
    }
    is_in_quotes
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Self { lines, ahead: VecDeque::new(), seen: Vec::new(), is_looking_ahead: false }
    }

    pub fn has_one_ready(&self) -> bool {
        !self.ahead.is_empty() || self.lines.has_line_ready()
    }

    /// The first records of the file, up to the one that `is_enough`. They will be read again.
    pub fn first(
        &mut self,
        joining: Joining,
        is_enough: impl Fn(&[Record]) -> bool,
    ) -> io::Result<Vec<Record>> {
        self.is_looking_ahead = true;
        let mut records = Vec::new();
        while !is_enough(&records)
            && let Some(record) = self.next(joining)?
        {
            records.push(record);
        }
        if self.has_seen_enough() && records.len() > 2 {
            // It may lack its end.
            records.pop();
        }
        self.is_looking_ahead = false;
        self.ahead = self.seen.iter().cloned().collect();
        Ok(records)
    }

    pub fn next(&mut self, joining: Joining) -> io::Result<Option<Record>> {
        match joining {
            Joining::Cells => self.next_row(),
            Joining::Brackets => self.next_list(),
        }
    }

    fn next_row(&mut self) -> io::Result<Option<Record>> {
        let Some(first) = self.next_whole_line()? else { return Ok(None) };
        let mut is_in_quotes = ends_in_quotes(&first.text, false);
        let mut more = Vec::new();
        let mut length = first.text.len();
        while is_in_quotes && more.len() < LONGEST_QUOTE && length <= MAX_TEXT_BYTES {
            let Some(next) = self.next_whole_line()? else { break };
            is_in_quotes = ends_in_quotes(&next.text, true);
            length += next.text.len();
            more.push(next);
        }
        if is_in_quotes {
            self.put_back(std::mem::take(&mut more));
        }
        let text = more.iter().fold(first.text, |text, next| text + "\n" + &next.text);
        Ok(Some(Record { line: first.number, text }))
    }

    fn next_list(&mut self) -> io::Result<Option<Record>> {
        let Some(Line { number: line, mut text, mut goes_on }) = self.next_line()? else {
            return Ok(None);
        };
        let mut nesting = Nesting::after(&text);
        let mut last_line = line;
        let mut cut_at = PIECE_BYTES;
        while goes_on || nesting.depth > 0 {
            if (cut_at..LONGEST_CUT).contains(&text.len()) {
                if let Some(Cut { done, rest }) = long_list::cut(&text) {
                    let number = last_line - rest.matches('\n').count() as u64;
                    self.put_back(vec![Line { number, text: rest, goes_on }]);
                    return Ok(Some(Record { line, text: done }));
                }
                cut_at = 2 * text.len();
            }
            let Some(next) = self.next_line()? else { break };
            if !goes_on
                && !nesting.is_in_quotes
                && !nesting.goes_on_with(text.trim_start(), &next.text)
            {
                self.put_back(vec![next]);
                break;
            }
            let line_break = if goes_on { "" } else { "\n" };
            line_break
                .chars()
                .chain(next.text.chars())
                .for_each(|character| nesting.take(character));
            // What is past the limit is still passed over, so that no part of it is taken for a set.
            if text.len() <= MAX_TEXT_BYTES {
                // GAP breaks a long number with a backslash.
                match text.strip_suffix('\\') {
                    Some(rest)
                        if !goes_on && rest.ends_with(|last: char| last.is_ascii_digit()) =>
                    {
                        text.pop();
                    }
                    _ => text += line_break,
                }
                text += &next.text;
            }
            goes_on = next.goes_on;
            last_line = next.number;
        }
        Ok(Some(Record { line, text }))
    }

    /// One that is too long to be read is cut just past the limit.
    fn next_whole_line(&mut self) -> io::Result<Option<Line>> {
        let Some(mut line) = self.next_line()? else { return Ok(None) };
        while line.goes_on {
            let Some(piece) = self.next_line()? else { break };
            line.goes_on = piece.goes_on;
            if line.text.len() <= MAX_TEXT_BYTES {
                line.text += &piece.text;
            }
        }
        Ok(Some(line))
    }

    fn next_line(&mut self) -> io::Result<Option<Line>> {
        if let Some(line) = self.ahead.pop_front() {
            return Ok(Some(line));
        } else if !self.is_looking_ahead {
            return self.lines.next_line();
        } else if self.has_seen_enough() {
            return Ok(None);
        }
        let line = self.lines.next_line()?;
        self.seen.extend(line.clone());
        Ok(line)
    }

    fn has_seen_enough(&self) -> bool {
        self.lines.bytes_read() > LOOK_AHEAD_BYTES
    }

    fn put_back(&mut self, lines: Vec<Line>) {
        lines.into_iter().rev().for_each(|line| self.ahead.push_front(line));
    }
}
