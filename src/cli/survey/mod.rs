//! `apery survey`: the verdicts of many sets, on all cores and in input order.

mod batch;
mod source;

use std::io;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::{ArgGroup, Args};
use rayon::prelude::*;

use super::arguments::with_offer;
use super::failure::BadInput;
use super::meter;
use super::session::Session;
use crate::algorithm::{Coins, Effort, Progress, Solver, Verdict, census};
use crate::notation::read::{self, Family, FileOptions, Rescale};
use crate::notation::write::Format;
use crate::notation::write::survey::{self, Layout, Row, Sheet, Tally};
use source::{Candidate, Offer, Source};

/// Decide many sets: a census, a family or a file
#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true).args(["file", "size", "family"])))]
#[command(after_help = "Examples:
  apery survey --size 3 --min 2 --max 200 --summary
  apery survey --family \"n^2, (n+1)^2, (n+2)^2\" --n 2..100
  apery survey sets.csv --format json")]
pub struct Survey {
    /// A file of sets: text, CSV or JSON; - is standard input
    file: Option<PathBuf>,
    /// The columns of the file that hold generators, by name or by number from 1
    #[arg(long, value_name = "A,B,C", value_delimiter = ',', conflicts_with_all = ["size", "family"])]
    columns: Vec<String>,
    /// Take a census of all coprime sets of this many generators
    #[arg(long, value_name = "T", requires_all = ["min", "max"])]
    size: Option<usize>,
    /// The smallest generator in the census
    #[arg(long, value_name = "A", requires = "size", conflicts_with_all = ["file", "family"])]
    #[arg(value_parser = read::index, allow_negative_numbers = true)]
    min: Option<u64>,
    /// The largest generator in the census
    #[arg(long, value_name = "B", requires = "size", conflicts_with_all = ["file", "family"])]
    #[arg(value_parser = read::index, allow_negative_numbers = true)]
    max: Option<u64>,
    /// Keep only the minimal generating sets
    #[arg(long)]
    minimal: bool,
    /// Generators in n, with + - * / ^, !, brackets, fib, lucas, prime and binomial
    #[arg(long, value_name = "FAMILY", requires = "n", value_parser = Family::read)]
    family: Option<Family>,
    /// The values of n, such as 2..100 or "5, 7, 20..30"
    #[arg(long, value_name = "A..B", requires = "family", conflicts_with_all = ["file", "size"])]
    #[arg(value_parser = |text: &str| read::indices(text).map(Indices), allow_hyphen_values = true)]
    n: Option<Indices>,
    /// Print only the counts
    #[arg(long)]
    summary: bool,
}

#[derive(Clone)]
struct Indices(Vec<RangeInclusive<u64>>);

/// What one candidate adds to the output.
#[derive(Default)]
struct Outcome {
    tally: Tally,
    row: Option<Row>,
}

impl Survey {
    pub fn run(self, session: &mut Session<'_>) -> anyhow::Result<()> {
        let (mut source, format) = (self.source(session.flags.rescale())?, session.flags.format());
        if let Self {
            size: Some(3),
            min: Some(min),
            max: Some(max),
            summary: true,
            minimal: false,
            ..
        } = self
        {
            return Ok(tally_triples(min, max).write(session.page())?);
        }
        let budget = session.flags.budget;
        let layout = survey::layout(format, source.numbering());
        // A file whose columns are unclear is refused before anything is written.
        let mut batch = batch::next(&mut source)?;
        let mut sheet = if self.summary { None } else { Some(Sheet::begin(session.out, &layout)?) };
        let mut tally = Tally::default();
        while let Some(candidates) = batch {
            let judge = |candidate| self.judge(candidate, &layout, budget);
            let outcomes: Vec<Outcome> =
                candidates.into_par_iter().map(judge).collect::<io::Result<_>>()?;
            tally = outcomes.iter().map(|outcome| outcome.tally).chain([tally]).sum();
            if let Some(sheet) = &mut sheet {
                let has_rows = outcomes.iter().any(|outcome| outcome.row.is_some());
                outcomes
                    .into_iter()
                    .filter_map(|outcome| outcome.row)
                    .try_for_each(|row| sheet.write(row))?;
                if has_rows {
                    sheet.flush()?;
                }
            }
            meter::hear(source.progress());
            batch = batch::next(&mut source)?;
        }
        if let Some(sheet) = sheet {
            sheet.finish()?;
            if format != Format::Text {
                return Ok(());
            }
            writeln!(session.out)?;
        }
        Ok(tally.write(session.page())?)
    }

    fn source(&self, rescale: Rescale) -> anyhow::Result<Source> {
        match self {
            Self { size: Some(size), min: Some(min), max: Some(max), .. } => {
                Source::census(*size, *min..=*max, self.minimal)
            }
            Self { family: Some(family), n: Some(n), .. } => {
                let mut family = family.clone();
                family.rescale = rescale;
                Source::family(family, n.0.clone())
            }
            Self { file: Some(path), .. } => {
                Source::file(path, FileOptions { rescale, columns: self.columns.clone() })
            }
            _ => Err(BadInput("give a file, --size or --family".into()).into()),
        }
    }

    fn judge(
        &self,
        Candidate { number, set }: Candidate,
        layout: &Layout,
        budget: u64,
    ) -> io::Result<Outcome> {
        let read = match set {
            Offer::InWords(set) if self.summary && !self.minimal => {
                return Ok(Outcome { tally: Tally::of(Verdict::of(&set).is_greedy()), row: None });
            }
            Offer::InWords(set) => Ok(Coins::from(&set).into()),
            Offer::Read(read) => *read,
        };
        let purse = match read {
            Ok(purse) => purse,
            Err(error) => {
                let row = || survey::error_row(layout, number, &with_offer(&error));
                return Ok(Outcome {
                    tally: Tally::ERROR,
                    row: (!self.summary).then(row).transpose()?,
                });
            }
        };
        let (solver, effort) = (Solver::new(purse.coins), &Effort::with_budget(budget));
        if self.minimal
            && solver.minimal_generators(effort).is_ok_and(|minimal| minimal != *solver.coins())
        {
            return Ok(Outcome::default());
        }
        let row = (!self.summary)
            .then(|| survey::set_row(layout, number, &solver, purse.unit.as_ref(), effort))
            .transpose()?;
        Ok(Outcome {
            tally: solver
                .first_failure(effort)
                .map_or(Tally::ERROR, |first| Tally::of(first.is_none())),
            row,
        })
    }
}

/// Triples that share their ends share most of the work, so they are counted in that order.
fn tally_triples(min: u64, max: u64) -> Tally {
    let with_largest = |largest: u64| {
        meter::hear(Progress {
            activity: "surveying",
            percent: Some(
                (((largest - min) as f64 / (max + 1 - min) as f64).powi(3) * 100.0) as u8,
            ),
        });
        (min..largest)
            .flat_map(|smallest| census::triple_verdicts(smallest, largest))
            .map(Tally::of)
            .sum::<Tally>()
    };
    (min..=max).par_bridge().map(with_largest).sum()
}
