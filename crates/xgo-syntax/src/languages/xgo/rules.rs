//! Reports XGo's malformed literals, and the few errors that its grammar accepts.

use std::ops::Range;

use tree_sitter::Tree;

use super::{
    declared,
    literal::{number, string},
    mistakes, oddness, restrictions,
};
use crate::{
    diagnostics::{Finding, HiddenTokens, Lexicon, Lines, Malformed, Rules, escape, inspect_nodes},
    syntax::{Document, FileKind, Visit, parse},
    text::Error,
};

pub(crate) struct XGo;

impl Rules for XGo {
    fn lexicon(&self) -> &'static Lexicon {
        &mistakes::LEXICON
    }

    fn inspect(&self, tree: &Tree, text: &str, kind: FileKind) -> Result<Vec<Finding>, Error> {
        if let Some(finding) = json_object(text) {
            return Ok(vec![finding]);
        }
        let mut findings = inspect_nodes(self, tree, text);
        findings.extend(restrictions::inspect(self, tree, text, kind)?);
        findings.extend(text.match_indices('\u{FEFF}').filter(|&(offset, _)| offset > 0).map(|(offset, mark)| {
            Finding::new("stray-bom", offset..offset + mark.len(), "byte-order mark after the start of the file")
        }));
        Ok(findings)
    }

    fn advise(&self, document: &Document, lines: &Lines, findings: Vec<Finding>) -> Vec<Finding> {
        let inspect = |text: &str| {
            self.inspect(&parse(document.language().grammar(), text, None).ok()?, text, document.kind()).ok()
        };
        mistakes::advise(document.text(), lines, findings, &inspect)
    }

    fn has_embedded_error(&self, document: &Document, offset: usize) -> bool {
        restrictions::fails_to_parse_at(document, offset)
    }

    fn oddness(&self, visit: Visit<'_>, text: &str) -> i32 {
        oddness::of(visit, text)
    }

    fn hidden_tokens(&self) -> HiddenTokens {
        HiddenTokens {
            extras: &["_layout_step"],
            dead_ends: &["_never", "_dead_end", "_request_comma", "_missing_comma", "_requested_comma"],
            after_line_end: &["_after_request"],
            for_lost_comma: &["_request_comma"],
        }
    }

    fn inspect_node(&self, Visit { node, parent, field, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let range = node.byte_range();
        let written = &text[range.clone()];
        findings.extend(match node.kind() {
            "invalid_number" => number::fault(written).map(|cause| Finding::malformed(cause, range)),
            "invalid_rune" => escape::rune(written).err().map(|cause| Finding::malformed(cause, range)),
            "invalid_escape" => escape::read(written, '"').err().map(|cause| Finding::malformed(cause, range)),
            "invalid_interpolation" => Some(Finding::malformed(string::interpolation_fault(written), range)),
            "invalid_string" => Some(unclosed_string(written, range)),
            "invalid_comment" => Some(Finding::unclosed_comment(range.start)),
            "invalid_body" if written.starts_with('{') => Some(Finding::brace_on_next_line(range.start)),
            "invalid_body" => Some(Finding::new("missing", range.start..range.start, "missing `{`")),
            "interpreted_string_literal" | "raw_string_literal" => string::lone_dollar(node, text)
                .map(|offset| Finding::malformed(Malformed::LoneDollar, offset..offset + 1)),
            "expression_list"
                if field == Some("left") && parent.is_some_and(|it| it.kind() == "short_var_declaration") =>
            {
                declared::non_name(node).map(|it| it.with_help("use `=` to assign to something that already exists"))
            }
            _ => None,
        });
    }

    fn refine_error(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, general: Finding) -> Option<Finding> {
        if parent.is_some_and(|parent| matches!(parent.kind(), "invalid_interpolation" | "invalid_body")) {
            return None; // The parent has a finding of its own.
        }
        // A line end is valid in the header of an `if`. So with the `{` on the next line, the parser fails only later.
        let dropped = text.get(node.start_byte()..general.range.start).unwrap_or("");
        let is_if = dropped.starts_with("if ") || parent.is_some_and(|parent| parent.kind() == "if_statement");
        Some(match dropped.split_once('\n').map(|(header, below)| (header.trim_end(), below.trim_start())) {
            Some((header, below)) if is_if && below.starts_with('{') && !header.ends_with('{') => {
                Finding::brace_on_next_line(general.range.start - below.len())
            }
            _ => general,
        })
    }
}

/// At the start of a program, `{` opens a block. So each key of a JSON object would be an error.
fn json_object(text: &str) -> Option<Finding> {
    let object = text.trim_start_matches(['\u{FEFF}', ' ', '\t', '\r', '\n']);
    object.strip_prefix('{')?.trim_ascii_start().strip_prefix('"')?;
    serde_json::from_str::<serde::de::IgnoredAny>(object).ok()?;
    let start = text.len() - object.len();
    let finding = Finding::new("json-data", start..start + 1, "this file holds JSON data, and not a program");
    Some(
        Finding { most_cost_of_slip: 0, ..finding }
            .with_help("rename it to end in `.json`, or give the value a name, as in `data := {`"),
    )
}

fn unclosed_string(written: &str, range: Range<usize>) -> Finding {
    let is_raw = written.chars().find(|c| matches!(c, '"' | '`')) == Some('`');
    let cause = Malformed::UnclosedString;
    if is_raw {
        Finding::new(cause.code(), range, format!("raw {cause}: missing backquote"))
    } else {
        Finding::new(cause.code(), range, format!("{cause}: missing `\"`"))
            .with_help("use backquotes for text that has several lines")
    }
}
