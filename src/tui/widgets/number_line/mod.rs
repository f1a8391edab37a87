//! The number line from 0 to k, with its holes, and coins along it from the right.
//!
//! ```text
//!                                ↓ the wrong turn
//!  greedy    ▆▆▆▆▆ ▆▆▆▆▆ ▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆▆  4 coins
//!         0 ●─○─○─●─○─○─●─●─○─●─●─○─●─●─●─●─●─●─● k
//!  minimal   ▆▆▆▆▆▆▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆ ▆▆▆▆▆▆▆▆▆▆▆  3 coins
//! ```
//!
//! While there is no lower lane, its room has the amounts on the way, and the magnifier.

mod axis;
mod content;
mod geometry;
mod labels;
mod ladder;
mod lanes;
mod magnifier;
mod scale;
mod tally;

pub use content::{Lane, Misstep, NumberLine, Run, Trial};
pub use geometry::height;
pub use ladder::{Ladder, Mark, Rung};

use self::geometry::Geometry;
use super::geometry::Size;
use super::picture::Picture;
use crate::tui::state::Scene;

impl NumberLine {
    pub fn picture(&self, scene: &Scene, size: Size) -> Picture {
        let work = &scene.work;

        let geometry = Geometry::new(self, scene, size);
        let mut picture = Picture::default();
        axis::add(&geometry, work, &mut picture);
        lanes::add(&geometry, &mut picture);
        labels::add(&geometry, &mut picture);
        magnifier::add(&geometry, work, &mut picture);
        tally::add(&geometry, &mut picture);
        picture
    }
}
