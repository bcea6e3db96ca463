//! A node together with its context, so that the rules do not need to search the tree.

use std::{cell::OnceCell, ops::Range};

use tree_sitter::Node;

use crate::{
    diagnostics::Rules,
    syntax::{FileKind, Visit},
};

pub(super) struct File<'a> {
    /// XGo's rules, for the code that is parsed on its own.
    pub(super) rules: &'a dyn Rules,
    pub(super) text: &'a str,
    pub(super) kind: FileKind,
    last_comment_end: OnceCell<Option<usize>>,
}

impl<'a> File<'a> {
    pub(super) fn new(rules: &'a dyn Rules, text: &'a str, kind: FileKind) -> Self {
        Self { rules, text, kind, last_comment_end: OnceCell::new() }
    }

    pub(super) fn has_comment_end_after(&self, offset: usize) -> bool {
        self.last_comment_end.get_or_init(|| self.text.rfind("*/")).is_some_and(|end| end >= offset)
    }

    /// Returns the first token at or after `offset`, skipping white space and comments.
    pub(super) fn next_token(&self, offset: usize) -> NextToken<'a> {
        let mut rest = &self.text[offset..];
        loop {
            rest = rest.trim_ascii_start();
            rest = if rest.starts_with("//") || rest.starts_with('#') {
                rest.find('\n').map_or("", |end| &rest[end..])
            } else if let Some(comment) = rest.strip_prefix("/*") {
                comment.split_once("*/").map_or("", |(_, after)| after)
            } else {
                let start = self.text.len() - rest.len();
                let is_on_same_line = !rest.is_empty() && !self.text[offset..start].contains('\n');
                return NextToken { start, rest, is_on_same_line };
            };
        }
    }
}

pub(super) struct NextToken<'a> {
    pub(super) start: usize,
    /// The text from the token to the end of the file.
    pub(super) rest: &'a str,
    pub(super) is_on_same_line: bool,
}

impl<'a> NextToken<'a> {
    /// Returns the token's text if it is a name, keyword or number. Otherwise the result is empty.
    pub(super) fn word(&self) -> &'a str {
        self.rest.split(|it: char| !it.is_alphanumeric() && it != '_').next().unwrap_or_default()
    }

    pub(super) fn first_character(&self) -> Range<usize> {
        self.start..self.start + self.rest.chars().next().map_or(0, char::len_utf8)
    }
}

/// One node on the path down from a top-level item.
#[derive(Clone, Copy)]
pub(super) struct Step<'a> {
    pub(super) node: Node<'a>,
    pub(super) kind: &'a str,
    pub(super) field: Option<&'a str>,
    /// Whether the node is in the header of an `if`, `for` or `switch`, and not inside brackets there.
    pub(super) is_in_header: bool,
    pub(super) is_in_type_parameters: bool,
    /// The number of type argument lists around the node.
    pub(super) type_argument_depth: usize,
}

impl<'a> Step<'a> {
    pub(super) fn new(Visit { node, field, .. }: Visit<'a>, parent: Option<&Self>) -> Self {
        let kind = node.kind();
        let is_in_header = parent.is_some_and(|parent| match parent.kind {
            "if_statement" | "for_statement" | "expression_switch_statement" | "type_switch_statement" => {
                kind != "block" && !kind.ends_with("_case")
            }
            "for_in_clause" if matches!(field, Some("initializer" | "condition")) => true,
            _ if !parent.is_in_header => false,
            "for_clause"
            | "for_in_clause"
            | "range_clause"
            | "range_expression"
            | "expression_list"
            | "short_var_declaration"
            | "unary_expression"
            | "binary_expression"
            | "error_wrap_expression" => true,
            other => other.ends_with("_statement") || node.start_byte() == parent.node.start_byte(),
        });
        let is_in_type_parameters =
            parent.is_some_and(|it| it.is_in_type_parameters || it.kind == "type_parameter_list");
        let type_argument_depth =
            parent.map_or(0, |it| it.type_argument_depth + usize::from(it.kind == "type_arguments"));
        Self { node, kind, field, is_in_header, is_in_type_parameters, type_argument_depth }
    }
}

pub(super) struct Site<'a> {
    pub(super) file: &'a File<'a>,
    pub(super) step: Step<'a>,
    /// The nodes from the top-level item down to the parent.
    pub(super) ancestors: &'a [Step<'a>],
    pub(super) is_below_statement: bool,
}

impl<'a> Site<'a> {
    pub(super) fn node(&self) -> Node<'a> {
        self.step.node
    }

    pub(super) fn parent(&self) -> Option<&'a Step<'a>> {
        self.ancestors.last()
    }

    pub(super) fn child(&self, field: &str) -> Option<Node<'a>> {
        self.node().child_by_field_name(field)
    }

    pub(super) fn written(&self, node: Node<'_>) -> &'a str {
        &self.file.text[node.byte_range()]
    }

    pub(super) fn token_after(&self, node: Node<'_>) -> NextToken<'a> {
        self.file.next_token(node.end_byte())
    }
}

/// The named children, without comments.
pub(super) fn parts(node: Node<'_>) -> Vec<Node<'_>> {
    node.named_children(&mut node.walk()).filter(|child| child.kind() != "comment").collect()
}

/// Returns the first child that is this keyword or punctuation.
pub(super) fn token<'a>(node: Node<'a>, kind: &str) -> Option<Node<'a>> {
    node.children(&mut node.walk()).find(|child| child.kind() == kind)
}
