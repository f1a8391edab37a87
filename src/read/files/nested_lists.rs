//! A record that is one set, or a list of lists. A long one gives its sets as they close.

use super::items::Items;
use super::lines::Lines;
use super::open_record::{OpenRecord, opens};
use super::records::Record;
use crate::read::error::Problem;
use crate::read::formulas::parser::{Grammar, MAX_DEPTH};
use crate::read::lists::list::List;
use crate::read::lists::names;
use crate::read::lists::wrapping::{self, OPERATIONS};
use crate::read::sets;
use crate::read::tokens::{Kind, Token};

/// A record with more tokens is not held whole, if it is a list of lists.
const MOST_HELD: usize = 2000;
/// Fewer lists than this may be the arguments of an operation.
const FEWEST_LISTS: usize = 4;

pub fn read(record: &Record, items: &mut Items) {
    let tokens = record.tokens();
    let lists = after_front(tokens).and_then(innermost).unwrap_or_default();
    if lists.len() < 2 || is_one_set(tokens) {
        return items.set(record.line, None, sets::of_tokens(tokens, items.rescale));
    }
    for list in lists {
        items.list(record.line_of(&list[0]), None, list);
    }
}

/// A list of lists whose front has been taken off.
pub struct LongList(Box<OpenRecord>);

/// Reads on to the end of the record, or until it shows itself as a long list of lists.
pub fn whole_or_long(mut open: OpenRecord, lines: &mut Lines<'_>) -> Result<Record, LongList> {
    let mut most_held = MOST_HELD;
    while open.grow(lines) {
        if open.tokens.len() > most_held {
            if let Some(front) = front_of_lists(&open.tokens) {
                open.forget(front);
                return Err(LongList(open.into()));
            }
            most_held = 2 * open.tokens.len();
        }
    }
    Ok(open.close())
}

/// How many tokens stand before the first of several lists that are not the entries of one set.
fn front_of_lists(tokens: &[Token]) -> Option<usize> {
    let mut lists = after_front(tokens)?;
    for _ in 0..MAX_DEPTH {
        if closed_length(lists).is_some() {
            break;
        }
        lists = after_separators(lists.get(1..)?);
    }
    let mut rest = lists;
    for _ in 0..FEWEST_LISTS {
        rest = after_separators(&rest[closed_length(rest)?..]);
    }
    let first = &lists[..lists.len() - rest.len()];
    let front = tokens.len() - lists.len();
    let is_bracketed = tokens[..front].iter().any(Token::is_opening);
    let is_one_set =
        List::read(first, Grammar::Numbers).is_ok_and(|list| !list.has_ranges() || !is_bracketed);
    (!is_one_set).then_some(front)
}

fn after_separators(tokens: &[Token]) -> &[Token] {
    &tokens[tokens.iter().take_while(|token| token.kind.is_separator()).count()..]
}

/// The length of the brackets that `tokens` start with, if they have closed, rightly or not.
fn closed_length(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let closes = |token: &Token| {
        depth += token.depth_change();
        depth == 0
    };
    tokens.first().filter(|first| first.is_opening())?;
    Some(tokens.iter().position(closes)? + 1)
}

impl LongList {
    /// Reads on, and gives the sets that have closed. Returns whether the list goes on.
    pub fn advance(&mut self, lines: &mut Lines<'_>, items: &mut Items) -> bool {
        let open = &mut *self.0;
        let enough = MOST_HELD.max(2 * open.tokens.len());
        let mut goes_on = open.grow(lines);
        while goes_on && open.tokens.len() < enough && !open.is_too_long() {
            goes_on = open.grow(lines);
        }
        let mut rest = &open.tokens[..];
        while let Some(first) = rest.first() {
            let taken = if let Some(length) = closed_length(rest) {
                let group = &rest[..length];
                for list in innermost(group).unwrap_or_else(|| vec![group]) {
                    items.list(open.record.line_of(&list[0]), None, list);
                }
                length
            } else if first.is_closing() || first.kind.is_separator() {
                1
            } else if first.is_opening() {
                // It may hold many lists itself.
                let Some(front) = front_of_lists(rest) else { break };
                front
            } else {
                items.error(open.record.line_of(first), first.unexpected().unplaced());
                rest.iter().take_while(|token| !token.is_opening()).count()
            };
            rest = &rest[taken..];
        }
        open.forget(open.tokens.len() - rest.len());
        if open.is_too_long() {
            while open.grow(lines) {}
            items.error(open.record.line, Problem::TooLong);
            return false;
        } else if !goes_on && open.depth > 0 {
            items.error(open.record.line, Problem::Unbalanced);
        }
        goes_on
    }
}

/// `(2^3-1), (2^4-1)` is. GAP prints several sets as `[[2..3], [3..5]]`.
fn is_one_set(tokens: &[Token]) -> bool {
    let is_bracketed = || wrapping::unwrap(tokens).is_ok_and(|list| list.brackets.is_some());
    List::read(tokens, Grammar::Numbers).is_ok_and(|list| !list.has_ranges() || !is_bracketed())
}

/// From the first bracket on, if only a label or a call such as `array(` stands before it.
fn after_front(tokens: &[Token]) -> Option<&[Token]> {
    let start = (0..tokens.len()).find(|&at| opens(tokens[..at].last(), &tokens[at]))?;
    let (front, rest) = tokens.split_at(start);
    let is_label = front.last().is_some_and(|last| last.kind == Kind::Equals);
    let has_other_meaning = |token: &Token| {
        token.is_numeral() && !is_label
            || token.is_one_of(&OPERATIONS)
            || token.word().is_some_and(names::mentions_other_list)
    };
    (!front.iter().any(has_other_meaning)).then_some(rest)
}

/// The innermost lists, if `tokens` are bracketed lists with only separators between them.
fn innermost(mut tokens: &[Token]) -> Option<Vec<&[Token]>> {
    let mut lists = Vec::new();
    while let Some(start) = tokens.iter().position(|token| !token.kind.is_separator()) {
        let (group, rest) =
            tokens[start..].split_at(wrapping::group_length(&tokens[start..]).ok()?);
        let [_, inside @ .., _] = group else { return None };
        match innermost(inside) {
            Some(inner) => lists.extend(inner),
            None => lists.push(group),
        }
        tokens = rest;
    }
    (!lists.is_empty()).then_some(lists)
}
