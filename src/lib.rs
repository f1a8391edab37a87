//! Greedy numerical semigroups, after Pérez-Rosés, Serradilla-Merinero and Bras-Amorós,
//! *Greedy Sets and Greedy Numerical Semigroups*, arXiv:2412.10884.
//!
//! The mathematics is in [`algorithm`]. The rest of the crate is the `apery` program.

pub mod algorithm;
mod cli;
mod notation;
mod tui;

pub use cli::run;
