//! The verdicts around a cursor, as two generators vary and the others stay fixed.

use std::sync::Arc;

use crate::algorithm::{Answer, Budget, Coins, CoinsError, Natural, NumericalSemigroup};
use crate::notation::view::Spot;
use crate::tui::draw::fit;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::panes::window::Window;
use crate::tui::picture::{Area, Ink, Paint, Picture, Sample};
use crate::tui::work::{Memo, Work};

/// Two columns make a cell about square.
const CELL_WIDTH: usize = 2;

/// The smallest counterexample at a spot. One with no valid set has none of this.
pub type Finding = Option<Answer<Option<Natural>>>;

pub struct Map {
    pub cursor: Spot,
    pub columns: Window,
    pub rows: Window,
    label_width: usize,
    width: usize,
    /// Row after row.
    findings: Vec<Option<Arc<Finding>>>,
    memo: Memo<Spot, Finding>,
}

pub fn set_at(spot: &Spot, base: &Coins) -> Result<Coins, CoinsError> {
    let mut values = base.to_vec();
    values[spot.axes.across] = spot.x.clone();
    values[spot.axes.down] = spot.y.clone();
    Coins::new(values)
}

fn decide(spot: &Spot, base: &Coins, budget: &Budget) -> Finding {
    match budget.announce(20 * base.len() as u64) {
        Ok(()) => {
            set_at(spot, base).ok().map(|set| NumericalSemigroup::new(set).first_failure(budget))
        }
        Err(unknown) => Some(Err(unknown)),
    }
}

impl Default for Map {
    fn default() -> Self {
        Self {
            cursor: Spot::default(),
            columns: Window::default(),
            rows: Window::default(),
            label_width: 0,
            width: 0,
            findings: Vec::new(),
            memo: Memo::holding(200_000),
        }
    }
}

impl Map {
    /// `size` includes the labels.
    pub fn fetch(&mut self, cursor: Spot, size: Size, work: &mut Work) {
        self.rows.follow(&cursor.y, size.height.saturating_sub(1), None);
        self.label_width = (&self.rows.start + self.rows.length).to_string().len().clamp(2, 8) + 2;
        let room = size.width.saturating_sub(self.label_width + 1);
        self.columns.follow(&cursor.x, room / CELL_WIDTH, None);
        for window in [&mut self.rows, &mut self.columns] {
            if window.start.is_zero() {
                window.start = Natural::ONE;
            }
        }
        self.cursor = cursor;
        self.width = size.width;
        // The sets nearest to the cursor are decided first.
        let centre = self.place_of(&self.cursor).unwrap_or_default();
        let mut cells: Vec<usize> = (0..self.columns.length * self.rows.length).collect();
        cells.sort_by_cached_key(|&cell| {
            let Point { x, y } = self.place(cell);
            x.abs_diff(centre.x).max(y.abs_diff(centre.y))
        });
        self.findings = vec![None; cells.len()];
        for cell in cells {
            let finding = work.ask(&self.memo, self.spot(cell), |semigroup, spot, budget| {
                decide(spot, semigroup.coins(), budget)
            });
            self.findings[cell] = Some(finding);
        }
    }

    pub fn spots(&self) -> Vec<Spot> {
        (0..self.findings.len()).map(|cell| self.spot(cell)).collect()
    }

    pub fn finding_at_cursor(&self) -> Option<&Finding> {
        let Point { x, y } = self.place_of(&self.cursor)?;
        self.findings[y * self.columns.length + x].as_deref()
    }

    /// The spot that is drawn at `point`.
    pub fn spot_at(&self, point: Point) -> Option<Spot> {
        let x = self.columns.at(point.x.checked_sub(self.label_width)? / CELL_WIDTH)?;
        let y = self.rows.at(point.y.checked_sub(1)?)?;
        Some(Spot { x, y, ..self.cursor })
    }

    /// Where `spot` is drawn, if it is in sight.
    pub fn point_of(&self, spot: &Spot) -> Option<Point> {
        self.place_of(spot).map(|place| self.point(place))
    }

    pub fn picture(&self) -> Picture {
        let mut picture = Picture::default();

        let mut has_unknown = false;
        for (cell, finding) in self.findings.iter().enumerate() {
            let paint = match finding.as_deref() {
                None | Some(None) => continue,
                Some(Some(Err(_))) => Paint::Unknown,
                Some(Some(Ok(None))) => Paint::Winning,
                Some(Some(Ok(Some(_)))) => Paint::Losing,
            };

            has_unknown |= paint == Paint::Unknown;
            let Point { x, y } = self.point(self.place(cell));
            picture.patch(Area::new(x, y, CELL_WIDTH, 1), paint);
        }
        self.label_rows(&mut picture);
        self.label_columns(&mut picture);
        picture.explain(Sample::Patch(Paint::Losing), "not greedy");
        picture.explain(Sample::Patch(Paint::Winning), "greedy");
        if has_unknown {
            picture.explain(Sample::Patch(Paint::Unknown), "not computed");
        }
        picture
    }

    fn label_rows(&self, picture: &mut Picture) {
        for (y, value) in (1..).zip(self.rows.numbers()) {
            let ink =
                if value == self.cursor.y { Ink::Coin(self.cursor.axes.down) } else { Ink::Faint };
            let label = fit::tail(&value.to_string(), self.label_width - 2);
            picture.text_before(self.label_width - 1, y, label, ink);
        }
    }

    fn label_columns(&self, picture: &mut Picture) {
        let cursor = self.columns.offset_of(&self.cursor.x).unwrap_or(0);
        for (column, value) in self.columns.numbers().enumerate() {
            let is_clear_of_cursor = column.abs_diff(cursor) * CELL_WIDTH >= self.label_width - 1;
            let ink = match column == cursor {
                true => Ink::Coin(self.cursor.axes.across),
                false if &value % 5_u8 == 0 && is_clear_of_cursor => Ink::Faint,
                false => continue,
            };
            let label = fit::tail(&value.to_string(), 8);
            let last_start = self.width.saturating_sub(label.chars().count());
            picture.text((self.label_width + column * CELL_WIDTH).min(last_start), 0, label, ink);
        }
    }

    fn place(&self, cell: usize) -> Point {
        Point { x: cell % self.columns.length, y: cell / self.columns.length }
    }

    fn place_of(&self, spot: &Spot) -> Option<Point> {
        Some(Point { x: self.columns.offset_of(&spot.x)?, y: self.rows.offset_of(&spot.y)? })
    }

    fn point(&self, place: Point) -> Point {
        Point { x: self.label_width + place.x * CELL_WIDTH, y: 1 + place.y }
    }

    fn spot(&self, cell: usize) -> Spot {
        let Point { x, y } = self.place(cell);
        Spot { axes: self.cursor.axes, x: &self.columns.start + x, y: &self.rows.start + y }
    }
}
