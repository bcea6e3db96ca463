//! A candidate is a list of edits that may mend an error, and that has not been tried yet.

use std::ops::Range;

use super::costs::Cost;
use crate::{syntax::TokenId, text::Edit};

#[derive(Clone)]
pub(crate) struct Candidate {
    pub(crate) change: Change,
    pub(crate) edits: Vec<Edit>,
    /// Only slips are ranked, so it is 0 for the other changes.
    pub(crate) cost: Cost,
}

/// What the edits of a candidate do. Its title and its safety follow from that.
#[derive(Clone)]
pub(crate) enum Change {
    /// A language proposes them along with its advice.
    Advised {
        /// Whether they do what the author meant. The rules in repair/safety/ must agree before the fix is safe.
        keeps_meaning: bool,
    },
    /// They put plain characters in place of those from an input method or a web page.
    PlainCharacters,
    /// They undo a slip that the search has guessed.
    Undo(Slip),
}

/// A mistake in one token.
#[derive(Clone)]
pub(crate) enum Slip {
    /// `token` is lost before the token `before`. If it `ends_line`, it belongs at the end of the line above that one.
    Lost {
        token: &'static str,
        before: TokenId,
        ends_line: bool,
    },
    LostQuote,
    Extra(TokenId),
    /// The `written` tokens stand for the one that is `meant`.
    Wrong {
        written: Range<TokenId>,
        meant: String,
    },
    /// The token starts a line, but belongs on the line above.
    ExtraLineEnd(TokenId),
    /// The token belongs on a new line.
    LostLineEnd(TokenId),
}

impl Candidate {
    /// Edits that a language proposes, and that keep what the author meant.
    pub(crate) fn certain(edits: Vec<Edit>) -> Self {
        Self::advised(edits, true)
    }

    pub(crate) fn advised(edits: Vec<Edit>, keeps_meaning: bool) -> Self {
        Self { change: Change::Advised { keeps_meaning }, edits, cost: 0 }
    }

    pub(super) fn undoing(slip: Slip, edits: Vec<Edit>, cost: Cost) -> Self {
        Self { change: Change::Undo(slip), edits, cost }
    }
}
