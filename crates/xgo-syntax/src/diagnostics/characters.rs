//! Characters that an input method, a word processor or a web page puts in place of plain ones.

use std::ops::Range;

use super::{
    finding::{Finding, STRAY_CHARACTER},
    lexicon::Lexicon,
};
use crate::{
    messages::{CodePoint, input},
    text::Edit,
};

pub(super) const DOUBLE_QUOTES: [char; 6] = ['“', '”', '„', '＂', '「', '」'];
const SINGLE_QUOTES: [char; 3] = ['‘', '’', '＇'];
/// Two quotes with more bytes between them are not taken for a pair.
const LONGEST_STRING: usize = 1000;

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

pub(super) fn plain(character: char) -> Option<String> {
    let plain = match character {
        _ if DOUBLE_QUOTES.contains(&character) => "\"",
        _ if SINGLE_QUOTES.contains(&character) => "'",
        _ if is_invisible(character) => "",
        _ if character.is_whitespace() && !character.is_ascii() => " ",
        '！'..='～' => {
            return char::from_u32(u32::from(character) - u32::from('！') + u32::from('!')).map(String::from);
        }
        '–' | '—' | '−' => "-",
        '。' => ".",
        '、' => ",",
        '【' | '〔' => "[",
        '】' | '〕' => "]",
        '《' => "<",
        '》' => ">",
        '≥' => ">=",
        '≤' => "<=",
        '≠' => "!=",
        '×' => "*",
        '÷' => "/",
        '…' => "...",
        _ => return None,
    };
    Some(plain.into())
}

pub(super) fn stray(text: &str, range: Range<usize>) -> Finding {
    let character = text[range.clone()].chars().next().unwrap_or_default();
    let message = if is_invisible(character) {
        input::stray_invisible_character(CodePoint(character))
    } else {
        input::stray_character(character, CodePoint(character))
    };
    let help = plain(character).map(|plain| match plain.as_str() {
        "" => input::delete_it(),
        " " => input::type_plain_space(),
        "." if ends_line(&text[range.start + character.len_utf8()..]) => input::delete_it(),
        _ => input::type_plain_character(&plain),
    });
    Finding { help, ..Finding::new(STRAY_CHARACTER, range, message) }
}

fn ends_line(rest: &str) -> bool {
    let rest = rest.trim_start_matches([' ', '\t']);
    rest.is_empty() || rest.starts_with(['\r', '\n', '#']) || rest.starts_with("//")
}

/// Finds the quote that ends a string on this line. A plain one is preferred if the string starts with a plain one.
fn closing_quote(rest: &str, opening: char) -> Option<(usize, char)> {
    let (plain, wide) = match opening == '"' || DOUBLE_QUOTES.contains(&opening) {
        true => ('"', &DOUBLE_QUOTES[..]),
        false => ('\'', &SINGLE_QUOTES[..]),
    };
    let (mut is_escaped, mut last_wide) = (false, None);
    for (offset, character) in rest.char_indices().take_while(|&(offset, it)| it != '\n' && offset < LONGEST_STRING) {
        if !is_escaped && (character == plain || (wide.contains(&character) && opening != plain)) {
            return Some((offset, character));
        }
        if matches!((last_wide, character), (Some((_, '“')), '”') | (Some((_, '「')), '」')) {
            // A pair of wide quotes is a part of the text.
            last_wide = None;
        } else if wide.contains(&character) {
            last_wide = Some((offset, character));
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    last_wide
}

/// If `rest` starts with the mark of a line comment, in plain or wide characters, returns that mark as it is written.
fn comment_mark<'a>(rest: &'a str, lexicon: &Lexicon) -> Option<&'a str> {
    let stands_for = |old: char, new: char| old == new || plain(old).is_some_and(|plain| plain.starts_with(new));
    for mark in lexicon.line_comments {
        let mut written = rest.chars();
        if mark.chars().all(|new| written.next().is_some_and(|old| stands_for(old, new))) {
            return Some(&rest[..rest.len() - written.as_str().len()]);
        }
    }
    None
}

/// Replaces each such character in the code of `text[range]`. The text in strings and comments is kept.
pub(super) fn plain_edits(text: &str, range: Range<usize>, lexicon: &Lexicon) -> Vec<Edit> {
    let mut edits = Vec::new();
    let mut offset = range.start;
    while offset < range.end
        && let Some(character) = text[offset..].chars().next()
    {
        let (rest, after) = (&text[offset..], offset + character.len_utf8());
        if let Some(mark) = comment_mark(rest, lexicon) {
            for (start, old) in mark.char_indices() {
                edits.extend(plain(old).map(|new| Edit::new(offset + start..offset + start + old.len_utf8(), new)));
            }
            offset += rest.find('\n').unwrap_or(rest.len());
        } else if let Some(end) = add_plain_quotes(text, offset, character, &mut edits) {
            offset = end;
        } else if let Some(new) = plain(character) {
            // A full stop ends a sentence by habit.
            let is_full_stop = new == "." && ends_line(&text[after..]);
            edits.push(Edit::new(offset..after, if is_full_stop { "" } else { &new }));
            offset = after;
        } else {
            offset = after.max(offset + lexicon.length_of_text(rest));
        }
    }
    edits
}

/// If `opening`, at `start`, is a quote that is closed in its line, makes both quotes plain and returns the string's end.
fn add_plain_quotes(text: &str, start: usize, opening: char, edits: &mut Vec<Edit>) -> Option<usize> {
    let is_single = opening == '\'' || SINGLE_QUOTES.contains(&opening);
    if !is_single && opening != '"' && !DOUBLE_QUOTES.contains(&opening) {
        return None;
    }
    let inside = start + opening.len_utf8();
    let (length, closing) = closing_quote(&text[inside..], opening)?;
    let end = inside + length + closing.len_utf8();
    // Single quotes are for one character. If both are plain already, the author has chosen them.
    let is_one_character = text[inside..inside + length].chars().count() == 1;
    let stays_single = is_single && (is_one_character || (opening.is_ascii() && closing.is_ascii()));
    let quote = if stays_single { "'" } else { "\"" };
    for place in [start..inside, inside + length..end] {
        if text[place.clone()] != *quote {
            edits.push(Edit::new(place, quote));
        }
    }
    Some(end)
}
