//! `apery trace`.

use std::io::{self, IsTerminal};
use std::sync::Arc;

use anyhow::{Context, bail, ensure};
use clap::Args;

use super::amounts::{OneAmount, whole};
use super::arguments::SetArgument;
use super::meter::tell_note;
use super::session::Session;
use crate::algorithm::trace::{Algorithm, Steps, Trace};
use crate::algorithm::why::gaps::AperyWalk;
use crate::algorithm::why::minimal;
use crate::algorithm::why::three_coins::Test;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup};
use crate::talk::run_name::RunName;
use crate::write;

/// A longer trace than this is probably not what was meant.
const MANY_STEPS: u64 = 1_000_000;

/// Print the steps of one of the paper's algorithms, or of a run that says why
#[derive(Args)]
#[command(after_help = "Examples:
  apery trace 3 7 10 -k 28
  apery trace 3 7 10 -k 28 --algorithm 3 --format latex
  apery trace 3 7 11 --algorithm 4
  apery trace 5 7 11 --algorithm gaps
  apery trace 5 8 9 -k 24 --algorithm minimal
  apery trace 3 7 10 --algorithm three-coins

With no amount, it pays the smallest counterexample, or else the end of the critical range.")]
pub struct TraceCommand {
    #[command(flatten)]
    set: SetArgument,
    #[command(flatten)]
    amount: OneAmount,
    /// The algorithm's number in the paper, or a name; bound is only in the explorer
    #[arg(long, default_value = "2")]
    algorithm: RunName,
    /// For gaps, the length of a row [default: the smallest generator]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    modulus: Option<String>,
}

impl TraceCommand {
    pub fn run(self, mut session: Session<'_>) -> anyhow::Result<()> {
        let semigroup = session.semigroup(&self.set)?;
        let coins = semigroup.coins();
        let budget = session.budget;
        let takes_modulus = self.algorithm == RunName::Gaps;
        ensure!(takes_modulus || self.modulus.is_none(), "--modulus is only for --algorithm gaps");
        let has_amount = self.amount.is_given();
        let mut k = || match session.amount(&self.amount)? {
            Some(amount) => whole(&amount, session.unit()),
            None => Ok(telling_amount(&semigroup, budget)?),
        };
        match self.algorithm {
            RunName::Bound => bail!(
                "bound is an argument in pictures, and has no rows: see it with apery SET --algorithm bound"
            ),
            RunName::Gaps => {
                ensure!(!has_amount, "gaps takes no amount: it finds all the gaps");
                let modulus = match &self.modulus {
                    Some(given) => session.modulus(given, &semigroup)?,
                    None => coins.smallest().clone(),
                };
                let walk = AperyWalk::new(coins, &modulus, budget)?;
                Ok(write::why::gaps(session.page, coins, &walk)?)
            }
            RunName::ThreeCoins => {
                ensure!(!has_amount, "three-coins takes no amount: it finds the one that decides");
                let Some(test) = Test::of(&semigroup, budget)? else {
                    let count = coins.len();
                    bail!("three-coins needs exactly three coins, and this set has {count}");
                };
                Ok(write::why::three_coins(session.page, coins, &test)?)
            }
            RunName::Search => {
                ensure!(!has_amount, "Algorithm 4 takes no amount: it searches the critical range");
                semigroup.prepare_for(telling_amount(&semigroup, budget)?, budget)?;
                write_steps(Algorithm::WitnessSearch, Natural::ZERO, &semigroup, session)
            }
            RunName::Minimal => {
                let rows = minimal::table(coins, &k()?, budget)?;
                Ok(write::why::minimal(session.page, coins, rows)?)
            }
            RunName::Plain | RunName::Subtraction | RunName::Division => {
                write_steps(self.algorithm.paper().unwrap_or_default(), k()?, &semigroup, session)
            }
        }
    }
}

/// Where the explorer opens: at the smallest counterexample, or else at the end of the critical range.
fn telling_amount(semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Natural> {
    semigroup.first_failure(budget)?.map_or_else(|| semigroup.horizon(budget), Ok)
}

fn write_steps(
    algorithm: Algorithm,
    k: Natural,
    semigroup: &Arc<NumericalSemigroup>,
    session: Session<'_>,
) -> anyhow::Result<()> {
    let trace = Trace::new(semigroup, algorithm, &k, session.budget)?;
    let trace = trace.with_context(|| session.gap(&k))?;
    let steps = trace.steps_made(trace.last()).unwrap_or_default();
    if steps > MANY_STEPS.into() && io::stderr().is_terminal() {
        tell_note(&format!(
            "this trace has {steps} steps; --algorithm 3 takes one for each generator"
        ));
    }
    Ok(write::trace::write(session.page, semigroup.coins(), &trace)?)
}
