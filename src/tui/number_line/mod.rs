//! The number line from 0 to k, with its holes, and coins along it from the right.
//!
//! ```text
//!  greedy: 7 coins                ↓ the wrong turn
//!    ▆▆▆▆▆ ▆▆▆▆▆ ▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆
//!  0 ●─○─○─●─○─○─●─●─○─●─●─○─●─●─●─●─●─● k
//!    ▆▆▆▆▆▆▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆    or, without a second lane, the amounts on the way
//!  minimal: 4 coins
//! ```

mod axis;
mod content;
mod labels;
mod lanes;
mod layout;
mod scale;

pub use axis::Holes;
pub use content::{Lane, Misstep, NumberLine, Run, Trial};
pub use layout::height;

use super::draw::geometry::Size;
use super::picture::Picture;
use super::scene::Scene;
use super::work::Work;
use layout::Layout;

/// The room that the line has in a figure.
pub const FIGURE_SIZE: Size = Size { width: 96, height: 7 };

impl NumberLine {
    pub fn picture(&self, scene: &Scene, size: Size, holes: &Holes, work: &mut Work) -> Picture {
        let conductor = scene.facts.outline.extent.as_ref().ok().map(|extent| &extent.conductor);
        let layout = Layout::new(self, scene.coins(), conductor, size);
        let mut picture = Picture::default();
        axis::add(&layout, holes, work, &mut picture);
        lanes::add(&layout, &mut picture);
        labels::add(&layout, &mut picture);
        picture
    }
}
