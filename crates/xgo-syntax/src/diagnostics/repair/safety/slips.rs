//! The changes of one token that may be safe. Any change that is not named here is unsafe.

use std::ops::Range;

use super::{
    brackets,
    mending::{Mending, may_group_digits},
};
use crate::{
    diagnostics::{candidate::Slip, repair::code::Code},
    syntax::{Class, Token, TokenId},
};

pub(super) fn has_one_reading(mending: &Mending<'_>, slip: &Slip) -> bool {
    let old = mending.old;
    match *slip {
        // Only the author knows where a text starts and ends, and where a statement does.
        Slip::LostQuote | Slip::LostLineEnd(_) => false,
        Slip::ExtraLineEnd(_) => true,
        Slip::Extra(id) => is_doubled_separator(old, &old.tokens[id]),
        Slip::Wrong { ref written, ref meant } => is_respelling(old, written, meant),
        Slip::Lost { token, before, .. } if may_be_in_neighbour(old, token, before) => false,
        Slip::Lost { token, before, ends_line } => match token {
            "," => separates_items(old, before),
            ":" => ends_line || enclosing(old, before) == Some("{"),
            "(" | "[" if ends_line => brackets::opens_lines(mending.new, before),
            // In `for i := 0; i < n;` the last part is not written yet.
            "{" if ends_line => old.tokens.before(before).is_some_and(|left| left.text != ";"),
            "(" | "[" | "{" => brackets::is_certain_opener(old, before, token),
            // The new token has the index of the old one after it.
            ")" | "]" | "}" => brackets::is_certain_closer(mending.new, before),
            // An operator or a call is the author's decision. A keyword or an arrow only says what the rest is.
            _ => token.starts_with(char::is_alphabetic) || token.ends_with('>'),
        },
    }
}

/// Whether the lost token may have slipped into the one beside it, as in `funcmain()`, `f"(a")` or `{"a:" 1}`.
fn may_be_in_neighbour(code: &Code<'_>, lost: &str, before: TokenId) -> bool {
    fn inside<'a>(token: &Token<'a>) -> &'a str {
        token.text.trim_matches(['"', '\'', '`'])
    }
    let is_in_left = |left: &Token<'_>| left.class == Class::Text && inside(left).ends_with(lost);
    let is_in_right = |right: &Token<'_>| match right.class {
        Class::Text => inside(right).starts_with(lost),
        Class::Name => right.text.starts_with(lost) && !code.usage.is_familiar(right.text),
        _ => false,
    };
    // `may_hold_closer` has a better rule for a closing bracket.
    !lost.starts_with([')', ']', '}'])
        && (code.tokens.before(before).is_some_and(is_in_left) || code.tokens.get(before).is_some_and(is_in_right))
}

/// The bracket that is open before this token.
fn enclosing<'a>(code: &Code<'a>, id: TokenId) -> Option<&'a str> {
    let opener = code.tokens.opener_after(code.tokens.before(id)?)?;
    Some(opener.text)
}

/// A doubled operator often has a meaning in another language, as in `xs[::2]`. A doubled comma or bracket has none.
fn is_doubled_separator(code: &Code<'_>, token: &Token<'_>) -> bool {
    let is_separator = token.is_bracket() || token.is_one_of(&[",", ";"]);
    is_separator && code.text[..token.range.start].ends_with(token.text)
}

/// Whether `new` is the same word or mark as the tokens `old`, and only typed better.
fn is_respelling(code: &Code<'_>, old: &Range<TokenId>, new: &str) -> bool {
    let bytes = code.bytes_of(old);
    let (before, written, after) = (&code.text[..bytes.start], &code.text[bytes.clone()], &code.text[bytes.end..]);
    match code.tokens[old.start].class {
        Class::Opener(_) | Class::Closer(_) => true,
        // Words are never joined or split.
        Class::Name => old.end == old.start + 1 && !new.contains(' ') && !may_have_moved_space(code, old.start, new),
        _ if new == "," => {
            let is_digit = |it: char| it.is_ascii_digit();
            let may_be_one_number = before.ends_with(is_digit) && after.trim_start().starts_with(is_digit);
            let is_spaced_like_comma = !before.ends_with(' ') && after.starts_with(char::is_whitespace);
            written == ";" || (written == "." && is_spaced_like_comma && !may_be_one_number)
        }
        _ => {
            let has_space_in_it = written.replace(' ', "") == new;
            let is_swapped = written.chars().rev().eq(new.chars());
            let lacks_shift_key = written.len() == 2 && written.replace(';', ":") == new;
            let has_extra_equals_sign = new.ends_with('=') && written.strip_suffix('=') == Some(new);
            has_space_in_it || is_swapped || lacks_shift_key || has_extra_equals_sign
        }
    }
}

/// Whether a letter that the keyword has too much or too little may belong to the word beside it: `funcC opy`, `ff unc`.
fn may_have_moved_space(code: &Code<'_>, word: TokenId, keyword: &str) -> bool {
    let written = code.tokens[word].text;
    let is_new_name = |token: &Token<'_>| token.class == Class::Name && !code.usage.is_familiar(token.text);
    if let Some(extra) = written.strip_prefix(keyword) {
        let is_doubled_letter = keyword.ends_with(extra);
        let is_letter = extra.chars().all(char::is_alphabetic);
        return !is_letter || (!is_doubled_letter && code.tokens.get(word + 1).is_some_and(is_new_name));
    }
    let Some(lost) = keyword.strip_suffix(written) else { return false };
    code.tokens.before(word).is_some_and(|left| is_new_name(left) && left.text.ends_with(lost))
}

/// Whether the tokens on both sides of a new comma can only be two items.
fn separates_items(code: &Code<'_>, before: TokenId) -> bool {
    let (Some(left), Some(right)) = (code.tokens.before(before), code.tokens.get(before)) else { return false };
    if right.is_closer() {
        return true;
    }
    // In other languages, an operator at the start of a line goes on with the value above, and two strings are one.
    let is_in_literal = match enclosing(code, before) {
        Some("[") => true,
        Some("{") => left.line < right.line,
        _ => false,
    };
    if right.class == Class::Mark || (left.class == Class::Text && right.class == Class::Text && !is_in_literal) {
        return false;
    }
    left.line < right.line || are_items_of_one_line(code, left, right)
}

fn are_items_of_one_line(code: &Code<'_>, left: &Token<'_>, right: &Token<'_>) -> bool {
    // Two spaces are what a lost operator leaves.
    let has_one_space = &code.text[left.range.end..right.range.start] == " ";
    // `echo a b` may have lost an operator. A string or another comma shows that the line has a list.
    let is_list = code.tokens.of_line(left.line).iter().any(|token| token.class == Class::Text || token.text == ",");
    // In `f(a,1 23)`, the space may belong after the comma.
    let has_moved_space = right.class == Class::Number && code.text[..left.range.start].ends_with(',');
    let is_one_number = left.class == Class::Number && (has_moved_space || may_group_digits(left.text, right.text));
    let may_be_product = left.class == Class::Number && right.class == Class::Name;
    // Outside brackets, the words after a command may be text that has lost its quotes.
    let is_unknown = |token: &Token<'_>| token.class == Class::Name && !code.usage.is_familiar(token.text);
    let is_in_brackets = code.tokens.opener_after(left).is_some_and(|opener| opener.line == left.line);
    let may_be_prose = is_unknown(left) || (is_unknown(right) && !is_in_brackets);
    has_one_space && is_list && !is_one_number && !may_be_product && !may_be_prose
}
