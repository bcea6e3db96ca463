//! Operators, calls and literals.

use super::{lists::List, plan::Plan};
use crate::{
    format::{
        gap::{Comments, Section, Separator},
        tree::Node,
    },
    languages::xgo::nodes::{Field, Kind},
};

impl Plan<'_> {
    pub(super) fn binary(&mut self, node: Node, children: &[Node]) {
        if self.nesting[node.index].has_spaced_operator() {
            self.spaces_between(children);
        }
        let (left, right) = (children[0], children[2]);
        if self.tree.end_row(left) < self.tree.row(right) {
            self.new_line_or_two(right, Section::New).indents += 1;
            self.after(right).ended += 1;
        }
    }

    pub(super) fn selector(&mut self, children: &[Node]) {
        let [operand, dots @ .., name] = children else { return };
        self.move_comments_past_marks(dots);
        if self.tree.end_row(*operand) < self.tree.row(*name) && self.tree.line_ends_before(*name) > 0 {
            self.new_line(*name, Section::Same).indents += 1;
            self.after(*name).ended += 1;
        }
    }

    /// In a chain of calls, the arguments are indented with the method's name.
    fn indent_with_method(&mut self, call: Node, function: Node) {
        if function.kind == Kind::SelectorExpression && self.after(function).ended > 0 {
            self.after(function).ended -= 1;
            self.after(call).ended += 1;
        }
    }

    pub(super) fn call(&mut self, node: Node, children: &[Node]) {
        let [function, opener, arguments @ .., closer] = children else { return };
        self.indent_with_method(node, *function);
        let opening_row = self.tree.row(*opener);
        let list = List { opening_row: Some(opening_row), is_aligned: true, ..List::default() };
        let is_closer_alone = self.tree.line_ends_before(*closer) > 0;
        match arguments.last().map(|last| last.kind) {
            Some(Kind::VariadicArgument) if is_closer_alone => {
                self.list(arguments, list);
                let gap = self.new_line(*closer, Section::New);
                gap.separator = Some(Separator::Comma);
            }
            Some(Kind::KeywordArgument) => {
                let positional = positional(arguments);
                match positional.last() {
                    // `xgo fmt` makes a syntax error of this call, so it is laid out as any other list.
                    Some(&last)
                        if opening_row < self.tree.end_row(last)
                            && self.tree.end_row(last) < self.tree.row(*closer) =>
                    {
                        self.bracketed_list(&children[1..]);
                    }
                    _ => self.arguments(arguments, list),
                }
            }
            _ => self.bracketed_list(&children[1..]),
        }
    }

    pub(super) fn command(&mut self, node: Node, children: &[Node]) {
        let (function, mut arguments) = (children[0], &children[1..]);
        self.indent_with_method(node, function);
        self.space(arguments[0]);
        if let [before_block @ .., block] = arguments
            && block.is_in(Field::Body)
        {
            self.space(*block);
            arguments = before_block;
        }
        self.arguments(arguments, List::default());
    }

    /// Keyword arguments follow on the same line.
    fn arguments(&mut self, arguments: &[Node], list: List) {
        let positional = positional(arguments);
        self.list(positional, list);
        for (index, &argument) in arguments.iter().enumerate().skip(positional.len()) {
            if index > 0 {
                self.separate(argument, Separator::Comma);
            }
            self.move_comments_past(argument);
        }
    }

    pub(super) fn keyword_argument(&mut self, children: &[Node]) {
        self.spaces_between(children);
        self.move_comments_past(children[1]);
    }

    /// The colons have spaces only if they would be hard to see: `a[i+1 : j]`.
    pub(super) fn slice(&mut self, node: Node, children: &[Node]) {
        let inside = &children[2..children.len() - 1];
        self.move_comments_past_marks(inside);
        let bounds = || inside.iter().filter(|child| child.kind != Kind::Token);
        let is_crowded = bounds().count() > 1 && bounds().any(|bound| bound.kind == Kind::BinaryExpression);
        if is_crowded && !self.nesting[node.index].is_compact() {
            self.spaces_between(inside);
        }
    }

    pub(super) fn type_arguments(&mut self, children: &[Node]) {
        let is_one_argument = children.len() == 4;
        if !is_one_argument {
            self.bracketed_list(&children[1..]);
        }
    }

    pub(super) fn literal(&mut self, node: Node, children: &[Node]) {
        let [_, items @ .., closer] = children else { return };
        if node.kind == Kind::TupleLiteral && node.is_in(Field::Body) {
            // The results of a lambda.
            self.names(items, true);
            return self.move_comments_past(*closer);
        }
        self.bracketed_list(children);
        let has_braces = self.tree.is(*closer, "}");
        let gap = self.before(*closer);
        if node.kind == Kind::TupleLiteral && items.last().is_some_and(|last| last.kind == Kind::VariadicArgument) {
            // `(a...,)` is not valid.
            gap.separator = None;
        }
        gap.comments = if items.is_empty() { Comments::InLine } else { Comments::Hugged };
        if items.is_empty() && has_braces {
            // The comments in an empty literal are indented.
            gap.indents += 1;
            gap.closes = true;
        }
    }

    pub(super) fn matrix(&mut self, children: &[Node]) {
        let [_, rows @ .., closer] = children else { return };
        for &row in rows {
            self.new_line(row, Section::Same);
        }
        self.before(rows[0]).shift += 1;
        let gap = self.new_line(*closer, Section::New);
        gap.shift -= 1;
        gap.comments = Comments::Hugged;
    }

    pub(super) fn comprehension(&mut self, children: &[Node]) {
        self.spaces_between(&children[1..children.len() - 1]);
        self.move_comments_past_marks(&children[1..]);
    }
}

fn positional(arguments: &[Node]) -> &[Node] {
    &arguments[..arguments.partition_point(|argument| argument.kind != Kind::KeywordArgument)]
}
