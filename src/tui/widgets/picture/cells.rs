//! A picture in the terminal's cells.

use std::ops::Range;

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::Highlight;
use super::shapes::{Anchor, Area, Dot, Ink, LegendItem, Paint, Picture, Sample, Shape, Stroke};
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::brush::Brush;
use crate::tui::widgets::theme::{
    APERY_FILL, FAINT, LINE, LOSING, LOSING_FILL, MUTED, NEUTRAL_FILL, RANGE, Theme, WINNING,
    WINNING_FILL, mark,
};

/// Keeps a place that should be whole from falling just short of it.
const SLACK: f64 = 1e-6;

/// A glyph in its style.
#[derive(Clone, Copy)]
struct Look {
    glyph: &'static str,
    style: Style,
}

pub fn draw(picture: &Picture, brush: &mut Brush<'_>) {
    let theme = brush.theme;

    for shape in &picture.shapes {
        match shape {
            Shape::Tile { area, paint, label } => draw_tile(*area, *paint, label, brush),
            Shape::Patch { area, paint } => {
                let Look { glyph, style } = patch_look(*paint, theme);
                let columns = columns(*area);
                for y in rows(*area) {
                    brush.fill(columns.start, y, columns.len(), glyph, style);
                }
            }
            Shape::Stripes { area, index, count, label } => {
                draw_stripes(*area, *index, *count, label, brush)
            }
            Shape::Link { ends, y, feet, index } => draw_link(*ends, *y, *feet, *index, brush),
            Shape::Bracket { ends: [left, right], y, hooks } => {
                let style = ink_style(Ink::Range, theme);
                brush.fill(*left, *y, right - left, "━", style);
                brush.put(*left, *y, if hooks[0] { "┗" } else { "━" }, style);
                brush.put(*right, *y, if hooks[1] { "┛" } else { "━" }, style);
            }
            Shape::Bar { area, is_faint } => draw_bar(*area, *is_faint, brush),
            Shape::Outline { size, is_heavy } => draw_outline(*size, *is_heavy, brush),
            Shape::Highlight { area, highlight } => draw_highlight(*area, *highlight, brush),
            Shape::Text { x, y, anchor, phrase } => {
                let text = phrase.spelled(theme);
                let before = match anchor {
                    Anchor::Start => 0,
                    Anchor::Middle => text.width() / 2,
                    Anchor::End => text.width(),
                };
                brush.phrase(column(*x).saturating_sub(before), *y, &text);
            }
            Shape::Dot { x, y, dot } => {
                let Look { glyph, style } = dot_look(*dot, theme);
                brush.fill(column(*x), *y, glyph.width(), " ", Style::new());
                brush.put(column(*x), *y, glyph, style);
            }
            Shape::Line { from, to, y, stroke } => {
                let Look { glyph, style } = stroke_look(*stroke, theme);
                let length = (column(*to) + 1).saturating_sub(column(*from));
                brush.fill(column(*from), *y, length, glyph, style);
            }
            Shape::Axis { x, height, ticks } => {
                for y in 0..*height {
                    brush.put(*x, y, if ticks.contains(&y) { "┤" } else { "│" }, theme.ink(LINE));
                }
                brush.put(*x, *height, "└", theme.ink(LINE));
            }
        }
    }
}

/// The legend and the notes of `picture`, for a pane's border.
pub fn legend(picture: &Picture, theme: &Theme) -> Vec<Phrase> {
    let entry = |item: &LegendItem| {
        let glyph = sample_look(item.sample, theme).glyph;
        let sample = match item.sample {
            Sample::Tile(_) => format!("{glyph:1}n "),
            _ => glyph.into(),
        };
        Phrase::legend(sample, Ink::Like(item.sample), &item.meaning)
    };
    picture.notes.iter().map(Phrase::faint).chain(picture.legend.iter().map(entry)).collect()
}

fn sample_look(sample: Sample, theme: &Theme) -> Look {
    match sample {
        Sample::Tile(paint) => tile_look(paint, theme),
        Sample::Patch(paint) => patch_look(paint, theme),
        Sample::Dot(dot) => dot_look(dot, theme),
        Sample::Line(stroke) => stroke_look(stroke, theme),
    }
}

fn draw_highlight(area: Area, highlight: Highlight, brush: &mut Brush<'_>) {
    let theme = brush.theme;
    for y in rows(area) {
        for cell in brush.row(y).iter_mut().take(columns(area).end).skip(columns(area).start) {
            match highlight {
                Highlight::Blank => cell.reset(),
                Highlight::Row => theme.highlight(cell),
                Highlight::Underline => _ = cell.set_style(Style::new().underlined()),
                Highlight::Ink(ink) => {
                    _ = cell.set_style(Style::reset().patch(ink_style(ink, theme)))
                }
            }
        }
    }
}

/// The nearest column.
pub fn column(x: f64) -> usize {
    (x + SLACK).round() as usize
}

fn cell(place: f64) -> usize {
    (place + SLACK).floor() as usize
}

fn columns(area: Area) -> Range<usize> {
    cell(area.x)..cell(area.x + area.width)
}

/// However low an area is, it keeps a row.
fn rows(area: Area) -> Range<usize> {
    let top = cell(area.y);
    top..cell(area.y + area.height).max(top + usize::from(area.height > 0.0))
}

fn draw_tile(area: Area, paint: Paint, label: &str, brush: &mut Brush<'_>) {
    let Look { glyph: sign, style } = tile_look(paint, brush.theme);
    let mut columns = columns(area);
    // Equal coins are equally wide, wherever they fall among the columns.
    if let Paint::Coin(_) = paint {
        columns.start = columns.start.max(columns.end.saturating_sub(cell(area.width).max(1)));
    }
    // A free column keeps a coin apart from its neighbour.
    if matches!(paint, Paint::Coin(_) | Paint::Dim(_) | Paint::Trial(_))
        && columns.len() > label.width().max(1)
    {
        columns.start += 1;
    } else if paint == Paint::Overshoot {
        // It is one coin with the trial at its right, so it takes that one's free column.
        columns.end += 1;
    }
    let rows = rows(area);
    for y in rows.clone() {
        match paint {
            Paint::Trial(_) => {
                brush.fill(columns.start, y, columns.len(), mark::SHADED, Theme::ink_of(style))
            }
            Paint::Overshoot => brush.fill(columns.start, y, columns.len(), mark::HATCHED, style),
            _ => brush.fill(columns.start, y, columns.len(), " ", style),
        }
    }
    let Some(spare) = columns.len().checked_sub(label.width()) else { return };
    let text = label.trim_start();
    let x = columns.start + spare / 2 + label.len() - text.len();
    let y = rows.start + rows.len().saturating_sub(1) / 2;
    brush.put(x, y, text, style);
    brush.put_before(x, y, sign, style);
}

/// A cell holds two stripes at most, so finer ones all look like that.
fn draw_stripes(area: Area, index: usize, count: f64, label: &str, brush: &mut Brush<'_>) {
    let theme = brush.theme;
    let mut columns = columns(area);
    if columns.len() > label.width().max(2) {
        columns.start += 1;
    }
    let halves = 2 * columns.len();
    let is_bright = |half: usize| {
        let stripe = (half as f64 + 0.5) * count.min(halves as f64) / halves as f64;
        (stripe as usize).is_multiple_of(2)
    };
    let rows = rows(area);
    for (place, x) in columns.clone().enumerate() {
        let glyph = match [is_bright(2 * place), is_bright(2 * place + 1)] {
            [true, true] => mark::SOLID,
            [true, false] => "▌",
            [false, true] => "▐",
            [false, false] if theme.needs_marks() => mark::SHADED,
            [false, false] => " ",
        };
        rows.clone().for_each(|y| brush.fill(x, y, 1, glyph, theme.stripes(index)));
    }
    let y = rows.start + rows.len().saturating_sub(1) / 2;
    let x = columns.start + columns.len().saturating_sub(label.width()) / 2;
    brush.put(x, y, label, theme.coin(index));
}

fn draw_link(ends: [usize; 2], y: usize, feet: [usize; 2], index: usize, brush: &mut Brush<'_>) {
    let style = brush.theme.coin_ink(index);
    let [left, right] = ends;
    brush.fill(left, y, right.saturating_sub(left), "─", style);
    for ((x, foot), corner) in ends.into_iter().zip(feet).zip(["╭", "╮"]) {
        brush.put(x, y, corner, style);
        (y + 1..foot).for_each(|y| _ = brush.put(x, y, "│", style));
    }
}

/// The glyph is the sign that stands before the label.
fn tile_look(paint: Paint, theme: &Theme) -> Look {
    let apery = theme.tint(APERY_FILL).unwrap_or_default();
    let needed = |sign| if theme.needs_marks() { sign } else { "" };
    let look = |glyph, style| Look { glyph, style };
    match paint {
        Paint::Coin(index) | Paint::Trial(index) => look("", theme.coin(index)),
        Paint::Dim(index) => look("", theme.dim_coin(index)),
        Paint::Overshoot => look("", theme.ink(LOSING).bold()),
        Paint::Gap => look(mark::GAP, theme.ink(FAINT)),
        Paint::Payable => look("", theme.tile()),
        Paint::Apery => look(needed(mark::APERY), apery),
        Paint::Stair => look("", theme.fill(APERY_FILL)),
        Paint::Fails => look(needed(mark::FAILS), theme.tile().patch(theme.ink(LOSING).bold())),
        Paint::AperyAndFails => {
            let ink = Theme::ink_of(theme.fill(LOSING_FILL)).bold();
            look(needed(mark::APERY_AND_FAILS), apery.patch(ink))
        }
        Paint::Losing => look(needed(mark::FAILS), theme.fill(LOSING_FILL).bold()),
        Paint::Winning => look("", theme.fill(WINNING_FILL).bold()),
        Paint::Holds => look("", theme.tile().patch(theme.ink(WINNING).bold())),
        Paint::Muted => look("", theme.fill(NEUTRAL_FILL)),
        Paint::Void => look(mark::NONE, theme.ink(LINE)),
        Paint::Open | Paint::Unknown => look(mark::UNKNOWN, theme.ink(FAINT)),
    }
}

fn patch_look(paint: Paint, theme: &Theme) -> Look {
    let look = |glyph, style| Look { glyph, style };
    match paint {
        Paint::Coin(index) => look(mark::ONE_COIN, theme.coin_ink(index)),
        Paint::Losing => look(mark::SOLID, Theme::ink_of(theme.fill(LOSING_FILL))),
        Paint::Winning => look(mark::SHADED, Theme::ink_of(theme.fill(WINNING_FILL))),
        Paint::Unknown => look(mark::UNKNOWN, theme.ink(FAINT)),
        _ => look(mark::SHADED, theme.ink(MUTED)),
    }
}

fn dot_look(dot: Dot, theme: &Theme) -> Look {
    let look = |glyph, style| Look { glyph, style };
    match dot {
        Dot::Payable => look(mark::PAYABLE, Style::new()),
        Dot::Cross => look(mark::IN_A_HOLE, theme.ink(LOSING).bold()),

        Dot::Gap => look(mark::GAP, theme.ink(FAINT)),
        Dot::Unknown => look(mark::UNKNOWN, theme.ink(FAINT)),
        Dot::Tick => look("┬", theme.ink(LINE)),
        Dot::Break => look(mark::BREAK, Style::new().bold()),
    }
}

fn stroke_look(stroke: Stroke, theme: &Theme) -> Look {
    let look = |glyph, style| Look { glyph, style };
    match stroke {
        Stroke::Thin => look("─", theme.ink(LINE)),
        Stroke::Rail => look("━", Style::new()),
        Stroke::Dashed => look("╌", theme.ink(FAINT)),
    }
}

pub fn ink_style(ink: Ink, theme: &Theme) -> Style {
    match ink {
        Ink::Plain => Style::new(),
        Ink::Strong => Style::new().bold(),
        Ink::Faint => theme.ink(FAINT),
        Ink::Line => theme.ink(LINE),
        Ink::Losing => theme.ink(LOSING).bold(),
        Ink::Winning => theme.ink(WINNING).bold(),
        Ink::Coin(index) => theme.coin(index),
        Ink::Tint(index) => theme.coin_ink(index).bold(),
        Ink::Range => theme.ink(RANGE).bold(),
        Ink::Heading => theme.ink(FAINT).bold().underlined(),
        Ink::Selected => Style::new().reversed().bold(),

        Ink::Like(sample) => sample_look(sample, theme).style,
    }
}

fn draw_outline(size: Size, is_heavy: bool, brush: &mut Brush<'_>) {
    let ([across, down, corners @ ..], style) = match is_heavy {
        true => (["━", "┃", "┏", "┓", "┗", "┛"], brush.theme.ink(FAINT)),
        false => (["─", "│", "╭", "╮", "╰", "╯"], brush.theme.ink(LINE)),
    };
    let [right, bottom] = [size.width, size.height].map(|length| length.saturating_sub(1));
    for y in 1..bottom {
        brush.put(0, y, down, style);
        brush.put(right, y, down, style);
    }
    for (y, corners) in [0, bottom].into_iter().zip(corners.chunks(2)) {
        brush.fill(0, y, right, across, style);
        brush.put(0, y, corners[0], style);
        brush.put(right, y, corners[1], style);
    }
}

/// Its top is drawn to an eighth of a row.
fn draw_bar(area: Area, is_faint: bool, brush: &mut Brush<'_>) {
    const EIGHTHS: [&str; 8] = ["▁", "▂", "▃", "▄", "▅", "▆", "▇", mark::SOLID];
    let style = if is_faint { brush.theme.ink(LINE) } else { brush.theme.ink(MUTED) };
    let columns = columns(area);
    let eighths = (8.0 * area.height - SLACK).ceil() as usize;
    for (below, y) in (0..eighths).step_by(8).zip((0..cell(area.y + area.height)).rev()) {
        brush.fill(columns.start, y, columns.len(), EIGHTHS[(eighths - below).min(8) - 1], style);
    }
}
