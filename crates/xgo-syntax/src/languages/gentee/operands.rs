//! Finds the operands that must be variables and are not, as in `1 = 2` and `"a"[0]`.

use tree_sitter::Node;

use crate::diagnostics::Finding;

pub(super) const NOT_A_VARIABLE: &str = "not-a-variable";

/// Checks the target of an assignment, `++` or `--`.
pub(super) fn changed(expression: Node<'_>) -> Option<Finding> {
    let operand = expression.child_by_field_name("left").or_else(|| expression.child_by_field_name("operand"))?;
    let operator = expression.child_by_field_name("operator")?.kind();
    let help = match kind_unless_variable(operand)? {
        "env_expression" if operator == "=" => return None,
        "env_expression" => Some("an environment variable can be changed only with `=`"),
        "constant_identifier" => Some("a name in capitals is a constant"),
        "context_expression" => Some("set a value of the context with `key #= value`"),
        _ if operator == "=" => Some("to compare two values, write `==`"),
        _ => None,
    };
    let finding =
        Finding::new(NOT_A_VARIABLE, operand.byte_range(), format!("`{operator}` can change only a variable"));
    Some(Finding { help: help.map(Into::into), ..finding })
}

pub(super) fn indexed(expression: Node<'_>) -> Option<Finding> {
    let operand = expression.child_by_field_name("operand")?;
    kind_unless_variable(operand)?;
    let finding = Finding::new(NOT_A_VARIABLE, operand.byte_range(), "only a variable can have an index");
    Some(finding.with_help("put the value in a variable first"))
}

/// Fields and elements count as variables. So do faulty operands, which have findings of their own.
fn kind_unless_variable(mut operand: Node<'_>) -> Option<&str> {
    while operand.kind() == "parenthesized_expression" {
        operand = operand.named_children(&mut operand.walk()).find(|child| !child.is_extra())?;
    }
    let kind = operand.kind();
    let is_variable = matches!(kind, "identifier" | "field_expression" | "index_expression");
    (!is_variable && !kind.starts_with("invalid_") && !operand.has_error()).then_some(kind)
}
