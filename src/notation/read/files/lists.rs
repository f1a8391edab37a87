//! A record that is a list, or a list of lists.

use super::item::Item;
use super::nesting::Nesting;
use super::records::Record;
use crate::notation::read::formulas::parser::MAX_DEPTH;
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::lists::names;
use crate::notation::read::lists::wrapping::OPERATIONS;
use crate::notation::read::sets;

/// The bracketed lists that `text` is made of, with only separators between them, and where each starts.
fn groups(text: &str) -> Option<Vec<(usize, &str)>> {
    let mut nesting = Nesting::default();
    let mut start = 0;
    let mut groups = Vec::new();
    let mut is_in_comment = false;
    for (offset, character) in text.char_indices() {
        let before = nesting.depth;
        nesting.take(character);
        is_in_comment = character == '#' || is_in_comment && character != '\n';
        match (before, nesting.depth) {
            (0, 0) if character.is_whitespace() || ",;".contains(character) || is_in_comment => {}
            (0, 0) => return None,
            (0, _) => start = offset,
            (_, 0) => groups.push((start, &text[start..offset + character.len_utf8()])),
            _ => {}
        }
    }
    Some(groups).filter(|groups| nesting.depth == 0 && !groups.is_empty())
}

pub fn read(record: &Record, rescale: Rescale, items: &mut impl Extend<Item>) {
    // What comes before the first bracket is a label, or a call such as array( or NumericalSemigroup(.
    let start = record.text.find(['[', '{', '(', '⟨']).filter(|&start| {
        !record.text[..start].contains(char::is_numeric)
            || record.text[..start].trim_end().ends_with('=')
    });
    let mut lists = Vec::new();
    if let Some(start) = start.filter(|&start| {
        let call = record.text[..start].to_lowercase();
        !OPERATIONS.iter().any(|name| call.contains(name)) && !names::mentions_other_list(&call)
    }) {
        collect(&record.text[start..], start, 0, &mut lists);
    }
    if lists.len() < 2 {
        return items.extend([Item::unnamed(record.line, sets::set(&record.text, rescale))]);
    }
    let mut line = record.line;
    let mut counted = 0;
    items.extend(lists.into_iter().map(|(offset, list)| {
        line += record.text[std::mem::replace(&mut counted, offset)..offset].matches('\n').count()
            as u64;
        Item::unnamed(line, sets::set(list, rescale).map_err(|error| error.unplaced()))
    }));
}

/// Finds the innermost lists of `text`, which is at `offset`. Returns whether it is made of lists.
fn collect<'a>(
    text: &'a str,
    offset: usize,
    depth: usize,
    lists: &mut Vec<(usize, &'a str)>,
) -> bool {
    if depth >= MAX_DEPTH {
        return false;
    }
    let Some(groups) = groups(text) else { return false };
    for (start, group) in groups {
        let mut inside = group.chars();
        let opening = inside.next().map_or(0, char::len_utf8);
        inside.next_back();
        if !collect(inside.as_str(), offset + start + opening, depth + 1, lists) {
            lists.push((offset + start, group));
        }
    }
    true
}
