//! What kind of file it is, from its first records.

use super::cells::{self, Content, Grouping, content};
use super::columns::{self, Column};
use super::item::{FileError, FileOptions, Item};
use super::json;
use super::matrix::Matrix;
use super::nesting::Nesting;
use super::records::Record;
use super::splitter::Splitter;
use super::table::Table;
use crate::algorithm::limits;
use crate::notation::echo;
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::sets;
use crate::notation::read::tokens::lexer;

/// This many lines at most are taken for titles and headers. A file of prose gets errors.
const MOST_HEADINGS: usize = 8;

/// A row with more numbers is neither a header nor a set, and is refused when it is read.
const MOST_CELLS: usize = 2 * limits::COIN_COUNT;

pub enum Shape {
    /// Each record is a list, a list of lists, or JSON.
    Lists,
    /// One number a line, which together are one set.
    Column {
        delimiter: u8,
    },
    Table(Box<Table>),
    Matrix(Matrix),
}

pub struct Survey {
    pub shape: Shape,
    /// How many records come before the data, and what there is to say of them.
    pub preamble: usize,
    pub items: Vec<Item>,
}

pub fn is_comment(text: &str) -> bool {
    let text = text.trim_start_matches([' ', '\t', '"']);
    text.starts_with(['#', '%', '/'])
        && lexer::read(text.lines().next().unwrap_or(text))
            .is_ok_and(|tokens| tokens.iter().all(|token| token.kind.is_separator()))
}

/// Empty cells, Markdown's fence, or the rule under the header of a Markdown or LaTeX table.
pub fn is_blank(text: &str) -> bool {
    let text = text.trim();
    let is_language =
        |name: &str| name.chars().all(|sign| sign.is_alphabetic() || "`~+ ".contains(sign));
    text.chars().all(|sign| sign.is_whitespace() || ",;|\"-:\u{200B}".contains(sign))
        || text == "\\hline"
        || ["```", "~~~"].iter().filter_map(|fence| text.strip_prefix(fence)).any(is_language)
}

/// The words of `text` that are numbers, with dates left aside.
fn numbers_in(text: &str) -> usize {
    let words = text.split([' ', '\t', ',', ';', '|', '"']).filter(|word| {
        !cells::is_date(word) && !word.contains(':') || word.contains(['=', '[', '{'])
    });
    let parts = words
        .flat_map(|word| word.split(|sign: char| !sign.is_alphanumeric() && !"._".contains(sign)));
    parts
        .filter(|part| {
            part.starts_with(char::is_numeric)
                && !["st", "nd", "rd", "th"].iter().any(|ending| part.ends_with(ending))
        })
        .count()
}

/// A header that numbers its columns: `0, 1, 2`, or `name, 1, 2, 3`.
fn is_numbering(text: &str) -> bool {
    let words: Vec<String> = text
        .split([' ', '\t', ',', ';', '"'])
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect();
    let counts = |words: &[String], start: usize| {
        words.len() > 1 && (start..).zip(words).all(|(index, word)| *word == index.to_string())
    };
    let is_named = |name: &[String]| {
        columns::are_headings(name)
            && !columns::SET_HEADINGS.contains(&&*name[0].to_lowercase())
            && name[0].len() > 1
    };
    counts(&words, 0)
        || words.len() > 2
            && is_named(&words[..1])
            && (counts(&words[1..], 0) || counts(&words[1..], 1))
}

/// A title may hold a year, and a header `coin 1`. Any other line with a number could be data.
pub fn could_be_data(text: &str) -> bool {
    let cells: Vec<&str> = text
        .split([',', ';', '\t', '|'])
        .map(|cell| cell.trim_matches([' ', '"']))
        .filter(|cell| !cell.is_empty())
        .collect();
    let is_year = |cell: &&str| cell.parse().is_ok_and(|year: u16| (1900..2100).contains(&year));
    let is_wordy = |cell: &&str| {
        content(cell) == Content::Text && (numbers_in(cell) < 2 || !cell.contains(' '))
    };
    match numbers_in(text) {
        MOST_CELLS.. => true,
        _ if is_numbering(text) => false,
        0 => {
            !text.contains(char::is_alphabetic) && !text.contains('\u{FFFD}')
                || text.trim_start().starts_with(['{', '['])
        }
        _ if sets::set(text, Rescale::Always).is_ok() => true,
        1 if text.contains(['[', '{']) || text.trim_start().starts_with(char::is_numeric) => true,
        1 => !cells.iter().all(|cell| is_wordy(cell) || is_year(cell)),
        _ => cells.len() < 2 || !cells.iter().all(is_wordy),
    }
}

const DELIMITERS: [u8; 5] = *b"\t;|&,";

fn split(text: &str, delimiter: u8) -> Vec<String> {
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

/// Whether `text` is a set whatever follows it, and so can be answered at once.
pub fn stands_alone(text: &str, rescale: Rescale) -> bool {
    let record = Record { line: 1, text: text.into() };
    let cells = split(text, delimiter(&[&record], None));
    let is_list = |cell: &String| content(cell) == Content::List && !cell.contains("..");
    let may_be_numbered =
        cells.first().is_some_and(|cell| cell == "1") && cells.iter().any(is_list);
    match sets::set(text, rescale) {
        _ if is_numbered_list(text) => true,
        _ if may_be_numbered => false,
        Ok(system) => system.coins.len() > 1,
        Err(error) => error.is_common_divisor() && cells.len() > 1 && Grouping::of(text).is_none(),
    }
}

/// `1;"6, 9, 20"`: a number, and then a cell that its quotes set apart.
fn is_numbered_list(text: &str) -> bool {
    let after_number = text.trim().trim_start_matches(|sign: char| sign.is_ascii_digit());
    let quoted = after_number
        .strip_prefix([',', ';', '\t'])
        .and_then(|rest| rest.strip_prefix('"')?.strip_suffix('"'));
    after_number.len() < text.trim().len()
        && quoted.is_some_and(|cell| !cell.contains('"') && content(cell) == Content::List)
}

fn columns(names: &[String], rows: &[Vec<String>]) -> Vec<Column> {
    let width =
        if names.is_empty() { rows.iter().map(Vec::len).max().unwrap_or(0) } else { names.len() };
    let column = |index: usize| Column {
        name: names.get(index).cloned(),
        cells: rows.iter().map(|row| row.get(index).cloned().unwrap_or_default()).collect(),
    };
    (0..width).map(column).collect()
}

fn trimmed(mut cells: Vec<String>) -> Vec<String> {
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// The names in `text`, if it is the header of `rows`. `first` is the first of them as it was written.
fn header(
    text: &str,
    first: &str,
    rows: &[Vec<String>],
    delimiter: u8,
) -> Result<Option<Vec<String>>, FileError> {
    let bare = if text.starts_with("# ") || text.starts_with('%') { &text[1..] } else { text };
    let mut names = trimmed(Splitter::new(delimiter).strictly(bare));
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let is_certain = columns::are_headings(&names);
    let is_plausible = delimiter != b' ' && !is_comment(text) && width <= names.len();
    let is_one_list = rows.iter().all(|row| row.len() == 1) && !is_certain;
    if names.len() < 2
        || !is_certain && !is_plausible
        || is_one_list
        || is_comment(text) && width != names.len()
    {
        return Ok(None);
    }
    // R and pandas give the column of row names no heading.
    let ends_with_set =
        names.last().is_some_and(|name| columns::SET_HEADINGS.contains(&&*name.to_lowercase()));
    let has_set =
        names.iter().any(|name| columns::SET_HEADINGS[..4].contains(&&*name.to_lowercase()));
    if width == names.len() + 1 && rows.iter().all(|row| row.len() == width) && !ends_with_set {
        let unnamed = columns(&[], rows);
        let is_quoted_alone = first.starts_with('"') && first.matches('"').count() == 2;
        let is_indented = delimiter == b' ' && text.starts_with("  ") && !first.starts_with(' ');
        if has_set
            && unnamed[1..]
                .iter()
                .all(|column| column.cells.iter().all(|cell| cell.parse::<u64>().is_ok()))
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
        Some(_) if others.iter().any(|column| column.holds(Content::List)) => {
            return Ok(Some((1..columns.len()).collect()));
        }
        Some(_) if rows.len() > 2 && others.len() > 1 && !others.iter().all(Column::is_even) => {
            return Err(columns::unclear(
                columns,
                "the first column may count the rows, or hold a generator",
            ));
        }
        _ => {}
    }
    let labels = columns
        .iter()
        .take_while(|column| {
            !column.is_numeric() && column.cells.iter().all(|cell| cell.chars().count() != 1)
        })
        .count();
    let is_readable = rows.iter().any(|row| sets::set(&row.text, options.rescale).is_ok());
    // In `L := [[1, 2], [3, 4]]` the first cell is the start of a list, and no label.
    let opens_list = |(row, cell): (&&Record, &String)| {
        Nesting::after(cell).depth > 0 && Nesting::after(&row.text).depth == 0
    };
    let are_lists = is_readable || rows.iter().zip(&first.cells).all(opens_list);
    let has_labels = rows.len() > 1 && (1..columns.len()).contains(&labels) && !are_lists;
    Ok(has_labels.then(|| (labels..columns.len()).collect()))
}

fn is_column(rows: &[&Record], cells: &[Vec<String>]) -> Option<u8> {
    let is_one = |cell: &str| {
        content(cell) != Content::List && !cell.contains(' ')
            || Grouping::of(cell).is_some_and(|_| cell.contains(['€', '£', '$']))
    };
    let has_decimal_commas = rows.iter().any(|row| row.text.trim().starts_with("0,"))
        && rows.iter().all(|row| Grouping::of(row.text.trim()).is_some());
    match rows.len() {
        ..2 => None,
        _ if has_decimal_commas => Some(b'\t'),
        _ => cells.iter().all(|row| matches!(&row[..], [cell] if is_one(cell))).then_some(0),
    }
}

/// A count may stand at the start of the first row, above the second, or above a column.
fn counting_note(rows: &[&Record]) -> Option<String> {
    let text =
        |count: usize| rows.iter().take(count).map(|row| &*row.text).collect::<Vec<_>>().join("\n");
    [1, 2, rows.len()].into_iter().find_map(|count| sets::counting_note(&text(count)))
}

impl Survey {
    pub fn of(sample: &[Record], options: &FileOptions) -> Result<Self, FileError> {
        let is_content = |record: &&Record| !is_blank(&record.text) && !is_comment(&record.text);
        // Labels such as #1 look like comments, and are rows only under a header.
        let is_row_under = |header: Option<&Record>, record: &Record| {
            let Some(header) = header else { return false };
            if !is_comment(&record.text) {
                return false;
            }
            let is_hashed = record.text.starts_with('#') && !record.text.starts_with("# ");
            let fits = || delimiter_of_grid(&header.text, [&*record.text].into_iter()).is_some();
            is_hashed && numbers_in(&record.text) > 2 || numbers_in(&record.text) > 0 && fits()
        };
        let mut headings: Vec<&Record> = Vec::new();
        let mut preamble = 0;
        for record in sample {
            let is_data = || could_be_data(&record.text) || headings.len() >= MOST_HEADINGS;
            if is_content(&record) && is_data() || is_row_under(headings.last().copied(), record) {
                break;
            }
            headings.extend(Some(record).filter(is_content));
            preamble += 1;
        }
        let (above, below) = sample.split_at(preamble);
        let is_row = |record: &&Record| {
            is_content(record) && could_be_data(&record.text)
                || is_row_under(headings.last().copied(), record)
        };
        let rows: Vec<&Record> = below.iter().filter(is_row).collect();
        let above: Vec<&Record> = above.iter().filter(|record| !is_blank(&record.text)).collect();
        let is_json = rows.first().is_some_and(|row| json::has_objects(&row.text));
        let delimiter = delimiter(&rows, above.last().map(|record| &*record.text));
        let splitter = Splitter::new(delimiter);
        let rows_with_cells = if is_json { &[] } else { &rows[..] };
        let mut cells: Vec<Vec<String>> =
            rows_with_cells.iter().map(|row| trimmed(splitter.cells(&row.text))).collect();
        cells.retain(|row| row.len() <= MOST_CELLS);
        let mut found = None;
        let possible_headers = if cells.is_empty() { &[] } else { &above[..] };
        for record in possible_headers.iter().rev() {
            match header(&record.text, &rows[0].text, &cells, delimiter) {
                Ok(None) => continue,
                Ok(Some(names)) => found = Some((record.line, names)),
                Err(unclear) if options.columns.is_empty() => return Err(unclear),
                Err(_) => {}
            }
            break;
        }
        let is_title = |record: &&&Record| {
            !is_comment(&record.text) && found.as_ref().is_none_or(|(line, _)| *line != record.line)
        };
        let title = |record: &&Record| {
            Item::Note(format!("line {} is read as a heading: {}", record.line, echo(&record.text)))
        };
        let mut items: Vec<Item> = above.iter().filter(is_title).map(title).collect();
        let columns = columns(found.as_ref().map_or(&[], |(_, names)| names), &cells);
        let used = match &found {
            _ if cells.is_empty() => None,
            _ if !options.columns.is_empty() => Some(columns::named(&columns, &options.columns)?),
            Some(_) => Some(columns::on_evidence(&columns)?),
            None => unheaded(&columns, &rows, options)?,
        };
        if used.is_none() {
            items.extend(counting_note(&rows).map(Item::Note));
        }
        let column = if cells.is_empty() { None } else { is_column(&rows, &cells) };
        let shape = match (used, column) {
            (Some(used), _) => {
                let table = Table::new(delimiter, &columns, used, !options.columns.is_empty());
                items.push(table.note(&columns));
                Shape::Table(table.into())
            }
            (None, Some(own)) => {
                Shape::Column { delimiter: if own == 0 { delimiter } else { own } }
            }
            (None, None) => Shape::Lists,
        };
        Ok(Self { shape, preamble, items })
    }
}
