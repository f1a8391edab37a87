//! Lines joined into records, where a quoted cell or a pair of brackets spans several.

use std::io;

use super::lines::Lines;
use crate::notation::read::characters::MAX_TEXT_BYTES;

/// A quote that is still open after this many lines was no quote.
const LONGEST_QUOTE: usize = 200;

#[derive(Clone)]
pub struct Record {
    /// That of its first line, from 1.
    pub line: u64,
    pub text: String,
}

/// Follows quotes and brackets through a text.
#[derive(Clone, Copy, Default)]
pub struct Nesting {
    pub depth: usize,
    pub is_in_quotes: bool,
    is_in_comment: bool,
    previous: Option<char>,
    /// The last character that closed a quote, or was outside of one and no space.
    last_sign: Option<char>,
}

impl Nesting {
    pub fn after(text: &str) -> Self {
        let mut nesting = Self::default();
        text.chars().for_each(|character| nesting.take(character));
        nesting
    }

    pub fn take(&mut self, character: char) {
        let previous = self.previous.replace(character);
        let starts_cell = previous
            .is_none_or(|previous| previous.is_whitespace() || ",;|:[{(\"".contains(previous));
        match character {
            '\n' if self.is_in_comment => return self.is_in_comment = false,
            _ if self.is_in_comment => return,
            // Only JSON escapes a quote with a backslash, and its strings are inside brackets.
            '\\' if previous == Some('\\') => self.previous = None,
            '"' if self.is_in_quotes => {
                self.is_in_quotes = self.depth > 0 && previous == Some('\\')
            }
            _ if self.is_in_quotes => return,
            '"' => self.is_in_quotes = starts_cell,
            '#' | '%' if previous.is_none_or(char::is_whitespace) => {
                return self.is_in_comment = true;
            }
            '(' | '[' | '{' | '⟨' => self.depth += 1,
            '<' if self.last_sign.is_none_or(|sign| "=[,".contains(sign)) => self.depth += 1,
            '>' if previous == Some('-') => {}
            ')' | ']' | '}' | '⟩' | '>' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.last_sign = Some(character).filter(|sign| !sign.is_whitespace()).or(self.last_sign);
    }

    /// Whether `next` goes on with an open bracket, rather than following one that was never closed.
    fn goes_on_with(&self, opening: &str, next: &str) -> bool {
        let ends_open = self.last_sign.is_some_and(|sign| ",([{⟨<\\:".contains(sign));
        let starts_inside =
            next.starts_with(|first: char| first.is_whitespace() || ",)]}⟩>".contains(first));
        // A list that starts its line may be wrapped in any way, so only another list ends it.
        let opens = ['[', '{', '(', '⟨', '<'];
        let is_list = !opening.starts_with(char::is_alphanumeric) || opening.contains('=');
        ends_open
            || starts_inside
            || next.is_empty()
            || is_list && !next.starts_with(opens)
            || opening.starts_with("[[")
    }
}

pub struct Records<'a> {
    lines: Lines<'a>,
    count: u64,
    /// Lines that were read too early, the next one last.
    returned: Vec<String>,
    is_ended: bool,
}

impl<'a> Records<'a> {
    pub fn new(lines: Lines<'a>) -> Self {
        Self { lines, count: 0, returned: Vec::new(), is_ended: false }
    }

    pub fn has_one_ready(&self) -> bool {
        !self.returned.is_empty() || self.lines.has_line_ready()
    }

    pub fn next_record(&mut self) -> io::Result<Option<Record>> {
        let Some(first) = self.next_line()? else { return Ok(None) };
        let line = self.count;
        let mut nesting = Nesting::after(&first);
        let mut length = first.len();
        let mut lines = vec![first];
        while nesting.depth > 0 || nesting.is_in_quotes {
            let is_stray = nesting.depth == 0 && lines.len() > LONGEST_QUOTE;
            let Some(next) = self.next_line()? else { break };
            if is_stray
                || !nesting.is_in_quotes && !nesting.goes_on_with(lines[0].trim_start(), &next)
            {
                self.put_back(vec![next]);
                break;
            }
            ['\n'].into_iter().chain(next.chars()).for_each(|character| nesting.take(character));
            length += next.len();
            // What is past the limit is still passed over, so that no part of it is taken for a set.
            if length - next.len() <= MAX_TEXT_BYTES {
                lines.push(next);
            }
        }
        if nesting.is_in_quotes && nesting.depth == 0 {
            self.put_back(lines.split_off(1));
        }
        // GAP breaks a long number with a backslash.
        let continues_number = |line: &str| {
            line.strip_suffix('\\')
                .is_some_and(|rest| rest.ends_with(|last: char| last.is_ascii_digit()))
        };
        let joined = lines.into_iter().reduce(|mut text, next| {
            if continues_number(&text) {
                _ = text.pop()
            } else {
                text.push('\n')
            }
            text + &next
        });
        Ok(joined.map(|text| Record { line, text }))
    }

    fn next_line(&mut self) -> io::Result<Option<String>> {
        let line = match self.returned.pop() {
            Some(line) => Some(line),
            // A terminal would be read again after its end.
            None if self.is_ended => None,
            None => self.lines.next_line()?,
        };
        self.is_ended |= line.is_none();
        self.count += u64::from(line.is_some());
        // DOS programs end a file with the first, and files that were joined have the second inside.
        Ok(line.map(|line| line.trim_end_matches('\u{1A}').trim_start_matches('\u{FEFF}').into()))
    }

    fn put_back(&mut self, lines: Vec<String>) {
        self.count -= lines.len() as u64;
        self.returned.extend(lines.into_iter().rev());
    }
}
