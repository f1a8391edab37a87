//! Words and formulas as LaTeX that needs no package, each with the width that it will take.

use unicode_normalization::UnicodeNormalization;

use super::glyphs;
use crate::notation::ascii;

/// A longer formula may be broken after its commas, and a longer number among its digits.
const UNBROKEN_LENGTH: usize = 30;

/// A cell as people will see it.
#[derive(Clone, Default)]
pub struct Typeset {
    pub source: String,
    /// For LaTeX it is in points at 10 pt, and never too little. For text it is in columns.
    pub width: f64,
    /// The first character that pdflatex cannot set. Its code stands in its place.
    pub lacking: Option<char>,
}

/// What a user is told of such a character.
pub fn note(lacking: char) -> String {
    let code = code(lacking);
    format!(
        "pdflatex cannot set some characters, so their codes stand in their place, as in {code}"
    )
}

fn code(character: char) -> String {
    format!("(U+{:04X})", u32::from(character))
}

/// Whether only math mode has `sign`.
fn is_mathematical(sign: char) -> bool {
    "∈∉≡⋅≤≥−′⟨⟩".contains(sign)
        || ascii::subscript_base(sign).or(ascii::superscript_base(sign)).is_some()
}

fn width(character: char, is_math: bool) -> f64 {
    match character {
        ' ' if is_math => 0.0,
        '0'..='9' | '{' | '}' | '/' => 5.0,
        ' ' | '.' | 'i' | 'l' | 'j' | 'f' | 't' | 'r' | '\'' if !is_math => 3.9,
        '(' | ')' | '⟨' | '⟩' | '[' | ']' => 3.9,
        ',' => 4.5,
        'm' | 'w' => 8.8,
        'a'..='z' => 5.6,
        'M' | 'W' => 10.5,
        'A'..='Z' => 8.0,
        lowered if ascii::subscript_base(lowered).is_some() => 4.5,
        letter if letter.is_lowercase() => 7.8,
        _ => 13.4,
    }
}

/// `words` as they are, whatever they hold.
pub fn text(words: &str) -> Typeset {
    let mut set = Typeset::default();
    let mut characters = words.nfc().peekable();
    let mut word_length = 0;
    while let Some(character) = characters.next() {
        let mut is_spelled = false;
        let escaped = match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
            '\\' => "\\textbackslash{}".into(),
            '^' => "\\textasciicircum{}".into(),
            '~' => "\\textasciitilde{}".into(),
            '<' => "\\textless{}".into(),
            '>' => "\\textgreater{}".into(),
            '|' => "\\textbar{}".into(),
            '"' => "\\texttt{\"}".into(),
            '£' => "\\pounds{}".into(),
            '€' => "\\texteuro{}".into(),
            '¢' => "\\textcent{}".into(),
            '¥' => "\\textyen{}".into(),
            // Two of these would be set as a dash.
            '-' if characters.peek() == Some(&'-') => "-{}".into(),
            // After a row's \\ these would be its arguments, and the last makes ligatures.
            '[' | '*' | '`' => format!("{{{character}}}"),
            ' '..='~' => character.into(),
            sign if is_mathematical(sign) => formula(&sign.to_string()).source,
            _ => glyphs::source(character).unwrap_or_else(|| {
                is_spelled = true;
                set.lacking.get_or_insert(character);
                code(character)
            }),
        };
        word_length = if character == ' ' { 0 } else { word_length + 1 };
        set.width += if is_spelled { 55.0 } else { width(character, false) };
        set.source += &escaped;
        if is_spelled || word_length > UNBROKEN_LENGTH / 2 && word_length.is_multiple_of(5) {
            set.source += "\\allowbreak{}";
        }
    }
    set
}

/// Our own Unicode mathematics, in math mode.
pub fn formula(formula: &str) -> Typeset {
    if formula.is_empty() {
        return Typeset::default();
    }
    let characters: Vec<char> = formula.chars().collect();
    let is_lowered = |sign: &char| ascii::subscript_base(*sign).is_some();
    let is_raised = |sign: &char| ascii::superscript_base(*sign).is_some();
    let kinds = [char::is_ascii_alphabetic, char::is_ascii_digit, is_lowered, is_raised];
    let is_long = characters.len() > UNBROKEN_LENGTH;
    let pieces = characters.chunk_by(|a, b| kinds.iter().any(|is| is(a) && is(b))).map(|run| {
        let written: String = run.iter().collect();
        let exponent = || String::from_iter(written.chars().filter_map(ascii::superscript_base));
        match run {
            [first, ..] if is_lowered(first) => format!("_{{{}}}", ascii::spell(&written)),
            [first, ..] if is_raised(first) => format!("^{{{}}}", exponent()),
            ['0'..='9', ..] if run.len() > UNBROKEN_LENGTH => {
                run.chunks(5).map(String::from_iter).collect::<Vec<_>>().join("\\allowbreak ")
            }
            ['0'..='9', ..] => written,
            // A name such as GreedyCost is an operator, and a plain word needs its space.
            ['A'..='Z', _, ..] => format!("\\mathrm{{{written}}}"),
            ['f', 'i', 'b'] | ['l', 'u', 'c', 'a', 's'] => {
                format!("\\mathop{{\\mathrm{{{written}}}}}")
            }
            ['m', 'o', 'd'] => "\\mathrm{mod}\\ ".into(),
            [_, _, ..] => format!("\\ \\mbox{{{written}}}"),
            ['{' | '}'] => format!("\\{written}"),
            [','] if is_long => ",\\allowbreak".into(),
            ['∈'] => "\\in".into(),
            ['∉'] => "\\notin".into(),
            ['≡'] => "\\equiv".into(),
            ['±'] => "\\pm".into(),
            ['⋅' | '·'] => "\\cdot ".into(),
            ['≤'] => "\\le".into(),
            ['≥'] => "\\ge".into(),
            ['→'] => "\\to".into(),
            ['←'] => "\\gets".into(),
            ['↓'] => "\\downarrow".into(),
            ['▶'] => "\\triangleright".into(),
            ['▲'] => "\\bigtriangleup".into(),
            ['×'] => "\\times ".into(),
            ['…'] => "\\ldots".into(),
            ['⟨'] => "\\langle ".into(),
            ['⟩'] => "\\rangle".into(),
            _ => ascii::spell(&written),
        }
    });
    let source = pieces.collect::<String>().replace(" (\\mathrm{mod}", "\\ (\\mathrm{mod}");
    let width = characters.iter().map(|&sign| width(sign, true)).sum();
    Typeset { source: format!("${source}$"), width, lacking: None }
}

/// Our own sentences, in which formulas stand between dollar signs.
pub fn prose(sentences: &str) -> String {
    let set = |(place, part): (usize, &str)| if place % 2 == 0 { text(part) } else { formula(part) }.source;
    sentences.split('$').enumerate().map(set).collect()
}
