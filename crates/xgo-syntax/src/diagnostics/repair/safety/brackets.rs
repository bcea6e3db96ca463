//! A new bracket is safe only where no other place for it would give another meaning.

use crate::{
    diagnostics::repair::code::Code,
    syntax::{Class, Token, TokenId},
    text::is_word_character,
};

/// Whether this token is an operator between two values. A bracket could be on either side of it.
fn is_binary_operator(code: &Code<'_>, id: TokenId) -> bool {
    let token = &code.tokens[id];
    let is_operator = token.class == Class::Mark && token.text.starts_with(|it| "+-*/%&|^<>".contains(it));
    let Some(left) = code.tokens.before(id) else { return false };
    // The `*` in `p *T` is no operator.
    let is_prefix = left.range.end < token.range.start && !code.text[token.range.end..].starts_with(' ');
    is_operator && left.ends_operand() && !is_prefix
}

/// `old` is the code without the `opener`, which belongs directly before the token `before`.
pub(super) fn is_certain_opener(old: &Code<'_>, before: TokenId, opener: &str) -> bool {
    let right = &old.tokens[before];
    // `f)` lacks its `(` here. In `fg(), 1)` it may as well be lost inside the name.
    if right.is_closer() {
        return old.tokens.before(before).is_none_or(|left| left.text != opener);
    }
    // The bracket may belong inside a word near it, as in `rectwidth: 6}` or `func fx int)`.
    let line = old.tokens.ids_of_line(right.line);
    let mut near = old.tokens[line.start..before].last().into_iter().chain(old.tokens[before..line.end].iter().take(3));
    let word = near.find(|token| token.class == Class::Name);
    if word.is_some_and(|word| !old.usage.is_familiar(word.text)) {
        return false;
    }
    // A block of several lines does not start in the middle of a line.
    if opener == "{" {
        return old.tokens[before..line.end].iter().any(|token| token.text == "}");
    }
    !line.start.up_to(line.end).any(|id| is_binary_operator(old, id))
}

/// `new` is the code with the token `opener` at the end of a line. The line below must start an item. If it starts with
/// an operator, as in `a⏎+ b)`, the bracket belongs further left.
pub(super) fn opens_lines(new: &Code<'_>, opener: TokenId) -> bool {
    new.tokens.get(opener + 1).is_some_and(|first| first.class != Class::Mark)
}

/// `new` is the code with the token `closer` in it.
pub(super) fn is_certain_closer(new: &Code<'_>, closer: TokenId) -> bool {
    let tokens = &new.tokens;
    let (Some(left), Some(bracket)) = (tokens.before(closer), tokens.get(closer)) else { return false };
    let Some(opener) = left.open_bracket else { return false };
    if tokens.starts_line(closer) {
        // A call that stops after a comma waits for its next argument.
        let is_unfinished = bracket.text == ")" && new.lexicon.continues(left);
        // The lines inside the brackets must show where they end.
        return !is_unfinished && new.lines[left.line].indent > new.lines[tokens[opener].line].indent;
    }
    if tokens[opener..closer].iter().any(|token| may_hold_closer(token, tokens[opener].text, bracket.text)) {
        return false;
    }
    // The author has not finished: `println("n:",` or `println(`.
    if new.lexicon.continues(left) || (tokens.ends_line(closer) && opener + 1 == closer) {
        return false;
    }
    if tokens[opener].text == "{" {
        return is_certain_brace(new, opener, closer);
    }
    // `f(a[ b)` is spaced as if the `[` were a comma.
    let is_oddly_spaced = bracket.text == "]" && new.text[tokens[opener].range.end..].starts_with(' ');
    !is_oddly_spaced && !could_end_earlier(new, opener, closer)
}

/// The bracket may be there already, in a string that has lost its own quote and ends at a later one.
fn may_hold_closer(token: &Token<'_>, opener: &str, closer: &str) -> bool {
    token.class == Class::Text && token.text.matches(closer).count() > token.text.matches(opener).count()
}

fn is_certain_brace(code: &Code<'_>, opener: TokenId, closer: TokenId) -> bool {
    let opener = &code.tokens[opener];
    // The `}` of several lines has a line of its own.
    if opener.line < code.tokens[closer - 1].line {
        return false;
    }
    // A block that starts with `if a { step` may go on in the lines below.
    let is_block = code.text[opener.range.end..].starts_with(char::is_whitespace);
    !(is_block && code.tokens.ends_line(closer))
}

fn could_end_earlier(code: &Code<'_>, opener: TokenId, closer: TokenId) -> bool {
    let tokens = &code.tokens;
    // `f(a.g()` may be `f(a).g()`.
    if tokens[opener..closer].windows(3).any(|three| three[0].text == "." && three[2].text == "(") {
        return true;
    }
    // `f(a + b` may be `f(a) + b`, unless the call is a whole statement.
    let line_start = tokens.of_line(tokens[opener].line)[0].range.start;
    let callee = &code.text[line_start..tokens[opener].range.start];
    let is_statement = !callee.is_empty() && callee.chars().all(|it| is_word_character(it) || it == '.');
    let is_argument_of_statement = |id: TokenId| is_statement && tokens[id].open_bracket == Some(opener);
    (opener + 1).up_to(closer).any(|id| is_binary_operator(code, id) && !is_argument_of_statement(id))
}
