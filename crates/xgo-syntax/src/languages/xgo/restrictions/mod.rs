//! Finds the code that the grammar accepts, but that the compiler refuses in a certain kind of file.

mod broken;
mod classes;
mod comments;
mod declarations;
mod embedded;
mod expressions;
mod generics;
mod order;
mod site;
mod statements;

use tree_sitter::{Node, Tree};

use crate::{
    diagnostics::{Finding, Rules},
    syntax::{FileKind, walk_where},
    text::Error,
};
pub(super) use embedded::fails_to_parse_at;
use order::Order;
use site::{File, Site, Step};

/// Checks each top-level item that has no syntax error. An item is an import, a declaration or a statement.
pub(super) fn inspect(rules: &dyn Rules, tree: &Tree, text: &str, kind: FileKind) -> Result<Vec<Finding>, Error> {
    let root = tree.root_node();
    if root.is_error() {
        return Ok(Vec::new());
    }
    let file = File::new(rules, text, kind);
    let items: Vec<Node<'_>> = root.children(&mut root.walk()).filter(Node::is_named).collect();
    let mut order = Order::new(&file);
    let mut findings = Vec::new();
    for (&item, is_broken) in items.iter().zip(broken::among(&items, &file)) {
        let found = if is_broken { None } else { inspect_item(&file, item, order.has_statements())? };
        match found {
            None => order.pass_broken(item),
            Some(found) if kind == FileKind::Unknown => findings.extend(found),
            Some(found) => findings.extend(order.place(item, found)),
        }
    }
    classes::merge(&mut findings);
    findings.extend(order.findings());
    Ok(findings)
}

/// Returns `None` if the item turns out to have a syntax error.
fn inspect_item(file: &File<'_>, item: Node<'_>, is_below_statement: bool) -> Result<Option<Vec<Finding>>, Error> {
    let mut findings: Vec<Finding> = Vec::new();
    let mut path: Vec<Step<'_>> = Vec::new();
    // The compiler's parser ignores the errors in the arguments of domain text.
    let visits = walk_where(item, |visit| visit.node.kind() != "domain_text_literal");
    for visit in visits.filter(|visit| visit.node.is_named()) {
        path.truncate(visit.depth);
        let step = Step::new(visit, path.last());
        if broken::hides_code(step.kind) {
            return Ok(None);
        }
        let site = Site { file, step, ancestors: &path, is_below_statement };
        if step.kind == "domain_text_literal" {
            findings.extend(embedded::tpl(step.node, file)?);
        }
        findings.extend(inspect_node(&site));
        path.push(step);
    }
    // Two rules may refuse the same token.
    findings.sort_by_key(|finding| finding.range.start);
    findings.dedup_by_key(|finding| finding.range.start);
    Ok(Some(findings))
}

fn inspect_node(site: &Site<'_>) -> Option<Finding> {
    match site.step.kind {
        "tuple_field" | "type_parameter_declaration" => declarations::optional_mark(site),
        _ if site.file.kind == FileKind::Unknown => None,
        "comment" => comments::unclosed(site).or_else(|| comments::line_directive(site)),
        "import_spec" => declarations::import_path(site),
        "operator_name" => declarations::operator_parameters(site),
        "var_spec" => classes::variable(site),
        "static_member_name" => classes::static_name(site),
        "method_declaration" => classes::static_method(site),
        "type_parameter_list" => generics::type_parameters(site),
        "type_elem" => generics::constraint(site),
        "tuple_type" => generics::in_tuple(site),
        "command_call" => statements::trailing_block(site).or_else(|| statements::keyword_argument(site)),
        "labeled_statement" => statements::lone_label(site),
        "statement_list" => statements::unended_case(site),
        "send_statement" => statements::send_in_header(site),
        "expression_list" => statements::header_variables(site),
        "composite_literal" => expressions::literal_in_header(site),
        "map_literal" | "map_comprehension" | "select_comprehension" | "exists_comprehension" => {
            expressions::leading_brace(site)
        }
        "func_literal" => expressions::split_signature(site),
        "wildcard" => expressions::wildcard_at_file_end(site),
        "tuple_literal" => expressions::tuple_operand(site),
        "lambda_expression" => expressions::lambda_result(site),
        "slice_literal" => expressions::list_read_as_type(site),
        "selector_expression" => expressions::spaced_tuple_index(site),
        "identifier" => expressions::keyword_at_line_end(site),
        _ => None,
    }
}
