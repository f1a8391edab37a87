//! Greedy numerical semigroups, after arXiv:2412.10884.
//!
//! The mathematics is in [`algorithm`].

pub mod algorithm;
