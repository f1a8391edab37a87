//! The integers near k, each on a tile that says what it is.

use std::ops::Range;
use std::sync::Arc;

use unicode_width::UnicodeWidthStr;

use super::plan::GridPlan;
use crate::algorithm::number::{bytes, difference};
use crate::algorithm::{Answer, Budget, Extent, Natural, NumericalSemigroup};
use crate::tui::panes::plain;
use crate::tui::panes::stepper::Probe;
use crate::tui::panes::viewport::Viewport;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::picture::{Area, Click, Highlight, Ink, Paint, Picture};

/// Longer numbers lose their first digits, unless every class has room for them.
const SHORT_NUMBER: usize = 7;

#[derive(Default)]
pub struct Numbers {
    modulus: Natural,
    /// The rows around k, where the first ones do not all have room.
    window: Viewport,
    /// The numbers of the rows in sight. There is none where rows are left out.
    rows: Vec<Option<Natural>>,
    residues: Viewport,
    digits: usize,
    least_cell_width: usize,

    width: usize,
    tiles: Vec<Arc<Vec<GridTile>>>,
}

#[derive(PartialEq, Eq, Hash)]
struct GridRow {
    amounts: Viewport,
    modulus: Natural,
    is_plain: bool,
}

struct GridTile {
    k: Natural,
    /// A gap has none.
    element: Answer<Option<Paid>>,
}

struct Paid {
    is_apery: bool,
    /// Greedy wastes coins, or plain greedy is stuck.
    fails: Answer<bool>,
}

/// The columns of the longest number up to `last`. Among fractions it may be one of those before.
fn widest(scene: &Scene, last: &Natural) -> usize {
    let near = (0..4_u8).filter_map(|back| difference(last, &back.into()));
    near.map(|amount| scene.amount(&amount).short().width()).fold(0, usize::max)
}

impl GridTile {
    fn at(
        semigroup: &NumericalSemigroup,
        k: Natural,
        GridRow { modulus, is_plain, .. }: &GridRow,
        budget: &Budget,
    ) -> Self {
        let element = || {
            if !semigroup.contains(&k, budget)? {
                return Ok(None);
            }
            let is_apery = !semigroup.contains_difference(&k, modulus, budget)?;
            let fails = if *is_plain {
                plain::pay(semigroup, &k, budget).map(|plain| !plain.stranded.is_zero())
            } else {
                semigroup.fails_at(&k, budget)
            };
            Ok(Some(Paid { is_apery, fails }))
        };
        Self { element: element(), k }
    }

    /// During a run it is what is left that stands out, and the amount that is being tested.
    fn highlight(&self, scene: &Scene, probe: Option<&Probe>) -> Option<Highlight> {
        let ink = match (probe, self.paint(scene)) {
            (Some(probe), paint) if probe.tested.as_ref() == Some(&self.k) => {
                Ink::tile(match paint {
                    _ if !probe.has_landed => Paint::Muted,
                    Paint::Gap => Paint::Losing,
                    Paint::Unknown => Paint::Muted,
                    _ => Paint::Winning,
                })
            }
            (Some(probe), _) if probe.remainder == self.k => Ink::Selected,
            (None, Paint::Fails | Paint::AperyAndFails) if self.k == *scene.k() => {
                Ink::tile(Paint::Losing)
            }
            (None, _) if self.k == *scene.k() => Ink::Selected,
            _ => return None,
        };
        Some(Highlight::Ink(ink))
    }

    fn paint(&self, scene: &Scene) -> Paint {
        let element = match &self.element {
            Err(_) => return Paint::Unknown,
            Ok(None) => return Paint::Gap,
            Ok(Some(element)) => element,
        };
        let fails = if scene.shows_outcome_at(&self.k) { &element.fails } else { &Ok(false) };
        match (fails, element.is_apery) {
            (Err(_), _) => Paint::Unknown,
            (Ok(true), true) => Paint::AperyAndFails,
            (Ok(true), false) => Paint::Fails,
            (Ok(false), true) => Paint::Apery,
            (Ok(false), false) => Paint::Payable,
        }
    }
}

impl Numbers {
    /// The least width of a cell among numbers up to `last`. With `has_marks`, any may have a mark.
    pub fn tight_width(scene: &Scene, last: &Natural, has_marks: bool) -> usize {
        let digits = widest(scene, last);
        // Numbers that are longer than every gap need no column for a gap's mark.
        let is_unmarked = |extent: &Extent| widest(scene, &extent.conductor) < digits;
        let can_be_tight = !has_marks && scene.facts.summary.extent.as_ref().is_ok_and(is_unmarked);
        digits.max(2) + if can_be_tight { 1 } else { 2 }
    }

    /// Chooses the rows, and measures their numbers.
    pub fn follow_rows(
        &mut self,
        plan: &GridPlan,
        scene: &Scene,
        anchor: &Natural,
        width: usize,
        has_marks: bool,
    ) {
        let GridPlan { modulus, height, first_rows } = plan;
        let row = anchor / modulus;
        let first = |count: usize| (0..count).map(|row| Some(Natural::from(row)));
        self.modulus.clone_from(modulus);
        self.rows = match first_rows {
            _ if row < (*height).into() => first(*height).collect(),
            Some(rows) if rows + 2 <= *height => {
                first(height - 2).chain([None, Some(row)]).collect()
            }
            Some(_) => first(*height).collect(),
            None => {
                self.window.follow(&row, *height, None);
                self.window.numbers().map(Some).collect()
            }
        };
        let last_row = self.rows.last().cloned().flatten().unwrap_or_default();
        let last = (last_row + 1_u8) * modulus - 1_u8;
        let all = widest(scene, &last);
        let distinct = widest(scene, &(modulus * *height)) + 1;
        let has_room = modulus * (all + 2) <= width.into();
        let is_whole = all <= SHORT_NUMBER || has_room || first_rows.is_some();
        self.digits = if is_whole { all } else { distinct.clamp(4, SHORT_NUMBER + 2).min(all) };
        self.least_cell_width = if has_room || self.digits < all {
            self.digits.max(2) + 2
        } else {
            Self::tight_width(scene, &last, has_marks)
        };
    }

    pub fn fetch(&mut self, anchor: &Natural, width: usize, scene: &Scene) {
        let work = &scene.work;
        let modulus = &self.modulus;
        let columns = (width / self.least_cell_width).max(1);
        self.residues.follow(&(anchor % modulus), columns, Some(modulus));
        self.width =
            width.clamp(self.least_cell_width, (self.least_cell_width + 8) * self.residues.length);
        let is_plain = scene.follows_plain_greedy();
        let weigh = |tiles: &Vec<GridTile>| {
            tiles.iter().map(|tile| size_of::<GridTile>() + bytes(&tile.k)).sum()
        };
        let mut strip = |row: &Natural| {
            let amounts = Viewport { start: row * modulus + &self.residues.start, ..self.residues };
            let strip = GridRow { amounts, modulus: modulus.clone(), is_plain };
            work.ask_weighed(strip, weigh, |semigroup, strip, budget| {
                strip.amounts.numbers().map(|k| GridTile::at(semigroup, k, strip, budget)).collect()
            })
        };
        self.tiles =
            self.rows.iter().map(|row| row.as_ref().map_or(Arc::default(), &mut strip)).collect();
    }

    pub fn has_all_columns(&self) -> bool {
        self.modulus == self.residues.length.into()
    }

    /// On the screen it points at k, and at the amounts that the algorithm is looking at.
    pub fn picture(&self, scene: &Scene, probe: Option<&Probe>) -> Picture {
        let mut picture = Picture::default();
        for (y, row) in self.tiles.iter().enumerate() {
            if row.is_empty() {
                for columns in (0..self.residues.length).map(|column| self.columns_of(column)) {
                    picture.text(columns.start + columns.len() / 2, y, ":", Ink::Faint);
                }
            }
            for (column, tile) in row.iter().enumerate() {
                let columns = self.columns_of(column);
                let number = fit::tail(&scene.amount(&tile.k).short(), self.digits);
                let label = format!("{number:>0$} ", self.least_cell_width - 1);
                let area = Area::new(columns.start, y, columns.len(), 1);
                picture.tile(area, tile.paint(scene), label);
                picture.button(area, Click::Select(tile.k.clone()));
                if let Some(highlight) = tile.highlight(scene, probe) {
                    picture.highlight(area, highlight);
                }
            }
        }
        picture
    }

    fn columns_of(&self, column: usize) -> Range<usize> {
        let edge = |column: usize| (column * self.width).div_ceil(self.residues.length);
        edge(column)..edge(column + 1)
    }
}
