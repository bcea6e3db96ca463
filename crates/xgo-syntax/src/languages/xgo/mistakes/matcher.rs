//! Finds the row that describes a line, and the edits that it proposes.

use std::{cell::OnceCell, collections::HashMap};

use super::{
    corrections,
    rows::{Match, ROWS, Row},
};
use crate::{
    diagnostics::{Candidate, Finding, Lines, costs::limit, mask},
    languages::xgo::{lexicon::LEXICON, snippet},
    messages::lists,
    syntax::LineId,
    text::{Edit, words},
};

/// The most lines that one mistake may have.
const LONGEST_MISTAKE: usize = 500;
/// The lines of a longer statement are corrected only one by one.
const LONGEST_CORRECTION: usize = 40;

/// Finds the errors of another text.
pub(crate) type Inspect<'a> = &'a dyn Fn(&str) -> Option<Vec<Finding>>;

/// Whether the finding is about one literal or construct, and does not depend on the code around it.
pub(super) fn is_lexical(finding: &Finding) -> bool {
    !finding.is_parse_error() && !matches!(finding.code, "trailing-block" | "stray-character" | "brace-on-next-line")
}

pub(super) struct Mistake {
    pub(super) row: &'static Row,
    pub(super) finding: Finding,
    /// The last line of its statement.
    pub(super) last: LineId,
}

pub(super) struct Matcher<'a> {
    pub(super) text: &'a str,
    pub(super) lines: &'a Lines,
    pub(super) inspect: Inspect<'a>,
    pub(super) word_counts: OnceCell<HashMap<&'a str, usize>>,
}

impl Matcher<'_> {
    /// `own` are the findings in the line.
    pub(super) fn mistake(&self, line: LineId, own: &[Finding]) -> Option<Mistake> {
        let found = self.find(line, own)?;
        let row = found.row;
        let mut finding = match &found.message {
            Some(message) => {
                let start = self.lines[line].range.start;
                let marked = start + found.marked.start..start + found.marked.end;
                let most_cost_of_slip = if row.may_be_slip { limit::EVERYDAY_SLIP } else { limit::NO_SLIP };
                Finding { most_cost_of_slip, ..Finding::new(&row.code, marked, message.clone()) }
            }
            None => own.iter().find(|finding| row.is_for(finding))?.clone(),
        };
        finding.is_advice = true;

        let correction = found.correction(|corrected| self.is_wrong(row, line, corrected));
        finding.help = lists::join(correction.help, lists::both).or(finding.help);
        if let Some(corrected) = correction.line {
            let edits = corrections::edits(self.text, self.lines, line, &corrected);
            let for_whole_statement = self.with_lines_below(row, line, own, &edits, correction.is_safe);
            finding.candidates.push(Candidate::advised(edits, correction.is_safe));
            finding.candidates.extend(for_whole_statement);
        }
        Some(Mistake { row, finding, last: self.last_line(row, line) })
    }

    fn written(&self, line: LineId) -> &str {
        self.lines.written(self.text, line)
    }

    /// Finds the first row that describes the line.
    fn find(&self, line: LineId, own: &[Finding]) -> Option<Match> {
        self.lines.get(line)?;
        for row in ROWS.iter() {
            let needs_finding = !row.only_for.is_empty();
            if needs_finding && !own.iter().any(|finding| row.is_for(finding)) {
                continue;
            }
            let Some(found) = row.find(self.written(line), self.lines.code(line)) else { continue };
            if self.fits_surroundings(&found, line) && (needs_finding || self.is_wrong(row, line, self.written(line))) {
                return Some(found);
            }
        }
        None
    }

    /// Checks what the row asks of the other lines of the file.
    fn fits_surroundings(&self, found: &Match, line: LineId) -> bool {
        let (row, lines) = (found.row, self.lines);
        if let Some(pattern) = &row.next_line
            && !pattern.is_in(lines.code(line + 1))
        {
            return false;
        }
        if let Some(pattern) = &row.outer_line
            && !lines[line].parent.is_some_and(|parent| pattern.is_in(lines.code(parent)))
        {
            return false;
        }
        if row.starts_block && lines[line].last == line {
            return false;
        }
        !row.has_new_words || words(&self.written(line)[found.marked.clone()]).all(|word| self.is_new(word))
    }

    /// Whether the file has this word only once.
    fn is_new(&self, word: &str) -> bool {
        let counts = self.word_counts.get_or_init(|| {
            let mut counts = HashMap::new();
            for word in words(self.text) {
                *counts.entry(word).or_default() += 1;
            }
            counts
        });
        counts.get(word) == Some(&1)
    }

    /// Whether `code` is wrong in the place of `line`. A row must not fire on a valid line, whatever is wrong in the
    /// lines around it.
    fn is_wrong(&self, row: &Row, line: LineId, code: &str) -> bool {
        let are_valid = |first: &str, second: &str| self.is_valid(&format!("{first}\n{second}"));
        if self.is_continued(line) && are_valid(code, self.written(line + 1)) {
            return false;
        }
        if let Some(above) = line.previous()
            && self.is_continued(above)
            && are_valid(self.written(above), code)
        {
            return false;
        }
        // A row with an outer line is for code that may be valid elsewhere.
        if row.outer_line.is_none() && self.is_valid(code) {
            return false;
        }
        !self.lines[line].parent.is_some_and(|parent| are_valid(self.written(parent), code))
    }

    /// Whether the statement of this line goes on in the next one.
    fn is_continued(&self, line: LineId) -> bool {
        let code = self.lines.code(line);
        line + 1 < self.lines.end() && (code == "case" || code.ends_with(|last| "+-*/%&|<>.:".contains(last)))
    }

    /// Whether `code` has the right syntax once it is completed to a statement.
    fn is_valid(&self, code: &str) -> bool {
        let lead_in = match words(code).next() {
            _ if code.starts_with('}') => snippet::lead_in(code),
            Some(keyword @ ("case" | "default")) => snippet::lead_in(keyword),
            _ => "",
        };
        let mut program = [lead_in, code].concat();
        let masked = mask::of(&program, &LEXICON);
        // With a statement in it, a block cannot be read as an empty literal.
        let holds_no_statements = |word| matches!(word, "struct" | "interface" | "switch" | "select");
        if masked.ends_with('{') && !words(&masked).any(holds_no_statements) {
            program.push_str("\nreturn");
        }
        program.push_str(&snippet::closing_lines(&masked));
        let Some(findings) = (self.inspect)(&program) else { return false };
        findings.iter().all(|finding| is_lexical(finding) && finding.most_cost_of_slip == limit::NO_SLIP)
    }

    /// Corrects the lines below `line` too, for mistakes such as `else:` that cannot be mended one by one. `first_edits`
    /// correct `line` itself. Returns `None` if there is nothing more to correct, or if some mistake has no fix.
    fn with_lines_below(
        &self,
        row: &Row,
        line: LineId,
        own: &[Finding],
        first_edits: &[Edit],
        mut is_safe: bool,
    ) -> Option<Candidate> {
        let (last, own) = match self.lines[line].parent {
            // A mistake in one line of a list is usually in the other lines too.
            Some(list) if row.outer_line.is_some() => (self.lines[list].last, own),
            _ => (self.lines[line].last, &[][..]),
        };
        if last > line + LONGEST_CORRECTION {
            return None;
        }
        let mut edits = first_edits.to_vec();
        for below in (line + 1).through(last) {
            let Some(found) = self.find(below, own) else { continue };
            let correction = found.correction(|corrected| self.is_wrong(found.row, below, corrected));
            edits.extend(corrections::edits(self.text, self.lines, below, &correction.line?));
            is_safe &= correction.is_safe;
        }
        if edits.len() == first_edits.len() {
            return None;
        }
        // Where several blocks end at one place, the innermost is closed first.
        edits.reverse();
        edits.sort_by_key(|edit| (edit.range.start, edit.text.contains('\n')));
        Some(Candidate::advised(edits, is_safe))
    }

    /// The last line of a mistake that starts on `first`.
    fn last_line(&self, row: &Row, first: LineId) -> LineId {
        let lines = self.lines;
        let below = (first + 1).up_to(lines.end());
        if let Some(pattern) = &row.until
            && let Some(last) = below.clone().take(LONGEST_MISTAKE - 1).find(|&line| pattern.is_in(lines.code(line)))
        {
            return last;
        }
        if let Some(pattern) = &row.repeats
            && let Some(last) = below.take_while(|&line| pattern.is_in(lines.code(line))).last()
        {
            return last;
        }
        lines[first].last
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
            let row_of = |line| Some(format!("{}: {}", matcher.find(line, &[])?.row.code, matcher.written(line)));
            fired.extend(lines.ids().filter_map(row_of));
        }
    }
    assert!(fired.is_empty(), "{fired:#?}");
}
