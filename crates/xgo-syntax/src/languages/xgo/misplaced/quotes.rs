//! Finds a quote inside `${...}` that ends the string around it, as in `"${m["a"]}"`.

use std::ops::Range;

use super::patches::Misplaced;
use crate::{
    diagnostics::{Candidate, Finding, Malformed},
    languages::xgo::snippet::LONGEST_SNIPPET,
    messages::{advice, literals},
    text::{Edit, is_word_character},
};

/// Reads `line` from a `${` to the end of the string that the author meant. Returns the strings inside each `${...}`,
/// with their quotes.
fn inner_strings(line: &str, quote: char) -> Option<Vec<Range<usize>>> {
    let mut strings = Vec::new();
    let (mut is_in_code, mut inner_start) = (false, None);
    let mut characters = line.char_indices();
    while let Some((offset, character)) = characters.next() {
        let before = &line[..offset];
        match (character, inner_start) {
            ('\\', _) if quote == '"' => drop(characters.next()),
            (_, Some(start)) if character == quote => {
                strings.push(start..offset + 1);
                inner_start = None;
            }
            (_, Some(_)) => {}
            _ if character == quote && !is_in_code => return Some(strings),
            // No string can start directly after a value, so the `}` is missing, as in `"${a" + "}"`.
            _ if character == quote && before.ends_with(|last| is_word_character(last) || ")]".contains(last)) => {
                return None;
            }
            // In `"${" + name + "}"`, the `${` is meant as text.
            _ if character == quote && before.ends_with("${") && !line[offset + 1..].starts_with(is_word_character) => {
                return None;
            }
            _ if character == quote => inner_start = Some(offset),
            ('{', _) if before.ends_with('$') => is_in_code = true,
            ('}', _) => is_in_code = false,
            _ => {}
        }
    }
    None
}

pub(super) fn find(text: &str, findings: &[Finding], misplaced: &mut Misplaced) {
    let mut read_up_to = 0;
    for unclosed in findings.iter().filter(|it| it.code == Malformed::UnclosedInterpolation.code()) {
        let start = unclosed.range.start;
        let (quote, other, help) = match text[unclosed.range.end..].chars().next() {
            _ if start < read_up_to => continue,
            Some('"') => ('"', "`", literals::escaped_quote_in_interpolation_help()),
            Some('`') => ('`', "\"", advice::backquote_in_interpolation_help()),
            _ => continue,
        };
        let near = &text[start..text.floor_char_boundary(start + LONGEST_SNIPPET)];
        let Some(strings) = near.lines().next().and_then(|line| inner_strings(line, quote)) else { continue };
        let strings = Vec::from_iter(strings.into_iter().map(|it| start + it.start..start + it.end));
        let (Some(first), Some(last)) = (strings.first(), strings.last()) else { continue };
        read_up_to = last.end;

        let message = advice::quote_in_interpolation();
        let finding = Finding::new(unclosed.code, first.start..first.start + 1, message);
        // Escapes mean something else between the other quotes, and a brace would end the `${`.
        if strings.iter().any(|it| text[it.start + 1..it.end - 1].contains(['\\', '`', '"', '{', '}'])) {
            misplaced.report(finding.with_help(literals::braces_in_interpolation_help()));
        } else {
            let quotes = strings.iter().flat_map(|it| [it.start..it.start + 1, it.end - 1..it.end]);
            let edits = quotes.map(|it| Edit::new(it, other)).collect();
            misplaced.report(finding.with_help(help).with_candidate(Candidate::advised(edits, false)));
        }
        misplaced.patches.extend(strings.iter().map(|it| Edit::new(it.clone(), "_".repeat(it.len()))));
    }
}
