//! Results as text, JSON, CSV and LaTeX. Each report has a file, and all of them stream.

mod cell;
pub mod check;
pub mod factorizations;
mod facts;
pub mod family;
mod format;
mod glyphs;
pub mod info;
pub mod invariants;
pub mod latex;
mod page;
mod pen;
mod proof;
pub mod rules;
mod sheet;
pub mod survey;
pub mod table;
mod tabular;
pub mod tally;
pub mod trace;
pub mod why;

pub use format::Format;
pub use page::Page;
