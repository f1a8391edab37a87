//! Which columns of a table hold the generators. Where the evidence allows two readings, it stops.

use super::cells::{Cell, Holding};
use super::grouping::Grouping;
use super::item::FileError;
use crate::algorithm::number::Rational;
use crate::notation::phrases::joined;
use crate::notation::{echo, printable};

/// Headings of one column that holds a whole set, the surest first.
pub const SET_HEADINGS: &[&str] =
    &["generators", "gens", "coins", "denominations", "set", "semigroup"];

/// Headings of columns that hold no generator. The empty one is a data frame's index.
#[rustfmt::skip]
const OTHER_HEADINGS: &[&str] = &[
    "", "#", "id", "index", "idx", "no", "no.", "nr", "number", "row", "line", "size", "count", "set",
    "name", "label", "title", "country", "currency", "code", "year", "date", "note", "notes", "comment",
    "comments", "remark", "remarks", "description", "source", "frobenius", "frobenius number", "genus",
    "conductor", "multiplicity", "greedy", "verdict", "counterexample", "excess", "total", "unnamed: 0",
];

/// Headings of a column of names, whatever it holds.
const NAME_HEADINGS: &[&str] = &["label", "name", "title"];

/// And of one that names its rows if it holds words.
const WORDY_NAME_HEADINGS: &[&str] = &["id", "country", "currency", "code", "system", "set"];

/// Headings of words that are no names.
const REMARK_HEADINGS: &[&str] = &[
    "note", "notes", "comment", "comments", "remark", "remarks", "date", "greedy", "verdict",
    "error",
];

/// Letters that name something else, unless they are in a series.
const OTHER_LETTERS: &[&str] = &["i", "n", "k", "t", "f", "g"];

/// A message lists no more columns than this.
const MOST_LISTED: usize = 12;

fn listed(all: impl Iterator<Item = String>) -> String {
    let mut all = all.fuse();
    let first = joined(all.by_ref().take(MOST_LISTED), ", ");
    match all.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}

pub fn names_sets(heading: &str) -> bool {
    SET_HEADINGS.contains(&&*heading.to_lowercase())
}

pub struct Column {
    /// As it was written. A table without a header has none.
    pub name: Option<String>,
    /// From the rows of the sample.
    pub cells: Vec<Cell>,
}

impl Column {
    pub fn key(&self) -> String {
        self.name.as_deref().unwrap_or("").to_lowercase()
    }

    /// The name, unless it is empty.
    fn heading(&self) -> Option<&str> {
        self.name.as_deref().filter(|name| !name.is_empty())
    }

    pub fn holds(&self, wanted: Holding) -> bool {
        self.cells.iter().any(|cell| cell.content() == wanted)
    }

    /// In a column that is named for sets, `3,7` is a list and no decimal.
    pub fn holds_sets(&self) -> bool {
        let is_pair =
            |cell: &Cell| cell.text.contains([',', ' ']) && cell.content() == Holding::Number;
        self.holds(Holding::List) || names_sets(&self.key()) && self.cells.iter().any(is_pair)
    }

    pub fn is_numeric(&self) -> bool {
        self.holds(Holding::Number) || self.holds(Holding::List)
    }

    fn values(&self) -> Vec<Option<Rational>> {
        let value = |cell: &Cell| Some(Grouping::of(&cell.text)?.number(Some('.')).ok()?.value);
        self.cells.iter().map(value).collect()
    }

    /// Whether it counts the rows, and from which number.
    pub fn counts_from(&self) -> Option<u8> {
        let values = self.values();
        [0, 1].into_iter().find(|&start| {
            values.len() > 1
                && (u32::from(start)..).zip(&values).all(|(row, value)| *value == Some(row.into()))
        })
    }

    pub fn rises(&self) -> bool {
        self.values().is_sorted_by(|one, next| one < next)
    }

    /// Whether it goes in equal steps, as the entries of a family may.
    pub fn is_even(&self) -> bool {
        let step = |pair: &[Option<Rational>]| Some(pair[1].as_ref()? - pair[0].as_ref()?);
        let steps: Vec<Option<Rational>> = self.values().windows(2).map(step).collect();
        steps.iter().all(|step| step.is_some() && *step == steps[0])
    }
}

/// `s₂`, `coin_2` and `2nd` are each a stem and a number.
fn stem(key: &str) -> Option<String> {
    let stem: String = key.chars().filter(|sign| !sign.is_numeric()).collect();
    let is_formula = stem.contains(['+', '-', '^', '*']);
    (stem != key && !is_formula)
        .then(|| if ["st", "nd", "rd"].contains(&&*stem) { "th".into() } else { stem })
}

/// The columns of each series of names: `s1, s2, s3`, or one name repeated.
fn numbered_series(columns: &[Column]) -> Vec<Vec<usize>> {
    let stems: Vec<String> =
        columns.iter().map(Column::key).map(|key| stem(&key).unwrap_or(key)).collect();
    let mut named: Vec<usize> =
        (0..columns.len()).filter(|&index| columns[index].heading().is_some()).collect();
    named.sort_by_key(|&index| &stems[index]);
    let has_numbers = |series: &[usize]| series.iter().any(|&index| columns[index].is_numeric());
    let series = named.chunk_by(|&one, &next| stems[one] == stems[next]);
    series.filter(|series| series.len() > 1 && has_numbers(series)).map(Vec::from).collect()
}

/// The longest run of neighbouring letters: `a, b, c` or `r, s, t`.
fn letter_series(columns: &[Column]) -> Vec<usize> {
    let letter = |index: usize| {
        let letter: char = columns[index].heading()?.parse().ok()?;
        letter.is_alphabetic().then_some(u32::from(letter))
    };
    let indices: Vec<usize> = (0..columns.len()).collect();
    let runs = indices
        .chunk_by(|&one, &next| letter(one).is_some_and(|one| letter(next) == Some(one + 1)));
    runs.filter(|run| run.len() > 1).rev().max_by_key(|run| run.len()).unwrap_or_default().to_vec()
}

/// Whether `names` are a header's beyond doubt, and no title's.
pub fn are_headings(names: &[String]) -> bool {
    let columns: Vec<Column> = names
        .iter()
        .map(|name| Column { name: Some(name.clone()), cells: vec![Cell::new("1", false)] })
        .collect();
    let is_known = |column: &Column| {
        [SET_HEADINGS, OTHER_HEADINGS, OTHER_LETTERS]
            .iter()
            .any(|known| known.contains(&&*column.key()))
    };
    !numbered_series(&columns).is_empty()
        || !letter_series(&columns).is_empty()
        || columns.iter().all(is_known)
}

pub fn names(columns: &[Column], indices: impl IntoIterator<Item = usize>) -> String {
    let name = |index: usize| match columns[index].heading() {
        Some(name) => format!("'{}'", printable(name)),
        None => (index + 1).to_string(),
    };
    listed(indices.into_iter().map(name))
}

pub fn unclear(columns: &[Column], doubt: impl Into<String>) -> FileError {
    let entry = |(index, column): (usize, &Column)| {
        let sample = column.heading().or(column.cells.first().map(|cell| &*cell.text));
        format!("{} ({})", index + 1, echo(sample.unwrap_or_default()))
    };
    FileError::Unclear {
        doubt: doubt.into(),
        columns: listed(columns.iter().enumerate().map(entry)),
    }
}

/// The columns that the user has named. A name goes before a number that is spelled alike.
pub fn named(columns: &[Column], wanted: &[String]) -> Result<Vec<usize>, FileError> {
    let find = |wanted: &String| {
        let wanted = wanted.trim();
        let by = |is_it: &dyn Fn(&Column) -> bool| columns.iter().position(is_it);
        let by_name = by(&|column| column.name.as_deref() == Some(wanted))
            .or(by(&|column| column.key() == wanted.to_lowercase()));
        let by_number = wanted.parse().ok().filter(|number| (1..=columns.len()).contains(number));
        let found = by_name.or(by_number.map(|number| number - 1));
        found.ok_or_else(|| unclear(columns, format!("there is no column {}", echo(wanted))))
    };
    wanted.iter().map(find).collect()
}

/// The column that names the rows: one that is headed so, or else words at the front.
pub fn of_labels(columns: &[Column], used: &[usize]) -> Option<usize> {
    let free = |index: &usize| !used.contains(index);
    let headed =
        |heading: &&str| columns.iter().position(|column| column.key() == *heading).filter(free);
    let is_wordy = |index: &usize| columns[*index].holds(Holding::Text);
    let is_remark = |index: &usize| REMARK_HEADINGS.contains(&&*columns[*index].key());
    let mut front = (0..columns.len()).take_while(free).filter(|index| !is_remark(index));
    (NAME_HEADINGS.iter().find_map(headed))
        .or_else(|| WORDY_NAME_HEADINGS.iter().filter_map(headed).find(is_wordy))
        .or_else(|| front.find(is_wordy))
}

/// The columns of a table with a header.
pub fn on_evidence(columns: &[Column]) -> Result<Vec<usize>, FileError> {
    let all = || 0..columns.len();
    let lists: Vec<usize> = all().filter(|&index| columns[index].holds_sets()).collect();
    let by_heading = SET_HEADINGS
        .iter()
        .find_map(|&heading| lists.iter().find(|&&index| columns[index].key() == heading));
    match (by_heading, &numbered_series(columns)[..]) {
        (Some(&index), _) => return Ok(vec![index]),
        (_, [series]) if columns[series[0]].key().starts_with("set") => {
            return Err(unclear(columns, "each column may be a set, or each row"));
        }
        (_, [series]) => return Ok(series.clone()),
        (_, []) => {}
        _ => return Err(unclear(columns, "there are several series of columns")),
    }
    let letters = letter_series(columns);
    let has_formulas = columns.iter().any(|column| column.key().contains(['+', '^']));
    let is_other = |index: usize| {
        let key = columns[index].key();
        // An unnamed column after the first is where a long row ran over.
        OTHER_HEADINGS.contains(&&*key) && (index == 0 || !key.is_empty())
            || OTHER_LETTERS.contains(&&*key) && !has_formulas
    };
    let rest: Vec<usize> = all()
        .filter(|&index| {
            !letters.contains(&index) && !is_other(index) && columns[index].is_numeric()
        })
        .collect();
    let is_counter = |&index: &usize| index == 0 && columns[index].counts_from().is_some();
    let counters: Vec<usize> = rest.iter().copied().filter(is_counter).collect();
    match &rest[..] {
        _ if !letters.is_empty() && rest == counters => Ok(letters),
        _ if !letters.is_empty() => {
            Err(unclear(columns, format!("{} may hold generators too", names(columns, rest))))
        }
        [only]
            if lists == [*only]
                || names_sets(&columns[*only].key()) && *only + 1 == columns.len() =>
        {
            Ok(rest)
        }
        [] => SET_HEADINGS
            .iter()
            .find_map(|&heading| all().find(|&index| columns[index].key() == heading))
            .map(|index| vec![index])
            .ok_or_else(|| unclear(columns, "no column seems to hold generators")),
        [_] => Err(unclear(
            columns,
            "only one column holds numbers, so the rows may be sets or the coins of one",
        )),
        _ if !counters.is_empty() => {
            Err(unclear(columns, "the first column may count the rows, or hold a generator"))
        }
        _ if lists.is_empty() && are_in_order(rest.iter().map(|&index| &columns[index])) => {
            Ok(rest)
        }
        _ => Err(unclear(
            columns,
            "neither the names nor the numbers show which columns belong together",
        )),
    }
}

/// Whether every row rises, or every row falls, as people write coins.
pub fn are_in_order<'a>(columns: impl IntoIterator<Item = &'a Column>) -> bool {
    let values: Vec<Vec<Option<Rational>>> = columns.into_iter().map(Column::values).collect();
    let row = |row: usize| values.iter().filter_map(move |column| column.get(row)?.as_ref());
    let rows = || 0..values[0].len();
    rows().all(|index| row(index).is_sorted_by(|a, b| a < b))
        || rows().all(|index| row(index).is_sorted_by(|a, b| a > b))
}
