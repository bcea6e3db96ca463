//! Finds the tokens that a wrong token may stand for, each with its cost.

use super::code::Code;
use crate::{
    diagnostics::{
        costs::{Cost, cost_if, replace},
        lexicon::Confusion,
    },
    syntax::{Bracket, Class},
};

const CONFUSIONS_OF_SINGLE_MARKS: &[Confusion] = &[
    (";", ",", replace::SEMICOLON_FOR_COMMA),
    (";", ":", replace::SEMICOLON_FOR_COLON),
    (".", ",", replace::DOT_FOR_COMMA),
    ("=", ":", replace::ASSIGNMENT_FOR_COLON),
    (":", "=", replace::COLON_FOR_ASSIGNMENT),
    (":", ";", replace::COLON_FOR_SEMICOLON),
    (":", ",", replace::COLON_FOR_COMMA),
    (",", ";", replace::COMMA_FOR_SEMICOLON),
    (",", ":", replace::COMMA_FOR_COLON),
    (",", ".", replace::COMMA_FOR_DOT),
];

/// `written` is one token of this class, or two.
pub(super) fn replacements(code: &Code<'_>, written: &str, class: Class) -> Vec<(String, Cost)> {
    let is_one_character = written.len() == 1;
    match class {
        Class::Opener(own) if is_one_character => other_brackets(own, Bracket::opener, replace::OPENER),
        Class::Closer(own) if is_one_character => other_brackets(own, Bracket::closer, replace::CLOSER),
        Class::Name if written.contains(' ') => Vec::from_iter(joined_word(code, written)),
        Class::Name => [keywords_like(code, written), split_word(code, written)].concat(),
        Class::Mark => marks_like(code, written),
        _ => Vec::new(),
    }
}

fn other_brackets(own: Bracket, side: fn(Bracket) -> &'static str, cost: Cost) -> Vec<(String, Cost)> {
    let others = Bracket::ALL.into_iter().filter(|&other| other != own);
    others.map(|other| (side(other).into(), cost)).collect()
}

fn joined_word(code: &Code<'_>, written: &str) -> Option<(String, Cost)> {
    let joined = written.replace(' ', "");
    let is_known = code.usage.has(&joined) || code.lexer.has(&joined);
    is_known.then_some((joined, replace::SPACE_IN_WORD))
}

/// `ifready` may be `if ready`. The rest must occur in the file, unless it is the name of a new function.
fn split_word(code: &Code<'_>, word: &str) -> Vec<(String, Cost)> {
    let mut found = Vec::new();
    for keyword in &code.lexer.keywords {
        let Some(rest) = word.strip_prefix(keyword) else { continue };
        let is_name = code.usage.has(rest) || (!rest.is_empty() && code.lexicon.function_keyword.contains(keyword));
        if is_name && !code.usage.is_familiar(word) {
            found.push((format!("{keyword} {rest}"), replace::LOST_SPACE));
        }
    }
    found
}

fn keywords_like(code: &Code<'_>, word: &str) -> Vec<(String, Cost)> {
    let for_familiarity = cost_if(code.usage.is_familiar(word), replace::FAMILIAR_WORD);
    let lower_case = word.to_ascii_lowercase();
    let mut found = Vec::new();
    for &keyword in &code.lexer.keywords {
        if let Some(cost) = cost_of_misspelling(lower_case.as_bytes(), keyword.as_bytes()) {
            found.push((keyword.into(), cost + for_familiarity));
        }
    }
    found
}

/// The cost of reading `word` as `keyword`, if they differ by at most one letter. Both are in lower case.
fn cost_of_misspelling(word: &[u8], keyword: &[u8]) -> Option<Cost> {
    let same = word.iter().zip(keyword).take_while(|(one, other)| one == other).count();
    let for_shortness = cost_if(keyword.len().min(word.len()) < 3, replace::SHORT_WORD);
    match (&word[same..], &keyword[same..]) {
        ([], []) => Some(replace::CAPITALS),
        ([a, b, written @ ..], [c, d, meant @ ..]) if (a, b, written) == (d, c, meant) => {
            Some(replace::SWAPPED_LETTERS)
        }
        (written, [_, meant @ ..]) if written == meant => Some(replace::LOST_LETTER + for_shortness),
        ([_, written @ ..], meant) if written == meant => Some(replace::EXTRA_LETTER + for_shortness),
        ([_, written @ ..], [_, meant @ ..]) if written == meant => Some(replace::WRONG_LETTER + 2 * for_shortness),
        _ => None,
    }
}

fn marks_like(code: &Code<'_>, written: &str) -> Vec<(String, Cost)> {
    let mut found = Vec::new();
    for &(wrong, meant, cost) in code.lexicon.confusions.iter().chain(CONFUSIONS_OF_SINGLE_MARKS) {
        if wrong == written && code.lexer.has(meant) {
            found.push((meant.into(), cost));
        }
    }
    let joined = written.replace(' ', "");
    for &mark in &code.lexer.marks {
        if mark.len() != 2 || mark == written {
            continue;
        }
        let is_swapped = mark.bytes().rev().eq(joined.bytes());
        let is_stretched = joined.strip_prefix(mark) == Some(&mark[1..]);
        if mark == joined || is_swapped || is_stretched {
            found.push((mark.into(), replace::MISTYPED_OPERATOR));
        }
    }
    found
}
