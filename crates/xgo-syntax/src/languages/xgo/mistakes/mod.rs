//! Replaces general findings with advice on the mistakes in mistakes.toml, so that one mistake gives one error.
//!
//! Rows are tried only in a text that already has a finding, so a pattern can never refuse a valid program.

mod matcher;
mod rows;

use std::{
    cell::{LazyCell, OnceCell},
    collections::{BTreeMap, BTreeSet},
};

use crate::diagnostics::{Finding, Lines};
use matcher::{Inspect, Matcher, Mistake, is_lexical, words};
pub(super) use rows::LEXICON;

struct Adviser<'a> {
    text: &'a str,
    lines: &'a Lines,
    matcher: Matcher<'a>,
    /// The findings of each line that has some.
    findings: BTreeMap<usize, Vec<Finding>>,
}

impl Adviser<'_> {
    /// Returns the lines on which rows are tried: each line with a finding, the line below a syntax error, and the
    /// first lines of the statements around a syntax error.
    fn suspects(&self) -> BTreeSet<usize> {
        let mut suspects = BTreeSet::new();
        for (&line, _) in self.findings.iter().filter(|(_, found)| !found.iter().all(is_lexical)) {
            let mut around = Some(line);
            while let Some(line) = around.filter(|&line| suspects.insert(line)) {
                around = self.lines.all.get(line).and_then(|line| line.parent);
            }
        }
        for (&line, found) in &self.findings {
            suspects.extend([line, line + usize::from(found.iter().any(Finding::is_parse_error))]);
        }
        suspects
    }

    fn mistakes(&self) -> BTreeMap<usize, Mistake> {
        let mut mistakes: BTreeMap<usize, Mistake> = BTreeMap::new();
        let mut skipped_lines = 0;
        for index in self.suspects() {
            let own = self.findings.get(&index).map_or(&[][..], Vec::as_slice);
            if index >= skipped_lines
                && let Some(mistake) = self.matcher.mistake(index, own)
            {
                skipped_lines = if mistake.row.spans_lines() { mistake.last + 1 } else { 0 };
                mistakes.insert(index, mistake);
            }
        }
        mistakes
    }

    /// Returns the text with spaces in place of each statement that has a mistake.
    fn without(&self, mistakes: &BTreeMap<usize, Mistake>) -> String {
        let mut rest = String::new();
        for (&index, mistake) in mistakes {
            // Keep the `}` of `} elif a {`, because it closes a block that has no mistake.
            let first = &self.lines.all[index].range;
            let start = first.end - self.lines.code(index).trim_start_matches(['}', ')', ']']).len();
            let end = self.lines.all[mistake.last].range.end;
            rest.push_str(&self.text[rest.len()..start.max(rest.len())]);
            let statement = &self.text[rest.len()..end.max(rest.len())];
            rest.extend(statement.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        }
        rest.push_str(&self.text[rest.len()..]);
        rest
    }

    /// Whether a finding on line `index` has its own cause, although it is in the statement of this mistake.
    fn is_independent(&self, finding: &Finding, index: usize, (first, mistake): (usize, &Mistake)) -> bool {
        let marked = &mistake.finding.range;
        let touches_mark = finding.range.start < marked.end && marked.start < finding.range.end;
        let is_explained = index == first && (touches_mark || !mistake.row.only_for.is_empty());
        let spans_lines = mistake.row.spans_lines() || self.lines.all[index].is_joined;
        !is_explained && !spans_lines && is_lexical(finding)
    }

    /// Returns the advice for the mistakes, and the findings that have another cause.
    fn findings_with(&self, mistakes: BTreeMap<usize, Mistake>) -> Vec<Finding> {
        // If a finding disappears when the mistakes are removed, it only followed from them. To find that out takes a
        // second parse, which is needed only for a finding outside the statements that have mistakes.
        let lines_still_faulty = LazyCell::new(|| -> Option<BTreeSet<usize>> {
            (self.matcher.inspect)(&self.without(&mistakes))
                .map(|left| left.iter().map(|it| self.lines.at(it.range.start)).collect())
        });
        let spreading = mistakes.values().filter(|it| it.row.spreads);
        let misused_words: BTreeSet<&str> = spreading.map(|it| &self.text[it.finding.range.clone()]).collect();
        let mut kept = Vec::new();
        let mut around: Vec<(usize, &Mistake)> = Vec::new();
        let mut upcoming = mistakes.iter().peekable();
        for (&index, findings) in &self.findings {
            while let Some((&first, mistake)) = upcoming.next_if(|(first, _)| **first <= index) {
                around.push((first, mistake));
            }
            while around.pop_if(|(_, mistake)| mistake.last < index).is_some() {}
            let has_misused_word = words(self.lines.code(index)).any(|word| misused_words.contains(word));
            let stands = |finding: &&Finding| match around.last() {
                _ if has_misused_word && finding.is_parse_error() => false,
                Some(&innermost) => self.is_independent(finding, index, innermost),
                None => lines_still_faulty.as_ref().is_none_or(|lines| lines.contains(&index)),
            };
            kept.extend(findings.iter().filter(stands).cloned());
        }
        drop(lines_still_faulty);
        // Report only once: a statement with its `else`, a misused word, and a mistake on each line of a list.
        let (mut statements, mut words, mut lists) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let is_new = |(index, Mistake { row, finding, .. }): &(usize, Mistake)| {
            statements.insert(self.lines.all[*index].head)
                && (!row.spreads || words.insert(&self.text[finding.range.clone()]))
                && (row.outer_line.is_none() || lists.insert((self.lines.all[*index].parent, finding.code)))
        };
        kept.extend(mistakes.into_iter().filter(is_new).map(|(_, mistake)| mistake.finding));
        kept
    }
}

pub(super) fn advise(text: &str, lines: &Lines, findings: Vec<Finding>, inspect: Inspect<'_>) -> Vec<Finding> {
    let matcher = Matcher { text, lines, inspect, word_counts: OnceCell::new() };
    let mut adviser = Adviser { text, lines, matcher, findings: BTreeMap::new() };
    for finding in findings {
        adviser.findings.entry(lines.at(finding.range.start)).or_default().push(finding);
    }
    let mistakes = adviser.mistakes();
    if mistakes.is_empty() {
        adviser.findings.into_values().flatten().collect()
    } else {
        adviser.findings_with(mistakes)
    }
}
