//! Describes a formatting as small edits.

use std::ops::Range;

use similar::{Algorithm, DiffOp};

use crate::text::Edit;

/// Pairs the words and marks of the two texts, and changes only what lies between them. Almost all of them have a
/// partner, so the search for the pairs is short.
pub(super) fn between(old: &str, new: &str) -> Vec<Edit> {
    let (old_places, new_places) = (words_and_marks(old), words_and_marks(new));
    let old_words = Vec::from_iter(old_places.iter().map(|place| &old[place.clone()]));
    let new_words = Vec::from_iter(new_places.iter().map(|place| &new[place.clone()]));
    let mut edits = Vec::new();
    let (mut old_end, mut new_end) = (0, 0);
    for operation in similar::capture_diff_slices(Algorithm::Myers, &old_words, &new_words) {
        let DiffOp::Equal { old_index, new_index, len } = operation else { continue };
        for (in_old, in_new) in old_places[old_index..].iter().zip(&new_places[new_index..]).take(len) {
            replace(old, old_end..in_old.start, &new[new_end..in_new.start], &mut edits);
            (old_end, new_end) = (in_old.end, in_new.end);
        }
    }
    replace(old, old_end..old.len(), &new[new_end..], &mut edits);
    edits
}

/// Commas and semicolons come and go, so they count as white space.
fn words_and_marks(text: &str) -> Vec<Range<usize>> {
    let mut places: Vec<Range<usize>> = Vec::new();
    let mut is_in_word = false;
    for (start, character) in text.char_indices() {
        let (end, is_letter) = (start + character.len_utf8(), character.is_alphanumeric() || character == '_');
        match places.last_mut() {
            Some(word) if is_in_word && is_letter => word.end = end,
            _ if character.is_ascii_whitespace() || matches!(character, ',' | ';') => {}
            _ => places.push(start..end),
        }
        is_in_word = is_letter;
    }
    places
}

/// The end of one line, the line ends and the indentation of the next line are separate edits. So an editor keeps the
/// lines, and a range can take the edits of its own lines.
fn replace(text: &str, range: Range<usize>, new: &str, edits: &mut Vec<Edit>) {
    let old = &text[range.clone()];
    if old == new {
        return;
    }
    let (Some(old_parts), Some(new_parts)) = (split_at_line_ends(old), split_at_line_ends(new)) else {
        return push(text, range, new, edits);
    };
    let mut start = range.start;
    for (old_part, new_part) in old_parts.into_iter().zip(new_parts) {
        if old_part != new_part {
            let kept = length_of_kept_line_end(old_part, new_part);
            push(text, start..start + old_part.len() - kept, &new_part[..new_part.len() - kept], edits);
        }
        start += old_part.len();
    }
}

/// Of several empty lines, the last one stays. Neovim 0.11 loses the marks of a line at whose start a deletion ends.
fn length_of_kept_line_end(old: &str, new: &str) -> usize {
    let line_end = if new.ends_with("\r\n") { "\r\n" } else { "\n" };
    let empty_line = line_end.repeat(2);
    if old.ends_with(&empty_line) && new.ends_with(&empty_line) { line_end.len() } else { 0 }
}

fn split_at_line_ends(text: &str) -> Option<[&str; 3]> {
    let (first, after_last) = (text.find(['\r', '\n'])?, text.rfind(['\r', '\n'])? + 1);
    Some([&text[..first], &text[first..after_last], &text[after_last..]])
}

/// An editor has no position between CR and LF, so no edit starts or ends there.
fn push(text: &str, range: Range<usize>, new: &str, edits: &mut Vec<Edit>) {
    let splits_line_end = |offset: usize| text[..offset].ends_with('\r') && text[offset..].starts_with('\n');
    let smallest = Edit::between(text, range.clone(), new);
    let is_usable = !splits_line_end(smallest.range.start)
        && !splits_line_end(smallest.range.end)
        && !smallest.text.ends_with('\r');
    edits.push(if is_usable { smallest } else { Edit::new(range, new) });
}
