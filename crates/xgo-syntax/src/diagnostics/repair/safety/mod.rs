//! Decides whether a fix may be applied unseen. The ranking says which fix is the most likely, and these rules say
//! whether it could change what the author meant. They can only take safety away. docs/mistakes.md lists them.

mod brackets;
mod mending;
mod slips;
mod statements;
mod texts;
mod wide;

use super::code::Code;
use crate::{
    diagnostics::{
        candidate::{Candidate, Change},
        lines::Lines,
    },
    syntax::Document,
};
use mending::{Mending, places_of};

/// `document` is `old` after the edits of `candidate`.
pub(super) fn allows(candidate: &Candidate, old: &Code<'_>, document: &Document) -> bool {
    let lines = Lines::of(document.text(), old.lexicon);
    let new = &Code::new(document.text(), &lines, old.lexer, old.usage);
    let edits = &candidate.edits;
    let mending = Mending { old, new, edits, places: places_of(edits), document };

    let passes_own_rules = match &candidate.change {
        Change::Undo(slip) => texts::are_kept(&mending) && slips::has_one_reading(&mending, slip),
        Change::PlainCharacters => texts::are_not_edited(&mending) && wide::have_one_reading(&mending),
        // The language answers for the words that it replaces.
        Change::Advised { keeps_meaning } => *keeps_meaning && texts::are_kept(&mending),
    };
    passes_own_rules && !texts::is_near_html_entity(&mending) && statements::follow_indentation(&mending)
}
