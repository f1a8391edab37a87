//! `apery survey`: the verdicts of many sets, on all cores and in input order.

mod batch;
mod source;

use std::io::{self, IsTerminal, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::{ArgGroup, Args};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::arguments::FormatArgument;
use super::failure::BadInput;
use crate::algorithm::{Effort, Solver, Verdict};
use crate::notation::read::{self, Family};
use crate::notation::write::Format;
use crate::notation::write::survey::{self, Layout, Row, Sheet, Tally};
use source::{Candidate, Source};

/// Decide many sets: a census, a family or a file
#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true).args(["file", "size", "family"])))]
#[command(after_help = "Examples:
  apery survey --size 3 --min 2 --max 200 --summary
  apery survey --family \"n^2, (n+1)^2, (n+2)^2\" --n 2..100
  apery survey sets.csv --format json")]
pub struct Survey {
    /// A file with one set a line; - is standard input
    file: Option<PathBuf>,
    /// Take a census of all coprime sets of this many generators
    #[arg(long, value_name = "T", requires_all = ["min", "max"])]
    size: Option<usize>,
    /// The smallest generator in the census
    #[arg(long, value_name = "A", requires = "size", conflicts_with_all = ["file", "family"])]
    #[arg(value_parser = read::amount, allow_negative_numbers = true)]
    min: Option<u64>,
    /// The largest generator in the census
    #[arg(long, value_name = "B", requires = "size", conflicts_with_all = ["file", "family"])]
    #[arg(value_parser = read::amount, allow_negative_numbers = true)]
    max: Option<u64>,
    /// Keep only the minimal generating sets
    #[arg(long)]
    minimal: bool,
    /// Generators in n, with + - * / ^, brackets, fib and lucas
    #[arg(long, value_name = "FAMILY", requires = "n", value_parser = Family::read)]
    family: Option<Family>,
    /// The values of n, such as 2..100
    #[arg(long, value_name = "A..B", requires = "family", conflicts_with_all = ["file", "size"])]
    #[arg(value_parser = read::range, allow_hyphen_values = true)]
    n: Option<RangeInclusive<u64>>,
    /// Print only the counts
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    output: FormatArgument,
}

/// What one candidate adds to the output.
#[derive(Default)]
struct Outcome {
    tally: Tally,
    row: Option<Row>,
}

impl Survey {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let mut source = self.source()?;
        let format = self.output.format;
        let layout = survey::layout(format, source.numbering());
        let mut sheet = if self.summary { None } else { Some(Sheet::begin(out, &layout)?) };
        let progress = progress_bar(source.length())?;
        let shares_screen = io::stdout().is_terminal();
        let mut tally = Tally::default();
        while let Some(batch) = batch::next(&mut source)? {
            let judge = |candidate| self.judge(candidate, &layout);
            let outcomes: Vec<Outcome> = batch.par_iter().map(judge).collect::<io::Result<_>>()?;
            tally = outcomes.iter().map(|outcome| outcome.tally).chain([tally]).sum();
            if let Some(sheet) = &mut sheet {
                let write = || {
                    let mut rows = outcomes.into_iter().filter_map(|outcome| outcome.row);
                    rows.try_for_each(|row| sheet.write(row))?;
                    sheet.flush()
                };
                if shares_screen { progress.suspend(write) } else { write() }?;
            }
            progress.set_position(source.position());
        }
        progress.finish_and_clear();
        if let Some(sheet) = sheet {
            sheet.finish()?;
            if format != Format::Text {
                return Ok(());
            }
            writeln!(out)?;
        }
        Ok(tally.write(out, format)?)
    }

    fn source(&self) -> anyhow::Result<Source> {
        match self {
            Self { size: Some(size), min: Some(min), max: Some(max), .. } => {
                Source::census(*size, *min..=*max, self.minimal)
            }
            Self { family: Some(family), n: Some(n), .. } => {
                Source::family(family.clone(), n.clone())
            }
            Self { file: Some(path), .. } => Source::file(path),
            _ => Err(BadInput("give a file, --size or --family".into()).into()),
        }
    }

    fn judge(&self, candidate: &Candidate, layout: &Layout) -> io::Result<Outcome> {
        let generators = match &candidate.set {
            Ok(generators) => generators,
            Err(error) => {
                let row = || survey::error_row(layout, candidate.number, &error.to_string());
                return Ok(Outcome {
                    tally: Tally::ERROR,
                    row: (!self.summary).then(row).transpose()?,
                });
            }
        };
        if self.summary && !self.minimal {
            return Ok(Outcome {
                tally: Tally::of(Verdict::of(generators).is_greedy()),
                row: None,
            });
        }
        let (solver, effort) = (Solver::new(generators.into()), &Effort::full());
        if self.minimal && solver.minimal_generators(effort).as_ref() != Ok(solver.coins()) {
            return Ok(Outcome::default());
        }
        let row = || survey::set_row(layout, candidate.number, &solver);
        Ok(Outcome {
            tally: Tally::of(solver.first_failure(effort) == Ok(None)),
            row: (!self.summary).then(row).transpose()?,
        })
    }
}

/// It draws on standard error, and only if that is a terminal.
fn progress_bar(length: Option<u64>) -> anyhow::Result<ProgressBar> {
    let (bar, template) = match length {
        Some(length) => (ProgressBar::new(length), "[{wide_bar}] {percent:>3}%, {eta} left"),
        None => (ProgressBar::no_length(), "{human_pos} lines, {elapsed}"),
    };
    let style = ProgressStyle::with_template(template)?.progress_chars("=> ");
    Ok(bar.with_style(style).with_finish(indicatif::ProgressFinish::AndClear))
}
