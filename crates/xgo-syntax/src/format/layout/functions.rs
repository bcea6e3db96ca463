//! Functions, their parameters, and lambdas.

use super::plan::Plan;
use crate::{
    format::{
        gap::{Comments, Section, Separator, Spacing},
        tree::Node,
    },
    languages::xgo::nodes::{Field, Kind},
};

/// A function that was written on one line stays there, if it is within these limits.
const MOST_BYTES_ON_ONE_LINE: usize = 100;
const MOST_STATEMENTS_ON_ONE_LINE: usize = 5;

impl Plan<'_> {
    pub(super) fn function_declaration(&mut self, node: Node, children: &[Node]) {
        let Some(keyword) = self.tree.position(children, "func") else { return };
        for &below_decorator in &children[1..=keyword] {
            self.new_line(below_decorator, Section::Same);
        }
        let children = &children[keyword..];
        self.space(children[1]);
        if node.kind == Kind::OverloadDeclaration {
            return self.overloads(children);
        }
        if let [_, receiver, name, after_name, ..] = *children
            && receiver.is_in(Field::Receiver)
            && name.is_in(Field::Name)
        {
            self.space(name);
            if name.kind == Kind::OperatorName {
                self.space(after_name);
            }
        }
        self.function(node, children);
    }

    fn overloads(&mut self, children: &[Node]) {
        let Some(equals) = self.tree.position(children, "=") else { return };
        self.spaces_between(&children[equals - 1..=equals + 1]);
        self.move_comments_past_marks(&children[1..]);
        let [overloads @ .., closer] = &children[equals + 2..] else { return };
        for &overload in overloads {
            self.new_line(overload, Section::Same);
        }
        self.new_line(*closer, Section::Same);
        if let Some(&first) = overloads.first() {
            self.before(first).shift += 1;
            self.before(*closer).closes = true;
        }
    }

    /// Lays out the result and the body. `children` has no decorators.
    pub(super) fn function(&mut self, node: Node, children: &[Node]) {
        if let Some(&result) = children.iter().find(|child| child.is_in(Field::Result)) {
            self.space(result);
        }
        let [header @ .., body] = children else { return };
        if body.kind != Kind::Block {
            return;
        }
        let in_body = self.children(*body);
        self.space(*body);
        if !self.fits_on_one_line(node, header, &in_body) {
            self.block(&in_body);
        } else {
            self.one_line_body(&in_body);
            if node.kind != Kind::FuncLiteral {
                self.before(*body).spacing = Spacing::Columns(1);
            }
        }
        self.measure(*body, &in_body);
    }

    fn fits_on_one_line(&self, function: Node, header: &[Node], body: &[Node]) -> bool {
        let [opener, statements @ .., _] = body else { return false };
        if self.tree.row(function) != self.tree.end_row(function) || statements.len() > MOST_STATEMENTS_ON_ONE_LINE {
            return false;
        }
        let Some(mut size) = self.width_of_all(header) else { return false };
        // `xgo fmt` counts one more for a declaration, and nothing for the braces.
        size += usize::from(function.kind != Kind::FuncLiteral) + "; ".len() * statements.len().saturating_sub(1);
        for &statement in statements {
            let Some(width) = self.width(statement) else { return false };
            size += width;
        }
        for comment in self.tree.comments_in(self.tree.bytes(function)).iter().take(MOST_BYTES_ON_ONE_LINE) {
            let is_in_header = comment.start < self.tree.tokens[opener.first - 1].start;
            size += comment.text.len() + usize::from(is_in_header);
        }
        size <= MOST_BYTES_ON_ONE_LINE
    }

    fn one_line_body(&mut self, body: &[Node]) {
        let [_, statements @ .., closer] = body else { return };
        self.before(*closer).comments = Comments::InLine;
        if !statements.is_empty() {
            self.spaces_between(body);
            for &statement in &statements[1..] {
                self.separate(statement, Separator::Semicolons(";"));
            }
        }
    }

    /// Also for type parameters, and for the fields of a tuple type.
    pub(super) fn parameters(&mut self, children: &[Node]) {
        let [_, parameters @ .., closer] = children else { return };
        let mut is_indented = false;
        for (index, &parameter) in parameters.iter().enumerate() {
            let starts_line = self.tree.line_ends_before(parameter) > 0;
            if index > 0 {
                self.separate(parameter, if starts_line { Separator::Comma } else { Separator::InnerComma });
            }
            if starts_line {
                self.new_line_or_two(parameter, Section::New).indents += u8::from(!is_indented);
                is_indented = true;
            }
            self.parameter(parameter, is_indented);
        }
        if !parameters.is_empty() && self.tree.line_ends_before(*closer) > 0 {
            let gap = self.new_line_or_two(*closer, Section::New);
            gap.separator = Some(Separator::Comma);
            gap.shift -= i8::from(is_indented);
        } else {
            self.before(*closer).ended += u16::from(is_indented);
        }
    }

    fn parameter(&mut self, parameter: Node, is_indented: bool) {
        let has_names = matches!(
            parameter.kind,
            Kind::ParameterDeclaration
                | Kind::VariadicParameterDeclaration
                | Kind::TypeParameterDeclaration
                | Kind::TupleField
        );
        if !has_names {
            return;
        }
        let children = self.children(parameter);
        let names: Vec<Node> = children.iter().copied().filter(|child| child.is_in(Field::Name)).collect();
        if let Some(&last) = names.last() {
            self.names(&names, is_indented);
            self.after(last).spacing = Spacing::Space;
        }
        self.measure(parameter, &children);
    }

    pub(super) fn lambda(&mut self, children: &[Node]) {
        self.spaces_between(children);
        self.move_comments_past_marks(&children[1..]);
    }

    pub(super) fn lambda_parameters(&mut self, children: &[Node]) {
        if let [_, names @ .., closer] = children {
            self.names(names, true);
            self.move_comments_past(*closer);
        }
    }
}
