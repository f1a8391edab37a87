//! What has been read of a JSON document. Numbers are kept as text, so none is rounded.

use crate::read::files::cells::Cell;
use crate::read::tokens::{Kind, Token, lexer};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum JsonKind {
    Object,
    /// An array of arrays or of objects.
    Sets,
    List,
    String,
    #[default]
    Null,
    Other,
}

impl JsonKind {
    pub fn is_nested(self) -> bool {
        matches!(self, Self::Object | Self::Sets | Self::List)
    }
}

#[derive(Clone, Default)]
pub struct Value {
    /// Its key, in an object.
    pub name: String,
    pub kind: JsonKind,
    pub line: u64,
    /// A list keeps its entries here and has no members, which takes far less memory.
    pub text: String,
    pub members: Vec<Value>,
    /// How many members or entries it has had.
    pub length: usize,
    pub is_open: bool,
    /// Whether its sets, or the first of them, have been given.
    pub is_given: bool,
}

impl Value {
    /// The innermost array or object that is open.
    pub fn innermost(&mut self) -> &mut Self {
        if !self.members.last().is_some_and(|last| last.is_open) {
            return self;
        }
        let last = self.members.len() - 1;
        self.members[last].innermost()
    }

    pub fn push(&mut self, member: Self) {
        if self.kind == JsonKind::List && self.length == 0 && member.kind.is_nested() {
            self.kind = JsonKind::Sets;
        }
        self.length += 1;
        if self.kind != JsonKind::List || member.is_open {
            return self.members.push(member);
        }
        self.text += if self.length > 1 { ", " } else { "" };
        match member.kind {
            JsonKind::String => self.text += &format!("\"{}\"", member.text),
            JsonKind::Object | JsonKind::Sets | JsonKind::List => self.text += "[…]",
            JsonKind::Null | JsonKind::Other => self.text += &member.text,
        }
    }

    /// Ends the innermost array or object.
    pub fn close(&mut self) {
        self.innermost().is_open = false;
        let outer = self.innermost();
        if outer.kind == JsonKind::List
            && let Some(member) = outer.members.pop()
        {
            outer.length -= 1;
            outer.push(member);
        }
    }

    pub fn member(&self, name: &str) -> Option<&Self> {
        self.members.iter().find(|member| member.name == name)
    }

    pub fn holds_objects(&self) -> bool {
        self.kind == JsonKind::Object || self.members.first().is_some_and(Self::holds_objects)
    }

    /// Whether a member at any depth has this `name`.
    pub fn mentions(&self, name: &str) -> bool {
        self.members
            .iter()
            .any(|member| member.name.eq_ignore_ascii_case(name) || member.mentions(name))
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        let members: usize = self.members.iter().map(Self::bytes).sum();
        size_of::<Self>() + self.name.len() + self.text.len() + members
    }

    /// A list is in its brackets, and a string without its quotes.
    pub fn written(&self) -> String {
        if self.kind.is_nested() { format!("[{}]", self.text) } else { self.text.clone() }
    }

    pub fn cell(&self) -> Cell {
        let mut cell = Cell::new(&self.written(), true);
        cell.decimal_mark = (self.kind == JsonKind::Other).then_some('.');
        cell
    }

    /// The point in a number of JSON's own is always a decimal one.
    pub fn tokens(&self) -> Vec<Token> {
        let mut tokens = lexer::read(&self.written());
        let is_quoted = self.kind == JsonKind::String || self.text.contains('"');
        for token in &mut tokens {
            if let Kind::Number(number) = &mut token.kind {
                number.may_be_grouped &= is_quoted;
            }
        }
        tokens
    }
}
