//! A row as cells, by the rules of CSV.

use std::cell::RefCell;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder, Terminator};

const NEVER_IN_UTF8: u8 = 0xFF;

pub const OPENING: [char; 5] = ['(', '[', '{', '⟨', '<'];
pub const CLOSING: [char; 5] = [')', ']', '}', '⟩', '>'];

/// With a space for the delimiter, any run of spaces is one.
pub struct Splitter {
    pub delimiter: u8,
    /// It is slow to build, so that waits for the first quote.
    reader: RefCell<Option<Reader>>,
}

struct Field {
    text: String,
    is_quoted: bool,
}

impl Field {
    fn into_cell(self) -> String {
        // A quote after a space is no quote to CSV, but people mean it as one.
        let is_padding = |sign: char| {
            sign.is_whitespace() || sign == '\u{200B}' || sign == '"' && !self.is_quoted
        };
        let cell = self.text.trim_matches(is_padding);
        if cell.len() == self.text.len() { self.text } else { cell.into() }
    }

    /// The brackets that it opens, less those that it closes.
    fn balance(&self) -> isize {
        self.text.matches(OPENING).count() as isize - self.text.matches(CLOSING).count() as isize
    }
}

impl Splitter {
    pub fn new(delimiter: u8) -> Self {
        Self { delimiter, reader: RefCell::new(None) }
    }

    /// The cells as CSV has them.
    pub fn strictly(&self, row: &str) -> Vec<String> {
        self.fields(row).into_iter().map(Field::into_cell).collect()
    }

    /// The same, but a list of numbers in brackets is one cell even without quotes.
    pub fn cells(&self, row: &str) -> Vec<String> {
        let mut fields = self.fields(row);
        let mut cells = Vec::with_capacity(fields.len());
        let mut start = 0;
        while start < fields.len() {
            let length = list_length(&fields[start..]);
            let mut list = Field { text: std::mem::take(&mut fields[start].text), ..fields[start] };
            for field in &fields[start + 1..start + length] {
                list.text.push(self.delimiter.into());
                list.text += &field.text;
            }
            cells.push(list.into_cell());
            start += length;
        }
        cells
    }

    fn fields(&self, row: &str) -> Vec<Field> {
        let row = match self.delimiter {
            b'|' => row.trim().trim_matches('|'),
            b'&' => row.trim_end().trim_end_matches("\\\\"),
            _ => row.trim_end_matches(' '),
        };
        let mut fields = if row.contains('"') {
            self.quoted_fields(row)
        } else {
            let field = |text: &str| Field { text: text.into(), is_quoted: false };
            row.split(char::from(self.delimiter)).map(field).collect()
        };
        fields.retain(|field| self.delimiter != b' ' || !field.text.is_empty());
        fields
    }

    fn quoted_fields(&self, row: &str) -> Vec<Field> {
        let mut reader = self.reader.borrow_mut();
        let reader = reader.get_or_insert_with(|| {
            let terminator = Terminator::Any(NEVER_IN_UTF8);
            ReaderBuilder::new().delimiter(self.delimiter).terminator(terminator).build()
        });
        reader.reset();
        let mut rest = row.as_bytes();
        let mut text = vec![0; row.len() + 1];
        let mut fields = Vec::new();
        loop {
            let is_quoted = rest.starts_with(b"\"");
            let (result, taken, length) = reader.read_field(rest, &mut text);
            rest = &rest[taken..];
            fields.push(Field { text: String::from_utf8_lossy(&text[..length]).into(), is_quoted });
            if result != (ReadFieldResult::Field { record_end: false }) {
                return fields;
            }
        }
    }
}

/// How many of `fields` make the first cell: one, unless it opens a list that later ones close.
fn list_length(fields: &[Field]) -> usize {
    let first = &fields[0];
    let mut depth = first.balance();
    let inside = first.text.rsplit(OPENING).next().unwrap_or("");
    let is_prose = inside.contains(char::is_alphabetic) && !inside.ends_with(char::is_numeric);
    if first.is_quoted || depth <= 0 || is_prose {
        return 1;
    }
    for (index, field) in fields.iter().enumerate().skip(1) {
        depth += field.balance();
        let has_number = field.text.contains(char::is_numeric) || field.text.contains(['.', '…']);
        if !has_number && !field.text.trim().starts_with(CLOSING) || field.balance() > 0 {
            break;
        } else if depth <= 0 {
            return index + 1;
        }
    }
    1
}
