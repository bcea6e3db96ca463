//! Classes of characters that several of Berg's rules need.

pub(super) fn is_newline(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(super) fn is_operator_character(character: char) -> bool {
    "+-*/%=<>&|!?.".contains(character)
}
