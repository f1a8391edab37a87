//! The pseudocode and its plain reading, with the lines of this step lit.

use crate::algorithm::trace::Algorithm;
use crate::tui::widgets::content::inked;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row, Table};

/// Every step has one of these effects, and each line of the code belongs to one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CodePart {
    Loop,
    InnerLoop,
    Test,
    Take,
    Return,
    ReturnTrue,
}

struct CodeLine {
    part: CodePart,
    code: &'static str,
    meaning: &'static str,
}

/// The code is always there. Its plain reading stands beside it where there is room.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gloss {
    Beside,
    LeftOut,
}

const fn line(part: CodePart, code: &'static str, meaning: &'static str) -> CodeLine {
    CodeLine { part, code, meaning }
}

const EACH_COIN: CodeLine = line(CodePart::Loop, "for i := t downto 1", "each coin, largest first");
const STOP: &str = "stop when all is paid";

const PLAIN: &[CodeLine] = &[
    EACH_COIN,
    line(CodePart::Take, "  aᵢ := k div sᵢ", "take all that fit"),
    line(CodePart::Take, "  k := k mod sᵢ", "this much is left"),
    line(CodePart::Return, "  if k = 0 return a", STOP),
];
const WHILE: CodeLine = line(CodePart::Test, "  while k − sᵢ ∈ ⟨S⟩", "while the rest can be paid");
const SUBTRACTION: &[CodeLine] = &[
    EACH_COIN,
    WHILE,
    line(CodePart::Take, "    aᵢ := aᵢ + 1", "take one"),
    line(CodePart::Take, "    k := k − sᵢ", "this much is left"),
    line(CodePart::Return, "    if k = 0 return a", STOP),
];
const DIVISION: &[CodeLine] = &[
    EACH_COIN,
    line(CodePart::Test, "  q := the largest with", "as many coins as leave"),
    line(CodePart::Test, "    k = q×sᵢ + r, r ∈ ⟨S⟩", "a rest that can be paid"),
    line(CodePart::Take, "  aᵢ := q; k := r", "take them"),
    line(CodePart::Return, "  if k = 0 return a", STOP),
];
const SEARCH: &[CodeLine] = &[
    line(CodePart::Loop, "for k := s₃+s₁+2 to F+sₜ+sₜ₋₁", "each amount in the critical range"),
    line(CodePart::InnerLoop, "  t′ := the last j with sⱼ ≤ k", "find the largest coin that fits"),
    line(CodePart::InnerLoop, "  for i := 1 to t′−1", "try each smaller coin as the first"),
    line(CodePart::Test, "    if cost(k) > cost(k−sᵢ)+1", "if it, and then greedy, does better"),
    line(CodePart::Return, "      return FALSE", "the set is not greedy"),
    line(CodePart::ReturnTrue, "return TRUE", "if none does, it is greedy"),
];

/// Where an algorithm has no line for the test, the test is a part of taking.
pub fn table(algorithm: Algorithm, lit: Option<CodePart>, gloss: Gloss) -> Table {
    let lines = match algorithm {
        Algorithm::Plain => PLAIN,
        Algorithm::Subtraction => SUBTRACTION,
        Algorithm::Division => DIVISION,
        Algorithm::WitnessSearch => SEARCH,
    };
    let has = |part| lines.iter().any(|line| line.part == part);
    let lit = lit.map(|part| if has(part) { part } else { CodePart::Take });
    let texts =
        |line: &CodeLine| [line.code, if gloss == Gloss::Beside { line.meaning } else { "" }];
    let row = |line: &CodeLine| {
        Row::of(inked(texts(line), if lit == Some(line.part) { Ink::Strong } else { Ink::Faint }))
    };
    let cursor = lines.iter().position(|line| lit == Some(line.part));
    Table { cursor, ..Table::new(vec![Column::text(""); 2], lines.iter().map(row)) }
}
