//! Results as text, JSON, CSV and LaTeX. Each report has a file, and all of them stream.

mod cell;
pub mod check;
pub mod factorizations;
mod facts;
pub mod info;
mod latex;
mod sheet;
pub mod survey;
pub mod table;
pub mod trace;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
    Csv,
    Latex,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Text, Self::Json, Self::Csv, Self::Latex];

    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Latex => "latex",
        }
    }
}
