//! Finds the row that describes a line, and the edits that it proposes.

use std::{cell::OnceCell, collections::HashMap};

use super::rows::{LEXICON, Match, ROWS, Row};
use crate::{
    diagnostics::{EVERYDAY_SLIP, Finding, Lines, Rewrite, mask},
    text::Edit,
};

/// The most lines that one mistake may have.
const LONGEST_MISTAKE: usize = 500;
/// The lines of a longer statement are rewritten only one by one.
const LONGEST_REWRITE: usize = 40;

/// Finds the errors of another text.
pub(crate) type Inspect<'a> = &'a dyn Fn(&str) -> Option<Vec<Finding>>;

/// Whether the finding is about one literal or construct, and does not depend on the code around it.
pub(super) fn is_lexical(finding: &Finding) -> bool {
    !finding.is_parse_error() && !matches!(finding.code, "trailing-block" | "stray-character" | "brace-on-next-line")
}

pub(super) fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| !word.is_empty())
}

pub(super) struct Mistake {
    pub(super) row: &'static Row,
    pub(super) finding: Finding,
    /// The last line of its statement.
    pub(super) last: usize,
}

pub(super) struct Matcher<'a> {
    pub(super) text: &'a str,
    pub(super) lines: &'a Lines,
    pub(super) inspect: Inspect<'a>,
    pub(super) word_counts: OnceCell<HashMap<&'a str, usize>>,
}

impl Matcher<'_> {
    fn written(&self, index: usize) -> &str {
        &self.text[self.lines.all[index].range.clone()]
    }

    /// Whether `code` has the right syntax once it is completed to a statement.
    fn is_valid(&self, code: &str) -> bool {
        let before = match words(code).next() {
            _ if code.starts_with('}') => "if a {\n",
            Some("case" | "default") => "switch {\n",
            _ => "",
        };
        let mut program = format!("{before}{code}");
        let masked = mask::of(&program, &LEXICON);
        let mut closers = Vec::new();
        for character in masked.chars() {
            match "([{".find(character) {
                Some(pair) => closers.push(&")]}"[pair..=pair]),
                None => closers.truncate(closers.len().saturating_sub(usize::from(")]}".contains(character)))),
            }
        }
        // With a statement in it, a block cannot be read as an empty literal.
        let is_block = masked.ends_with('{')
            && !words(&masked).any(|it| matches!(it, "struct" | "interface" | "switch" | "select"));
        program.push_str(if is_block { "\nreturn" } else { "" });
        closers.iter().rev().for_each(|closer| program.extend(["\n", closer]));
        (self.inspect)(&program)
            .is_some_and(|findings| findings.iter().all(|it| is_lexical(it) && it.most_cost_of_slip == 0))
    }

    /// A row must not fire on a valid line, whatever is wrong in the lines around it.
    fn is_wrong(&self, row: &Row, index: usize, line: &str) -> bool {
        let is_valid_inside = |parent| self.is_valid(&format!("{}\n{line}", self.written(parent)));
        // A statement may go on over a line end.
        let goes_on = |it: usize| {
            it + 1 < self.lines.all.len()
                && (self.lines.code(it) == "case" || self.lines.code(it).ends_with(|last| "+-*/%&|<>.:".contains(last)))
        };
        if (goes_on(index) && self.is_valid(&format!("{line}\n{}", self.written(index + 1))))
            || (index > 0 && goes_on(index - 1) && self.is_valid(&format!("{}\n{line}", self.written(index - 1))))
        {
            return false;
        }
        (row.outer_line.is_some() || !self.is_valid(line)) && !self.lines.all[index].parent.is_some_and(is_valid_inside)
    }

    fn is_new(&self, word: &str) -> bool {
        let counts = self.word_counts.get_or_init(|| {
            let mut counts = HashMap::new();
            words(self.text).for_each(|word| *counts.entry(word).or_default() += 1);
            counts
        });
        counts.get(word) == Some(&1)
    }

    /// `own` are the findings in the line.
    pub(super) fn find(&self, index: usize, own: &[Finding]) -> Option<(&'static Row, Match)> {
        let line = self.lines.all.get(index)?;
        ROWS.iter().find_map(|row| {
            (row.only_for.is_empty() || own.iter().any(|it| row.only_for.iter().any(|code| code == it.code)))
                .then_some(())?;
            let found = row.find(self.written(index), self.lines.code(index))?;
            let fits = row.next_line.as_ref().is_none_or(|next| next.is_in(self.lines.code(index + 1)))
                && row
                    .outer_line
                    .as_ref()
                    .is_none_or(|outer| line.parent.is_some_and(|it| outer.is_in(self.lines.code(it))))
                && (!row.starts_block || line.last > index)
                && (!row.has_new_words
                    || words(&self.written(index)[found.marked.clone()]).all(|word| self.is_new(word)))
                && (!row.only_for.is_empty() || self.is_wrong(row, index, self.written(index)));
            fits.then_some((row, found))
        })
    }

    /// Returns the edits that put `corrected` in place of a line. A block that it opens is closed if it has no `}`.
    fn edits(&self, index: usize, corrected: &str) -> Vec<Edit> {
        let (lines, line) = (self.lines, &self.lines.all[index]);
        // A `}` at the start of the corrected line may be the one that stands alone above it.
        let brace = index.checked_sub(1).filter(|&it| self.written(it) == "}" && lines.all[it].indent == line.indent);
        let brace = brace
            .map(|it| lines.all[it].range.start)
            .filter(|&it| self.text[it + 1..line.range.start].trim_ascii().is_empty());
        let start = brace
            .filter(|_| corrected.starts_with('}') && !lines.code(index).starts_with('}'))
            .unwrap_or(line.range.start);
        let mut edits = vec![Edit::between(self.text, start..line.range.end, corrected)];
        if corrected.ends_with('{') && !lines.code(index).ends_with('{') {
            let below =
                (index + 1..lines.all.len()).find(|&it| lines.all[it].indent <= line.indent).unwrap_or(lines.all.len());
            let next =
                if lines.all.get(below).is_some_and(|it| it.indent == line.indent) { lines.code(below) } else { "" };
            if next == "end" {
                edits.push(Edit::new(lines.all[below].range.clone(), "}"));
            } else if !next.starts_with(['}', '{']) && !matches!(words(next).next(), Some("else" | "elif")) {
                edits.push(lines.line_below(self.text, below - 1, index, "}"));
            }
        }
        edits
    }

    /// Rewrites the other lines of a statement too, for mistakes such as `else:` that cannot be mended one by one.
    fn with_lines_below(&self, index: usize, last: usize, own: &[Finding], mut rewrite: Rewrite) -> Option<Rewrite> {
        let (inner, own_edits) = (index + 1..=last, rewrite.edits.len());
        (inner.clone().count() <= LONGEST_REWRITE).then_some(())?;
        for index in inner {
            let Some((row, found)) = self.find(index, own) else { continue };
            let correction = found.correction(|line| self.is_wrong(row, index, line));
            rewrite.edits.extend(self.edits(index, &correction.line?));
            rewrite.is_safe &= correction.is_safe;
        }
        // Where several blocks end at one place, the innermost is closed first.
        rewrite.edits.reverse();
        rewrite.edits.sort_by_key(|edit| (edit.range.start, edit.text.contains('\n')));
        (rewrite.edits.len() > own_edits).then_some(rewrite)
    }

    pub(super) fn mistake(&self, index: usize, own: &[Finding]) -> Option<Mistake> {
        let ((row, found), lines) = (self.find(index, own)?, self.lines);
        let line = &lines.all[index];
        let general = own.iter().find(|it| row.only_for.is_empty() || row.only_for.iter().any(|code| code == it.code));
        let marked = line.range.start + found.marked.start..line.range.start + found.marked.end;
        let mut finding = match &found.message {
            Some(message) => Finding {
                most_cost_of_slip: if row.may_be_slip { EVERYDAY_SLIP } else { 0 },
                ..Finding::new(&row.code, marked, message)
            },
            None => general?.clone(),
        };
        let correction = found.correction(|line| self.is_wrong(row, index, line));
        finding.is_advice = true;
        finding.help = (!correction.help.is_empty()).then(|| correction.help.join("; ").into()).or(finding.help);
        if let Some(corrected) = correction.line {
            let rewrite = Rewrite { edits: self.edits(index, &corrected), is_safe: correction.is_safe };
            // A mistake in one line of a list is usually in the other lines too.
            let (last, own) = line
                .parent
                .filter(|_| row.outer_line.is_some())
                .map_or((line.last, &[][..]), |it| (lines.all[it].last, own));
            finding.rewrites.extend(
                [Some(rewrite.clone()), self.with_lines_below(index, last, own, rewrite)].into_iter().flatten(),
            );
        }
        let below = index + 1..lines.all.len().min(index + LONGEST_MISTAKE);
        let until = row.until.as_ref().and_then(|end| below.clone().find(|&it| end.is_in(lines.code(it))));
        let repeated = row
            .repeats
            .as_ref()
            .and_then(|it| (index + 1..lines.all.len()).take_while(|&line| it.is_in(lines.code(line))).last());
        Some(Mistake { row, finding, last: until.or(repeated).unwrap_or(line.last) })
    }
}

#[test]
#[ignore = "it needs the conformance cases, in the folder that CONFORMANCE names"]
fn no_row_fires_on_a_valid_line() {
    use crate::syntax::{FileKind, Language, parse};

    let (xgo, folder) = (Language::xgo(), std::env::var("CONFORMANCE").unwrap());
    let suites = std::fs::read_dir(format!("{folder}/xgo")).unwrap().map(|entry| entry.unwrap().path());
    let mut programs = std::collections::BTreeSet::new();
    for suite in suites.filter(|path| path.extension().is_some_and(|it| it == "jsonl")) {
        for line in std::fs::read_to_string(suite).unwrap().lines() {
            let case: serde_json::Value = serde_json::from_str(line).unwrap();
            programs.extend(case["source"].as_str().filter(|_| case["valid"] != false).map(String::from));
        }
    }
    assert!(programs.len() > 1000);
    let mut fired = std::collections::BTreeSet::new();
    for kind in [FileKind::Plain, FileKind::Class] {
        let inspect = |text: &str| xgo.rules().inspect(&parse(xgo.grammar(), text, None).ok()?, text, kind).ok();
        for text in programs.iter().filter(|text| inspect(text).is_some_and(|found| found.is_empty())) {
            let lines = &Lines::of(text, &LEXICON);
            let matcher = Matcher { text, lines, inspect: &inspect, word_counts: OnceCell::new() };
            let row_of = |index| Some(format!("{}: {}", matcher.find(index, &[])?.0.code, matcher.written(index)));
            fired.extend((0..lines.all.len()).filter_map(row_of));
        }
    }
    assert!(fired.is_empty(), "{fired:#?}");
}
