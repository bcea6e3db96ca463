//! The causes of tpl's malformed tokens.

use crate::{
    diagnostics::{Finding, HiddenRules, Lexicon, Malformed, Rules, costs::replace, escape},
    messages::tpl,
    syntax::Visit,
};

pub(crate) struct Tpl;

/// The keywords are those of the XGo in actions, whose layout shows where a brace is lost.
const LEXICON: Lexicon = Lexicon {
    else_keyword: &["else"],
    case_keyword: &["case"],
    default_keyword: &["default"],
    header_keywords: &["if", "for", "switch"],
    lambda_arrow: &["=>"],
    logical_operators: &["&&", "||"],
    step_operators: &["++"],
    operators_unlikely_in_text: &[" == ", " != ", " := "],
    marks_read_in_two: &[":="],
    confusions: &[
        ("->", "=>", replace::THIN_ARROW_FOR_LAMBDA),
        (":=", "=", replace::DECLARATION_FOR_ASSIGNMENT),
        ("==", "=", replace::EQUALITY_FOR_ASSIGNMENT),
    ],
    ..Lexicon::BASIC
};

impl Rules for Tpl {
    fn lexicon(&self) -> &'static Lexicon {
        &LEXICON
    }

    fn hidden_rules(&self) -> HiddenRules {
        HiddenRules { value: &["_expression"], line_end: &["_newline"], ..HiddenRules::default() }
    }

    fn inspect_node(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let range = node.byte_range();
        let written = &text[range.clone()];
        findings.extend(match node.kind() {
            "invalid_rune" => escape::rune(written).err().map(|cause| Finding::malformed(cause, range)),
            "invalid_escape" => escape::read(written, '"').err().map(|cause| Finding::malformed(cause, range)),
            "invalid_string" => {
                Some(Finding::caused_by(Malformed::UnclosedString, range).with_help(tpl::unclosed_string_help()))
            }
            "invalid_comment" => Some(Finding::unclosed_comment(range.start)),
            "invalid_unclosed" => parent.map(|parent| {
                let brackets = if parent.kind() == "group" { ["(", ")"] } else { ["{", "}"] };
                Finding::unclosed_bracket(brackets, parent.start_byte(), range.start)
            }),
            "invalid_line_end" => Some(
                Finding::new("invalid", range.start..range.start, tpl::split_rule()).with_help(tpl::split_rule_help()),
            ),
            "invalid_operator" => {
                Some(Finding::new("invalid", range, tpl::lone_operator()).with_help(tpl::lone_operator_help()))
            }
            _ => None,
        });
    }
}
