//! The explorer.
//!
//! ```text
//!  terminal ─┐                     keys            ┌─ view ──▶ screen
//!  signals  ─┼─▶ runtime ─▶ event ─────▶ action ─▶ state
//!  worker   ─┘      ▲                              └─ effects ─┐
//!                   └──────────────────────────────────────────┘
//! ```
//!
//! The `state` knows no terminal and no threads, so tests drive it directly.

mod action;
mod fit;
mod gallery;
mod job;
mod keys;
mod layout;
mod pages;
mod runtime;
mod save;
mod state;
mod theme;
mod view;

#[cfg(test)]
mod tests;

pub use runtime::run;

use crate::notation::read::SetOrFamily;

/// How the explorer starts.
pub struct Options {
    pub set: SetOrFamily,
    /// Without it, the smallest counterexample is selected.
    pub k: Option<u64>,
    pub is_ascii: bool,
    pub has_color: bool,
    pub has_mouse: bool,
}
