//! The pages of text: the help, and the selected row in full.

use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::theme::{Theme, mark};
use super::{fit, keys};
use crate::algorithm::{Comparison, Factorization, Generators};
use crate::notation::phrases;

/// From this width on, the help has the keys and the explanations side by side.
const TWO_COLUMNS: usize = 140;

const TERMS: [[&str; 2]; 12] = [
    [
        "generators",
        "The coins s₁ < … < sₜ. One that is a sum of others is redundant: it pays nothing new, but it \
         can change what greedy does.",
    ],
    ["semigroup", "⟨S⟩, all the amounts that the coins can pay: its elements."],
    ["gap", "An amount that cannot be paid. The genus counts the gaps."],
    ["F", "The Frobenius number: the largest gap, or −1 when there is none."],
    ["multiplicity", "The smallest coin."],
    ["Apéry set", "The smallest element in each column of the grid."],
    ["vector, cost", "(6, 0, 1) counts the coins, smallest first. Its cost is 7 coins."],
    [
        "greedy",
        "Pays with the largest coin that leaves a payable amount, again and again. A set is \
                greedy when that always takes the fewest coins.",
    ],
    [
        "counterexample",
        "An amount where greedy takes more coins than a minimal payment. The \
                        difference is the excess.",
    ],
    [
        "witness",
        "A counterexample that one better first coin exposes: GreedyCost(k) > \
                 GreedyCost(k − sᵢ) + 1. The smallest counterexample is always one.",
    ],
    [
        "critical range",
        "Where the smallest counterexample lies, if there is one: from s₃ + s₁ + 2 (or s₃ + 2 when \
         s₁ = 1) to F + sₜ + sₜ₋₁. With no such range, the set is greedy.",
    ],
    [
        "the paper",
        "Pérez-Rosés, Serradilla-Merinero and Bras-Amorós, Greedy Sets and Greedy \
                   Numerical Semigroups, arXiv:2412.10884.",
    ],
];

/// Terms with their explanations in a column beside them.
struct Glossary<'a> {
    lines: Vec<Line<'static>>,
    term_width: usize,
    width: usize,
    theme: &'a Theme,
}

impl<'a> Glossary<'a> {
    fn new(term_width: usize, width: usize, theme: &'a Theme) -> Self {
        Self { lines: Vec::new(), term_width, width, theme }
    }

    fn heading(&mut self, title: &'static str) {
        if !self.lines.is_empty() {
            self.lines.push(Line::default());
        }
        self.lines.push(Span::styled(title, self.theme.strong).into());
    }

    fn entry(&mut self, term: &str, style: Style, text: &str) {
        let is_stacked = term.width() >= self.term_width || self.width < 2 * self.term_width;
        let indent = if self.width < 2 * self.term_width { 2 } else { self.term_width };
        let mut term = Some(Span::styled(term.to_owned(), style));
        if is_stacked {
            self.lines.extend(term.take().map(Line::from));
        }
        for text in fit::wrap(&self.theme.spell(text), self.width.saturating_sub(indent)) {
            let term = term.take().unwrap_or_default();
            let padding = " ".repeat(indent - term.width());
            self.lines.push(Line::from_iter([term, padding.into(), text.into()]));
        }
    }
}

pub fn help(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    if width < TWO_COLUMNS {
        return [keys(width, theme), vec![Line::default()], meanings(width, theme)].concat();
    }
    let half = width / 2;
    let (mut left, right) = (keys(half - 2, theme), meanings(half, theme));
    left.resize(left.len().max(right.len()), Line::default());
    for (line, beside) in left.iter_mut().zip(right) {
        line.push_span(" ".repeat(half.saturating_sub(line.width())));
        line.spans.extend(beside.spans);
    }
    left
}

fn keys(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    let mut page = Glossary::new(16, width, theme);
    for group in keys::GROUPS {
        page.heading(group.title);
        for binding in group.bindings {
            page.entry(&binding.label(theme), theme.key, binding.help);
        }
    }
    page.lines
}

fn meanings(width: usize, theme: &Theme) -> Vec<Line<'static>> {
    use mark::*;
    let mut page = Glossary::new(16, width, theme);
    let plain = Style::new();
    page.heading("Marks");
    for (sample, style, meaning) in [
        (format!("{GAP}8  {FROBENIUS}11"), theme.faint, "a gap, and the largest gap"),
        (format!("{GENERATOR}10"), theme.generator, "a generator"),
        (format!("{APERY_OPEN}12{APERY_CLOSE}"), theme.apery, "an element of the Apéry set"),
        (format!("{COUNTEREXAMPLE}28"), theme.losing, "a counterexample"),
        (format!("{UNKNOWN}35"), plain, "an element whose minimal cost is not computed"),
        (
            format!("18{REMAINDER}  11{UNDER_TEST}"),
            plain,
            "the remainder that a step works on, and the number under test",
        ),
        (format!("{CRITICAL_RANGE}"), plain, "beside the rows of the critical range"),
        (format!("+3 {WITNESS}"), theme.losing, "an excess of 3, at a witness"),
        (format!("{UNPAID}3{UNPAID}"), theme.faint, "a coin that is still to be taken"),
        (
            format!("[{NOT_TO_SCALE}9×10{NOT_TO_SCALE}]"),
            plain,
            "a long run of coins that both payments share, not to scale",
        ),
        ("9…990".into(), plain, "a number or a list with a part left out"),
        (format!("{ABOVE_CHART} {BELOW_CHART}"), plain, "a bar that ends above or below the chart"),
        ("10".into(), theme.strong.underlined(), "in the header, the generator that a nudge moves"),
    ] {
        page.entry(&sample, style, meaning);
    }
    page.heading("Terms");
    for [term, meaning] in TERMS {
        page.entry(term, theme.key, meaning);
    }
    page.lines
}

/// Everything about k with nothing left out. `listed` is the factorization at the cursor, if any.
pub fn row(
    generators: &Generators,
    comparison: Option<&Comparison>,
    listed: Option<&Factorization>,
    width: usize,
    theme: &Theme,
) -> Vec<Line<'static>> {
    let mut page = Glossary::new(10, width, theme);
    let payment = |vector: &Factorization| {
        let sum = phrases::sum(vector, generators);
        format!("{}: {sum}\n{vector}", phrases::coins(vector.cost()))
    };
    let mut entry = |term, text: &str| page.entry(term, theme.key, text);
    match comparison {
        None => entry("k", "The semigroup is not built yet."),
        Some(Comparison { k, payments: None }) => entry("k", &format!("{k} is a gap.")),
        Some(Comparison { k, payments: Some(payments) }) => {
            entry("k", &k.to_string());
            listed.inspect(|vector| entry("listed", &payment(vector)));
            entry("greedy", &payment(&payments.greedy));
            entry("minimal", &payments.minimal.as_ref().map_or_else(ToString::to_string, payment));
            payments.excess().inspect(|excess| entry("excess", &excess.to_string()));
            payments.witness.inspect(|witness| entry("witness", &phrases::inequality(witness)));
        }
    }
    entry("set", &phrases::set(generators));
    page.lines
}
