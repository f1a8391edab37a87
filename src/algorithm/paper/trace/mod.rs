//! The runs of Algorithms 1 to 4, step by step in either direction. No step is stored.

mod payment;
mod recent;
mod run;
mod search;
mod step;
mod steps;

pub use run::Trace;
pub use step::{Algorithm, Event, Passage, Position, Step};
pub use steps::Steps;
