//! Characters that an input method, a word processor or a web page puts in place of plain ones.

use std::ops::Range;

use super::{finding::Finding, fix::Rewrite, mask::Lexicon};
use crate::text::Edit;

const DOUBLE_QUOTES: [char; 6] = ['“', '”', '„', '＂', '「', '」'];
const SINGLE_QUOTES: [char; 3] = ['‘', '’', '＇'];
/// Two quotes with more bytes between them are not taken for a pair.
const LONGEST_STRING: usize = 1000;

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

fn plain(character: char) -> Option<String> {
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
    let code = u32::from(character);
    let message = match is_invisible(character) {
        true => format!("unexpected invisible character (U+{code:04X})"),
        false => format!("unexpected character `{character}` (U+{code:04X})"),
    };
    let help = plain(character).map(|plain| match plain.as_str() {
        "" => "delete it".into(),
        " " => "type a plain space instead".into(),
        "." if ends_line(&text[range.start + character.len_utf8()..]) => "delete it".into(),
        _ => format!("type the plain `{plain}` instead"),
    });
    Finding { help: help.map(String::into), ..Finding::new("stray-character", range, message) }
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
        last_wide = wide.contains(&character).then_some((offset, character)).or(last_wide);
        is_escaped = character == '\\' && !is_escaped;
    }
    last_wide
}

/// Replaces each such character in the code of `text[range]`. The text in strings and comments is kept.
pub(super) fn rewrite(text: &str, range: Range<usize>, lexicon: &Lexicon) -> Option<Rewrite> {
    let (mut edits, mut offset) = (Vec::new(), range.start);
    while let Some(character) = text[offset.min(range.end)..range.end].chars().next() {
        let (rest, mut end) = (&text[offset..], offset + character.len_utf8());
        let new = plain(character).or((character == '"' || character == '\'').then(|| character.into()));
        let closing =
            new.as_ref().filter(|it| *it == "\"" || *it == "'").and_then(|_| closing_quote(&text[end..], character));
        if let (Some(quote), Some((length, closing))) = (&new, closing) {
            // Single quotes are for one character.
            let is_text = text[end..end + length].chars().count() != 1 && !(character.is_ascii() && closing.is_ascii());
            let quote = if is_text { "\"" } else { quote };
            let places = [offset..end, end + length..end + length + closing.len_utf8()];
            end = places[1].end;
            edits.extend(places.into_iter().filter(|it| text[it.clone()] != *quote).map(|it| Edit::new(it, quote)));
        } else if let Some(new) = new.filter(|_| !character.is_ascii()) {
            // A full stop ends a sentence by habit.
            edits.push(Edit::new(offset..end, if new == "." && ends_line(&text[end..]) { String::new() } else { new }));
        } else {
            end = end.max(offset + lexicon.length_of_text(rest));
        }
        offset = end;
    }
    (!edits.is_empty()).then_some(Rewrite { edits, is_safe: true })
}
