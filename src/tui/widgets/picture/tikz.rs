//! A drawing as TikZ, to `\input`. It needs only `\usepackage{tikz}`.

use std::collections::BTreeSet;

use super::paper::{Drawing, Element, Pen};
use super::shapes::Anchor;
use crate::notation::{ascii, printable};
use crate::tui::widgets::theme::paper::{self, Colour};
use crate::write::latex;

/// A column and a row, in points. A digit of the 10 pt font takes 5.
const COLUMN: f64 = 5.3;
const ROW: f64 = 13.0;
const PIXEL: f64 = COLUMN / 9.0;
const MARGIN: f64 = 2.0;

/// The part of the text's height that it may take, which leaves room for a frame's title.
const MOST_HEIGHT: f64 = 0.78;

fn point([x, y]: [f64; 2]) -> String {
    format!("({:.1},{:.1})", x * COLUMN, y * ROW)
}

/// Signs are set as formulas, so that the file needs no font that has them.
fn label(text: &str) -> String {
    let is_sign = |sign: char| "×…↓→←▶▲·±".contains(sign);
    let piece = |run: &[char]| {
        let set = if is_sign(run[0]) { latex::formula } else { latex::text };
        set(&String::from_iter(run)).source
    };
    let signs: Vec<char> = printable(text).chars().collect();
    signs.chunk_by(|&one, &next| !is_sign(one) && !is_sign(next)).map(piece).collect()
}

/// The colours that have been used.
#[derive(Default)]
struct UsedColours(BTreeSet<u32>);

impl UsedColours {
    fn name(&mut self, colour: Colour) -> String {
        self.0.insert(colour.rgb);
        format!("c{:06x}", colour.rgb)
    }

    fn pen(&mut self, Pen { colour, width, is_dashed }: Pen) -> String {
        let dashes = if is_dashed { ",dash pattern=on 1.8pt off 1.8pt" } else { "" };
        format!("draw={},line width={:.2}pt{dashes}", self.name(colour), width * PIXEL)
    }

    fn element(&mut self, element: &Element) -> String {
        match element {
            Element::Rectangle { area, fill, opacity, is_rounded, outline } => {
                let mut options = format!("fill={}", self.name(*fill));
                if *opacity < 1.0 {
                    options += &format!("!{:.0}", opacity * 100.0);
                }
                // Round corners would cross each other on a narrow one.
                if *is_rounded && area.width >= 1.0 && area.height >= 0.5 {
                    options += ",rounded corners=1.6pt";
                }
                options.extend(outline.map(|pen| format!(",{}", self.pen(pen))));
                let corners =
                    [[area.x, area.y], [area.x + area.width, area.y + area.height]].map(point);
                format!(r"\path[{options}] {} rectangle {};", corners[0], corners[1])
            }
            Element::Line { from, to, pen } => {
                format!(r"\path[{}] {} -- {};", self.pen(*pen), point(*from), point(*to))
            }
            Element::Circle { centre, fill } => {
                let [fill, ink] = [*fill, paper::INK].map(|colour| self.name(colour));
                format!(r"\path[fill={fill},draw={ink}] {} circle[radius=2.1pt];", point(*centre))
            }
            Element::Text { at, anchor, text, colour, is_bold } => {
                const MIDDLE_TO_BASELINE: f64 = 3.3 / ROW;
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let weight = if *is_bold { r"\bfseries " } else { "" };
                let at = point([at[0], at[1] + MIDDLE_TO_BASELINE]);
                let colour = self.name(*colour);
                format!(
                    r"\node[anchor={anchor},text={colour}] at {at} {{{weight}{}}};",
                    label(text)
                )
            }
        }
    }
}

/// It shrinks to fit the line and the page, and never grows.
pub fn file(drawing: &Drawing, title: &str) -> String {
    let mut palette = UsedColours::default();
    let elements: Vec<String> =
        drawing.elements.iter().map(|element| palette.element(element)).collect();
    let definition = |rgb: &u32| format!(r"\definecolor{{c{rgb:06x}}}{{HTML}}{{{rgb:06X}}}%");
    let colours: Vec<String> = palette.0.iter().map(definition).collect();
    let left = drawing.left * COLUMN - MARGIN;
    let width = (drawing.right - drawing.left) * COLUMN + 2.0 * MARGIN;
    let height = drawing.bottom * ROW + 2.0 * MARGIN;
    format!(
        r"% {title}
% It needs \usepackage{{tikz}}.
\begingroup
% Some languages of babel give these signs a meaning of their own.
\catcode`\-12 \catcode`\=12 \catcode`\!12 \catcode`\:12 \catcode`\;12\relax
{colours}
\pgfmathsetmacro\aperyscale{{min(1, 0.995*\linewidth/{width:.1}, {MOST_HEIGHT}*\textheight/{height:.1})}}%
\noindent\scalebox{{\aperyscale}}{{\begin{{tikzpicture}}[x=1pt,y=-1pt,inner sep=0pt,font=\sffamily\fontsize{{10}}{{12}}\selectfont]
\useasboundingbox ({left:.1},-{MARGIN}) rectangle ++({width:.1},{height:.1});
{elements}
\end{{tikzpicture}}}}%
\endgroup
",
        title = ascii::spell(&printable(title)),
        colours = colours.join("\n"),
        elements = elements.join("\n"),
    )
}
