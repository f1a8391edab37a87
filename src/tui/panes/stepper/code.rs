//! The pseudocode, on a panel of its own, with the lines of this step lit.

use std::ops::RangeInclusive;

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use crate::algorithm::trace::{Algorithm, Event};
use crate::tui::draw::canvas::Canvas;
use crate::tui::theme::{Theme, mark};

/// Every step has one of these effects, and each line of the code belongs to one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Loop,
    InnerLoop,
    Test,
    Take,
    Return,
    ReturnTrue,
    Comment,
}

struct CodeLine {
    part: Part,
    code: &'static str,
    meaning: &'static str,
}

pub struct Code {
    lines: &'static [CodeLine],
    is_explained: bool,
}

const fn line(part: Part, code: &'static str, meaning: &'static str) -> CodeLine {
    CodeLine { part, code, meaning }
}

const EACH_COIN: CodeLine = line(Part::Loop, "for i := t downto 1", "each coin, largest first");
const STOP: &str = "stop when all is paid";

const PLAIN: &[CodeLine] = &[
    EACH_COIN,
    line(Part::Take, "  aᵢ := k div sᵢ", "take all that fit"),
    line(Part::Take, "  k := k mod sᵢ", "this much is left"),
    line(Part::Return, "  if k = 0 return a", STOP),
];
const WHILE: CodeLine = line(Part::Test, "  while k − sᵢ ∈ ⟨S⟩", "while the rest can be paid");
const SUBTRACTION: &[CodeLine] = &[
    EACH_COIN,
    WHILE,
    line(Part::Take, "    aᵢ := aᵢ + 1", "take one"),
    line(Part::Take, "    k := k − sᵢ", "this much is left"),
    line(Part::Return, "    if k = 0 return a", STOP),
];
const SHORT_SUBTRACTION: &[CodeLine] = &[
    EACH_COIN,
    WHILE,
    line(Part::Take, "    take one sᵢ", "k drops by sᵢ"),
    line(Part::Return, "    if k = 0 return a", STOP),
];
const DIVISION: &[CodeLine] = &[
    EACH_COIN,
    line(Part::Test, "  q := the most with", "as many coins as leave"),
    line(Part::Test, "      k − q×sᵢ ∈ ⟨S⟩", "a rest that can be paid"),
    line(Part::Take, "  aᵢ := q; k := rest", "take them"),
    line(Part::Return, "  if k = 0 return a", STOP),
];
const SHORT_DIVISION: &[CodeLine] = &[
    EACH_COIN,
    line(Part::Take, "  take the most sᵢ that", "as many coins as leave"),
    line(Part::Take, "    leave k ∈ ⟨S⟩", "a rest that can be paid"),
    line(Part::Return, "  if k = 0 return a", STOP),
];
const SEARCH: &[CodeLine] = &[
    line(Part::Loop, "for k in the critical range", "each amount that could fail first"),
    line(Part::InnerLoop, "  for each sᵢ ≤ k but the largest", "each other coin to start with"),
    line(Part::Test, "    if cost(k) > 1 + cost(k − sᵢ)", "is that start better?"),
    line(Part::Return, "      return FALSE", "the set is not greedy"),
    line(Part::ReturnTrue, "return TRUE", "the set is greedy"),
    line(Part::Comment, "cost: how many coins greedy takes", ""),
];

/// The parts that the present step is in.
fn lit(moment: &Moment<'_>) -> Option<Part> {
    moment.trace()?;
    let is_over = moment.playback.is_finished()
        && moment.scene.shows_outcome()
        && moment.playback.has_landed();
    Some(match &moment.step {
        Some(step) if is_over && step.finds_witness() => Part::Return,
        _ if is_over && moment.is_search() => Part::ReturnTrue,
        _ if is_over && moment.stranded().is_some() => return None,
        _ if is_over => Part::Return,
        None => Part::Loop,
        Some(step) if step.event == Event::SkippedGap => Part::Loop,
        Some(step) if step.coins_taken().is_zero() || !moment.playback.has_landed() => Part::Test,
        Some(_) => Part::Take,
    })
}

impl Code {
    /// A shorter form is taken if the whole has more than `height` lines.
    pub fn new(algorithm: Algorithm, height: usize, is_explained: bool) -> Self {
        let lines = match algorithm {
            Algorithm::Plain => PLAIN,
            Algorithm::Subtraction if height < SUBTRACTION.len() => SHORT_SUBTRACTION,
            Algorithm::Subtraction => SUBTRACTION,
            Algorithm::Division if height < DIVISION.len() => SHORT_DIVISION,
            Algorithm::Division => DIVISION,
            Algorithm::WitnessSearch => SEARCH,
        };
        Self { lines, is_explained }
    }

    pub fn height(&self) -> usize {
        self.lines.len()
    }

    pub fn width(&self, theme: &Theme) -> usize {
        let meanings = self.lines.iter().map(|line| line.meaning.width() + 3).fold(0, usize::max);
        self.code_width(theme) + if self.is_explained { meanings } else { 0 }
    }

    /// With the cursor before it, and a space after it.
    fn code_width(&self, theme: &Theme) -> usize {
        self.lines.iter().map(|line| theme.spell(line.code).width() + 3).fold(0, usize::max)
    }

    /// Where a form has no line for the test, the test is a part of taking.
    fn lit_lines(&self, moment: &Moment<'_>) -> Option<RangeInclusive<usize>> {
        let has = |part| self.lines.iter().any(|line| line.part == part);
        let part = lit(moment).map(|part| if has(part) { part } else { Part::Take })?;
        let is_lit = |line: &CodeLine| line.part == part;
        Some(self.lines.iter().position(is_lit)?..=self.lines.iter().rposition(is_lit)?)
    }

    pub fn draw(&self, moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        let lit = self.lit_lines(moment);
        for (y, CodeLine { code, meaning, .. }) in self.lines.iter().enumerate() {
            let is_lit = lit.as_ref().is_some_and(|lit| lit.contains(&y));
            canvas.fill(0, y, self.width(theme), " ", theme.tile);
            canvas.put(2, y, &theme.spell(code), if is_lit { theme.strong } else { theme.faint });
            if self.is_explained {
                let style = if is_lit { Style::new() } else { theme.faint };
                canvas.put(self.code_width(theme) + 2, y, meaning, style);
            }
        }
        if let Some(lit) = lit {
            canvas.put(0, *lit.start(), mark::CURSOR, theme.strong);
        }
    }
}
