//! One error, with the changes that may mend it.

use std::ops::Range;

use crate::{
    diagnostics::{Finding, Fix, Severity},
    messages::{Message, names},
    text::Edit,
};

pub(super) const UNUSED_VARIABLE: &str = "unused-variable";

#[derive(Clone)]
pub(crate) struct Problem {
    pub(super) code: &'static str,
    pub(super) range: Range<usize>,
    pub(super) message: Message,
    pub(super) help: Option<Message>,
    /// Whether it rests on our own list of a package's names, whose version may not be the user's.
    pub(super) is_guess: bool,
    /// The most likely comes first. None has been tried.
    pub(super) proposals: Vec<Proposal>,
    /// The proposals that have passed their trial, best first.
    pub(super) fixes: Vec<Proposal>,
}

#[derive(Clone)]
pub(super) struct Proposal {
    pub(super) title: Message,
    /// The help of the error, if this becomes its first fix.
    pub(super) help: Option<Message>,
    pub(super) edits: Vec<Edit>,
    /// Whether it is wrong if it declares a variable that nothing uses.
    pub(super) must_be_used: bool,
    /// Whether it stays right if a member after the name turns out to be wrong. No member can be checked before.
    pub(super) may_uncover_members: bool,
}

impl Problem {
    pub(super) fn new(code: &'static str, range: Range<usize>, message: Message) -> Self {
        Self { code, range, message, help: None, is_guess: false, proposals: Vec::new(), fixes: Vec::new() }
    }

    pub(super) fn with_help(self, help: Message) -> Self {
        Self { help: Some(help), ..self }
    }

    pub(crate) fn to_finding(&self) -> Finding {
        let mut finding = Finding::new(self.code, self.range.clone(), self.message.clone());
        finding.help = self.fixes.first().and_then(|fix| fix.help.clone()).or_else(|| self.help.clone());
        if self.is_guess {
            finding.help = Some(finding.help.map_or_else(names::version_is_guessed, names::with_guessed_version));
        }
        if self.is_guess || self.code == UNUSED_VARIABLE {
            finding.severity = Severity::Warning;
        }
        // Each of these fixes is a guess at what the author meant, so none may be applied unseen.
        finding.fixes = self.fixes.iter().map(|fix| Fix::new(fix.title.clone(), fix.edits.clone(), false)).collect();
        finding
    }
}

impl Proposal {
    pub(super) fn new(title: Message, edits: Vec<Edit>) -> Self {
        Self { title, help: None, edits, must_be_used: false, may_uncover_members: false }
    }

    pub(super) fn with_help(self, help: Message) -> Self {
        Self { help: Some(help), ..self }
    }
}
