//! `apery check`.

use clap::Args;

use super::arguments::SetArgument;
use super::session::Session;
use crate::notation::write;

/// Up to this largest generator, all counterexamples are described unasked. It is always quick.
const ALWAYS_DESCRIBED: u64 = 10_000;

/// Say whether a set is greedy, and why
#[derive(Args)]
#[command(after_help = "Examples:
  apery check 3 7 10
  apery check \"S = {6, 9, 20}\" --format json
  apery check 12223 12224 36674 61119 85569 --all")]
pub struct Check {
    #[command(flatten)]
    set: SetArgument,
    /// Describe all counterexamples even when the largest generator is above 10^4
    #[arg(long)]
    all: bool,
}

impl Check {
    pub fn run(self, session: &mut Session<'_>) -> anyhow::Result<()> {
        let (solver, effort) = (session.solver(&self.set)?, session.effort);
        let is_quick = *solver.coins().largest() <= ALWAYS_DESCRIBED.into()
            || solver.first_failure(effort) == Ok(None);
        let failures = if self.all || is_quick {
            solver.failures(effort).map_err(|error| error.to_string())
        } else {
            Err("add --all to describe them all".into())
        };
        Ok(write::check::write(session.page(), &solver, failures, effort)?)
    }
}
