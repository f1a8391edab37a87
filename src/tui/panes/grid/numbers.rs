//! The integers near k, each on a tile that says what it is.

use std::sync::Arc;

use ratatui::style::Style;

use crate::algorithm::{Answer, Effort, Natural, Solver, Stretch};
use crate::tui::draw::canvas::{Canvas, Point};
use crate::tui::draw::fit;
use crate::tui::figure::{Area, Figure};
use crate::tui::panes::window::Window;
use crate::tui::scene::Scene;
use crate::tui::theme::{Theme, mark, paper};
use crate::tui::work::{Memo, Work};

/// A mark before the number, and a space after it.
const MARGINS: usize = 2;

/// Longer numbers lose their first digits, unless every class has room for them.
const SHORT_NUMBER: usize = 7;

#[derive(Default)]
pub struct Numbers {
    rows: Window,
    residues: Window,
    digits: usize,
    pub least_cell_width: usize,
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
    fn at(solver: &Solver, k: Natural, modulus: &Natural, effort: &Effort) -> Self {
        let element = || {
            if !solver.contains(&k, effort)? {
                return Ok(None);
            }
            let is_apery = !solver.contains_difference(&k, modulus, effort)?;
            Ok(Some(Element { is_apery, fails: solver.fails_at(&k, effort) }))
        };
        Self { element: element(), text: k.to_string(), k }
    }

    fn appearance(&self, scene: &Scene, theme: &Theme) -> (&'static str, Style) {
        let element = match &self.element {
            Err(_) => return (mark::UNKNOWN, theme.faint),
            Ok(None) => return (mark::GAP, theme.faint),
            Ok(Some(element)) => element,
        };
        let ground = if element.is_apery { theme.apery } else { theme.tile };
        let shown = |sign| if theme.needs_marks() { sign } else { "" };
        match (if scene.is_held_back { &Ok(false) } else { &element.fails }, element.is_apery) {
            (Err(_), _) => (mark::UNKNOWN, ground),
            (Ok(true), true) => (
                shown(mark::APERY_AND_FAILS),
                ground.patch(Theme::ink_of(theme.losing_fill)).bold(),
            ),
            (Ok(true), false) => (shown(mark::FAILS), ground.patch(theme.losing)),
            (Ok(false), true) => (shown(mark::APERY), ground),
            (Ok(false), false) => ("", ground),
        }
    }

    fn fails(&self, scene: &Scene) -> bool {
        !scene.is_held_back && matches!(self.element, Ok(Some(Element { fails: Ok(true), .. })))
    }
}

impl Numbers {
    /// Chooses the rows, and measures their numbers.
    pub fn follow_rows(&mut self, scene: &Scene, anchor: &Natural, height: usize, width: usize) {
        let modulus = scene.modulus();
        // The first rows hold the gaps, so they stay in sight for as long as they can.
        let row = anchor / modulus;
        if row < height.into() {
            self.rows = Window { start: Natural::ZERO, length: height };
        } else {
            self.rows.follow(&row, height, None);
        }
        let all = ((&self.rows.start + height.max(1)) * modulus - 1_u8).to_string().len();
        let has_room = modulus * (all + MARGINS) <= width.into();
        let distinct = (modulus * height).to_string().len() + 1;
        self.digits = if has_room || all <= SHORT_NUMBER {
            all
        } else {
            distinct.clamp(4, SHORT_NUMBER + 2).min(all)
        };
        self.least_cell_width = self.digits.max(2) + MARGINS;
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
                |solver, strip, effort| {
                    strip
                        .amounts
                        .numbers()
                        .map(|k| Tile::at(solver, k, &strip.modulus, effort))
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

    pub fn figure(&self, scene: &Scene) -> Figure {
        let mut figure = Figure::new("the grid", scene);
        let width = 9.0 * self.digits.max(3) as f64 + 16.0;
        for (row, column, tile) in self.tiles.iter().enumerate().flat_map(|(row, tiles)| {
            tiles.iter().enumerate().map(move |(column, tile)| (row, column, tile))
        }) {
            let area = Area { x: column as f64 * width, y: row as f64 * 30.0, width, height: 30.0 };
            let text = fit::tail(&tile.text, self.digits);
            let (fill, ink) = match &tile.element {
                Ok(None) => (paper::WHITE, paper::FAINT),
                Err(_) | Ok(Some(Element { fails: Err(_), .. })) => (paper::UNKNOWN, paper::INK),
                Ok(Some(Element { is_apery: true, .. })) if tile.fails(scene) => {
                    (paper::APERY, paper::LOSING)
                }
                Ok(Some(Element { is_apery: true, .. })) => (paper::APERY, paper::WHITE),
                _ if tile.fails(scene) => (paper::LOSING, paper::INK),
                _ => (paper::TILE, paper::INK),
            };
            figure.tile(area, fill, &text, ink);
        }
        figure.legend(&[
            (paper::WHITE, "gap"),
            (paper::APERY, "Apéry set"),
            (paper::TILE, "payable"),
            (paper::LOSING, "greedy fails"),
        ]);
        figure.note(&format!("Each column is a class mod {}.", scene.modulus()));
        figure
    }

    pub fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let edge = |column: usize| (column * self.width).div_ceil(self.residues.length);
        let probe = scene.probe.as_ref();
        for (y, row) in self.tiles.iter().enumerate() {
            for (column, tile) in row.iter().enumerate() {
                let x = edge(column);
                let width = edge(column + 1) - edge(column);
                let (sign, mut style) = tile.appearance(scene, theme);
                if tile.k == *scene.k() {
                    style = if tile.fails(scene) { theme.losing_fill } else { theme.selected };
                } else if probe.is_some_and(|probe| probe.tested.as_ref() == Some(&tile.k)) {
                    style = theme.neutral_fill.bold();
                }
                canvas.fill(x, y, width, " ", style);
                if probe.is_some_and(|probe| probe.remainder == tile.k) {
                    style = style.bold().underlined();
                }
                let end = x + (width + self.least_cell_width) / 2 - 1;
                let text = fit::tail(&tile.text, self.digits);
                canvas.put_before(end, y, &text, style);
                canvas.put_before(end - text.chars().count(), y, sign, style);
            }
        }
    }
}
