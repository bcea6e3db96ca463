//! A stream of tokens with matched brackets.

use std::ops::{Index, Range};

use super::{brackets::Bracket, index::typed_index};

typed_index! {
    /// The place of a token in its [`Tokens`].
    TokenId
}

typed_index! {
    /// The place of a line in a list of lines. The list may leave out the lines that have no code.
    LineId
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Class {
    Name,
    Keyword,
    Number,
    /// A string, or a part of one.
    Text,
    Opener(Bracket),
    Closer(Bracket),
    /// An operator or a separator.
    Mark,
    /// A malformed literal. Only a parser can tell that.
    Malformed,
    /// Characters that start no token. Only a parser can tell that.
    Stray,
}

pub(crate) struct Token<'a> {
    pub(crate) text: &'a str,
    pub(crate) range: Range<usize>,
    pub(crate) class: Class,
    /// The line on which it ends.
    pub(crate) line: LineId,
    /// The innermost bracket that is open after it. For an opening bracket, that is the token itself.
    pub(crate) open_bracket: Option<TokenId>,
}

impl Token<'_> {
    pub(crate) fn is_one_of(&self, texts: &[&str]) -> bool {
        texts.contains(&self.text)
    }

    pub(crate) fn is_word(&self) -> bool {
        matches!(self.class, Class::Name | Class::Keyword)
    }

    pub(crate) fn is_opener(&self) -> bool {
        matches!(self.class, Class::Opener(_))
    }

    pub(crate) fn is_closer(&self) -> bool {
        matches!(self.class, Class::Closer(_))
    }

    pub(crate) fn is_bracket(&self) -> bool {
        self.is_opener() || self.is_closer()
    }

    /// Whether it is a name or a literal, or what is left of one.
    pub(crate) fn is_operand(&self) -> bool {
        matches!(self.class, Class::Name | Class::Number | Class::Text | Class::Malformed | Class::Stray)
    }

    pub(crate) fn starts_operand(&self) -> bool {
        self.is_operand() || self.is_opener()
    }

    pub(crate) fn ends_operand(&self) -> bool {
        self.is_operand() || self.is_closer()
    }
}

/// The tokens of a text in order, without white space and comments.
#[derive(Default)]
pub(crate) struct Tokens<'a>(Vec<Token<'a>>);

impl<'a> Tokens<'a> {
    pub(crate) fn push(&mut self, token: Token<'a>) {
        self.0.push(token);
    }

    pub(crate) fn set_open_bracket(&mut self, id: TokenId, opener: Option<TokenId>) {
        self.0[id].open_bracket = opener;
    }

    pub(crate) fn all(&self) -> &[Token<'a>] {
        &self.0
    }

    /// The place after the last token.
    pub(crate) fn end(&self) -> TokenId {
        TokenId::new(self.0.len())
    }

    pub(crate) fn get(&self, id: TokenId) -> Option<&Token<'a>> {
        self.0.get(id.index())
    }

    pub(crate) fn before(&self, id: TokenId) -> Option<&Token<'a>> {
        self.get(id.previous()?)
    }

    /// The token that holds `offset`, or else the first one after it.
    pub(crate) fn at_or_after(&self, offset: usize) -> TokenId {
        TokenId::new(self.0.partition_point(|token| token.range.end <= offset))
    }

    /// The first token that starts at `offset` or later.
    pub(crate) fn starting_from(&self, offset: usize) -> TokenId {
        TokenId::new(self.0.partition_point(|token| token.range.start < offset))
    }

    pub(crate) fn ids_of_line(&self, line: LineId) -> Range<TokenId> {
        let start = self.0.partition_point(|token| token.line < line);
        let end = self.0.partition_point(|token| token.line <= line);
        TokenId::new(start)..TokenId::new(end)
    }

    pub(crate) fn of_line(&self, line: LineId) -> &[Token<'a>] {
        &self[self.ids_of_line(line)]
    }

    pub(crate) fn starts_line(&self, id: TokenId) -> bool {
        self.before(id).is_none_or(|previous| previous.line < self[id].line)
    }

    pub(crate) fn ends_line(&self, id: TokenId) -> bool {
        self.get(id + 1).is_none_or(|next| next.line > self[id].line)
    }

    /// The innermost bracket that is open after `token`.
    pub(crate) fn opener_after(&self, token: &Token<'_>) -> Option<&Token<'a>> {
        Some(&self[token.open_bracket?])
    }
}

impl<'a> Index<TokenId> for Tokens<'a> {
    type Output = Token<'a>;

    fn index(&self, id: TokenId) -> &Token<'a> {
        &self.0[id]
    }
}

impl<'a> Index<Range<TokenId>> for Tokens<'a> {
    type Output = [Token<'a>];

    fn index(&self, ids: Range<TokenId>) -> &[Token<'a>] {
        &self.0[ids.start.index()..ids.end.index()]
    }
}
