//! `apery trace`.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;

use anyhow::bail;
use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use super::arguments::{FormatArgument, SetArgument};
use super::failure::{BadInput, tell};
use crate::algorithm::trace::{self, Algorithm};
use crate::notation::{read, write};

/// A longer trace than this is probably not what was meant.
const MANY_STEPS: u64 = 1_000_000;

/// Print the steps of one of the paper's algorithms
#[derive(Args)]
#[command(after_help = "Examples:
  apery trace 3 7 10 -k 28
  apery trace 3 7 10 -k 28 --algorithm 3 --format latex
  apery trace 3 7 11 --algorithm 4")]
pub struct Trace {
    #[command(flatten)]
    set: SetArgument,
    /// The amount to pay, such as 28, 1_000_000 or 10^18; Algorithm 4 takes none
    #[arg(short, value_parser = read::amount, allow_negative_numbers = true)]
    k: Option<u64>,
    /// The algorithm's number in the paper
    #[arg(long, default_value = "2")]
    algorithm: Algorithm,
    #[command(flatten)]
    output: FormatArgument,
}

impl ValueEnum for Algorithm {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Plain => PossibleValue::new("1").help("plain greedy, by div and mod"),
            Self::Subtraction => PossibleValue::new("2").help("generalised greedy, by subtraction"),
            Self::Division => PossibleValue::new("3").help("generalised greedy, by division"),
            Self::WitnessSearch => PossibleValue::new("4").help("the search for a witness"),
        })
    }
}

impl Trace {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let k = match (self.algorithm, self.k) {
            (Algorithm::WitnessSearch, None) => 0,
            (Algorithm::WitnessSearch, Some(_)) => {
                bail!(BadInput("Algorithm 4 takes no -k: it searches the critical range".into()))
            }
            (_, None) => bail!(BadInput("the amount to pay is missing: add -k K".into())),
            (_, Some(k)) => k,
        };
        let semigroup = Arc::new(self.set.semigroup()?);
        let trace = trace::Trace::new(&semigroup, self.algorithm, k)?;
        let steps = trace.steps_made(trace.last()).filter(|&steps| steps > MANY_STEPS);
        if let Some(steps) = steps.filter(|_| io::stderr().is_terminal()) {
            tell(&format!(
                "note: this trace has {steps} steps; --algorithm 3 takes one for each generator"
            ));
        }
        let format = self.output.format;
        Ok(write::trace::write(out, format, semigroup.generators(), self.algorithm, &trace)?)
    }
}
