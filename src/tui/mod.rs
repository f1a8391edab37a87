//! The explorer.
//!
//! ```text
//!  terminal ─┐                     keys            dialog, panes, scene ──▶ screen
//!  signals  ─┼─▶ runtime ─▶ event ─────▶ action ─▶        │
//!  worker   ─┘      ▲                                      └─ effects, tasks ─┐
//!                   └─────────────────────────────────────────────────────────┘
//! ```
//!
//! Only the `runtime` knows a terminal and threads, so tests drive the `explorer` directly.

mod action;
mod dialogs;
mod draw;
mod explorer;
mod figure;
mod footer;
mod gallery;
mod header;
mod keys;
mod layout;
mod list;
mod memo;
mod number_line;
mod panel;
mod panes;
mod picture;
mod report;
mod runtime;
mod scene;
mod slide_text;
mod tabs;
pub mod take_home;
mod theme;
mod work;

#[cfg(test)]
mod tests;

pub use explorer::Options;
pub use figure::FigureFormat;
pub use gallery::tour;
pub use runtime::run;
pub use theme::Palette;
