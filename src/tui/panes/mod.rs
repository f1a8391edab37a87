//! The panes. Each has one home, with its state, keys, drawing and reports together.

pub mod atlas;
pub mod chart;
pub mod factorizations;
pub mod family;
pub mod grid;
pub mod groups;
pub mod invariants;
pub mod pane;
pub mod rules;
pub mod staircase;
pub mod stepper;
pub mod table;
mod walk;
pub mod window;
