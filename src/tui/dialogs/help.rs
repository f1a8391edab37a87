//! The help: one page on the idea and the marks, then the keys, then the paper's terms.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::glossary::Glossary;
use crate::tui::draw::geometry::Size;
use crate::tui::keys;
use crate::tui::theme::{Theme, mark};

/// From this width on, the keys stand beside the rest.
const TWO_COLUMNS: usize = 140;

const TERM_WIDTH: usize = 16;

const TERMS: [[&str; 2]; 9] = [
    [
        "generators",
        "The coins s₁ < … < sₜ. One that is a sum of others pays nothing new, but it can change what greedy does.",
    ],
    [
        "semigroup",
        "⟨S⟩, all the amounts that the coins can pay. Its pane names its minimal generators, if those are fewer.",
    ],
    ["F", "The Frobenius number, which is the largest gap."],
    ["vector, cost", "(6, 0, 1) counts the coins, smallest first. Its cost is 7 coins."],
    [
        "counterexample",
        "An amount where greedy takes more coins than a minimal payment. The difference is the excess.",
    ],
    [
        "witness",
        "A counterexample that one better first coin exposes: GreedyCost(k) > GreedyCost(k − sᵢ) + 1. The smallest counterexample is always one.",
    ],
    [
        "critical range",
        "Where the smallest counterexample lies, if there is one: from s₃ + s₁ + 2 (or s₃ + 2 when s₁ = 1) to F + sₜ + sₜ₋₁.",
    ],
    [
        "354…9075",
        "A number with its middle digits left out. A very long coin goes by its place, as s₂.",
    ],
    [
        "the paper",
        "Pérez-Rosés, Serradilla-Merinero and Bras-Amorós, Greedy Sets and Greedy Numerical Semigroups, arXiv:2412.10884.",
    ],
];

pub fn lines(room: Size, theme: &Theme) -> Vec<Line<'static>> {
    if room.width < TWO_COLUMNS {
        let mut first = idea(room.width, theme);
        first.resize(room.height.max(first.len() + 1), Line::default());
        return [first, keys(room.width, theme), vec![Line::default()], terms(room.width, theme)]
            .concat();
    }
    let half = room.width / 2;
    let mut left = [idea(half - 3, theme), vec![Line::default()], terms(half - 3, theme)].concat();
    let right = keys(half, theme);
    left.resize(left.len().max(right.len()), Line::default());
    for (line, beside) in left.iter_mut().zip(right) {
        line.push_span(" ".repeat(half.saturating_sub(line.width())));
        line.spans.extend(beside.spans);
    }
    left
}

fn idea(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let mut page = Glossary::new(8, width, theme);
    page.prose(
        "You pay an amount k with a set of coins. Greedy always takes the largest coin that leaves \
         something payable. A set is greedy if that never wastes a coin. With 3, 7 and 10, it does at 28:",
    );
    page.lines.push(Line::default());
    for (name, indices, style) in
        [("greedy", &[0, 0, 0, 0, 0, 0, 2][..], theme.losing), ("minimal", &[1; 4], theme.winning)]
    {
        let mut line = Line::from(Span::styled(format!("{name:8}"), theme.faint));
        for &index in indices {
            let coin: usize = [3, 7, 10][index];
            line.spans.extend([
                Span::styled(format!("{coin:^0$}", 2 * coin - 1), theme.coin(index)),
                " ".into(),
            ]);
        }
        line.push_span(Span::styled(format!(" {} coins", indices.len()), style));
        page.lines.push(line);
    }
    page.heading("Marks");
    let marked = |sign: &str, number: u8| {
        format!("{}{number} ", if theme.needs_marks() { sign } else { " " })
    };
    for (sample, style, meaning) in [
        (
            format!("{}11", mark::GAP),
            theme.faint,
            "A gap: no coins pay it. On the number line it is a hole.",
        ),
        ("F 11".into(), theme.faint, "The largest gap. The genus is the number of gaps."),
        (
            marked(mark::APERY, 12),
            theme.apery,
            "The Apéry set: the first payable amount in each column.",
        ),
        (
            marked(mark::FAILS, 35),
            theme.losing,
            "A counterexample: greedy wastes coins here. +3 says how many.",
        ),
        (
            format!("{0}7?{0}", mark::SHADED),
            Theme::ink_of(theme.coin(1)),
            "A coin on trial. It is taken if it lands on a payable amount.",
        ),
        (
            format!(" {}", mark::IN_A_HOLE),
            theme.losing,
            "It landed in a hole, so greedy tries the next coin.",
        ),
        (
            format!(" {}", mark::CURSOR),
            theme.strong,
            "The selected k, which every pane follows. Type a number to go there.",
        ),
        (
            format!("{}35", mark::UNKNOWN),
            Style::new(),
            "Not computed, or not yet. Nothing is ever guessed.",
        ),
    ] {
        page.entry(&sample, style, meaning);
    }
    page.lines.push(Line::default());
    page.prose("To start: space plays, e edits the coins, x opens a gallery of examples.");
    page.lines
}

fn keys(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let mut page = Glossary::new(TERM_WIDTH, width, theme);
    for group in keys::GROUPS {
        page.heading(group.title);
        for binding in group.bindings {
            page.entry(&binding.label(theme), theme.strong, binding.help);
        }
    }
    page.lines
}

fn terms(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let mut page = Glossary::new(TERM_WIDTH, width, theme);
    page.heading("Terms");
    for [term, meaning] in TERMS {
        page.entry(term, theme.strong, meaning);
    }
    page.lines
}
