//! The run of Algorithm 1, 2 or 3 as a table, with the columns of the paper's Tables 1 and 2.

use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use super::rows::{self, Row};
use crate::algorithm::trace::{Algorithm, Event, Position, Step, Trace};
use crate::algorithm::{Natural, Payment};
use crate::notation::phrases::{LONGEST_VECTOR, signed};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::Theme;

/// The cursor, and a space.
const GUTTER: usize = 2;
const WIDEST_GAP: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Column {
    Index,
    Amount,
    Coin,
    Taken,
    Difference,
    Test,
    Quotient,
    Remainder,
    Action,
    ShortAction,
    Vector,
}

/// The columns keep their widths all through a run.
pub struct Table {
    columns: Vec<(Column, usize)>,
    /// The most digits that a number keeps.
    digits: usize,
}

/// The forms of the table, from the fullest to the tightest.
pub fn forms<'a>(moment: &'a Moment<'_>) -> impl Iterator<Item = Table> + 'a {
    use Column::*;
    let [full, tight]: [&[Column]; 2] = match moment.algorithm() {
        Algorithm::Subtraction => [
            &[Index, Amount, Coin, Taken, Difference, Test, Action],
            &[Index, Amount, Coin, Taken, Difference, Test, ShortAction],
        ],
        _ => [
            &[Index, Amount, Coin, Quotient, Remainder, Action],
            &[Index, Amount, Coin, Quotient, Remainder],
        ],
    };
    let squeezed = [40, 24, 19, 15, 12, 9, 7].map(|digits| (tight, digits));
    let all = [(full, 40)].into_iter().chain(squeezed);
    all.map(|(columns, digits)| {
        let columns = columns.iter().map(|&column| (column, column.width(moment, digits)));
        Table { columns: columns.collect(), digits }
    })
}

fn result<'a>(moment: &'a Moment<'_>) -> Option<&'a Payment> {
    moment.trace().and_then(Trace::result)
}

impl Column {
    fn heading(self) -> &'static str {
        match self {
            Self::Index => "i",
            Self::Amount => "k",
            Self::Coin => "sᵢ ",
            Self::Taken => "aᵢ",
            Self::Difference => "k − sᵢ",
            Self::Test => "test",
            Self::Quotient => "quotient",
            Self::Remainder => "remainder",
            Self::Action | Self::ShortAction => "action",
            Self::Vector => "a",
        }
    }

    fn is_text(self) -> bool {
        matches!(self, Self::Test | Self::Action | Self::ShortAction | Self::Vector)
    }

    fn width(self, moment: &Moment<'_>, digits: usize) -> usize {
        let set = moment.scene.coins();
        let length = |value: &Natural| value.to_string().len().min(digits);
        let stacks = result(moment).map_or(&[][..], Payment::stacks);
        let count = || stacks.iter().map(|stack| length(&stack.count)).fold(1, usize::max);
        let widest = match self {
            Self::Index => set.len().to_string().len(),
            Self::Amount | Self::Remainder => length(&moment.row.k),
            Self::Coin => coins::widest_name(set) + 2,
            Self::Taken | Self::Quotient => count(),
            Self::Difference => length(&moment.row.k).max(1 + length(set.largest())),
            Self::Test => "payable".len(),
            Self::Action if moment.algorithm() == Algorithm::Subtraction => {
                "next coin".len().max("take ".len() + coins::widest_name(set))
            }
            Self::Action => {
                "next coin".len().max("take x".len() + count() + coins::widest_name(set))
            }
            Self::ShortAction => 0,
            Self::Vector => result(moment).map_or(0, |all| vector(all, moment, digits).width()),
        };
        widest.max(self.heading().width())
    }

    /// `paid` is the vector after the step.
    fn cell(
        self,
        step: &Step,
        paid: &Payment,
        moment: &Moment<'_>,
        digits: usize,
        theme: &Theme,
    ) -> Span<'static> {
        let number = |value: &Natural| fit::number(value, digits).into();
        let taken = step.coins_taken();
        match self {
            Self::Index => (step.index + 1).to_string().into(),
            Self::Amount => number(&step.k),
            Self::Coin => coins::chip(moment.scene.coins(), step.index, theme),
            Self::Taken => number(&(paid.count_of(step.index) - taken)),
            Self::Difference => fit::short_numbers(&signed(&step.difference()), digits).into(),
            Self::Test if !taken.is_zero() => Span::styled("payable", theme.winning.not_bold()),
            Self::Test if step.k < step.generator => Span::styled("below 0", theme.faint),
            Self::Test => Span::styled("a gap", theme.losing.not_bold()),
            Self::Quotient => number(&taken),
            Self::Remainder => number(&step.k_after()),
            Self::Action if taken.is_zero() => Span::styled("next coin", theme.faint),
            Self::Action => {
                format!("take {}", coins::label(&taken, &moment.name(step.index), digits)).into()
            }
            Self::ShortAction if taken.is_zero() => Span::styled("next", theme.faint),
            Self::ShortAction => "take".into(),
            Self::Vector if taken.is_zero() => {
                Span::styled(vector(paid, moment, digits), theme.faint)
            }
            Self::Vector => vector(paid, moment, digits).into(),
        }
    }
}

fn vector(paid: &Payment, moment: &Moment<'_>, digits: usize) -> String {
    fit::short_numbers(&paid.vector(moment.scene.coins().len()).to_string(), digits)
}

/// A step that no run makes: the first one before it is made, or one on a gap.
fn imagined(moment: &Moment<'_>, index: usize) -> Step {
    let event = Event::Tested { taken: Natural::ZERO, is_member: false };
    Step { index, generator: moment.scene.coins()[index].clone(), k: moment.row.k.clone(), event }
}

impl Table {
    /// With this many columns between any two.
    pub fn width(&self, gap: usize) -> usize {
        GUTTER + self.columns.iter().map(|(_, width)| width + gap).sum::<usize>() - gap
    }

    /// Adds a column for the vector, if `room` is ample for that.
    pub fn offer_vector(&mut self, moment: &Moment<'_>, room: usize) {
        if moment.scene.coins().len() <= LONGEST_VECTOR && moment.trace().is_some() {
            let width = Column::Vector.width(moment, self.digits);
            if self.width(2) + width + 2 <= room {
                self.columns.push((Column::Vector, width));
            }
        }
    }

    pub fn draw(&self, moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
        let heading = canvas.theme.faint.underlined();
        canvas.fill(0, 0, canvas.width(), " ", heading);
        self.draw_row(0, canvas, |column| Span::styled(column.heading(), heading));
        let canvas = &mut canvas.inset(0, 1);
        match (moment.trace(), &moment.playback.position) {
            (Some(trace), Some(position)) => self.draw_steps(moment, trace, position, canvas),
            (Some(trace), None) if trace.first().is_some() => self.draw_start(moment, canvas),
            _ if moment.is_refused() => self.draw_refusals(moment, canvas),
            _ => {}
        }
    }

    fn draw_steps(
        &self,
        moment: &Moment<'_>,
        trace: &Trace,
        position: &Position,
        canvas: &mut Canvas<'_>,
    ) {
        let theme = canvas.theme;
        let height = canvas.height();
        let total = trace.steps_made(trace.last());
        let pitch = if total.is_some_and(|total| total * 2_u8 <= height.into()) && height >= 10 {
            2
        } else {
            1
        };
        for (y, row) in (pitch - 1..).step_by(pitch).zip(rows::up_to(trace, position, height)) {
            match row {
                Row::Fold(count) => {
                    let text =
                        format!("… {} more steps like these", fit::number(&count, self.digits));
                    canvas.put(GUTTER, y, &text, theme.faint);
                }
                Row::Step(at) => {
                    let step = trace.step(&at);
                    let Some(paid) = trace.paid(Some(&at)) else { continue };
                    self.draw_row(y, canvas, |column| {
                        column.cell(&step, &paid, moment, self.digits, theme)
                    });
                    if at == *position {
                        canvas.select(y, 1);
                    }
                }
            }
        }
    }

    /// What the first step starts from, and the coins in the order that they will be tried.
    fn draw_start(&self, moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let set = moment.scene.coins();
        let first = imagined(moment, set.len() - 1);
        self.draw_row(0, canvas, |column| match column {
            Column::Index | Column::Amount | Column::Coin | Column::Taken => {
                column.cell(&first, &Payment::default(), moment, self.digits, theme)
            }
            _ => Span::default(),
        });
        let canvas =
            &mut canvas.part(GUTTER, 1 + usize::from(canvas.height() > 3), usize::MAX, usize::MAX);
        let chips = (0..set.len())
            .rev()
            .take(canvas.width())
            .map(|index| coins::chip(set, index, theme).into());
        let pieces = [Span::styled("Largest first:", theme.faint).into()].into_iter().chain(chips);
        let lines = fit::flow(pieces.collect(), canvas.width().saturating_sub(2));
        let shown = lines.len().min(canvas.height().div_ceil(2));
        for (index, line) in lines.iter().take(shown).enumerate() {
            let x = canvas.line(0, 2 * index, line);
            if index + 1 == shown && shown < lines.len() {
                canvas.put(x + 1, 2 * index, "…", theme.faint);
            }
        }
    }

    /// On a gap, each coin shows why it is one.
    fn draw_refusals(&self, moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let set = moment.scene.coins();
        // Of the coins that are too large, one says enough.
        let tried = (set.up_to(&moment.row.k) + 1).min(set.len());
        for (y, index) in (0..canvas.height()).zip((0..tried).rev()) {
            let step = imagined(moment, index);
            self.draw_row(y, canvas, |column| {
                column.cell(&step, &Payment::default(), moment, self.digits, theme)
            });
        }
    }

    fn draw_row(&self, y: usize, canvas: &mut Canvas<'_>, cell: impl Fn(Column) -> Span<'static>) {
        let gap = (1..=WIDEST_GAP).rfind(|&gap| self.width(gap) <= canvas.width()).unwrap_or(1);
        let mut x = GUTTER;
        for &(column, width) in &self.columns {
            let Span { content, style } = cell(column);
            let start =
                if column.is_text() { x } else { x + width.saturating_sub(content.width()) };
            if x + width <= canvas.width() {
                canvas.put(start, y, &content, style);
            }
            x += width + gap;
        }
    }
}
