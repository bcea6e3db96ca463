//! Compares the whole trees of both parsers: kinds, fields, ranges and anonymous nodes.

use tree_sitter::{Node, Parser, Tree};

/// The rows of the table in docs/nodes.md, in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Difference {
    TypeInMakeOrNew,
    GenericCallWithOneArgument,
    TypeArgumentsOfCall,
    Instantiation,
    ParenthesizedConversion,
    DereferencedConversion,
    FieldOnComma,
    EmptyRawString,
    DollarInString,
    LongParameterList,
    ChannelOfChannels,
    EmptyStatement,
    TrailingSpace,
    Command,
    /// A difference that the documentation does not list.
    Unlisted,
}

pub struct Mismatch<'tree> {
    pub difference: Difference,
    pub go: Node<'tree>,
    pub xgo: Node<'tree>,
}

/// Returns tree-sitter-go's tree, and then ours.
pub fn parse_with_both(source: &str) -> [Tree; 2] {
    [tree_sitter_go::LANGUAGE, tree_sitter_xgo::LANGUAGE].map(|language| {
        let mut parser = Parser::new();
        parser.set_language(&language.into()).unwrap();
        parser.parse(source, None).unwrap()
    })
}

pub fn children(node: Node<'_>) -> Vec<(Option<&str>, Node<'_>)> {
    let mut cursor = node.walk();
    let mut children = Vec::new();
    let mut has_more = cursor.goto_first_child();
    while has_more {
        children.push((cursor.field_name(), cursor.node()));
        has_more = cursor.goto_next_sibling();
    }
    children
}

/// The result is empty only if the trees are equal.
pub fn mismatches<'tree>([go, xgo]: &'tree [Tree; 2], source: &str) -> Vec<Mismatch<'tree>> {
    let mut found = Vec::new();
    let mut waiting = vec![(go.root_node(), xgo.root_node())];
    while let Some((go, xgo)) = waiting.pop() {
        let (go_children, xgo_children) = (children(go), children(xgo));
        let has_same_shape = (go.kind(), go.is_named()) == (xgo.kind(), xgo.is_named())
            && go_children.iter().map(|child| child.0).eq(xgo_children.iter().map(|child| child.0));
        let difference = match known_difference(go, xgo, has_same_shape, source) {
            None if has_same_shape && go.range() == xgo.range() => None,
            known => known.or(Some(Difference::Unlisted)),
        };
        found.extend(difference.map(|difference| Mismatch { difference, go, xgo }));
        if matches!(difference, None | Some(Difference::TrailingSpace)) {
            waiting.extend(go_children.iter().zip(&xgo_children).map(|(go, xgo)| (go.1, xgo.1)));
        } else if difference != Some(Difference::Command) {
            // A command is left out because its `argument_list` has the same range as Go's, but another meaning.
            waiting.extend(shared_descendants(go, xgo));
        }
    }
    found
}

/// Pairs the outermost nodes that both subtrees have, so that one difference does not hide another inside it.
fn shared_descendants<'tree>(go: Node<'tree>, xgo: Node<'tree>) -> Vec<(Node<'tree>, Node<'tree>)> {
    let pairs = |(_, child): (_, Node<'tree>)| {
        let innermost = xgo.descendant_for_byte_range(child.start_byte(), child.end_byte());
        let mut same_range =
            std::iter::successors(innermost, Node::parent).take_while(|it| it.range() == child.range());
        match same_range.find(|it| it.kind() == child.kind()) {
            Some(twin) => vec![(child, twin)],
            None => shared_descendants(child, xgo),
        }
    };
    children(go).into_iter().flat_map(pairs).collect()
}

fn known_difference(go: Node, xgo: Node, has_same_shape: bool, source: &str) -> Option<Difference> {
    use Difference::*;

    let text = |node: Node| &source[node.byte_range()];
    let kinds = |node| children(node).into_iter().map(|child| child.1.kind()).collect::<Vec<_>>();
    let count = |node, kind| kinds(node).into_iter().filter(|it| *it == kind).count();
    let is_first_argument_of_make_or_new = || {
        let list = go.parent().filter(|it| it.kind() == "argument_list" && it.named_child(0) == Some(go));
        list.and_then(|it| it.prev_sibling()).is_some_and(|function| matches!(text(function), "make" | "new"))
    };
    let differs_in_trailing_space = || {
        let (first, last) = (go.end_byte().min(xgo.end_byte()), go.end_byte().max(xgo.end_byte()));
        go.start_byte() == xgo.start_byte() && first < last && source[first..last].trim().is_empty()
    };

    Some(match (go.kind(), xgo.kind()) {
        (theirs, ours) if theirs != ours && is_first_argument_of_make_or_new() => TypeInMakeOrNew,
        (theirs, "unary_expression") if theirs != "unary_expression" && text(go).starts_with("*(") => {
            DereferencedConversion
        }
        ("type_conversion_expression", "call_expression") => match go.child(0)?.kind() {
            "generic_type" => GenericCallWithOneArgument,
            "parenthesized_type" => ParenthesizedConversion,
            _ => return None,
        },
        ("call_expression", "call_expression") if count(go, "type_arguments") > 0 => TypeArgumentsOfCall,
        ("type_instantiation_expression", "index_expression") => Instantiation,
        ("type_instantiation_expression", "type_instantiation_expression") if kinds(go) != kinds(xgo) => Instantiation,
        ("const_spec" | "type_case", _) if !has_same_shape && kinds(go) == kinds(xgo) && count(go, ",") > 0 => {
            FieldOnComma
        }
        ("raw_string_literal", "raw_string_literal") if text(go) == "``" && !has_same_shape => EmptyRawString,
        ("raw_string_literal" | "interpreted_string_literal", _)
            if kinds(go) != kinds(xgo) && (text(go).contains("${") || text(go).contains("$$")) =>
        {
            DollarInString
        }
        ("parameter_list", "parameter_list") if go.child_count() > xgo.child_count() => LongParameterList,
        ("channel_type", "channel_type") if !has_same_shape && count(go, "channel_type") > 0 => ChannelOfChannels,
        ("statement_list", "statement_list") if count(go, ";") != count(xgo, ";") => EmptyStatement,
        (_, "command_call") => Command,
        ("send_statement", "expression_statement") if count(xgo, "command_call") > 0 => Command,
        _ if has_same_shape && differs_in_trailing_space() => TrailingSpace,
        _ => return None,
    })
}
