//! `apery trace`.

use std::io::{self, IsTerminal};

use anyhow::bail;
use clap::Args;

use super::arguments::{AmountArgument, SetArgument};
use super::failure::BadInput;
use super::meter::tell;
use super::session::Session;
use crate::algorithm::Natural;
use crate::algorithm::landmarks;
use crate::algorithm::trace::{self, Algorithm};
use crate::notation::{phrases, write};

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
    /// The amount to pay, such as 28, 10^18 or £1.40; Algorithm 4 takes none
    #[arg(short, allow_negative_numbers = true)]
    k: Option<AmountArgument>,
    /// The algorithm's number in the paper
    #[arg(long, default_value = "2")]
    algorithm: Algorithm,
}

impl Trace {
    pub fn run(self, session: &mut Session<'_>) -> anyhow::Result<()> {
        let semigroup = session.semigroup(&self.set)?;
        let k = match (self.algorithm, self.k) {
            (Algorithm::WitnessSearch, None) => {
                let last = semigroup.first_failure(session.budget)?;
                let last =
                    last.map_or_else(|| landmarks::horizon(&semigroup, session.budget), Ok)?;
                semigroup.prepare_for(last, session.budget)?;
                Natural::ZERO
            }
            (Algorithm::WitnessSearch, Some(_)) => {
                bail!(BadInput("Algorithm 4 takes no -k: it searches the critical range".into()))
            }
            (_, None) => bail!(BadInput("the amount to pay is missing: add -k K".into())),
            (_, Some(k)) => session.k(&k)?,
        };
        let trace = trace::Trace::new(&semigroup, self.algorithm, &k, session.budget)?;
        let trace = trace.ok_or_else(|| BadInput(phrases::gap(&k)))?;
        let steps = trace.steps_made(trace.last()).filter(|steps| *steps > MANY_STEPS.into());
        if let Some(steps) = steps
            && io::stderr().is_terminal()
        {
            tell(&format!(
                "note: this trace has {steps} steps; --algorithm 3 takes one for each generator"
            ));
        }
        let budget = session.budget;
        Ok(write::trace::write(session.page(), semigroup.coins(), &trace, budget)?)
    }
}
