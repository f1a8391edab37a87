//! The talk file: a list of slides in TOML, as `docs/talks.md` defines it. The gallery is one.

mod comments;
mod edit;
mod file;
pub mod gallery;
mod lock;
pub mod pane_name;
mod parse;
pub mod prose;
pub mod run_name;
mod slide;
mod slide_set;
pub mod tab;
pub mod view;

pub use edit::{CaptionPart, Edit};
pub use file::Talk;
pub use parse::TalkError;
pub use slide::Slide;

pub use slide_set::SlideSet;
