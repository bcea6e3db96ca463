//! What stands between two tokens. The layout decides it, and the printer adds the comments.

/// The most line ends in a row: one blank line.
pub(super) const MOST_BREAKS: usize = 2;

/// In the order of printing: `ended` levels of indentation, the separator, and then spacing or line breaks.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Gap {
    /// The levels of indentation that end with the token before the gap.
    pub(super) ended: u16,
    pub(super) separator: Option<Separator>,
    /// It counts only if there is no line break.
    pub(super) spacing: Spacing,
    pub(super) breaks: u8,
    pub(super) section: Section,
    /// The levels of indentation that start here.
    pub(super) indents: u8,
    /// Whether the next token closes a level. A comment above it leaves that level only if it is in the same column.
    pub(super) closes: bool,
    /// A change of indentation that applies to the next token, but never to the comments above it.
    pub(super) shift: i8,
    /// The number of columns from the token before the gap to a comment on the same line, if not the usual one.
    pub(super) columns_to_comment: u8,
    pub(super) comments: Comments,
    /// In a literal, `/* */` does not get a line of its own.
    pub(super) is_in_literal: bool,
}

impl Gap {
    pub(super) fn outdents(&self) -> usize {
        usize::from(self.ended) + usize::from(self.closes)
    }
}

/// A mark that the layout writes itself. The tree has none of them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Separator {
    /// A comma between items on one line. It goes after the comments: `a /* one */, b`.
    InnerComma,
    /// A comma that goes before the comments.
    Comma,
    /// The `if` before the condition of `for ... in`.
    If,
    /// One or two semicolons, with the spaces that they need.
    Semicolons(&'static str),
}

impl Separator {
    pub(super) fn text(self) -> &'static str {
        match self {
            Self::InnerComma | Self::Comma => ",",
            Self::If => " if",
            Self::Semicolons(text) => text,
        }
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Spacing {
    #[default]
    Tight,
    Space,
    /// Moves on by so many columns, which are aligned with those of the lines above and below.
    Columns(u8),
}

/// Columns are aligned only within a section. This says whether a line break starts a new one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Section {
    #[default]
    Same,
    New,
    /// A new one, if the item that starts with this token took more than one line.
    NewAfterLongItem(usize),
}

/// Where the comments before the next token go.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Comments {
    #[default]
    Stay,
    /// After the token, unless they touch the one before: `} /* why */ else {` becomes `} else /* why */ {`.
    MoveOn,
    /// The token is a closing bracket that stays on the line of a `/* */` comment.
    InLine,
    /// The same, and without a space between them.
    Hugged,
    /// They stay, and lose the blank lines around them.
    Packed,
}
