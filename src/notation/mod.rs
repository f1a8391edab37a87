//! Text to sets and numbers, and results to text, JSON, CSV and LaTeX.

pub mod abridged;
pub mod algebra;
pub mod ascii;
pub mod file;
pub mod formula;
pub mod markup;
pub mod phrases;
pub mod read;
pub mod run_name;
pub mod statement;
pub mod talk;
mod text;
pub mod unit;
pub mod view;
pub mod write;

pub use text::{echo, is_mark, is_printable, printable};
