//! Backslash escapes, and runes.

use super::malformed::Malformed;

/// In a string, `\xff` and `\377` are one byte, and `\u00ff` is two.
pub(crate) enum Escaped {
    Byte(u8),
    Character(char),
}

/// Reads the escape that `text` starts with, and returns it with the text after it.
pub(crate) fn read(text: &str, quote: char) -> Result<(Escaped, &str), Malformed> {
    let after_backslash = text.strip_prefix('\\').unwrap_or(text);
    let mut characters = after_backslash.chars();
    let letter = characters.next().ok_or(Malformed::LoneBackslash)?;
    let rest = characters.as_str();
    let named = |character| Ok((Escaped::Character(character), rest));
    let (digits, needed, base) = match letter {
        'a' => return named('\x07'),
        'b' => return named('\x08'),
        'f' => return named('\x0C'),
        'n' => return named('\n'),
        'r' => return named('\r'),
        't' => return named('\t'),
        'v' => return named('\x0B'),
        _ if letter == '\\' || letter == quote => return named(letter),
        '0'..='7' => (after_backslash, 3, 8),
        'x' => (rest, 2, 16),
        'u' => (rest, 4, 16),
        'U' => (rest, 8, 16),
        _ => return Err(Malformed::UnknownEscape(letter)),
    };
    let (code, rest) = (digits.split_at_checked(needed))
        .and_then(|(digits, rest)| Some((digits.chars().try_fold(0, |n, c| Some(n * base + c.to_digit(base)?))?, rest)))
        .ok_or(Malformed::ShortEscape { needed, base })?;
    let escaped = match (letter, code) {
        ('u' | 'U', 0xD800..=0xDFFF) => return Err(Malformed::SurrogateHalf),
        ('u' | 'U', _) => Escaped::Character(char::from_u32(code).ok_or(Malformed::BeyondUnicode)?),
        _ => Escaped::Byte(u8::try_from(code).map_err(|_| Malformed::OctalOver255)?),
    };
    Ok((escaped, rest))
}

/// Returns the value of a rune, whose `text` includes the quotes. Like the compiler, it reports a bad escape rather
/// than a wrong length if the rune has both.
pub(crate) fn rune(text: &str) -> Result<char, Malformed> {
    let mut rest = text.strip_prefix('\'').unwrap_or(text);
    let mut value = Err(Malformed::EmptyRune);
    loop {
        let character = match rest.chars().next().ok_or(Malformed::UnclosedRune)? {
            '\'' => return value,
            '\\' => {
                let escaped;
                (escaped, rest) = read(rest, '\'')?;
                match escaped {
                    Escaped::Byte(byte) => char::from(byte),
                    Escaped::Character(character) => character,
                }
            }
            plain => {
                rest = &rest[plain.len_utf8()..];
                plain
            }
        };
        value = if value == Err(Malformed::EmptyRune) { Ok(character) } else { Err(Malformed::LongRune) };
    }
}
