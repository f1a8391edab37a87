//! One value of a report, and how each format spells it.

use std::borrow::{Borrow, Cow};
use std::io::{self, Write};

use super::latex::{self, Typeset};
use crate::algorithm::number::{Rational, word};
use crate::algorithm::{Coins, Integer, Natural, Payment, Stretch};
use crate::notation::{ascii, phrases};

#[derive(Clone)]
pub enum Cell<'a> {
    /// JSON leaves the field out.
    Absent,
    /// JSON writes `null`.
    Null,
    Integer(Integer),
    Flag(bool),
    /// Words, which may be a user's. They stay words in every format.
    Text(Cow<'a, str>),
    /// Our own mathematics, in Unicode.
    Formula(String),
    Vector(&'a Payment, &'a Coins),
    Set(&'a Coins),
    List(&'a [u64]),
    /// Any other list.
    Array(Vec<Cell<'a>>),
    Ratio(Rational),
    Range(Stretch),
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
            Self::Range(range) => format!("{} to {}", range.first, range.last),
            Self::Integer(_) => self.formula(),
            _ => ascii::spell(&self.formula()),
        }
    }

    pub fn latex(&self) -> Typeset {
        match self {
            Self::Text(_) | Self::Flag(_) => latex::text(&self.text()),
            _ => latex::formula(&self.formula()),
        }
    }

    pub fn write_csv<W: Write + ?Sized>(&self, out: &mut W) -> io::Result<()> {
        let value = match self {
            Self::List(values @ [_, _, ..]) => {
                return write_list(
                    out,
                    ["\"{", ", ", "}\""],
                    values.iter().copied().map(Natural::from),
                );
            }
            Self::Flag(flag) => flag.to_string(),
            Self::Vector(vector, coins) => vector.vector(coins.len()).to_string(),
            Self::Set(set) => set.to_string(),
            Self::Text(text) => inert(text),
            _ => self.text(),
        };
        // Spreadsheets in other locales split at semicolons and tabs.
        if !value.contains([',', ';', '"', '\n', '\r', '\t']) {
            return out.write_all(value.as_bytes());
        }
        let mut quoted = vec![0; 2 * value.len()];
        let (_, _, length) = csv_core::quote(value.as_bytes(), &mut quoted, b'"', b'"', true);
        [b"\"", &quoted[..length], b"\""].iter().try_for_each(|part| out.write_all(part))
    }

    /// Integers are written whole, however long they are.
    pub fn write_json<W: Write + ?Sized>(&self, out: &mut W) -> io::Result<()> {
        const ARRAY: [&str; 3] = ["[", ",", "]"];
        match self {
            Self::Absent | Self::Null => out.write_all(b"null"),
            Self::Integer(value) => match value.as_ubig() {
                Some(value) => write_number(out, value),
                None => write!(out, "{value}"),
            },
            Self::Flag(flag) => out.write_all(if *flag { b"true" } else { b"false" }),
            Self::Text(_) | Self::Formula(_) => Ok(serde_json::to_writer(out, &self.text())?),
            Self::Vector(vector, coins) => write_list(out, ARRAY, vector.counts(coins.len())),
            Self::Set(set) => write_list(out, ARRAY, set.iter()),
            Self::List(values) => write_list(out, ARRAY, values.iter().copied().map(Natural::from)),
            Self::Array(cells) => {
                write!(out, "[")?;
                for (index, cell) in cells.iter().enumerate() {
                    write!(out, "{}", if index == 0 { "" } else { "," })?;
                    cell.write_json(out)?;
                }
                write!(out, "]")
            }
            Self::Ratio(ratio) => write!(
                out,
                "{{\"numerator\":{},\"denominator\":{}}}",
                ratio.numerator(),
                ratio.denominator()
            ),
            Self::Range(range) => write_list(out, ARRAY, [&range.first, &range.last]),
            Self::Object(fields) => {
                write_object(out, fields.iter().map(|field| (field.name, &field.cell)))
            }
        }
    }

    pub fn formula(&self) -> String {
        match self {
            Self::Integer(value) => i64::try_from(value).map_or_else(
                |_| value.to_string(),
                |value| itoa::Buffer::new().format(value).into(),
            ),
            Self::Formula(formula) => formula.clone(),
            Self::Vector(vector, generators) if generators.len() > phrases::LONGEST_VECTOR => {
                phrases::sum(vector, &(*generators).into())
            }
            Self::Vector(vector, coins) => vector.vector(coins.len()).to_string(),
            Self::Set(set) => phrases::set(&(*set).into()),
            Self::List(values) => format!("{{{}}}", phrases::joined(*values, ", ")),
            Self::Array(cells) => {
                format!("{{{}}}", phrases::joined(cells.iter().map(Self::formula), ", "))
            }
            Self::Ratio(ratio) => ratio.to_string(),
            Self::Range(range) => format!("[{}, {}]", range.first, range.last),
            Self::Absent | Self::Null | Self::Flag(_) | Self::Text(_) | Self::Object(_) => {
                String::new()
            }
        }
    }
}

/// `text` as neither a spreadsheet nor a terminal would obey it.
fn inert(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    let mut inert = String::from(if is_formula { "'" } else { "" });
    for character in text.chars() {
        if character.is_control() && !matches!(character, '\n' | '\t') {
            inert.extend(character.escape_default());
        } else {
            inert.push(character);
        }
    }
    inert
}

/// The `fields` are names and their cells.
pub fn write_object<'c, W: Write + ?Sized>(
    out: &mut W,
    fields: impl Iterator<Item = (&'static str, &'c Cell<'c>)>,
) -> io::Result<()> {
    let mut opening: &[u8] = b"{\"";
    for (name, cell) in fields.filter(|(_, cell)| !matches!(cell, Cell::Absent)) {
        out.write_all(std::mem::replace(&mut opening, b",\""))?;
        out.write_all(name.as_bytes())?;
        out.write_all(b"\":")?;
        cell.write_json(out)?;
    }
    out.write_all(b"}")
}

/// A survey writes millions of small numbers, which the general formatter is slow at.
fn write_number<W: Write + ?Sized>(out: &mut W, value: &Natural) -> io::Result<()> {
    match word(value) {
        Some(value) => out.write_all(itoa::Buffer::new().format(value).as_bytes()),
        None => write!(out, "{value}"),
    }
}

#[inline]
fn write_list<W: Write + ?Sized>(
    out: &mut W,
    [open, separator, close]: [&str; 3],
    values: impl IntoIterator<Item = impl Borrow<Natural>>,
) -> io::Result<()> {
    out.write_all(open.as_bytes())?;
    for (index, value) in values.into_iter().enumerate() {
        if index > 0 {
            out.write_all(separator.as_bytes())?;
        }
        write_number(out, value.borrow())?;
    }
    out.write_all(close.as_bytes())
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

cell_from!(Integer: u64, usize, Natural, Integer);
cell_from!(Flag: bool);
cell_from!(Text: &'a str, String);
cell_from!(Set: &'a Coins);
cell_from!(Range: Stretch);
cell_from!(Ratio: Rational);

impl<T: Into<Self>> FromIterator<T> for Cell<'_> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self::Array(values.into_iter().map(Into::into).collect())
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell<'_> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

impl From<&Natural> for Cell<'_> {
    fn from(value: &Natural) -> Self {
        value.clone().into()
    }
}
