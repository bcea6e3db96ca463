//! Words: runs of letters, digits and underscores.

pub(crate) fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_word_character(character)).filter(|word| !word.is_empty())
}

/// The word at the very start of `text`. It is empty if `text` starts with anything else.
pub(crate) fn first_word(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(is_word_character).len()]
}

/// The word at the very end of `text`. It is empty if `text` ends with anything else.
pub(crate) fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(is_word_character).len()..]
}

#[test]
fn a_word_may_be_in_any_script() {
    assert_eq!(Vec::from_iter(words("(分数 + top_2)")), ["分数", "top_2"]);
    assert_eq!([first_word("é1.b"), first_word(" a"), last_word("a.é1"), last_word("a ")], ["é1", "", "é1", ""]);
}
