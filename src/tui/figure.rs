//! A picture that can be taken away, for paper.

use super::picture::{Picture, paper};
use super::scene::Scene;
use super::work::Work;
use crate::notation::abridged;

type Painter = dyn FnMut(&Scene, &mut Work) -> Option<Picture>;

/// It fetches for itself, at a size of its own, so the window has no say in it.
pub struct Figure {
    pub name: &'static str,
    paint: Box<Painter>,
}

impl Figure {
    /// `paint` is called again until the work that it asks for is done.
    pub fn new(
        name: &'static str,
        paint: impl FnMut(&Scene, &mut Work) -> Option<Picture> + 'static,
    ) -> Self {
        Self { name, paint: Box::new(paint) }
    }

    /// There is none where there is nothing to draw.
    pub fn svg(&mut self, scene: &Scene, work: &mut Work) -> Option<String> {
        let picture = (self.paint)(scene, work)?;
        let title = format!("S = {}: {}", abridged::set(scene.coins()), self.name);
        Some(paper::write(&picture, &title))
    }
}
