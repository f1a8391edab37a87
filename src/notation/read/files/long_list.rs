//! Cuts a long list of sets into short ones, so that no file has to be held whole.

use super::nesting::Nesting;

/// With fewer neighbours than this, the brackets may be the arguments of an operation.
const FEWEST_BOUNDARIES: usize = 3;

/// The start of a list, as two texts that are each well formed.
pub struct Cut {
    /// With the open brackets closed.
    pub done: String,
    /// With all before the list's first member repeated, on one line.
    pub rest: String,
}

/// The members of one pair of brackets that is still open.
#[derive(Default)]
struct Level {
    closing: Option<char>,
    /// Where the first member starts.
    first: Option<usize>,
    /// Where the latest member ended, if only separators have followed it.
    ended: Option<usize>,
    boundaries: usize,
    /// The end of a member, and the start of the next.
    last_boundary: std::ops::Range<usize>,
}

fn partner(opening: char) -> char {
    match opening {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        '⟨' => '⟩',
        _ => '>',
    }
}

/// Cuts `text` between the last two members of its outermost list of lists or objects.
pub fn cut(text: &str) -> Option<Cut> {
    let mut nesting = Nesting::default();
    let mut levels = vec![Level::default()];
    for (offset, character) in text.char_indices() {
        let before = nesting.depth;
        nesting.take(character);
        if nesting.depth < before {
            levels.pop();
            levels[nesting.depth].ended = Some(offset + character.len_utf8());
        } else if nesting.depth > before {
            let level = &mut levels[before];
            level.first.get_or_insert(offset);
            if let Some(ended) = level.ended.take() {
                level.boundaries += 1;
                level.last_boundary = ended..offset;
            }
            levels.push(Level { closing: Some(partner(character)), ..Level::default() });
        } else if !character.is_whitespace() && character != ',' {
            levels[before].ended = None;
        }
    }
    let depth = levels.iter().position(|level| level.boundaries >= FEWEST_BOUNDARIES)?;
    let Level { first, last_boundary, .. } = &levels[depth];
    let front = &text[..first.filter(|&first| first < text.len() / 2)?];
    let closings: String =
        levels[..=depth].iter().rev().filter_map(|level| level.closing).collect();
    Some(Cut {
        done: text[..last_boundary.start].to_owned() + &closings,
        rest: front.replace('\n', " ") + &text[last_boundary.end..],
    })
}
