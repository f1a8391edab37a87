//! A record that is JSON with objects in it. Numbers are kept as text, so none is rounded.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::columns::{self, Column, SET_HEADINGS};
use super::item::{FileError, FileOptions, Item};
use super::records::Record;
use super::table::Table;
use crate::notation::echo;
use crate::notation::read::error::Problem;
use crate::notation::read::parser::MAX_DEPTH;
use crate::notation::read::sets;

/// The members of an object, in their order.
struct Object<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        source.deserialize_map(Object(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Object<'de> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

pub fn has_objects(text: &str) -> bool {
    let start = text.trim_start_matches(|sign: char| sign == '[' || sign.is_whitespace());
    start.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
        && text.contains(':')
}

fn elements(value: &RawValue) -> Option<Vec<&RawValue>> {
    serde_json::from_str(value.get()).ok()
}

fn is_nested(value: &RawValue) -> bool {
    value.get().starts_with(['[', '{'])
}

fn is_list_of_sets(value: &RawValue) -> bool {
    elements(value).is_some_and(|elements| elements.iter().any(|&element| is_nested(element)))
}

/// A string without its quotes, or any other value as it is.
fn text(value: &RawValue) -> String {
    serde_json::from_str(value.get()).unwrap_or_else(|_| value.get().into())
}

struct Reader<'a> {
    record: &'a Record,
    options: &'a FileOptions,
    /// The line that the text has been counted to, and where in it that is.
    line: u64,
    counted: usize,
    items: Vec<Item>,
}

pub fn read(record: &Record, options: &FileOptions) -> Result<Vec<Item>, FileError> {
    let mut reader = Reader { record, options, line: record.line, counted: 0, items: Vec::new() };
    for value in serde_json::Deserializer::from_str(record.text.trim_end().trim_end_matches(','))
        .into_iter::<&RawValue>()
    {
        match value {
            Ok(value) => reader.read(value, 0)?,
            Err(error) => reader.items.push(Item::Set {
                line: record.line + error.line().max(1) as u64 - 1,
                set: Err(Problem::NotJson.into()),
            }),
        }
    }
    Ok(reader.items)
}

impl Reader<'_> {
    fn line_of(&mut self, value: &RawValue) -> u64 {
        let offset =
            (value.get().as_ptr() as usize - self.record.text.as_ptr() as usize).max(self.counted);
        self.line += self.record.text[std::mem::replace(&mut self.counted, offset)..offset]
            .matches('\n')
            .count() as u64;
        self.line
    }

    fn read(&mut self, value: &RawValue, depth: usize) -> Result<(), FileError> {
        let line = self.line_of(value);
        if depth > MAX_DEPTH {
            self.items.push(Item::Set { line, set: Err(Problem::TooDeep.into()) });
        } else if let Ok(object) = serde_json::from_str(value.get()) {
            self.read_object(object, line, depth)?;
        } else if let Some(elements) = elements(value).filter(|_| is_list_of_sets(value)) {
            elements.into_iter().try_for_each(|element| self.read(element, depth + 1))?;
        } else {
            let set =
                sets::set(&text(value), self.options.rescale).map_err(|error| error.unplaced());
            self.items.push(Item::Set { line, set });
        }
        Ok(())
    }

    fn read_object(
        &mut self,
        Object(members): Object<'_>,
        line: u64,
        depth: usize,
    ) -> Result<(), FileError> {
        let columns: Vec<Column> = members
            .iter()
            .map(|(name, value)| Column { name: Some(name.clone()), cells: vec![text(value)] })
            .collect();
        let named = |name: &str| columns.iter().position(|column| column.key() == name);
        let holding = |is_it: fn(&RawValue) -> bool| {
            (0..members.len()).filter(|&index| is_it(members[index].1)).collect::<Vec<_>>()
        };
        let nested = holding(is_nested);
        let of_sets = holding(is_list_of_sets);
        let lengths: Vec<Option<usize>> =
            nested.iter().map(|&index| elements(members[index].1).map(|all| all.len())).collect();
        let used = if !self.options.columns.is_empty() {
            columns::named(&columns, &self.options.columns)?
        } else if let Some(index) = SET_HEADINGS
            .iter()
            .filter_map(|heading| named(heading))
            .find(|&index| members[index].1.get().starts_with(['[', '"']))
        {
            vec![index]
        } else if let Some(error) = named("error") {
            self.items.push(Item::Set {
                line,
                set: Err(Problem::EarlierError(echo(&columns[error].cells[0])).into()),
            });
            return Ok(());
        } else if of_sets.len() == 1 && named("columns").is_none() {
            of_sets
        } else if nested.is_empty() {
            columns::on_evidence(&columns)?
        } else if nested.len() == members.len()
            && of_sets.is_empty()
            && (lengths.len() == 1 || lengths.iter().any(|length| *length != lengths[0]))
        {
            nested
        } else {
            return Err(columns::unclear(
                &columns,
                "each member of this object may be a set, or a column of a table",
            ));
        };
        let table = Table::new(b',', &columns, used.clone(), true);
        self.items.push(table.note(&columns));
        if used.iter().any(|&index| is_nested(members[index].1)) {
            return used.into_iter().try_for_each(|index| self.read(members[index].1, depth + 1));
        }
        let cells: Vec<String> = columns.into_iter().flat_map(|column| column.cells).collect();
        self.items.push(Item::Set { line, set: table.set(&cells, self.options.rescale) });
        Ok(())
    }
}
