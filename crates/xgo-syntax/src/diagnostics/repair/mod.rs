//! Finds fixes for errors, and tries each one before it is offered.
//!
//! A fix is first tried alone on the section around its error. Those that pass are then tried on the whole document.
//! The fix that wins also tells where the error is, and which other errors only follow from it.

mod candidates;
mod changes;
mod insertions;
mod layout;
mod offers;
mod quotes;
mod search;
mod sections;
mod spelling;
mod tokens;
mod trial;
mod usage;
mod wording;

use std::cell::LazyCell;

use super::{finding::Finding, lines::Lines, message::Message, rules::Rules};
use crate::syntax::Document;
use offers::{Offer, Repairer};
use tokens::Vocabulary;
use trial::{Broken, Budget};
use usage::Usage;

/// The search has a fixed budget for a file. It is enough for about twenty slips.
const SEARCH_BUDGET: usize = 1_500_000;
/// Rewrites need only a trial or two, so their budget grows with the file.
const REWRITE_BUDGET_FOR_A_BYTE: usize = 100;
const MOST_TRIALS_OF_THE_WHOLE: usize = 12;

/// Tries the offers for several errors together, and then in halves. Returns the errors whose offer has passed.
fn confirmed(whole: &Broken<'_>, offers: &[(usize, &Offer)], trials_left: &mut usize) -> Vec<usize> {
    if offers.is_empty() || *trials_left == 0 {
        return Vec::new();
    }
    *trials_left -= 1;
    let mut edits = Vec::from_iter(offers.iter().flat_map(|(_, offer)| offer.fix.edits.iter().cloned()));
    let mut targets =
        Vec::from_iter(offers.iter().flat_map(|(own, offer)| offer.also_mended.iter().chain([own]).copied()));
    edits.sort_by_key(|edit| edit.range.start);
    targets.sort_unstable();
    if whole.try_edits(&edits, &targets, &Budget::new(0, &|| false)).is_some() {
        return offers.iter().map(|(error, _)| *error).collect();
    }
    let halves = offers.chunks(offers.len().div_ceil(2)).filter(|half| half.len() < offers.len());
    halves.flat_map(|half| confirmed(whole, half, trials_left)).collect()
}

fn with_fixes(offers: Vec<Offer>) -> Option<Finding> {
    let advice = offers.iter().map(|offer| match &offer.line {
        Some(line) => format!("write `{line}`"),
        None => offer.fix.title[..1].to_lowercase() + &offer.fix.title[1..],
    });
    let advice = Vec::from_iter(advice).join(", or ");
    let error = offers.first()?.error.clone();
    let help = error.help.map_or_else(Message::default, |help| help.followed_by("; ")).followed_by(&advice);
    Some(Finding { help: Some(help), fixes: offers.into_iter().map(|offer| offer.fix).collect(), ..error })
}

/// Gives `errors` their fixes. `symptoms` are the starts of all findings, with those that follow from others.
pub(super) fn add_fixes(
    rules: &dyn Rules,
    document: &Document,
    lines: &Lines,
    mut errors: Vec<Finding>,
    mut symptoms: Vec<usize>,
    should_stop: &dyn Fn() -> bool,
) -> Vec<Finding> {
    errors.sort_by_key(|error| error.range.start);
    symptoms.sort_unstable();
    let (text, vocabulary) = (document.text(), Vocabulary::of(document.language()));
    let repairer = Repairer {
        vocabulary: &vocabulary,
        usage: LazyCell::new(|| Usage::of(&vocabulary.tokens(text, lines))),
        search: Budget::new(SEARCH_BUDGET, should_stop),
        rewrites: Budget::new(SEARCH_BUDGET + REWRITE_BUDGET_FOR_A_BYTE * text.len(), should_stop),
    };
    let whole = Broken::new(rules, document, lines, &errors, symptoms);
    let mut offers: Vec<Vec<Offer>> = Vec::new();
    let mut needs_confirmation = errors.len() > 1;
    for section in sections::around(&errors, lines, text.len()) {
        let (start, own) = (section.bytes.start, &errors[section.errors.clone()]);
        let may_get_fix = |error: &Finding| {
            !error.rewrites.is_empty() || (error.most_cost_of_slip > 0 && !repairer.search.is_spent())
        };
        if section.bytes.len() == text.len() {
            offers = repairer.offers(&whole);
        } else if !repairer.rewrites.is_spent()
            && (own.iter().any(may_get_fix) || !text[section.bytes.clone()].is_ascii())
            && let Ok(part) = Document::new(document.language(), document.kind(), &text[section.bytes.clone()])
        {
            needs_confirmation = true;
            let inward = |offset: usize| offset.clamp(start, section.bytes.end) - start;
            let errors = Vec::from_iter(own.iter().map(|error| error.clone().moved(inward)));
            let [first, end] =
                [start, section.bytes.end].map(|border| whole.symptoms.partition_point(|&it| it < border));
            let symptoms = whole.symptoms[first..end].iter().map(|&it| inward(it)).collect();
            let lines = Lines::of(part.text(), rules.lexicon());
            let found = repairer.offers(&Broken::new(rules, &part, &lines, &errors, symptoms));
            offers.extend(
                found
                    .into_iter()
                    .map(|offers| offers.into_iter().map(|it| it.moved(start, section.errors.start)).collect()),
            );
        }
        offers.resize_with(section.errors.end, Vec::new);
    }

    // A later rank comes first, so that removing an offer does not change the rank of one that is still to be tried.
    for rank in (0..search::MOST_FIXES).rev().filter(|_| needs_confirmation && !should_stop()) {
        let of_rank = Vec::from_iter(offers.iter().enumerate().filter_map(|(error, it)| Some((error, it.get(rank)?))));
        let passed = confirmed(&whole, &of_rank, &mut MOST_TRIALS_OF_THE_WHOLE.min(1 + SEARCH_BUDGET / whole.weight));
        let failed =
            offers.iter_mut().enumerate().filter(|(error, it)| it.len() > rank && passed.binary_search(error).is_err());
        failed.for_each(|(_, offers)| drop(offers.remove(rank)));
    }
    let mut follows = vec![false; errors.len()];
    offers.iter().filter_map(|it| it.first()).flat_map(|best| &best.also_mended).for_each(|&it| follows[it] = true);
    let keep = |((error, offers), follows): ((Finding, _), bool)| with_fixes(offers).or((!follows).then_some(error));
    errors.into_iter().zip(offers).zip(follows).filter_map(keep).collect()
}
