//! Where the panes go.
//!
//! ```text
//!  header: the set and its verdict, the invariants, a caption if there is one
//! ╭ grid ────────────╮╭ table ──────────────╮
//! ╰──────────────────╯╰─────────────────────╯
//! ╭ lower: stepper, factorizations or chart ╮
//! ╰─────────────────────────────────────────╯
//!  footer: progress, key hints or a notice
//! ```

use ratatui::layout::{Constraint, Layout, Margin, Position, Rect, Size};

/// Below this only the focused pane shows. It leaves room for a multiplexer's status line.
const ALL_PANES: Size = Size::new(80, 22);

/// Ten classes of two-digit numbers, and a border.
const USUAL_GRID_WIDTH: u16 = 42;

/// Two vectors of three entries, their costs, and a border.
const LEAST_TABLE_WIDTH: u16 = 34;

/// Pseudocode, variables, an explanation, two rows of coins, and a border.
const LEAST_LOWER_HEIGHT: u16 = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Grid,
    Table,
    Lower,
}

/// A pane that is not shown has an empty area.
#[derive(Clone, Copy, Default)]
pub struct Areas {
    pub header: Rect,
    pub body: Rect,
    pub grid: Rect,
    pub table: Rect,
    pub lower: Rect,
    pub footer: Rect,
}

/// What the layout depends on, besides the window.
pub struct Needs {
    pub has_caption: bool,
    pub has_long_rows: bool,
    pub modulus: u64,
    pub focus: Pane,
    pub is_zoomed: bool,
}

impl Areas {
    pub fn new(window: Rect, needs: Needs) -> Self {
        let Needs { has_caption, has_long_rows, modulus, focus, is_zoomed } = needs;
        let header_height = if window.height < 12 { 1 } else { 2 + u16::from(has_caption) };
        let rows = [Constraint::Length(header_height), Constraint::Fill(1), Constraint::Length(1)];
        let [header, body, footer] = Layout::vertical(rows).areas(window);
        let mut areas = Self { header, body, footer, ..Self::default() };
        if is_zoomed || window.width < ALL_PANES.width || window.height < ALL_PANES.height {
            *match focus {
                Pane::Grid => &mut areas.grid,
                Pane::Table => &mut areas.table,
                Pane::Lower => &mut areas.lower,
            } = body;
            return areas;
        }
        let lower_height = LEAST_LOWER_HEIGHT + window.height.saturating_sub(24) / 2;
        let rows = [Constraint::Fill(1), Constraint::Length(lower_height)];
        let [upper, lower] = Layout::vertical(rows).areas(body);
        let grid_width = if has_long_rows {
            window.width / 20 * 7
        } else {
            // The grid shows every class if it can. A tall one reaches numbers of three digits.
            let cell_width = if window.height < 30 { 4 } else { 5 };
            let most = (window.width - LEAST_TABLE_WIDTH).min(window.width / 3 * 2);
            let whole = u16::try_from(modulus * cell_width + 2).ok().filter(|&whole| whole <= most);
            whole.unwrap_or(0).max(USUAL_GRID_WIDTH).max(window.width / 20 * 9)
        };
        let columns = [Constraint::Length(grid_width), Constraint::Fill(1)];
        let [grid, table] = Layout::horizontal(columns).areas(upper);
        Self { grid, table, lower, ..areas }
    }

    pub fn of(&self, pane: Pane) -> Rect {
        match pane {
            Pane::Grid => self.grid,
            Pane::Table => self.table,
            Pane::Lower => self.lower,
        }
    }

    pub fn pane_at(&self, position: Position) -> Option<Pane> {
        let panes = [Pane::Grid, Pane::Table, Pane::Lower];
        panes.into_iter().find(|&pane| self.of(pane).contains(position))
    }
}

/// What is left of `area` inside a border.
pub fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

/// What is left of `area` inside a border, with a space at either side.
pub fn padded(area: Rect) -> Rect {
    area.inner(Margin::new(2, 1))
}

/// The part of `area` below its first `rows`.
pub fn below(area: Rect, rows: u16) -> Rect {
    let rows = rows.min(area.height);
    Rect { y: area.y + rows, height: area.height - rows, ..area }
}

/// The part of `area` to the right of its first `columns`.
pub fn right_of(area: Rect, columns: u16) -> Rect {
    let columns = columns.min(area.width);
    Rect { x: area.x + columns, width: area.width - columns, ..area }
}

/// A box of at most `size` in the middle of `area`.
pub fn centered(area: Rect, size: Size) -> Rect {
    area.centered(Constraint::Length(size.width), Constraint::Length(size.height))
}

/// Where `position` is, counted from the corner of `area`, if it is inside.
pub fn within(area: Rect, position: Position) -> Option<Position> {
    area.contains(position).then(|| Position::new(position.x - area.x, position.y - area.y))
}
