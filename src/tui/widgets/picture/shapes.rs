//! What pictures are made of. Places are in columns and rows, and may lie between two.
//!
//! A shape says what it stands for. Each way of drawing has its own colours and marks for that.

use crate::algorithm::Natural;
use crate::algorithm::number::ratio;
use crate::tui::state::action::Action;
use crate::tui::widgets::geometry::{Point, Size};
use crate::tui::widgets::phrase::Phrase;

/// No drawing tells more stripes apart than this.
const MOST_STRIPES: f64 = 1e6;

#[derive(Clone, Default)]
pub struct Picture {
    /// Later ones lie over earlier ones.
    pub(super) shapes: Vec<Shape>,
    pub(super) legend: Vec<LegendItem>,
    /// What a reader must know so as not to be misled, such as which part is drawn.
    pub(super) notes: Vec<String>,
    buttons: Vec<Button>,
}

#[derive(Clone)]
pub(super) enum Shape {
    /// A block that stands apart from its neighbours.
    Tile {
        area: Area,
        paint: Paint,
        label: String,
    },
    /// A plain bar, whose height is drawn as finely as can be.
    Bar {
        area: Area,
        is_faint: bool,
    },
    /// A part of a bar, or a cell of a map.
    Patch {
        area: Area,
        paint: Paint,
    },
    /// `count` coins that are too narrow for their names, in two shades by turns.
    Stripes {
        area: Area,
        index: usize,
        count: f64,
        label: String,
    },
    /// An arch in row `y` from one column to another, whose legs reach down to the rows `feet`.
    Link {
        ends: [usize; 2],
        y: usize,
        feet: [usize; 2],
        index: usize,
    },
    Text {
        x: f64,
        y: usize,
        anchor: Anchor,
        phrase: Phrase,
    },
    /// It points at what lies under it, on the screen only.
    Highlight {
        area: Area,
        highlight: Highlight,
    },
    Dot {
        x: f64,
        y: usize,
        dot: Dot,
    },
    /// It runs from the middle of one cell to the middle of another.
    Line {
        from: f64,
        to: f64,
        y: usize,
        stroke: Stroke,
    },
    /// A line under the columns between its `ends`. One that is in sight has a hook.
    Bracket {
        ends: [usize; 2],
        y: usize,
        hooks: [bool; 2],
    },
    /// The border of a pane.
    Outline {
        size: Size,
        is_heavy: bool,
    },
    /// An upright axis, with a tick in each of the rows `ticks`.
    Axis {
        x: usize,
        height: usize,
        ticks: Vec<usize>,
    },
}

#[derive(Clone, Copy, Default)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Paint {
    /// The coin at this index.
    Coin(usize),
    /// That coin, while it is only being tried.
    Trial(usize),
    /// That coin, where the eye should go to others.
    Dim(usize),
    /// The part of a coin that is more than was left to pay.
    Overshoot,
    Gap,
    Payable,
    Apery,
    /// The inside of the staircase.
    Stair,
    /// A counterexample among other amounts.
    Fails,
    AperyAndFails,
    Losing,
    Winning,
    /// A greedy set, beside which the failures should stand out.
    Holds,
    /// What is only the ground for something brighter.
    Muted,
    /// Where there is no valid set.
    Void,
    /// An amount that a run has not settled yet.
    Open,
    Unknown,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Plain,
    Strong,
    Faint,
    /// As faint as the axes.
    Line,
    Losing,
    Winning,
    /// On the colour of the coin at this index.
    Coin(usize),
    /// In that colour.
    Tint(usize),
    Selected,
    Heading,
    /// The critical range.
    Range,

    /// In the look of something in a picture, as in a legend.
    Like(Sample),
}

/// Which part of a text is at its place.
#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    /// The text ends just before it.
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dot {
    Payable,
    /// A gap that a coin has landed in.
    Cross,

    Gap,
    Unknown,
    Tick,
    /// Where an axis leaves amounts out. It takes two columns.
    Break,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    Thin,
    /// Along amounts that can be paid.
    Rail,
    /// Along amounts whose gaps are not drawn.
    Dashed,
}

#[derive(Clone)]
pub(super) struct LegendItem {
    pub sample: Sample,
    pub meaning: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sample {
    Tile(Paint),
    Patch(Paint),

    Dot(Dot),
    Line(Stroke),
}

#[derive(Clone, Copy)]
pub enum Highlight {
    /// Nothing is left of what lies under it.
    Blank,
    /// The band of the row at the cursor, which keeps its own colours.
    Row,
    /// The line under a table's headings.
    Underline,
    /// This look takes the place of the one that is there.
    Ink(Ink),
}

#[derive(Clone)]
struct Button {
    area: Area,
    click: Click,
}

/// What a button does.
#[derive(Clone)]
pub enum Click {
    Perform(Action),
    Select(Natural),
}

impl From<Action> for Click {
    fn from(action: Action) -> Self {
        Self::Perform(action)
    }
}

impl Area {
    fn contains(self, point: Point) -> bool {
        let is_in_columns = (self.x..self.x + self.width).contains(&(point.x as f64));
        is_in_columns && (self.y..self.y + self.height).contains(&(point.y as f64))
    }

    /// Whole cells.
    pub fn new(x: usize, y: usize, width: usize, height: usize) -> Self {
        Self { x: x as f64, y: y as f64, width: width as f64, height: height as f64 }
    }

    /// The same rows, from column `start` up to `end`.
    pub fn across(self, start: f64, end: f64) -> Self {
        Self { x: start, width: end - start, ..self }
    }

    /// The same columns, from row `top` down to `bottom`.
    pub fn down(self, top: f64, bottom: f64) -> Self {
        Self { y: top, height: bottom - top, ..self }
    }
}

impl Ink {
    pub const fn tile(paint: Paint) -> Self {
        Self::Like(Sample::Tile(paint))
    }

    pub fn by_loss(loses: bool) -> Self {
        if loses { Self::Losing } else { Self::Winning }
    }
}

impl Picture {
    pub fn is_empty(&self) -> bool {
        self.shapes.is_empty()
    }

    /// Spaces around `label` place it among the cells. It is left out if it does not fit.
    pub fn tile(&mut self, area: Area, paint: Paint, label: impl Into<String>) {
        self.shapes.push(Shape::Tile { area, paint, label: label.into() });
    }

    pub fn bar(&mut self, area: Area, is_faint: bool) {
        self.shapes.push(Shape::Bar { area, is_faint });
    }

    pub fn patch(&mut self, area: Area, paint: Paint) {
        self.shapes.push(Shape::Patch { area, paint });
    }

    /// The coins at `index` over all of `area`, as one tile if there is only one.
    pub fn coins(&mut self, area: Area, index: usize, count: &Natural, label: String) {
        if count.is_one() {
            return self.tile(area, Paint::Coin(index), label);
        }
        self.shapes.push(Shape::Stripes {
            area,
            index,
            count: ratio(count, &Natural::ONE).min(MOST_STRIPES),
            label,
        });
    }

    pub fn link(&mut self, ends: [usize; 2], y: usize, feet: [usize; 2], index: usize) {
        self.shapes.push(Shape::Link { ends, y, feet, index });
    }

    pub fn text(&mut self, x: usize, y: usize, text: impl Into<String>, ink: Ink) {
        self.text_at(x as f64, y, Anchor::Start, text, ink);
    }

    pub fn text_before(&mut self, end: usize, y: usize, text: impl Into<String>, ink: Ink) {
        self.text_at(end as f64, y, Anchor::End, text, ink);
    }

    pub fn text_at(&mut self, x: f64, y: usize, anchor: Anchor, text: impl Into<String>, ink: Ink) {
        self.shapes.push(Shape::Text { x, y, anchor, phrase: Phrase::new(text, ink) });
    }

    pub fn phrase(&mut self, x: usize, y: usize, phrase: Phrase) {
        self.shapes.push(Shape::Text { x: x as f64, y, anchor: Anchor::Start, phrase });
    }

    pub fn highlight(&mut self, area: Area, highlight: Highlight) {
        self.shapes.push(Shape::Highlight { area, highlight });
    }

    pub fn button(&mut self, area: Area, click: impl Into<Click>) {
        self.buttons.push(Button { area, click: click.into() });
    }

    /// What a click at `point` does.
    pub fn click_at(&self, point: Point) -> Option<&Click> {
        let button = self.buttons.iter().rfind(|button| button.area.contains(point))?;
        Some(&button.click)
    }

    pub fn dot(&mut self, x: f64, y: usize, dot: Dot) {
        self.shapes.push(Shape::Dot { x, y, dot });
    }

    pub fn line(&mut self, from: f64, to: f64, y: usize, stroke: Stroke) {
        self.shapes.push(Shape::Line { from, to, y, stroke });
    }

    pub fn bracket(&mut self, ends: [usize; 2], y: usize, hooks: [bool; 2]) {
        self.shapes.push(Shape::Bracket { ends, y, hooks });
    }

    pub fn outline(&mut self, size: Size, is_heavy: bool) {
        self.shapes.push(Shape::Outline { size, is_heavy });
    }

    pub fn axis(&mut self, x: usize, height: usize, ticks: Vec<usize>) {
        self.shapes.push(Shape::Axis { x, height, ticks });
    }

    /// Adds to the legend.
    pub fn explain(&mut self, sample: Sample, meaning: impl Into<String>) {
        self.legend.push(LegendItem { sample, meaning: meaning.into() });
    }

    /// The same, if the picture has such a thing so far.
    pub fn explain_if_drawn(&mut self, sample: Sample, meaning: impl Into<String>) {
        if self.has(sample) {
            self.explain(sample, meaning);
        }
    }

    pub fn has(&self, sample: Sample) -> bool {
        self.shapes.iter().any(|shape| match *shape {
            Shape::Tile { paint, .. } => sample == Sample::Tile(paint),
            Shape::Patch { paint, .. } => sample == Sample::Patch(paint),
            Shape::Dot { dot, .. } => sample == Sample::Dot(dot),
            _ => false,
        })
    }

    pub fn note(&mut self, text: impl Into<String>) {
        self.notes.push(text.into());
    }
}
