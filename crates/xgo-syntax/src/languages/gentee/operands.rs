//! Finds the operands that must be variables and are not, as in `1 = 2` and `"a"[0]`.

use tree_sitter::Node;

use crate::{diagnostics::Finding, messages::gentee};

pub(super) const NOT_A_VARIABLE: &str = "not-a-variable";

/// Checks the target of an assignment, `++` or `--`.
pub(super) fn changed(expression: Node<'_>) -> Option<Finding> {
    let operand = expression.child_by_field_name("left").or_else(|| expression.child_by_field_name("operand"))?;
    let operator = expression.child_by_field_name("operator")?.kind();
    let help = match kind_unless_variable(operand)? {
        "env_expression" if operator == "=" => return None,
        "env_expression" => Some(gentee::changed_environment_help()),
        "constant_identifier" => Some(gentee::changed_constant_help()),
        "context_expression" => Some(gentee::changed_context_help()),
        _ if operator == "=" => Some(gentee::comparison_help()),
        _ => None,
    };
    let finding = Finding::new(NOT_A_VARIABLE, operand.byte_range(), gentee::changed_value(operator));
    Some(Finding { help, ..finding })
}

pub(super) fn indexed(expression: Node<'_>) -> Option<Finding> {
    let operand = expression.child_by_field_name("operand")?;
    kind_unless_variable(operand)?;
    let finding = Finding::new(NOT_A_VARIABLE, operand.byte_range(), gentee::indexed_value());
    Some(finding.with_help(gentee::variable_first_help()))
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
