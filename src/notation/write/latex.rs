//! LaTeX that needs no package.

use std::io::{self, Write};

use crate::notation::ascii;

/// A `tabular` cannot break across pages, so a long table is cut into several of this many rows.
pub const ROWS_PER_TABLE: usize = 40;

/// A cell with more characters than this is set as a paragraph.
const WIDEST_CELL: usize = 60;

/// `words` as they are, whatever they hold.
pub fn text(words: &str) -> String {
    let mut escaped = String::new();
    for character in words.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            '\\' => escaped.push_str("\\textbackslash{}"),
            '^' => escaped.push_str("\\textasciicircum{}"),
            '~' => escaped.push_str("\\textasciitilde{}"),
            '<' => escaped.push_str("\\textless{}"),
            '>' => escaped.push_str("\\textgreater{}"),
            '|' => escaped.push_str("\\textbar{}"),
            '"' => escaped.push_str("\\texttt{\"}"),
            'é' => escaped.push_str("\\'e"),
            // After a row's \\ these would be its arguments, and the last makes ligatures.
            '[' | '*' | '`' => escaped.extend(['{', character, '}']),
            ' '..='~' => escaped.push(character),
            _ => escaped.push_str(&format!("(U+{:04X})", u32::from(character))),
        }
    }
    fitted(escaped, words)
}

/// Our own Unicode mathematics, in math mode.
pub fn formula(formula: &str) -> String {
    if formula.is_empty() {
        return String::new();
    }
    let characters: Vec<char> = formula.chars().collect();
    let is_subscript = |character: &char| ascii::subscript_base(*character).is_some();
    let same_run = |a: &char, b: &char| {
        a.is_ascii_alphabetic() && b.is_ascii_alphabetic() || is_subscript(a) && is_subscript(b)
    };
    let is_long = characters.len() > WIDEST_CELL;
    let pieces = characters.chunk_by(same_run).map(|run| {
        let written: String = run.iter().collect();
        match run {
            [first, ..] if is_subscript(first) => format!("_{{{}}}", ascii::spell(&written)),
            // A name such as GreedyCost is an operator, and a plain word needs its space.
            ['A'..='Z', _, ..] => format!("\\mathrm{{{written}}}"),
            [_, _, ..] => format!("\\ \\mbox{{{written}}}"),
            ['{' | '}'] => format!("\\{written}"),
            [','] if is_long => ",\\allowbreak".into(),
            ['∈'] => "\\in".into(),
            ['∉'] => "\\notin".into(),
            ['≤'] => "\\le".into(),
            ['×'] => "\\times".into(),
            ['…'] => "\\ldots".into(),
            ['⟨'] => "\\langle ".into(),
            ['⟩'] => "\\rangle".into(),
            _ => ascii::spell(&written),
        }
    });
    fitted(format!("${}$", pieces.collect::<String>()), formula)
}

fn fitted(latex: String, source: &str) -> String {
    if source.chars().count() > WIDEST_CELL {
        format!("\\parbox[t]{{0.45\\linewidth}}{{\\raggedright {latex}\\strut}}")
    } else {
        latex
    }
}

pub fn row(cells: &[String]) -> String {
    format!("{} \\\\", cells.join(" & "))
}

/// Opens a table whose columns are aligned by `alignment`, such as `rll`.
pub fn begin(out: &mut dyn Write, alignment: &str, heading: Option<&str>) -> io::Result<()> {
    writeln!(out, "\\begin{{tabular}}{{{alignment}}}\n\\hline")?;
    heading.map_or(Ok(()), |heading| writeln!(out, "{heading}\n\\hline"))
}

pub fn end(out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\\hline\n\\end{{tabular}}")
}
