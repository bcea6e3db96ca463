//! Finds the repairs for the errors of one section.

use std::{cell::OnceCell, ops::Range};

use super::{
    budget::{self, Budget},
    code::Code,
    lexer::Lexer,
    safety, search,
    sections::Section,
    trial::{Broken, ErrorId, Mended},
    usage::Usage,
    wording,
};
use crate::{
    diagnostics::{
        candidate::{Candidate, Change},
        characters,
        costs::limit,
        finding::{Finding, STRAY_CHARACTER},
        fix::Fix,
        lines::Lines,
    },
    messages::{Message, fixes},
    text::Edit,
};

/// A help text shows a mended line only up to this length.
const LONGEST_SHOWN: usize = 120;
/// With more errors than this in a section, all its wide characters are replaced by one fix.
const MANY_ERRORS: usize = 8;

/// A candidate that has passed its trial in its section, with all that the report needs to know of it.
pub(super) struct Repair {
    pub(super) fix: Fix,
    /// The error as this fix explains it.
    pub(super) error: Finding,
    /// The mended line, if that shows the fix better than its title does.
    shown_line: Option<String>,
    pub(super) also_mended: Vec<ErrorId>,
}

impl Repair {
    /// What the help of the error says about this fix.
    pub(super) fn advice(&self) -> Message {
        match &self.shown_line {
            Some(line) => fixes::write_line(line).inside_sentence(),
            None => self.fix.unworded_title.clone().inside_sentence(),
        }
    }

    /// Converts the offsets and the errors of a section to those of the whole document.
    pub(super) fn move_out_of(&mut self, section: &Section) {
        let start = section.bytes.start;
        for edit in &mut self.fix.edits {
            edit.range = start + edit.range.start..start + edit.range.end;
        }
        for error in &mut self.also_mended {
            *error = section.errors.start + error.index();
        }
        self.error.move_offsets(|offset| start + offset);
    }
}

/// What all sections of a file share.
pub(super) struct Repairer<'a> {
    whole: &'a Broken<'a>,
    lexer: Lexer,
    usage: OnceCell<Usage<'a>>,
    search_budget: Budget<'a>,
    /// For the candidates that need no search: those that come with an error, and plain characters for wide ones.
    known_budget: Budget<'a>,
}

impl<'a> Repairer<'a> {
    pub(super) fn new(whole: &'a Broken<'a>, should_stop: &'a dyn Fn() -> bool) -> Self {
        Self {
            whole,
            lexer: Lexer::new(whole.document.language(), whole.rules.lexicon()),
            usage: OnceCell::new(),
            search_budget: Budget::new(budget::FOR_THE_SEARCH, should_stop),
            known_budget: Budget::new(budget::for_known_candidates(whole.document.text()), should_stop),
        }
    }

    fn usage(&self) -> &Usage<'a> {
        self.usage.get_or_init(|| Usage::of(&self.lexer.tokens(self.whole.document.text(), self.whole.lines)))
    }

    pub(super) fn refill_search_budget(&self) {
        self.search_budget.refill(budget::FOR_THE_SEARCH);
    }

    /// Whether a section with this text and these errors could get any repair.
    pub(super) fn may_repair(&self, text: &str, errors: &[Finding]) -> bool {
        if self.known_budget.is_spent() {
            return false;
        }
        let may_be_slip = |error: &Finding| error.most_cost_of_slip > limit::NO_SLIP && !self.search_budget.is_spent();
        errors.iter().any(|error| !error.candidates.is_empty() || may_be_slip(error)) || !text.is_ascii()
    }

    /// Returns the repairs for each error, best first.
    pub(super) fn repairs(&self, broken: &Broken<'_>) -> Vec<Vec<Repair>> {
        let section = SectionRepairer { shared: self, broken, code: OnceCell::new() };
        let mut progress = Progress::new(broken.errors.len());
        // Known candidates come first, because they are more certain, and often mend the errors around them too.
        for error in broken.error_ids() {
            if progress.needs_repair(error) {
                progress.record(error, Vec::from_iter(section.known_repair(error)));
            }
        }
        for error in broken.error_ids() {
            if progress.needs_repair(error) {
                progress.record(error, section.repairs_of_slips(error));
            }
        }
        progress.repairs
    }
}

/// For each error of a section: its repairs so far, and whether the repair of another error mends it.
struct Progress {
    repairs: Vec<Vec<Repair>>,
    is_mended_by_other: Vec<bool>,
}

impl Progress {
    fn new(errors: usize) -> Self {
        Self { repairs: (0..errors).map(|_| Vec::new()).collect(), is_mended_by_other: vec![false; errors] }
    }

    fn needs_repair(&self, error: ErrorId) -> bool {
        !self.is_mended_by_other[error] && self.repairs[error].is_empty()
    }

    fn record(&mut self, error: ErrorId, repairs: Vec<Repair>) {
        let Some(best) = repairs.first() else { return };
        for &other in &best.also_mended {
            self.is_mended_by_other[other] = true;
            self.repairs[other].clear();
        }
        self.repairs[error] = repairs;
    }
}

struct SectionRepairer<'s, 'a> {
    shared: &'s Repairer<'a>,
    broken: &'s Broken<'s>,
    code: OnceCell<Code<'s>>,
}

impl<'s> SectionRepairer<'s, '_> {
    /// Many errors need no tokens, so the code is read only on demand.
    fn code(&self) -> &Code<'s> {
        let Self { shared, broken, .. } = *self;
        self.code.get_or_init(|| Code::new(broken.document.text(), broken.lines, &shared.lexer, shared.usage()))
    }

    /// Returns the first candidate that passes: one that came with the error, or plain characters for wide ones.
    fn known_repair(&self, target: ErrorId) -> Option<Repair> {
        let (error, lines, budget) = (&self.broken.errors[target], self.broken.lines, &self.shared.known_budget);
        if budget.is_spent() {
            return None;
        }
        // A very long line may have many errors, and each of them looks at all of it.
        budget.spend(lines.code(error.line(lines)).len() / 16);
        for candidate in &error.candidates {
            if budget.is_spent() {
                return None;
            }
            if let Some(mended) = self.broken.try_edits(&candidate.edits, &[target], budget) {
                return Some(self.advised_repair(error, candidate, mended));
            }
        }
        self.repair_of_wide_characters(target)
    }

    fn advised_repair(&self, error: &Finding, candidate: &Candidate, mended: Mended) -> Repair {
        let shown_line = self.shown_line(error, &candidate.edits, &mended);
        let title = match (&error.title_of_candidates, &shown_line) {
            (Some(title), _) => title.clone(),
            (None, Some(line)) => fixes::write_line(line),
            (None, None) => fixes::rewrite_statement(),
        };
        let keeps_meaning = matches!(candidate.change, Change::Advised { keeps_meaning: true });
        let is_safe = keeps_meaning && safety::allows(candidate, self.code(), &mended.document);
        let fix = Fix::new(title, candidate.edits.clone(), is_safe);
        Repair { fix, error: error.clone(), shown_line, also_mended: mended.also_mended }
    }

    fn repair_of_wide_characters(&self, target: ErrorId) -> Option<Repair> {
        let (text, lines) = (self.broken.document.text(), self.broken.lines);
        let line = lines.get(self.broken.errors[target].line(lines))?;
        if text[line.range.clone()].is_ascii() {
            return None;
        }
        // One fix for all is used only if it is safe. One doubtful character must not hold back the other lines.
        if self.broken.errors.len() > MANY_ERRORS
            && target == ErrorId::FIRST
            && let Some(for_all) = self.with_plain_characters(target, 0..text.len())
            && for_all.fix.is_safe
        {
            return Some(for_all);
        }
        if let Some(for_line) = self.with_plain_characters(target, line.range.clone()) {
            return Some(for_line);
        }
        // A wide bracket may have its partner on another line.
        self.with_plain_characters(target, lines[line.head].range.start..lines[line.last].range.end)
    }

    fn with_plain_characters(&self, target: ErrorId, range: Range<usize>) -> Option<Repair> {
        let (text, budget) = (self.broken.document.text(), &self.shared.known_budget);
        budget.spend(range.len());
        let edits = characters::plain_edits(text, range, self.broken.rules.lexicon());
        if edits.is_empty() || budget.is_spent() {
            return None;
        }
        let mended = self.broken.try_edits(&edits, &[target], budget)?;

        let mut error = self.broken.errors[target].clone();
        if error.most_cost_of_slip >= limit::EVERYDAY_SLIP || error.code == STRAY_CHARACTER {
            // The help shows the line of the first edit, which may be above the error.
            error = characters::stray(text, edits[0].range.clone());
        }
        let shown_line = self.shown_line(&error, &edits, &mended);
        let title = wording::title_of_plain_characters(text, &edits);
        let candidate = Candidate { change: Change::PlainCharacters, edits, cost: 0 };
        let is_safe = safety::allows(&candidate, self.code(), &mended.document);
        Some(Repair {
            fix: Fix::new(title, candidate.edits, is_safe),
            error,
            shown_line,
            also_mended: mended.also_mended,
        })
    }

    fn repairs_of_slips(&self, target: ErrorId) -> Vec<Repair> {
        let (reported, budget) = (&self.broken.errors[target], &self.shared.search_budget);
        if reported.most_cost_of_slip == limit::NO_SLIP || !budget.allows(self.broken.weight) {
            return Vec::new();
        }
        let code = self.code();
        let ranking = search::best_candidates(self.broken, code, target, budget);
        let mut repairs = Vec::new();
        for (candidate, mended) in ranking.best {
            let Change::Undo(slip) = &candidate.change else { unreachable!("the search finds only slips") };
            let error = wording::explain(code, reported, slip, &candidate.edits, ranking.has_clear_winner);
            let shown_line = match wording::shows_in_line(code, slip) {
                true => self.shown_line(&error, &candidate.edits, &mended),
                false => None,
            };
            let title = wording::title(code, slip, &candidate.edits);
            let is_safe = ranking.may_be_safe && safety::allows(&candidate, code, &mended.document);
            let fix = Fix::new(title, candidate.edits, is_safe);
            repairs.push(Repair { fix, error, shown_line, also_mended: mended.also_mended });
        }
        repairs
    }

    /// The line of the first edit, after the edits. `None` if it is too long, or would not show what they do.
    fn shown_line(&self, error: &Finding, edits: &[Edit], mended: &Mended) -> Option<String> {
        let first = &edits[0];
        if error.title_of_candidates.is_some() || first.text.trim_end().contains('\n') {
            return None;
        }
        let text = mended.document.text();
        let lines = Lines::of(text, self.broken.rules.lexicon());
        let range = lines.get(lines.at(first.range.start))?.range.clone();
        let line = &text[range.clone()];
        if range.end < first.range.start || line.len() > LONGEST_SHOWN || line.contains('\n') {
            return None;
        }
        Some(line.into())
    }
}
