//! Every colour and mark.
//!
//! The colours are mid-tones, so each has a contrast of at least 3.8 on both black and white.
//! Blue against orange survives the common kinds of colour blindness. Colour only ever adds to a mark.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Style};

use crate::notation::ascii;

pub mod mark {
    pub const GAP: char = '·';
    pub const FROBENIUS: char = 'F';
    pub const GENERATOR: char = '*';
    pub const COUNTEREXAMPLE: char = '!';
    pub const UNKNOWN: char = '~';
    pub const APERY_OPEN: char = '[';
    pub const APERY_CLOSE: char = ']';
    pub const REMAINDER: char = '◂';
    pub const UNDER_TEST: char = '?';
    pub const CURSOR: char = '▶';
    pub const CURSOR_BELOW: char = '▲';
    pub const CRITICAL_RANGE: char = '┆';
    pub const WITNESS: char = 'w';
    pub const UNPAID: char = '░';
    pub const NOT_TO_SCALE: char = '┄';
    pub const MINIMAL_COST: char = '█';
    pub const EXCESS: char = '▒';
    pub const ABOVE_CHART: char = '↑';
    pub const BELOW_CHART: char = '↓';
    pub const ATLAS_CURSOR: &str = "[]";
    pub const ATLAS_HOME: &str = "()";
    pub const GREEDY_SET: char = '▒';
    pub const FAILING_SET: char = '█';
}

#[derive(Clone, Copy)]
pub struct Theme {
    pub is_ascii: bool,
    /// Greedy where it wastes coins, and errors.
    pub losing: Style,
    /// Minimal payments, and greedy where it is optimal.
    pub optimal: Style,
    pub apery: Style,
    pub generator: Style,
    pub faint: Style,
    pub strong: Style,
    /// Stands out in a faint line.
    pub heading: Style,
    pub selected: Style,
    /// One even bar, whatever colours the row has.
    pub selected_row: Style,
    pub focused: Style,
    pub key: Style,
}

impl Theme {
    /// Without colour no style names one, because crossterm would then drop bold and reverse too.
    pub fn new(is_ascii: bool, has_color: bool) -> Self {
        let plain = Style::new();
        let color = |index: u8| if has_color { plain.fg(Color::Indexed(index)) } else { plain };
        let [orange, blue, purple, teal, grey] = [166, 32, 133, 30, 243].map(color);
        Self {
            is_ascii,
            losing: orange,
            optimal: blue,
            apery: purple,
            generator: teal.bold(),
            faint: grey,
            strong: plain.bold(),
            heading: plain.fg(Color::Reset).bold(),
            selected: plain.reversed().bold(),
            selected_row: plain.fg(Color::Reset).reversed().bold(),
            focused: blue.bold(),
            key: blue.bold(),
        }
    }

    pub fn by_loss(&self, loses: bool) -> Style {
        if loses { self.losing } else { self.optimal }
    }

    /// Spells out the signs that no single ASCII character can stand for.
    pub fn spell(&self, text: &str) -> String {
        if self.is_ascii { ascii::spell(text) } else { text.into() }
    }

    /// Brings a finished frame down to ASCII, if that is wanted.
    pub fn finish(&self, buffer: &mut Buffer) {
        if self.is_ascii {
            for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
                cell.set_char(cell.symbol().chars().next().and_then(ascii_glyph).unwrap_or('?'));
            }
        }
    }
}

pub fn ascii_glyph(glyph: char) -> Option<char> {
    ascii::look_alike(glyph).or(match glyph {
        '─' => Some('-'),
        '━' => Some('='),
        '│' | '┃' | '┤' => Some('|'),
        '╭' | '╮' | '╰' | '╯' | '┏' | '┓' | '┗' | '┛' => Some('+'),
        '·' | '░' => Some('.'),
        '┆' | '▒' => Some(':'),
        '█' => Some('#'),
        '▶' | '→' => Some('>'),
        '◂' | '←' => Some('<'),
        '▲' | '↑' => Some('^'),
        '↓' => Some('v'),
        '…' | '┄' => Some('~'),
        '↵' => Some('/'),
        _ => None,
    })
}
