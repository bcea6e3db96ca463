//! Expressions that the compiler's parser ends earlier than the grammar does, or reads as a type.

use super::site::{Site, Step};
use crate::{
    diagnostics::Finding,
    languages::xgo::{
        declared::is_predeclared,
        nodes::{CompositeLiteral, Field, FuncLiteral, Kind, LambdaExpression, SelectorExpression, parts, token},
    },
    messages::restrictions,
};

/// Whether an expression of this kind can start with another expression, which it continues.
fn continues_operand(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::BinaryExpression
            | Kind::CallExpression
            | Kind::DescendantSelectorExpression
            | Kind::ErrorWrapExpression
            | Kind::FilterExpression
            | Kind::IndexExpression
            | Kind::RangeExpression
            | Kind::SelectorExpression
            | Kind::SliceExpression
            | Kind::TypeAssertionExpression
            | Kind::TypeInstantiationExpression
    )
}

pub(super) fn literal_in_header(site: &Site<'_>, literal: CompositeLiteral<'_>) -> Option<Finding> {
    let is_named = matches!(Kind::of(literal.ty()?), Kind::TypeIdentifier | Kind::QualifiedType | Kind::GenericType);
    (site.step.is_in_header && is_named).then(|| {
        let message = restrictions::literal_in_header();
        Finding::new("literal-in-header", site.node().byte_range(), message)
            .with_help(restrictions::literal_in_header_help())
    })
}

/// A literal in braces cannot start a simple statement. It also cannot start a longer expression that is an element of
/// a literal.
pub(super) fn leading_brace(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    // Find the largest expression that starts with the brace, and its parent.
    let is_longer = |step: &&Step<'_>| step.starts_at(start) && continues_operand(step.kind);
    let longer = site.ancestors.iter().rev().take_while(is_longer).count();
    let (above, chain) = site.ancestors.split_at(site.ancestors.len() - longer);
    let (whole, holder) = (chain.first().unwrap_or(&site.step), above.last()?);
    let is_refused = match holder.kind {
        Kind::LiteralElement => longer > 0,
        Kind::IfStatement | Kind::ForClause => true,
        Kind::ForInClause => whole.field == Some(Field::Condition) && !is_loop_header(above),
        Kind::ExpressionList => matches!(holder.field, Some(Field::Left | Field::Alias)),
        Kind::ReceiveStatement => holder.starts_at(start),
        Kind::ExpressionStatement | Kind::SendStatement | Kind::IncStatement | Kind::DecStatement => {
            holder.starts_at(start) && holder.field.is_some()
        }
        _ => false,
    };
    is_refused.then(|| {
        Finding::new("leading-brace", start..start + 1, restrictions::leading_brace())
            .with_help(restrictions::leading_brace_help())
    })
}

fn is_loop_header(path: &[Step<'_>]) -> bool {
    matches!(path, [.., statement, _] if statement.kind == Kind::ForStatement)
}

/// In a list of overloads, the grammar allows a line end in a function literal's signature. The compiler does not.
pub(super) fn split_signature(site: &Site<'_>, function: FuncLiteral<'_>) -> Option<Finding> {
    if site.step.field != Some(Field::Overload) {
        return None;
    }
    let ends = [function.parameters().map(|list| *list), function.result()];
    let next = ends.into_iter().flatten().map(|end| site.token_after(end)).find(|next| !next.is_on_same_line)?;
    Some(if next.rest.starts_with('{') {
        Finding::brace_on_next_line(next.start)
    } else {
        Finding::new("unexpected", next.first_character(), restrictions::split_signature())
    })
}

/// The compiler's scanner reads `*` as an operator, so a line end after `doc.*` does not end the statement.
pub(super) fn wildcard_at_file_end(site: &Site<'_>) -> Option<Finding> {
    site.token_after(site.node()).rest.is_empty().then(|| {
        Finding::new("missing", site.node().byte_range(), restrictions::wildcard_at_file_end())
            .with_help(restrictions::wildcard_at_file_end_help())
    })
}

pub(super) fn tuple_operand(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    let parent = site.parent()?;
    let is_refused = match parent.kind {
        Kind::TypeSwitchStatement => true,
        _ if !parent.starts_at(start) => false,
        // If another operator comes before the tuple, the compiler's parser does continue after it.
        Kind::BinaryExpression => (site.ancestors.iter().rev())
            .find(|step| step.kind != Kind::BinaryExpression || !step.starts_at(start))
            .is_none_or(|step| step.kind != Kind::BinaryExpression),
        Kind::RangeExpression => parent.field.is_some(),
        other => continues_operand(other),
    };
    is_refused.then(|| {
        let next = site.token_after(site.node()).first_character();
        let message = restrictions::tuple_operand(&site.file.text[next.clone()]);
        Finding::new("tuple-operand", next, message).with_help(restrictions::tuple_operand_help())
    })
}

/// A `(` after `=>` opens the list of the lambda's results.
pub(super) fn lambda_result(site: &Site<'_>, lambda: LambdaExpression<'_>) -> Option<Finding> {
    let body = lambda.body().filter(|body| site.written(*body).starts_with('('))?;
    let (message, help) = match (Kind::of(body), parts(body).pop().map(Kind::of)) {
        (Kind::TupleLiteral, None) => (restrictions::empty_lambda_result(), restrictions::empty_lambda_result_help()),
        (Kind::TupleLiteral, Some(Kind::VariadicArgument)) => {
            (restrictions::spread_lambda_result(), restrictions::spread_lambda_result_help())
        }
        (Kind::TupleLiteral | Kind::ParenthesizedExpression, _) => return None,
        _ => (restrictions::long_lambda_result(), restrictions::long_lambda_result_help()),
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
        site.parent().filter(|parent| parent.kind == Kind::IndexExpression && site.step.field == Some(Field::Operand));
    let next = site.token_after(indexed.map_or(list, |parent| parent.node));
    let signs: &[&str] = if indexed.is_some() { &["*", "(", "<-", "["] } else { &["*", "(", "<-"] };
    let sign = signs.iter().find(|sign| next.is_on_same_line && next.rest.starts_with(**sign))?;
    // The compiler accepts `[...]T` and the predeclared names as types in more places than the grammar does.
    let after = site.file.next_token(next.start + sign.len());
    let is_type = *sign != "<-" && (is_predeclared(after.word()) || after.rest.starts_with("[..."));
    (token(list, ",").is_none() && !next.rest.starts_with("*=") && !is_type).then(|| {
        let message = restrictions::list_read_as_type(sign);
        let help = match (*sign, indexed) {
            ("*", None) => restrictions::repeated_list_help(),
            _ => restrictions::list_read_as_type_help(),
        };
        Finding::new("list-read-as-type", next.start..next.start + sign.len(), message).with_help(help)
    })
}

pub(super) fn spaced_tuple_index(site: &Site<'_>, selector: SelectorExpression<'_>) -> Option<Finding> {
    let index = selector.field().filter(|it| site.written(*it).starts_with(|first: char| first.is_ascii_digit()))?;
    let dot = token(site.node(), ".")?.start_byte();
    let operand = selector.operand()?;
    // The compiler reads `nil .5` and `doc.* .5` as commands, but the grammar does not.
    let is_command = (matches!(Kind::of(operand), Kind::True | Kind::False | Kind::Nil | Kind::Iota)
        || site.written(operand).ends_with('*'))
        && site.parent().is_some_and(|parent| parent.kind == Kind::ExpressionStatement && parent.field.is_none());
    (operand.end_byte() < dot && !is_command).then(|| {
        let message = restrictions::spaced_tuple_index(site.written(index));
        Finding::new("space-at-dot", dot..index.end_byte(), message).with_help(restrictions::spaced_tuple_index_help())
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
    let may_be_command = matches!(site.parent()?.kind, Kind::CommandCall | Kind::ExpressionStatement);
    let starts_operand = !next.word().is_empty() || next.rest.starts_with(['"', '\'', '`', '$']);
    (!next.is_on_same_line && (next.rest.is_empty() || (starts_operand && !may_be_command))).then(|| {
        let message = restrictions::keyword_at_line_end(word);
        Finding::new("keyword-as-value", site.node().byte_range(), message)
            .with_help(restrictions::keyword_at_line_end_help())
    })
}
