//! The verdicts around a cursor, as two generators vary and the others stay fixed.

use unicode_width::UnicodeWidthStr;

use crate::algorithm::{Answer, Budget, Coins, CoinsError, Natural, NumericalSemigroup};
use crate::notation::unit::CoinSystem;
use crate::talk::view::Spot;
use crate::tui::panes::viewport::Viewport;
use crate::tui::state::action::Action;
use crate::tui::state::work::Work;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Point, Size};
use crate::tui::widgets::label_row::LabelRow;
use crate::tui::widgets::picture::{Area, Ink, Paint, Picture, Sample};

/// Two columns make a cell about square.
const CELL_WIDTH: usize = 2;

const WIDEST_LABEL: usize = 9;

/// The smallest counterexample at a spot. One with no valid set has none of this.
pub type SpotVerdict = Option<Answer<Option<Natural>>>;

#[derive(Default)]
pub struct Map {
    pub cursor: Spot,
    pub columns: Viewport,
    pub rows: Viewport,
    label_width: usize,
    width: usize,
    /// Row after row.
    findings: Vec<SpotVerdict>,
}

pub fn set_at(spot: &Spot, base: &Coins) -> Result<Coins, CoinsError> {
    let mut values = base.to_vec();
    values[spot.axes.across] = spot.x.clone();
    values[spot.axes.down] = spot.y.clone();
    Coins::new(values)
}

fn decide(spot: &Spot, base: &Coins, budget: &Budget) -> SpotVerdict {
    match budget.announce(base.bytes() as u64) {
        Ok(()) => {
            set_at(spot, base).ok().map(|set| NumericalSemigroup::new(set).first_failure(budget))
        }
        Err(unknown) => Some(Err(unknown)),
    }
}

fn label(value: &Natural, set: &CoinSystem) -> String {
    fit::tail(&set.amount(value).short(), WIDEST_LABEL)
}

impl Map {
    /// `size` includes the labels.
    pub fn fetch(&mut self, cursor: Spot, set: &CoinSystem, size: Size, work: &Work) {
        self.rows.follow(&cursor.y, size.height.saturating_sub(1), None);
        let values = self.rows.numbers().chain([&self.rows.start + self.rows.length]);
        self.label_width = 2 + values.map(|value| label(&value, set).width()).fold(2, usize::max);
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
        let distance = |&cell: &usize| {
            let Point { x, y } = self.place(cell);
            x.abs_diff(centre.x).max(y.abs_diff(centre.y))
        };
        cells.sort_by_cached_key(distance);
        self.findings = vec![None; cells.len()];
        for cell in cells {
            self.findings[cell] = work.ask(self.spot(cell), |semigroup, spot, budget| {
                decide(spot, semigroup.coins(), budget)
            });
        }
    }

    pub fn spots(&self) -> Vec<Spot> {
        (0..self.findings.len()).map(|cell| self.spot(cell)).collect()
    }

    pub fn finding_at_cursor(&self) -> Option<&SpotVerdict> {
        let Point { x, y } = self.place_of(&self.cursor)?;
        self.findings.get(y * self.columns.length + x)
    }

    /// Where `spot` is drawn, if it is in sight.
    pub fn point_of(&self, spot: &Spot) -> Option<Point> {
        self.place_of(spot).map(|place| self.point(place))
    }

    pub fn picture(&self, set: &CoinSystem) -> Picture {
        let mut picture = Picture::default();

        for (cell, finding) in self.findings.iter().enumerate() {
            let Point { x, y } = self.point(self.place(cell));
            picture.button(Area::new(x, y, CELL_WIDTH, 1), Action::Choose(cell));
            let paint = match finding {
                None => continue,
                Some(Err(_)) => Paint::Unknown,
                Some(Ok(None)) => Paint::Winning,
                Some(Ok(Some(_))) => Paint::Losing,
            };

            picture.patch(Area::new(x, y, CELL_WIDTH, 1), paint);
        }
        self.label_rows(set, &mut picture);
        self.label_columns(set, &mut picture);
        picture.explain(Sample::Patch(Paint::Losing), "not greedy");
        picture.explain(Sample::Patch(Paint::Winning), "greedy");
        picture.explain_if_drawn(Sample::Patch(Paint::Unknown), "not computed");
        picture
    }

    fn label_rows(&self, set: &CoinSystem, picture: &mut Picture) {
        for (y, value) in (1..).zip(self.rows.numbers()) {
            let ink =
                if value == self.cursor.y { Ink::Coin(self.cursor.axes.down) } else { Ink::Faint };
            picture.text_before(self.label_width - 1, y, label(&value, set), ink);
        }
    }

    /// The cursor's value, and the round ones that are clear of it.
    fn label_columns(&self, set: &CoinSystem, picture: &mut Picture) {
        let start_of = |column: usize| self.label_width + column * CELL_WIDTH;
        let own = label(&self.cursor.x, set);
        let own_start = start_of(self.columns.offset_of(&self.cursor.x).unwrap_or(0));
        let own_start = own_start.min(self.width.saturating_sub(own.width()));
        let mut row = LabelRow::new(0, self.width);
        row.put(&[own_start], &own, Ink::Coin(self.cursor.axes.across), picture);
        for (column, value) in
            self.columns.numbers().enumerate().filter(|(_, value)| value % 5_u8 == 0)
        {
            row.put(&[start_of(column)], &label(&value, set), Ink::Faint, picture);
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

    pub fn spot(&self, cell: usize) -> Spot {
        let Point { x, y } = self.place(cell);
        Spot { axes: self.cursor.axes, x: &self.columns.start + x, y: &self.rows.start + y }
    }
}
