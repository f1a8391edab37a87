//! `apery info`.

use std::io::Write;

use anyhow::Context;
use clap::Args;

use super::arguments::{FormatArgument, SetArgument};
use crate::notation::{read, write};

/// List the gaps and an Apéry set
#[derive(Args)]
#[command(after_help = "Examples:
  apery info 3 7 10
  apery info 6 9 20 --modulus 6 --format csv")]
pub struct Info {
    #[command(flatten)]
    set: SetArgument,
    /// The element whose Apéry set is listed [default: the largest generator]
    #[arg(long, value_name = "N", value_parser = read::amount, allow_negative_numbers = true)]
    modulus: Option<u64>,
    #[command(flatten)]
    output: FormatArgument,
}

impl Info {
    pub fn run(self, out: &mut dyn Write) -> anyhow::Result<()> {
        let semigroup = self.set.semigroup()?;
        let modulus = self.modulus.unwrap_or(semigroup.generators().largest());
        semigroup.check_modulus(modulus).context("--modulus must be an element")?;
        Ok(write::info::write(out, self.output.format, &semigroup, modulus)?)
    }
}
