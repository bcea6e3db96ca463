//! Blocks and statements.

use super::{lists::List, plan::Plan};
use crate::{
    format::{
        gap::{Section, Separator},
        tree::Node,
    },
    languages::xgo::nodes::{Field, Kind},
};

const SEMICOLON: Separator = Separator::Semicolons(";");

impl Plan<'_> {
    pub(super) fn block(&mut self, children: &[Node]) {
        let [opener, statements @ .., closer] = children else { return };
        self.indented_statements(*opener, statements);
        self.new_line_or_two(*closer, Section::New).closes = true;
    }

    fn indented_statements(&mut self, opener: Node, statements: &[Node]) {
        self.after(opener).indents += 1;
        if let Some(&first) = statements.first() {
            self.new_line_or_two(first, Section::New);
        }
        self.statements(statements);
    }

    /// Puts each statement after the first on a line of its own.
    pub(super) fn statements(&mut self, statements: &[Node]) {
        for pair in statements.windows(2) {
            let section = match pair[1].kind {
                Kind::LabeledStatement => Section::New,
                _ => Section::NewAfterLongItem(self.without_labels(pair[0]).first),
            };
            self.new_line_or_two(pair[1], section);
            // A line end after `doc.*` does not end the statement.
            if self.tree.tokens[pair[0].last].kind == Kind::Wildcard {
                self.before(pair[1]).separator = Some(SEMICOLON);
            }
        }
    }

    fn without_labels(&self, mut statement: Node) -> Node {
        while statement.kind == Kind::LabeledStatement
            && let Some(inner) = self.tree.children(statement).nth(2)
        {
            statement = inner;
        }
        statement
    }

    pub(super) fn label(&mut self, children: &[Node]) {
        self.before(children[0]).shift -= 1;
        self.after(children[1]).indents += 1;
        match children.get(2) {
            Some(&empty) if empty.kind == Kind::EmptyStatement => self.new_line(empty, Section::New),
            Some(&statement) => self.new_line_or_two(statement, Section::New),
            None => return,
        };
    }

    pub(super) fn if_or_for(&mut self, node: Node, children: &[Node]) {
        self.spaces_between(children);
        if let Some(index) = self.tree.position(children, "else") {
            self.move_comments_past(children[index]);
        }
        if node.kind == Kind::IfStatement {
            self.end_initializer(children);
        } else {
            self.loop_semicolons(children);
        }
    }

    fn end_initializer(&mut self, children: &[Node]) {
        if let Some(&initializer) = children.iter().find(|child| child.is_in(Field::Initializer)) {
            self.after(initializer).separator = Some(SEMICOLON);
        }
    }

    /// A loop with an initializer or an update has both semicolons, as in `for ; ; i++ {`.
    fn loop_semicolons(&mut self, children: &[Node]) {
        let part = |field| children.iter().copied().find(|child| child.is_in(field));
        let (initializer, condition, update) = (part(Field::Initializer), part(Field::Condition), part(Field::Update));
        if initializer.is_none() && update.is_none() {
            return;
        }
        let semicolons = match (initializer, condition) {
            (Some(_), Some(_)) => ";",
            (Some(_), None) => "; ;",
            (None, Some(_)) => " ;",
            (None, None) => " ; ;",
        };
        self.after(initializer.unwrap_or(children[0])).separator = Some(Separator::Semicolons(semicolons));
        if let Some(condition) = condition {
            self.after(condition).separator = Some(SEMICOLON);
        }
    }

    pub(super) fn switch(&mut self, node: Node, children: &[Node]) {
        let Some(opener) = self.tree.position(children, "{") else { return };
        let (header, body) = (&children[..opener], &children[opener..]);
        self.space(body[0]);
        self.end_initializer(header);
        // The guard of a type switch ends with `.(type)`.
        let guard = self.tree.position(header, ".").unwrap_or(header.len());
        self.spaces_between(&header[..guard]);
        if let [dot, _, keyword, _] = header[guard..] {
            self.move_comments_past_marks(&[dot, keyword]);
        }
        if let Some(alias) = header.iter().position(|child| child.is_in(Field::Alias)) {
            self.assignment(&header[alias..guard]);
        }

        let is_empty = body.len() == 2 && self.tree.comments_in(self.tree.bytes(node)).is_empty();
        if node.kind == Kind::SelectStatement && is_empty {
            return;
        }
        for &case_or_closer in &body[1..] {
            self.new_line_or_two(case_or_closer, Section::New);
        }
    }

    pub(super) fn case(&mut self, children: &[Node]) {
        let Some(colon) = self.tree.position(children, ":") else { return };
        let values = &children[1..colon];
        if let Some(&first) = values.first() {
            self.space(first);
        }
        if values.first().is_some_and(|first| !first.is_in(Field::Communication)) {
            let opening_row = Some(self.tree.row(children[0]));
            self.list(values, List { opening_row, is_aligned: true, ..List::default() });
        }
        self.indented_statements(children[colon], &children[colon + 1..]);
        self.after(children[children.len() - 1]).ended += 1;
    }

    pub(super) fn assignment(&mut self, children: &[Node]) {
        // `case <-done:` assigns nothing.
        let Some(operator) = children.iter().position(|child| child.kind == Kind::Token) else { return };
        self.bare_list(&children[..operator]);
        self.spaces_between(&children[operator - 1..=operator + 1]);
        let opening_row = Some(self.tree.row(children[operator]));
        self.list(&children[operator + 1..], List { opening_row, ..List::default() });
    }

    pub(super) fn range_clause(&mut self, children: &[Node]) {
        self.spaces_between(children);
        for &variable in children[1..].iter().filter(|child| child.is_in(Field::Left)) {
            self.separate(variable, Separator::InnerComma);
        }
        if let [_, .., keyword, _] = *children {
            self.move_comments_past(keyword);
        }
    }

    pub(super) fn for_in_clause(&mut self, children: &[Node]) {
        self.spaces_between(children);
        for pair in children.windows(2) {
            match pair[0].field {
                Some(Field::Key) => self.separate(pair[1], Separator::Comma),
                Some(Field::Iterable) => self.separate(pair[1], Separator::If),
                Some(Field::Initializer) => self.separate(pair[1], SEMICOLON),
                _ => {}
            }
        }
    }

    pub(super) fn send(&mut self, children: &[Node]) {
        self.spaces_between(children);
        for &value in &children[3..] {
            self.separate(value, Separator::Comma);
        }
    }

    /// If several results take several lines, all of them are indented, from the first one on.
    pub(super) fn return_statement(&mut self, children: &[Node]) {
        let results = &children[1..];
        let (Some(&first), Some(&last)) = (results.first(), results.last()) else { return };
        let tree = self.tree;
        let long_results = results.iter().filter(|&&result| tree.row(result) < tree.end_row(result)).count();
        let is_indented = long_results > 1 || results[1..].iter().any(|&result| tree.line_ends_before(result) > 0);
        self.space(first);
        self.list(results, List { is_indented_already: is_indented, ..List::default() });
        if is_indented {
            self.before(first).indents += 1;
            self.after(last).ended += 1;
        }
    }
}
