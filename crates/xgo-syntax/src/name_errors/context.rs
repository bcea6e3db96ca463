//! What the rules know about the file that is being checked.

use std::{ops::Range, sync::Arc};

use super::{damage::Damage, problem::Problem};
use crate::{
    messages::{LineAt, Message, names},
    project::Certainty,
    semantic::{Analysis, FileId, Lookup, Model, Operand, SourceFile, Symbol},
    text::Position,
};

/// Which file to check, and what is known about it already.
#[derive(Clone)]
pub(crate) struct Request {
    pub(crate) file: FileId,
    pub(crate) syntax_errors: Vec<Range<usize>>,
    /// The files whose errors the user sees too. A name that two of them declare is reported only in the later one.
    pub(crate) shown_files: Vec<FileId>,
}

pub(super) struct Context<'a> {
    pub(super) model: &'a Model,
    pub(super) request: &'a Request,
    pub(super) file: FileId,
    pub(super) source: Arc<SourceFile>,
    pub(super) analysis: &'a Analysis,
    pub(super) damage: Damage,
    /// Whether a framework that is not installed may hide some name of the file. No type is certain then.
    pub(super) has_doubtful_types: bool,
    /// The number of further problems that get proposals. It is 0 in a trial.
    pub(super) most_with_proposals: usize,
    pub(super) problems: Vec<Problem>,
}

impl<'a> Context<'a> {
    pub(super) fn new(model: &'a Model, request: &'a Request, most_with_proposals: usize) -> Self {
        let file = request.file;
        let is_doubtful = |lookup: &Lookup| !lookup.is_certain && !matches!(lookup.operand, Operand::Unknown);
        Self {
            model,
            request,
            file,
            source: model.source(file),
            analysis: model.analysis(file),
            damage: Damage::of(model, file, &request.syntax_errors),
            has_doubtful_types: model.analysis(file).references.iter().any(|reference| is_doubtful(&reference.lookup)),
            most_with_proposals,
            problems: Vec::new(),
        }
    }

    /// A line with a syntax error gets no other error.
    pub(super) fn report(&mut self, problem: Problem) {
        if !self.damage.touches(&problem.range) {
            self.problems.push(problem);
        }
    }

    pub(super) fn wants_proposals(&self) -> bool {
        self.problems.len() < self.most_with_proposals
    }

    pub(super) fn written(&self, range: &Range<usize>) -> &str {
        self.source.written(range)
    }

    /// Whether the file is a class, and the package's framework is only our list of the names of spx 3.
    pub(super) fn is_in_guessed_spx(&self) -> bool {
        let package = self.model.own();
        let mut frameworks = package.files.iter().filter_map(|file| file.framework());
        self.source.is_class() && frameworks.any(|it| it.certainty == Certainty::GuessedSpx)
    }

    /// Whether a symbol is from our own list for a package that is not installed.
    pub(super) fn is_stand_in(&self, symbol: Symbol) -> bool {
        !symbol.file.is_own() && !symbol.is_built_in() && self.model.package(symbol.file.package).folder.is_none()
    }

    /// Says where a symbol of the own package is declared.
    pub(super) fn place_of(&self, symbol: Symbol) -> Message {
        if symbol.file == self.file {
            return names::on_line(LineAt(symbol.range().start));
        }
        let home = self.model.source(symbol.file);
        names::in_file(&home.name, Position::at_end_of(&home.text()[..symbol.range().start]).line)
    }
}
