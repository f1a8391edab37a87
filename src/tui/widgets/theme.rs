//! Every colour and mark.
//!
//! All colours are among the 256 that need no true colour. A fill names its own ink, so it reads on
//! any background. The hues follow Okabe and Ito, and stay apart for colour-blind readers.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier, Style};

use crate::notation::ascii;

pub mod mark {
    pub const CURSOR: &str = "▶";
    pub const PAYABLE: &str = "●";
    pub const GAP: &str = "○";
    pub const IN_A_HOLE: &str = "✗";

    pub const UNKNOWN: &str = "?";
    pub const NONE: &str = "·";
    pub const CRITICAL_RANGE: &str = "▐";
    pub const WITNESS: &str = "◆";
    pub const SOLID: &str = "█";
    pub const SHADED: &str = "▒";
    pub const HATCHED: &str = "╲";
    pub const ONE_COIN: &str = "■";
    pub const BREAK: &str = "//";
    /// These three stand in for colour.
    pub const APERY: &str = "*";
    pub const FAILS: &str = "!";
    pub const APERY_AND_FAILS: &str = "#";
}

/// The colours of figures, for white paper.
pub mod paper {
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    pub struct Colour {
        pub rgb: u32,
        /// Its name in a page's style sheet, if it is another on a dark page.
        pub role: Option<&'static str>,
    }

    const fn fixed(rgb: u32) -> Colour {
        Colour { rgb, role: None }
    }

    const fn themed(role: &'static str, rgb: u32) -> Colour {
        Colour { rgb, role: Some(role) }
    }

    pub const PAPER: Colour = themed("paper", 0xffffff);
    pub const INK: Colour = themed("ink", 0x1a1a1a);
    pub const FAINT: Colour = themed("faint", 0x646464);
    pub const TILE: Colour = themed("tile", 0xe4e4e4);
    pub const LOSING_INK: Colour = themed("losing", 0xc04a00);
    pub const WINNING_INK: Colour = themed("winning", 0x007a55);
    pub const ON_BRIGHT: Colour = fixed(0x1a1a1a);
    pub const ON_DARK: Colour = fixed(0xffffff);
    pub const UNKNOWN: Colour = fixed(0xb9a89a);
    pub const APERY: Colour = fixed(0x3a3a8c);
    pub const MUTED: Colour = fixed(0x9db9d5);
    pub const LOSING: Colour = fixed(0xff9a62);
    pub const WINNING: Colour = fixed(0x5fd7af);

    /// As on the screen.
    pub fn coin(index: usize) -> Colour {
        const COINS: [u32; 8] =
            [0xffd75f, 0x5fafd7, 0xd787af, 0x5fd7d7, 0xafafff, 0xd7af87, 0xbcbcbc, 0xafd75f];
        fixed(COINS[index % COINS.len()])
    }

    /// For every other stripe, and for lines.
    pub fn dark_coin(index: usize) -> Colour {
        const COINS: [u32; 8] =
            [0xb8901a, 0x2f7fa8, 0xa8577f, 0x2fa3a3, 0x7f7fd7, 0xa87f57, 0x8a8a8a, 0x7fa82f];
        fixed(COINS[index % COINS.len()])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Palette {
    Dark,
    Light,
    /// Mid-tones, for a background that is not known.
    Safe,
    NoColor,
}

/// One ink, as it is on each palette.
#[derive(Clone, Copy)]
pub struct Shades {
    dark: u8,
    light: u8,
    safe: u8,
}

pub const FAINT: Shades = Shades { dark: 246, light: 242, safe: 244 };
/// Borders and axes.
pub const LINE: Shades = Shades { dark: 240, light: 249, safe: 244 };
/// Greedy where it wastes coins, and errors.
pub const LOSING: Shades = Shades { dark: 209, light: 166, safe: 202 };
/// Minimal payments, and greedy where it is optimal.
pub const WINNING: Shades = Shades { dark: 79, light: 29, safe: 35 };
pub const RANGE: Shades = Shades { dark: 147, light: 61, safe: 104 };
/// What is only the ground for something brighter.
pub const MUTED: Shades = Shades { dark: 67, light: 67, safe: 67 };

/// A colour behind text, and the ink that reads on it.
#[derive(Clone, Copy)]
pub struct Fill {
    colour: u8,
    ink: u8,
}

pub const LOSING_FILL: Fill = Fill { colour: LOSING.dark, ink: BLACK };
pub const WINNING_FILL: Fill = Fill { colour: WINNING.dark, ink: BLACK };
pub const NEUTRAL_FILL: Fill = Fill { colour: 247, ink: BLACK };
pub const APERY_FILL: Fill = Fill { colour: 61, ink: WHITE };

/// Yellow, sky blue, pink, sea green, lavender, sand, silver and lime.
const COINS: [u8; 8] = [221, 74, 175, 80, 147, 180, 250, 149];
/// The same hues, darker.
const DARK_COINS: [u8; 8] = [136, 31, 132, 30, 104, 137, 244, 106];
/// And paler, which is how a coin steps back on a light background.
const PALE_COINS: [u8; 8] = [187, 153, 225, 152, 189, 223, 254, 193];
const BLACK: u8 = 16;
const WHITE: u8 = 231;

#[derive(Clone, Copy)]
pub struct Theme {
    pub palette: Palette,
    pub is_ascii: bool,
}

impl Theme {
    pub fn new(palette: Palette, is_ascii: bool) -> Self {
        Self { palette, is_ascii }
    }

    /// Without colour no style names one.
    pub fn ink(&self, shades: Shades) -> Style {
        Style::new().fg(Color::Indexed(match self.palette {
            Palette::Dark => shades.dark,
            Palette::Light => shades.light,
            Palette::Safe => shades.safe,
            Palette::NoColor => return Style::new(),
        }))
    }

    /// Without colour it is reversed.
    pub fn fill(&self, fill: Fill) -> Style {
        self.tint(fill).unwrap_or(Style::new().reversed())
    }

    /// The same, where there is colour.
    pub fn tint(&self, Fill { colour, ink }: Fill) -> Option<Style> {
        self.has_color().then(|| Style::new().fg(Color::Indexed(ink)).bg(Color::Indexed(colour)))
    }

    /// A shade just off the background. None suits both dark and light.
    fn band(&self, dark: u8, light: u8) -> Option<Style> {
        match self.palette {
            Palette::Dark => Some(Style::new().bg(Color::Indexed(dark))),
            Palette::Light => Some(Style::new().bg(Color::Indexed(light))),
            Palette::Safe | Palette::NoColor => None,
        }
    }

    /// An amount that can be paid.
    pub fn tile(&self) -> Style {
        self.band(235, 255).unwrap_or_default()
    }

    pub fn has_color(&self) -> bool {
        self.palette != Palette::NoColor
    }

    /// Whether marks must carry what fills otherwise do.
    pub fn needs_marks(&self) -> bool {
        self.is_ascii || !self.has_color()
    }

    /// The solid coin at `index`, which has this colour everywhere.
    pub fn coin(&self, index: usize) -> Style {
        self.fill(Fill { colour: COINS[index % COINS.len()], ink: BLACK }).bold()
    }

    /// That coin, where the eye should go to others.
    pub fn dim_coin(&self, index: usize) -> Style {
        let fill = match self.palette {
            Palette::Light => Fill { colour: PALE_COINS[index % COINS.len()], ink: FAINT.light },
            _ => Fill { colour: DARK_COINS[index % COINS.len()], ink: BLACK },
        };
        self.tint(fill).unwrap_or_default()
    }

    /// That coin's colour for a thin line, which a bright shade would not show on white.
    pub fn coin_ink(&self, index: usize) -> Style {
        let [bright, dark] = [COINS, DARK_COINS].map(|all| all[index % COINS.len()]);
        self.ink(Shades { dark: bright, light: dark, safe: dark })
    }

    /// That coin's colour as the ink, on its darker shade.
    pub fn stripes(&self, index: usize) -> Style {
        let [ink, colour] = [COINS, DARK_COINS].map(|all| all[index % COINS.len()]);
        self.tint(Fill { colour, ink }).unwrap_or_default()
    }

    /// A fill's colour as an ink, for shapes.
    pub fn ink_of(fill: Style) -> Style {
        Style { fg: fill.bg, ..Style::new() }
    }

    /// Puts a drawn cell in the selected row. It keeps its colour and its fill.
    pub fn highlight(&self, cell: &mut Cell) {
        if !self.has_color() {
            cell.modifier.toggle(Modifier::REVERSED);
        } else if cell.bg == Color::Reset {
            cell.set_style(self.band(238, 253).unwrap_or(Style::new().bold().underlined()));
        }
    }

    /// Spells out the signs that no single ASCII character can stand for. A shortened number keeps its width.
    pub fn spell(&self, text: &str) -> String {
        if !self.is_ascii {
            return text.into();
        }
        let mut parts = text.split('…');
        let start = ascii::spell(parts.next().unwrap_or_default());
        parts.fold(start, |spelled, part| {
            let dots =
                if part.starts_with(|sign: char| sign.is_ascii_digit()) { "…" } else { "..." };
            spelled + dots + &ascii::spell(part)
        })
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

fn ascii_glyph(glyph: char) -> Option<char> {
    ascii::look_alike(glyph).or(match glyph {
        '─' | '╌' => Some('-'),
        '━' => Some('='),
        '│' | '┃' | '┤' | '▌' | '▐' => Some('|'),
        '╲' => Some('\\'),

        '╭' | '╮' | '╰' | '╯' | '┏' | '┓' | '┗' | '┛' | '└' | '┬' => Some('+'),
        '·' | '░' => Some('.'),
        '▒' => Some(':'),
        '◆' => Some('*'),
        '▁'..='▄' => Some('_'),
        '▅'..='▇' => Some('#'),
        '█' | '■' => Some('#'),
        '●' => Some('+'),
        '○' => Some('o'),
        '✗' => Some('X'),

        '▶' => Some('>'),
        '▲' => Some('^'),
        '↓' => Some('V'),
        '…' => Some('~'),
        '£' => Some('L'),
        '€' => Some('E'),
        '¥' => Some('Y'),
        '¢' => Some('c'),
        '₹' => Some('R'),
        '↵' | '⇥' => Some('/'),
        _ => None,
    })
}
