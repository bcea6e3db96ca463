//! Expressions that the compiler's parser ends earlier than the grammar does, or reads as a type.

use super::site::{Site, parts, token};
use crate::base::finding::Finding;

pub(super) fn literal_in_header(site: &Site<'_>) -> Option<Finding> {
    let is_named = |kind| matches!(kind, "type_identifier" | "qualified_type" | "generic_type");
    (site.step.is_in_header && is_named(site.child("type")?.kind())).then(|| {
        let message = "in the header of an `if`, `for` or `switch`, the `{` of this value would end the header";
        Finding::new("literal-in-header", site.node().byte_range(), message)
            .with_help("put the value in parentheses, as in `(Point{1, 2})`")
    })
}

pub(super) fn tuple_operand(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    let parent = site.parent().filter(|parent| parent.node.start_byte() == start)?;
    let is_refused = match parent.kind {
        // After an earlier operator, the compiler's parser does go on.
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
    // Marks the sign after the first `)`, where there is one, as the rule for tuples does.
    let start = body.start_byte();
    let mut first = body;
    while let Some(child) = first.child(0).filter(|child| child.is_named() && child.start_byte() == start) {
        first = child;
    }
    let range = if first == body { body.byte_range() } else { site.token_after(first).first_character() };
    Some(Finding::new("lambda-result", range, message).with_help(help))
}

/// After `[]`, `[x]` or `[x][i]` the compiler's parser looks for a type. The grammar has found none there.
pub(super) fn list_read_as_type(site: &Site<'_>) -> Option<Finding> {
    let list = site.node();
    let indexed =
        site.parent().filter(|parent| parent.kind == "index_expression" && site.step.field == Some("operand"));
    let next = site.token_after(indexed.map_or(list, |parent| parent.node));
    let signs: &[&str] = if indexed.is_some() { &["*", "(", "<-", "["] } else { &["*", "(", "<-"] };
    let sign = signs.iter().find(|sign| next.is_on_same_line && next.rest.starts_with(**sign))?;
    // To the compiler these words are names, so they can name a type.
    let is_type = matches!(site.file.next_token(next.start + sign.len()).word(), "true" | "false" | "nil" | "iota");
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
    (site.child("operand")?.end_byte() < dot).then(|| {
        let message = format!("after a space, `.{}` is read as a number", site.written(index));
        Finding::new("space-at-dot", dot..index.end_byte(), message)
            .with_help("delete the space to take a part of a tuple, or write an operator or a comma before the number")
    })
}

/// These keywords can be names, but no line ends after them.
pub(super) fn keyword_at_line_end(site: &Site<'_>) -> Option<Finding> {
    let word = site.written(site.node());
    if !matches!(word, "goto" | "map" | "type") {
        return None;
    }
    let next = site.token_after(site.node());
    // At the start of a statement, the next line may give it the arguments of a command.
    let may_be_command = matches!(site.parent()?.kind, "command_call" | "expression_statement");
    let starts_operand = !next.word().is_empty() || next.rest.starts_with(['"', '\'', '`', '$']);
    (!next.is_on_same_line && (next.rest.is_empty() || (starts_operand && !may_be_command))).then(|| {
        let message = format!("`{word}` is a keyword, and a line cannot end with it");
        Finding::new("keyword-as-value", site.node().byte_range(), message).with_help("choose another name")
    })
}
