//! Finds the fixes for errors, and tries each one before it is offered.
//!
//! 1. `sections` divides a long file, so that each trial parses only the statements around an error.
//! 2. `repairer` finds the repairs in one section. It tries the candidates that came with the error, and then lets
//!    `search` guess a slip of one token. `trial` says which candidates pass, and `safety` which of those are safe.
//! 3. `confirmation` tries the repairs once more, on the whole document.
//! 4. The repairs that are left become the error's fixes. The best one also tells where the error is, and which other
//!    errors only follow from it.

mod brackets;
mod budget;
mod changes;
mod code;
mod confirmation;
mod insertions;
mod layout;
mod lexer;
mod quotes;
mod repairer;
mod safety;
mod search;
mod sections;
mod spacing;
mod spelling;
mod suspects;
mod trial;
mod unfinished;
mod usage;
mod wording;

use std::collections::BTreeSet;

use super::{finding::Finding, lines::Lines, rules::Rules};
use crate::{messages::lists, syntax::Document};
pub(crate) use budget::Effort;
use repairer::{Repair, Repairer};
use sections::Section;
use trial::{Broken, ErrorId};

/// Gives `errors` their fixes. `faulty_offsets` has the start of each finding, even of those that follow from others.
pub(super) fn add_fixes(
    rules: &dyn Rules,
    document: &Document,
    lines: &Lines,
    mut errors: Vec<Finding>,
    mut faulty_offsets: Vec<usize>,
    effort: Effort,
    should_stop: &dyn Fn() -> bool,
) -> Vec<Finding> {
    errors.sort_by_key(|error| error.range.start);
    faulty_offsets.sort_unstable();
    let whole = Broken::new(rules, document, lines, &errors, &faulty_offsets);
    let repairer = Repairer::new(&whole, should_stop);
    let sections = sections::around(&errors, lines, document.text().len());
    let is_whole = |section: &Section| section.bytes.len() == document.text().len();

    // For each error, its repairs, best first.
    let mut repairs: Vec<Vec<Repair>> = Vec::new();
    for section in &sections {
        if is_whole(section) {
            repairs = repairer.repairs(&whole);
        } else {
            repairs.extend(repairs_in_section(&repairer, &whole, section, effort));
        }
        repairs.resize_with(section.errors.end.index(), Vec::new);
    }

    let were_tried_on_whole = errors.len() == 1 && sections.iter().all(is_whole);
    if !were_tried_on_whole {
        confirmation::keep_confirmed(&whole, &mut repairs, effort, should_stop);
    }
    with_fixes(errors, repairs)
}

/// Repairs a section as if it were a document of its own. The result is empty if that is not worth the work.
fn repairs_in_section(
    repairer: &Repairer<'_>,
    whole: &Broken<'_>,
    section: &Section,
    effort: Effort,
) -> Vec<Vec<Repair>> {
    let text = &whole.document.text()[section.bytes.clone()];
    let own_errors = &whole.errors[section.errors.start.index()..section.errors.end.index()];
    if !repairer.may_repair(text, own_errors) {
        return Vec::new();
    }
    let Ok(document) = Document::new(whole.document.language(), whole.document.kind(), text) else { return Vec::new() };
    let lines = Lines::of(text, whole.rules.lexicon());
    let errors =
        Vec::from_iter(own_errors.iter().map(|error| error.clone().moved(|offset| section.inner_offset(offset))));
    let faulty_offsets = section.inner_offsets(whole.faulty_offsets);

    let mut repairs = repairer.repairs(&Broken::new(whole.rules, &document, &lines, &errors, &faulty_offsets));
    let has_safe_fix = repairs.iter().filter_map(|of_error| of_error.first()).any(|best| best.fix.is_safe);
    if has_safe_fix && effort == Effort::WhileFixesAreSafe {
        repairer.refill_search_budget();
    }
    for repair in repairs.iter_mut().flatten() {
        repair.move_out_of(section);
    }
    repairs
}

/// Gives each error its fixes. An error without any is dropped if the best fix for another error mends it too.
fn with_fixes(errors: Vec<Finding>, repairs: Vec<Vec<Repair>>) -> Vec<Finding> {
    let best_repairs = repairs.iter().filter_map(|of_error| of_error.first());
    let follow_ups = BTreeSet::from_iter(best_repairs.flat_map(|best| best.also_mended.iter().copied()));
    let mut findings = Vec::new();
    for (index, (error, repairs)) in errors.into_iter().zip(repairs).enumerate() {
        if !repairs.is_empty() {
            findings.push(as_explained_by(repairs));
        } else if !follow_ups.contains(&ErrorId::new(index)) {
            findings.push(error);
        }
    }
    findings
}

/// The error in the words of the best repair, with the advice of each repair at the end of its help.
fn as_explained_by(repairs: Vec<Repair>) -> Finding {
    let mut finding = repairs[0].error.clone();
    let advice = lists::join(repairs.iter().map(Repair::advice), lists::either);
    finding.help = lists::join(finding.help.into_iter().chain(advice), lists::both);
    finding.fixes = repairs.into_iter().map(|repair| repair.fix).collect();
    finding
}
