//! The candidates that add a lost quote.

use super::code::Code;
use crate::{
    diagnostics::{
        candidate::{Candidate, Slip},
        costs::{Cost, cost_if, quote},
    },
    syntax::LineId,
    text::{Edit, first_word, is_word_character, words},
};

const LONGEST_LINE: usize = 400;

/// Returns nothing unless the line has a string that is not closed.
pub(super) fn candidates(code: &Code<'_>, line: LineId) -> Vec<Candidate> {
    // Without its quote, a string may seem to hold a comment or a rune. So the whole line is read.
    let start = code.lines[line].range.start;
    let from_start = &code.text[start..code.text.floor_char_boundary(start + LONGEST_LINE)];
    let written = from_start.lines().next().unwrap_or_default().trim_end();
    let Some(mark) = unpaired_quote(code.lines.code(line), written) else { return Vec::new() };

    let mut candidates = Vec::new();
    let mut is_inside = false;
    for (offset, next) in written.char_indices().chain([(written.len(), '\n')]) {
        let (before, after) = written.split_at(offset);
        let for_place = if is_inside { cost_of_end(code, before, after) } else { cost_of_start(before, after) };
        if let Some(for_place) = for_place {
            let cost = for_place + cost_of_reading(code, &format!("{before}{mark}{after}"));
            let edit = Edit::new(start + offset..start + offset, mark);
            candidates.push(Candidate::undoing(Slip::LostQuote, vec![edit], cost));
        }
        if next == mark && !before.ends_with('\\') {
            is_inside = !is_inside;
        }
    }
    // What all the readings share says nothing about any of them.
    let shared = candidates.iter().map(|candidate| candidate.cost).min().unwrap_or(0);
    for candidate in &mut candidates {
        candidate.cost = quote::LEAST + (candidate.cost - shared).min(quote::MOST_EXTRA);
    }
    candidates
}

fn unpaired_quote(masked: &str, written: &str) -> Option<char> {
    let has_odd_number = |line: &str, mark: char| {
        let escaped = line.matches(&format!("\\{mark}")).count();
        (line.matches(mark).count() - escaped) % 2 == 1
    };
    if has_odd_number(masked, '"') || has_odd_number(written, '"') {
        Some('"')
    } else if has_odd_number(masked, '\'') {
        Some('\'')
    } else {
        None
    }
}

/// How unusual it is for a string to start between these texts. `None` if it cannot.
fn cost_of_start(before: &str, after: &str) -> Option<Cost> {
    match before.chars().next_back() {
        Some('(' | '[' | '{' | ',' | ':' | '+' | '=') if after.starts_with(' ') => Some(quote::START_BEFORE_SPACE),
        Some('(' | '[' | '{') | None => Some(0),
        Some(' ') => Some(cost_if(before.ends_with("  "), quote::START_AFTER_TWO_SPACES)),
        Some(',' | ':' | '+' | '=') => Some(quote::START_TOUCHING_MARK),
        Some(_) => None,
    }
}

/// How unusual it is for a string to end between these texts. `None` if it cannot.
fn cost_of_end(code: &Code<'_>, before: &str, after: &str) -> Option<Cost> {
    let for_next_token = match after.trim_start().chars().next() {
        None | Some(')' | ']' | '}' | ',' | '+' | '{' | ';') => 0,
        Some(':' | '=' | '!' | '&' | '|' | '.') => quote::END_BEFORE_OPERATOR,
        Some(_) if after.starts_with("//") && !before.ends_with(' ') => quote::END_INSIDE_ADDRESS,
        Some(_) if after.trim_start().starts_with("//") || after.starts_with(" #") => 0,
        Some(_) => return None,
    };
    // A label such as `"Score: "` does end in a space.
    let for_space = cost_if(before.ends_with(' ') && !before.ends_with(": "), quote::END_AFTER_SPACE);
    Some(for_next_token + for_space + cost_if(cuts_quoted_sum(code, before, after), quote::END_INSIDE_SUM))
}

/// A string such as `"a + b"` is likely if `a` is a name of the program, or if `b` is none.
fn cuts_quoted_sum(code: &Code<'_>, before: &str, after: &str) -> bool {
    let inside = before.rsplit('"').next().unwrap_or_default();
    // The quote may come before or after the space.
    let (left, rest) = match inside.strip_suffix(' ') {
        Some(left) => (left, after.strip_prefix("+ ")),
        None => (inside, after.strip_prefix(" + ")),
    };
    let Some(rest) = rest else { return false };
    let right = first_word(rest);
    if left.is_empty() || right.is_empty() || !left.chars().all(is_word_character) {
        return false;
    }
    let is_undeclared = !code.usage.has(right) && !rest[right.len()..].starts_with(['.', '(']);
    code.usage.has(left) || is_undeclared
}

/// A string that looks like code, or code that looks like text, is unlikely.
fn cost_of_reading(code: &Code<'_>, line: &str) -> Cost {
    let without_escapes = line.replace("\\\\", "__").replace("\\\"", "__");
    let mut cost = 0;
    for (index, part) in without_escapes.split('"').enumerate() {
        let is_string = index % 2 == 1;
        cost += if is_string { cost_as_text(code, part) } else { cost_as_code(code, part) };
    }
    cost
}

fn cost_as_code(code: &Code<'_>, part: &str) -> Cost {
    let without_comment = part.split("//").next().unwrap_or_default();
    let is_unknown = |word: &&str| word.starts_with(char::is_alphabetic) && !code.usage.is_familiar(word);
    quote::UNKNOWN_WORD_IN_CODE * words(without_comment).filter(is_unknown).count() as Cost
}

fn cost_as_text(code: &Code<'_>, text: &str) -> Cost {
    let openers = text.matches(['(', '[', '{']).count() as Cost;
    let closers = text.matches([')', ']', '}']).count() as Cost;
    let mut cost = quote::BRACKET_IN_TEXT * openers + quote::UNPAIRED_BRACKET_IN_TEXT * (openers - closers).abs();
    for operator in [" + ", " // ", " = "].iter().chain(code.lexicon.operators_unlikely_in_text) {
        cost += quote::OPERATOR_IN_TEXT * text.matches(operator).count() as Cost;
    }
    // What follows a comma may be the next argument.
    for item in text.split(", ").skip(1) {
        cost += if item.contains(' ') { quote::COMMA_BEFORE_PHRASE } else { quote::COMMA_BEFORE_ONE_WORD };
    }
    cost += cost_if(text.starts_with(", ") || text.ends_with(", "), quote::COMMA_AT_EDGE_OF_TEXT);
    cost + cost_if(text.starts_with(' '), quote::TEXT_STARTS_WITH_SPACE)
}
