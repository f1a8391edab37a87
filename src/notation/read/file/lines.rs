//! Bytes as lines of text, whatever their encoding and their endings.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::notation::read::characters::MAX_TEXT_BYTES;

const BUFFER_BYTES: usize = 1 << 16;

/// Gives each line as it arrives.
pub struct Lines<'a> {
    text: BufReader<Box<dyn Read + 'a>>,
    after_carriage_return: bool,
}

fn decoded<'a>(source: impl Read + 'a) -> io::Result<Box<dyn Read + 'a>> {
    let mut source = BufReader::with_capacity(BUFFER_BYTES, source);
    // The decoder knows a byte-order mark. Without one, UTF-16 shows by its zero bytes.
    let unmarked = match source.fill_buf()? {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(io::Error::other("it is a workbook or an archive: save it as CSV"));
        }
        [0x1F, 0x8B, ..] => return Err(io::Error::other("it is compressed: unpack it first")),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
            return Err(io::Error::other("it is not UTF-8 or UTF-16 text"));
        }
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    Ok(Box::new(
        DecodeReaderBytesBuilder::new()
            .encoding(unmarked)
            .bom_override(true)
            .strip_bom(true)
            .build(source),
    ))
}

/// All of `source`, or just past the limit of a text if it is longer.
pub fn read_to_string(source: impl Read) -> io::Result<String> {
    let mut bytes = Vec::new();
    decoded(source)?.take(MAX_TEXT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into())
}

impl<'a> Lines<'a> {
    pub fn new(source: impl Read + 'a) -> io::Result<Self> {
        Ok(Self {
            text: BufReader::with_capacity(BUFFER_BYTES, decoded(source)?),
            after_carriage_return: false,
        })
    }

    /// Whether the next line can be had without waiting for the source.
    pub fn has_line_ready(&self) -> bool {
        self.text.buffer().iter().skip(1).any(|byte| matches!(byte, b'\n' | b'\r'))
    }

    /// A line ends at LF, CRLF or CR. One that is too long to be read is cut just past the limit.
    pub fn next_line(&mut self) -> io::Result<Option<String>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.text.fill_buf()?;
            let Some(&first) = buffer.first() else {
                return Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).into()));
            };
            if std::mem::take(&mut self.after_carriage_return) && first == b'\n' {
                self.text.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(buffer.len());
            line.extend(&buffer[..length.min(MAX_TEXT_BYTES + 1 - line.len())]);
            self.after_carriage_return = buffer.get(length) == Some(&b'\r');
            self.text.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(Some(String::from_utf8_lossy(&line).into()));
            }
        }
    }
}
