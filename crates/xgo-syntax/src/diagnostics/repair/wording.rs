//! Words an error, and the title of its fix, from the change that mends it.

use super::{
    candidates::{Candidate, Change, Code},
    tokens::{Class, closer},
};
use crate::diagnostics::{finding::Finding, message::quoted};

/// Returns the title, and the error if the change tells more about it than the parser does.
pub(super) fn describe(code: &Code<'_>, Candidate { change, edits, .. }: &Candidate) -> (String, Option<Finding>) {
    let token = |index: usize| &code.tokens[index];
    let (title, finding) = match *change {
        Change::Quote => return (format!("Insert `{}`", edits[0].text), None),
        Change::Insert { before, token: new, ends_line } => {
            let left = before.checked_sub(1).filter(|&it| ends_line || token(it).line == token(before).line);
            let at = left.map_or_else(|| token(before).range.start, |it| token(it).range.end);
            let is_closed_by_it = |&it: &usize| matches!(token(it).class, Class::Opener(pair) if closer(pair) == new);
            let finding = match left.and_then(|it| code.layout.open[it]).filter(is_closed_by_it) {
                Some(opener) => Finding::unclosed_bracket([token(opener).text, new], token(opener).range.start, at),
                None if ends_line => Finding::new("missing", at..at, format!("missing `{new}` at the end of the line")),
                None => {
                    Finding::new("missing", at..at, format!("missing `{new}` before {}", quoted(token(before).text)))
                }
            };
            let place = match ends_line {
                true => format!(" after {}", quoted(&code.text[code.lines.all[token(before - 1).line].range.clone()])),
                false => format!(" before {}", quoted(token(before).text)),
            };
            (format!("Insert `{new}`{place}"), finding)
        }
        Change::Delete(index) => {
            let (old, range) = (token(index), token(index).range.clone());
            let ends_line = code.tokens.get(index + 1).is_none_or(|next| next.line > old.line);
            let finding = match old.class {
                Class::Closer(_) => Finding::unopened_bracket(old.text, range),
                Class::Mark if ends_line && !matches!(old.text, "," | ";" | "++" | "--") => {
                    let wanted = if old.text == "." { "name" } else { "value" };
                    Finding::new("missing", range.end..range.end, format!("missing a {wanted} after `{}`", old.text))
                }
                _ => Finding::new("unexpected", range, format!("unexpected `{}`", old.text)),
            };
            let above = old.line.checked_sub(1).filter(|_| code.tokens_of(old.line).len() == 1);
            let place = above.map(|line| format!(" below {}", quoted(&code.text[code.lines.all[line].range.clone()])));
            (format!("Delete `{}`{}", old.text, place.unwrap_or_default()), finding)
        }
        Change::Replace(ref old, ref new) => {
            let range = token(old.start).range.start..token(old.end - 1).range.end;
            let written = &code.text[range.clone()];
            let finding = if written.eq_ignore_ascii_case(new) {
                Finding::new("keyword-case", range, format!("the keyword `{new}` is written in lower case"))
            } else if old.len() == 1 && token(old.start).is_word() {
                Finding::new("misspelt-keyword", range, format!("`{written}` is not a keyword, but `{new}` is"))
            } else {
                Finding::new("unexpected", range, format!("expected `{new}`, found `{written}`"))
            };
            (format!("Replace `{written}` with `{new}`"), finding)
        }
        Change::Join(index) => {
            let (moved, range) = (token(index).text, token(index).range.clone());
            let finding = match moved {
                "{" => Finding::brace_on_next_line(range.start),
                "else" => Finding::new("unexpected", range, "`else` must be on the line of the `}` before it"),
                _ => Finding::new("line-start", range, format!("a line cannot start with `{moved}`")),
            };
            (format!("Move `{moved}` to the end of the line above"), finding)
        }
        Change::Split(index) => {
            let next = quoted(token(index).text);
            let finding = Finding::new("unexpected", token(index).range.clone(), format!("unexpected {next}"));
            (format!("Start a new line before {next}"), finding)
        }
    };
    (title, Some(finding))
}
