//! `apery` with no command: the explorer.

use std::env;
use std::io::{self, IsTerminal};

use anyhow::{Context, ensure};
use clap::Args;

use super::failure::BadInput;
use crate::notation::read;
use crate::tui;

/// The paper's running example.
const DEFAULT_SET: &str = "3, 7, 10";

const COMMANDS: &str = "the commands check, info, table, trace and survey";

#[derive(Args)]
pub struct Explore {
    /// The generators to explore, or a family in n
    #[arg(value_name = "SET", default_value = DEFAULT_SET, allow_negative_numbers = true)]
    words: Vec<String>,
    /// The amount to select [default: the smallest counterexample]
    #[arg(short, value_parser = read::amount, allow_negative_numbers = true)]
    k: Option<u64>,
    /// Draw with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,
}

impl Explore {
    pub fn run(self) -> anyhow::Result<()> {
        let mut set = read::set_or_family(&self.words.join(" ")).map_err(anyhow::Error::from);
        if self.words[0].len() > 2
            && self.words[0].chars().all(|letter| letter.is_ascii_lowercase())
        {
            set = set.context(format!("this is neither a set nor one of {COMMANDS}"));
        }
        let set = set?;
        let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
        let advice =
            format!("the explorer needs a terminal; in a script or a pipe, use {COMMANDS}");
        ensure!(has_terminal, BadInput(advice));
        tui::run(tui::Options {
            set,
            k: self.k,
            is_ascii: self.ascii,
            has_color: env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
            has_mouse: !self.no_mouse,
        })
    }
}
