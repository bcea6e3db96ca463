//! Hides the text of strings and comments, so that a pattern sees only code.
//!
//! The tree cannot be used for this, because the tree is wrong exactly where the mistake is.

use super::lexicon::Lexicon;

/// Replaces a line end inside a string or comment.
pub(crate) const INNER_LINE_END: char = '\x0B';

pub(crate) fn is_space(character: char) -> bool {
    character.is_ascii_whitespace() || character == INNER_LINE_END
}

impl Lexicon {
    /// If `rest` starts with a string, returns its quote, its length, and whether it is closed.
    fn string(&self, rest: &str) -> Option<(&'static str, usize, bool)> {
        let quote = *self.raw_quotes.iter().chain(self.quotes).find(|&quote| rest.starts_with(quote))?;
        let (is_raw, mut offset) = (self.raw_quotes.contains(&quote), quote.len());
        while let Some(character) = rest[offset..].chars().next() {
            if rest[offset..].starts_with(quote) {
                return Some((quote, offset + quote.len(), true));
            }
            if !is_raw && (character == '\n' || rest[offset..].starts_with("\r\n")) {
                break;
            }
            offset += character.len_utf8();
            if character == '\\' && !is_raw {
                offset += rest[offset..].chars().next().filter(|&next| next != '\n').map_or(0, char::len_utf8);
            }
        }
        Some((quote, offset, false))
    }

    /// If `rest` starts with a comment, returns its length.
    fn comment(&self, rest: &str) -> Option<usize> {
        if self.line_comments.iter().any(|start| rest.starts_with(start)) {
            return Some(rest.find('\n').unwrap_or(rest.len()));
        }
        if !self.has_block_comments {
            return None;
        }
        let inside = rest.strip_prefix("/*")?;
        Some(inside.find("*/").map_or(rest.len(), |end| end + "/**/".len()))
    }

    /// The length of the string or comment that `rest` starts with, or 0.
    pub(crate) fn length_of_text(&self, rest: &str) -> usize {
        self.string(rest).map(|(_, length, _)| length).or_else(|| self.comment(rest)).unwrap_or(0)
    }
}

fn hide(text: &str, filler: char, masked: &mut String) {
    masked.extend(text.bytes().map(|byte| if byte == b'\n' { INNER_LINE_END } else { filler }));
}

/// Returns a masked copy of `text` with the same offsets. Comments become spaces, the inside of a string becomes `_`,
/// and letters outside ASCII become `x`.
pub(crate) fn of(text: &str, lexicon: &Lexicon) -> String {
    let mut masked = String::with_capacity(text.len());
    let mut is_in_code = false;
    while let Some(first) = text[masked.len()..].chars().next() {
        let rest = &text[masked.len()..];
        if first.is_ascii_alphanumeric() || first.is_ascii_whitespace() {
            masked.push(first);
        } else if first == '`' && (is_in_code || lexicon.code_tag.is_some_and(|tag| masked.ends_with(tag))) {
            masked.push(if is_in_code { ')' } else { '(' });
            is_in_code = !is_in_code;
        } else if let Some((quote, length, is_closed)) = lexicon.string(rest) {
            let closer = if is_closed { quote } else { "" };
            masked.push_str(quote);
            hide(&rest[quote.len()..length - closer.len()], '_', &mut masked);
            masked.push_str(closer);
        } else if let Some(length) = lexicon.comment(rest) {
            hide(&rest[..length], ' ', &mut masked);
        } else if first == INNER_LINE_END || (first == '\u{FEFF}' && masked.is_empty()) {
            hide(&rest[..first.len_utf8()], ' ', &mut masked);
        } else if first.is_alphanumeric() {
            hide(&rest[..first.len_utf8()], 'x', &mut masked);
        } else {
            masked.push(first);
        }
    }
    masked
}

#[test]
fn only_code_stays() {
    let masked = of("é(\"a\\\"\", 'b') // c\n`d\ne` /* f */ \"g\nh", &Lexicon::BASIC);
    assert_eq!(masked, "xx(\"___\", '_')     \n`_\x0B_`         \"_\nh");
}
