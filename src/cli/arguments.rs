//! Arguments that several commands take.

use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use crate::algorithm::trace::Algorithm;
use crate::algorithm::{Natural, Solver};
use crate::notation::read::{self, ReadError};
use crate::notation::write::Format;

#[derive(Args)]
pub struct SetArgument {
    /// The generators, such as 3 7 10, "<3, 7, 10>" or 5..9
    #[arg(value_name = "SET", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

impl SetArgument {
    pub fn solver(&self) -> Result<Solver, ReadError> {
        read::set(&self.words.join(" ")).map(Solver::new)
    }
}

#[derive(Args)]
pub struct FormatArgument {
    /// How to write the result; JSON is one object a line
    #[arg(long, default_value = "text")]
    pub format: Format,
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()))
    }
}

pub fn amount(text: &str) -> Result<Natural, ReadError> {
    read::amount(text).map(Natural::from)
}

impl ValueEnum for Algorithm {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self {
            Self::Plain => PossibleValue::new("1").help("plain greedy, by div and mod"),
            Self::Subtraction => PossibleValue::new("2").help("generalised greedy, by subtraction"),
            Self::Division => PossibleValue::new("3").help("generalised greedy, by division"),
            Self::WitnessSearch => PossibleValue::new("4").help("the search for a witness"),
        })
    }
}
