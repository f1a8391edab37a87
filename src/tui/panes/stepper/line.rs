//! Draws the number line with its holes, and the coins along it.

use std::ops::Range;
use std::sync::Arc;

use ratatui::style::Style;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::picture::{BREAK_WIDTH, Brevity, LEFT_MARGIN, Lane, Picture, Standing, Trial};
use super::zoom::Run;
use crate::algorithm::{Answer, Coins, Natural, Stretch};
use crate::notation::phrases;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::legend;
use crate::tui::draw::{coins, fit};
use crate::tui::scene::Scene;
use crate::tui::theme::{Theme, mark};
use crate::tui::work::{Memo, Work};

/// The marks, two lanes of coins that are `coin` rows tall, and the line between them.
pub fn height(coin: usize) -> usize {
    2 + 2 * coin
}

/// Which amounts in the window can be paid, when each has a dot.
#[derive(Default)]
pub struct Holes {
    pub are_payable: Arc<Vec<Answer<bool>>>,
    memo: Memo<Stretch, Vec<Answer<bool>>>,
}

impl Holes {
    pub fn fetch(&mut self, picture: &Picture, work: &mut Work) {
        self.are_payable = match picture.has_dots() {
            true => work.ask(&self.memo, picture.window.clone(), |solver, window, effort| {
                window.clone().amounts().map(|k| solver.contains(&k, effort)).collect()
            }),
            false => Arc::default(),
        };
    }
}

/// Returns the legend.
pub fn draw(
    picture: &Picture,
    holes: &Holes,
    scene: &Scene,
    canvas: &mut Canvas<'_>,
) -> Vec<Line<'static>> {
    let theme = canvas.theme;
    let set = scene.coins();
    let width = canvas.width();
    let coin = canvas.height().saturating_sub(2) / 2;
    draw_marks(picture, set, canvas);
    for (lane, y) in picture.lanes.iter().zip([1, coin + 2]) {
        draw_lane(picture, lane, set, &mut canvas.part(0, y, width, coin));
    }
    if let Some(trial) = &picture.trial {
        draw_trial(picture, trial, set, &mut canvas.part(0, 1, width, coin));
    }
    draw_axis(picture, holes, scene, &mut canvas.part(0, coin + 1, width, 1));
    let mut marks = match picture.has_dots() {
        true => vec![
            legend(mark::PAYABLE, Style::new(), "can be paid"),
            legend(mark::GAP, theme.faint, "a gap"),
        ],
        false if set.smallest().is_one() => {
            vec![legend("━", Style::new(), "every amount can be paid")]
        }
        false => vec![
            legend("╌", theme.faint, "holes too fine to draw"),
            legend("━", Style::new(), "no holes"),
        ],
    };
    let start = legend("←", theme.faint, "paid from the right");
    let is_broken = picture.window.length() <= picture.k;
    marks.extend(is_broken.then(|| legend(mark::BREAK, theme.strong, "not to scale beyond")));
    marks.push(start);
    marks
}

fn draw_axis(picture: &Picture, holes: &Holes, scene: &Scene, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let window = &picture.window;
    let start = picture.start;
    let last = picture.column(&window.last);
    canvas.put_before(LEFT_MARGIN - 1, 0, "0", theme.faint);
    canvas.fill(LEFT_MARGIN, 0, picture.end - LEFT_MARGIN, "─", theme.line);
    canvas.put(
        picture.end + 1,
        0,
        &fit::number(&picture.k, canvas.width().saturating_sub(picture.end + 1).max(3)),
        theme.faint,
    );
    if picture.has_dots() {
        let pitch = (last - start) / window.length();
        let is_numbered = pitch >= window.last.to_string().len() + 2;
        for (amount, is_payable) in window.clone().amounts().zip(holes.are_payable.iter()) {
            let (glyph, style) = match is_payable {
                Ok(true) => (mark::PAYABLE, Style::new()),
                Ok(false) => (mark::GAP, theme.faint),
                Err(_) => (mark::UNKNOWN, theme.faint),
            };
            canvas.fill(picture.column(&amount), 0, 1, glyph, style);
            if is_numbered && amount > window.first && amount < window.last {
                canvas.put(picture.column(&amount) + 1, 0, &amount.to_string(), theme.faint);
            }
        }
    } else {
        let conductor = scene.facts.outline.extent.as_ref().ok().map(|extent| &extent.conductor);
        let solid = conductor
            .filter(|&conductor| *conductor <= window.last)
            .map_or(last + 1, |conductor| picture.column(conductor));
        canvas.fill(start, 0, solid - start, "╌", theme.faint);
        canvas.fill(solid, 0, last + 1 - solid, "━", Style::new());
        let laid = picture.lanes.iter().filter(|lane| lane.laid >= 1.0 && lane.tally != "stuck");
        for stop in laid
            .flat_map(|lane| &lane.runs)
            .flat_map(|run| [&run.bottom, &run.top])
            .filter(|stop| window.contains(stop))
        {
            canvas.fill(picture.column(stop), 0, 1, mark::PAYABLE, Style::new());
        }
    }
    for gap in picture.dead_ends.iter().filter(|gap| window.contains(gap)) {
        canvas.fill(picture.column(gap), 0, 1, mark::IN_A_HOLE, theme.losing);
    }
    for x in [
        (!window.first.is_zero()).then_some(LEFT_MARGIN + 1),
        (window.last < picture.k).then_some(last + 2),
    ]
    .into_iter()
    .flatten()
    {
        canvas.part(x, 0, 2, 1).clear();
        canvas.put(x, 0, mark::BREAK, theme.strong);
    }
}

/// The row above the coins: the remainder, the amount under test, and the wrong turn.
fn draw_marks(picture: &Picture, set: &Coins, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let width = canvas.width();
    if let Some(misstep) = &picture.misstep {
        let x = (picture.column(&misstep.amount)
            + picture.column(&(&misstep.amount - &set[misstep.index])))
        .div_ceil(2);
        let at = if misstep.amount == picture.k {
            String::new()
        } else {
            format!(", at {}", fit::number(&misstep.amount, 15))
        };
        let words = format!("the wrong turn{at}");
        match x + 2 + words.width() <= width {
            true => _ = canvas.put(x, 0, &format!("↓ {words}"), theme.losing),
            false => canvas.put_before(x + 1, 0, &format!("{words} ↓"), theme.losing),
        }
    }
    let Some(remainder) = &picture.remainder else { return };
    let text = format!("{} left", fit::number(remainder, (width / 4).max(8)));
    let x = picture.column(remainder).saturating_sub(1).min(width.saturating_sub(text.width()));
    canvas.put(x, 0, &text, theme.strong);
    if let Some(gap) =
        picture.dead_ends.first().filter(|&gap| gap != remainder && picture.window.contains(gap))
    {
        let text = fit::number(gap, (width / 4).max(8));
        canvas.put_before(
            (picture.column(gap) + 1).min(x.saturating_sub(1)).max(text.width()),
            0,
            &text,
            theme.losing,
        );
    }
}

fn draw_lane(picture: &Picture, lane: &Lane, set: &Coins, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let middle = canvas.height().saturating_sub(1) / 2;
    let window = &picture.window;
    for run in lane.runs.iter().filter_map(|run| run.between(&window.first, &window.last, set)) {
        draw_run(picture, &run, set, canvas);
    }
    let beyond: Vec<Run> =
        lane.runs.iter().rev().filter_map(|run| run.between(&window.last, &run.top, set)).collect();
    draw_beyond(&beyond, picture.column(&window.last) + BREAK_WIDTH..picture.end, set, canvas);
    let hidden =
        (picture.end as f64 - (picture.end - LEFT_MARGIN) as f64 * lane.laid.min(1.0)) as usize;
    canvas.part(0, 0, if lane.laid < 1.0 { hidden } else { 0 }, usize::MAX).clear();
    canvas.put(0, middle, &lane.name, theme.faint);
    canvas.put(LEFT_MARGIN + 1, middle, lane.note, theme.line);
    let style = match lane.standing {
        Standing::Open => Style::new(),
        standing => theme.by_loss(standing == Standing::Loses),
    };
    if lane.laid >= 1.0 {
        canvas.put(
            picture.end + 1,
            middle,
            &fit::short_numbers(&lane.tally, canvas.width().saturating_sub(picture.end + 7).max(4)),
            style,
        );
    }
}

/// Coin by coin where each has room for its name, and otherwise as one block.
fn draw_run(picture: &Picture, run: &Run, set: &Coins, canvas: &mut Canvas<'_>) {
    let fill = canvas.theme.coin(run.index);
    let name = picture.brevity.name(set, run.index);
    let whole = picture.column(&run.bottom) + 1..picture.column(&run.top) + 1;
    let count =
        usize::try_from(&run.count).ok().filter(|&count| count <= whole.len() / (name.width() + 1));
    let edge = |coin: usize| picture.column(&(&run.bottom + &set[run.index] * coin)) + 1;
    let each: Vec<Range<usize>> =
        (0..count.unwrap_or(0)).map(|coin| edge(coin)..edge(coin + 1)).collect();
    if !each.is_empty() && each.iter().all(|columns| columns.len() > name.width()) {
        return each.into_iter().for_each(|columns| coins::block(columns, &name, fill, canvas));
    }
    let label = picture.brevity.label(set, run.index, &run.count);
    coins::block(whole.clone(), &label, fill, canvas);
    // A run that is still growing has free room beside it.
    if label.width() > whole.len()
        && picture.trial.is_none()
        && picture.remainder.as_ref() == Some(&run.bottom)
    {
        canvas.put_before(
            whole.start.saturating_sub(1),
            canvas.height().saturating_sub(1) / 2,
            &label,
            canvas.theme.strong,
        );
    }
}

/// The runs past the break, each in a block of its own if there is room.
fn draw_beyond(runs: &[Run], columns: Range<usize>, set: &Coins, canvas: &mut Canvas<'_>) {
    for brevity in [Brevity::Whole, Brevity::ShortCounts, Brevity::Symbols] {
        let labels: Vec<String> =
            runs.iter().map(|run| brevity.label(set, run.index, &run.count)).collect();
        let Some(spare) =
            columns.len().checked_sub(labels.iter().map(|label| label.width() + 1).sum())
        else {
            continue;
        };
        let mut x = columns.start + spare.checked_rem(runs.len()).unwrap_or(0);
        for (run, label) in runs.iter().zip(labels) {
            let end = x + label.width() + 1 + spare / runs.len();
            coins::block(x..end, &label, canvas.theme.coin(run.index), canvas);
            x = end;
        }
        return;
    }
    let count: Natural = runs.iter().map(|run| &run.count).sum();
    let label = fit::shortened(&phrases::coins(count), columns.len().saturating_sub(1));
    coins::block(columns, &label, canvas.theme.neutral_fill, canvas);
}

/// It comes out from the remainder, and is only a shadow until it is taken.
fn draw_trial(picture: &Picture, trial: &Trial, set: &Coins, canvas: &mut Canvas<'_>) {
    let end = picture.column(&trial.top) + 1;
    let goal = trial
        .bottom
        .as_ref()
        .map_or(LEFT_MARGIN - 2, |bottom| picture.column(bottom) + 1)
        .min(end - 1);
    let length = (((end - goal) as f64 * trial.slid).round() as usize).max(1);
    let ink = Theme::ink_of(canvas.theme.coin(trial.index));
    (0..canvas.height()).for_each(|y| canvas.fill(end - length, y, length, mark::SHADED, ink));
    let label = picture.brevity.label(set, trial.index, &trial.count);
    let middle = canvas.height().saturating_sub(1) / 2;
    let label = if label.width() + 4 <= length { format!(" {label}? ") } else { label };
    match label.width() <= length {
        true => {
            canvas.put_within(end - length, length, middle, &label, canvas.theme.coin(trial.index))
        }
        false => canvas.put_before(end - length, middle, &format!("{label} "), canvas.theme.strong),
    }
}
