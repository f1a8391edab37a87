//! Follows the brackets and quotes of lists, code and JSON. A table's cells never come here.

#[derive(Clone, Copy, Default)]
pub struct Nesting {
    pub depth: usize,
    pub is_in_quotes: bool,
    is_in_comment: bool,
    previous: Option<char>,
    /// The last character that closed a quote, or was outside of one and no space.
    last_sign: Option<char>,
}

impl Nesting {
    pub fn after(text: &str) -> Self {
        let mut nesting = Self::default();
        text.chars().for_each(|character| nesting.take(character));
        nesting
    }

    pub fn take(&mut self, character: char) {
        let previous = self.previous.replace(character);
        let starts_cell = previous
            .is_none_or(|previous| previous.is_whitespace() || ",;|:[{(\"".contains(previous));
        match character {
            '\n' if self.is_in_comment => return self.is_in_comment = false,
            _ if self.is_in_comment => return,
            // Only JSON escapes a quote with a backslash, and its strings are inside brackets.
            '\\' if previous == Some('\\') => self.previous = None,
            '"' if self.is_in_quotes => {
                self.is_in_quotes = self.depth > 0 && previous == Some('\\')
            }
            _ if self.is_in_quotes => return,
            '"' => self.is_in_quotes = starts_cell,
            '#' | '%' if previous.is_none_or(char::is_whitespace) => {
                return self.is_in_comment = true;
            }
            '(' | '[' | '{' | '⟨' => self.depth += 1,
            '<' if self.last_sign.is_none_or(|sign| "=[,".contains(sign)) => self.depth += 1,
            '>' if previous == Some('-') => {}
            ')' | ']' | '}' | '⟩' | '>' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.last_sign = Some(character).filter(|sign| !sign.is_whitespace()).or(self.last_sign);
    }

    /// Whether `next` goes on with an open bracket, rather than following one that was never closed.
    pub fn goes_on_with(&self, opening: &str, next: &str) -> bool {
        let ends_open = self.last_sign.is_some_and(|sign| ",([{⟨<\\:".contains(sign));
        let starts_inside =
            next.starts_with(|first: char| first.is_whitespace() || ",)]}⟩>".contains(first));
        // A list that starts its line may be wrapped in any way, so only another list ends it.
        let opens = ['[', '{', '(', '⟨', '<'];
        let is_labelled = || opening.chars().take(200).any(|sign| sign == '=');
        let is_list = !opening.starts_with(char::is_alphanumeric) || is_labelled();
        ends_open
            || starts_inside
            || next.is_empty()
            || is_list && !next.starts_with(opens)
            || opening.starts_with("[[")
    }
}
