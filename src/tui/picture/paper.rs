//! A picture as SVG, in colours for white paper. The page grows to hold whatever is drawn.

use unicode_width::UnicodeWidthStr;

use super::shapes::{Anchor, Area, Dot, Ink, LegendItem, Paint, Picture, Sample, Shape, Stroke};
use crate::notation::printable;
use crate::tui::draw::fit;
use crate::tui::theme::paper::{self, Colour};

/// A column and a row, in pixels. No digit is wider than a column.
const COLUMN: f64 = 9.0;
const ROW: f64 = 22.0;
const MARGIN: f64 = 12.0;

/// The legend and the notes may take this many columns, however narrow the picture is.
const LEAST_WIDTH: usize = 60;
const LONGEST_TITLE: usize = 200;

const BOLD: &str = "stroke-width=\"2\"";

/// In columns. Finer stripes would blur into one shade.
const FINEST_STRIPE: f64 = 0.2;

/// Its places are in columns and rows, like those of a picture.
#[derive(Default)]
struct Page {
    elements: String,
    left: f64,
    right: f64,
    bottom: f64,
}

pub fn write(picture: &Picture, title: &str) -> String {
    let mut page = Page::default();
    picture.shapes.iter().for_each(|shape| page.shape(shape));
    page.legend(&picture.legend);
    picture.notes.iter().for_each(|note| page.note(note));
    let x = (page.left * COLUMN - MARGIN).round();
    let y = -MARGIN;
    let width = ((page.right - page.left) * COLUMN + 2.0 * MARGIN).round();
    let height = (page.bottom * ROW + 2.0 * MARGIN).round();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"{x} {y} {width} {height}\" \
         font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\">\n\
         <title>{}</title>\n\
         <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n\
         {}</svg>\n",
        escaped(&fit::shortened(title, LONGEST_TITLE)),
        paper::WHITE,
        page.elements
    )
}

/// `text` as XML that stays text.
fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

fn fill(paint: Paint) -> Colour {
    match paint {
        Paint::Coin(index) => paper::coin(index),
        Paint::Dim(index) => paper::pale_coin(index),
        Paint::Gap | Paint::Void => paper::WHITE,
        Paint::Payable | Paint::Trial(_) => paper::TILE,
        Paint::Apery | Paint::Stair | Paint::AperyAndFails => paper::APERY,
        Paint::Fails | Paint::Losing | Paint::Overshoot => paper::LOSING,
        Paint::Winning | Paint::Holds => paper::WINNING,
        Paint::Muted => paper::MUTED,
        Paint::Unknown => paper::UNKNOWN,
    }
}

fn label_colour(paint: Paint) -> Colour {
    match paint {
        Paint::Gap | Paint::Void => paper::FAINT,
        Paint::Apery | Paint::Stair => paper::WHITE,
        Paint::AperyAndFails => paper::LOSING,
        _ => paper::INK,
    }
}

fn colour(ink: Ink) -> Colour {
    match ink {
        Ink::Plain | Ink::Strong | Ink::Coin(_) => paper::INK,
        Ink::Faint | Ink::Line => paper::FAINT,
        Ink::Tint(index) => paper::dark_coin(index),
        Ink::Losing => paper::LOSING_INK,
        Ink::Winning => paper::WINNING_INK,
    }
}

impl Page {
    fn shape(&mut self, shape: &Shape) {
        let middle = |y: &usize| *y as f64 + 0.5;
        match shape {
            Shape::Tile { area, paint, label } => self.tile(*area, *paint, label.trim()),
            Shape::Patch { area, paint } => {
                self.rectangle(*area, fill(*paint), "stroke=\"#ffffff\" stroke-width=\"0.8\"");
            }
            Shape::Stripes { area, index, count, label } => {
                self.stripes(*area, *index, *count, label)
            }
            Shape::Link { ends, y, feet, index } => {
                let [left, right] = ends.map(|x| x as f64 + 0.5);
                let colour = paper::dark_coin(*index);
                self.line([left, middle(y)], [right, middle(y)], colour, BOLD);
                for (x, foot) in [left, right].into_iter().zip(feet) {
                    self.line([x, middle(y)], [x, *foot as f64], colour, BOLD);
                }
            }
            Shape::Text { x, y, text, ink: Ink::Coin(index), anchor } => {
                let width = text.width() as f64;
                let start = start_of(*x, width, *anchor);
                let area = Area::new(0, *y, 0, 1).across(start, start + width);
                self.tile(area, Paint::Coin(*index), text.trim());
            }
            Shape::Text { x, y, anchor, text, ink } => {
                let x = if let Anchor::Middle = anchor { x + 0.5 } else { *x };
                self.text([x, middle(y)], *anchor, text, colour(*ink));
            }
            Shape::Dot { x, y, dot } => self.dot([x + 0.5, middle(y)], *dot),
            Shape::Line { from, to, y, stroke } => {
                self.stroke([from + 0.5, middle(y)], [to + 0.5, middle(y)], *stroke);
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

    fn cover(&mut self, left: f64, right: f64, bottom: f64) {
        self.left = self.left.min(left);
        self.right = self.right.max(right);
        self.bottom = self.bottom.max(bottom);
    }

    fn rectangle(&mut self, area: Area, fill: Colour, attributes: &str) {
        if area.width <= 0.0 || area.height <= 0.0 {
            return;
        }
        self.cover(area.x, area.x + area.width, area.y + area.height);
        self.elements += &format!(
            "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" fill=\"{fill}\" {attributes}/>\n",
            area.x * COLUMN,
            area.y * ROW,
            area.width * COLUMN,
            area.height * ROW
        );
    }

    fn tile(&mut self, area: Area, paint: Paint, label: &str) {
        self.rectangle(area, fill(paint), "rx=\"3\" stroke=\"#ffffff\" stroke-width=\"1.5\"");
        if label.width() as f64 <= area.width + 0.01 {
            let middle = [area.x + area.width / 2.0, area.y + area.height / 2.0];
            self.text(middle, Anchor::Middle, label, label_colour(paint));
        }
    }

    fn stripes(&mut self, area: Area, index: usize, count: f64, label: &str) {
        self.tile(area, Paint::Coin(index), "");
        let count = count.min((area.width / FINEST_STRIPE).floor());
        let edge = |stripe: usize| area.x + area.width * stripe as f64 / count;
        let inside = area.down(area.y + 0.04, area.y + area.height - 0.04);
        for stripe in (1..count as usize).step_by(2) {
            self.rectangle(
                inside.across(edge(stripe), edge(stripe + 1)),
                paper::dark_coin(index),
                "",
            );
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

    /// `y` is the middle of the line of text.
    fn text(&mut self, [x, y]: [f64; 2], anchor: Anchor, text: &str, colour: Colour) {
        if text.is_empty() {
            return;
        }
        let width = text.width() as f64;
        let start = start_of(x, width, anchor);
        self.cover(start, start + width, y + 0.5);
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        self.elements += &format!(
            "<text x=\"{:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" fill=\"{colour}\">{}</text>\n",
            x * COLUMN,
            y * ROW + 5.0,
            escaped(text)
        );
    }

    fn stroke(&mut self, from: [f64; 2], to: [f64; 2], stroke: Stroke) {
        match stroke {
            Stroke::Rail => self.line(from, to, paper::INK, "stroke-width=\"2.5\""),
            Stroke::Dashed => {
                self.line(from, to, paper::FAINT, "stroke-width=\"2\" stroke-dasharray=\"3 3\"")
            }
            Stroke::Thin => self.line(from, to, paper::FAINT, "stroke-width=\"1\""),
        }
    }

    fn line(&mut self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2], colour: Colour, attributes: &str) {
        self.cover(x1.min(x2), x1.max(x2), y1.max(y2));
        self.elements += &format!(
            "<line x1=\"{:.1}\" y1=\"{:.1}\" x2=\"{:.1}\" y2=\"{:.1}\" stroke=\"{colour}\" {attributes}/>\n",
            x1 * COLUMN,
            y1 * ROW,
            x2 * COLUMN,
            y2 * ROW
        );
    }

    fn circle(&mut self, [x, y]: [f64; 2], fill: Colour) {
        self.cover(x - 0.5, x + 0.5, y + 0.5);
        self.elements += &format!(
            "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"3.6\" fill=\"{fill}\" stroke=\"{}\"/>\n",
            x * COLUMN,
            y * ROW,
            paper::INK
        );
    }

    fn dot(&mut self, [x, y]: [f64; 2], dot: Dot) {
        match dot {
            Dot::Payable => self.circle([x, y], paper::INK),
            Dot::Cross => {
                for rise in [0.3, -0.3] {
                    self.line([x - 0.7, y + rise], [x + 0.7, y - rise], paper::LOSING_INK, BOLD);
                }
            }
            Dot::Gap => self.circle([x, y], paper::WHITE),
            Dot::Unknown => self.circle([x, y], paper::UNKNOWN),
            Dot::Tick => self.stroke([x, y], [x, y + 0.3], Stroke::Thin),
            Dot::Break => {
                let blank = Area { x: x + 0.1, y: y - 0.2, width: 0.8, height: 0.4 };
                self.rectangle(blank, paper::WHITE, "");
                for x in [x + 0.1, x + 0.9] {
                    self.line([x - 0.3, y + 0.35], [x + 0.3, y - 0.35], paper::INK, BOLD);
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
            let width = SAMPLE + meaning.width() as f64 * 0.8 + 2.0;
            if x + width > end && x > self.left {
                x = self.left;
                y += 1.0;
            }
            match *sample {
                Sample::Tile(paint) | Sample::Patch(paint) => {
                    let area = Area { x: x + 0.2, y: y - 0.32, width: 1.6, height: 0.64 };
                    let outline =
                        format!("rx=\"3\" stroke=\"{}\" stroke-width=\"0.5\"", paper::FAINT);
                    self.rectangle(area, fill(paint), &outline);
                }
                Sample::Dot(dot) => self.dot([x + 1.0, y], dot),
                Sample::Line(stroke) => self.stroke([x, y], [x + 2.0, y], stroke),
            }
            self.text([x + SAMPLE, y], Anchor::Start, meaning, paper::FAINT);
            x += width;
        }
    }

    /// Under all that has been drawn.
    fn note(&mut self, text: &str) {
        for line in fit::paragraph(text, self.width() as usize, 4) {
            self.text([self.left, self.bottom + 0.6], Anchor::Start, &line, paper::FAINT);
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
