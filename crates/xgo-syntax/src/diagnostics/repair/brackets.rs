//! How likely it is that a bracket was lost in a gap. `None` means that it cannot stand there.

use super::code::{Code, Gap};
use crate::{
    diagnostics::costs::{Cost, closer, cost_if, opener},
    syntax::{Bracket, Class, Token},
};

pub(super) fn cost_of_opener(code: &Code<'_>, gap: &Gap<'_>, bracket: Bracket) -> Option<Cost> {
    let Some(right) = gap.right else { return Some(cost_of_opener_at_line_end(code, gap, bracket)) };
    if right.class == Class::Closer(bracket) && !gap.has_space() {
        let follows_closer = gap.left.is_some_and(Token::is_closer);
        return Some(if follows_closer { opener::OF_EMPTY_PAIR_AFTER_CLOSER } else { opener::OF_EMPTY_PAIR });
    }
    let lexicon = code.lexicon;
    if right.is_one_of(&[",", ".", ";"]) || lexicon.is_assignment(right) {
        return None;
    }
    if right.class == Class::Mark && gap.has_space() {
        return Some(opener::BEFORE_SPACED_MARK);
    }
    let Some(left) = gap.left else { return Some(opener::ELSEWHERE) };

    let may_be_called = left.class == Class::Name
        || left.is_closer()
        || left.text == "."
        || left.is_one_of(lexicon.keywords_before_bracket);
    // The bracket of a call has no space before it. But after a word, a space may have taken the bracket's place.
    if may_be_called && (!gap.has_space() || left.is_word()) {
        return Some(opener::OF_CALL);
    }
    let precedes_value = left.class == Class::Keyword
        || left.text == ","
        || lexicon.is_assignment(left)
        || left.is_one_of(lexicon.lambda_arrow);
    Some(if precedes_value { opener::AT_START_OF_VALUE } else { opener::ELSEWHERE })
}

fn cost_of_opener_at_line_end(code: &Code<'_>, gap: &Gap<'_>, bracket: Bracket) -> Cost {
    if code.lines.is_above_deeper_line(gap.line) {
        return match bracket {
            Bracket::Curly => opener::BRACE_ABOVE_DEEPER_LINE,
            Bracket::Round | Bracket::Square => opener::OTHER_ABOVE_DEEPER_LINE,
        };
    }
    let starts_with_keyword = code.tokens.of_line(gap.line).first().is_some_and(|first| first.class == Class::Keyword);
    if starts_with_keyword || gap.left.is_some_and(|last| code.lexicon.continues(last)) {
        opener::AT_END_OF_HEADER
    } else {
        opener::AT_END_OF_OTHER_LINE
    }
}

pub(super) fn cost_of_closer(code: &Code<'_>, gap: &Gap<'_>, bracket: Bracket) -> Option<Cost> {
    let left = gap.left?;
    // Of the operators, only these may come before a closing bracket: `f(a,)`, `xs[1:]` and `(doc.*)`.
    if code.lexicon.continues(left) && !gap.left_is(&[",", ":", "*"]) {
        return None;
    }
    let cost = match gap.right {
        Some(right) if right.text == bracket.closer() => return None,
        Some(right) => cost_of_closer_inside_line(code, gap, [left, right], bracket),
        None if code.lines.is_above_deeper_line(gap.line) => closer::ABOVE_DEEPER_LINE,
        None => closer::AT_LINE_END,
    };
    let fits = code.tokens.opener_after(left).is_some_and(|opener| opener.class == Class::Opener(bracket));
    Some(cost + cost_if(!fits, closer::OF_OTHER_KIND))
}

fn cost_of_closer_inside_line(
    code: &Code<'_>,
    gap: &Gap<'_>,
    [left, right]: [&Token<'_>; 2],
    bracket: Bracket,
) -> Cost {
    let lexicon = code.lexicon;
    // A value that touches the opening bracket is inside the pair, except for the type in `[]int`.
    let may_be_empty = !right.starts_operand() || gap.has_space() || bracket == Bracket::Square;
    if left.class == Class::Opener(bracket) && may_be_empty {
        closer::OF_EMPTY_PAIR
    } else if gap.precedes_block() {
        closer::BEFORE_BLOCK
    } else if right.is_closer() {
        closer::BEFORE_OTHER_CLOSER
    } else if right.starts_operand() || right.class == Class::Keyword {
        closer::BEFORE_VALUE
    } else if right.is_one_of(&[",", ";"]) || lexicon.is_assignment(right) || right.is_one_of(lexicon.lambda_arrow) {
        closer::BEFORE_SEPARATOR
    } else if gap.has_space() {
        closer::BEFORE_SPACED_MARK
    } else {
        closer::BEFORE_TOUCHING_MARK
    }
}
