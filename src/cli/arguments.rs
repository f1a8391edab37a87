//! Arguments that several commands take.

use clap::builder::PossibleValue;
use clap::{Args, ValueEnum};

use crate::algorithm::Semigroup;
use crate::notation::read::{self, ReadError};
use crate::notation::write::Format;

#[derive(Args)]
pub struct SetArgument {
    /// The generators, such as 3 7 10, "<3, 7, 10>" or 5..9
    #[arg(value_name = "SET", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

impl SetArgument {
    pub fn semigroup(&self) -> Result<Semigroup, ReadError> {
        read::set(&self.words.join(" ")).map(Semigroup::new)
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
