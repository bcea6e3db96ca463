//! Copies tree-sitter's tree into a [`FlatTree`], in one walk with a cursor.

use tree_sitter::TreeCursor;

use super::{
    flat::{FlatTree, Node, Token},
    parentheses,
};
use crate::{
    languages::xgo::nodes::{Field, Kind},
    syntax::{Document, is_faulty, walk},
};

/// A node of tree-sitter's tree whose children are being visited.
#[derive(Clone, Copy)]
struct Open {
    /// The kind of the nearest node that is copied: this one, or else an ancestor.
    kind: Kind,
    /// `None` if the node is left out. Its children then take its place, and its field.
    index: Option<usize>,
    field: Option<Field>,
    drops_parentheses: bool,
}

struct Builder<'a> {
    tree: FlatTree<'a>,
    path: Vec<Open>,
    has_fault: bool,
}

impl<'a> FlatTree<'a> {
    /// Returns `None` if the tree has a faulty node.
    pub(crate) fn of(document: &'a Document) -> Option<Self> {
        let root = document.tree().root_node();
        if root.has_error() {
            return None;
        }
        let size = root.descendant_count();
        let (nodes, tokens) = (Vec::with_capacity(size), Vec::with_capacity(size));
        let tree = Self { source: document.text(), nodes, tokens, comments: Vec::new() };
        let outside = Open { kind: Kind::SourceFile, index: None, field: None, drops_parentheses: false };
        let mut builder = Builder { tree, path: vec![outside], has_fault: false };
        builder.copy(&mut root.walk());
        if builder.has_fault { None } else { Some(builder.tree) }
    }
}

impl<'a> Builder<'a> {
    fn copy(&mut self, cursor: &mut TreeCursor<'_>) {
        loop {
            if let Some(open) = self.visit(cursor) {
                self.path.push(open);
                if cursor.goto_first_child() {
                    continue;
                }
                self.close();
            }
            while !cursor.goto_next_sibling() {
                if !cursor.goto_parent() {
                    return;
                }
                self.close();
            }
        }
    }

    /// Returns `None` if the node's children are not to be visited.
    fn visit(&mut self, cursor: &TreeCursor<'_>) -> Option<Open> {
        let (node, parent) = (cursor.node(), self.path[self.path.len() - 1]);
        let kind = Kind::of(node);
        match kind {
            Kind::Token => self.add_mark(node, parent),
            Kind::Comment => self.tree.comments.push(self.token(node, kind)),
            Kind::EmptyStatement if parent.kind != Kind::LabeledStatement || self.ends_block(node) => {}
            Kind::InvalidBody
            | Kind::InvalidComment
            | Kind::InvalidNumber
            | Kind::InvalidRune
            | Kind::InvalidString => {
                self.has_fault = true;
            }
            _ => return self.add_named(node, kind, parent.field.or_else(|| Field::at(cursor)), parent),
        }
        None
    }

    fn add_mark(&mut self, node: tree_sitter::Node<'_>, parent: Open) {
        let mut token = self.token(node, Kind::Token);
        match token.text {
            "," | ";" => return,
            "(" | ")" if parent.drops_parentheses => return,
            // A loop's condition may also follow a comma.
            "if" if parent.kind == Kind::ForInClause => return,
            "<-" if parent.kind == Kind::ForInClause => token.text = "in",
            _ => {}
        }
        self.add_leaf(token, None);
    }

    fn add_named(
        &mut self,
        node: tree_sitter::Node<'_>,
        kind: Kind,
        field: Option<Field>,
        parent: Open,
    ) -> Option<Open> {
        let field = match (parent.kind, field) {
            // `for ok {` and `for ; ok; {` are the same loop.
            (Kind::ForStatement, None) if !is_loop_clause(kind) => Some(Field::Condition),
            _ => field,
        };
        let is_lone_result = parent.drops_parentheses && kind == Kind::ParameterDeclaration;
        let drops_parentheses = parentheses::are_needless(node, kind, field, parent.kind, self.tree.source);
        if is_wrapper(kind) || is_lone_result || drops_parentheses {
            return Some(Open { kind: parent.kind, index: None, field, drops_parentheses });
        }
        if is_one_token(kind) || (node.child_count() == 0 && kind != Kind::SourceFile) {
            let token = self.token(node, kind);
            if token.text.contains(['\\', '$']) {
                self.has_fault |= walk(node).any(|visit| is_faulty(visit.node));
            }
            self.add_leaf(token, field);
            return None;
        }
        let (index, first) = (self.tree.nodes.len(), self.tree.tokens.len());
        self.tree.nodes.push(Node { kind, field, index, subtree_end: index, first, last: first });
        Some(Open { kind, index: Some(index), field: None, drops_parentheses: false })
    }

    fn add_leaf(&mut self, token: Token<'a>, field: Option<Field>) {
        let (index, first) = (self.tree.nodes.len(), self.tree.tokens.len());
        self.tree.nodes.push(Node { kind: token.kind, field, index, subtree_end: index + 1, first, last: first });
        self.tree.tokens.push(token);
    }

    fn close(&mut self) {
        let Some(Open { index: Some(index), .. }) = self.path.pop() else { return };
        let FlatTree { nodes, tokens, .. } = &mut self.tree;
        if nodes.len() == index + 1 {
            // A file without code.
            nodes.pop();
        } else {
            nodes[index].subtree_end = nodes.len();
            nodes[index].last = tokens.len() - 1;
        }
    }

    fn token(&self, node: tree_sitter::Node<'_>, kind: Kind) -> Token<'a> {
        let (start, end) = (node.start_position(), node.end_position());
        let text = &self.tree.source[node.byte_range()];
        Token { text, kind, start: node.start_byte(), row: start.row, end_row: end.row, column: start.column }
    }

    fn ends_block(&self, node: tree_sitter::Node<'_>) -> bool {
        self.tree.source[node.end_byte()..].trim_ascii_start().starts_with('}')
    }
}

fn is_loop_clause(kind: Kind) -> bool {
    matches!(kind, Kind::ForClause | Kind::ForInClause | Kind::RangeClause)
}

/// Whether the node says nothing that its parent and its children do not say.
fn is_wrapper(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::ArgumentList
            | Kind::ExpressionList
            | Kind::ExpressionStatement
            | Kind::FieldDeclarationList
            | Kind::ForClause
            | Kind::ImportSpecList
            | Kind::LiteralElement
            | Kind::StatementList
            | Kind::TypeArguments
            | Kind::VarSpecList
    )
}

/// Whether the node is printed as it is written, although it may have children.
fn is_one_token(kind: Kind) -> bool {
    matches!(
        kind,
        Kind::AttributeName
            | Kind::CStringLiteral
            | Kind::DomainTextLiteral
            | Kind::Dot
            | Kind::EmptyStatement
            | Kind::Identifier
            | Kind::InterpretedStringLiteral
            | Kind::OperatorName
            | Kind::PythonStringLiteral
            | Kind::RawStringLiteral
            | Kind::Wildcard
    )
}
