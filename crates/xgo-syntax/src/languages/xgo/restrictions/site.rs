//! A node together with its context, so that the rules do not need to search the tree.

use std::{cell::OnceCell, ops::Range};

use tree_sitter::Node;

use crate::{
    diagnostics::Rules,
    languages::xgo::nodes::{Field, Kind},
    syntax::{FileKind, Visit},
    text::first_word,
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
        first_word(self.rest)
    }

    pub(super) fn first_character(&self) -> Range<usize> {
        self.start..self.start + self.rest.chars().next().map_or(0, char::len_utf8)
    }
}

/// One node on the path down from a top-level item.
#[derive(Clone, Copy)]
pub(super) struct Step<'a> {
    pub(super) node: Node<'a>,
    pub(super) kind: Kind,
    pub(super) field: Option<Field>,
    /// Whether the node is in the header of an `if`, `for` or `switch`, and not inside brackets there.
    pub(super) is_in_header: bool,
    pub(super) is_in_type_parameters: bool,
    /// The number of type argument lists around the node.
    pub(super) type_argument_depth: usize,
}

impl<'a> Step<'a> {
    pub(super) fn new(Visit { node, field, .. }: Visit<'a>, parent: Option<&Self>) -> Self {
        let mut step = Self {
            node,
            kind: Kind::of(node),
            field: field.and_then(Field::named),
            is_in_header: false,
            is_in_type_parameters: false,
            type_argument_depth: 0,
        };
        if let Some(parent) = parent {
            step.is_in_header = step.is_header_part_of(parent);
            step.is_in_type_parameters = parent.is_in_type_parameters || parent.kind == Kind::TypeParameterList;
            step.type_argument_depth = parent.type_argument_depth + usize::from(parent.kind == Kind::TypeArguments);
        }
        step
    }

    fn is_header_part_of(&self, parent: &Self) -> bool {
        match parent.kind {
            Kind::IfStatement | Kind::ForStatement | Kind::ExpressionSwitchStatement | Kind::TypeSwitchStatement => {
                self.kind != Kind::Block && !self.kind.is_case()
            }
            Kind::ForInClause if matches!(self.field, Some(Field::Initializer | Field::Condition)) => true,
            _ if !parent.is_in_header => false,
            // These nodes put no brackets around their children.
            Kind::ForClause
            | Kind::ForInClause
            | Kind::RangeClause
            | Kind::RangeExpression
            | Kind::ExpressionList
            | Kind::UnaryExpression
            | Kind::BinaryExpression
            | Kind::ErrorWrapExpression => true,
            other => other.is_statement() || self.starts_at(parent.node.start_byte()),
        }
    }

    pub(super) fn starts_at(&self, offset: usize) -> bool {
        self.node.start_byte() == offset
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

    pub(super) fn written(&self, node: Node<'_>) -> &'a str {
        &self.file.text[node.byte_range()]
    }

    pub(super) fn token_after(&self, node: Node<'_>) -> NextToken<'a> {
        self.file.next_token(node.end_byte())
    }
}
