//! A text with its tree.

use tree_sitter::{InputEdit, Point, Tree};

use super::{
    language::{FileKind, Language},
    parse::{parse, parse_ranges},
};
use crate::text::{self, Edit, Error};

/// A text that has been parsed. Errors, names, symbols and colours are all functions of it.
///
/// ```
/// use xgo_syntax::{Document, Edit, FileKind, Language, check};
///
/// let mut document = Document::new(Language::xgo(), FileKind::Plain, "echo (1\n")?;
/// let options = check::Options::default();
/// assert_eq!(check::run(&document, &options)?[0].message, "missing `)`");
/// document.edit(&[Edit::new(7..7, ")")])?;
/// assert_eq!(check::run(&document, &options)?, []);
/// # Ok::<(), xgo_syntax::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Document {
    language: &'static Language,
    kind: FileKind,
    text: String,
    tree: Tree,
}

impl Document {
    /// Parses `text`, unless it exceeds [`MAX_SIZE`](crate::source::MAX_SIZE) or [`MAX_DEPTH`](crate::tree::MAX_DEPTH).
    pub fn new(language: &'static Language, kind: FileKind, text: impl Into<String>) -> Result<Self, Error> {
        let text = text.into();
        Ok(Self { language, kind, tree: parse(language.grammar(), &text, None)?, text })
    }

    /// Parses only `ranges`, which are in order. The tree skips the rest of the text.
    pub(crate) fn of_ranges(
        language: &'static Language,
        kind: FileKind,
        text: String,
        ranges: &[tree_sitter::Range],
    ) -> Result<Self, Error> {
        Ok(Self { language, kind, tree: parse_ranges(language.grammar(), &text, ranges, None)?, text })
    }

    /// The same text and tree, as a file of another kind.
    pub(crate) fn with_kind(&self, kind: FileKind) -> Self {
        Self { kind, ..self.clone() }
    }

    /// The language of the text.
    pub fn language(&self) -> &'static Language {
        self.language
    }

    /// The kind of file that holds the text.
    pub fn kind(&self) -> FileKind {
        self.kind
    }

    /// The text, with all edits so far.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The syntax tree of the text.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// Changes the text. The document then equals a new one with that text. After an `Err`, it is as it was.
    ///
    /// All the ranges refer to the text before the call. They must be in order, and must not overlap.
    ///
    /// Only the changed parts are parsed, unless the old or the new tree has an `ERROR` or `MISSING` node. Then the
    /// whole text is parsed, because tree-sitter's recovery from an error depends on the old tree.
    pub fn edit(&mut self, edits: &[Edit]) -> Result<(), Error> {
        // The error most likely stays, and the text would then be parsed twice.
        if self.tree.root_node().has_error() {
            *self = Self::new(self.language, self.kind, text::apply(&self.text, edits)?)?;
            return Ok(());
        }
        let edited = self.with_edits(edits)?;
        *self = if edited.tree.root_node().has_error() {
            Self::new(self.language, self.kind, edited.text)?
        } else {
            edited
        };
        Ok(())
    }

    /// Returns a copy that has only the errors which are errors in any kind of file.
    pub(crate) fn of_unknown_kind(&self) -> Self {
        Self { kind: FileKind::Unknown, ..self.clone() }
    }

    /// Returns an edited copy, and always reuses the old tree.
    pub(crate) fn with_edits(&self, edits: &[Edit]) -> Result<Self, Error> {
        let text = text::apply(&self.text, edits)?;
        let mut old = self.tree.clone();
        let (mut offset, mut point) = (0, Point::default());
        let changes = edits.iter().map(|Edit { range, text }| {
            let start_position = point_after(point, &self.text[offset..range.start]);
            (offset, point) = (range.end, point_after(start_position, &self.text[range.clone()]));
            InputEdit {
                start_byte: range.start,
                old_end_byte: range.end,
                new_end_byte: range.start + text.len(),
                start_position,
                old_end_position: point,
                new_end_position: point_after(start_position, text),
            }
        });
        Vec::from_iter(changes).iter().rev().for_each(|change| old.edit(change));
        Ok(Self { tree: parse(self.language.grammar(), &text, Some(&old))?, text, ..*self })
    }
}

pub(crate) fn point_after(start: Point, text: &str) -> Point {
    match text.rfind('\n') {
        Some(last) => Point::new(start.row + text.bytes().filter(|&byte| byte == b'\n').count(), text.len() - last - 1),
        None => Point::new(start.row, start.column + text.len()),
    }
}
