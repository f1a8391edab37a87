//! The top lines: the tabs, then the coins with their verdict, then a caption if there is one.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::action::{Action, Variation};
use super::draw::canvas::Canvas;
use super::draw::coins::{chip, goes_by_symbol};
use super::draw::frame::legend;
use super::draw::geometry::Size;
use super::draw::{fit, verdict};
use super::keys;
use super::scene::{Caption, Scene, Subject, TalkPlace};
use super::theme::Theme;
use crate::algorithm::{Direction, Natural};
use crate::notation::phrases::{self, signed};
use crate::notation::view::Tab;
use crate::notation::{algebra, printable};

/// The coins keep this many columns before the verdict is made shorter for them.
const LEAST_FOR_COINS: usize = 30;

pub fn height(scene: &Scene, window: Size) -> usize {
    let Subject { set, caption } = &scene.subject;
    // A long point keeps its second line while it is held back, so that nothing jumps.
    let words =
        caption.as_ref().map_or(0, |caption| caption.title.width() + caption.point.width() + 2)
            + place(scene).width();
    match window.height {
        ..12 => 1,
        _ if words + 2 > window.width => 4,
        _ => {
            2 + usize::from(
                words > 0 || scene.subject.member().is_some() || set.system().unit.is_some(),
            )
        }
    }
}

fn place(scene: &Scene) -> String {
    scene.talk.map_or(String::new(), |TalkPlace { number, count, is_interrupted }| {
        format!("  {}{number} of {count}", if is_interrupted { "the talk waits at " } else { "" })
    })
}

pub fn draw(scene: &Scene, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    if canvas.height() > 1 {
        let mut x = 0;
        for tab in Tab::BAR {
            let style = if tab == scene.view.tab { theme.selected } else { theme.faint };
            x = canvas.put(x, 0, &format!(" {} ", tab.name()), style);
        }
        let key = |action, words| legend(keys::label(&[action], theme), theme.strong, words);
        let room = canvas.width().saturating_sub(x);
        let mut keys = vec![
            key(Action::NextTab(Direction::Up), if room > 21 { "next tab" } else { "tab" }),
            key(Action::Help, "help"),
        ];
        keys.drain(..usize::from(room < 14));
        let keys = fit::pieces(keys, room.saturating_sub(1));
        canvas.line(canvas.width().saturating_sub(keys.width() + usize::from(room > 14)), 0, &keys);
    }
    let canvas = &mut canvas.inset(1, usize::from(canvas.height() > 1));
    draw_set(scene, canvas);
    let unit = scene.subject.set.system().unit.as_ref().map(|unit| {
        let k = fit::short_numbers(&unit.times(scene.k()), 15);
        legend(
            fit::short_numbers(&format!("In units of {unit}:"), 15),
            theme.strong,
            &format!("k is {k}.  "),
        )
    });
    let x = canvas.line(0, 1, &unit.unwrap_or_default());
    let place = place(scene);
    canvas.put_before(canvas.width(), 1, &place, theme.faint);
    let canvas = &mut canvas.part(x, 1, canvas.width().saturating_sub(x + place.width()), 2);
    match &scene.subject.caption {
        Some(caption) => draw_caption(caption, scene.is_held_back, canvas),
        None => _ = canvas.line(0, 0, &family(scene, canvas.width(), theme)),
    }
}

/// The tab whose name is at column `x` of the first line.
pub fn tab_at(x: usize) -> Option<Tab> {
    let mut end = 0;
    Tab::BAR.into_iter().find(|tab| {
        end += tab.name().len() + 2;
        x < end
    })
}

fn draw_set(scene: &Scene, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let width = canvas.width();
    let whole = coins(scene, width, theme).width();
    let room = width.saturating_sub(whole.min(LEAST_FOR_COINS.max(width / 2 + 2)) + 2);
    let verdict = match scene.is_held_back {
        true => Span::styled("Greedy or not?", theme.strong).into(),
        false => verdict::line(&scene.facts.first_failure, costs(scene), room, theme),
    };
    let x = canvas.line(0, 0, &coins(scene, width.saturating_sub(verdict.width() + 2), theme));
    let x = canvas.line(x + 2, 0, &verdict);
    let facts = fit::pieces(facts(scene), width.saturating_sub(x + 3)).style(theme.faint);
    canvas.line(width - facts.width(), 0, &facts);
}

/// All the coins if they fit, and otherwise the first few and the last.
fn coins(scene: &Scene, width: usize, theme: &Theme) -> Line<'static> {
    let coins = scene.coins();
    let line = |shown: usize, widest: usize| {
        let mut line = Line::default();
        for index in (0..shown).chain([coins.len() - 1]) {
            if index > shown {
                line.push_span(Span::styled("… ", theme.faint));
            }
            let chip = chip(coins, index, theme);
            line.push_span(if scene.picked == Some(index) {
                chip.patch_style(theme.strong.underlined())
            } else {
                chip
            });
            if goes_by_symbol(coins, index) && widest > 0 {
                line.push_span(format!(" {}", fit::number(&coins[index], widest)));
            }
            line.push_span(if index + 1 < coins.len() { " " } else { "" });
        }
        if shown + 1 < coins.len() {
            line.push_span(Span::styled(format!(" {}", phrases::coins(coins.len())), theme.faint));
        }
        line
    };
    let most = (coins.len() - 1).min(width / 4);
    let whole = [48, 24, 15, 11, 8]
        .into_iter()
        .filter(|_| most + 1 == coins.len())
        .map(|widest| line(most, widest));
    let mut all = whole.chain((1..most.min(12)).rev().map(|shown| line(shown, 8)));
    all.find(|line| line.width() <= width).unwrap_or_else(|| line(most.min(1), 0))
}

/// Greedy's cost and the minimal one, at the smallest counterexample.
fn costs(scene: &Scene) -> Option<[Natural; 2]> {
    let payments = scene.facts.outline.first_row.as_ref()?.paid()?;
    Some([payments.greedy.cost(), payments.better()?.cost()])
}

fn facts(scene: &Scene) -> Vec<Line<'static>> {
    let Ok(extent) = &scene.facts.outline.extent else { return Vec::new() };
    let facts = match extent.genus.is_zero() {
        true => vec!["no gaps".into()],
        false => {
            vec![format!("F {}", signed(&extent.frobenius())), format!("genus {}", extent.genus)]
        }
    };
    let range = scene
        .facts
        .critical_range()
        .map(|range| format!("critical range {}", phrases::range(range)));
    facts.into_iter().chain(range).map(|fact| fit::short_numbers(&fact, 24).into()).collect()
}

fn draw_caption(Caption { title, point }: &Caption, is_held_back: bool, canvas: &mut Canvas<'_>) {
    let title = printable(title);
    let point = printable(if is_held_back { "" } else { point });
    let title = if title.is_empty() || point.is_empty() { title } else { title + ": " };
    canvas.paragraph(0, &format!("{title}{point}"), Default::default());
    let first_line = fit::wrap(&canvas.theme.spell(&title), canvas.width()).swap_remove(0);
    canvas.put(0, 0, &first_line, canvas.theme.strong);
}

fn family(scene: &Scene, width: usize, theme: &Theme) -> Line<'static> {
    let Some(member) = scene.subject.member() else { return Line::default() };
    let steps = [Direction::Down, Direction::Up].map(|way| Action::Vary(Variation::Family(way)));
    let ending = format!(" at n = {}   ", member.n);
    let hint = legend(keys::label(&steps, theme), theme.strong, "step n");
    let text = fit::truncated(
        &theme.spell(&printable(&algebra::name(member.family.text()))),
        width.saturating_sub(8 + ending.len() + hint.width()),
    );
    let mut line = legend("Family:", theme.strong, &(text + &ending));
    line.spans.extend(hint.spans);
    line
}
