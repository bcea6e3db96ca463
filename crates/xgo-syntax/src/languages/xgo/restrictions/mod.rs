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

use super::nodes::{Kind, Typed};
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
    let visits = walk_where(item, |visit| Kind::of(visit.node) != Kind::DomainTextLiteral);
    for visit in visits.filter(|visit| visit.node.is_named()) {
        path.truncate(visit.depth);
        let step = Step::new(visit, path.last());
        if step.kind.hides_code() {
            return Ok(None);
        }
        let site = Site { file, step, ancestors: &path, is_below_statement };
        if let Typed::DomainTextLiteral(literal) = Typed::of(step.node) {
            findings.extend(embedded::tpl(literal, file)?);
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
    match Typed::of(site.node()) {
        Typed::TupleField(_) | Typed::TypeParameterDeclaration(_) => declarations::optional_mark(site),
        _ if site.file.kind == FileKind::Unknown => None,
        Typed::Comment(_) => comments::unclosed(site).or_else(|| comments::line_directive(site)),
        Typed::ImportSpec(import) => declarations::import_path(site, import),
        Typed::OperatorName(_) => declarations::operator_parameters(site),
        Typed::VarSpec(spec) => classes::variable(site, spec),
        Typed::StaticMemberName(name) => classes::static_name(site, name),
        Typed::MethodDeclaration(method) => classes::static_method(site, method),
        Typed::TypeParameterList(_) => generics::type_parameters(site),
        Typed::TypeElem(_) => generics::constraint(site),
        Typed::TupleType(_) => generics::in_tuple(site),
        Typed::CommandCall(command) => {
            statements::trailing_block(site, command).or_else(|| statements::keyword_argument(site, command))
        }
        Typed::LabeledStatement(_) => statements::lone_label(site),
        Typed::StatementList(_) => statements::unended_case(site),
        Typed::SendStatement(_) => statements::send_in_header(site),
        Typed::ExpressionList(_) => statements::header_variables(site),
        Typed::CompositeLiteral(literal) => expressions::literal_in_header(site, literal),
        Typed::MapLiteral(_)
        | Typed::MapComprehension(_)
        | Typed::SelectComprehension(_)
        | Typed::ExistsComprehension(_) => expressions::leading_brace(site),
        Typed::FuncLiteral(function) => expressions::split_signature(site, function),
        Typed::Wildcard(_) => expressions::wildcard_at_file_end(site),
        Typed::TupleLiteral(_) => expressions::tuple_operand(site),
        Typed::LambdaExpression(lambda) => expressions::lambda_result(site, lambda),
        Typed::SliceLiteral(_) => expressions::list_read_as_type(site),
        Typed::SelectorExpression(selector) => expressions::spaced_tuple_index(site, selector),
        Typed::Identifier(_) => expressions::keyword_at_line_end(site),
        _ => None,
    }
}
