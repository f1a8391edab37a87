//! A picture for paper, as SVG. It grows to hold whatever is drawn.

use unicode_width::UnicodeWidthStr;

use super::draw::{coins, fit};
use super::scene::Scene;
use super::theme::paper::{self, Colour};
use crate::algorithm::number::ratio;
use crate::algorithm::{Coins, Natural, Payment};
use crate::notation::{phrases, printable};

/// No less than the width of an average character, and the height of a line.
pub const CHARACTER: f64 = 9.0;
const LINE: f64 = 22.0;
const MARGIN: f64 = 14.0;
const LONGEST_LINE: usize = 96;

#[derive(Clone, Copy, Default)]
pub struct Area {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

pub struct Figure {
    pub name: &'static str,
    /// It stands above the picture.
    pub heading: String,
    shapes: String,
    bounds: Area,
    has_unknown: bool,
}

/// `text` as XML that stays text.
fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}

impl Figure {
    pub fn new(name: &'static str, scene: &Scene) -> Self {
        let title = scene
            .subject
            .caption
            .iter()
            .filter(|caption| !caption.title.is_empty())
            .map(|caption| format!("{}: ", caption.title));
        let unit =
            scene.subject.set.system().unit.iter().map(|unit| format!(", in units of {unit}"));
        let heading =
            title.chain([format!("S = {}", phrases::set(scene.coins()))]).chain(unit).collect();
        Self { name, heading, shapes: String::new(), bounds: Area::default(), has_unknown: false }
    }

    fn cover(&mut self, area: Area) {
        let old = self.bounds;
        let x = old.x.min(area.x);
        let y = old.y.min(area.y);
        self.bounds = Area {
            x,
            y,
            width: (old.x + old.width).max(area.x + area.width) - x,
            height: (old.y + old.height).max(area.y + area.height) - y,
        };
    }

    fn rectangle(&mut self, area: Area, fill: Colour, more: &str) {
        let Area { x, y, width, height } = area;
        if width > 0.0 && height > 0.0 {
            self.has_unknown |= fill == paper::UNKNOWN;
            self.cover(area);
            self.shapes += &format!(
                "<rect x=\"{x:.2}\" y=\"{y:.2}\" width=\"{width:.2}\" height=\"{height:.2}\" fill=\"{fill}\" {more}/>\n"
            );
        }
    }

    /// A rectangle that joins its neighbours without a seam.
    pub fn patch(&mut self, area: Area, fill: Colour) {
        self.rectangle(area, fill, "shape-rendering=\"crispEdges\"");
    }

    /// A rectangle that stands apart, with its label if that fits.
    pub fn tile(&mut self, area: Area, fill: Colour, label: &str, ink: Colour) {
        let space = (area.width / 4.0).min(1.0);
        self.rectangle(
            Area {
                x: area.x + space,
                y: area.y + 1.0,
                width: area.width - 2.0 * space,
                height: area.height - 2.0,
            },
            fill,
            "rx=\"3\"",
        );
        if label.width() as f64 * CHARACTER <= area.width {
            self.text(
                [area.x + area.width / 2.0, area.y + area.height / 2.0],
                Anchor::Middle,
                label,
                ink,
            );
        }
    }

    pub fn dot(&mut self, [x, y]: [f64; 2], radius: f64, fill: Colour, outline: Colour) {
        self.has_unknown |= fill == paper::UNKNOWN;
        self.cover(Area {
            x: x - radius,
            y: y - radius,
            width: 2.0 * radius,
            height: 2.0 * radius,
        });
        self.shapes += &format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{fill}\" stroke=\"{outline}\"/>\n"
        );
    }

    pub fn line(&mut self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2], ink: Colour) {
        [[x1, y1], [x2, y2]]
            .into_iter()
            .for_each(|[x, y]| self.cover(Area { x, y, ..Area::default() }));
        self.shapes += &format!(
            "<line x1=\"{x1:.1}\" y1=\"{y1:.1}\" x2=\"{x2:.1}\" y2=\"{y2:.1}\" stroke=\"{ink}\" stroke-width=\"1.5\"/>\n"
        );
    }

    /// `y` is the middle of the line. Returns where the text ends, at the most.
    pub fn text(&mut self, [x, y]: [f64; 2], anchor: Anchor, text: &str, ink: Colour) -> f64 {
        let width = printable(text).width() as f64 * CHARACTER;
        let (anchor, start) = match anchor {
            Anchor::Start => ("start", x),
            Anchor::Middle => ("middle", x - width / 2.0),
            Anchor::End => ("end", x - width),
        };
        if !text.is_empty() {
            self.cover(Area { x: start, y: y - LINE / 2.0, width, height: LINE });
            self.shapes += &format!(
                "<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" fill=\"{ink}\">{}</text>\n",
                y + 5.0,
                escaped(text)
            );
        }
        start + width
    }

    /// A row under all that has been drawn: the coins end to end, and their sum.
    pub fn payment(&mut self, payment: &Payment, set: &Coins) {
        let area = Area {
            x: 0.0,
            y: self.bounds.y + self.bounds.height + 4.0,
            width: 560.0,
            height: 32.0,
        };
        let sum = format!("{}: {}", phrases::coins(payment.cost()), phrases::sum(payment, set));
        self.text(
            [area.width + 12.0, area.y + area.height / 2.0],
            Anchor::Start,
            &fit::shortened(&sum, 60),
            paper::FAINT,
        );
        let worth = payment.worth(set);
        let mut paid = Natural::ZERO;
        for stack in payment.stacks() {
            let x = area.x + ratio(&paid, &worth) * area.width;
            paid += &stack.count * &set[stack.index];
            self.coins(
                Area { x, width: area.x + ratio(&paid, &worth) * area.width - x, ..area },
                set,
                stack.index,
                &stack.count,
            );
        }
    }

    /// One by one where each has room for its name, and otherwise as one block.
    pub fn coins(&mut self, area: Area, set: &Coins, index: usize, count: &Natural) {
        let name = coins::name(set, index);
        match u16::try_from(count).ok().filter(|&count| {
            area.width >= f64::from(count) * (name.width() as f64 * CHARACTER + 2.0)
        }) {
            Some(count) => {
                let width = area.width / f64::from(count);
                (0..count).for_each(|coin| {
                    self.tile(
                        Area { x: area.x + f64::from(coin) * width, width, ..area },
                        paper::coin(index),
                        &name,
                        paper::INK,
                    )
                });
            }
            None => {
                let labels = [
                    coins::label(count, &name, 24),
                    coins::label(count, &name, 7),
                    coins::label(count, &coins::symbol(index), 7),
                    format!("{}×", fit::number(count, 5)),
                ];
                let label =
                    labels.iter().find(|label| label.width() as f64 * CHARACTER <= area.width);
                self.tile(area, paper::coin(index), label.map_or("", String::as_str), paper::INK);
            }
        }
    }

    fn next_line(&self) -> [f64; 2] {
        [self.bounds.x, self.bounds.y + self.bounds.height + LINE / 2.0]
    }

    /// Under all that has been drawn. What was not computed gets an entry of its own.
    pub fn legend(&mut self, entries: &[(Colour, &str)]) {
        let [mut x, y] = self.next_line();
        let unknown = self.has_unknown.then_some((paper::UNKNOWN, "not computed"));
        for (fill, meaning) in entries.iter().copied().chain(unknown) {
            self.rectangle(
                Area { x, y: y + 3.0, width: 14.0, height: 14.0 },
                fill,
                &format!("rx=\"3\" stroke=\"{}\" stroke-width=\"0.5\"", paper::FAINT),
            );
            x = self.text([x + 20.0, y + 10.0], Anchor::Start, meaning, paper::FAINT) + 8.0;
        }
    }

    /// Under all that has been drawn.
    pub fn note(&mut self, text: &str) {
        self.bounds.height += 4.0;
        for line in fit::paragraph(text, (self.bounds.width / CHARACTER).max(60.0) as usize, 6) {
            self.text(self.next_line(), Anchor::Start, &line, paper::INK);
        }
    }

    pub fn into_svg(mut self) -> String {
        let heading = fit::shortened(&self.heading, LONGEST_LINE);
        self.text([self.bounds.x, self.bounds.y - LINE], Anchor::Start, &heading, paper::INK);
        let Area { x, y, width, height } = self.bounds;
        let [x, y, width, height] =
            [x - MARGIN, y - MARGIN, width + 2.0 * MARGIN, height + 2.0 * MARGIN].map(f64::round);
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
             <svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" \
             font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\">\n\
             <title>{}: {}</title>\n<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n{}</svg>\n",
            escaped(&heading),
            self.name,
            paper::WHITE,
            self.shapes
        )
    }
}
