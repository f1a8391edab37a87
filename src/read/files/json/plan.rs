//! Which members of a JSON object hold its sets. They are chosen as the columns of a table are.

use std::rc::Rc;

use super::value::{JsonKind, Value};
use crate::read::files::cells::Cell;
use crate::read::files::columns::{self, Column, SET_HEADINGS};
use crate::read::files::item::FileError;
use crate::read::files::table::Table;

const MOST_PLANS: usize = 16;

/// How to read the objects that have these members.
pub struct ObjectPlan {
    names: Vec<String>,
    kinds: Vec<JsonKind>,
    /// The columns that the user has named, and those of them that are left for the objects inside.
    wanted: Vec<String>,
    pub wanted_inside: Vec<String>,
    pub table: Table,
    /// What to say of it, until that has been said.
    pub note: std::cell::Cell<Option<String>>,
}

/// The latest plans, since choosing columns takes time.
#[derive(Default)]
pub struct Plans(Vec<Rc<ObjectPlan>>);

impl Plans {
    pub fn of(
        &mut self,
        members: &[Value],
        wanted: &[String],
    ) -> Result<Rc<ObjectPlan>, FileError> {
        let fits = |plan: &&Rc<ObjectPlan>| {
            plan.wanted == wanted
                && plan.names.iter().eq(members.iter().map(|member| &member.name))
                && plan.kinds.iter().eq(members.iter().map(|member| &member.kind))
        };
        if let Some(plan) = self.0.iter().find(fits) {
            return Ok(Rc::clone(plan));
        }
        let plan = Rc::new(ObjectPlan::new(members, wanted)?);
        self.0.insert(0, Rc::clone(&plan));
        self.0.truncate(MOST_PLANS);
        Ok(plan)
    }
}

fn holding(members: &[Value], is_it: impl Fn(&Value) -> bool) -> Vec<usize> {
    (0..members.len()).filter(|&index| is_it(&members[index])).collect()
}

impl ObjectPlan {
    fn new(members: &[Value], wanted: &[String]) -> Result<Self, FileError> {
        let column =
            |member: &Value| Column { name: Some(member.name.clone()), cells: vec![member.cell()] };
        let columns: Vec<Column> = members.iter().map(column).collect();
        let of_objects = holding(members, Value::holds_objects);
        // A name that no member has may be one of the objects inside.
        let is_here = |name: &String| {
            of_objects.is_empty() || columns::named(&columns, std::slice::from_ref(name)).is_ok()
        };
        let (wanted_here, wanted_inside): (Vec<_>, Vec<_>) =
            wanted.iter().cloned().partition(is_here);
        let used = if wanted.is_empty() {
            on_evidence(members, &columns)?
        } else if wanted_here.is_empty() {
            let mentioning =
                holding(members, |member| wanted.iter().any(|name| member.mentions(name.trim())));
            if mentioning.is_empty() { of_objects } else { mentioning }
        } else {
            columns::named(&columns, &wanted_here)?
        };
        if wanted_inside.is_empty()
            && may_be_columns(&Vec::from_iter(used.iter().map(|&index| &members[index])))
        {
            return Err(FileError::ByColumns);
        }
        let table = Table::new(b',', &columns, used, true);
        Ok(Self {
            names: members.iter().map(|member| member.name.clone()).collect(),
            kinds: members.iter().map(|member| member.kind).collect(),
            wanted: wanted.into(),
            wanted_inside,
            note: Some(table.note(&columns)).into(),
            table,
        })
    }
}

fn on_evidence(members: &[Value], columns: &[Column]) -> Result<Vec<usize>, FileError> {
    let named = |name: &str| columns.iter().position(|column| column.key() == name);
    let mut by_heading = SET_HEADINGS.iter().filter_map(|heading| named(heading));
    let may_be_set = |&index: &usize| {
        matches!(members[index].kind, JsonKind::Sets | JsonKind::List | JsonKind::String)
    };
    let nested = holding(members, |member| member.kind.is_nested());
    let of_sets = holding(members, |member| member.kind == JsonKind::Sets);
    if let Some(index) = by_heading.find(may_be_set) {
        return Ok(vec![index]);
    } else if of_sets.len() == 1 && named("columns").is_none() {
        return Ok(of_sets);
    } else if nested.is_empty() {
        return columns::on_evidence(columns);
    }
    let differ =
        members.len() == 1 || members.iter().any(|member| member.length != members[0].length);
    let are_all_sets = nested.len() == members.len() && of_sets.is_empty() && differ;
    let has_name = members.iter().any(|member| member.kind == JsonKind::String);
    let is_one_named_list = nested.len() == 1 && members.len() == 2 && has_name;
    let doubt = "each member of this object may be a set, or a column of a table";
    if are_all_sets || is_one_named_list {
        Ok(nested)
    } else {
        Err(columns::unclear(columns, doubt))
    }
}

/// Whether lists of one length are named as columns are, or rise across and not along.
fn may_be_columns(lists: &[&Value]) -> bool {
    let [first, _, ..] = lists else { return false };
    let is_flat = |list: &Value| {
        list.kind.is_nested() && list.members.iter().all(|entry| !entry.kind.is_nested())
    };
    if !lists
        .iter()
        .all(|list| is_flat(list) && list.kind != JsonKind::Sets && list.length == first.length)
    {
        return false;
    }
    let names: Vec<String> = lists.iter().map(|list| list.name.clone()).collect();
    let are_sets_by_name =
        names.iter().all(|name| name.starts_with(char::is_uppercase) || name.starts_with("set"));
    let column = |list: &&Value| Column {
        name: None,
        cells: list.text.split(", ").map(|entry| Cell::new(entry, false)).collect(),
    };
    let columns: Vec<Column> = lists.iter().map(column).collect();
    let has_rising_rows = first.kind == JsonKind::List && columns::are_in_order(&columns);
    columns::are_headings(&names) && !are_sets_by_name
        || has_rising_rows && !columns.iter().all(Column::rises)
}
