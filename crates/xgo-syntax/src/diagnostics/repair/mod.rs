//! Finds fixes for errors, and tries each one before it is offered.
//!
//! A fix is first tried alone on the section around its error. Those that pass are then tried on the whole document.
//! The fix that wins also tells where the error is, and which other errors only follow from it.

mod candidates;
mod layout;
mod quotes;
mod search;
mod sections;
mod spelling;
mod tokens;
mod trial;
mod usage;
mod wording;

use std::{cell::LazyCell, ops::Deref};

use super::{
    characters,
    finding::{EVERYDAY_SLIP, Finding},
    fix::Fix,
    lines::Lines,
    message::Message,
    rules::Rules,
};
use crate::{syntax::Document, text::Edit};
use candidates::{Change, Code};
use layout::Layout;
use search::Repair;
use tokens::Vocabulary;
use trial::{Broken, Budget, Passed};
use usage::Usage;

/// The search has a fixed budget for a file. It is enough for about twenty errors, or for a hundred easy ones.
const SEARCH_BUDGET: usize = 1_500_000;
/// Rewrites need only a trial or two, so their budget grows with the file.
const REWRITE_BUDGET_FOR_A_BYTE: usize = 100;
const MOST_TRIALS_OF_THE_WHOLE: usize = 12;
/// A help text shows a mended line only up to this length.
const LONGEST_SHOWN: usize = 120;
/// With more errors than this in a section, all its wide characters are replaced by one fix.
const MANY_ERRORS: usize = 8;

/// A fix that has passed in its section.
struct Offer {
    fix: Fix,
    /// The error as this fix explains it.
    error: Finding,
    /// The mended line, if that shows the fix.
    line: Option<String>,
    also_mended: Vec<usize>,
}

impl Offer {
    fn new(
        title: Option<String>,
        edits: Vec<Edit>,
        is_safe: bool,
        error: Finding,
        passed: Passed,
        rules: &dyn Rules,
    ) -> Self {
        let (text, first) = (passed.document.text(), &edits[0]);
        let lines = Lines::of(text, rules.lexicon());
        let line = lines.all.get(lines.at(first.range.start));
        let is_in_one_line = !first.text.trim_end().contains('\n');
        let line =
            line.filter(|line| is_in_one_line && line.range.end >= first.range.start).map(|it| &text[it.range.clone()]);
        let line = line.filter(|line| line.len() <= LONGEST_SHOWN && !line.contains('\n')).map(String::from);
        let title =
            title.or(line.as_ref().map(|line| format!("Write `{line}`"))).unwrap_or("Rewrite the statement".into());
        Self { fix: Fix { title, edits, is_safe }, error, line, also_mended: passed.also_mended }
    }
}

struct Repairer<'a, U> {
    vocabulary: &'a Vocabulary,
    usage: LazyCell<Usage<'a>, U>,
    search: Budget<'a>,
    rewrites: Budget<'a>,
}

impl<'a, U: FnOnce() -> Usage<'a>> Repairer<'a, U> {
    fn rewritten(&self, broken: &Broken<'_>, target: usize) -> Option<Offer> {
        let (error, text, lines) = (&broken.errors[target], broken.document.text(), broken.lines);
        (!self.rewrites.is_spent()).then_some(())?;
        self.rewrites.spend(lines.code(lines.at(error.range.start)).len() / 16);
        let line = lines.all.get(lines.at(error.range.start))?;
        // A wide bracket may have its partner on another line.
        let whole = (broken.errors.len() > MANY_ERRORS && target == 0).then_some(0..text.len());
        let statement = lines.all[line.head].range.start..lines.all[line.last].range.end;
        let ranges =
            whole.into_iter().chain([line.range.clone(), statement]).filter(|_| !text[line.range.clone()].is_ascii());
        let plain = ranges.filter_map(|range| {
            self.rewrites.spend(range.len());
            characters::rewrite(text, range, broken.rules.lexicon())
        });
        let proposals = error.rewrites.iter().map(|it| (it.clone(), false)).chain(plain.map(|it| (it, true)));
        proposals.take_while(|_| !self.rewrites.is_spent()).find_map(|(rewrite, is_plain)| {
            let passed = broken.try_edits(&rewrite.edits, &[target], &self.rewrites)?;
            let first = rewrite.edits.iter().find(|it| it.range.end > line.range.start).unwrap_or(&rewrite.edits[0]);
            let error = if is_plain && (error.most_cost_of_slip >= EVERYDAY_SLIP || error.code == "stray-character") {
                characters::stray(text, first.range.clone())
            } else {
                error.clone()
            };
            let title = is_plain.then(|| match (&rewrite.edits[..], &text[first.range.clone()]) {
                ([only], old) if only.text.is_empty() => format!("Delete `{old}`"),
                ([only], old) => format!("Replace `{old}` with `{}`", only.text),
                (all, _) => format!("Replace {} characters with plain ones", all.len()),
            });
            Some(Offer::new(title, rewrite.edits, rewrite.is_safe, error, passed, broken.rules))
        })
    }

    /// Returns the offers for each error, best first.
    fn offers(&self, broken: &Broken<'_>) -> Vec<Vec<Offer>> {
        let (text, lines) = (broken.document.text(), broken.lines);
        let code = LazyCell::new(|| {
            let tokens = self.vocabulary.tokens(text, lines);
            Code {
                text,
                lines,
                layout: Layout::of(&tokens, lines),
                tokens,
                vocabulary: self.vocabulary,
                usage: &self.usage,
            }
        });
        // Rewrites come first, because they are more certain, and often mend the errors around them too.
        let mut all = Vec::from_iter(broken.errors.iter().map(|_| Vec::new()));
        let mut is_mended = vec![false; all.len()];
        for (is_search, target) in
            [false, true].into_iter().flat_map(|it| (0..broken.errors.len()).map(move |target| (it, target)))
        {
            if !is_mended[target] && all[target].is_empty() {
                all[target] = if is_search {
                    self.searched(broken, &code, target)
                } else {
                    Vec::from_iter(self.rewritten(broken, target))
                };
                for other in all[target].first().map(|best| best.also_mended.clone()).unwrap_or_default() {
                    is_mended[other] = true;
                    all[other].clear();
                }
            }
        }
        all
    }

    fn searched<'b>(&self, broken: &Broken<'_>, code: &impl Deref<Target = Code<'b>>, target: usize) -> Vec<Offer> {
        let error = &broken.errors[target];
        if error.most_cost_of_slip == 0 || !self.search.allows(broken.weight) {
            return Vec::new();
        }
        let offer = |Repair { candidate, passed, is_alone, is_safe }| {
            let (title, explained) = wording::describe(code, &candidate);
            // The error keeps its words, unless the repair shows them to be wrong.
            let is_better = |new: &Finding| {
                let adds = |tokens: &[&str]| tokens.contains(&candidate.edits[0].text.trim());
                let agrees = (new.code, &new.range) == (error.code, &error.range) && adds(&[""]);
                broken.lines.at(new.range.start) != broken.lines.at(error.range.start)
                    || new.code.contains("keyword")
                    || error.is_advice
                    || (error.code == "trailing-block" && !adds(&["=>"]))
                    || (error.is_parse_error() && !agrees && (is_alone || !adds(&["(", "[", "{"])))
            };
            let help = error.help.clone().filter(|help| help.place.is_some());
            let error = explained.filter(is_better).unwrap_or_else(|| Finding { help, ..error.clone() });
            let is_shown = match candidate.change {
                Change::Join(_) | Change::Split(_) => false,
                Change::Delete(token) => code.tokens_of(code.tokens[token].line).len() > 2,
                _ => true,
            };
            let offer = Offer::new(Some(title), candidate.edits, is_safe, error, passed, broken.rules);
            Offer { line: offer.line.filter(|_| is_shown), ..offer }
        };
        search::repairs(broken, code, target, &self.search).into_iter().map(offer).collect()
    }
}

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
        let is_hopeless =
            |error: &Finding| error.rewrites.is_empty() && (error.most_cost_of_slip == 0 || repairer.search.is_spent());
        if section.bytes.len() == text.len() {
            offers = repairer.offers(&whole);
        } else if !repairer.rewrites.is_spent()
            && !(own.iter().all(is_hopeless) && text[section.bytes.clone()].is_ascii())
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

impl Offer {
    /// Converts the offsets and indexes of a section to those of the whole document.
    fn moved(mut self, bytes: usize, errors: usize) -> Self {
        self.fix.edits.iter_mut().for_each(|edit| edit.range = edit.range.start + bytes..edit.range.end + bytes);
        self.also_mended.iter_mut().for_each(|index| *index += errors);
        Self { error: self.error.moved(|offset| offset + bytes), ..self }
    }
}
