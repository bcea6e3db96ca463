//! Finds the fixes for the errors of one section.

use std::{cell::LazyCell, ops::Deref};

use super::{
    candidates::{Change, Code},
    layout::Layout,
    search::{self, Repair},
    tokens::Vocabulary,
    trial::{Broken, Budget, Passed},
    usage::Usage,
    wording,
};
use crate::{
    diagnostics::{
        characters,
        finding::{EVERYDAY_SLIP, Finding},
        fix::Fix,
        lines::Lines,
        rules::Rules,
    },
    text::Edit,
};

/// A help text shows a mended line only up to this length.
const LONGEST_SHOWN: usize = 120;
/// With more errors than this in a section, all its wide characters are replaced by one fix.
const MANY_ERRORS: usize = 8;

/// A fix that has passed in its section.
pub(super) struct Offer {
    pub(super) fix: Fix,
    /// The error as this fix explains it.
    pub(super) error: Finding,
    /// The mended line, if that shows the fix.
    pub(super) line: Option<String>,
    pub(super) also_mended: Vec<usize>,
}

impl Offer {
    /// Converts the offsets and indexes of a section to those of the whole document.
    pub(super) fn moved(mut self, bytes: usize, errors: usize) -> Self {
        self.fix.edits.iter_mut().for_each(|edit| edit.range = edit.range.start + bytes..edit.range.end + bytes);
        self.also_mended.iter_mut().for_each(|index| *index += errors);
        Self { error: self.error.moved(|offset| offset + bytes), ..self }
    }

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

pub(super) struct Repairer<'a, U> {
    pub(super) vocabulary: &'a Vocabulary,
    pub(super) usage: LazyCell<Usage<'a>, U>,
    pub(super) search: Budget<'a>,
    pub(super) rewrites: Budget<'a>,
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
    pub(super) fn offers(&self, broken: &Broken<'_>) -> Vec<Vec<Offer>> {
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
                    || (error.code == "trailing-block" && !adds(&["=>", ", =>"]))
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
