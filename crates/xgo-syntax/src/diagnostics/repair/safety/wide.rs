//! A wide character is safe to replace where it can only stand for the plain one.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use super::{
    mending::{Mending, may_group_digits},
    texts,
};
use crate::{
    diagnostics::characters::DOUBLE_QUOTES,
    syntax::{Class, LineId},
    text::Edit,
};

const QUOTE_PAIRS: [[&str; 2]; 6] = [["“", "”"], ["‘", "’"], ["「", "」"], ["„", "“"], ["＂", "＂"], ["＇", "＇"]];

pub(super) fn have_one_reading(mending: &Mending<'_>) -> bool {
    mending.edits.iter().all(|edit| is_plain_mark(mending.old.text, edit))
        && quotes_pair_up(mending)
        && !may_be_sentence(mending)
}

fn is_plain_mark(text: &str, edit: &Edit) -> bool {
    let (before, after) = (&text[..edit.range.start], &text[edit.range.end..]);
    let is_digit = |it: char| it.is_ascii_digit();
    let is_between_digits = before.ends_with(is_digit) && after.starts_with(is_digit);
    match &text[edit.range.clone()] {
        // The plain operators mean something else: `7 / 2` is 3, and `2 ^ 3` is 1.
        "÷" | "＾" => false,
        // These end a line for the author, and would become spaces.
        "\u{85}" | "\u{2028}" | "\u{2029}" => false,
        // A wide letter or digit may be a part of a valid name.
        old if old.starts_with(char::is_alphanumeric) => false,
        _ => match edit.text.as_str() {
            // `3，5` may be one number, unless it is in a list of whole numbers.
            "," => !is_between_digits || (is_in_list_of_integers(before, after) && !may_group_digits(before, after)),
            // A time, a ratio or two numbers: `12：30`.
            ":" | "." => !is_between_digits,
            // After a word or a value, these may end a sentence.
            "!" | "?" => after.starts_with(|it: char| it.is_alphabetic() || "=＝(（".contains(it)),
            _ => true,
        },
    }
}

fn is_in_list_of_integers(before: &str, after: &str) -> bool {
    let is_border = |it: char| "\n([{（［｛【)]}）］｝】".contains(it);
    let Some(start) = before.rfind(is_border) else { return false };
    let (earlier, later) = (&before[start..], after.split(is_border).next().unwrap_or_default());
    earlier.starts_with(['[', '{', '［', '｛', '【']) && !earlier.contains('.') && !later.contains('.')
}

/// Whether it is certain where each string with a wide quote starts and ends, and that it is a string.
fn quotes_pair_up(mending: &Mending<'_>) -> bool {
    let written_at = |place: Range<usize>| {
        let index = mending.places.binary_search_by_key(&(place.start, place.end), |it| (it.start, it.end)).ok()?;
        Some(&mending.old.text[mending.edits[index].range.clone()])
    };
    let edited_lines = BTreeSet::from_iter(mending.places.iter().map(|place| mending.new.lines.at(place.start)));
    // For each line, whether each of its mended strings had a proper pair of quotes.
    let mut pairs: BTreeMap<LineId, Vec<bool>> = BTreeMap::new();
    for Range { start, end } in texts::ranges(mending.new.text, mending.old.lexicon) {
        let string = &mending.new.text[start..end];
        let quotes = [written_at(start..start + 1), written_at(end - 1..end)];
        let line = mending.new.lines.at(start);
        if !string.starts_with(['"', '\'']) || !edited_lines.contains(&line) {
            continue;
        }
        if has_lone_wide_quote(string) {
            return false;
        }
        if quotes == [None, None] {
            continue;
        }
        // `‘a’` may be meant as a string, and a rune is a number.
        if string.starts_with('\'') {
            return false;
        }
        let is_proper = QUOTE_PAIRS.iter().any(|pair| pair.map(Some) == quotes);
        pairs.entry(line).or_default().push(is_proper);
    }
    // Quotes that do not match may be quotes inside one longer string.
    pairs.values().all(|line| line.len() == 1 || !line.contains(&false))
}

/// A wide quote that has no partner in its string may be where the author meant that string to end.
fn has_lone_wide_quote(string: &str) -> bool {
    let quotes = Vec::from_iter(string.matches(DOUBLE_QUOTES));
    quotes.chunks(2).any(|pair| !QUOTE_PAIRS.iter().any(|proper| proper == pair))
}

/// Whether an edited line may be text that has lost its quotes, as in `echo 你好，世界`.
fn may_be_sentence(mending: &Mending<'_>) -> bool {
    let new = mending.new;
    let mut lines = Vec::from_iter(mending.places.iter().map(|place| new.lines.at(place.start)));
    lines.dedup();
    let mut tokens = lines.into_iter().flat_map(|line| new.tokens.of_line(line));
    tokens.any(|it| it.class == Class::Name && !it.text.is_ascii() && !new.usage.is_familiar(it.text))
}
