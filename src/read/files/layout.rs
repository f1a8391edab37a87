//! What kind of file it is, from its first records.

use super::cells::{self, Cell, Holding, is_digits};
use super::column_set::ColumnSet;
use super::columns::{self, Column};
use super::grouping::Grouping;
use super::item::{FileError, FileOptions, Origin};
use super::lines::Lines;
use super::matrix::Matrix;
use super::open_record::OpenRecord;
use super::records::{Joining, Record};
use super::roles::{
    MOST_CELLS, could_be_data, has_only_names, heading_note, is_blank, is_comment, is_series,
    numbers_in,
};
use super::splitter::Splitter;
use super::table::Table;
use super::{json, nested_lists, talk};
use crate::notation::unit::Unit;
use crate::read::formulas::parser::Grammar;
use crate::read::lists::money::{self, Rescale};
use crate::read::lists::units;
use crate::read::sets;
use crate::read::tokens::{self, Token};

/// This many lines at most are taken for titles and headers. A file of prose gets errors.
const MOST_HEADINGS: usize = 8;
/// The layout is judged from this many records.
pub const SAMPLE_RECORDS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

pub enum FileLayout {
    /// Each record is a list, a list of lists, or JSON.
    Lists,
    /// One number a line, which together are one set.
    Column(Box<ColumnSet>),
    Table(Box<Table>),
    Matrix(Matrix),
    /// A talk file, which is read whole.
    Talk,
}

pub struct LayoutGuess {
    pub layout: FileLayout,
    pub joining: Joining,
    /// How many records come before the data, and what there is to say of them.
    pub preamble: usize,
    pub notes: Vec<String>,
    /// Whether it rests on the first line of a pipe, whose writer may wait for the answer.
    pub is_hasty: bool,
}

const DELIMITERS: [u8; 5] = *b"\t;|&,";

fn split(text: &str, delimiter: u8) -> Vec<Cell> {
    Splitter::new(delimiter).cells(text)
}

/// The delimiter of `header`, if it has as many cells as each of the `rows`.
fn delimiter_of_grid<'a>(header: &str, rows: impl Iterator<Item = &'a str> + Clone) -> Option<u8> {
    DELIMITERS.into_iter().find(|&delimiter| {
        let splitter = Splitter::new(delimiter);
        let width = splitter.strictly(header).len();
        width > 1 && rows.clone().all(|row| splitter.strictly(row).len() == width)
    })
}

fn delimiter(rows: &[&Record], header: Option<&str>) -> u8 {
    let splits = |text: &str, delimiter: u8| {
        text.as_bytes().contains(&delimiter) && split(text, delimiter).len() > 1
    };
    let is_common = |&delimiter: &u8| {
        let count = rows.iter().filter(|row| splits(&row.text, delimiter)).count();
        2 * count >= rows.len().max(1)
            || count > 0 && header.is_some_and(|header| splits(header, delimiter))
    };
    let of_grid =
        header.and_then(|header| delimiter_of_grid(header, rows.iter().map(|row| &*row.text)));
    of_grid.or_else(|| DELIMITERS.into_iter().find(is_common)).unwrap_or(b' ')
}

/// Whether `record` is a set whatever follows it, and so can be answered at once.
fn stands_alone(record: &Record, rescale: Rescale) -> bool {
    let text = &record.text;
    let cells = split(text, delimiter(&[record], None));
    let is_list = |cell: &Cell| cell.content() == Holding::List && !cell.text.contains("..");
    let may_be_numbered =
        cells.first().is_some_and(|cell| cell.text == "1") && cells.iter().any(is_list);
    match sets::of_tokens(record.tokens(), rescale) {
        _ if is_numbered_list(text) => true,
        _ if may_be_numbered
            || is_series(record)
            || has_only_names(record)
            || talk::may_start_with(record) =>
        {
            false
        }
        Ok(reading) => reading.system.len() > 1,
        Err(error) => error.is_common_divisor() && cells.len() > 1 && Grouping::of(text).is_none(),
    }
}

/// `1;"6, 9, 20"`: a number, and then a cell that its quotes set apart.
fn is_numbered_list(text: &str) -> bool {
    let is_numbered = |delimiter| {
        matches!(&Splitter::new(delimiter).strictly(text)[..], [number, list]
            if !number.is_quoted && is_digits(&number.text) && list.is_quoted && list.content() == Holding::List)
    };
    b",;\t".iter().copied().any(is_numbered)
}

fn columns(names: &[String], rows: &[Vec<Cell>]) -> Vec<Column> {
    let width =
        if names.is_empty() { rows.iter().map(Vec::len).max().unwrap_or(0) } else { names.len() };
    let column = |index: usize| Column {
        name: names.get(index).cloned(),
        cells: rows.iter().map(|row| row.get(index).cloned().unwrap_or_default()).collect(),
    };
    (0..width).map(column).collect()
}

fn trimmed(mut cells: Vec<Cell>) -> Vec<Cell> {
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// The names in `record`, if it is the header of `rows`. `first` is the first of them as it was written.
fn names_in(
    record: &Record,
    first: &str,
    rows: &[Vec<Cell>],
    delimiter: u8,
) -> Result<Option<Vec<String>>, FileError> {
    let text = &*record.text;
    let bare = if text.starts_with("# ") || text.starts_with('%') { &text[1..] } else { text };
    let names = trimmed(Splitter::new(delimiter).strictly(bare));
    let mut names: Vec<String> = names.into_iter().map(|name| name.text).collect();
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_certain = columns::are_headings(&names);
    let is_plausible = delimiter != b' ' && !is_comment(record) && width <= names.len();
    let is_one_list = rows.iter().all(|row| row.len() == 1) && !is_certain;
    if names.len() < 2
        || !is_certain && !is_plausible
        || is_one_list
        || is_comment(record) && width != names.len()
    {
        return Ok(None);
    }
    // R and pandas give the column of row names no heading.
    let ends_with_set = names.last().is_some_and(|name| columns::names_sets(name));
    let has_set =
        names.iter().any(|name| columns::SET_HEADINGS[..4].contains(&&*name.to_lowercase()));
    let is_indented = delimiter == b' ' && text.starts_with("  ") && !first.starts_with(' ');
    let has_one_more = |row: &Vec<Cell>| row.len() == names.len() + 1;
    // A long frame is printed with a line of its own on its size.
    let judged = if is_indented { rows.len().div_ceil(2) } else { rows.len() };
    if rows[..judged].iter().all(has_one_more) && !ends_with_set {
        let unnamed = columns(&[], rows);
        let is_quoted_alone = first.starts_with('"') && first.matches('"').count() == 2;
        if has_set
            && unnamed[1..]
                .iter()
                .all(|column| column.cells.iter().all(|cell| is_digits(&cell.text)))
        {
            // The rows ran over, since no other column could be the set.
        } else if unnamed[0].counts_from().is_some()
            || !unnamed[0].is_numeric()
            || is_quoted_alone
            || is_indented
        {
            names.insert(0, String::new());
        } else if !has_set {
            return Err(columns::unclear(&unnamed, "every row has one cell more than the header"));
        }
    }
    Ok(Some(names))
}

/// Without a header, only labels and an index can be told from generators, and only at the front.
fn unheaded(
    columns: &[Column],
    rows: &[&Record],
    options: &FileOptions,
) -> Result<Option<Vec<usize>>, FileError> {
    let Some((first, others)) = columns.split_first().filter(|(_, others)| !others.is_empty())
    else {
        return Ok(None);
    };
    match first.counts_from() {
        _ if is_numbered_list(&rows[0].text) => return Ok(Some(vec![1])),
        Some(0) => {
            return Ok(Some(
                (1..columns.len()).filter(|&index| columns[index].is_numeric()).collect(),
            ));
        }
        Some(_) if others.iter().any(|column| column.holds(Holding::List)) => {
            return Ok(Some((1..columns.len()).collect()));
        }
        Some(_) if rows.len() > 2 && others.len() > 1 && !others.iter().all(Column::is_even) => {
            let cause = "the first column may count the rows, or hold a generator";
            return Err(columns::unclear(columns, cause));
        }
        _ => {}
    }
    let is_label = |column: &&Column| {
        !column.is_numeric() && column.cells.iter().all(|cell| cell.text.chars().count() != 1)
    };
    let labels = columns.iter().take_while(is_label).count();
    // The word in `USD 1, 5` and `Rp 100, 200` is a unit, and that in `Case 4, 5, 8` part of a label.
    let is_unit = |unit: &Unit| {
        let is_symbol = unit.sign.chars().count() <= 2 && first.counts_from().is_none();
        let is_in_all = first.cells.iter().all(|cell| cell.text.contains(&unit.sign));
        money::converts(&unit.sign) || unit.sign.is_empty() || is_symbol && is_in_all
    };
    let mut sets =
        rows.iter().filter_map(|row| sets::of_tokens(row.tokens(), options.rescale).ok());
    let is_readable = sets.any(|set| set.system.unit.as_ref().is_none_or(is_unit));
    // In `L := [[1, 2], [3, 4]]` the first cell is the start of a list, and no label.
    let opens_list =
        |(row, cell): (&&Record, &Cell)| cell.balance() > 0 && tokens::balance(row.tokens()) <= 0;
    let are_lists = is_readable || rows.iter().zip(&first.cells).all(opens_list);
    let has_labels = rows.len() > 1 && (1..columns.len()).contains(&labels) && !are_lists;
    Ok(has_labels.then(|| (labels..columns.len()).collect()))
}

/// One number in each of the `rows` makes them one set. Any others are lists.
fn without_columns(rows: &[&Record], cells: &[Vec<Cell>], delimiter: u8) -> FileLayout {
    let is_one = |cell: &Cell| {
        cell.content() != Holding::List && !cell.text.contains(' ')
            || Grouping::of(&cell.text).is_some() && cell.text.contains(['€', '£', '$'])
    };
    let is_one_price = |row: &&Record| {
        matches!(&units::marked(row.tokens(), Grammar::Numbers.into())[..], [one, other]
            if one.is_numeral() && other.unit().is_some() || one.unit().is_some() && other.is_numeral())
    };
    let has_decimal_commas = rows.iter().any(|row| row.text.trim().starts_with("0,"))
        && rows.iter().all(|row| Grouping::of(row.text.trim()).is_some());
    match rows.len() {
        ..2 => FileLayout::Lists,
        _ if has_decimal_commas || rows.iter().all(is_one_price) => {
            FileLayout::Column(ColumnSet::new(b'\t', None).into())
        }
        _ if cells.iter().all(|row| matches!(&row[..], [cell] if is_one(cell))) => {
            FileLayout::Column(ColumnSet::new(delimiter, None).into())
        }
        _ => FileLayout::Lists,
    }
}

/// A count may stand at the start of the first row, above the second, or above a column.
fn counting_note(rows: &[&Record]) -> Option<String> {
    let text =
        |count: usize| rows.iter().take(count).map(|row| &*row.text).collect::<Vec<_>>().join("\n");
    [1, 2, 3, rows.len()].into_iter().find_map(|count| sets::counting_note(&text(count)))
}

/// The records of a sample that are not blank, on either side of the first that holds data.
struct Opening<'a> {
    /// How many records come before the data, with the blank ones.
    preamble: usize,
    above: Vec<&'a Record>,
    rows: Vec<&'a Record>,
}

/// The names of the columns, and the line that has them.
struct Header {
    line: u64,
    names: Vec<String>,
}

fn is_content(record: &Record) -> bool {
    !is_blank(&record.text) && !is_comment(record)
}

/// Labels such as #1 look like comments, and are rows only under a header.
fn is_row_under(header: Option<&Record>, record: &Record) -> bool {
    let Some(header) = header else { return false };
    let is_hashed = record.text.starts_with('#') && !record.text.starts_with("# ");
    let fits = || delimiter_of_grid(&header.text, [&*record.text].into_iter()).is_some();
    is_comment(record)
        && (is_hashed && numbers_in(&record.text) > 2 || numbers_in(&record.text) > 0 && fits())
}

impl<'a> Opening<'a> {
    fn of(records: &'a [Record]) -> Self {
        let has_numbers =
            |row: &Record| is_content(row) && row.tokens().iter().any(Token::is_numeral);
        let has_bare_numbers = records.iter().any(has_numbers);
        let is_data =
            |row: &Record| could_be_data(row) && !(has_bare_numbers && has_only_names(row));
        let mut headings: Vec<&Record> = Vec::new();
        let mut preamble = 0;
        for record in records {
            let starts_data =
                is_content(record) && (is_data(record) || headings.len() >= MOST_HEADINGS);
            if starts_data || is_row_under(headings.last().copied(), record) {
                break;
            }
            headings.extend(is_content(record).then_some(record));
            preamble += 1;
        }
        let (above, below) = records.split_at(preamble);
        let is_row = |record: &&Record| {
            is_content(record) && could_be_data(record)
                || is_row_under(headings.last().copied(), record)
        };
        Self {
            preamble,
            above: above.iter().filter(|record| !is_blank(&record.text)).collect(),
            rows: below.iter().filter(is_row).collect(),
        }
    }

    /// A row with too many is no evidence.
    fn cells(&self, delimiter: u8) -> Vec<Vec<Cell>> {
        let splitter = Splitter::new(delimiter);
        let rows = self.rows.iter().map(|row| trimmed(splitter.cells(&row.text)));
        let mut cells: Vec<Vec<Cell>> = rows.filter(|row| row.len() <= MOST_CELLS).collect();
        cells.iter_mut().for_each(|row| cells::find_prices(row));
        cells
    }

    /// The last record above the rows that names their columns.
    fn header(&self, cells: &[Vec<Cell>], delimiter: u8) -> Result<Option<Header>, FileError> {
        for record in self.above.iter().rev() {
            if let Some(names) = names_in(record, &self.rows[0].text, cells, delimiter)? {
                return Ok(Some(Header { line: record.line, names }));
            }
        }
        Ok(None)
    }

    /// A note on each record above the rows that is neither a comment nor the `header`.
    fn titles(&self, header: Option<&Header>) -> Vec<String> {
        let is_title = |record: &&&Record| {
            !is_comment(record) && header.is_none_or(|header| header.line != record.line)
        };
        self.above.iter().filter(is_title).map(|record| heading_note(record)).collect()
    }
}

/// The first records, up to the one that `is_enough`. JSON and a long list of lists end them too.
fn first_records(
    lines: &mut Lines<'_>,
    joining: Joining,
    is_enough: fn(&[Record]) -> bool,
) -> Vec<Record> {
    let next = |lines: &mut Lines<'_>| match joining {
        Joining::Cells => Record::next(lines, joining),
        Joining::Brackets if json::comes_next(lines) => None,
        Joining::Brackets => nested_lists::whole_or_long(OpenRecord::start(lines)?, lines).ok(),
    };
    lines.look_ahead(SAMPLE_BYTES, |lines| {
        let mut records = Vec::new();
        while !is_enough(&records)
            && let Some(record) = next(lines)
        {
            records.push(record);
        }
        if lines.has_seen_enough() && records.len() > 2 {
            // It may lack its end.
            records.pop();
        }
        records
    })
}

impl LayoutGuess {
    fn new(layout: FileLayout, preamble: usize, notes: Vec<String>) -> Self {
        Self { layout, joining: Joining::Brackets, preamble, notes, is_hasty: false }
    }

    /// The one place where a file's layout is decided. It takes no line.
    pub fn of_file(lines: &mut Lines<'_>, options: &FileOptions) -> Result<Self, FileError> {
        let has_content =
            |records: &[Record]| records.last().is_some_and(|last| !is_blank(&last.text));
        let is_sample = |records: &[Record]| records.len() == SAMPLE_RECORDS;
        if options.origin == Origin::Matrix {
            return Ok(Self::new(FileLayout::Matrix(Matrix::default()), 0, Vec::new()));
        } else if options.origin == Origin::Pipe {
            let start = first_records(lines, Joining::Brackets, has_content);
            if start.last().is_some_and(|first| stands_alone(first, options.rescale)) {
                return Ok(Self { is_hasty: true, ..Self::of(&start, options)? });
            }
        }
        let lists = first_records(lines, Joining::Brackets, is_sample);
        if lists.iter().any(talk::opens_slide) {
            return Ok(Self::new(FileLayout::Talk, 0, Vec::new()));
        }
        let as_lists = Self::of(&lists, options);
        let is_wrapped_set = |first: &Record| {
            first.text.contains('\n') && sets::of_tokens(first.tokens(), Rescale::Always).is_ok()
        };
        let first = lists.iter().find(|record| !is_blank(&record.text));
        if Opening::of(&lists).rows.is_empty() || first.is_some_and(is_wrapped_set) {
            return as_lists;
        }
        // The tokens of a long sample take tens of megabytes, so only one is held at a time.
        drop(lists);
        // In a table a bracket is only text, so its rows are looked at apart.
        let rows = first_records(lines, Joining::Cells, is_sample);
        let as_table = Self::of(&rows, options);
        if let Some(table) = Self::table(&as_table)
            && !rows.iter().any(|row| table.is_broken(&row.text))
        {
            return Ok(Self { joining: Joining::Cells, ..as_table? });
        } else if Self::table(&as_lists).is_some() {
            as_table?;
        }
        as_lists
    }

    fn table(guess: &Result<Self, FileError>) -> Option<&Table> {
        match guess {
            Ok(Self { layout: FileLayout::Table(table), .. }) => Some(table),
            _ => None,
        }
    }

    pub fn of(records: &[Record], options: &FileOptions) -> Result<Self, FileError> {
        let sample = Opening::of(records);
        let Opening { preamble, ref above, ref rows } = sample;
        let delimiter = delimiter(rows, above.last().map(|record| &*record.text));
        let cells = sample.cells(delimiter);
        if cells.is_empty() {
            let notes = sample.titles(None).into_iter().chain(counting_note(rows)).collect();
            return Ok(Self::new(FileLayout::Lists, preamble, notes));
        }
        let is_by_choice = !options.columns.is_empty();
        let header = match sample.header(&cells, delimiter) {
            Err(_) if is_by_choice => None,
            header => header?,
        };
        let mut notes = sample.titles(header.as_ref());
        let columns = columns(header.as_ref().map_or(&[], |header| &header.names), &cells);
        let used = match header {
            _ if is_by_choice => Some(columns::named(&columns, &options.columns)?),
            Some(_) => Some(columns::on_evidence(&columns)?),
            None => unheaded(&columns, rows, options)?,
        };
        let Some(used) = used else {
            notes.extend(counting_note(rows));
            return Ok(Self::new(without_columns(rows, &cells, delimiter), preamble, notes));
        };
        if let [only] = used[..]
            && is_by_choice
            && rows.len() > 1
            && columns[only].holds(Holding::Number)
            && !columns[only].holds_sets()
        {
            let set = ColumnSet::new(delimiter, Some(only));
            return Ok(Self::new(FileLayout::Column(set.into()), preamble, notes));
        }
        let table = Table::new(delimiter, &columns, used, is_by_choice);
        notes.push(table.note(&columns));
        Ok(Self::new(FileLayout::Table(table.into()), preamble, notes))
    }
}
