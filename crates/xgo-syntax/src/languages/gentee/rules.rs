//! Gives each faulty Gentee node its finding.

use std::ops::Range;

use tree_sitter::Node;

use super::{braces, characters, literals, operands};
use crate::{
    diagnostics::{Finding, HiddenRules, Lexicon, Rules, costs::replace, escape},
    messages::{self, gentee},
    syntax::Visit,
};

pub(crate) struct Gentee;

/// Gentee has no `:=`, but people who know Go write it.
const LEXICON: Lexicon = Lexicon {
    else_keyword: &["else"],
    case_keyword: &["case"],
    default_keyword: &["default"],
    header_keywords: &["if", "for", "switch"],
    statement_keywords: &["if", "for", "case", "import"],
    function_keyword: &["func"],
    struct_keyword: &["struct"],
    map_keyword: &["map"],
    keywords_before_bracket: &["func", "map", "struct"],
    each_keyword: &["in"],
    equality_mark: &["=="],
    logical_operators: &["&&", "||"],
    step_operators: &["++", "--"],
    spread_mark: &["..."],
    operators_unlikely_in_text: &[" == ", " != ", " := "],
    marks_read_in_two: &[":="],
    confusions: &[
        ("=", "==", replace::ASSIGNMENT_FOR_EQUALITY),
        (":=", "=", replace::DECLARATION_FOR_ASSIGNMENT),
        ("==", "=", replace::EQUALITY_FOR_ASSIGNMENT),
    ],
    ..Lexicon::BASIC
};

impl Rules for Gentee {
    fn lexicon(&self) -> &'static Lexicon {
        &LEXICON
    }

    fn hidden_rules(&self) -> HiddenRules {
        HiddenRules { value: &["_expression"], type_: &["_type"], line_end: &["_newline"], ..HiddenRules::default() }
    }

    /// We do not know what code outside a function was meant to be, unless it starts with a stray character.
    fn enters(&self, node: Node<'_>) -> bool {
        let first = || node.descendant_for_byte_range(node.start_byte(), node.start_byte() + 1);
        node.kind() != "invalid_top_level" || first().is_some_and(|first| first.is_error())
    }

    fn inspect_node(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let at = node.byte_range();
        let written = &text[at.clone()];
        let parent_kind = || parent.map_or("", |parent| parent.kind());
        findings.extend(match node.kind() {
            "int_literal" | "float_literal" => literals::out_of_range(node.kind(), written, at),
            "invalid_number" => literals::number(written, at),
            "invalid_char" => Some(literals::character(written, at)),
            "invalid_escape" => escape::read(written, '"').err().map(|cause| literals::bad_escape(cause, at)),
            "invalid_string" if written.starts_with('`') => {
                Some(Finding::new("unclosed-string", at, gentee::unclosed_raw_string()))
            }
            "invalid_string" => Some(Finding::new("unclosed-string", at, messages::literals::unclosed_quoted_string())),
            "invalid_interpolation" => Some(
                Finding::new("invalid-interpolation", at, gentee::invalid_interpolation())
                    .with_help(gentee::invalid_interpolation_help()),
            ),
            "invalid_comment" => Some(Finding::unclosed_comment(at.start)),
            "invalid_header_block" => {
                Some(Finding::new("unclosed-header", at.start..at.start + 3, gentee::unclosed_header()))
            }
            "invalid_name" => Some(name(written, parent_kind(), at)),
            "invalid_colon" => {
                Some(Finding::new("second-colon", at, gentee::second_colon()).with_help(gentee::second_colon_help()))
            }
            "invalid_field_expression" => field(node),
            "invalid_ending" => Some(ending(parent_kind(), at)),
            "invalid_continuation" => parent.and_then(continuation),
            "invalid_range" => Some(joined_range(written, at)),
            "invalid_unopened" => Some(braces::unopened(text, at.start).trusting_tree()),
            "invalid_unclosed" => parent.map(|block| braces::unclosed(block, text)),
            "invalid_block" => Some(braces::stray_block(node, text).trusting_tree()),
            "invalid_top_level" => Some(braces::stray_code(node, text).trusting_tree()),
            "assignment_expression" | "update_expression" => operands::changed(node).map(Finding::trusting_tree),
            "index_expression" => operands::indexed(node).map(Finding::trusting_tree),
            "comment" | "string_content" | "command_content" | "char_literal" => characters::unprintable(node, text),
            "interpreted_string_literal" | "raw_string_literal" if parent_kind() == "path_list" => computed_path(node),
            _ => None,
        });
    }

    fn refine_error(&self, visit: Visit<'_>, _text: &str, general: Finding) -> Option<Finding> {
        Some(braces::header_without_block(visit.node, &general).unwrap_or(general))
    }
}

fn name(written: &str, parent_kind: &str, at: Range<usize>) -> Finding {
    let message = if written.starts_with('_') {
        gentee::name_without_letter()
    } else if parent_kind.starts_with("const_") {
        gentee::constant_in_lower_case()
    } else if !written.chars().any(char::is_lowercase) {
        gentee::variable_in_capitals()
    } else {
        gentee::name_of_type(written)
    };
    Finding::new("invalid-name", at, message)
}

fn field(node: Node<'_>) -> Option<Finding> {
    let (operand, field) = (node.child_by_field_name("operand")?, node.child_by_field_name("field")?);
    let at = operand.end_byte()..field.end_byte();
    let help = if matches!(operand.kind(), "identifier" | "constant_identifier" | "field_expression") {
        gentee::space_at_dot_help()
    } else {
        gentee::variable_first_help()
    };
    Some(Finding::new("misplaced-field", at, gentee::misplaced_field()).with_help(help))
}

fn continuation(expression: Node<'_>) -> Option<Finding> {
    let operator = expression.child_by_field_name("operator")?;
    let at = operator.end_byte();
    let finding = Finding::new("misplaced-line-end", at..at, gentee::misplaced_line_end(operator.kind()));
    Some(finding.with_help(gentee::misplaced_line_end_help()))
}

fn joined_range(written: &str, at: Range<usize>) -> Finding {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let name = written.split(|c| !is_in_name(c)).next().unwrap_or(written);
    let (start, end) = name.split_once("..").unwrap_or((name, ""));
    let end = format!("{}{}", end.trim_start_matches('.'), if written.ends_with(')') { "(...)" } else { "" });
    Finding::new("joined-range", at.start..at.start + name.len(), gentee::joined_range(name))
        .with_help(gentee::joined_range_help(start, &end))
}

fn computed_path(path: Node<'_>) -> Option<Finding> {
    let part =
        path.children(&mut path.walk()).find(|part| matches!(part.kind(), "interpolation" | "env_interpolation"))?;
    let help = match part.kind() {
        "env_interpolation" => gentee::environment_in_path_help(),
        _ => gentee::computed_path_help(),
    };
    Some(Finding::new("computed-path", part.byte_range(), gentee::computed_path()).with_help(help))
}

fn ending(parent_kind: &str, at: Range<usize>) -> Finding {
    let message = match parent_kind {
        "command" => gentee::unended_command(),
        "function_type_declaration" => gentee::unended_function_type(),
        _ => gentee::unended_variable(),
    };
    Finding::new("missing", at, message)
}
