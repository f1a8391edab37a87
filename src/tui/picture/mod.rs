//! One description of a picture, which is drawn in the terminal's cells or as SVG.

pub mod cells;
pub mod paper;
pub mod payments;
mod shapes;

pub use shapes::{Anchor, Area, Dot, Ink, Paint, Picture, Sample, Stroke};
