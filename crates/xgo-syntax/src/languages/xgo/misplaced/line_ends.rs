//! Finds line ends between brackets that hold no list, such as those of a comprehension. Python allows them. The usual
//! advice, to add a comma, is wrong there.

use std::ops::Range;

use super::patches::{MOST_TRIALS, Misplaced, gap_above, move_up};
use crate::{
    diagnostics::{Candidate, Finding, Lines},
    languages::xgo::{
        lexicon::LEXICON,
        snippet::{self, LONGEST_SNIPPET},
    },
    messages::advice,
    syntax::{Bracket, BracketMatcher, LineId},
    text::{Edit, first_word, is_word_character},
};

const CLOSERS: [char; 3] = [')', ']', '}'];

/// A pair of brackets, with what is directly inside them.
struct Pair {
    /// It is empty until the closing bracket has been read.
    range: Range<usize>,
    holds_value: bool,
    has_for: bool,
    /// The lines that start with `for`, `if` or the closing bracket.
    broken_lines: Vec<LineId>,
}

pub(super) fn find(text: &str, lines: &Lines, misplaced: &mut Misplaced) {
    let mut brackets: BracketMatcher<Pair> = BracketMatcher::new();
    let mut trials = 0;
    for line in lines.ids() {
        let code = lines.code(line);
        if let Some(pair) = brackets.innermost_mut()
            && pair.holds_value
            && (code.starts_with(CLOSERS) || matches!(first_word(code), "for" | "if"))
        {
            pair.broken_lines.push(line);
        }
        for (column, character) in code.char_indices() {
            let (before, rest) = code.split_at(column);
            let offset = lines[line].range.start + column;
            if let Some(bracket) = Bracket::opened_by(character) {
                let holds_value = holds_value(bracket, code, before);
                brackets
                    .open(bracket, Pair { range: offset..offset, holds_value, has_for: false, broken_lines: vec![] });
            } else if let Some(bracket) = Bracket::closed_by(character)
                && let Some(mut pair) = brackets.close()
            {
                pair.range.end = offset + 1;
                if is_suspect(lines, &pair, bracket, line) {
                    report_if_wrong(text, lines, &pair, misplaced);
                    trials += 1;
                }
            } else if rest.starts_with("for")
                && !before.ends_with(is_word_character)
                && let Some(pair) = brackets.innermost_mut()
            {
                pair.has_for |= first_word(rest) == "for";
            }
            if trials == MOST_TRIALS {
                return;
            }
        }
    }
}

/// Whether a bracket starts a value, and not a block or a list of declarations. `before` is the start of `line`.
fn holds_value(bracket: Bracket, line: &str, before: &str) -> bool {
    let before = before.trim_end();
    if bracket == Bracket::Curly {
        return before.ends_with(['=', '(', '[', ',']) || matches!(before, "return" | "echo" | "println");
    }
    !matches!(first_word(line), "import" | "const" | "type" | "func") && before != "var"
}

/// Whether a pair is worth parsing. `closer` ends it, on the line `last`.
fn is_suspect(lines: &Lines, pair: &Pair, closer: Bracket, last: LineId) -> bool {
    if pair.broken_lines.is_empty() || pair.range.len() > LONGEST_SNIPPET {
        return false;
    }
    // A bracket that is indented less belongs to an outer pair, so this pair has lost its own.
    if lines[last].indent < lines[lines.at(pair.range.start)].indent {
        return false;
    }
    pair.has_for || (closer != Bracket::Curly && !LEXICON.goes_on(lines.code(last - 1)))
}

/// A comma at the end of the line above, which is wrong before the closing bracket too.
fn extra_comma(lines: &Lines, line: LineId) -> Option<Range<usize>> {
    if !lines.code(line - 1).ends_with(',') || !lines.code(line).starts_with(CLOSERS) {
        return None;
    }
    let end = lines[line - 1].range.end;
    Some(end - 1..end)
}

/// What must go for `line` to join the line above.
fn gap_with_comma(lines: &Lines, line: LineId) -> Range<usize> {
    let gap = gap_above(lines, line);
    extra_comma(lines, line).map_or(gap.start, |comma| comma.start)..gap.end
}

/// Whether the pair is valid without its `gaps`, but neither as it is written nor with a comma before the last gap.
fn needs_joining(text: &str, pair: &Pair, gaps: &[Range<usize>]) -> bool {
    let (start, written) = (pair.range.start, &text[pair.range.clone()]);
    let mut joined = String::from(written);
    for gap in gaps.iter().rev() {
        joined.replace_range(gap.start - start..gap.end - start, " ");
    }
    // The brackets may be those of a call, an index or a type assertion.
    let operand = match text[..start].chars().next_back() {
        Some('.') => "a.",
        Some(last) if is_word_character(last) || matches!(last, ')' | ']') => "a",
        _ => "",
    };
    let is_valid = |value: &str| snippet::is_valid(&format!("_ = {operand}{value}"));
    let (typed, rest) = written.split_at(gaps[gaps.len() - 1].start - start);
    is_valid(&joined) && !is_valid(written) && !is_valid(&format!("{typed},{rest}"))
}

fn report_if_wrong(text: &str, lines: &Lines, pair: &Pair, misplaced: &mut Misplaced) {
    let gaps = Vec::from_iter(pair.broken_lines.iter().map(|&line| gap_with_comma(lines, line)));
    if !needs_joining(text, pair, &gaps) {
        return;
    }
    let mut edits = Vec::new();
    for &line in &pair.broken_lines {
        let separator = if lines.code(line).starts_with(CLOSERS) { "" } else { " " };
        edits.extend(extra_comma(lines, line).map(|comma| Edit::new(comma, "")));
        edits.extend(move_up(text, lines, line, separator));
    }
    misplaced.report(finding(text, lines, pair).with_candidate(Candidate::certain(edits)));
    for gap in gaps {
        misplaced.blank_out(gap);
    }
}

fn finding(text: &str, lines: &Lines, pair: &Pair) -> Finding {
    let first = pair.broken_lines[0];
    let start = lines[first].range.start;
    // It is a keyword or a bracket.
    let range = start..start + first_word(lines.code(first)).len().max(1);
    let token = &text[range.clone()];
    if !pair.has_for {
        return Finding::new("line-start", range, advice::line_end_in_brackets(token));
    }
    let finding = Finding::new("line-start", range, advice::line_end_in_comprehension(token));
    let has_extra_comma = pair.broken_lines.iter().any(|&line| extra_comma(lines, line).is_some());
    if has_extra_comma { finding.with_help(advice::comma_in_comprehension_help()) } else { finding }
}
