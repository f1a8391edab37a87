//! The atlas: a map of verdicts as two generators vary and the others stay fixed.

use std::sync::Arc;

use ratatui::style::Style;

use super::pane::{Context, Pane, Reaction};
use super::window::Window;
use crate::algorithm::{Answer, Coins, CoinsError, Direction, Effort, Natural, Solver};
use crate::notation::phrases;
use crate::notation::write::{Page, survey};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::{Canvas, Point};
use crate::tui::draw::coins::{name, symbol};
use crate::tui::draw::frame::{Frame, legend};
use crate::tui::draw::{fit, verdict};
use crate::tui::figure::{Anchor, Area, Figure};
use crate::tui::keys::{HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::report::Report;
use crate::tui::scene::{Landing, Scene};
use crate::tui::theme::{Theme, mark, paper};
use crate::tui::work::{Memo, SetId};

/// Two columns make a cell about square.
const CELL_WIDTH: usize = 2;

/// The labels above the map, and a free line and the cursor's set below it.
const MARGINS: usize = 3;

/// The indices of the two generators that vary.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Axes {
    across: usize,
    down: usize,
}

/// Values for those two.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Spot {
    axes: Axes,
    x: Natural,
    y: Natural,
}

/// The smallest counterexample at a spot. One with no valid set has none of this.
type Finding = Option<Answer<Option<Natural>>>;

pub struct Atlas {
    set_id: Option<SetId>,
    cursor: Spot,
    columns: Window,
    rows: Window,
    label_width: usize,
    /// Row after row.
    findings: Vec<Option<Arc<Finding>>>,
    memo: Memo<Spot, Finding>,
}

impl Default for Atlas {
    fn default() -> Self {
        let (set_id, cursor, columns, rows, label_width, findings) = Default::default();
        Self { set_id, cursor, columns, rows, label_width, findings, memo: Memo::holding(200_000) }
    }
}

impl Spot {
    fn home(axes: Axes, set: &Coins) -> Self {
        Self { axes, x: set[axes.across].clone(), y: set[axes.down].clone() }
    }

    fn set(&self, base: &Coins) -> Result<Coins, CoinsError> {
        let mut values = base.to_vec();
        values[self.axes.across] = self.x.clone();
        values[self.axes.down] = self.y.clone();
        Coins::new(values)
    }

    fn decide(&self, base: &Coins, effort: &Effort) -> Finding {
        match effort.admit(20 * base.len() as u64) {
            Ok(()) => self.set(base).ok().map(|set| Solver::new(set).first_failure(effort)),
            Err(unknown) => Some(Err(unknown)),
        }
    }
}

impl Atlas {
    fn spot(&self, cell: usize) -> Spot {
        let width = self.columns.length;
        Spot {
            axes: self.cursor.axes,
            x: &self.columns.start + cell % width,
            y: &self.rows.start + cell / width,
        }
    }

    fn cell_of(&self, spot: &Spot) -> Option<usize> {
        Some(
            self.rows.offset_of(&spot.y)? * self.columns.length
                + self.columns.offset_of(&spot.x)?,
        )
    }

    /// Gives one axis the next generator that the other does not have. Two generators swap.
    fn change_axis(&mut self, is_across: bool, set: &Coins) {
        let Axes { across, down } = &mut self.cursor.axes;
        let (changed, other) = if is_across { (across, down) } else { (down, across) };
        let next = |index| Direction::Up.around(index, set.len());
        match next(*changed) {
            taken if taken == *other && set.len() == 2 => std::mem::swap(changed, other),
            taken if taken == *other => *changed = next(taken),
            free => *changed = free,
        }
        self.cursor = Spot::home(self.cursor.axes, set);
    }

    fn draw_labels(&self, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let Spot { axes, x, y } = &self.cursor;
        for (row, value) in (1..).zip(self.rows.numbers()) {
            let style = if value == *y { theme.coin(axes.down) } else { theme.faint };
            canvas.put_before(
                self.label_width - 1,
                row,
                &fit::tail(&value.to_string(), self.label_width - 2),
                style,
            );
        }
        let cursor = self.columns.offset_of(x).unwrap_or(0);
        for (column, value) in self.columns.numbers().enumerate() {
            if column == cursor
                || &value % 5_u8 == 0
                    && column.abs_diff(cursor) * CELL_WIDTH >= self.label_width - 1
            {
                let text = fit::tail(&value.to_string(), 8).into_owned();
                let at = (self.label_width + column * CELL_WIDTH)
                    .min(canvas.width().saturating_sub(text.chars().count()));
                canvas.put(
                    at,
                    0,
                    &text,
                    if column == cursor { theme.coin(axes.across) } else { theme.faint },
                );
            }
        }
    }

    /// The set at the cursor, and its verdict.
    fn draw_readout(&self, base: &Coins, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let width = canvas.width();
        let finding = self.cell_of(&self.cursor).and_then(|cell| self.findings[cell].as_deref());
        match (self.cursor.set(base), finding) {
            (Ok(set), Some(Some(first))) => {
                let verdict = verdict::line(first, None, width / 2, theme);
                let x = canvas.put(
                    0,
                    0,
                    &fit::shortened(&phrases::set(&set), width.saturating_sub(verdict.width() + 2)),
                    theme.strong,
                );
                canvas.line(x + 2, 0, &verdict);
            }
            (Err(error), _) => {
                _ = canvas.paragraph(0, &format!("Not a valid set: {error}"), theme.faint)
            }
            _ => {}
        }
    }
}

impl Pane for Atlas {
    fn fetch(&mut self, Context { scene, size, work, .. }: Context<'_>) {
        let Some(down) = scene.coins().len().checked_sub(2) else { return *self = Self::default() };
        if self.set_id.replace(scene.set_id()) != Some(scene.set_id()) {
            self.cursor = Spot::home(Axes { across: down + 1, down }, scene.coins());
        }
        self.rows.follow(&self.cursor.y, size.height.saturating_sub(MARGINS), None);
        self.label_width = (&self.rows.start + self.rows.length).to_string().len().clamp(2, 8) + 2;
        self.columns.follow(
            &self.cursor.x,
            size.width.saturating_sub(self.label_width + 1) / CELL_WIDTH,
            None,
        );
        for window in
            [&mut self.rows, &mut self.columns].into_iter().filter(|window| window.start.is_zero())
        {
            window.start = Natural::ONE;
        }
        // The sets nearest to the cursor are decided first.
        let width = self.columns.length;
        let cursor = self.cell_of(&self.cursor).unwrap_or(0);
        let mut cells: Vec<usize> = (0..width * self.rows.length).collect();
        cells.sort_by_cached_key(|cell| {
            (cell % width).abs_diff(cursor % width).max((cell / width).abs_diff(cursor / width))
        });
        self.findings = vec![None; cells.len()];
        for cell in cells {
            let finding = work.ask(&self.memo, self.spot(cell), |solver, spot, effort| {
                spot.decide(solver.coins(), effort)
            });
            self.findings[cell] = Some(finding);
        }
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let (value, direction, distance) = match action {
            _ if self.set_id.is_none() => return Reaction::Ignored,
            Action::Move(Motion::Across(direction)) => (&mut self.cursor.x, direction, 1),
            Action::Move(Motion::Edge(direction)) => {
                (&mut self.cursor.x, direction, self.columns.length)
            }
            Action::Move(Motion::Line(direction)) => (&mut self.cursor.y, direction, 1),
            Action::Move(Motion::Page(direction)) => {
                (&mut self.cursor.y, direction, self.rows.length)
            }
            Action::Pick(direction) => {
                self.change_axis(direction == Direction::Up, scene.coins());
                return Reaction::Done;
            }
            Action::Confirm => match self.cursor.set(scene.coins()) {
                Ok(set) => {
                    scene.open(set.into(), Landing::FailureOrHorizon);
                    return Reaction::Explore;
                }
                Err(error) => {
                    scene.complain(format!("This cannot be opened: {error}."));
                    return Reaction::Done;
                }
            },
            _ => return Reaction::Ignored,
        };
        *value = direction.shifted(value, &distance.into()).unwrap_or_default().max(Natural::ONE);
        Reaction::Done
    }

    fn click(&mut self, at: Point, _: &mut Scene) {
        let x = at.x.checked_sub(self.label_width).and_then(|x| self.columns.at(x / CELL_WIDTH));
        if let Some((x, y)) = x.zip(at.y.checked_sub(1).and_then(|y| self.rows.at(y))) {
            self.cursor = Spot { x, y, ..self.cursor };
        }
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let set = scene.coins();
        let axes = self.cursor.axes;
        if self.set_id.is_none() {
            canvas.inset(1, 0).paragraph(
                0,
                "The atlas varies two generators, and this set has only one.",
                Style::new(),
            );
            return Frame::titled("Atlas");
        }
        let [greedy, failing] =
            [(mark::SHADED, theme.winning_fill), (mark::SOLID, theme.losing_fill)]
                .map(|(glyph, fill)| (glyph, Theme::ink_of(fill)));
        let cursor = self.cell_of(&self.cursor);
        let home = self.cell_of(&Spot::home(axes, set));
        for (cell, finding) in self.findings.iter().enumerate() {
            let x = self.label_width + cell % self.columns.length * CELL_WIDTH;
            let y = 1 + cell / self.columns.length;
            let (glyph, style) = match finding.as_deref() {
                _ if Some(cell) == cursor || Some(cell) == home => {
                    canvas.put(
                        x,
                        y,
                        if Some(cell) == cursor { "[]" } else { "()" },
                        theme.selected,
                    );
                    continue;
                }
                None | Some(None) => continue,
                Some(Some(Err(_))) => (mark::UNKNOWN, theme.line),
                Some(Some(Ok(None))) => greedy,
                Some(Some(Ok(Some(_)))) => failing,
            };
            canvas.fill(x, y, CELL_WIDTH, glyph, style);
        }
        self.draw_labels(canvas);
        self.draw_readout(set, &mut canvas.inset(1, canvas.height().saturating_sub(1)));
        let sample = |(glyph, style): (&str, Style), meaning| {
            legend(glyph.repeat(CELL_WIDTH), style, meaning)
        };
        let entry = |index| {
            if index == axes.across || index == axes.down {
                symbol(index)
            } else {
                name(set, index)
            }
        };
        let pattern = if set.len() <= 8 {
            format!(" of {{{}}}", phrases::joined((0..set.len()).map(entry), ", "))
        } else {
            String::new()
        };
        Frame {
            title: format!("Atlas{pattern}"),
            status: format!("{} across, {} down", symbol(axes.across), symbol(axes.down)),
            legend: vec![
                sample(failing, "not greedy"),
                sample(greedy, "greedy"),
                "blank: gcd above 1".into(),
                legend("()", theme.selected, "your set"),
                legend(mark::UNKNOWN, theme.faint, "not computed"),
            ],
        }
    }

    fn figure(&self, scene: &Scene) -> Option<Figure> {
        const CELL: f64 = 16.0;
        let mut figure = self.set_id.map(|_| Figure::new("the atlas", scene))?;
        let axes = self.cursor.axes;
        let corner = |cell: usize| {
            [cell % self.columns.length, cell / self.columns.length]
                .map(|place| place as f64 * CELL)
        };
        for (cell, finding) in self.findings.iter().enumerate() {
            let (Some(Some(first)), [x, y]) = (finding.as_deref(), corner(cell)) else { continue };
            let fill = first.as_ref().map_or(paper::UNKNOWN, |first| {
                if first.is_some() { paper::LOSING_INK } else { paper::WINNING }
            });
            figure.tile(Area { x, y, width: CELL, height: CELL }, fill, "", paper::INK);
        }
        if let Some(home) = self.cell_of(&Spot::home(axes, scene.coins())) {
            figure.dot(corner(home).map(|side| side + CELL / 2.0), 4.0, paper::INK, paper::WHITE);
        }
        let ticks = |window: &Window| -> Vec<(f64, String)> {
            let fifths = window.numbers().enumerate().filter(|(_, value)| value % 5_u8 == 0);
            fifths
                .map(|(place, value)| {
                    ((place as f64 + 0.5) * CELL, fit::tail(&value.to_string(), 8).into())
                })
                .collect()
        };
        ticks(&self.columns).into_iter().for_each(|(x, label)| {
            _ = figure.text([x, -12.0], Anchor::Middle, &label, paper::FAINT)
        });
        ticks(&self.rows)
            .into_iter()
            .for_each(|(y, label)| _ = figure.text([-6.0, y], Anchor::End, &label, paper::FAINT));
        figure.legend(&[
            (paper::WINNING, "greedy"),
            (paper::LOSING_INK, "not greedy"),
            (paper::WHITE, "gcd above 1"),
            (paper::INK, "S itself"),
        ]);
        figure.note(&format!(
            "{} varies across, and {} down.",
            symbol(axes.across),
            symbol(axes.down)
        ));
        Some(figure)
    }

    fn hints(&self) -> Vec<Hint> {
        let axes = &[Action::Pick(Direction::Up), Action::Pick(Direction::Down)];
        vec![
            hint(HORIZONTAL, "across"),
            hint(VERTICAL, "down"),
            hint(&[Action::Confirm], "explore it"),
            hint(axes, "axes"),
        ]
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        let spots: Vec<Spot> = (0..self.findings.len()).map(|cell| self.spot(cell)).collect();
        vec![Report::new("the verdicts in the atlas", move |job| {
            let sets = spots.iter().filter_map(|spot| spot.set(job.solver.coins()).ok());
            survey::write_verdicts(Page { set: None, ..job.page }, sets, job.effort)
        })]
    }
}
