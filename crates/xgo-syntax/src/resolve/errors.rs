//! The errors of a file that need its package.

use super::package::{Package, Resolver};
use crate::{
    diagnostics::{self, Fault, Finding, Severity},
    messages::names,
    name_errors::{self, Problem, Request},
};

/// If the trials of the fixes resolve more bytes than this, a user would notice the wait.
const LONG_WORK: usize = 100_000;

pub(crate) struct NameCheck<'a> {
    /// The index of the file.
    pub(crate) file: usize,
    /// The errors and warnings of its syntax.
    pub(crate) syntax_faults: &'a [Fault],
    /// The indexes of the XGo files whose errors the user sees too.
    pub(crate) shown_files: &'a [usize],
    pub(crate) should_stop: &'a dyn Fn() -> bool,
}

impl Package {
    /// Returns a warning if this is an XGo program whose names cannot be checked.
    pub(crate) fn unchecked_warning(&self, file: usize) -> Vec<Fault> {
        let Resolver::Model(model, id) = self.resolver(file) else { return Vec::new() };
        if name_errors::can_be_checked(&model, id) || model.source(id).is_go() {
            return Vec::new();
        }
        let mut warning =
            Finding::new("names-not-checked", 0..0, names::not_checked()).with_help(names::not_checked_help());
        warning.severity = Severity::Warning;
        self.to_faults(file, vec![warning])
    }

    fn to_faults(&self, file: usize, findings: Vec<Finding>) -> Vec<Fault> {
        let document = self.files()[file].document();
        diagnostics::to_faults(document.language().rules(), findings, document.text().as_bytes(), document.text())
    }

    /// If it takes long to try the fixes, `preview` first gets the errors without them.
    pub(crate) fn name_faults(&self, check: &NameCheck<'_>, preview: &mut dyn FnMut(Vec<Fault>)) -> Vec<Fault> {
        let Resolver::Model(model, file) = self.resolver(check.file) else { return Vec::new() };
        if !name_errors::can_be_checked(&model, file) {
            return Vec::new();
        }
        let syntax_errors = check.syntax_faults.iter().filter(|fault| fault.is_error());
        let request = Request {
            file,
            syntax_errors: syntax_errors.map(|fault| fault.range.clone()).collect(),
            shown_files: check.shown_files.iter().map(|shown| self.id_of(*shown)).collect(),
        };
        let to_faults =
            |problems: &[Problem]| self.to_faults(check.file, problems.iter().map(Problem::to_finding).collect());
        let mut problems = name_errors::problems(&model, &request);
        if name_errors::work_of_trials(&model, &request, &problems) > LONG_WORK {
            preview(to_faults(&problems));
        }
        name_errors::try_fixes(&model, &request, &mut problems, check.should_stop);
        to_faults(&problems)
    }
}
