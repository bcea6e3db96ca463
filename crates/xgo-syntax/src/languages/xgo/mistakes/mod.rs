//! Replaces general findings with advice on the mistakes in mistakes.toml, so that one mistake gives one error.
//!
//! Rows are tried only in a text that already has a finding, so a pattern can never refuse a valid program.

mod corrections;
mod matcher;
mod rows;

use std::{
    cell::{LazyCell, OnceCell},
    collections::{BTreeMap, BTreeSet},
};

use crate::{
    diagnostics::{Finding, Lines},
    syntax::LineId,
    text::words,
};
use matcher::{Inspect, Matcher, Mistake, is_lexical};

/// Each mistake, by its first line.
type Mistakes = BTreeMap<LineId, Mistake>;

pub(super) fn advise(text: &str, lines: &Lines, findings: Vec<Finding>, inspect: Inspect<'_>) -> Vec<Finding> {
    let matcher = Matcher { text, lines, inspect, word_counts: OnceCell::new() };
    let mut adviser = Adviser { text, lines, matcher, findings: BTreeMap::new() };
    for finding in findings {
        adviser.findings.entry(finding.line(lines)).or_default().push(finding);
    }
    let mistakes = adviser.mistakes();
    if mistakes.is_empty() {
        return adviser.findings.into_values().flatten().collect();
    }
    let mut findings = adviser.findings_with_other_causes(&mistakes);
    findings.extend(adviser.advice_for(mistakes));
    findings
}

struct Adviser<'a> {
    text: &'a str,
    lines: &'a Lines,
    matcher: Matcher<'a>,
    /// The findings of each line that has some.
    findings: BTreeMap<LineId, Vec<Finding>>,
}

impl Adviser<'_> {
    /// Returns the lines on which rows are tried: each line with a finding, the line below a syntax error, and the
    /// first lines of the statements around a syntax error.
    fn suspects(&self) -> BTreeSet<LineId> {
        let mut suspects = BTreeSet::new();
        for (&faulty, findings) in &self.findings {
            if findings.iter().all(is_lexical) {
                continue;
            }
            // A line that is in the set already has its outer lines there too.
            let mut around = Some(faulty);
            while let Some(line) = around
                && suspects.insert(line)
            {
                around = self.lines.get(line).and_then(|line| line.parent);
            }
        }
        for (&faulty, findings) in &self.findings {
            suspects.insert(faulty);
            if findings.iter().any(Finding::is_parse_error) {
                suspects.insert(faulty + 1);
            }
        }
        suspects
    }

    fn mistakes(&self) -> Mistakes {
        let mut mistakes = Mistakes::new();
        let mut first_untaken = LineId::FIRST;
        for line in self.suspects() {
            let own = self.findings.get(&line).map_or(&[][..], Vec::as_slice);
            if line >= first_untaken
                && let Some(mistake) = self.matcher.mistake(line, own)
            {
                if mistake.row.spans_lines() {
                    first_untaken = mistake.last + 1;
                }
                mistakes.insert(line, mistake);
            }
        }
        mistakes
    }

    /// Returns the text with spaces in place of each statement that has a mistake.
    fn text_without(&self, mistakes: &Mistakes) -> String {
        let mut rest = String::new();
        for (&first, mistake) in mistakes {
            // Keep the `}` of `} elif a {`, because it closes a block that has no mistake.
            let start = self.lines[first].range.end - self.lines.code(first).trim_start_matches(['}', ')', ']']).len();
            let end = self.lines[mistake.last].range.end;
            rest.push_str(&self.text[rest.len()..start.max(rest.len())]);
            let statement = &self.text[rest.len()..end.max(rest.len())];
            rest.extend(statement.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }));
        }
        rest.push_str(&self.text[rest.len()..]);
        rest
    }

    /// Whether a finding has its own cause, although it is in the statement of a mistake that starts on line `first`.
    fn is_independent(&self, finding: &Finding, first: LineId, mistake: &Mistake) -> bool {
        let (line, marked) = (finding.line(self.lines), &mistake.finding.range);
        let touches_mark = finding.range.start < marked.end && marked.start < finding.range.end;
        let is_explained = line == first && (touches_mark || !mistake.row.only_for.is_empty());
        let spans_lines = mistake.row.spans_lines() || self.lines[line].is_joined;
        !is_explained && !spans_lines && is_lexical(finding)
    }

    fn findings_with_other_causes(&self, mistakes: &Mistakes) -> Vec<Finding> {
        // If a finding disappears when the mistakes are removed, it only followed from them. To find that out takes a
        // second parse, which is needed only for a finding outside the statements that have mistakes.
        let lines_still_faulty = LazyCell::new(|| {
            let left = (self.matcher.inspect)(&self.text_without(mistakes))?;
            Some(BTreeSet::from_iter(left.iter().map(|finding| finding.line(self.lines))))
        });
        let spreading = mistakes.values().filter(|mistake| mistake.row.spreads);
        let misused_words = BTreeSet::from_iter(spreading.map(|mistake| self.marked_text(mistake)));

        let mut kept = Vec::new();
        // The mistakes whose statements contain the current line, innermost last.
        let mut around: Vec<(LineId, &Mistake)> = Vec::new();
        let mut upcoming = mistakes.iter().peekable();
        for (&line, findings) in &self.findings {
            while let Some((&first, mistake)) = upcoming.next_if(|(first, _)| **first <= line) {
                around.push((first, mistake));
            }
            while around.pop_if(|(_, mistake)| mistake.last < line).is_some() {}
            let has_misused_word = words(self.lines.code(line)).any(|word| misused_words.contains(word));
            for finding in findings {
                let has_other_cause = match around.last() {
                    _ if has_misused_word && finding.is_parse_error() => false,
                    Some(&(first, innermost)) => self.is_independent(finding, first, innermost),
                    None => lines_still_faulty.as_ref().is_none_or(|faulty| faulty.contains(&line)),
                };
                if has_other_cause {
                    kept.push(finding.clone());
                }
            }
        }
        kept
    }

    fn marked_text(&self, mistake: &Mistake) -> &str {
        &self.text[mistake.finding.range.clone()]
    }

    /// Each of these is reported once: a statement with its `else`, a misused word, and a mistake on each line of a list.
    fn advice_for(&self, mistakes: Mistakes) -> Vec<Finding> {
        let (mut statements, mut misused_words, mut lists) = (BTreeSet::new(), BTreeSet::new(), BTreeSet::new());
        let mut advice = Vec::new();
        for (first, mistake) in mistakes {
            let (line, row) = (&self.lines[first], mistake.row);
            if !statements.insert(line.head) {
                continue;
            }
            if row.spreads && !misused_words.insert(self.marked_text(&mistake)) {
                continue;
            }
            if row.outer_line.is_some() && !lists.insert((line.parent, mistake.finding.code)) {
                continue;
            }
            advice.push(mistake.finding);
        }
        advice
    }
}
