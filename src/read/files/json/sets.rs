//! The sets in a tree of JSON values. Of a long array that is still open, those that have closed.

use super::plan::Plans;
use super::value::{JsonKind, Value};
use crate::notation::echo;
use crate::read::error::Problem;
use crate::read::files::cells::{self, Cell, is_digits};
use crate::read::files::columns::{self, SET_HEADINGS};
use crate::read::files::item::FileError;
use crate::read::files::items::Items;

/// An array that takes more memory than this gives its sets before it has closed.
const LONG_BYTES: usize = 1 << 19;

pub struct Walk<'a> {
    pub plans: &'a mut Plans,
    pub items: &'a mut Items,
}

/// Whether the open `value` is a long array of sets, or has one open.
fn is_long(value: &Value) -> bool {
    let is_long_itself = value.is_given || value.length > 2 && value.bytes() > LONG_BYTES;
    value.kind == JsonKind::Sets && is_long_itself
        || value.members.last().is_some_and(|last| last.is_open && is_long(last))
}

/// The coins, if the `array` has objects with one each: their only number, or the one that is `wanted`.
fn coins_of(array: &Value, wanted: &[String]) -> Option<Vec<Cell>> {
    let is_number = |member: &&Value| {
        member.kind == JsonKind::Other
            && member.text.starts_with(|first: char| first.is_ascii_digit())
    };
    let is_wanted = |member: &&Value| {
        wanted.is_empty() || wanted.iter().any(|name| name.eq_ignore_ascii_case(&member.name))
    };
    let holds_set = |member: &Value| {
        member.kind.is_nested() || member.name == "error" || columns::names_sets(&member.name)
    };
    let coin = |object: &Value| {
        let mut numbers = object.members.iter().filter(is_number).filter(is_wanted);
        let only = numbers.next().filter(|_| numbers.next().is_none())?;
        (!wanted.is_empty() || !object.members.iter().any(holds_set)).then(|| only.cell())
    };
    if array.is_given || array.length < 2 || wanted.len() > 1 {
        return None;
    }
    array.members.iter().filter(|object| !object.is_open).map(coin).collect()
}

/// The rows of a table that pandas has saved by columns, each of which has the same numbers for keys.
fn rows_of(frame: &Value, wanted: &[String]) -> Option<Vec<Value>> {
    let index = &frame.members.first()?.members;
    let is_column = |column: &Value| {
        column.members.iter().map(|cell| &cell.name).eq(index.iter().map(|cell| &cell.name))
    };
    let is_named = |name: &String| {
        frame.members.iter().any(|column| column.name.eq_ignore_ascii_case(name.trim()))
    };
    let is_frame = !index.is_empty()
        && index.iter().all(|cell| is_digits(&cell.name))
        && frame.members.iter().all(is_column);
    let row = |place: usize| {
        let cell =
            |column: &Value| Value { name: column.name.clone(), ..column.members[place].clone() };
        let members = frame.members.iter().map(cell).collect();
        Value { kind: JsonKind::Object, line: index[place].line, members, ..Value::default() }
    };
    let is_meant = !frame.is_open && !wanted.is_empty() && wanted.iter().all(is_named);
    (is_frame && is_meant).then(|| (0..index.len()).map(row).collect())
}

impl Walk<'_> {
    pub fn read(
        &mut self,
        value: &mut Value,
        label: Option<String>,
        wanted: &[String],
    ) -> Result<(), FileError> {
        if value.is_open && !is_long(value) {
            return Ok(());
        }
        match value.kind {
            JsonKind::Sets => return self.read_array(value, label, wanted),
            _ if value.is_given => {}
            JsonKind::Object => self.read_object(value, label, wanted)?,
            _ => self.items.list(value.line, label, &value.tokens()),
        }
        value.is_given = !value.is_open;
        Ok(())
    }

    fn read_array(
        &mut self,
        array: &mut Value,
        label: Option<String>,
        wanted: &[String],
    ) -> Result<(), FileError> {
        match coins_of(array, wanted) {
            Some(_) if array.is_open => return Ok(()),
            Some(coins) => self.items.part(array.line, label, cells::list(&coins, None)),
            None => {
                array.members.iter_mut().try_for_each(|member| self.read(member, None, wanted))?
            }
        }
        // The last one stays, to show what the array holds.
        array.members.drain(..array.members.len() - 1);
        array.members.iter_mut().for_each(|last| last.is_given |= !last.is_open);
        array.is_given = true;
        Ok(())
    }

    fn read_object(
        &mut self,
        object: &mut Value,
        outer_label: Option<String>,
        wanted: &[String],
    ) -> Result<(), FileError> {
        let has_set = || SET_HEADINGS.iter().any(|heading| object.member(heading).is_some());
        if let Some(error) = object.member("error")
            && wanted.is_empty()
            && !has_set()
            && !object.is_open
        {
            let set = Err(Problem::EarlierError(echo(&error.text)).into());
            self.items.set(object.line, object.member("label").map(Value::written), set);
            return Ok(());
        } else if let Some(mut rows) = rows_of(object, wanted) {
            return rows.iter_mut().try_for_each(|row| self.read(row, None, wanted));
        }
        let members = &mut object.members;
        let plan = match self.plans.of(members, wanted) {
            // A later member may settle it.
            Err(_) if object.is_open => return Ok(()),
            plan => plan?,
        };
        let table = &plan.table;
        if object.is_open && !table.used.contains(&(members.len() - 1)) {
            return Ok(());
        } else if let Some(note) = plan.note.take() {
            self.items.note(note);
        }
        let name = table.names.map(|index| &members[index]);
        let name = name.filter(|name| matches!(name.kind, JsonKind::String | JsonKind::Other));
        let label = name.map(Value::written).or(outer_label);
        let tokens = match table.used[..] {
            [only] if members[only].kind == JsonKind::List => {
                Ok(table.under_heading(members[only].tokens()))
            }
            _ if table.used.iter().any(|&index| members[index].kind.is_nested()) => {
                return table.used.iter().try_for_each(|&index| {
                    let member = &mut members[index];
                    let label = if table.used.len() > 1 {
                        Some(member.name.clone())
                    } else {
                        label.clone()
                    };
                    self.read(member, label, &plan.wanted_inside)
                });
            }
            _ => table.tokens(&Vec::from_iter(members.iter().map(Value::cell))),
        };
        if !object.is_open {
            self.items.part(object.line, label, tokens);
        }
        Ok(())
    }
}
