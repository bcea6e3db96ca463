//! Makes the edits for a change of one token, with the spaces and line ends that a person would write.

use super::code::{Code, Gap};
use crate::{
    syntax::{Bracket, Class, Token, TokenId},
    text::Edit,
};

pub(super) fn insertion(code: &Code<'_>, gap: &Gap<'_>, token: &str) -> Edit {
    match (gap.left, gap.right) {
        (None, _) => insertion_at_line_start(code, gap, token),
        (Some(left), None) => insertion_at_line_end(code, left, token),
        (Some(left), Some(right)) => insertion_between(code, left, right, gap.space, token),
    }
}

fn insertion_at_line_start(code: &Code<'_>, gap: &Gap<'_>, token: &str) -> Edit {
    let start = code.tokens[gap.next].range.start;
    let replaced = if gap.has_extra_space() { start - 1..start } else { start..start };
    let needs_space = token.len() > 1 || (Bracket::is_closer(token) && !gap.right_is(&[","]));
    Edit::new(replaced, if needs_space { format!("{token} ") } else { token.into() })
}

fn insertion_at_line_end(code: &Code<'_>, last: &Token<'_>, token: &str) -> Edit {
    // A closing bracket gets a line of its own if its partner ends a line.
    if Bracket::is_closer(token)
        && let Some(partner) = last.open_bracket
        && code.tokens.ends_line(partner)
    {
        return code.lines.line_below(code.text, last.line, code.tokens[partner].line, token);
    }
    let is_keyword = token.starts_with(char::is_alphabetic);
    let needs_space = is_keyword || token == "{" || (token == "(" && last.class == Class::Keyword);
    Edit::new(last.range.end..last.range.end, if needs_space { format!(" {token}") } else { token.into() })
}

fn insertion_between(code: &Code<'_>, left: &Token<'_>, right: &Token<'_>, space: &str, token: &str) -> Edit {
    let (start, end) = (left.range.end, right.range.start);
    let touches_left = token.starts_with(',') || matches!(token, ":" | ";") || token == Bracket::Round.pair();
    if touches_left || Bracket::is_closer(token) {
        return Edit::new(start..start, token);
    }
    let is_opener = Bracket::is_opener(token);
    let may_be_called = left.class == Class::Name || left.is_one_of(code.lexicon.map_keyword);
    if is_opener && may_be_called && space == " " {
        return Edit::new(start..end, token);
    }
    let has_comment = !space.trim_ascii().is_empty();
    if is_opener || has_comment || code.lexicon.function_keyword.contains(&token) {
        return Edit::new(end..end, token);
    }
    Edit::new(start..end, format!(" {token} "))
}

/// Deletes the token after the gap, and the line or the space that is then left over.
pub(super) fn deletion(code: &Code<'_>, gap: &Gap<'_>) -> Edit {
    let token = &code.tokens[gap.next];
    let after = code.token_in_line(gap.next + 1, gap.line);
    let touches_next = after.is_some_and(|after| after.range.start == token.range.end);
    let range = match gap.left {
        None if after.is_none() => code.lines.whole_line(code.text, gap.line),
        Some(left) if gap.space == " " && !touches_next => left.range.end..token.range.end,
        _ => token.range.clone(),
    };
    Edit::new(range, "")
}

/// Moves the first token of a line to the end of the line above. The rest of the line follows a brace or a keyword.
pub(super) fn move_up(code: &Code<'_>, id: TokenId) -> Vec<Edit> {
    let (above, token) = (&code.tokens[id - 1], &code.tokens[id]);
    let between = above.range.end..token.range.start;
    let space = if token.is_one_of(&[".", ","]) { "" } else { " " };
    // A comment between the two must stay at the end of its line.
    if token.class != Class::Mark && code.text[between.clone()].trim_ascii().is_empty() {
        return vec![Edit::new(between, space)];
    }
    let old = match code.token_in_line(id + 1, token.line) {
        Some(after) => token.range.start..after.range.start,
        None => code.lines.whole_line(code.text, token.line),
    };
    vec![Edit::new(between.start..between.start, [space, token.text].concat()), Edit::new(old, "")]
}

/// Starts a new line with the same indentation before this token.
pub(super) fn line_break(code: &Code<'_>, id: TokenId) -> Edit {
    let (left, token) = (&code.tokens[id - 1], &code.tokens[id]);
    let margin = code.lines.margin(code.text, token.line);
    Edit::new(left.range.end..token.range.start, [code.lines.line_end, margin].concat())
}
