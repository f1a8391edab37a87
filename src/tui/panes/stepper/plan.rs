//! How the stepper's height is shared among its parts.

use std::ops::Range;

use crate::algorithm::trace::Algorithm;
use crate::tui::draw::geometry::Size;
use crate::tui::layout::Want;
use crate::tui::number_line;

/// The number line with its names beside it.
const LOW_LINE: usize = 4;

/// The rows of each part.
pub struct Plan {
    pub top: Range<usize>,
    pub picture: Range<usize>,
    pub words: Range<usize>,
}

/// With its border, in a body of this height.
pub fn want(algorithm: Algorithm, body_height: usize) -> Want {
    // The search needs tall stacks more than it needs the other panes.
    let least = if algorithm == Algorithm::WitnessSearch { 19 } else { 13 };
    let ample = (14 + body_height.saturating_sub(21) * 3 / 5).clamp(least, 30);
    Want { least, ample, stretch: 0 }
}

impl Plan {
    pub fn new(algorithm: Algorithm, Size { width, height }: Size) -> Self {
        let words = match width {
            ..50 => 5,
            50..70 => 3,
            _ if height >= 22 => 3,
            _ => 2,
        };
        let space = usize::from(height >= 20);
        let rest = height.saturating_sub(words + 2 * space);
        let has_top = width >= 44 && rest >= 9;
        let [top, picture] = match algorithm {
            Algorithm::WitnessSearch if has_top && rest >= 11 => {
                let top = (rest / 3).clamp(6, 10);
                [top, (rest - top).min(28)]
            }
            Algorithm::WitnessSearch => [0, rest],
            _ if has_top => {
                let heights = [7, 5, 3, 2, 1].map(number_line::height);
                let line = heights
                    .into_iter()
                    .find(|line| rest >= line + 6.max(line * 5 / 6))
                    .unwrap_or(LOW_LINE);
                [(rest - line).min(24), line]
            }
            _ => [0, rest.min(number_line::height(3))],
        };
        let margin = (rest - top - picture) / 2;
        let top = margin..margin + top;
        let picture = top.end + space..top.end + space + picture;
        Self { words: picture.end + space..picture.end + space + words, top, picture }
    }
}
