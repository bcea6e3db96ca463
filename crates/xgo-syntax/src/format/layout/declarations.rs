//! The top level of a file, and `import`, `const`, `var` and `type`.

use super::{lists::List, plan::Plan};
use crate::{
    format::{
        gap::{Comments, MOST_BREAKS, Section, Separator, Spacing},
        tree::Node,
    },
    languages::xgo::nodes::{Field, Kind},
};

/// The parts of one line of a `const` or `var` declaration.
struct ValueSpec {
    names: Vec<Node>,
    /// In a class, a field may be a type alone.
    value_type: Option<Node>,
    equals: Option<Node>,
    values: Vec<Node>,
    tag: Option<Node>,
}

impl Plan<'_> {
    /// From the first statement on, everything is a statement of `main`, up to the next function.
    pub(super) fn file(&mut self, items: &[Node]) {
        let mut is_in_main = false;
        for pair in items.windows(2) {
            let (previous, item) = (pair[0], pair[1]);
            is_in_main = !stands_outside_main(previous.kind) && (is_in_main || !is_declaration(previous.kind));
            if is_in_main && !stands_outside_main(item.kind) {
                self.statements(pair);
                continue;
            }
            // The first statement stands for all of `main`.
            let last = if stands_outside_main(item.kind) { item } else { items[items.len() - 1] };
            let is_long = self.tree.row(item) < self.tree.end_row(last);
            let section = if is_long && !is_declaration(item.kind) { Section::New } else { Section::Same };
            let is_apart = is_in_main || self.needs_blank_line(previous, item);
            let gap = self.new_line_or_two(item, section);
            if is_apart {
                gap.breaks = MOST_BREAKS as u8;
            }
        }
    }

    fn needs_blank_line(&self, previous: Node, item: Node) -> bool {
        match (previous.kind, item.kind) {
            (Kind::ImportDeclaration | Kind::ConstDeclaration | Kind::VarDeclaration, _) => previous.kind != item.kind,
            (Kind::PackageClause, Kind::OverloadDeclaration) => false,
            // `xgo fmt` counts the lines from the last overload.
            (Kind::OverloadDeclaration, Kind::OverloadDeclaration) => {
                self.tree.row(item) - self.tree.tokens[previous.last - 1].end_row > 1
            }
            _ => true,
        }
    }

    pub(super) fn declaration(&mut self, node: Node, children: &[Node]) {
        self.space(children[1]);
        let [_, _, specs @ .., closer] = children else { return self.spec(children[1], false, false) };
        let Some(&first) = specs.first() else { return };
        self.new_line(first, Section::New).indents += 1;
        self.one_to_a_line(specs);
        let gap = self.new_line(*closer, Section::New);
        if node.kind == Kind::ImportDeclaration {
            gap.shift -= 1;
            gap.comments = Comments::Packed;
        } else {
            gap.closes = true;
        }
        if specs.len() > 1 && matches!(first.kind, Kind::ConstSpec | Kind::VarSpec) {
            return self.aligned_value_specs(specs);
        }
        for &spec in specs {
            self.spec(spec, true, specs.len() > 1);
        }
    }

    fn spec(&mut self, spec: Node, is_in_group: bool, is_aligned: bool) {
        let children = self.children(spec);
        match spec.kind {
            Kind::TypeSpec | Kind::TypeAlias => self.type_spec(&children, is_aligned),
            Kind::ConstSpec | Kind::VarSpec => {
                let parts = self.value_spec(spec);
                self.spaces_between(&children);
                self.names(&parts.names, is_in_group);
                self.values(&parts);
            }
            _ => return,
        }
        self.measure(spec, &children);
    }

    fn type_spec(&mut self, children: &[Node], is_aligned: bool) {
        let mut rest = &children[1..];
        if rest[0].kind == Kind::TypeParameterList {
            self.keep_comma_of_type_parameter(rest[0]);
            rest = &rest[1..];
        }
        self.before(rest[0]).spacing = if is_aligned { Spacing::Columns(1) } else { Spacing::Space };
        self.spaces_between(rest);
        self.move_comments_past_marks(rest);
    }

    /// Without its comma, `type T[P *Q,] int` would declare an array.
    fn keep_comma_of_type_parameter(&mut self, list: Node) {
        let [_, parameter, closer] = self.children(list)[..] else { return };
        let [_, constraint] = self.children(parameter)[..] else { return };
        let before_closer = self.tree.bytes(parameter).end..self.tree.bytes(closer).start;
        if matches!(self.tree.text(constraint), "*" | "(") && self.tree.source[before_closer].contains(',') {
            self.before(closer).separator = Some(Separator::Comma);
        }
    }

    fn value_spec(&self, spec: Node) -> ValueSpec {
        let in_field = |field| self.tree.children(spec).filter(move |child| child.is_in(field));
        ValueSpec {
            names: in_field(Field::Name).collect(),
            value_type: in_field(Field::Type).next(),
            equals: self.tree.children(spec).find(|child| child.kind == Kind::Token),
            values: in_field(Field::Value).collect(),
            tag: in_field(Field::Tag).next(),
        }
    }

    fn values(&mut self, spec: &ValueSpec) {
        let Some(equals) = spec.equals else { return };
        self.move_comments_past(equals);
        self.space(spec.values[0]);
        self.list(&spec.values, List::default());
    }

    /// The columns are the names, the type, the values and the comment. Neighbours with values have a column for the
    /// type only if one of them has a type.
    fn aligned_value_specs(&mut self, specs: &[Node]) {
        let parts: Vec<(Node, ValueSpec)> = specs.iter().map(|&spec| (spec, self.value_spec(spec))).collect();
        for run in parts.chunk_by(|(_, one), (_, other)| one.equals.is_some() && other.equals.is_some()) {
            let has_type_column = run.iter().any(|(_, spec)| spec.value_type.is_some());
            for (node, spec) in run {
                let columns_used = self.aligned_value_spec(spec, has_type_column);
                self.after(*node).columns_to_comment = 3 - columns_used;
            }
        }
    }

    /// Returns how many of the columns after the names it takes.
    fn aligned_value_spec(&mut self, spec: &ValueSpec, has_type_column: bool) -> u8 {
        let has_names = !spec.names.is_empty();
        self.names(&spec.names, true);
        if let (Some(value_type), true) = (spec.value_type, has_names) {
            self.before(value_type).spacing = Spacing::Columns(1);
        }
        if let Some(equals) = spec.equals {
            let skips_type = has_type_column && spec.value_type.is_none();
            self.before(equals).spacing = Spacing::Columns(1 + u8::from(skips_type));
            self.values(spec);
        }
        if let Some(tag) = spec.tag {
            self.before(tag).spacing = Spacing::Columns(1 + u8::from(has_names));
        }
        u8::from(has_type_column) + u8::from(spec.equals.is_some()) + u8::from(spec.tag.is_some())
    }
}

fn is_declaration(kind: Kind) -> bool {
    matches!(kind, Kind::ConstDeclaration | Kind::VarDeclaration | Kind::TypeDeclaration)
}

fn stands_outside_main(kind: Kind) -> bool {
    kind.declares_function() || matches!(kind, Kind::PackageClause | Kind::ImportDeclaration)
}
