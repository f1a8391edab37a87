//! The visible part of the integers, laid out by residue.

use ratatui::layout::{Position, Rect};

use super::window::Window;
use crate::algorithm::{Generators, Semigroup, Table, Unknown, limits};
use crate::tui::fit;

/// The most spaces that are put between columns when there is room.
const WIDEST_GAP: u16 = 3;

#[derive(Default)]
pub struct Grid {
    /// Without a choice, the modulus is the largest generator.
    pub chosen_modulus: Option<u64>,
    pub rows: Window,
    pub residues: Window,
    pub cells: Vec<Vec<Cell>>,
    pub cell_width: u16,
    /// Longer numbers show only this many of their last digits.
    pub kept_digits: usize,
    /// The lines under the grid that list the gaps, and again the Apéry set.
    pub list_height: u16,
}

pub struct Cell {
    pub k: u64,
    pub kind: Kind,
    pub is_apery: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Gap,
    Frobenius,
    Generator,
    Counterexample,
    Optimal,
    Undecided(Unknown),
}

impl Cell {
    fn at(semigroup: &Semigroup, k: u64, modulus: u64) -> Self {
        let kind = match semigroup.known_to_fail(k) {
            _ if i128::from(k) == semigroup.frobenius().into() => Kind::Frobenius,
            _ if !semigroup.contains(k) => Kind::Gap,
            _ if semigroup.generators().holds(k) => Kind::Generator,
            Ok(true) => Kind::Counterexample,
            Ok(false) => Kind::Optimal,
            Err(unknown) => Kind::Undecided(unknown),
        };
        Self { k, kind, is_apery: semigroup.is_apery(k, modulus) }
    }
}

impl Grid {
    pub fn modulus(&self, generators: &Generators) -> u64 {
        self.chosen_modulus.unwrap_or(generators.largest())
    }

    /// Keeps `anchor` in view. Returns a table that the marks are waiting for.
    pub fn refresh(&mut self, semigroup: &Semigroup, anchor: u64, area: Rect) -> Option<Table> {
        let modulus = self.modulus(semigroup.generators());
        let (height, gap) = match area.height {
            0..5 => (0, 0),
            5..12 => (1, 0),
            tall => ((tall / 10).min(3), 1),
        };
        self.list_height = height;
        self.rows.follow(
            anchor / modulus,
            area.height - 2 * height - gap,
            0..=limits::AMOUNT / modulus,
        );

        let span = self.rows.length * modulus;
        let all_digits = fit::digits((self.rows.start * modulus + span).saturating_sub(1));
        let has_room = modulus.saturating_mul(all_digits as u64 + 3) <= area.width.into();
        self.kept_digits = if has_room { all_digits } else { fit::digits(span).max(2) };
        let digits = all_digits.min(self.kept_digits + 2);
        self.fill(semigroup, anchor, digits as u16 + 2, area.width);
        let needs_three_signs = |cell: &Cell| {
            cell.is_apery && cell.kind != Kind::Optimal && fit::digits(cell.k) >= digits
        };
        if self.cell_width == digits as u16 + 2
            && self.cells.iter().flatten().any(needs_three_signs)
        {
            self.fill(semigroup, anchor, digits as u16 + 3, area.width);
        }
        self.cells.iter().flatten().find_map(|cell| match &cell.kind {
            Kind::Undecided(unknown) => unknown.needed(),
            _ => None,
        })
    }

    fn fill(&mut self, semigroup: &Semigroup, anchor: u64, least_cell_width: u16, width: u16) {
        let modulus = self.modulus(semigroup.generators());
        self.residues.follow(anchor % modulus, (width / least_cell_width).max(1), 0..=modulus - 1);
        let shared_width = width / self.residues.length as u16;
        self.cell_width = shared_width.clamp(least_cell_width, least_cell_width + WIDEST_GAP);
        let row = |row: u64| {
            let amounts = self.residues.range().map(|residue| row * modulus + residue);
            amounts
                .filter(|&k| k <= limits::AMOUNT)
                .map(|k| Cell::at(semigroup, k, modulus))
                .collect()
        };
        self.cells = self.rows.range().map(row).collect();
    }

    pub fn amount_at(&self, place: Position) -> Option<u64> {
        let column = place.x.checked_div(self.cell_width)?;
        Some(self.cells.get(usize::from(place.y))?.get(usize::from(column))?.k)
    }
}
