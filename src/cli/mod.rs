//! The command line: one file for each command.

mod arguments;
mod check;
mod explore;
mod failure;
mod info;
mod manual;
mod survey;
mod table;
mod trace;

use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Explore greedy numerical semigroups in the terminal.
///
/// Given coins such as 3, 7 and 10, apery shows which amounts can be paid, and whether taking the
/// largest coin that leaves a payable amount always uses the fewest coins (arXiv:2412.10884).
/// With no command it opens the explorer, where ? lists the keys.
#[derive(Parser)]
#[command(name = "apery", version, args_conflicts_with_subcommands = true, max_term_width = 100)]
#[command(after_help = "Examples:
  apery                                    explore {3, 7, 10} at k = 28
  apery 5 8 9                              explore a set at its first counterexample
  apery check 6 9 20                       the verdict, with its reason
  apery trace 3 7 10 -k 28 --format latex  the paper's Table 1
  apery survey --size 3 --min 2 --max 200 --summary")]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    explore: explore::Explore,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Info(info::Info),
    Table(table::Table),
    Trace(trace::Trace),
    Survey(survey::Survey),
    Completions(manual::Completions),
    Man(manual::Man),
}

/// Runs the `apery` program. The first of `arguments` is its name.
///
/// The exit code is 2 for bad input, 1 for any other failure, and 0 for either verdict.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    match Cli::try_parse_from(arguments) {
        Ok(cli) => cli.run().map_or_else(|error| failure::report(&error), |()| ExitCode::SUCCESS),
        Err(error) => failure::report_usage(error),
    }
}

impl Cli {
    fn run(self) -> anyhow::Result<()> {
        let Some(command) = self.command else { return self.explore.run() };
        let out = &mut BufWriter::with_capacity(1 << 16, io::stdout().lock());
        match command {
            Command::Check(check) => check.run(out),
            Command::Info(info) => info.run(out),
            Command::Table(table) => table.run(out),
            Command::Trace(trace) => trace.run(out),
            Command::Survey(survey) => survey.run(out),
            Command::Completions(completions) => completions.run(out),
            Command::Man(man) => man.run(out),
        }?;
        Ok(out.flush()?)
    }
}
