//! Changes to the text of a talk file, which keep all else that it holds.

use toml_edit::{ArrayOfTables, DocumentMut, Item, Table, Value};

use super::comments::{Before, Between, is_blank};
use super::parse::{TalkError, unfit};
use super::slide::{Slide, quoted_lines};

#[derive(Clone)]
pub enum Edit {
    Add(Box<Slide>),
    Write {
        index: usize,
        part: CaptionPart,
        text: String,
    },
    /// Two slides change places.
    Swap([usize; 2]),
    Delete(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaptionPart {
    Title,
    Point,
    Text,
}

impl CaptionPart {
    pub fn key(self) -> &'static str {
        match self {
            Self::Title => "title",
            Self::Point => "point",
            Self::Text => "text",
        }
    }
}

impl Edit {
    /// `text` is a sound talk file. Its byte order mark and its line ends are kept.
    pub(super) fn applied(&self, text: &str) -> Result<String, TalkError> {
        let body = text.trim_start_matches('\u{FEFF}');
        let mut document: DocumentMut = body.replace("\r\n", "\n").parse().map_err(unfit)?;
        if document.get("example").is_some_and(|slides| !slides.is_array_of_tables()) {
            return Err(unfit("its slides must be [[example]] tables to be changed here"));
        }
        let edited = match self {
            Self::Add(slide) => with_slide(document, slide),
            Self::Write { index, part, text } => {
                write(slides(&mut document)?.get_mut(*index), *part, text)?;
                let alone = Slide { text: text.clone(), ..Slide::default() };
                in_version(document, if *part == CaptionPart::Text { alone.version() } else { 1 })
            }
            Self::Swap([one, other]) => rearranged(document, |order| order.swap(*one, *other))?,
            Self::Delete(index) => rearranged(document, |order| order[*index] = None)?,
        };
        let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        Ok(text[..text.len() - body.len()].to_owned() + &edited.replace('\n', line_end))
    }
}

fn slides(document: &mut DocumentMut) -> Result<&mut ArrayOfTables, TalkError> {
    let slides = document.get_mut("example").and_then(Item::as_array_of_tables_mut);
    slides.ok_or(unfit("it holds no slides"))
}

/// Keeps the comment after an old value.
fn set(table: &mut Table, key: &str, mut value: Value) {
    if let Some(old) = table.get(key).and_then(Item::as_value) {
        *value.decor_mut() = old.decor().clone();
    }
    table[key] = Item::Value(value);
}

/// Whether a comment stands above `key`, or after its value.
fn has_comment(table: &Table, key: &str) -> bool {
    let above = table.key(key).and_then(|key| key.leaf_decor().prefix());
    let after = table.get(key).and_then(|item| item.as_value()?.decor().suffix());
    let mut spaces = above.into_iter().chain(after);
    spaces.any(|space| space.as_str().is_some_and(|text| text.contains('#')))
}

fn write(slide: Option<&mut Table>, part: CaptionPart, text: &str) -> Result<(), TalkError> {
    let slide = slide.ok_or(unfit("it has no such slide"))?;
    match part {
        CaptionPart::Text if text.is_empty() && !slide.contains_key("set") => {
            return Err(unfit("a slide with no set needs its text"));
        }
        // Older releases do not know the key, so it stays only for the sake of a comment.
        CaptionPart::Text if text.is_empty() && !has_comment(slide, part.key()) => {
            _ = slide.remove(part.key())
        }
        _ => set(slide, part.key(), quoted_lines(text).parse().map_err(unfit)?),
    }
    Ok(())
}

/// The file keeps its version for as long as that can hold it, so that older releases open it.
fn in_version(mut document: DocumentMut, needed: i64) -> String {
    match document.get("version").and_then(Item::as_integer) {
        None if needed > 1 => return format!("version = {needed}\n\n{document}"),
        Some(version) if version < needed => set(&mut document, "version", needed.into()),
        _ => {}
    }
    document.to_string()
}

fn with_slide(document: DocumentMut, slide: &Slide) -> String {
    let text = in_version(document, slide.version());
    let line_end = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
    format!("{text}{line_end}\n{}", slide.to_toml())
}

/// `change` says which slide goes in each place, or that none does.
fn rearranged(
    mut document: DocumentMut,
    change: impl FnOnce(&mut [Option<usize>]),
) -> Result<String, TalkError> {
    let start = if document.contains_key("version") { Before::Version } else { Before::Nothing };
    let old: Vec<Table> = std::mem::take(slides(&mut document)?).into_iter().collect();
    // Slide i stands between the entries i and i + 1.
    let mut comments = Vec::new();
    for table in &old {
        let prefix = table.decor().prefix().and_then(|prefix| prefix.as_str()).unwrap_or("");
        let before = if comments.is_empty() { start } else { Before::Slide };
        comments.push(Between::above_slide(prefix, before));
    }
    comments.push(Between::below_slide(document.trailing().as_str().unwrap_or("")));
    let mut order: Vec<Option<usize>> = (0..old.len()).map(Some).collect();
    change(&mut order);
    let mut before = start;
    let mut pending = Between::default();
    for (place, index) in order.into_iter().enumerate() {
        if is_blank(&pending.staying) {
            pending.staying.clear();
        }
        pending.staying += &comments[place].staying;
        let Some(index) = index else { continue };
        pending.of_next = comments[index].of_next.clone();
        let mut table = old[index].clone();
        table.decor_mut().set_prefix(pending.text(before));
        table.set_position(old[place].position());
        slides(&mut document)?.push(table);
        before = Before::Slide;
        let of_previous = comments[index + 1].of_previous.clone();
        pending = Between { of_previous, ..Between::default() };
    }
    if is_blank(&pending.staying) {
        pending.staying.clear();
    }
    pending.staying += &comments[old.len()].staying;
    document.set_trailing(pending.closing_text());
    Ok(document.to_string())
}
