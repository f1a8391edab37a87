//! From the text of a talk file to its slides. A mistake is reported with its line.

use std::fmt::Display;
use std::io;
use std::ops::{Range, RangeInclusive};

use serde::Deserialize;
use toml::{Spanned, Value};

use super::slide::Slide;
use crate::algorithm::{Budget, Coins, Natural, NumericalSemigroup, limits};
use crate::notation::phrases::{self, joined};
use crate::notation::read::{self, Rescale};
use crate::notation::run_name::RunName;
use crate::notation::view::{Axes, Cursors, Spot, Tab, View};

const VERSION: i64 = 3;

/// The steps that may go into checking that a modulus can be paid.
const MODULUS_WORK: u64 = 20_000_000;

#[derive(Debug, thiserror::Error)]
pub enum TalkError {
    #[error("line {line}: {cause}")]
    Mistake { line: u64, cause: String },
    #[error("{0}")]
    Unfit(String),
    #[error("it had changed on disk, so it has been read again. Try once more")]
    Changed,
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
    example: Vec<Spanned<WrittenSlide>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenSlide {
    set: Option<Spanned<Value>>,
    #[serde(default)]
    rescale: bool,
    k: Option<Spanned<Value>>,
    algorithm: Option<Spanned<Value>>,
    #[serde(default)]
    title: String,
    #[serde(default)]
    point: String,
    #[serde(default)]
    text: String,
    view: Option<Spanned<String>>,
    zoom: Option<Spanned<String>>,
    #[serde(default)]
    only_counterexamples: bool,
    modulus: Option<Spanned<Value>>,
    rule: Option<Spanned<i64>>,
    factorization: Option<Spanned<i64>>,
    n: Option<Spanned<i64>>,
    axes: Option<Spanned<[i64; 2]>>,
    cursor: Option<Spanned<[Value; 2]>>,
}

/// What is wrong, and at which bytes.
struct Mistake {
    place: Range<usize>,
    cause: String,
}

impl From<toml::de::Error> for Mistake {
    fn from(error: toml::de::Error) -> Self {
        Self { place: error.span().unwrap_or(0..0), cause: error.message().into() }
    }
}

/// Reads `value` with `read`, whose complaint gets the value's place.
fn checked<V, T>(
    value: &Spanned<V>,
    read: impl FnOnce(&V) -> Result<T, String>,
) -> Result<T, Mistake> {
    read(value.get_ref()).map_err(|cause| Mistake { place: value.span(), cause })
}

fn optional<V, T>(
    value: &Option<Spanned<V>>,
    read: impl FnOnce(&V) -> Result<T, String>,
) -> Result<Option<T>, Mistake> {
    value.as_ref().map(|value| checked(value, read)).transpose()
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

fn positive(value: &Value) -> Result<Natural, String> {
    let number = read::amount(&typed(value)?).map_err(|error| error.unplaced().to_string())?;
    if number.is_zero() { Err("this must be positive".into()) } else { Ok(number) }
}

fn within(number: i64, range: RangeInclusive<u64>) -> Result<u64, String> {
    let fitting = u64::try_from(number).ok().filter(|number| range.contains(number));
    fitting.ok_or(format!("this must be from {} to {}", range.start(), range.end()))
}

/// The index of a place that is counted from 1.
fn index(place: i64, count: usize) -> Result<usize, String> {
    Ok(within(place, 1..=count as u64)? as usize - 1)
}

fn named<T: Copy, K: Display>(name: &str, all: &[T], key: impl Fn(T) -> K) -> Result<T, String> {
    let keys = || all.iter().map(|&one| key(one).to_string());
    let place = keys().position(|key| key.eq_ignore_ascii_case(name));
    place
        .map(|place| all[place])
        .ok_or_else(|| format!("this must be one of: {}", joined(keys(), ", ")))
}

fn modulus(value: &Value, set: &Coins) -> Result<Natural, String> {
    let modulus = positive(value)?;
    match NumericalSemigroup::new(set.clone())
        .contains(&modulus, &Budget::default().with_allowance(MODULUS_WORK))
    {
        Ok(false) => Err(phrases::gap(&modulus)),
        _ => Ok(modulus),
    }
}

impl WrittenSlide {
    /// `place` is that of the slide's first line.
    fn slide(self, place: Range<usize>, version: i64, rescale: Rescale) -> Result<Slide, Mistake> {
        let rescale = if self.rescale { Rescale::Always } else { rescale };
        let Some(set) = &self.set else {
            return self.text_alone().map_err(|cause| Mistake { place, cause: cause.into() });
        };
        let set = checked(set, |set| {
            read::set_of_slide(version, &typed(set)?, rescale)
                .map_err(|error| error.unplaced().to_string())
        })?;
        let k = optional(&self.k, |k| {
            read::amount_in(&typed(k)?, set.system().unit.as_ref())
                .map_err(|error| error.unplaced().to_string())
        })?;
        let view = self.view(set.generators())?.for_slide();
        Ok(Slide { title: self.title, point: self.point, text: self.text, set: Some(set), k, view })
    }

    fn text_alone(self) -> Result<Slide, &'static str> {
        let has_view = [&self.k, &self.algorithm, &self.modulus].iter().any(|key| key.is_some())
            || [&self.view, &self.zoom].iter().any(|key| key.is_some())
            || [&self.rule, &self.factorization, &self.n].iter().any(|key| key.is_some())
            || self.axes.is_some()
            || self.cursor.is_some()
            || self.only_counterexamples
            || self.rescale;
        if has_view || self.text.trim().is_empty() {
            return Err(
                "this slide needs a `set`, or else only a `text` with its `title` and `point`",
            );
        }
        Ok(Slide { title: self.title, point: self.point, text: self.text, ..Slide::default() })
    }

    fn view(&self, set: &Coins) -> Result<View, Mistake> {
        let tabs: Vec<Tab> = Tab::all().collect();
        let tab = optional(&self.view, |name| named(name, &tabs, Tab::key))?.unwrap_or_default();
        let run = optional(&self.algorithm, |name| {
            let run =
                typed(name).ok().and_then(|name| named(&name, &RunName::ALL, RunName::key).ok());
            run.ok_or("the algorithm is 1, 2, 3 or 4, or \"gaps\", \"minimal\" or \"bound\"".into())
        })?;
        let most_rows = u32::MAX as usize;
        let cursors = Cursors {
            modulus: optional(&self.modulus, |value| modulus(value, set))?,
            rule: optional(&self.rule, |&place| index(place, most_rows))?,
            factorization: optional(&self.factorization, |&place| index(place, most_rows))?
                .unwrap_or(0),
            member: optional(&self.n, |&n| within(n, 1..=limits::AMOUNT))?,
            atlas: self.spot(set)?,
        };
        Ok(View {
            tab,
            zoom: optional(&self.zoom, |name| {
                named(name, &tab.panes().concat(), |pane| pane.key())
            })?,
            run: run.unwrap_or_default(),
            only_counterexamples: self.only_counterexamples,
            cursors,
        })
    }

    fn spot(&self, set: &Coins) -> Result<Option<Spot>, Mistake> {
        let axes = optional(&self.axes, |&[across, down]| match across == down {
            true => Err("the axes are two different generators".into()),
            false => Ok(Axes { across: index(across, set.len())?, down: index(down, set.len())? }),
        })?;
        let moved = optional(&self.cursor, |[x, y]| {
            let axes = axes.or(Axes::usual(set)).ok_or("the atlas needs two generators")?;
            Ok(Spot { axes, x: positive(x)?, y: positive(y)? })
        })?;
        Ok(moved.or(axes.map(|axes| Spot::home(axes, set))))
    }
}

/// The slides of a text in TOML. There may be none.
pub fn parse(text: &str, rescale: Rescale) -> Result<Vec<Slide>, TalkError> {
    slides(text, rescale).map_err(|Mistake { place, cause }| {
        let breaks = text.bytes().take(place.start).filter(|&byte| byte == b'\n');
        TalkError::Mistake { line: 1 + breaks.count() as u64, cause }
    })
}

fn slides(text: &str, rescale: Rescale) -> Result<Vec<Slide>, Mistake> {
    if let Some(place) = text.find(char::REPLACEMENT_CHARACTER) {
        return Err(Mistake { place: place..place, cause: "the text is not UTF-8 here".into() });
    }
    let Preamble { version } = toml::from_str(text)?;
    optional(&version, |&version| match version {
        1..=VERSION => Ok(()),
        _ => Err(format!(
            "this release reads versions 1 to {VERSION} of the talk format, and not {version}"
        )),
    })?;
    let version = version.map_or(1, Spanned::into_inner);
    let slide = |entry: Spanned<WrittenSlide>| {
        let place = entry.span();
        entry.into_inner().slide(place, version, rescale)
    };
    toml::from_str::<File>(text)?.example.into_iter().map(slide).collect()
}
