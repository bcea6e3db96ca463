//! Finds the tokens that a wrong token may stand for, each with its cost.

use super::{
    tokens::{Class, Vocabulary, closer, opener},
    usage::Usage,
};

/// Marks that are on one key or on neighbouring keys, or that other languages use: what is written, and what is meant.
const CONFUSED: &[(&str, &str, i32)] = &[
    (";", ",", 20),
    (".", ",", 20),
    (";=", ":=", 6),
    ("->", "=>", 26),
    ("=", "==", 22),
    ("=", ":=", 32),
    (":=", "=", 28),
    ("=", ":", 32),
    (":", "=", 32),
    (":", ":=", 30),
    (";", ":", 24),
    (":", ";", 34),
    (":", ",", 38),
    (",", ";", 34),
    (",", ":", 36),
    (",", ".", 36),
    ("==", "=", 36),
    ("==", ":=", 40),
];

/// `written` is one token, or two with the class of the first.
pub(super) fn replacements(
    written: &str,
    class: Class,
    vocabulary: &Vocabulary,
    usage: &Usage<'_>,
) -> Vec<(String, i32)> {
    let joined = written.replace(' ', "");
    let mut found: Vec<(&str, i32)> = Vec::new();
    match class {
        Class::Opener(own) if written.len() == 1 => {
            found.extend((0..3).filter(|&it| it != own).map(|it| (opener(it), 24)))
        }
        Class::Closer(own) if written.len() == 1 => {
            found.extend((0..3).filter(|&it| it != own).map(|it| (closer(it), 12)))
        }
        Class::Name if joined != written => {
            found.extend((usage.count(&joined) > 0 || vocabulary.has(&joined)).then_some((&*joined, 16)));
        }
        Class::Name => {
            // A word that the file uses more than once is probably a name.
            let familiar = if usage.count(written) > 1 { 16 } else { 0 };
            found.extend(vocabulary.keywords.iter().filter_map(|&it| Some((it, misspelling(written, it)? + familiar))));
        }
        Class::Mark => {
            found.extend(CONFUSED.iter().filter(|row| row.0 == written).map(|row| (row.1, row.2)));
            found.extend(vocabulary.marks.iter().filter(|mark| mark.len() == 2 && **mark != written).filter_map(
                |&mark| {
                    let is_swapped = mark.bytes().rev().eq(joined.bytes());
                    let is_stretched = joined.strip_prefix(mark).is_some_and(|rest| rest == &mark[1..]);
                    (mark == joined || is_swapped || is_stretched).then_some((mark, 8))
                },
            ));
            found.retain(|(mark, _)| vocabulary.has(mark));
        }
        _ => {}
    }
    found.into_iter().map(|(new, cost)| (new.into(), cost)).collect()
}

/// The cost of reading `word` as `keyword`, if they differ in capitals or by one letter.
fn misspelling(word: &str, keyword: &str) -> Option<i32> {
    let (word, keyword) = (word.to_ascii_lowercase(), keyword.as_bytes());
    let same = word.bytes().zip(keyword).take_while(|(one, other)| one == *other).count();
    let short = if keyword.len().min(word.len()) < 3 { 12 } else { 0 };
    match (&word.as_bytes()[same..], &keyword[same..]) {
        ([], []) => Some(2),
        ([a, b, written @ ..], [c, d, meant @ ..]) if (a, b, written) == (d, c, meant) => Some(4),
        (written, [_, meant @ ..]) if written == meant => Some(8 + short),
        ([_, written @ ..], meant) if written == meant => Some(12 + short),
        ([_, written @ ..], [_, meant @ ..]) if written == meant => Some(18 + 2 * short),
        _ => None,
    }
}
