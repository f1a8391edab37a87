//! The one front to the mathematics, and the questions that are answered through it.

mod by_tables;
pub mod comparison;
pub mod front;
pub mod landmarks;
pub mod variation;
pub mod wrong_turn;
