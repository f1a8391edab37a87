//! What is being explored: a set, an amount k and an algorithm. Every pane follows it.

mod facts;
mod history;
mod state;
mod subject;
pub mod what_if;

pub use state::{Cue, Probe, Scene, SelectedMember, TalkPlace};
pub use subject::{Caption, Landing, Subject};
