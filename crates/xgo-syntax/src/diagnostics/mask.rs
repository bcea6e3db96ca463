//! Hides the text of strings and comments, so that a pattern sees only code.
//!
//! The tree cannot be used for this, because the tree is wrong exactly where the mistake is.

/// Replaces a line end inside a string or comment.
pub(crate) const INNER_LINE_END: char = '\x0B';

/// How a language writes comments and strings.
pub(crate) struct Lexicon {
    pub(crate) line_comments: &'static [&'static str],
    pub(crate) has_block_comments: bool,
    /// These may span lines, and have no escapes.
    pub(crate) raw_quotes: &'static [&'static str],
    pub(crate) quotes: &'static [&'static str],
}

impl Lexicon {
    pub(crate) const LIKE_GO: Self =
        Self { line_comments: &["//"], has_block_comments: true, raw_quotes: &["`"], quotes: &["\"", "'"] };
}

/// The length of the string or rune that `rest` starts with, and whether it is closed.
fn quoted_length(rest: &str, quote: &str, spans_lines: bool) -> (usize, bool) {
    let mut offset = quote.len();
    while let Some(character) = rest[offset..].chars().next() {
        if rest[offset..].starts_with(quote) {
            return (offset + quote.len(), true);
        }
        if character == '\n' && !spans_lines {
            break;
        }
        offset += character.len_utf8();
        if character == '\\' && !spans_lines {
            offset += rest[offset..].chars().next().filter(|&next| next != '\n').map_or(0, char::len_utf8);
        }
    }
    (offset, false)
}

fn hide(text: &str, filler: char, masked: &mut String) {
    masked.extend(text.bytes().map(|byte| if byte == b'\n' { INNER_LINE_END } else { filler }));
}

/// Returns a masked copy of `text` with the same offsets. Comments become spaces, the inside of a string becomes `_`,
/// and letters outside ASCII become `x`.
pub(crate) fn of(text: &str, lexicon: &Lexicon) -> String {
    let mut masked = String::with_capacity(text.len());
    while let Some(first) = text[masked.len()..].chars().next() {
        let rest = &text[masked.len()..];
        if let Some(quote) = lexicon.raw_quotes.iter().chain(lexicon.quotes).find(|&quote| rest.starts_with(quote)) {
            let (length, is_closed) = quoted_length(rest, quote, lexicon.raw_quotes.contains(quote));
            let closer = if is_closed { quote } else { "" };
            masked.push_str(quote);
            hide(&rest[quote.len()..length - closer.len()], '_', &mut masked);
            masked.push_str(closer);
        } else if lexicon.line_comments.iter().any(|start| rest.starts_with(start)) {
            hide(&rest[..rest.find('\n').unwrap_or(rest.len())], ' ', &mut masked);
        } else if let Some(inside) = rest.strip_prefix("/*").filter(|_| lexicon.has_block_comments) {
            hide(&rest[..inside.find("*/").map_or(rest.len(), |end| end + 4)], ' ', &mut masked);
        } else if first == '\u{FEFF}' || first == INNER_LINE_END {
            hide(&rest[..first.len_utf8()], ' ', &mut masked);
        } else if !first.is_ascii() && first.is_alphanumeric() {
            hide(&rest[..first.len_utf8()], 'x', &mut masked);
        } else {
            masked.push(first);
        }
    }
    masked
}
