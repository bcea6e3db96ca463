//! The place where the user types. The code there is often not finished, and gives no useful tree as it is.

use std::ops::Range;

use crate::{
    languages::xgo::nodes::Kind,
    semantic::{FileId, Model, SourceFile},
    text::{Edit, is_word_character, line_before},
};

/// A name that no program has. It stands for the one that the user is about to type.
pub(super) const PLACEHOLDER: &str = "xgoCursor";

/// The name that contains `offset` or ends there. It is empty if there is none.
pub(crate) fn word_at(text: &str, offset: usize) -> Range<usize> {
    text[..offset].trim_end_matches(is_word_character).len()
        ..text.len() - text[offset..].trim_start_matches(is_word_character).len()
}

/// Whether the line before `offset` ends with something like `name = value,`.
pub(super) fn follows_keyword(text: &str, offset: usize) -> bool {
    let Some(items) = text[..offset].trim_end().strip_suffix(',') else { return false };
    let line = line_before(text, items.len());
    line.rsplit_once('=').is_some_and(|(name, value)| {
        name.trim_end().ends_with(is_word_character)
            && !value.starts_with('>')
            && value.matches(['(', '[', '{']).count() == value.matches([')', ']', '}']).count()
    })
}

/// Whether `offset` is in a comment, or in the text of a string.
pub(super) fn is_in_text(source: &SourceFile, offset: usize) -> bool {
    let Some(mut node) = source.node_at(&(offset.saturating_sub(1)..offset)) else { return false };
    if Kind::of(node) == Kind::Token {
        node = node.parent().unwrap_or(node);
    }
    let is_at_end = offset >= node.end_byte();
    match Kind::of(node) {
        Kind::Comment => !(is_at_end && source.text()[..offset].ends_with("*/")),
        Kind::InterpretedStringLiteral
        | Kind::RawStringLiteral
        | Kind::CStringLiteral
        | Kind::PythonStringLiteral
        | Kind::DomainTextLiteral
        | Kind::RuneLiteral => !is_at_end,
        Kind::InterpretedStringLiteralContent
        | Kind::RawStringLiteralContent
        | Kind::DomainTextContent
        | Kind::EscapeSequence
        | Kind::InvalidEscape
        | Kind::InvalidComment
        | Kind::InvalidRune
        | Kind::InvalidString => true,
        _ => false,
    }
}

/// A model in which these bytes of a file are replaced by `text`.
pub(super) fn with_text(model: &Model, file: FileId, range: Range<usize>, text: &str) -> Option<Model> {
    let source = model.source(file);
    let document = source.document.with_edits(&[Edit::new(range, text)]).ok()?;
    Some(model.with_files([(file, SourceFile::new(source.name.clone(), document))]))
}
