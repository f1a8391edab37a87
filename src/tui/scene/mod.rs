//! What is being explored: a set, an amount k and an algorithm. Every pane follows it.

mod curtain;
mod facts;
mod history;
mod pile;
mod pointers;
mod presenting;
mod selection;
mod state;
mod subject;
mod trail;
pub mod what_if;

pub use pointers::{Probe, SelectedMember};
pub use state::{Cue, Scene};
pub use subject::{Caption, Landing};
