//! What everything is drawn with: pictures, the number line, tables and the theme.

pub mod border;
pub mod coins;
pub mod content;
pub mod fit;
pub mod geometry;
pub mod label_row;
pub mod number_line;
pub mod phrase;
pub mod picture;
pub mod scroll;
pub mod slide_text;
pub mod strip;
pub mod table;
pub mod theme;
pub mod verdict;
