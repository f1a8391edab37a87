//! `apery table`.

use std::io::Write;

use anyhow::ensure;
use clap::Args;

use super::arguments::{FormatArgument, SetArgument};
use super::failure::BadInput;
use crate::algorithm::limits;
use crate::notation::{read, write};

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
    #[arg(value_parser = read::amount, allow_negative_numbers = true)]
    from: u64,
    /// The last k [default: the end of the critical range]
    #[arg(long, value_name = "B", value_parser = read::amount, allow_negative_numbers = true)]
    to: Option<u64>,
    #[command(flatten)]
    output: FormatArgument,
}

impl Table {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let semigroup = self.set.semigroup()?;
        let (generators, from) = (semigroup.generators(), self.from);
        let to = match self.to {
            Some(to) => to,
            None if from <= semigroup.horizon() => semigroup.horizon(),
            None => (from + generators.largest() - 1).min(limits::AMOUNT),
        };
        ensure!(from <= to, BadInput(format!("--from {from} is above --to {to}")));
        let rows = (from..=to).map(|k| semigroup.compare(k));
        Ok(write::table::write(out, self.output.format, generators, rows)?)
    }
}
