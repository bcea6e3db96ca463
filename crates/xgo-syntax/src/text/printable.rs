//! Escapes the characters in users' text that could control a terminal, or change the order in which text is shown.

use std::borrow::Cow;

pub(crate) fn is_control_or_direction(character: char) -> bool {
    character.is_control() || changes_direction(character)
}

pub(crate) fn changes_direction(character: char) -> bool {
    matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

fn replace(text: &str, keep: impl Fn(usize, char) -> bool) -> Cow<'_, str> {
    let mut shown = String::new();
    let mut copied = 0;
    for (offset, character) in text.char_indices().filter(|&(offset, c)| is_control_or_direction(c) && !keep(offset, c))
    {
        shown.push_str(&text[copied..offset]);
        copied = offset + character.len_utf8();
        match u32::from(character) {
            code @ 0..0x20 => shown.extend(char::from_u32(u32::from('␀') + code)),
            0x7F => shown.push('␡'),
            code => shown.push_str(&format!("<U+{code:04X}>")),
        }
    }
    if copied == 0 { text.into() } else { (shown + &text[copied..]).into() }
}

/// Returns `text` on one line, with a visible symbol such as `␛` or `<U+202E>` in place of each control character.
pub fn printable(text: &str) -> Cow<'_, str> {
    replace(text, |_, _| false)
}

/// Like [`printable`], but keeps tabs and line ends.
pub(crate) fn printable_code(text: &str) -> Cow<'_, str> {
    replace(text, |offset, character| matches!(character, '\t' | '\n') || text[offset..].starts_with("\r\n"))
}
