//! `apery info`.

use std::io::Write;

use anyhow::ensure;
use clap::Args;

use super::arguments::{FormatArgument, SetArgument, amount};
use super::failure::BadInput;
use crate::algorithm::{Effort, Natural};
use crate::notation::{phrases, write};

/// List the gaps and an Apéry set
#[derive(Args)]
#[command(after_help = "Examples:
  apery info 3 7 10
  apery info 6 9 20 --modulus 6 --format csv")]
pub struct Info {
    #[command(flatten)]
    set: SetArgument,
    /// The element whose Apéry set is listed [default: the largest generator]
    #[arg(long, value_name = "N", value_parser = amount, allow_negative_numbers = true)]
    modulus: Option<Natural>,
    #[command(flatten)]
    output: FormatArgument,
}

impl Info {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let (solver, effort) = (self.set.solver()?, &Effort::full());
        let modulus = self.modulus.unwrap_or_else(|| solver.coins().largest().clone());
        ensure!(!modulus.is_zero(), BadInput("--modulus must be positive".into()));
        ensure!(
            solver.contains(&modulus, effort)?,
            BadInput(format!("--modulus must be an element: {}", phrases::gap(&modulus)))
        );
        Ok(write::info::write(out, self.output.format, &solver, &modulus, effort)?)
    }
}
