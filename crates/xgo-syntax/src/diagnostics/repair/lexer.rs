//! Splits code into tokens without the parser, whose tree is wrong exactly where the mistake is.

use std::cmp::Reverse;

use crate::{
    diagnostics::{lexicon::Lexicon, lines::Lines, mask},
    syntax::{Bracket, Class, Language, Token, Tokens},
};

const CHARACTERS_OF_MARKS: &str = "+-*/%&|^<>=!?:;,.~@";

/// It takes its keywords and marks from the grammar.
pub(super) struct Lexer {
    pub(super) lexicon: &'static Lexicon,
    pub(super) keywords: Vec<&'static str>,
    /// Operators and separators, longest first.
    pub(super) marks: Vec<&'static str>,
}

impl Lexer {
    pub(super) fn new(language: &'static Language, lexicon: &'static Lexicon) -> Self {
        let is_mark = |token: &&str| token.chars().all(|character| CHARACTERS_OF_MARKS.contains(character));
        let mut marks = Vec::from_iter(language.fixed_tokens().filter(is_mark));
        marks.sort_by_key(|mark| (Reverse(mark.len()), *mark));
        marks.dedup();
        Self { lexicon, keywords: language.keywords().collect(), marks }
    }

    /// Whether the language has this keyword or mark.
    pub(super) fn has(&self, token: &str) -> bool {
        self.keywords.contains(&token) || self.marks.contains(&token)
    }

    /// The backquotes around embedded code have the class of parentheses, as in the mask.
    ///
    /// The brackets of the result are not matched yet. [`Layout`](super::layout::Layout) does that.
    pub(super) fn tokens<'a>(&self, text: &'a str, lines: &Lines) -> Tokens<'a> {
        let mut tokens = Tokens::default();
        for line in lines.ids() {
            let mut rest = lines.code(line);
            while !rest.is_empty() {
                let start = lines[line].range.end - rest.len();
                let (length, class) = self.first_token(rest);
                let range = start..start + length;
                if let Some(text) = text.get(range.clone()) {
                    tokens.push(Token { text, range, class, line, open_bracket: None });
                }
                rest = rest[length..].trim_start_matches(mask::is_space);
            }
        }
        tokens
    }

    /// The length and the class of the token at the start of masked code.
    fn first_token(&self, code: &str) -> (usize, Class) {
        let first = code.chars().next().unwrap_or_default();
        let is_in_word = |character: char| character.is_ascii_alphanumeric() || character == '_';
        if first.is_ascii_digit() {
            // A point at the end is more often a slip for a comma than a part of the number.
            let number = leading(code, |character| is_in_word(character) || character == '.');
            (number.trim_end_matches('.').len(), Class::Number)
        } else if is_in_word(first) {
            let word = leading(code, is_in_word);
            (word.len(), if self.keywords.contains(&word) { Class::Keyword } else { Class::Name })
        } else if matches!(first, '"' | '\'' | '`') {
            let end = 1 + leading(&code[1..], |character| character == '_' || character == mask::INNER_LINE_END).len();
            let is_closed = code[end..].starts_with(first);
            (end + usize::from(is_closed), Class::Text)
        } else if let Some(bracket) = Bracket::opened_by(first) {
            (1, Class::Opener(bracket))
        } else if let Some(bracket) = Bracket::closed_by(first) {
            (1, Class::Closer(bracket))
        } else {
            let mark = self.marks.iter().find(|mark| code.starts_with(**mark));
            (mark.map_or(first.len_utf8(), |mark| mark.len()), Class::Mark)
        }
    }
}

fn leading(text: &str, test: impl Fn(char) -> bool) -> &str {
    &text[..text.len() - text.trim_start_matches(test).len()]
}
