//! `apery` with no command: the explorer.

use std::collections::HashMap;
use std::env;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::{anyhow, bail, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};

use super::amounts::{OneAmount, whole};
use super::arguments::{CommonFlags, advised};
use super::meter::tell_note;
use super::{locale, take_home};
use crate::notation::echo;
use crate::read::{self, Rescale, SetOrFamily};
use crate::talk::pane_name::PaneName;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::talk::view::View;
use crate::talk::{Slide, Talk, gallery};
use crate::tui::{self, Palette};

/// The paper's running example.
const DEFAULT_SET: &str = "3, 7, 10";

#[derive(Args)]
pub struct Explore {
    /// The generators to explore, or a family in n
    #[arg(value_name = "SET", default_value = DEFAULT_SET, allow_negative_numbers = true)]
    words: Vec<String>,
    #[command(flatten)]
    amount: OneAmount,
    /// The run to show: an algorithm by its number in the paper, or one that says why [default: 2]
    #[arg(long)]
    algorithm: Option<RunName>,
    /// The tab to open, or grid or table for that pane alone [default: explore]
    #[arg(long, value_parser = view_names())]
    view: Option<View>,
    /// Give a talk with the slides of a talk file, or of any file of sets, which --view and --algorithm then apply to
    #[arg(long, value_name = "FILE", conflicts_with_all = ["words", "k", "amount"])]
    talk: Option<PathBuf>,
    /// Take the tour, a lesson of about fifteen minutes; the right arrow moves on
    #[arg(long, conflicts_with_all = ["words", "k", "amount", "algorithm", "view", "talk"])]
    tour: bool,
    /// Give the paper as a talk, statement by statement; the right arrow moves on
    #[arg(long, conflicts_with_all = ["words", "k", "amount", "algorithm", "view", "talk", "tour"])]
    paper: bool,
    /// The colours
    #[arg(long, default_value = "auto")]
    theme: ThemeName,
    /// Draw with ASCII characters only, as in a locale without UTF-8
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

fn view_names() -> impl TypedValueParser<Value = View> {
    let alone =
        |pane: PaneName| (pane.key().to_owned(), View { zoom: Some(pane), ..View::default() });
    let tabs = Tab::all().map(|tab| (tab.key(), View { tab, ..View::default() }));
    let views = tabs.chain([PaneName::Grid, PaneName::Table].map(alone));
    let (names, views): (Vec<String>, Vec<View>) = views.unzip();
    let by_name: HashMap<String, View> = names.iter().cloned().zip(views).collect();
    PossibleValuesParser::new(names).map(move |name| by_name[&name].clone())
}

impl ThemeName {
    fn palette(self) -> Option<Palette> {
        let wants_no_color = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        match self {
            Self::Auto if wants_no_color => Some(Palette::NoColor),
            // The Linux console would print a part of the question.
            Self::Auto => is_terminal_named("linux").then_some(Palette::Dark),
            Self::Dark => Some(Palette::Dark),
            Self::Light => Some(Palette::Light),
            Self::Safe => Some(Palette::Safe),
            Self::None => Some(Palette::NoColor),
        }
    }
}

fn is_terminal_named(name: &str) -> bool {
    env::var_os("TERM").is_some_and(|own| own == name)
}

/// Refuses a `word` that starts one of the `commands`, or is within so many typing slips of it.
fn refuse_misspelling(word: &str, most_slips: usize, commands: &[&str]) -> anyhow::Result<()> {
    let slips = |name: &&&str| strsim::damerau_levenshtein(word, name);
    let is_near =
        |name: &&&str| slips(name) <= most_slips || word.len() > 2 && name.starts_with(word);
    let Some(name) = commands.iter().filter(is_near).min_by_key(slips) else { return Ok(()) };
    bail!("there is no command {}: did you mean {name}?", echo(word))
}

impl Explore {
    fn set(&self, rescale: Rescale, commands: &[&str]) -> anyhow::Result<SetOrFamily> {
        let text = self.words.join(" ");
        if let Some((last, set @ [_, ..])) = self.words.split_last() {
            let is_command = commands.contains(&last.as_str());
            ensure!(!is_command, "the command goes first, as in apery {last} {}", set.join(" "));
        }
        ensure!(
            !["tour", "paper"].contains(&text.as_str()),
            "{text} is a flag: use apery --{text}"
        );
        let set = read::set_or_family(&text, rescale).or_else(|error| {
            let word = self.words[0].to_lowercase();
            let is_word = word.len() > 2 && word.chars().all(|letter| letter.is_ascii_lowercase());
            if is_word && !Path::new(&text).is_file() {
                refuse_misspelling(&word, 2, commands)?;
            }
            let error = advised(error, &text);
            bail!("this is neither a set nor one of the commands {}: {error}", commands.join(", "))
        })?;
        // A mistyped command would pass for a unit, as in `chek 3 7`.
        if let Some(unit) = set.system().unit.as_ref().filter(|unit| text.starts_with(&unit.sign)) {
            refuse_misspelling(&unit.sign, unit.sign.len().saturating_sub(1) / 2, commands)?;
        }
        Ok(set)
    }

    /// `commands` are the names that the first word may have been meant for.
    pub fn run(self, flags: &CommonFlags, commands: &[&str]) -> anyhow::Result<()> {
        let set = self.set(flags.rescale(), commands)?;
        let unit = set.system().unit.as_ref();
        let k = self.amount.read(unit)?.map(|units| whole(&units, unit)).transpose()?;
        let is_view_chosen = self.view.is_some() || self.algorithm.is_some();
        let view =
            View { run: self.algorithm.unwrap_or_default(), ..self.view.unwrap_or_default() };
        let open = |path: PathBuf| {
            Talk::open(&path, flags.rescale(), is_view_chosen.then_some(&view), tell_note)
                .map_err(|error| anyhow!("cannot open the talk {}: {error}", path.display()))
        };
        let built_in = self.tour.then(gallery::tour).or_else(|| self.paper.then(gallery::paper));
        let talk = self.talk.map(open).transpose()?.or(built_in);
        if flags.format.is_some() || flags.json {
            let text = self.words.join(" ");
            bail!("the explorer writes no output: name a command, as in apery check {text}");
        }
        if let Some(path) = &flags.output {
            return take_home::write(path, Slide { k, view, ..Slide::of(set) }, talk, flags);
        }
        let advice = format!("use one of the commands {}", commands.join(", "));
        let has_terminal = io::stdin().is_terminal() && io::stdout().is_terminal();
        ensure!(has_terminal, "the explorer needs a terminal; in a script or a pipe, {advice}");
        let is_dumb = is_terminal_named("dumb");
        ensure!(!is_dumb, "the explorer cannot draw on a terminal with TERM=dumb; {advice}");
        let options = tui::Options {
            talk,
            set,
            k,
            budget: flags.budget,
            view,
            is_ascii: self.ascii || locale::lacks_signs(),
            palette: self.theme.palette(),
            has_mouse: !self.no_mouse,
        };
        // Nothing that goes wrong from here on is a fault of the input.
        Ok(tui::run(options).map_err(io::Error::other)?)
    }
}
