//! `apery factorizations`.

use clap::Args;

use super::arguments::SetArgument;
use super::meter::tell;
use super::session::Session;
use crate::algorithm::Natural;
use crate::notation::{phrases, read, write};

/// List every way to pay an amount, the greedy one first
#[derive(Args)]
#[command(after_help = "Example:
  apery factorizations 3 7 10 -k 28")]
pub struct Factorizations {
    #[command(flatten)]
    set: SetArgument,
    /// The amount to pay
    #[arg(short, value_parser = read::amount, allow_negative_numbers = true)]
    k: Natural,
}

impl Factorizations {
    pub fn run(self, session: &mut Session<'_>) -> anyhow::Result<()> {
        let solver = session.solver(&self.set)?;
        let effort = session.effort;
        if !solver.contains(&self.k, effort)? {
            tell(&format!("note: {}", phrases::gap(&self.k)));
        }
        Ok(write::factorizations::write(session.page(), &solver, &self.k, usize::MAX, effort)?)
    }
}
