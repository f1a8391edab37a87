//! `apery` with no command: the explorer.

use std::env;
use std::io::{self, IsTerminal};

use anyhow::{Context, ensure};
use clap::{Args, ValueEnum};

use super::arguments::amount;
use super::failure::BadInput;
use crate::algorithm::Natural;
use crate::algorithm::trace::Algorithm;
use crate::notation::read;
use crate::tui::{self, Palette};

/// The paper's running example.
const DEFAULT_SET: &str = "3, 7, 10";

const COMMANDS: &str = "the commands check, info, table, trace and survey";

#[derive(Args)]
pub struct Explore {
    /// The generators to explore, or a family in n
    #[arg(value_name = "SET", default_value = DEFAULT_SET, allow_negative_numbers = true)]
    words: Vec<String>,
    /// The amount to select [default: the smallest counterexample]
    #[arg(short, value_parser = amount, allow_negative_numbers = true)]
    k: Option<Natural>,
    /// The algorithm to show, by its number in the paper
    #[arg(long, default_value = "2")]
    algorithm: Algorithm,
    /// The colours
    #[arg(long, default_value = "auto")]
    theme: ThemeName,
    /// Draw with ASCII characters only
    #[arg(long)]
    ascii: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum ThemeName {
    /// Ask the terminal for its background, and use safe until it answers
    Auto,
    /// For a dark background
    Dark,
    /// For a light background
    Light,
    /// For any background
    Safe,
    /// No colours, as with NO_COLOR
    None,
}

impl ThemeName {
    fn palette(self) -> Option<Palette> {
        match self {
            _ if env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) => {
                Some(Palette::NoColor)
            }
            // The Linux console would print a part of the question.
            Self::Auto => {
                env::var_os("TERM").is_some_and(|name| name == "linux").then_some(Palette::Dark)
            }
            Self::Dark => Some(Palette::Dark),
            Self::Light => Some(Palette::Light),
            Self::Safe => Some(Palette::Safe),
            Self::None => Some(Palette::NoColor),
        }
    }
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
            algorithm: self.algorithm,
            palette: self.theme.palette(),
            has_mouse: !self.no_mouse,
        })
    }
}
