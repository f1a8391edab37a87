//! One value of a report, and how each format spells it.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use serde::{Serialize, Serializer};

use super::latex;
use crate::algorithm::{Factorization, Generators};
use crate::notation::{ascii, phrases};

#[derive(Clone)]
pub enum Cell<'a> {
    /// JSON leaves the field out.
    Absent,
    /// JSON writes `null`.
    Null,
    Integer(i128),
    Flag(bool),
    /// Words, which may be a user's. They stay words in every format.
    Text(Cow<'a, str>),
    /// Our own mathematics, in Unicode.
    Formula(String),
    Vector(&'a Factorization, &'a Generators),
    Set(&'a Generators),
    List(&'a [u64]),
    Range(RangeInclusive<u64>),
    /// A JSON object. The other formats have columns for its parts.
    Object(Vec<Field<'a>>),
}

#[derive(Clone)]
pub struct Field<'a> {
    pub name: &'static str,
    pub cell: Cell<'a>,
}

impl<'a> Field<'a> {
    pub fn new(name: &'static str, cell: impl Into<Cell<'a>>) -> Self {
        Self { name, cell: cell.into() }
    }
}

impl Cell<'_> {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.to_string(),
            Self::Flag(flag) => if *flag { "yes" } else { "no" }.into(),
            Self::Range(range) => format!("{} to {}", range.start(), range.end()),
            _ => ascii::spell(&self.formula()),
        }
    }

    pub fn latex(&self) -> String {
        match self {
            Self::Text(_) | Self::Flag(_) => latex::text(&self.text()),
            _ => latex::formula(&self.formula()),
        }
    }

    /// The cell's value, before any quoting.
    pub fn csv(&self) -> String {
        match self {
            Self::Flag(flag) => flag.to_string(),
            Self::Vector(vector, _) => vector.to_string(),
            Self::Set(set) => set.to_string(),
            // A spreadsheet would run these as formulas.
            Self::Text(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => {
                format!("'{text}")
            }
            _ => self.text(),
        }
    }

    pub fn formula(&self) -> String {
        match self {
            Self::Integer(value) => value.to_string(),
            Self::Formula(formula) => formula.clone(),
            Self::Vector(vector, generators) if generators.count() > phrases::LONGEST_VECTOR => {
                phrases::sum(vector, generators)
            }
            Self::Vector(vector, _) => vector.to_string(),
            Self::Set(set) => phrases::set(set),
            Self::List(values) => format!("{{{}}}", phrases::joined(*values, ", ")),
            Self::Range(range) => format!("[{}, {}]", range.start(), range.end()),
            Self::Absent | Self::Null | Self::Flag(_) | Self::Text(_) | Self::Object(_) => {
                String::new()
            }
        }
    }
}

impl Serialize for Cell<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Absent | Self::Null => out.serialize_none(),
            Self::Integer(value) => value.serialize(out),
            Self::Flag(flag) => flag.serialize(out),
            Self::Text(_) | Self::Formula(_) => self.text().serialize(out),
            Self::Vector(vector, _) => vector.counts().serialize(out),
            Self::Set(set) => set.as_slice().serialize(out),
            Self::List(values) => values.serialize(out),
            Self::Range(range) => [range.start(), range.end()].serialize(out),
            Self::Object(fields) => {
                let present = fields.iter().filter(|field| !matches!(field.cell, Self::Absent));
                out.collect_map(present.map(|field| (field.name, &field.cell)))
            }
        }
    }
}

macro_rules! cell_from {
    ($variant:ident: $($source:ty),+) => {$(
        impl<'a> From<$source> for Cell<'a> {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )+};
}

cell_from!(Integer: u64, i64, i128);
cell_from!(Flag: bool);
cell_from!(Text: &'a str, String);
cell_from!(Set: &'a Generators);
cell_from!(Range: RangeInclusive<u64>);

impl<T: Into<Self>> From<Option<T>> for Cell<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
