//! A drawing as SVG: a file for white paper, or a part of a page that follows the page's colours.

use super::paper::{Drawing, Element, Pen};
use super::shapes::Anchor;
use crate::notation::markup::escaped;
use crate::tui::widgets::theme::paper::{self, Colour};

/// A column and a row, in pixels. No digit is wider than a column.
const COLUMN: f64 = 9.0;
const ROW: f64 = 21.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Destination {
    File,
    Page,
}

/// A number of pixels, with one decimal at most.
fn pixels(length: f64) -> f64 {
    (length * 10.0).round() / 10.0 + 0.0
}

fn place([x, y]: [f64; 2]) -> [f64; 2] {
    [pixels(x * COLUMN), pixels(y * ROW)]
}

impl Destination {
    fn colour(self, colour: Colour) -> String {
        match (self, colour.role) {
            (Self::Page, Some(role)) => format!("var(--{role})"),
            _ => format!("#{:06x}", colour.rgb),
        }
    }

    fn pen(self, Pen { colour, width, is_dashed }: Pen) -> String {
        let dashes = if is_dashed { r#" stroke-dasharray="3 3""# } else { "" };
        format!(r#" stroke="{}" stroke-width="{width}"{dashes}"#, self.colour(colour))
    }

    fn element(self, element: &Element) -> String {
        match element {
            Element::Rectangle { area, fill, opacity, is_rounded, outline } => {
                let [x, y] = place([area.x, area.y]);
                let [width, height] = place([area.width, area.height]);
                let fill = self.colour(*fill);
                let opacity = if *opacity < 1.0 {
                    format!(r#" fill-opacity="{opacity}""#)
                } else {
                    String::new()
                };
                let corners = if *is_rounded { r#" rx="3""# } else { "" };
                let outline = outline.map_or(String::new(), |pen| self.pen(pen));
                format!(
                    r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"{opacity}{corners}{outline}/>"#
                )
            }
            Element::Line { from, to, pen } => {
                let [[x1, y1], [x2, y2]] = [*from, *to].map(place);
                format!(r#"<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"{}/>"#, self.pen(*pen))
            }
            Element::Circle { centre, fill } => {
                let [x, y] = place(*centre);
                let [fill, ink] = [*fill, paper::INK].map(|colour| self.colour(colour));
                format!(r#"<circle cx="{x}" cy="{y}" r="3.6" fill="{fill}" stroke="{ink}"/>"#)
            }
            Element::Text { at, anchor, text, colour, is_bold } => {
                const MIDDLE_TO_BASELINE: f64 = 5.0 / ROW;
                let [x, y] = place([at[0], at[1] + MIDDLE_TO_BASELINE]);
                let anchor = match anchor {
                    Anchor::Start => r#" text-anchor="start""#,
                    Anchor::Middle => "",
                    Anchor::End => r#" text-anchor="end""#,
                };
                let weight = if *is_bold { r#" font-weight="bold""# } else { "" };
                let colour = self.colour(*colour);
                let text = escaped(text);
                format!(r#"<text x="{x}" y="{y}" fill="{colour}"{anchor}{weight}>{text}</text>"#)
            }
        }
    }

    fn write(self, drawing: &Drawing, title: &str) -> String {
        let margin = if self == Self::File { 12.0 } else { 4.0 };
        let [x, y] = [(drawing.left * COLUMN - margin).round(), -margin];
        let width = ((drawing.right - drawing.left) * COLUMN + 2.0 * margin).round();
        let height = (drawing.bottom * ROW + 2.0 * margin).round();
        let frame =
            format!(r#"width="{width}" height="{height}" viewBox="{x} {y} {width} {height}""#);
        // A page shrinks its figures for a phone, so their text starts larger.
        let size = if self == Self::File { 14 } else { 15 };
        let font = format!(
            r#"font-family="Helvetica, Arial, sans-serif" font-size="{size}" text-anchor="middle""#
        );
        let title = escaped(title);
        let mut svg = match self {
            Self::Page => format!(r#"<svg role="img" aria-label="{title}" {frame} {font}>"#),
            Self::File => format!(
                r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" {frame} {font}>
<title>{title}</title>
<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{}"/>"#,
                self.colour(paper::PAPER)
            ),
        };
        for element in &drawing.elements {
            svg.extend(["\n", &self.element(element)]);
        }
        svg + "\n</svg>\n"
    }
}

pub fn file(drawing: &Drawing, title: &str) -> String {
    Destination::File.write(drawing, title)
}

pub fn in_page(drawing: &Drawing, title: &str) -> String {
    Destination::Page.write(drawing, title)
}
