//! Arguments that several commands take.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::{Context, bail, ensure};
use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use super::failure::BadInput;
use super::meter::tell;
use crate::algorithm::{Budget, Natural, NumericalSemigroup};
use crate::notation::read::{self, FileOptions, Item, ReadError, Rescale, SetFile};
use crate::notation::run_name::RunName;
use crate::notation::unit::{CoinSystem, Unit};
use crate::notation::write::Format;
use crate::notation::write::invariants::Invariant;
use crate::notation::{echo, phrases};

/// The flags that may stand anywhere, before the command too.
#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Shared {
    /// How to write the result; JSON is one object a line [default: text]
    #[arg(long, global = true, ignore_case = true)]
    pub format: Option<Format>,
    /// The same as --format json
    #[arg(long, global = true, conflicts_with = "format")]
    pub json: bool,
    /// Write to a file, in the format of its ending; with no command, a figure (.svg, .tex) or a page (.html)
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Divide a set by its gcd, and name that as its unit
    #[arg(long, global = true)]
    rescale: bool,
    /// The steps that each search may take before it is reported as not computed
    #[arg(long, global = true, value_name = "STEPS", default_value = "10^9", value_parser = read::index)]
    pub budget: u64,
}

impl Shared {
    pub fn format(&self) -> Format {
        let by_ending = || Format::of_file(self.output.as_deref()?);
        self.format.or(self.json.then_some(Format::Json)).or_else(by_ending).unwrap_or_default()
    }

    pub fn rescale(&self) -> Rescale {
        if self.rescale { Rescale::Always } else { Rescale::MoneyOnly }
    }
}

#[derive(Args)]
pub struct SetArgument {
    /// The generators, such as 3 7 10, "<3, 7, 10>" or 5..9; - reads them from standard input
    #[arg(value_name = "SET", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

impl SetArgument {
    pub fn read(&self, rescale: Rescale) -> anyhow::Result<CoinSystem> {
        if self.words != ["-"] {
            let text = self.words.join(" ");
            tell_notes(&text);
            return read::set(&text, rescale).map_err(|error| advised(error, &text));
        }
        let text = read::read_noting(io::stdin(), |note| tell(&format!("note: {note}")))
            .map_err(|error| BadInput(format!("cannot read standard input: {error}")))?;
        tell_notes(&text);
        let as_one = read::set(&text, rescale);
        let as_file =
            SetFile::new(text.as_bytes(), FileOptions { rescale, ..FileOptions::default() })
                .context("cannot read standard input")?;
        let mut sets = Vec::new();
        let mut notes = Vec::new();
        for item in as_file.map_while(Result::ok).take(if as_one.is_ok() { 0 } else { 100 }) {
            match item {
                Item::Set { set, .. } => sets.push(set),
                Item::Note(note) if Some(&note) == read::counting_note(&text).as_ref() => {}
                Item::Note(note) => notes.push(note),
            }
        }
        match &sets[..] {
            [Ok(only)] => {
                notes.iter().for_each(|note| tell(&format!("note: {note}")));
                Ok(only.clone())
            }
            [Ok(_), _, ..] => {
                bail!(BadInput("standard input holds several sets: use apery survey -".into()))
            }
            _ => as_one.map_err(|error| advised(error, "")),
        }
    }
}

fn tell_notes(text: &str) {
    for note in read::notes(text) {
        tell(&format!("note: {note}"));
    }
}

/// An amount as it was typed. It may be money, so it is read once the set is known.
#[derive(Clone)]
pub struct AmountArgument(String);

impl From<String> for AmountArgument {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl AmountArgument {
    pub fn read(&self, flag: &str, unit: Option<&Unit>) -> Result<Natural, BadInput> {
        read::amount_in(&self.0, unit).map_err(|error| {
            BadInput(format!("invalid value {} for {flag}: {error}", echo(&self.0)))
        })
    }
}

pub fn check_modulus(
    modulus: &Natural,
    semigroup: &NumericalSemigroup,
    budget: &Budget,
) -> anyhow::Result<()> {
    ensure!(!modulus.is_zero(), BadInput("--modulus must be positive".into()));
    ensure!(
        semigroup.contains(modulus, budget)?,
        BadInput(format!("--modulus must be an element: {}", phrases::gap(modulus)))
    );
    Ok(())
}

/// `error`, with what the writer of `text` may have meant.
pub fn advised(error: ReadError, text: &str) -> anyhow::Error {
    let path = Path::new(text);
    let has_ending = path.extension().is_some_and(|ending| {
        ending.to_string_lossy().chars().all(|sign| sign.is_ascii_alphabetic())
            && !ending.is_empty()
    });
    if path.is_file() || has_ending && !text.contains([' ', ',']) {
        return BadInput(format!(
            "{} looks like a file, not a set: for the sets in it, use apery survey {text}",
            echo(text)
        ))
        .into();
    }
    if error.is_letter() {
        return BadInput(format!("{error}; the explorer, family and survey --family take one"))
            .into();
    }
    BadInput(with_offer(&error)).into()
}

pub fn with_offer(error: &ReadError) -> String {
    format!("{error}{}", if error.is_common_divisor() { ", which --rescale takes" } else { "" })
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()).alias(self.extension()))
    }
}

impl ValueEnum for Invariant {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.key()).aliases(self.key().split('_').take(1)))
    }
}

impl ValueEnum for RunName {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.key()).help(self.summary()))
    }
}
