//! The causes of tpl's malformed tokens.

use crate::{
    diagnostics::{Finding, Malformed, Rules, escape},
    syntax::Visit,
};

pub(crate) struct Tpl;

impl Rules for Tpl {
    fn inspect_node(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let range = node.byte_range();
        let written = &text[range.clone()];
        findings.extend(match node.kind() {
            "invalid_rune" => escape::rune(written).err().map(|cause| Finding::malformed(cause, range)),
            "invalid_escape" => escape::read(written, '"').err().map(|cause| Finding::malformed(cause, range)),
            "invalid_string" => Some(
                Finding::caused_by(Malformed::UnclosedString, range).with_help("end it with the quote that starts it"),
            ),
            "invalid_comment" => Some(Finding::unclosed_comment(range.start)),
            "invalid_unclosed" => parent.map(|parent| {
                let brackets = if parent.kind() == "group" { ["(", ")"] } else { ["{", "}"] };
                Finding::unclosed_bracket(brackets, parent.start_byte(), range.start)
            }),
            "invalid_line_end" => Some(
                Finding::new("invalid", range.start..range.start, "the line ends in the middle of a rule")
                    .with_help("join it with the next line, or end it after `=`, `|`, `%` or `(`"),
            ),
            "invalid_operator" => Some(
                Finding::new("invalid", range, "`++` must be between two items")
                    .with_help("for one or more of an item, write a single `+` before it"),
            ),
            _ => None,
        });
    }
}
