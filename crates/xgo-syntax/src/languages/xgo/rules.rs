//! Reports XGo's malformed literals, and the few errors that its grammar accepts.

use std::ops::Range;

use tree_sitter::Tree;

use super::{
    declared,
    lexicon::LEXICON,
    literal::{number, string},
    misplaced, mistakes,
    nodes::{Field, Kind},
    oddness, restrictions, unfinished,
};
use crate::{
    diagnostics::{
        Finding, HiddenRules, Lexicon, Lines, Malformed, Rules,
        costs::{Cost, limit},
        escape, inspect_nodes,
    },
    messages::{self, advice, literals, syntax},
    syntax::{Document, FileKind, Visit, parse, side_by_side},
    text::Error,
};

pub(crate) struct XGo;

impl Rules for XGo {
    fn lexicon(&self) -> &'static Lexicon {
        &LEXICON
    }

    fn inspect(&self, tree: &Tree, text: &str, kind: FileKind) -> Result<Vec<Finding>, Error> {
        if let Some(finding) = json_object(text) {
            return Ok(vec![finding]);
        }
        let (mut findings, restricted) =
            side_by_side(text, || inspect_nodes(self, tree, text), || restrictions::inspect(self, tree, text, kind));
        findings.extend(restricted?);
        findings.extend(
            text.match_indices('\u{FEFF}')
                .filter(|&(offset, _)| offset > 0)
                .map(|(offset, mark)| Finding::new("stray-bom", offset..offset + mark.len(), advice::stray_bom())),
        );
        Ok(findings)
    }

    fn advise(&self, document: &Document, lines: &Lines, findings: Vec<Finding>) -> Vec<Finding> {
        let inspect = |text: &str| {
            self.inspect(&parse(document.language().grammar(), text, None).ok()?, text, document.kind()).ok()
        };
        let (misplaced, others) = misplaced::separate(document.text(), lines, findings, inspect);
        let others = mistakes::advise(document.text(), lines, others, &inspect);
        [misplaced, unfinished::advise(self, document, lines, others)].concat()
    }

    fn has_embedded_error(&self, document: &Document, offset: usize) -> bool {
        restrictions::fails_to_parse_at(document, offset)
    }

    fn oddness(&self, visit: Visit<'_>, text: &str) -> Cost {
        oddness::of(visit, text)
    }

    fn hidden_rules(&self) -> HiddenRules {
        HiddenRules {
            statement: &["_statement"],
            value: &["_expression"],
            type_: &["_type"],
            line_end: &["_newline"],
            extras: &["_layout_step"],
            dead_ends: &["_never", "_dead_end", "_request_comma", "_missing_comma", "_requested_comma"],
            after_line_end: &["_after_request"],
            for_lost_comma: &["_request_comma"],
        }
    }

    fn inspect_node(&self, Visit { node, parent, field, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let range = node.byte_range();
        let written = &text[range.clone()];
        findings.extend(match Kind::of(node) {
            Kind::InvalidNumber => number::fault(written).map(|cause| Finding::malformed(cause, range)),
            Kind::InvalidRune => escape::rune(written).err().map(|cause| Finding::malformed(cause, range)),
            Kind::InvalidEscape => escape::read(written, '"').err().map(|cause| Finding::malformed(cause, range)),
            Kind::InvalidInterpolation => Some(Finding::malformed(string::interpolation_fault(written), range)),
            Kind::InvalidString => Some(unclosed_string(written, range)),
            Kind::InvalidComment => Some(Finding::unclosed_comment(range.start)),
            Kind::InvalidBody if written.starts_with('{') => Some(Finding::brace_on_next_line(range.start)),
            Kind::InvalidBody => Some(Finding::missing(range.start, syntax::missing_token("{"))),
            Kind::InterpretedStringLiteral | Kind::RawStringLiteral => string::lone_dollar(node, text)
                .map(|offset| Finding::malformed(Malformed::LoneDollar, offset..offset + 1)),
            Kind::ExpressionList
                if parent.map(Kind::of) == Some(Kind::ShortVarDeclaration)
                    && field.and_then(Field::named) == Some(Field::Left) =>
            {
                declared::non_name(node).map(|it| it.with_help(messages::restrictions::not_a_name_help()))
            }
            _ => None,
        });
    }

    fn refine_error(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, general: Finding) -> Option<Finding> {
        if matches!(parent.map(Kind::of), Some(Kind::InvalidInterpolation | Kind::InvalidBody)) {
            return None; // The parent has a finding of its own.
        }
        // A line end is valid in the header of an `if`. So with the `{` on the next line, the parser fails only later.
        let dropped = text.get(node.start_byte()..general.range.start).unwrap_or("");
        let is_if = dropped.starts_with("if ") || parent.map(Kind::of) == Some(Kind::IfStatement);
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
    let finding = Finding::new("json-data", start..start + 1, advice::json_data());
    Some(Finding { most_cost_of_slip: limit::NO_SLIP, ..finding }.with_help(advice::json_data_help()))
}

fn unclosed_string(written: &str, range: Range<usize>) -> Finding {
    let is_raw = written.chars().find(|c| matches!(c, '"' | '`')) == Some('`');
    let cause = Malformed::UnclosedString;
    if is_raw {
        Finding::new(cause.code(), range, advice::unclosed_raw_string())
    } else {
        Finding::new(cause.code(), range, literals::unclosed_quoted_string()).with_help(advice::several_lines_help())
    }
}
