//! The strokes that everything is drawn with.

pub mod canvas;
pub mod coins;
pub mod fit;
pub mod frame;
pub mod geometry;
pub mod verdict;
