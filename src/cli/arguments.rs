//! Arguments that several commands take.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use anyhow::{Context, anyhow, bail};
use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use super::meter::tell_note;
use crate::algorithm::Invariant;
use crate::notation::echo;
use crate::notation::unit::CoinSystem;
use crate::read::{self, FileOptions, Item, ReadError, Rescale, SetFile};
use crate::talk::run_name::RunName;
use crate::write::survey::Extra;
use crate::write::{Format, file};

/// The flags that may stand anywhere, before the command too.
#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct CommonFlags {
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

impl CommonFlags {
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
            return read::set_noting(&text, rescale, tell_note)
                .map_err(|error| advised(error, &text));
        }
        let text = read::read_text(io::stdin(), tell_note)
            .map_err(|error| anyhow!("cannot read standard input: {error}"))?;
        let as_one = read::set_noting(&text, rescale, tell_note);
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
                notes.iter().for_each(|note| tell_note(note));
                Ok(only.clone())
            }
            [Ok(_), _, ..] => bail!("standard input holds several sets: use apery survey -"),
            _ => as_one.map_err(|error| advised(error, "")),
        }
    }
}

/// `error`, with what the writer of `text` may have meant.
pub fn advised(error: ReadError, text: &str) -> anyhow::Error {
    let path = Path::new(text);
    let ending = file::ending(path);
    let has_ending = !ending.is_empty() && ending.chars().all(|sign| sign.is_ascii_alphabetic());
    if path.is_file() || has_ending && !text.contains([' ', ',']) {
        let name = echo(text);
        anyhow!("{name} looks like a file, not a set: for the sets in it, use apery survey {text}")
    } else if error.is_letter() {
        anyhow!("{error}; the explorer, family and survey --family take one")
    } else {
        anyhow!(with_offer(&error))
    }
}

pub fn with_offer(error: &ReadError) -> String {
    format!("{error}{}", if error.is_common_divisor() { ", which --rescale takes" } else { "" })
}

impl ValueEnum for Extra {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Extra>> = LazyLock::new(|| {
            let invariants = Invariant::ALL.iter().copied().map(Extra::Invariant);
            invariants.chain([Extra::Prefixes, Extra::Failures]).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let key = match self {
            Self::Invariant(invariant) => invariant.entry().key,
            Self::Prefixes => "prefixes",
            Self::Failures => "failures",
        };
        Some(PossibleValue::new(key).aliases(key.split('_').take(1)))
    }
}

impl ValueEnum for RunName {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.key()).help(self.entry().title))
    }
}
