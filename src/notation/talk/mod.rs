//! The talk file: a list of slides in TOML, as `docs/talks.md` defines it. The gallery is one.

mod comments;
mod edit;
mod file;
mod lock;
mod parse;
pub mod prose;
mod slide;

pub use edit::{CaptionPart, Edit};
pub use file::Talk;
pub use parse::{TalkError, parse};
pub use slide::Slide;
