//! ASCII spellings of the mathematical signs that we write.

const ON_THE_LINE: &[u8; 14] = b"0123456789ni+-";
const RAISED: [char; 14] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', 'ⁿ', 'ⁱ', '⁺', '⁻'];

/// `text` with each sign spelled out.
pub fn spell(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut spelled = String::with_capacity(text.len());
    let mut exponent = String::new();
    for character in text.chars() {
        if let Some(base) = superscript_base(character) {
            exponent.push(base);
            continue;
        }
        if !exponent.is_empty() {
            spelled.push_str(&raised(&std::mem::take(&mut exponent)));
        }
        match character {
            '∈' => spelled.push_str("in"),
            '∉' => spelled.push_str("not in"),
            '≤' => spelled.push_str("<="),
            '≥' => spelled.push_str(">="),
            '→' => spelled.push_str("->"),
            '←' => spelled.push_str("<-"),
            '↑' => spelled.push_str("up"),
            '↓' => spelled.push_str("down"),
            '±' => spelled.push_str("+/-"),
            'Σ' => spelled.push_str("sum"),
            '…' => spelled.push_str("..."),
            other => spelled.push(look_alike(other).unwrap_or(other)),
        }
    }
    spelled + &raised(&exponent)
}

fn raised(exponent: &str) -> String {
    match exponent {
        "" => String::new(),
        sum if sum.len() > 1 && !sum.bytes().all(|sign| sign.is_ascii_digit()) => {
            format!("^({sum})")
        }
        single => format!("^{single}"),
    }
}

/// One ASCII character that can stand for `sign`.
pub fn look_alike(sign: char) -> Option<char> {
    subscript_base(sign).or(match sign {
        '−' | '–' => Some('-'),
        '×' => Some('x'),
        '⟨' => Some('<'),
        '⟩' => Some('>'),
        '′' => Some('\''),
        '≡' => Some('='),
        '⋅' => Some('*'),
        'é' => Some('e'),
        'ó' => Some('o'),
        _ => None,
    })
}

/// The character that `sign` is the subscript form of.
pub fn subscript_base(sign: char) -> Option<char> {
    match sign {
        '₀'..='₉' => char::from_digit(u32::from(sign) - u32::from('₀'), 10),
        'ᵢ' => Some('i'),
        'ⱼ' => Some('j'),
        'ₜ' => Some('t'),
        '₋' => Some('-'),
        _ => None,
    }
}

/// The character that `sign` is the superscript form of.
pub fn superscript_base(sign: char) -> Option<char> {
    if sign.is_ascii() {
        return None;
    }
    RAISED.iter().position(|&raised| raised == sign).map(|place| ON_THE_LINE[place].into())
}

/// The superscript form of `sign`.
pub fn superscript(sign: char) -> Option<char> {
    ON_THE_LINE.iter().position(|&base| char::from(base) == sign).map(|place| RAISED[place])
}
