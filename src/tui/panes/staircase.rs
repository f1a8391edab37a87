//! The Apéry set as greedy pays it: a staircase, whose outer corners are what the rules give up.
//!
//! Three generators make an L. With more, it is the slice through the selected rule.

use std::sync::Arc;

use ratatui::text::Line;

use super::pane::{Context, Pane, Reaction};
use crate::algorithm::{Answer, Coins, Natural, Payment, Rule, Stack};
use crate::notation::phrases;
use crate::tui::action::Action;
use crate::tui::draw::canvas::{Canvas, Size};
use crate::tui::draw::frame::Frame;
use crate::tui::draw::{coins, fit};
use crate::tui::figure::{Anchor, Area, CHARACTER, Figure};
use crate::tui::keys::{Hint, VERTICAL, hint};
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::theme::{mark, paper};
use crate::tui::work::Memo;

#[derive(Default)]
pub struct Staircase {
    slice: Option<Arc<Answer<Slice>>>,
    memo: Memo<Option<Payment>, Answer<Slice>>,
}

struct Slice {
    /// The coins that are counted across and up. The others are fixed.
    axes: [usize; 2],
    fixed: Payment,
    corners: Vec<Corner>,
}

struct Corner {
    at: [Natural; 2],
    lengthens: bool,
    /// Whether it is a rule's own, and not where one from a lower slice cuts this one.
    is_rule: bool,
    is_selected: bool,
}

/// The counts at which the columns or the rows start, and how many cells each takes.
struct Axis {
    marks: Vec<Natural>,
    pitch: usize,
    is_even: bool,
}

impl Slice {
    fn through(selected: &Payment, rules: &[Rule], set: &Coins) -> Self {
        let mut axes: Vec<usize> =
            selected.stacks().iter().map(|stack| stack.index).take(2).collect();
        axes.extend(
            (0..2).filter(|index| selected.count_of(*index).is_zero()).take(2 - axes.len()),
        );
        axes.sort_unstable();
        let rest = |payment: &Payment| -> Payment {
            payment.stacks().iter().filter(|stack| !axes.contains(&stack.index)).cloned().collect()
        };
        let fixed = rest(selected);
        let mut corners = Vec::<Corner>::new();
        for rule in rules.iter().filter(|rule| fixed.includes(&rest(&rule.give))) {
            let at = [0, 1].map(|axis| rule.give.count_of(axes[axis]).clone());
            corners.push(Corner {
                at,
                lengthens: rule.lengthens(),
                is_rule: rest(&rule.give) == fixed,
                is_selected: rule.give == *selected,
            });
        }
        // With two generators the second is sₜ, which the Apéry set never uses.
        corners.extend((set.len() == 2).then_some(Corner {
            at: [Natural::ZERO, Natural::ONE],
            lengthens: false,
            is_rule: false,
            is_selected: false,
        }));
        corners.sort_by(|one, other| one.at.cmp(&other.at));
        corners.dedup_by(|later, earlier| later.at[1] >= earlier.at[1]);
        Self { axes: [axes[0], axes[1]], fixed, corners }
    }

    fn axis(&self, axis: usize, room: usize, cell: usize, widest: usize) -> Axis {
        let most =
            self.corners.iter().map(|corner| &corner.at[axis]).max().cloned().unwrap_or_default();
        let even = usize::try_from(most).ok().filter(|most| *most < room / cell);
        let mut marks: Vec<Natural> = match even {
            Some(most) => (0..=most).map(Natural::from).collect(),
            None => self
                .corners
                .iter()
                .map(|corner| corner.at[axis].clone())
                .chain([Natural::ZERO])
                .collect(),
        };
        marks.sort_unstable();
        marks.dedup();
        let pitch = if even.is_some() {
            (room / marks.len()).min(widest.max(cell))
        } else {
            room.saturating_sub(cell) / (marks.len() - 1).max(1)
        };
        Axis { marks, pitch: pitch.max(1), is_even: even.is_some() }
    }

    fn worth(&self, at: [&Natural; 2], set: &Coins) -> Natural {
        self.fixed.worth(set) + at[0] * &set[self.axes[0]] + at[1] * &set[self.axes[1]]
    }

    fn figure(&self, scene: &Scene) -> Figure {
        let mut figure = Figure::new("the staircase", scene);
        let set = scene.coins();
        let across = self.axis(0, 24, 1, 1);
        let up = self.axis(1, 16, 1, 1);
        let is_even = across.is_even && up.is_even;
        let digits = self
            .corners
            .iter()
            .map(|corner| self.worth(corner.at.each_ref(), set).to_string().len())
            .max()
            .unwrap_or(1)
            .min(15);
        let width = (digits as f64 * CHARACTER + 20.0).max(if is_even { 44.0 } else { 110.0 });
        let height = if is_even { 34.0 } else { 54.0 };
        for (column, x_count) in across.marks.iter().enumerate() {
            figure.text(
                [(column as f64 + 0.5) * width, 14.0],
                Anchor::Middle,
                &fit::number(x_count, 11),
                paper::FAINT,
            );
            for (row, y_count) in up.marks.iter().enumerate() {
                let area = Area {
                    x: column as f64 * width,
                    y: -(row as f64 + 1.0) * height,
                    width,
                    height,
                };
                let worth = fit::number(&self.worth([x_count, y_count], set), 15);
                if column == 0 {
                    figure.text(
                        [-8.0, area.y + height / 2.0],
                        Anchor::End,
                        &fit::number(y_count, 11),
                        paper::FAINT,
                    );
                }
                match self.covering([x_count, y_count]) {
                    None if is_even => figure.tile(area, paper::APERY, &worth, paper::WHITE),
                    None => figure.patch(area, paper::APERY),
                    Some(corner)
                        if corner.is_rule && corner.at.each_ref() == [x_count, y_count] =>
                    {
                        figure.tile(
                            area,
                            if corner.lengthens { paper::LOSING } else { paper::WINNING },
                            &worth,
                            paper::INK,
                        )
                    }
                    Some(_) => {}
                }
            }
        }
        let taken = |axis: usize| format!("coins of {}", coins::name(set, self.axes[axis]));
        figure.text(
            [across.marks.len() as f64 * width + 8.0, 14.0],
            Anchor::Start,
            &taken(0),
            paper::INK,
        );
        figure.text(
            [-8.0, -(up.marks.len() as f64) * height - 12.0],
            Anchor::End,
            &taken(1),
            paper::INK,
        );
        figure.legend(&[
            (paper::APERY, "Apéry set"),
            (paper::WINNING, "an exchange"),
            (paper::LOSING, "one that takes more coins"),
        ]);
        let notes = [
            (set.len() > 3).then(|| format!("This is {}.", self.name(set))),
            (!is_even).then(|| "It is not to scale.".into()),
        ];
        notes.into_iter().flatten().for_each(|note| figure.note(&note));
        figure
    }

    fn covering(&self, [x, y]: [&Natural; 2]) -> Option<&Corner> {
        self.corners.iter().find(|corner| corner.at[0] <= *x && corner.at[1] <= *y)
    }

    fn name(&self, set: &Coins) -> String {
        let fixed =
            |Stack { index, count }: &Stack| coins::label(count, &coins::name(set, *index), 9);
        match self.fixed.stacks() {
            _ if set.len() <= 3 => String::new(),
            [] => "the slice with no other coin".into(),
            stacks => {
                format!("the slice with {}", phrases::joined(stacks.iter().map(fixed), " + "))
            }
        }
    }

    /// Returns whether it is to scale.
    fn draw(&self, set: &Coins, canvas: &mut Canvas<'_>) -> bool {
        let theme = canvas.theme;
        let Size { width, height } = Size { width: canvas.width(), height: canvas.height() };
        let digits = |axis: usize| {
            self.corners
                .iter()
                .map(|corner| corner.at[axis].to_string().len())
                .max()
                .unwrap_or(1)
                .min(9)
        };
        let cell = 1 + self
            .corners
            .iter()
            .map(|corner| self.worth(corner.at.each_ref(), set).to_string().len())
            .max()
            .unwrap_or(1)
            .min(9);
        let left = digits(1) + 1;
        let rows = height.saturating_sub(2);
        let name_width = coins::name(set, self.axes[0]).chars().count() + 10;
        let across = self.axis(0, width.saturating_sub(left + name_width), cell.max(3), 12);
        let up = self.axis(1, rows, 1, 3);
        let bottom = if up.is_even { (rows + up.marks.len() * up.pitch).div_ceil(2) } else { rows };
        let taken = |axis: usize| {
            Line::from_iter([coins::chip(set, self.axes[axis], theme), " taken".into()])
        };
        let top = bottom.saturating_sub(up.marks.len() * up.pitch);
        canvas.line(0, top, &taken(1));
        let has_numbers = across.is_even && up.is_even;
        let mut free = 0;
        for (column, x_count) in across.marks.iter().enumerate() {
            let x = left + column * across.pitch;
            let label = fit::number(x_count, 9);
            if x >= free {
                free =
                    canvas.put(x + usize::from(has_numbers), bottom + 1, &label, theme.faint) + 1;
            }
            for (row, y_count) in up.marks.iter().enumerate() {
                let Some(y) = bottom.checked_sub(row * up.pitch).filter(|&y| y > top) else {
                    break;
                };
                canvas.put_before(left - 1, y, &fit::number(y_count, 9), theme.faint);

                let worth = fit::number(&self.worth([x_count, y_count], set), 9);
                match self.covering([x_count, y_count]) {
                    None => {
                        let glyph =
                            if theme.needs_marks() && !has_numbers { mark::SHADED } else { " " };
                        (0..up.pitch.min(y - top)).for_each(|above| {
                            canvas.fill(x, y - above, across.pitch, glyph, theme.apery)
                        });
                        canvas.put(x + 1, y, if has_numbers { &worth } else { "" }, theme.apery);
                    }
                    Some(corner)
                        if corner.is_rule && corner.at.each_ref() == [x_count, y_count] =>
                    {
                        let fill =
                            if corner.lengthens { theme.losing_fill } else { theme.winning_fill };
                        let text = if across.pitch >= cell {
                            format!(" {worth:0$}", cell - 1)
                        } else {
                            mark::PAYABLE.into()
                        };
                        canvas.put(
                            x,
                            y,
                            &text,
                            if corner.is_selected { fill } else { theme.by_loss(corner.lengthens) },
                        );
                    }
                    Some(_) => {
                        _ = canvas.put(
                            x + 1,
                            y,
                            if has_numbers { mark::NONE } else { "" },
                            theme.line,
                        )
                    }
                }
            }
        }
        let x = (free + 1).min(width.saturating_sub(taken(0).width()));
        canvas.line(x, bottom + 1, &taken(0));
        has_numbers
    }
}

impl Pane for Staircase {
    fn fetch(&mut self, Context { scene, work, .. }: Context<'_>) {
        self.slice = scene.listed.as_ref().map(|_| {
            work.ask(&self.memo, scene.listed.clone(), |solver, selected, effort| {
                let rules = solver.rules(effort)?;
                effort.admit(30 * rules.len() as u64)?;
                Ok(Slice::through(&selected.clone().unwrap_or_default(), &rules, solver.coins()))
            })
        });
    }

    fn act(&mut self, _: Action, _: &mut Scene) -> Reaction {
        Reaction::Ignored
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let (theme, set, mut frame) =
            (canvas.theme, scene.coins(), Frame::titled("The Apéry set, as greedy pays it"));
        let Some(Ok(slice)) = self.slice.as_deref() else { return frame };
        let notes = if canvas.width() >= 76 { (canvas.width() / 4).clamp(22, 40) } else { 0 };
        let width = canvas.width().saturating_sub(notes + 3);
        if !slice.draw(set, &mut canvas.part(1, 0, width, usize::MAX)) {
            frame.legend.push("not to scale".into());
        }
        frame.status = slice.name(set);
        let text = format!(
            "One tile for each remainder mod {}.\n\nEach corner just outside the shape is an exchange.",
            coins::name(set, set.len() - 1)
        );
        canvas.part(width + 2, 1, notes, usize::MAX).paragraph(
            0,
            if notes > 0 { &text } else { "" },
            theme.faint,
        );
        frame
    }

    fn figure(&self, scene: &Scene) -> Option<Figure> {
        Some(self.slice.as_deref()?.as_ref().ok()?.figure(scene))
    }

    fn hints(&self) -> Vec<Hint> {
        vec![hint(VERTICAL, "rule"), hint(&[Action::Confirm], "watch it")]
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        Vec::new()
    }
}
