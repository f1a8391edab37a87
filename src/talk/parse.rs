//! From the text of a talk file to its slides. A mistake is reported with its line.

use std::fmt::Display;
use std::io;

use toml::de::DeValue;

use super::SlideSet;
use super::pane_name::PaneName;
use super::run_name::RunName;
use super::slide::Slide;
use super::slide_set::Checked;
use super::tab::Tab;
use super::view::{Axes, Cursors, Spot, View};
use crate::algorithm::{Budget, Coins, Natural, NumericalSemigroup, limits};
use crate::notation::phrases::{self, joined};
use crate::notation::unit::Unit;
use crate::read::written_talk::{Keys, Mistake, integer, typed};
use crate::read::{self, LineCounter, Rescale};

const TEXT_KEYS: &[&str] = &["title", "point", "text"];

#[rustfmt::skip]
const SET_KEYS: &[&str] = &[
    "set", "rescale", "k", "algorithm", "view", "zoom", "only_counterexamples", "modulus", "rule",
    "factorization", "n", "axes", "cursor",
];

/// The steps that may go into checking that a modulus can be paid.
const MODULUS_WORK: u64 = 20_000_000;

const MOST_ROWS: usize = u32::MAX as usize;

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

pub fn unfit(cause: impl ToString) -> TalkError {
    TalkError::Unfit(cause.to_string())
}

/// The slides of a text in TOML, which may have none. The large sets of the `earlier` slides need no
/// second check.
pub fn parse(text: &str, rescale: Rescale, earlier: &[Slide]) -> Result<Vec<Slide>, TalkError> {
    let mut checked = Checked::among(earlier);
    let slides = Keys::of_slides(text)
        .and_then(|all| all.iter().map(|keys| slide(keys, rescale, &mut checked)).collect());
    slides.map_err(|Mistake { place, cause }| TalkError::Mistake {
        line: LineCounter::new(text).at(place),
        cause,
    })
}

fn slide(keys: &Keys<'_>, rescale: Rescale, checked: &mut Checked) -> Result<Slide, Mistake> {
    keys.refuse_others(&[SET_KEYS, TEXT_KEYS].concat())?;
    let words = Slide {
        title: keys.text("title")?,
        point: keys.text("point")?,
        text: keys.text("text")?,
        ..Slide::default()
    };
    let setting = keys.setting(rescale)?;
    let read = |value: &DeValue<'_>| {
        typed(value)
            .and_then(|text| checked.read(text, setting))
            .map_err(|error| error.unplaced().to_string())
    };
    let set = match keys.read("set", read)? {
        Some(set) => set,
        None if words.has_text() && keys.refuse_others(TEXT_KEYS).is_ok() => return Ok(words),
        None => {
            let cause =
                "this slide needs a `set`, or else only a `text` with its `title` and `point`";
            return Err(Mistake { place: keys.place, cause: cause.into() });
        }
    };
    let k = keys.read("k", |k| amount(k, set.unit()))?;
    let view = view(keys, &set)?.for_slide();
    Ok(Slide { set: Some(set), k, view, ..words })
}

fn view(keys: &Keys<'_>, set: &SlideSet) -> Result<View, Mistake> {
    let tab = keys.read("view", |name| named(name, Tab::ALL, Tab::key))?.unwrap_or_default();
    let run = keys.read("algorithm", |name| named(name, RunName::ALL, RunName::key))?;
    // A slide's text may speak of the rows that its run has always had.
    let of_gaps =
        || (run == Some(RunName::Gaps)).then(|| set.expanded().generators().smallest().clone());
    let cursors = Cursors {
        modulus: keys
            .read("modulus", |value| modulus(value, set.expanded().generators()))?
            .or_else(of_gaps),
        rule: keys.read("rule", |place| index(place, MOST_ROWS))?,
        factorization: keys.read("factorization", |place| index(place, MOST_ROWS))?.unwrap_or(0),
        member: keys.read("n", |n| up_to(n, limits::AMOUNT))?,
        atlas: spot(keys, set)?,
    };
    let mut zoomable = tab.panes();
    zoomable.dedup_by_key(|pane| pane.key());
    Ok(View {
        tab,
        zoom: keys.read("zoom", |name| named(name, &zoomable, PaneName::key))?,
        run: run.unwrap_or_default(),
        only_counterexamples: keys.flag("only_counterexamples")?,
        cursors,
    })
}

fn spot(keys: &Keys<'_>, set: &SlideSet) -> Result<Option<Spot>, Mistake> {
    if !keys.has("axes") && !keys.has("cursor") {
        return Ok(None);
    }
    let whole = set.expanded();
    let set = whole.generators();
    let axes = keys.read("axes", |axes| match pair(axes, |axis| index(axis, set.len()))? {
        [across, down] if across == down => Err("the axes are two different generators".into()),
        [across, down] => Ok(Axes { across, down }),
    })?;
    let moved = keys.read("cursor", |cursor| {
        let axes = axes.or(Axes::usual(set)).ok_or("the atlas needs two generators")?;
        pair(cursor, positive).map(|[x, y]| Spot { axes, x, y })
    })?;
    Ok(moved.or(axes.map(|axes| Spot::home(axes, set))))
}

fn pair<T>(
    value: &DeValue<'_>,
    read: impl Fn(&DeValue<'_>) -> Result<T, String>,
) -> Result<[T; 2], String> {
    let entry = |place: usize| read(value.get(place).ok_or("this is a list of two")?.get_ref());
    Ok([entry(0)?, entry(1)?])
}

fn amount(value: &DeValue<'_>, unit: Option<&Unit>) -> Result<Natural, String> {
    let amount = typed(value).and_then(|text| read::amount_in(&text, unit));
    amount.map_err(|error| error.unplaced().to_string())
}

fn positive(value: &DeValue<'_>) -> Result<Natural, String> {
    let number = amount(value, None)?;
    if number.is_zero() { Err("this must be positive".into()) } else { Ok(number) }
}

fn up_to(value: &DeValue<'_>, most: u64) -> Result<u64, String> {
    let fitting = u64::try_from(integer(value)?).ok().filter(|number| (1..=most).contains(number));
    fitting.ok_or(format!("this must be from 1 to {most}"))
}

/// The index of a place that is counted from 1.
fn index(place: &DeValue<'_>, count: usize) -> Result<usize, String> {
    Ok(up_to(place, count as u64)? as usize - 1)
}

fn named<T: Copy, K: Display>(name: &DeValue<'_>, all: &[T], key: fn(T) -> K) -> Result<T, String> {
    let name = typed(name).unwrap_or_default();
    let keys: Vec<String> = all.iter().map(|&one| key(one).to_string()).collect();
    let place = keys.iter().position(|key| key.eq_ignore_ascii_case(&name));
    Ok(all[place.ok_or_else(|| format!("this must be one of: {}", joined(&keys, ", ")))?])
}

fn modulus(value: &DeValue<'_>, set: &Coins) -> Result<Natural, String> {
    let modulus = positive(value)?;
    let budget = &Budget::default().with_allowance(MODULUS_WORK);
    match NumericalSemigroup::new(set.clone()).contains(&modulus, budget) {
        Ok(false) => Err(phrases::gap(&modulus)),
        _ => Ok(modulus),
    }
}
