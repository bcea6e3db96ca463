//! A safe fix changes nothing inside a string or a comment.

use std::ops::Range;

use super::mending::Mending;
use crate::diagnostics::lexicon::Lexicon;

/// The ranges of the strings and comments, with their quotes and comment marks.
pub(super) fn ranges(text: &str, lexicon: &Lexicon) -> Vec<Range<usize>> {
    let (mut found, mut offset) = (Vec::new(), 0);
    while let Some(character) = text[offset..].chars().next() {
        let rest = &text[offset..];
        let holds_code = character == '`' && lexicon.code_tag.is_some_and(|tag| text[..offset].ends_with(tag));
        let length = if character.is_ascii_punctuation() { lexicon.length_of_text(rest) } else { 0 };
        if holds_code {
            let inside = &rest[1..length];
            let (start, code) = (offset + 1, inside.strip_suffix('`').unwrap_or(inside));
            found.extend(ranges(code, lexicon).into_iter().map(|it| start + it.start..start + it.end));
        } else if length > 0 {
            found.push(offset..offset + length);
        }
        offset += length.max(character.len_utf8());
    }
    found
}

fn contents<'a>(text: &'a str, lexicon: &Lexicon) -> impl Iterator<Item = &'a str> + use<'a> {
    ranges(text, lexicon).into_iter().map(|range| text[range].trim_end().trim_matches(['"', '\'']))
}

/// Whether each string and comment is still there, in the same order.
pub(super) fn are_kept(mending: &Mending<'_>) -> bool {
    let mut new = contents(mending.new.text, mending.old.lexicon);
    contents(mending.old.text, mending.old.lexicon).all(|old| new.any(|it| it == old))
}

/// Whether no edit ends up in a string or comment, other than as one of the marks around it. This is the test for wide
/// characters, because a string with wide quotes can be seen only after the fix.
pub(super) fn are_not_edited(mending: &Mending<'_>) -> bool {
    let texts = ranges(mending.new.text, mending.old.lexicon);
    mending.places.iter().all(|place| {
        let next = texts.get(texts.partition_point(|it| it.end <= place.start));
        let Some(text) = next.filter(|it| it.start <= place.start) else { return true };
        match &mending.new.text[place.clone()] {
            "\"" | "'" | "`" | "#" => place.start == text.start || place.end == text.end,
            "/" | "*" => place.start < text.start + 2 || place.end + 2 > text.end,
            _ => false,
        }
    })
}

/// In a line from a web page, `&lt;` is one character, and not an operator, a name and a semicolon.
pub(super) fn is_near_html_entity(mending: &Mending<'_>) -> bool {
    let lines = mending.old.lines;
    let mut edited = Vec::from_iter(mending.edits.iter().map(|edit| lines.at(edit.range.start)));
    edited.dedup();
    edited.into_iter().any(|line| {
        let mut after_ampersands = lines.code(line).split('&').skip(1);
        after_ampersands.any(|rest| {
            let name = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
            name > 1 && rest[name..].starts_with(';')
        })
    })
}
