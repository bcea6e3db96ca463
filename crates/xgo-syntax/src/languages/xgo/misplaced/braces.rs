//! Finds `{` and `else` at the start of a line, as C# has them.
//!
//! That is one habit, and a statement is valid only when all of its braces have moved. So each top-level statement gets
//! one error, whose fix moves them all.

use super::patches::{MOST_TRIALS, Misplaced, gap_above, move_up};
use crate::{
    diagnostics::{Candidate, Finding, Lines},
    languages::xgo::{
        lexicon::LEXICON,
        snippet::{self, LONGEST_SNIPPET},
    },
    messages::advice,
    syntax::LineId,
    text::{Edit, first_word, last_word},
};

/// A `{` or an `else` that belongs on the line above.
struct Stray {
    line: LineId,
    /// The compiler allows a line end after a keyword, as in `else`. The fix still moves such a `{`.
    is_allowed: bool,
}

fn stray_else(lines: &Lines, line: LineId) -> Option<Stray> {
    let block = lines.code(lines[line - 1].head).trim_start_matches(['}', ' ']);
    // In `for ... }⏎else`, the `else` is wrong on any line.
    let follows_if = matches!(first_word(block), "if" | "else" | "");
    let is_stray = first_word(lines.code(line)) == "else" && lines.code(line - 1).ends_with('}') && follows_if;
    // A `}` that is indented more than the `else` ends an inner block, and the `}` for the `else` is lost.
    let lacks_own_brace = lines.code(line - 1) == "}" && lines[lines[line - 1].head].indent > lines[line].indent;
    if is_stray && !lacks_own_brace { Some(Stray { line, is_allowed: false }) } else { None }
}

fn stray_brace(text: &str, lines: &Lines, line: LineId) -> Option<Stray> {
    let above = lines.code(line - 1);

    if matches!(last_word(above), "else" | "for" | "switch" | "select" | "struct" | "interface")
        || above.ends_with("=>")
    {
        return Some(Stray { line, is_allowed: true });
    }
    if LEXICON.goes_on(above) || above.ends_with(['{', '(', '[', ':']) || above == "}" {
        return None;
    }
    let first = snippet::first_joined_line(lines, line - 1);
    let header = &text[lines[first].range.start..lines[line - 1].range.end];
    if header.len() > LONGEST_SNIPPET {
        return None;
    }
    let lead_in = snippet::lead_in(header);
    let closers = snippet::closers(&String::from_iter(first.up_to(line).map(|it| lines.code(it))));
    let is_valid_with = |block: &str, call: &str| snippet::is_valid(&[lead_in, header, block, call, &closers].concat());
    if !is_valid_with(" {}", "") && !is_valid_with(" {}", "()") {
        return None;
    }
    // After `p := Point`, braces could be a block. But the lines of a block do not end in commas.
    let is_literal = header.contains('=') && lines.code(line) == "{" && lines.code(line + 1).ends_with(',');
    if is_literal || !is_valid_with("\n{\n}", "") {
        return Some(Stray { line, is_allowed: false });
    }
    // These are read in another way than they are meant: as a `switch` with no value, and as a type and a block.
    let is_misread = (first_word(header) == "switch" && !header.contains(['=', ';'])) || above.contains("= func(");
    if is_misread && !above.ends_with('}') { Some(Stray { line, is_allowed: true }) } else { None }
}

fn edits(text: &str, lines: &Lines, line: LineId) -> Vec<Edit> {
    let gap = gap_above(lines, line);
    let has_comment = !text[gap.clone()].trim_ascii().is_empty();
    if has_comment && !lines.code(line).starts_with('{') {
        // The `}` moves down instead, so that the comment stays above the `else`.
        let brace =
            if lines.code(line - 1) == "}" { lines.whole_line(text, line - 1) } else { gap.start - 1..gap.start };
        return vec![Edit::new(brace, ""), Edit::new(gap.end..gap.end, "} ")];
    }
    move_up(text, lines, line, " ")
}

fn report(text: &str, lines: &Lines, strays: &[Stray], misplaced: &mut Misplaced) {
    let mut wrong = strays.iter().filter(|stray| !stray.is_allowed);
    let Some(first) = wrong.next() else { return };
    let start = lines[first.line].range.start;
    let mut finding = if lines.code(first.line).starts_with('{') {
        Finding::brace_on_next_line(start)
    } else {
        Finding::else_on_next_line(start..start + "else".len())
    };
    for stray in strays {
        misplaced.blank_out(gap_above(lines, stray.line));
    }
    if wrong.next().is_some() {
        finding.title_of_candidates = Some(advice::move_braces());
    }
    let moved = strays.iter().filter(|stray| stray.line >= first.line);
    let edits = Vec::from_iter(moved.flat_map(|stray| edits(text, lines, stray.line)));
    misplaced.report(finding.with_candidate(Candidate::certain(edits)));
}

pub(super) fn find(text: &str, lines: &Lines, misplaced: &mut Misplaced) {
    let mut strays: Vec<Stray> = Vec::new();
    let mut trials = 0;
    for line in lines.ids().skip(1) {
        let is_brace = lines.code(line).starts_with('{');
        let stray = if is_brace { stray_brace(text, lines, line) } else { stray_else(lines, line) };
        if stray.is_none() && lines.starts_top_level_statement(line) {
            report(text, lines, &std::mem::take(&mut strays), misplaced);
        }
        strays.extend(stray);
        if is_brace && !LEXICON.goes_on(lines.code(line - 1)) {
            trials += 1;
        }
        if trials == MOST_TRIALS {
            break;
        }
    }
    report(text, lines, &strays, misplaced);
}
