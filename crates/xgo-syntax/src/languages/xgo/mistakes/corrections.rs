//! Turns a corrected line into edits.

use crate::{
    diagnostics::Lines,
    syntax::LineId,
    text::{Edit, words},
};

/// Returns the edits that put `corrected` in place of a line. A block that it opens is closed if it has no `}`.
pub(super) fn edits(text: &str, lines: &Lines, line: LineId, corrected: &str) -> Vec<Edit> {
    let (code, mut replaced) = (lines.code(line), lines[line].range.clone());
    // A new `}` at the start of the line may be the one that stands alone above it.
    if corrected.starts_with('}')
        && !code.starts_with('}')
        && let Some(brace) = lone_brace_above(text, lines, line)
    {
        replaced.start = brace;
    }
    let mut edits = vec![Edit::between(text, replaced, corrected)];
    if corrected.ends_with('{') && !code.ends_with('{') {
        edits.extend(closing_brace(text, lines, line));
    }
    edits
}

fn lone_brace_above(text: &str, lines: &Lines, line: LineId) -> Option<usize> {
    let above = line.previous()?;
    if lines.written(text, above) != "}" || lines[above].indent != lines[line].indent {
        return None;
    }
    let has_comment = !text[lines[above].range.end..lines[line].range.start].trim_ascii().is_empty();
    if has_comment { None } else { Some(lines[above].range.start) }
}

/// Ends the block of `header` where its indentation ends, unless the line there has a brace or will get one.
fn closing_brace(text: &str, lines: &Lines, header: LineId) -> Option<Edit> {
    let indent = lines[header].indent;
    let below = (header + 1).up_to(lines.end()).find(|&line| lines[line].indent <= indent).unwrap_or(lines.end());
    if lines.get(below).is_some_and(|line| line.indent == indent) {
        let code = lines.code(below);
        if code == "end" {
            return Some(Edit::new(lines[below].range.clone(), "}"));
        }
        if code.starts_with(['}', '{']) || matches!(words(code).next(), Some("else" | "elif")) {
            return None;
        }
    }
    Some(lines.line_below(text, below - 1, header, "}"))
}
