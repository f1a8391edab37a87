//! One JSON document, read as its lines arrive.

use json_event_parser::{JsonEvent, LowLevelJsonParser};

use super::plan::Plans;
use super::sets::Walk;
use super::value::{JsonKind, Value};
use crate::notation::echo;
use crate::read::error::Problem;
use crate::read::files::item::FileError;
use crate::read::files::items::Items;
use crate::read::files::lines::{Line, Lines};

use crate::read::tokens::characters::MAX_TEXT_BYTES;

/// Python writes these, though JSON has no such numbers.
const NO_NUMBERS: [&str; 3] = ["NaN", "Infinity", "-Infinity"];
/// With this much after its start, it shows which word comes next.
const LONGEST_WORD: usize = 10;
/// The sets that have closed are looked for after this much text, or more if the tree is large.
const STRIDE_BYTES: usize = 1 << 14;
const MOST_DEPTH: usize = 128;
/// The memory for values that cannot be given yet.
const MOST_HELD_BYTES: usize = 256 << 20;

/// Whether an object comes next, perhaps inside arrays. `{"3", "7"}` is none, and is a set.
pub fn comes_next(lines: &mut Lines<'_>) -> bool {
    if !lines.peek().is_some_and(|first| first.text.trim_start().starts_with(['[', '{'])) {
        return false;
    }
    lines.look_ahead(STRIDE_BYTES, |lines| {
        let is_opening = |sign: char| "[{".contains(sign) || sign.is_whitespace();
        let mut front = String::new();
        while let Some(line) = lines.take() {
            front += &line.text;
            if !line.goes_on && !line.text.chars().all(is_opening) {
                break;
            }
        }
        let inside = front.trim_start_matches(|sign: char| sign == '[' || sign.is_whitespace());
        inside
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with('"') && rest.contains(':'))
    })
}

#[derive(Default)]
pub struct Document {
    parser: LowLevelJsonParser,
    /// It has the document for its only member.
    root: Value,
    depth: usize,
    key: String,
    /// The text that waits for more, since it may stop inside a token.
    unparsed: String,
    line: u64,
    is_inside_line: bool,
    /// Whether the last line ended in a sign that calls for a value.
    ends_open: bool,
    held_bytes: usize,
}

impl Document {
    /// Reads on, and gives the sets that have closed. Returns whether the document goes on.
    pub fn advance(
        &mut self,
        lines: &mut Lines<'_>,
        plans: &mut Plans,
        wanted: &[String],
        items: &mut Items,
    ) -> Result<bool, FileError> {
        let outcome = self.read(lines);
        if let Some(document) = self.root.members.first_mut() {
            Walk { plans, items }.read(document, None, wanted)?;
        }
        match outcome {
            Ok(()) if self.depth > 0 => {
                self.held_bytes = self.root.bytes();
                return Ok(true);
            }
            Ok(()) => self.leave_rest_of_line(lines),
            Err(problem) => {
                items.error(self.line, problem);
                self.pass_over_rest(lines);
            }
        }
        Ok(false)
    }

    /// Parses one stride, or up to the end.
    fn read(&mut self, lines: &mut Lines<'_>) -> Result<(), Problem> {
        let mut stride = STRIDE_BYTES.max(self.held_bytes / 32);
        while stride > 0 && (self.depth > 0 || self.root.length == 0) {
            let waiting = self.unparsed.len();
            if waiting > MAX_TEXT_BYTES || self.held_bytes > MOST_HELD_BYTES {
                return Err(Problem::TooLong);
            }
            self.take_line(lines)?;
            // The parser starts a long string anew each time.
            while self.is_inside_line && self.unparsed.len() < 2 * waiting {
                self.take_line(lines)?;
            }
            stride = stride.saturating_sub(self.unparsed.len());
            let mut text = std::mem::take(&mut self.unparsed);
            let rest = self.parse(&text)?.len();
            text.drain(..text.len() - rest);
            self.unparsed = text;
        }
        Ok(())
    }

    fn take_line(&mut self, lines: &mut Lines<'_>) -> Result<(), Problem> {
        let may_go_on = self.is_inside_line || self.ends_open || self.depth == 0;
        let belongs =
            lines.peek().is_some_and(|next| may_go_on || !next.text.starts_with(['[', '{']));
        let line = belongs.then(|| lines.take()).flatten().ok_or(Problem::UnfinishedJson)?;
        self.unparsed += &line.text;
        self.line = line.number;
        self.is_inside_line = line.goes_on;
        if let Some(last) = line.text.trim_end().chars().last() {
            self.ends_open = ",[{:".contains(last);
        }
        if !line.goes_on {
            self.unparsed.truncate(self.unparsed.trim_end().len());
            self.unparsed.push('\n');
        }
        Ok(())
    }

    /// Takes the tokens of `text` up to the document's end, and gives the rest.
    fn parse<'a>(&mut self, mut text: &'a str) -> Result<&'a str, Problem> {
        while self.depth > 0 || self.root.length == 0 {
            text = text.trim_start();
            let token = text.strip_prefix([',', ':']).unwrap_or(text).trim_start();
            if token.is_empty() || self.is_inside_line && token.len() < LONGEST_WORD {
                break;
            } else if text.starts_with(',') && token.starts_with([']', '}']) {
                // Programs and people leave a comma before a closing bracket.
                text = token;
            }
            let invalid = || Problem::NotJson(echo(token.trim_end()));
            if let Some(word) = NO_NUMBERS.into_iter().find(|word| token.starts_with(word)) {
                let as_null = format!("{}null", &text[..text.len() - token.len()]);
                let event = self.parser.parse_next(as_null.as_bytes(), false).event;
                event.and_then(Result::ok).ok_or_else(invalid)?;
                self.take(JsonEvent::Number(word.into()))?;
                text = &token[word.len()..];
                continue;
            }
            let parsed = self.parser.parse_next(text.as_bytes(), false);
            match parsed.event {
                Some(Ok(event)) => self.take(event)?,
                None if self.is_inside_line => return Ok(&text[parsed.consumed_bytes..]),
                None | Some(Err(_)) => return Err(invalid()),
            }
            text = &text[parsed.consumed_bytes..];
        }
        Ok(text)
    }

    fn take(&mut self, event: JsonEvent<'_>) -> Result<(), Problem> {
        let (kind, text) = match event {
            JsonEvent::ObjectKey(key) => {
                self.key = key.into();
                return Ok(());
            }
            JsonEvent::EndArray | JsonEvent::EndObject => {
                self.depth -= 1;
                self.root.close();
                return Ok(());
            }
            JsonEvent::StartArray => (JsonKind::List, String::new()),
            JsonEvent::StartObject => (JsonKind::Object, String::new()),
            JsonEvent::String(text) => (JsonKind::String, text.into()),
            JsonEvent::Number(text) => (JsonKind::Other, text.into()),
            JsonEvent::Boolean(value) => (JsonKind::Other, value.to_string()),
            JsonEvent::Null => (JsonKind::Null, "null".into()),
        };
        let is_open = kind.is_nested();
        self.depth += usize::from(is_open);
        let name = std::mem::take(&mut self.key);
        self.root.innermost().push(Value {
            name,
            kind,
            text,
            is_open,
            line: self.line,
            ..Value::default()
        });
        if self.depth > MOST_DEPTH { Err(Problem::TooDeep) } else { Ok(()) }
    }

    /// Another document may follow on the same line.
    fn leave_rest_of_line(&self, lines: &mut Lines<'_>) {
        let rest = self.unparsed.trim_start_matches([',', ' ', '\t']).trim_end_matches('\n');
        if !rest.is_empty() {
            lines.put_back(Line {
                number: self.line,
                text: rest.into(),
                goes_on: self.is_inside_line,
            });
        }
    }

    /// After a mistake, reading goes on at the next line that cannot be inside a document.
    fn pass_over_rest(&self, lines: &mut Lines<'_>) {
        if self.is_inside_line {
            lines.take_whole();
        }
        let is_inside = |line: &Line| line.text.starts_with([' ', '\t', '"', ',', ']', '}']);
        while lines.peek().is_some_and(is_inside) {
            lines.take_whole();
        }
    }
}
