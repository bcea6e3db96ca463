//! Changes that mend an error.

use crate::text::Edit;

/// A change that has been applied to a copy of the document. It removed the error there, and caused no other.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// What it does, such as ``Insert `)` ``. The wording may change between versions.
    pub title: String,
    /// The edits, in order, for [`Document::edit`](crate::Document::edit).
    pub edits: Vec<Edit>,
    /// Whether no other reading is likely, so that the fix may be applied unseen.
    pub is_safe: bool,
}

/// Edits that a finding proposes, and that have not been tried.
#[derive(Clone)]
pub(crate) struct Rewrite {
    pub(crate) edits: Vec<Edit>,
    pub(crate) is_safe: bool,
}
