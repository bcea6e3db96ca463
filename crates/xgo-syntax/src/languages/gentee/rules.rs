//! Gives each faulty Gentee node its finding.

use std::ops::Range;

use tree_sitter::Node;

use super::{braces, characters, literals, operands};
use crate::{
    diagnostics::{Finding, Rules, escape},
    syntax::Visit,
};

pub(crate) struct Gentee;

impl Rules for Gentee {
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
            "invalid_string" => {
                let quote = if written.starts_with('`') { "backquote" } else { "`\"`" };
                Some(Finding::new("unclosed-string", at, format!("string is not closed: missing {quote}")))
            }
            "invalid_interpolation" => Some(
                Finding::new("invalid-interpolation", at, "`${...}` must contain the name of an environment variable")
                    .with_help("for an expression, write `%{...}`"),
            ),
            "invalid_comment" => Some(Finding::unclosed_comment(at.start)),
            "invalid_header_block" => {
                Some(Finding::new("unclosed-header", at.start..at.start + 3, "header is not closed: missing `###`"))
            }
            "invalid_name" => Some(name(written, parent_kind(), at)),
            "invalid_colon" => Some(
                Finding::new("second-colon", at, "only one `:` in a line can open a block")
                    .with_help("put the inner block in braces"),
            ),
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
        "a name must start with a letter".into()
    } else if parent_kind.starts_with("const_") {
        "the name of a constant must be in capitals".into()
    } else if !written.chars().any(char::is_lowercase) {
        "only a constant can have a name in capitals".into()
    } else {
        format!("`{written}` is the name of a type")
    };
    Finding::new("invalid-name", at, message)
}

fn field(node: Node<'_>) -> Option<Finding> {
    let (operand, field) = (node.child_by_field_name("operand")?, node.child_by_field_name("field")?);
    let at = operand.end_byte()..field.end_byte();
    let help = if matches!(operand.kind(), "identifier" | "constant_identifier" | "field_expression") {
        "write the dot with no space around it"
    } else {
        "put the value in a variable first"
    };
    Some(Finding::new("misplaced-field", at, "a field must directly follow a variable's name").with_help(help))
}

fn continuation(expression: Node<'_>) -> Option<Finding> {
    let operator = expression.child_by_field_name("operator")?;
    let at = operator.end_byte();
    let finding = Finding::new("misplaced-line-end", at..at, format!("a line cannot end after `{}`", operator.kind()));
    Some(finding.with_help("put the expression in parentheses, or write it on one line"))
}

fn joined_range(written: &str, at: Range<usize>) -> Finding {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_' || c == '.';
    let name = written.split(|c| !is_in_name(c)).next().unwrap_or(written);
    let (start, end) = name.split_once("..").unwrap_or((name, ""));
    let end = format!("{}{}", end.trim_start_matches('.'), if written.ends_with(')') { "(...)" } else { "" });
    Finding::new("joined-range", at.start..at.start + name.len(), format!("`{name}` is read as one name"))
        .with_help(format!("a range needs spaces here: write `{start} .. {end}`"))
}

fn computed_path(path: Node<'_>) -> Option<Finding> {
    let part =
        path.children(&mut path.walk()).find(|part| matches!(part.kind(), "interpolation" | "env_interpolation"))?;
    let help = match part.kind() {
        "env_interpolation" => "write the path in double quotes, where `${NAME}` is replaced when the file is loaded",
        _ => "the file is loaded before the script runs, so write the path as plain text",
    };
    Some(Finding::new("computed-path", part.byte_range(), "a path cannot contain an expression").with_help(help))
}

fn ending(parent_kind: &str, at: Range<usize>) -> Finding {
    let what = match parent_kind {
        "command" => "a `$` command",
        "function_type_declaration" => "an `fn` type without a result",
        _ => "a variable without a value",
    };
    Finding::new("missing", at, format!("missing line end after {what}"))
}
