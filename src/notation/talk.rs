//! The talk file: a list of examples in TOML, as `docs/talks.md` defines it. The gallery is one.

use std::fs;
use std::io::{self, ErrorKind};
use std::ops::Range;
use std::path::Path;

use serde::Deserialize;
use toml::{Spanned, Value};

use super::read::{self, FileOptions, Item, MAX_TEXT_BYTES, Rescale, SetFile, SetOrFamily};
use super::{file, phrases};
use crate::algorithm::Natural;
use crate::algorithm::trace::Algorithm;

const VERSION: i64 = 1;
const MOST_EXAMPLES: usize = 10_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub title: String,
    pub point: String,
    pub set: SetOrFamily,
    /// Without it, the smallest counterexample is selected.
    pub k: Option<Natural>,
    pub algorithm: Algorithm,
}

#[derive(Debug, thiserror::Error)]
pub enum TalkError {
    #[error("line {line}: {cause}")]
    Mistake { line: u64, cause: String },
    #[error("{0}")]
    Unfit(String),
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// Read first, so that a later format is named as such, whatever else it holds.
#[derive(Deserialize)]
struct Preamble {
    version: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: Option<i64>,
    #[serde(default)]
    example: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    set: Spanned<Value>,
    #[serde(default)]
    rescale: bool,
    k: Option<Spanned<Value>>,
    algorithm: Option<Spanned<i64>>,
    #[serde(default)]
    title: String,
    #[serde(default)]
    point: String,
}

/// A string, a whole number or a list of them, as the text that one would type.
fn typed(value: &Value) -> Result<String, &'static str> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Integer(number) => Ok(number.to_string()),
        Value::Array(items) => {
            Ok(format!("[{}]", items.iter().map(typed).collect::<Result<Vec<_>, _>>()?.join(", ")))
        }
        _ => Err("write this in quotes"),
    }
}

/// The examples of a text in TOML. There may be none.
pub fn parse(text: &str, rescale: Rescale) -> Result<Vec<Example>, TalkError> {
    let mistake = |place: Range<usize>, cause: &dyn std::fmt::Display| {
        let line = 1 + text.bytes().take(place.start).filter(|&byte| byte == b'\n').count() as u64;
        TalkError::Mistake { line, cause: cause.to_string() }
    };
    if let Some(place) = text.find(char::REPLACEMENT_CHARACTER) {
        return Err(mistake(place..place, &"the text is not UTF-8 here"));
    }
    let malformed =
        |error: toml::de::Error| mistake(error.span().unwrap_or_default(), &error.message());
    let Preamble { version } = toml::from_str(text).map_err(malformed)?;
    if let Some(version) = version.filter(|version| *version.get_ref() != VERSION) {
        return Err(mistake(
            version.span(),
            &format!(
                "this release reads version {VERSION} of the talk format, and not {}",
                version.get_ref()
            ),
        ));
    }
    let example = |entry: Entry| {
        let text = |value: &Spanned<Value>| {
            typed(value.get_ref()).map_err(|cause| mistake(value.span(), &cause))
        };
        let amount = |k: &Spanned<Value>| {
            read::amount(&text(k)?).map_err(|error| mistake(k.span(), &error.unplaced()))
        };
        let algorithm = |number: &Spanned<i64>| {
            u8::try_from(*number.get_ref())
                .ok()
                .and_then(Algorithm::numbered)
                .ok_or_else(|| mistake(number.span(), &"the algorithm is 1, 2, 3 or 4"))
        };
        let set = read::set_or_family(
            &text(&entry.set)?,
            if entry.rescale { Rescale::Always } else { rescale },
        );
        Ok(Example {
            set: set.map_err(|error| mistake(entry.set.span(), &error.unplaced()))?,
            k: entry.k.as_ref().map(amount).transpose()?,
            algorithm: entry.algorithm.as_ref().map_or(Ok(Algorithm::Subtraction), algorithm)?,
            title: entry.title,
            point: entry.point,
        })
    };
    toml::from_str::<File>(text).map_err(malformed)?.example.into_iter().map(example).collect()
}

/// A talk file, or any file of sets. `note` hears how the latter is read.
pub fn open(
    path: &Path,
    rescale: Rescale,
    mut note: impl FnMut(&str),
) -> Result<Vec<Example>, TalkError> {
    let text = read::read_to_string(fs::File::open(path)?)?;
    if text.len() > MAX_TEXT_BYTES {
        return Err(TalkError::Unfit("it is past the limit of 12 MiB".into()));
    }
    let opens_example = |line: &str| {
        line.trim_start()
            .strip_prefix("[[")
            .is_some_and(|name| name.trim_start().starts_with("example"))
    };
    let mut examples = Vec::new();
    if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"))
        || text.lines().any(opens_example)
    {
        examples = parse(&text, rescale)?;
    } else {
        for item in
            SetFile::new(text.as_bytes(), FileOptions { rescale, ..FileOptions::default() })?
        {
            match item.map_err(|error| TalkError::Unfit(error.to_string()))? {
                Item::Note(text) => note(&text),
                Item::Set { line, set: Err(error) } => {
                    return Err(TalkError::Mistake { line, cause: error.to_string() });
                }
                Item::Set { .. } if examples.len() == MOST_EXAMPLES => {
                    return Err(TalkError::Unfit("it is past the limit of 10,000 examples".into()));
                }
                Item::Set { set: Ok(system), .. } => {
                    let (title, point) = Default::default();
                    examples.push(Example {
                        title,
                        point,
                        set: SetOrFamily::Set(system),
                        k: None,
                        algorithm: Algorithm::Subtraction,
                    });
                }
            }
        }
    }
    if examples.is_empty() {
        Err(TalkError::Unfit("it holds no examples".into()))
    } else {
        Ok(examples)
    }
}

/// JSON's escapes are TOML's too. TOML also wants one for DEL, and a bare U+FFFD means a bad byte.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text)
        .to_string()
        .replace('\u{7f}', "\\u007F")
        .replace('\u{FFFD}', "\\uFFFD")
}

impl Example {
    fn to_toml(&self) -> String {
        let set = self.set.text();
        let is_rescaled = !read::set_or_family(&set, Rescale::MoneyOnly)
            .is_ok_and(|read| read.system() == self.set.system());
        let lines = [
            Some("[[example]]".into()),
            (!self.title.is_empty()).then(|| format!("title = {}", quoted(&self.title))),
            Some(format!("set = {}", quoted(&set))),
            is_rescaled.then(|| "rescale = true".into()),
            self.k
                .as_ref()
                .map(|k| i64::try_from(k).map_or(format!("k = \"{k}\""), |k| format!("k = {k}"))),
            (self.algorithm != Algorithm::Subtraction)
                .then(|| format!("algorithm = {}", self.algorithm.number())),
            (!self.point.is_empty()).then(|| format!("point = {}", quoted(&self.point))),
        ];
        phrases::joined(lines.into_iter().flatten(), "\n") + "\n"
    }

    /// Adds itself to the end of a talk file, or starts one. Returns how many examples that now has.
    pub fn append_to(&self, path: &Path) -> Result<usize, TalkError> {
        let old = match fs::metadata(path) {
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Ok(old) if !old.is_file() || old.len() > MAX_TEXT_BYTES as u64 => {
                return Err(TalkError::Unfit("it is not a talk file".into()));
            }
            _ => Some(
                String::from_utf8(fs::read(path)?)
                    .or(Err(TalkError::Unfit("it is not in UTF-8".into())))?,
            ),
        };
        let mut text = old.clone().unwrap_or(format!("version = {VERSION}\n"));
        let before = parse(&text, Rescale::Always)?.len();
        let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        text += &format!(
            "{}\n{}",
            if text.is_empty() || text.ends_with('\n') { "" } else { "\n" },
            self.to_toml()
        )
        .replace('\n', line_end);
        // The file is only replaced by one that opens, and holds this example.
        let is_sound = parse(&text, Rescale::Always).is_ok_and(|all| {
            all.len() == before + 1 && all[before].set.generators() == self.set.generators()
        });
        if !is_sound || text.len() > MAX_TEXT_BYTES {
            return Err(TalkError::Unfit(
                "with this example at its end, it would no longer open".into(),
            ));
        }
        file::write(path, text.as_bytes(), old.is_some())?;
        Ok(before + 1)
    }
}
