//! A picture for paper, as the rectangles, lines, circles and words that SVG and TikZ both have.
//!
//! The drawing grows to hold whatever is drawn. Its places are in columns and rows, like those of a picture.

use unicode_width::UnicodeWidthStr;

use super::shapes::{Anchor, Area, Dot, Ink, LegendItem, Paint, Picture, Sample, Shape, Stroke};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Piece;
use crate::tui::widgets::theme::paper::{self, Colour};

/// The legend and the notes may take this many columns, however narrow the picture is.
const LEAST_WIDTH: usize = 40;

/// In columns. Finer stripes would blur into one shade.
const FINEST_STRIPE: f64 = 0.2;

/// How much of its colour a coin keeps, where the eye should go to others.
const DIM: f64 = 0.35;

#[derive(Default)]
pub struct Drawing {
    /// Later ones lie over earlier ones.
    pub elements: Vec<Element>,
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
}

pub enum Element {
    Rectangle {
        area: Area,
        fill: Colour,
        opacity: f64,
        is_rounded: bool,
        outline: Option<Pen>,
    },
    Line {
        from: [f64; 2],
        to: [f64; 2],
        pen: Pen,
    },
    /// All have one size, and an outline of ink.
    Circle {
        centre: [f64; 2],
        fill: Colour,
    },
    /// `at` is level with the middle of the line of text.
    Text {
        at: [f64; 2],
        anchor: Anchor,
        text: String,
        colour: Colour,
        is_bold: bool,
    },
}

#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    /// In ninths of a column, which are SVG's pixels.
    pub width: f64,
    pub is_dashed: bool,
}

const fn pen(colour: Colour, width: f64) -> Pen {
    Pen { colour, width, is_dashed: false }
}

fn fill(paint: Paint) -> Colour {
    match paint {
        Paint::Coin(index) | Paint::Dim(index) | Paint::Trial(index) => paper::coin(index),
        Paint::Gap | Paint::Void | Paint::Open => paper::PAPER,
        Paint::Payable => paper::TILE,
        Paint::Apery | Paint::Stair | Paint::AperyAndFails => paper::APERY,
        Paint::Fails | Paint::Losing | Paint::Overshoot => paper::LOSING,
        Paint::Winning | Paint::Holds => paper::WINNING,
        Paint::Muted => paper::MUTED,
        Paint::Unknown => paper::UNKNOWN,
    }
}

fn label_colour(paint: Paint) -> Colour {
    match paint {
        Paint::Gap | Paint::Void | Paint::Open => paper::FAINT,
        Paint::Payable | Paint::Dim(_) | Paint::Trial(_) => paper::INK,
        Paint::Apery | Paint::Stair => paper::ON_DARK,
        Paint::AperyAndFails => paper::LOSING,
        _ => paper::ON_BRIGHT,
    }
}

fn colour(ink: Ink) -> Colour {
    match ink {
        Ink::Plain | Ink::Strong | Ink::Coin(_) | Ink::Tint(_) | Ink::Selected | Ink::Like(_) => {
            paper::INK
        }
        Ink::Faint | Ink::Line | Ink::Heading | Ink::Range => paper::FAINT,

        Ink::Losing => paper::LOSING_INK,
        Ink::Winning => paper::WINNING_INK,
    }
}

impl Drawing {
    /// It is at least as large as `frame`, so that the steps of a run all have one scale.
    pub fn of(picture: &Picture, frame: Size) -> Self {
        let mut drawing =
            Self { right: frame.width as f64, bottom: frame.height as f64, ..Self::default() };
        picture.shapes.iter().for_each(|shape| drawing.shape(shape));
        drawing.legend(&picture.legend);
        picture.notes.iter().for_each(|note| drawing.note(note));
        drawing
    }

    fn shape(&mut self, shape: &Shape) {
        let middle = |y: &usize| *y as f64 + 0.5;
        match shape {
            Shape::Tile { area, paint, label } => self.tile(*area, *paint, label.trim()),
            Shape::Patch { area, paint } => {
                self.rectangle(*area, fill(*paint), Some(pen(paper::PAPER, 0.8)))
            }
            Shape::Stripes { area, index, count, label } => {
                self.stripes(*area, *index, *count, label)
            }
            Shape::Link { ends, y, feet, index } => {
                let [left, right] = ends.map(|x| x as f64 + 0.5);
                let pen = pen(paper::dark_coin(*index), 2.0);
                self.line([left, middle(y)], [right, middle(y)], pen);
                for (x, foot) in [left, right].into_iter().zip(feet) {
                    self.line([x, middle(y)], [x, *foot as f64], pen);
                }
            }
            Shape::Bracket { ends, y, hooks } => {
                let ends = ends.map(|x| [x as f64 + 0.5, middle(y)]);
                self.stroke(ends[0], ends[1], Stroke::Rail);
                for ([x, y], _) in ends.into_iter().zip(hooks).filter(|(_, has_hook)| **has_hook) {
                    self.stroke([x, y], [x, y - 0.4], Stroke::Rail);
                }
            }
            Shape::Bar { area, is_faint } => {
                self.rectangle(*area, if *is_faint { paper::TILE } else { paper::MUTED }, None)
            }
            Shape::Highlight { .. } | Shape::Outline { .. } => {}
            Shape::Text { x, y, anchor, phrase } => {
                let mut x = *x;
                for piece in &phrase.pieces {
                    self.piece(x, *y, *anchor, piece);
                    x += piece.text.width() as f64;
                }
            }
            Shape::Dot { x, y, dot } => self.dot([x + 0.5, middle(y)], *dot),
            Shape::Line { from, to, y, stroke } => {
                self.stroke([from + 0.5, middle(y)], [to + 0.5, middle(y)], *stroke)
            }
            Shape::Axis { x, height, ticks } => {
                let x = *x as f64 + 0.5;
                self.stroke([x, 0.0], [x, middle(height)], Stroke::Thin);
                self.stroke([x, middle(height)], [x + 1.0, middle(height)], Stroke::Thin);
                for y in ticks {
                    self.stroke([x - 0.5, middle(y)], [x, middle(y)], Stroke::Thin);
                }
            }
        }
    }

    fn piece(&mut self, x: f64, y: usize, anchor: Anchor, Piece { text, ink }: &Piece) {
        let width = text.width() as f64;
        let start = start_of(x, width, anchor);
        let area = Area::new(0, y, 0, 1).across(start, start + width);
        let middle = area.y + 0.5;
        // No one shade of a coin can be read on both a light and a dark page.
        if let Ink::Coin(index) | Ink::Tint(index) = ink {
            self.tile(area, Paint::Coin(*index), text.trim());
        } else if text.starts_with(' ') && text.ends_with(' ') {
            // Words between spaces are meant to cover a line.
            self.rectangle(area.down(area.y + 0.2, area.y + 0.8), paper::PAPER, None);
            self.text([start + width / 2.0, middle], Anchor::Middle, text.trim(), *ink);
        } else {
            let x = if let Anchor::Middle = anchor { x + 0.5 } else { x };
            self.text([x, middle], anchor, text, *ink);
        }
    }

    fn cover(&mut self, left: f64, right: f64, bottom: f64) {
        self.left = self.left.min(left);
        self.right = self.right.max(right);
        self.bottom = self.bottom.max(bottom);
    }

    fn add_area(&mut self, area: Area, element: Element) {
        if area.width > 0.0 && area.height > 0.0 {
            self.cover(area.x, area.x + area.width, area.y + area.height);
            self.elements.push(element);
        }
    }

    fn rectangle(&mut self, area: Area, fill: Colour, outline: Option<Pen>) {
        let rectangle = Element::Rectangle { area, fill, opacity: 1.0, is_rounded: false, outline };
        self.add_area(area, rectangle);
    }

    fn rounded(&mut self, area: Area, paint: Paint, outline: Pen) {
        let opacity =
            if let Paint::Dim(_) | Paint::Trial(_) | Paint::Overshoot = paint { DIM } else { 1.0 };
        let outline = match paint {
            Paint::Trial(index) => Pen { is_dashed: true, ..pen(paper::dark_coin(index), 1.5) },
            Paint::Overshoot => Pen { is_dashed: true, ..pen(paper::LOSING_INK, 1.5) },
            Paint::Open => Pen { is_dashed: true, ..pen(paper::TILE, 1.5) },
            _ => outline,
        };
        let fill = fill(paint);
        let outline = Some(outline);
        self.add_area(area, Element::Rectangle { area, fill, opacity, is_rounded: true, outline });
    }

    fn tile(&mut self, area: Area, paint: Paint, label: &str) {
        // The outline would cover a very narrow one.
        self.rounded(area, paint, pen(paper::PAPER, if area.width < 1.0 { 0.5 } else { 1.5 }));
        if label.width() as f64 <= area.width + 0.01 {
            let middle = [area.x + area.width / 2.0, area.y + area.height / 2.0];
            let label = if paint == Paint::Open { format!("{label}?") } else { label.into() };
            self.words(middle, Anchor::Middle, &label, label_colour(paint), false);
        }
    }

    fn stripes(&mut self, area: Area, index: usize, count: f64, label: &str) {
        self.tile(area, Paint::Coin(index), "");
        let count = count.min((area.width / FINEST_STRIPE).floor());
        let edge = |stripe: usize| area.x + area.width * stripe as f64 / count;
        let inside = area.down(area.y + 0.04, area.y + area.height - 0.04);
        for stripe in (1..count as usize).step_by(2) {
            let area = inside.across(edge(stripe), edge(stripe + 1));
            self.rectangle(area, paper::dark_coin(index), None);
        }
        if !label.is_empty() {
            let width = label.width() as f64;
            let place = Area {
                x: area.x + (area.width - width) / 2.0,
                y: area.y + (area.height - 0.8) / 2.0,
                width,
                height: 0.8,
            };
            self.tile(place, Paint::Coin(index), label);
        }
    }

    fn text(&mut self, at: [f64; 2], anchor: Anchor, text: &str, ink: Ink) {
        let is_bold = matches!(ink, Ink::Strong | Ink::Losing | Ink::Winning);
        self.words(at, anchor, text, colour(ink), is_bold);
    }

    fn words(&mut self, at: [f64; 2], anchor: Anchor, text: &str, colour: Colour, is_bold: bool) {
        if !text.is_empty() {
            // In print the dots are about twice as wide as a digit.
            let width = (text.width() + text.matches('…').count()) as f64;
            let start = start_of(at[0], width, anchor);
            self.cover(start, start + width, at[1] + 0.5);
            self.elements.push(Element::Text { at, anchor, text: text.into(), colour, is_bold });
        }
    }

    fn stroke(&mut self, from: [f64; 2], to: [f64; 2], stroke: Stroke) {
        let pen = match stroke {
            Stroke::Rail => pen(paper::INK, 2.5),
            Stroke::Dashed => Pen { is_dashed: true, ..pen(paper::FAINT, 2.0) },
            Stroke::Thin => pen(paper::FAINT, 1.0),
        };
        self.line(from, to, pen);
    }

    fn line(&mut self, from: [f64; 2], to: [f64; 2], pen: Pen) {
        self.cover(from[0].min(to[0]), from[0].max(to[0]), from[1].max(to[1]));
        self.elements.push(Element::Line { from, to, pen });
    }

    fn circle(&mut self, centre @ [x, y]: [f64; 2], fill: Colour) {
        self.cover(x - 0.5, x + 0.5, y + 0.5);
        self.elements.push(Element::Circle { centre, fill });
    }

    fn dot(&mut self, [x, y]: [f64; 2], dot: Dot) {
        match dot {
            Dot::Payable => self.circle([x, y], paper::INK),
            Dot::Cross => {
                for rise in [0.3, -0.3] {
                    let pen = pen(paper::LOSING_INK, 2.0);
                    self.line([x - 0.7, y + rise], [x + 0.7, y - rise], pen);
                }
            }
            Dot::Gap => self.circle([x, y], paper::PAPER),
            Dot::Unknown => self.circle([x, y], paper::UNKNOWN),
            Dot::Tick => self.stroke([x, y], [x, y + 0.3], Stroke::Thin),
            Dot::Break => {
                let blank = Area { x: x + 0.1, y: y - 0.2, width: 0.8, height: 0.4 };
                self.rectangle(blank, paper::PAPER, None);
                for x in [x + 0.1, x + 0.9] {
                    self.line([x - 0.3, y + 0.35], [x + 0.3, y - 0.35], pen(paper::INK, 2.0));
                }
            }
        }
    }

    fn width(&self) -> f64 {
        (self.right - self.left).max(LEAST_WIDTH as f64)
    }

    /// Under all that has been drawn.
    fn legend(&mut self, entries: &[LegendItem]) {
        const SAMPLE: f64 = 2.6;
        let end = self.left + self.width();
        let mut x = self.left;
        let mut y = self.bottom + 0.9;
        for LegendItem { sample, meaning } in entries {
            let width = SAMPLE + meaning.width() as f64 * 0.85 + 2.0;
            if x + SAMPLE + meaning.width() as f64 > end && x > self.left {
                x = self.left;
                y += 1.0;
            }
            match *sample {
                Sample::Tile(paint) | Sample::Patch(paint) => {
                    let area = Area { x: x + 0.2, y: y - 0.32, width: 1.6, height: 0.64 };
                    self.rounded(area, paint, pen(paper::FAINT, 0.5));
                }
                Sample::Dot(dot) => self.dot([x + 1.0, y], dot),
                Sample::Line(stroke) => self.stroke([x, y], [x + 2.0, y], stroke),
            }
            self.text([x + SAMPLE, y], Anchor::Start, meaning, Ink::Faint);
            x += width;
        }
    }

    /// Under all that has been drawn.
    fn note(&mut self, text: &str) {
        for line in fit::paragraph(text, self.width() as usize, 4) {
            self.text([self.left, self.bottom + 0.6], Anchor::Start, &line, Ink::Faint);
        }
    }
}

fn start_of(x: f64, width: f64, anchor: Anchor) -> f64 {
    match anchor {
        Anchor::Start => x,
        Anchor::Middle => x - width / 2.0,
        Anchor::End => x - width,
    }
}
