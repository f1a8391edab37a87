//! Results as text, JSON, CSV and LaTeX. Each report has a file, and all of them stream.

mod cell;
pub mod check;
pub mod factorizations;
mod facts;
mod format;
pub mod info;
mod latex;
mod page;
pub mod rules;
mod sheet;
pub mod survey;
pub mod table;
mod tabular;
pub mod trace;

pub use format::Format;
pub use page::Page;
