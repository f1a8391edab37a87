//! The integers near k, each on a tile that says what it is.

use std::ops::Range;
use std::sync::Arc;

use crate::algorithm::{Answer, Budget, Extent, Natural, NumericalSemigroup, Stretch};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::panes::window::Window;
use crate::tui::picture::{Area, Paint, Picture, cells};
use crate::tui::scene::Scene;
use crate::tui::work::{Memo, Work};

/// Longer numbers lose their first digits, unless every class has room for them.
const SHORT_NUMBER: usize = 7;

#[derive(Default)]
pub struct Numbers {
    rows: Window,
    residues: Window,
    digits: usize,
    pub least_cell_width: usize,
    /// The same in a pane that is too narrow for ease.
    pub tight_cell_width: usize,
    width: usize,
    tiles: Vec<Arc<Vec<Tile>>>,
    memo: Memo<Strip, Vec<Tile>>,
}

#[derive(PartialEq, Eq, Hash)]
struct Strip {
    amounts: Window,
    modulus: Natural,
}

struct Tile {
    k: Natural,
    text: String,
    /// A gap has none.
    element: Answer<Option<Element>>,
}

struct Element {
    is_apery: bool,
    fails: Answer<bool>,
}

impl Tile {
    fn at(semigroup: &NumericalSemigroup, k: Natural, modulus: &Natural, budget: &Budget) -> Self {
        let element = || {
            if !semigroup.contains(&k, budget)? {
                return Ok(None);
            }
            let is_apery = !semigroup.contains_difference(&k, modulus, budget)?;
            Ok(Some(Element { is_apery, fails: semigroup.fails_at(&k, budget) }))
        };
        Self { element: element(), text: k.to_string(), k }
    }

    fn paint(&self, scene: &Scene) -> Paint {
        let element = match &self.element {
            Err(_) => return Paint::Unknown,
            Ok(None) => return Paint::Gap,
            Ok(Some(element)) => element,
        };
        let fails = if !scene.shows_outcome() { &Ok(false) } else { &element.fails };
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
    /// Chooses the rows, and measures their numbers. With `has_marks`, any number may have a mark.
    pub fn follow_rows(&mut self, scene: &Scene, anchor: &Natural, size: Size, has_marks: bool) {
        let modulus = scene.modulus();
        let height = size.height;
        // The first rows hold the gaps, so they stay in sight for as long as they can.
        let row = anchor / modulus;
        if row < height.into() {
            self.rows = Window { start: Natural::ZERO, length: height };
        } else {
            self.rows.follow(&row, height, None);
        }
        let all = ((&self.rows.start + height.max(1)) * modulus - 1_u8).to_string().len();
        let distinct = (modulus * height).to_string().len() + 1;
        let has_room = |margins: usize| modulus * (all + margins) <= size.width.into();
        self.digits = match all {
            ..=SHORT_NUMBER => all,
            _ if has_room(2) => all,
            _ => distinct.clamp(4, SHORT_NUMBER + 2).min(all),
        };
        // Numbers that are longer than every gap need no column for a gap's mark.
        let is_unmarked = |extent: &Extent| extent.conductor.to_string().len() < self.digits;
        let can_be_tight = !has_marks && scene.facts.outline.extent.as_ref().is_ok_and(is_unmarked);
        self.tight_cell_width = self.digits.max(2) + if can_be_tight { 1 } else { 2 };
        self.least_cell_width =
            if has_room(2) { self.digits.max(2) + 2 } else { self.tight_cell_width };
    }

    pub fn fetch(&mut self, scene: &Scene, anchor: &Natural, width: usize, work: &mut Work) {
        let modulus = scene.modulus();
        self.residues.follow(
            &(anchor % modulus),
            (width / self.least_cell_width).max(1),
            Some(modulus),
        );
        self.width =
            width.clamp(self.least_cell_width, (self.least_cell_width + 8) * self.residues.length);
        let strip = |row: Natural| {
            let amounts = Window { start: row * modulus + &self.residues.start, ..self.residues };
            work.ask(
                &self.memo,
                Strip { amounts, modulus: modulus.clone() },
                |semigroup, strip, budget| {
                    strip
                        .amounts
                        .numbers()
                        .map(|k| Tile::at(semigroup, k, &strip.modulus, budget))
                        .collect()
                },
            )
        };
        self.tiles = self.rows.numbers().map(strip).collect();
    }

    pub fn amount_at(&self, at: Point) -> Option<Natural> {
        Some(
            self.tiles
                .get(at.y)?
                .get((at.x * self.residues.length).checked_div(self.width)?)?
                .k
                .clone(),
        )
    }

    /// The residues in sight, unless that is all of them.
    pub fn columns(&self, scene: &Scene) -> Option<Stretch> {
        let Window { start, length } = &self.residues;
        (Natural::from(*length) < *scene.modulus())
            .then(|| Stretch { first: start.clone(), last: start + length - 1_u8 })
    }

    pub fn has_unknown(&self) -> bool {
        let mut tiles = self.tiles.iter().flat_map(|row| row.iter());
        tiles.any(|tile| matches!(tile.element, Err(_) | Ok(Some(Element { fails: Err(_), .. }))))
    }

    pub fn picture(&self, scene: &Scene) -> Picture {
        let mut picture = Picture::default();
        for (y, row) in self.tiles.iter().enumerate() {
            for (column, tile) in row.iter().enumerate() {
                let columns = self.columns_of(column);
                let label = format!(
                    "{:>1$} ",
                    fit::tail(&tile.text, self.digits),
                    self.least_cell_width - 1
                );
                picture.tile(
                    Area::new(columns.start, y, columns.len(), 1),
                    tile.paint(scene),
                    label,
                );
            }
        }
        picture
    }

    fn columns_of(&self, column: usize) -> Range<usize> {
        let edge = |column: usize| (column * self.width).div_ceil(self.residues.length);
        edge(column)..edge(column + 1)
    }

    /// The picture, with the selected k and the amounts that the algorithm is looking at.
    pub fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        cells::draw(&self.picture(scene), canvas);
        let probe = scene.probe.as_ref();
        for (y, row) in self.tiles.iter().enumerate() {
            for (column, tile) in row.iter().enumerate() {
                let style = if tile.k == *scene.k() {
                    let fails = matches!(tile.paint(scene), Paint::Fails | Paint::AperyAndFails);
                    if fails { theme.losing_fill } else { theme.selected }
                } else if probe.is_some_and(|probe| probe.tested.as_ref() == Some(&tile.k)) {
                    theme.neutral_fill.bold()
                } else if probe.is_some_and(|probe| probe.remainder == tile.k) {
                    cells::tile_style(tile.paint(scene), theme).bold().underlined()
                } else {
                    continue;
                };
                let columns = self.columns_of(column);
                canvas.part(columns.start, y, columns.len(), 1).restyle(style);
            }
        }
    }
}
