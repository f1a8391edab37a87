//! `apery table`.

use std::io::Write;

use anyhow::ensure;
use clap::Args;

use super::arguments::{FormatArgument, SetArgument, amount};
use super::failure::BadInput;
use crate::algorithm::{Effort, Natural, Stretch, landmarks};
use crate::notation::write;

/// Compare the greedy and a minimal representation of each k
#[derive(Args)]
#[command(after_help = "Examples:
  apery table 3 7 10
  apery table 5 8 9 --from 10^18-5 --to 1e18 --format csv")]
pub struct Table {
    #[command(flatten)]
    set: SetArgument,
    /// The first k
    #[arg(long, value_name = "A", default_value = "0")]
    #[arg(value_parser = amount, allow_negative_numbers = true)]
    from: Natural,
    /// The last k [default: the end of the critical range]
    #[arg(long, value_name = "B", value_parser = amount, allow_negative_numbers = true)]
    to: Option<Natural>,
    #[command(flatten)]
    output: FormatArgument,
}

impl Table {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let (solver, effort, first) = (self.set.solver()?, &Effort::full(), self.from);
        let last = match self.to {
            Some(to) => to,
            None => match landmarks::horizon(&solver, effort)? {
                horizon if first <= horizon => horizon,
                _ => &first + solver.coins().largest() - 1_u8,
            },
        };
        ensure!(first <= last, BadInput(format!("--from {first} is above --to {last}")));
        let amounts = Stretch { first, last }.amounts();
        Ok(write::table::write(out, self.output.format, &solver, amounts, effort)?)
    }
}
