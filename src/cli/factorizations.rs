//! `apery factorizations`.

use clap::Args;

use super::arguments::{AmountArgument, SetArgument};
use super::meter::tell;
use super::session::Session;
use crate::notation::{phrases, write};

/// List every way to pay an amount, the greedy one first
#[derive(Args)]
#[command(after_help = "Example:
  apery factorizations 3 7 10 -k 28")]
pub struct Factorizations {
    #[command(flatten)]
    set: SetArgument,
    /// The amount to pay
    #[arg(short, allow_negative_numbers = true)]
    k: AmountArgument,
}

impl Factorizations {
    pub fn run(self, session: &mut Session<'_>) -> anyhow::Result<()> {
        let semigroup = session.semigroup(&self.set)?;
        let k = session.k(&self.k)?;
        let budget = session.budget;
        if !semigroup.contains(&k, budget)? {
            tell(&format!("note: {}", phrases::gap(&k)));
        }
        Ok(write::factorizations::write(session.page(), &semigroup, &k, usize::MAX, budget)?)
    }
}
