//! Words an error, and the title of its fix, from the change that mends it.

use super::code::Code;
use crate::{
    diagnostics::{candidate::Slip, finding::Finding},
    messages::{Message, Shortened, fixes, syntax},
    syntax::{Bracket, Class, TokenId},
    text::Edit,
};

const KEYWORD_CASE: &str = "keyword-case";
const MISSPELT_KEYWORD: &str = "misspelt-keyword";

pub(super) fn title_of_plain_characters(text: &str, edits: &[Edit]) -> Message {
    match edits {
        [only] if only.text.is_empty() => fixes::delete(&text[only.range.clone()]),
        [only] => fixes::replace(&text[only.range.clone()], &only.text),
        all => fixes::replace_wide_characters(all.len()),
    }
}

pub(super) fn title(code: &Code<'_>, slip: &Slip, edits: &[Edit]) -> Message {
    let tokens = &code.tokens;
    let line = |id| Shortened(code.lines.written(code.text, id));
    match *slip {
        Slip::LostQuote => fixes::insert(&edits[0].text),
        Slip::Lost { token, before, ends_line: true } => fixes::insert_after(token, line(tokens[before - 1].line)),
        Slip::Lost { token, before, ends_line: false } => fixes::insert_before(token, Shortened(tokens[before].text)),
        Slip::Extra(id) => {
            // Many lines hold only a `}`, so the line above tells which one is meant.
            let is_alone = tokens.starts_line(id) && tokens.ends_line(id);
            match tokens[id].line.previous() {
                Some(above) if is_alone => fixes::delete_below(tokens[id].text, line(above)),
                _ => fixes::delete(tokens[id].text),
            }
        }
        Slip::Wrong { ref written, ref meant } => fixes::replace(&code.text[code.bytes_of(written)], meant),
        Slip::ExtraLineEnd(id) => fixes::move_up(tokens[id].text),
        Slip::LostLineEnd(id) => fixes::split_line(Shortened(tokens[id].text)),
    }
}

/// Whether the mended line would show the user what to do.
pub(super) fn shows_in_line(code: &Code<'_>, slip: &Slip) -> bool {
    match *slip {
        Slip::ExtraLineEnd(_) | Slip::LostLineEnd(_) => false,
        Slip::Extra(id) => code.tokens.of_line(code.tokens[id].line).len() > 2,
        Slip::Lost { .. } | Slip::LostQuote | Slip::Wrong { .. } => true,
    }
}

/// The error that `edits` mend. The `reported` one keeps its words, unless the slip shows them to be wrong.
pub(super) fn explain(
    code: &Code<'_>,
    reported: &Finding,
    slip: &Slip,
    edits: &[Edit],
    is_clear_winner: bool,
) -> Finding {
    if let Some(guessed) = finding_of(code, slip)
        && is_better(code, &guessed, reported, edits[0].text.trim(), is_clear_winner)
    {
        return guessed;
    }
    // The fix takes the place of general advice. A help that points to another line still adds something.
    let help = reported.help.clone().filter(|help| !help.places().is_empty());
    Finding { help, ..reported.clone() }
}

/// `added` is the text that the fix puts in.
fn is_better(code: &Code<'_>, guessed: &Finding, reported: &Finding, added: &str, is_clear_winner: bool) -> bool {
    if matches!(guessed.code, KEYWORD_CASE | MISSPELT_KEYWORD) {
        return true;
    }
    if reported.unfinished.is_some() {
        return false;
    }
    // The reported error is in the wrong line, or it is advice whose own candidates have failed.
    if guessed.line(code.lines) != reported.line(code.lines) || reported.is_advice {
        return true;
    }
    if !reported.suggested_tokens.is_empty() {
        return !reported.suggested_tokens.contains(&added);
    }
    // The parser's words say more than "unexpected" about a token that is deleted.
    let agrees = guessed.code == reported.code && guessed.range == reported.range && added.is_empty();
    // An opening bracket often fits in several places, and then none of them is the place of the error.
    let is_one_of_many_places = Bracket::is_opener(added) && !is_clear_winner;
    reported.is_parse_error() && !agrees && !is_one_of_many_places
}

fn finding_of(code: &Code<'_>, slip: &Slip) -> Option<Finding> {
    let tokens = &code.tokens;
    Some(match *slip {
        // The error of an unclosed string says it all.
        Slip::LostQuote => return None,
        Slip::Lost { token, before, ends_line } => lost_token(code, token, before, ends_line),
        Slip::Extra(id) => extra_token(code, id),
        Slip::Wrong { ref written, ref meant } => {
            let range = code.bytes_of(written);
            let old = &code.text[range.clone()];
            if old.eq_ignore_ascii_case(meant) {
                Finding::new(KEYWORD_CASE, range, syntax::keyword_case(meant))
            } else if let Some((keyword, _)) = meant.split_once(' ') {
                Finding::new(MISSPELT_KEYWORD, range, syntax::missing_space_after(keyword))
            } else if matches!(&tokens[written.clone()], [only] if only.is_word()) {
                Finding::new(MISSPELT_KEYWORD, range, syntax::misspelt_keyword(old, meant))
            } else {
                Finding::unexpected(range, syntax::wrong_token(meant, old))
            }
        }
        Slip::ExtraLineEnd(id) => match &tokens[id] {
            brace if brace.text == "{" => Finding::brace_on_next_line(brace.range.start),
            word if word.is_one_of(code.lexicon.else_keyword) => Finding::else_on_next_line(word.range.clone()),
            mark => Finding::new("line-start", mark.range.clone(), syntax::line_start(mark.text)),
        },
        Slip::LostLineEnd(id) => {
            Finding::unexpected(tokens[id].range.clone(), syntax::unexpected(Shortened(tokens[id].text)))
        }
    })
}

fn lost_token(code: &Code<'_>, lost: &str, before: TokenId, ends_line: bool) -> Finding {
    let tokens = &code.tokens;
    if !ends_line && tokens.starts_line(before) {
        let next = &tokens[before];
        return Finding::missing(next.range.start, syntax::missing_token_before(lost, Shortened(next.text)));
    }
    let left = &tokens[before - 1];
    if let Some(opener) = tokens.opener_after(left)
        && matches!(opener.class, Class::Opener(bracket) if bracket.closer() == lost)
    {
        return Finding::unclosed_bracket([opener.text, lost], opener.range.start, left.range.end);
    }
    if ends_line {
        Finding::missing(left.range.end, syntax::missing_token_at_line_end(lost))
    } else {
        Finding::missing(left.range.end, syntax::missing_token_before(lost, Shortened(tokens[before].text)))
    }
}

fn extra_token(code: &Code<'_>, id: TokenId) -> Finding {
    let token = &code.tokens[id];
    if token.is_closer() {
        return Finding::unopened_bracket(token.text, token.range.clone());
    }
    // Deleting an operator at the end of a line works, but the author more likely meant to go on.
    let needs_operand =
        token.class == Class::Mark && !token.is_one_of(&[",", ";"]) && !token.is_one_of(code.lexicon.step_operators);
    if !needs_operand || !code.tokens.ends_line(id) {
        return Finding::unexpected(token.range.clone(), syntax::unexpected(Shortened(token.text)));
    }
    match token.text {
        "." => Finding::missing(token.range.end, syntax::missing_name_after(".")),
        operator => Finding::missing(token.range.end, syntax::missing_value_after(operator)),
    }
}
