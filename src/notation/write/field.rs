//! One field of a result: its value, and its name in each format that has it.

use super::cell::{Cell, Named};

#[derive(Clone, Copy)]
pub enum Heading {
    Words(&'static str),
    Formula(&'static str),
}

/// Programs know a field by a key. People see it under a heading in a table, or by name in a list of facts.
#[derive(Clone, Copy, Default)]
pub struct Column {
    pub json: Option<&'static str>,
    pub csv: Option<&'static str>,
    pub heading: Option<Heading>,
    pub fact: Option<&'static str>,
    pub is_left_aligned: bool,
    /// Its cell stands in for those of the other columns, as an error does.
    pub is_remark: bool,
    /// A headline says the same, so a list of facts under one leaves it out.
    pub is_in_headline: bool,
    /// It is newer than the labels that end a row, and follows them so that no CSV column moves.
    pub is_after_labels: bool,
}

type Value<R> = dyn for<'a> Fn(&'a R) -> Cell<'a> + Send + Sync;

pub struct Field<R> {
    pub column: Column,
    pub value: Box<Value<R>>,
}

/// It is in no format until it is given a name there.
pub fn field<R>(value: impl for<'a> Fn(&'a R) -> Cell<'a> + Send + Sync + 'static) -> Field<R> {
    Field { column: Column::default(), value: Box::new(value) }
}

impl<R> Field<R> {
    pub fn key(self, key: &'static str) -> Self {
        self.json(key).csv(key)
    }

    pub fn json(mut self, key: &'static str) -> Self {
        self.column.json = Some(key);
        self
    }

    pub fn csv(mut self, key: &'static str) -> Self {
        self.column.csv = Some(key);
        self
    }

    /// A column of numbers, under these words.
    pub fn number(mut self, heading: &'static str) -> Self {
        self.column.heading = Some(Heading::Words(heading));
        self
    }

    /// A column of numbers, under this formula.
    pub fn symbol(mut self, heading: &'static str) -> Self {
        self.column.heading = Some(Heading::Formula(heading));
        self
    }

    /// A column that is read from the left.
    pub fn text(mut self, heading: &'static str) -> Self {
        self.column.is_left_aligned = true;
        self.number(heading)
    }

    pub fn remark(mut self) -> Self {
        self.column.is_remark = true;
        self.text("")
    }

    pub fn fact(mut self, name: &'static str) -> Self {
        self.column.fact = Some(name);
        self
    }

    pub fn after_labels(mut self) -> Self {
        self.column.is_after_labels = true;
        self
    }

    pub fn in_headline(mut self) -> Self {
        self.column.is_in_headline = true;
        self
    }
}

/// The `fields` of a `part` of a larger result. Where there is no such part, each has the cell `otherwise`.
pub fn within<R: 'static, Whole: 'static>(
    fields: Vec<Field<R>>,
    part: fn(&Whole) -> Option<&R>,
    otherwise: Cell<'static>,
) -> Vec<Field<Whole>> {
    let lifted = |Field { column, value }: Field<R>| {
        let otherwise = otherwise.clone();
        Field {
            column,
            ..field(move |whole| part(whole).map_or_else(|| otherwise.clone(), &value))
        }
    };
    fields.into_iter().map(lifted).collect()
}

pub fn columns<R>(fields: &[Field<R>]) -> Vec<Column> {
    fields.iter().map(|field| field.column).collect()
}

/// What JSON has of `result`, to stand inside another object.
pub fn object<'a, R>(fields: &[Field<R>], result: &'a R) -> Cell<'a> {
    let named =
        |field: &Field<R>| Some(Named { name: field.column.json?, cell: (field.value)(result) });
    Cell::Object(fields.iter().filter_map(named).collect())
}
