//! Expressions that the compiler's parser ends earlier than the grammar does, or reads as a type.

use super::{
    super::declared::is_predeclared,
    site::{Site, Step, parts, token},
};
use crate::diagnostics::Finding;

pub(super) fn literal_in_header(site: &Site<'_>) -> Option<Finding> {
    let is_named = |kind| matches!(kind, "type_identifier" | "qualified_type" | "generic_type");
    (site.step.is_in_header && is_named(site.child("type")?.kind())).then(|| {
        let message = "in the header of an `if`, `for` or `switch`, the `{` of this value would end the header";
        Finding::new("literal-in-header", site.node().byte_range(), message)
            .with_help("put the value in parentheses, as in `(Point{1, 2})`")
    })
}

/// A literal in braces cannot start a simple statement. It also cannot start a longer expression that is an element of
/// a literal.
pub(super) fn leading_brace(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    // Find the largest expression that starts with the brace, and its parent.
    let is_longer = |step: &&Step<'_>| step.node.start_byte() == start && step.kind.ends_with("_expression");
    let longer = site.ancestors.iter().rev().take_while(is_longer).count();
    let (above, chain) = site.ancestors.split_at(site.ancestors.len() - longer);
    let (whole, holder) = (chain.first().unwrap_or(&site.step), above.last()?);
    let is_refused = match holder.kind {
        "literal_element" => longer > 0,
        "if_statement" | "for_clause" => true,
        "for_in_clause" => whole.field == Some("condition") && !is_loop_header(above),
        "expression_list" => matches!(holder.field, Some("left" | "alias")),
        "receive_statement" => holder.node.start_byte() == start,
        "expression_statement" | "send_statement" | "inc_statement" | "dec_statement" => {
            holder.node.start_byte() == start && holder.field.is_some()
        }
        _ => false,
    };
    is_refused.then(|| {
        Finding::new("leading-brace", start..start + 1, "an expression cannot start with `{` here")
            .with_help("write what is missing before the `{`, or put the braces in parentheses, as in `({\"a\": 1})`")
    })
}

fn is_loop_header(path: &[Step<'_>]) -> bool {
    matches!(path, [.., statement, _] if statement.kind == "for_statement")
}

/// In a list of overloads, the grammar allows a line end in a function literal's signature. The compiler does not.
pub(super) fn split_signature(site: &Site<'_>) -> Option<Finding> {
    site.step.field.filter(|&field| field == "overload")?;
    let ends = [site.child("parameters"), site.child("result")];
    let next = ends.into_iter().flatten().map(|end| site.token_after(end)).find(|next| !next.is_on_same_line)?;
    Some(if next.rest.starts_with('{') {
        Finding::brace_on_next_line(next.start)
    } else {
        Finding::new("unexpected", next.first_character(), "the result of a function must be on the line of its `)`")
    })
}

/// The compiler's scanner reads `*` as an operator, so a line end after `doc.*` does not end the statement.
pub(super) fn wildcard_at_file_end(site: &Site<'_>) -> Option<Finding> {
    site.token_after(site.node()).rest.is_empty().then(|| {
        Finding::new("missing", site.node().byte_range(), "a file cannot end with `.*`").with_help("write `;` after it")
    })
}

pub(super) fn tuple_operand(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    let parent = site.parent()?;
    let is_refused = match parent.kind {
        "type_switch_statement" => true,
        _ if parent.node.start_byte() != start => false,
        // If another operator comes before the tuple, the compiler's parser does continue after it.
        "binary_expression" => (site.ancestors.iter().rev())
            .find(|step| step.kind != "binary_expression" || step.node.start_byte() != start)
            .is_none_or(|step| step.kind != "binary_expression"),
        "range_expression" => parent.field.is_some(),
        "lambda_expression" => false,
        other => other.ends_with("_expression"),
    };
    is_refused.then(|| {
        let next = site.token_after(site.node()).first_character();
        let message = format!("`{}` cannot follow a tuple", &site.file.text[next.clone()]);
        Finding::new("tuple-operand", next, message).with_help("give the tuple a name first, as in `pair := (a, b)`")
    })
}

/// A `(` after `=>` opens the list of the lambda's results.
pub(super) fn lambda_result(site: &Site<'_>) -> Option<Finding> {
    let body = site.child("body").filter(|body| site.written(*body).starts_with('('))?;
    let (message, help) = match (body.kind(), parts(body).last().map(|last| last.kind())) {
        ("tuple_literal", None) => ("a lambda cannot return `()`", "for a lambda that does nothing, write `=> {}`"),
        ("tuple_literal", Some("variadic_argument")) => ("a lambda's results cannot end in `...`", "delete the `...`"),
        ("tuple_literal" | "parenthesized_expression", _) => return None,
        _ => (
            "a lambda whose result starts with `(` ends at the matching `)`",
            "put the whole result in parentheses, as in `x => ((x + 1) * 2)`",
        ),
    };
    // Mark the token after the first `)`, if there is one, as the rule for tuples does.
    let start = body.start_byte();
    let mut first = body;
    while let Some(child) = first.child(0).filter(|child| child.is_named() && child.start_byte() == start) {
        first = child;
    }
    let range = if first == body { body.byte_range() } else { site.token_after(first).first_character() };
    Some(Finding::new("lambda-result", range, message).with_help(help))
}

/// After `[]`, `[x]` or `[x][i]`, the compiler's parser looks for a type. So it refuses `[0] * 10`, which the grammar
/// reads as a product.
pub(super) fn list_read_as_type(site: &Site<'_>) -> Option<Finding> {
    let list = site.node();
    let indexed =
        site.parent().filter(|parent| parent.kind == "index_expression" && site.step.field == Some("operand"));
    let next = site.token_after(indexed.map_or(list, |parent| parent.node));
    let signs: &[&str] = if indexed.is_some() { &["*", "(", "<-", "["] } else { &["*", "(", "<-"] };
    let sign = signs.iter().find(|sign| next.is_on_same_line && next.rest.starts_with(**sign))?;
    // The compiler accepts `[...]T` and the predeclared names as types in more places than the grammar does.
    let after = site.file.next_token(next.start + sign.len());
    let is_type = *sign != "<-" && (is_predeclared(after.word()) || after.rest.starts_with("[..."));
    (token(list, ",").is_none() && !next.rest.starts_with("*=") && !is_type).then(|| {
        let message = format!("`[...]` followed by `{sign}` is read as the start of an array type");
        let help = match (*sign, indexed) {
            ("*", None) => "`*` does not repeat a list; for ten zeros, write `make([]int, 10)`",
            _ => "put the list in parentheses, as in `([x])`",
        };
        Finding::new("list-read-as-type", next.start..next.start + sign.len(), message).with_help(help)
    })
}

pub(super) fn spaced_tuple_index(site: &Site<'_>) -> Option<Finding> {
    let index = site.child("field").filter(|it| site.written(*it).starts_with(|first: char| first.is_ascii_digit()))?;
    let dot = token(site.node(), ".")?.start_byte();
    let operand = site.child("operand")?;
    // The compiler reads `nil .5` and `doc.* .5` as commands, but the grammar does not.
    let is_command = (is_predeclared(operand.kind()) || site.written(operand).ends_with('*'))
        && site.parent().is_some_and(|parent| parent.kind == "expression_statement" && parent.field.is_none());
    (operand.end_byte() < dot && !is_command).then(|| {
        let message = format!("after a space, `.{}` is read as a number", site.written(index));
        Finding::new("space-at-dot", dot..index.end_byte(), message)
            .with_help("delete the space to take a part of a tuple, or write an operator or a comma before the number")
    })
}

/// These keywords can be used as names, but a line end after them does not end the statement.
pub(super) fn keyword_at_line_end(site: &Site<'_>) -> Option<Finding> {
    let word = site.written(site.node());
    if !matches!(word, "goto" | "map" | "type") {
        return None;
    }
    let next = site.token_after(site.node());
    // At the start of a statement, the keyword may be a command whose arguments are on the next line.
    let may_be_command = matches!(site.parent()?.kind, "command_call" | "expression_statement");
    let starts_operand = !next.word().is_empty() || next.rest.starts_with(['"', '\'', '`', '$']);
    (!next.is_on_same_line && (next.rest.is_empty() || (starts_operand && !may_be_command))).then(|| {
        let message = format!("`{word}` is a keyword, and a line cannot end with it");
        Finding::new("keyword-as-value", site.node().byte_range(), message).with_help("choose another name")
    })
}
