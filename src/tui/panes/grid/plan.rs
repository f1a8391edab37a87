//! Which rows and columns the grid shows: the gaps and the Apéry set first, then k, then the lists.

use super::numbers::Numbers;
use crate::algorithm::Natural;
use crate::tui::state::Scene;
use crate::tui::widgets::geometry::Size;

/// The Apéry set and its name. The gaps are listed only where there is more room.
const LISTS: usize = 2;

/// A row of dots, and the row of k.
const JUMP: usize = 2;

#[derive(Default)]
pub struct GridPlan {
    pub modulus: Natural,
    /// The rows of numbers. The lists have the rest.
    pub height: usize,
    /// How many rows hold all the gaps and the Apéry set, if those all have room.
    pub first_rows: Option<usize>,
}

/// How many rows go down to the last element of the Apéry set, which is F + `modulus`.
fn rows_to_last_apery(scene: &Scene, modulus: &Natural) -> Option<usize> {
    let conductor = &scene.facts.extent()?.conductor;
    usize::try_from((conductor + modulus - 1_u8) / modulus + 1_u8).ok()
}

impl GridPlan {
    /// The rows go down to the whole Apéry set and the end of the critical range, if that is not too far.
    pub fn on_paper(scene: &Scene, most_rows: usize) -> Self {
        let modulus = scene.modulus().clone();
        let horizon = scene.facts.horizon.as_ref().ok();
        let to_horizon = horizon.and_then(|last| usize::try_from(last / &modulus + 1_u8).ok());
        let rows = rows_to_last_apery(scene, &modulus).max(to_horizon);
        Self {
            modulus,
            height: rows.map_or(most_rows, |rows| rows.min(most_rows)),
            first_rows: None,
        }
    }

    pub fn new(scene: &Scene, size: Size, has_marks: bool) -> Self {
        let anchor = scene.k();
        let modulus = scene.modulus().clone();
        let last = (&modulus * size.height).max(anchor + &modulus);
        let has_width =
            &modulus * Numbers::tight_width(scene, &last, has_marks) <= size.width.into();
        let first_rows =
            rows_to_last_apery(scene, &modulus).filter(|&rows| rows <= size.height && has_width);
        let Some(rows) = first_rows else {
            let lists = if size.height < 5 { 0 } else { size.height / 2 + 1 };
            return Self { modulus, height: size.height - lists, first_rows };
        };
        let to_anchor = usize::try_from(anchor / &modulus + 1_u8).unwrap_or(usize::MAX);
        let needed = to_anchor.clamp(rows, rows + JUMP);
        // The lists keep their room while k moves, for as long as they can.
        let while_they_can = size.height.saturating_sub(needed).min(LISTS);
        let spare = size.height.saturating_sub(rows + JUMP).max(while_they_can);
        let lists = if spare < LISTS { 0 } else { spare.min((size.height / 3).clamp(4, 8)) };
        Self { modulus, height: size.height - lists, first_rows }
    }
}
