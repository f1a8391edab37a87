//! The sets of a talk file. Its other keys are for the explorer to check.

use serde::Deserialize;
use toml::{Spanned, Value};

use super::items::Items;
use super::records::Record;
use crate::notation::printable;
use crate::notation::read::error::{Problem, ReadError};
use crate::notation::read::family::set_of_slide;
use crate::notation::read::lists::loss::Reading;
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::tokens::characters::MAX_TEXT_BYTES;

#[derive(Deserialize)]
struct Talk {
    version: Option<Value>,
    #[serde(default)]
    example: Vec<Slide>,
}

#[derive(Deserialize)]
struct Slide {
    set: Option<Spanned<Value>>,
    title: Option<String>,
    #[serde(default)]
    rescale: bool,
}

/// `version = 3` would pass for a set with a label.
pub fn may_start_with(record: &Record) -> bool {
    record.text.starts_with("version")
}

pub fn opens_slide(record: &Record) -> bool {
    let is_heading =
        || record.tokens().iter().map(|token| &token.text).eq(["[", "[", "example", "]", "]"]);
    record.text.trim_start().starts_with("[[") && is_heading()
}

pub fn read(text: &str, rescale: Rescale, items: &mut Items) {
    if text.len() > MAX_TEXT_BYTES {
        return items.error(1, Problem::TooLong);
    }
    let breaks: Vec<usize> = text.match_indices('\n').map(|(place, _)| place).collect();
    let line = |place: usize| 1 + breaks.partition_point(|&end| end < place) as u64;
    let talk: Talk = match toml::from_str(text) {
        Ok(talk) => talk,
        Err(error) => {
            let line = line(error.span().map_or(0, |span| span.start));
            return items.error(line, Problem::NotTalk(printable(error.message())));
        }
    };
    items.note("this is a talk, so each slide gives its set");
    let version = talk.version.and_then(|version| version.as_integer()).unwrap_or(1);
    for slide in talk.example {
        let Some(set) = slide.set else { continue };
        let written = set.get_ref().as_str().or(text.get(set.span())).unwrap_or_default();
        let read =
            set_of_slide(version, written, if slide.rescale { Rescale::Always } else { rescale });
        let reading = read.map(|set| Reading { system: set.system().clone(), losses: Vec::new() });
        items.set(line(set.span().start), slide.title, reading.map_err(ReadError::unplaced));
    }
}
