//! ASCII spellings of the mathematical signs that we write.

/// `text` with each sign spelled out.
pub fn spell(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut spelled = String::with_capacity(text.len());
    let mut is_raised = false;
    for character in text.chars() {
        let raised = Some(character).filter(|sign| !sign.is_ascii()).and_then(superscript_base);
        spelled.extend((raised.is_some() && !is_raised).then_some('^'));
        is_raised = raised.is_some();
        match raised.unwrap_or(character) {
            '∈' => spelled.push_str("in"),
            '∉' => spelled.push_str("not in"),
            '≤' => spelled.push_str("<="),
            '≥' => spelled.push_str(">="),
            '→' => spelled.push_str("->"),
            '←' => spelled.push_str("<-"),
            'Σ' => spelled.push_str("sum"),
            '…' => spelled.push_str("..."),
            other => spelled.push(look_alike(other).unwrap_or(other)),
        }
    }
    spelled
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

/// The digit that `sign` is the superscript form of.
pub fn superscript_base(sign: char) -> Option<char> {
    char::from_digit("⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|raised| raised == sign)? as u32, 10)
}
