//! Names in expressions, with and without a dot before them.

use tree_sitter::Node;

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::{Kind, SelectorExpression, Typed},
    semantic::{
        analysis::{Scope, Site},
        model::Model,
        operand::{Lookup, Meaning, Operand, Usage},
        symbol::{FileId, Symbol},
        types::Type,
    },
};

/// A name that has been looked up, but not recorded yet. The arguments of a call may still choose an overload.
pub(super) struct Pending<'a> {
    pub(super) name: Node<'a>,
    pub(super) lookup: Lookup,
    pub(super) site: Site,
}

impl Model {
    /// Looks up a name that is not local: first among the members of the class, and then in the package.
    pub(crate) fn outer_value(
        &self,
        file: FileId,
        scope: Scope,
        name: &str,
        usage: Usage,
        is_before_dot: bool,
    ) -> Lookup {
        let member = match scope.receiver {
            Some(class) => self.member(file, &Type::named(class).pointer(), name, usage),
            None => Lookup::NOTHING,
        };
        member.or_else(|| self.global_value(file, name, usage, is_before_dot))
    }
}

impl<'a> Checker<'a> {
    pub(super) fn settle(&mut self, pending: Pending<'a>) -> Operand {
        let operand = pending.lookup.operand.clone();
        self.record(pending.name.byte_range(), pending.lookup, pending.site);
        operand
    }

    pub(super) fn name(&mut self, name: Node<'a>, usage: Usage) -> Operand {
        let pending = self.look_up(name, usage, false);
        self.settle(pending)
    }

    pub(super) fn look_up(&self, name: Node<'a>, usage: Usage, is_before_dot: bool) -> Pending<'a> {
        let (written, usage) = (self.written(name), self.in_this_language(usage));
        let outer = || {
            let lookup = self.model.outer_value(self.file, self.scope, written, usage, is_before_dot);
            // A package without a dot is an error, but not one of a name.
            lookup.or_else(|| if is_before_dot { Lookup::NOTHING } else { self.bare_package(written) })
        };
        let lookup = match (self.local_named(written), &self.filtered) {
            _ if written == "_" => Lookup::text(Operand::Unknown),
            (Some(local), _) => local,
            // The members of `self` count only at the start of a filter's condition, so neither meaning is certain.
            (None, Some(filtered)) => self.model.member(self.file, filtered, written, usage).or_else(outer).in_doubt(),
            (None, None) => outer(),
        };
        Pending { name, lookup, site: Site::Value { scope: self.scope, usage } }
    }

    fn bare_package(&self, name: &str) -> Lookup {
        let is_imported = self.source.outline.imports.iter().any(|import| self.source.written(&import.name) == name);
        if is_imported { self.model.import_named(self.file, name) } else { Lookup::NOTHING }
    }

    /// With `XGo_Exec` a class takes any name as a command, and with `XGo_Env` any name in `"${...}"`.
    pub(super) fn or_hook(&self, pending: Pending<'a>, hook: &str) -> Pending<'a> {
        if pending.lookup.meaning != Meaning::Nothing {
            return pending;
        }
        match self.hook_of_class(self.scope.receiver, hook) {
            Some(results) => Pending { lookup: Lookup::text(Operand::of_results(results)), ..pending },
            None => pending,
        }
    }

    pub(super) fn hook_of_class(&self, class: Option<Symbol>, hook: &str) -> Option<Vec<Type>> {
        self.model.hook(self.file, &Type::named(class?), hook)
    }

    /// The operand before a dot. A name there may be a package.
    pub(super) fn operand_before_dot(&mut self, operand: Option<Node<'a>>) -> Operand {
        match operand {
            Some(name) if Kind::of(name) == Kind::Identifier => {
                let pending = self.look_up(name, Usage::Value, true);
                self.settle(pending)
            }
            Some(other) => self.expression(other, None),
            None => Operand::Unknown,
        }
    }

    /// Returns `None` if no name follows the dot, as in `doc.$id` and `doc.*`.
    pub(super) fn look_up_selector(&mut self, selector: SelectorExpression<'a>, usage: Usage) -> Option<Pending<'a>> {
        let operand = self.operand_before_dot(selector.operand());
        let name = selector.field().filter(|field| Kind::of(*field) == Kind::FieldIdentifier)?;
        Some(self.look_up_member(operand, name, usage))
    }

    pub(super) fn look_up_member(&self, operand: Operand, name: Node<'a>, usage: Usage) -> Pending<'a> {
        let usage = self.in_this_language(usage);
        let lookup = self.model.select(self.file, &operand, self.written(name), usage);
        Pending { name, lookup, site: Site::Member { operand, usage } }
    }

    pub(super) fn selector(&mut self, selector: SelectorExpression<'a>, usage: Usage) -> Operand {
        let Some(field) = selector.field().filter(|field| Kind::of(*field) != Kind::FieldIdentifier) else {
            return self.look_up_selector(selector, usage).map(|pending| self.settle(pending)).unwrap_or_default();
        };
        let nodes = self.operand_before_dot(selector.operand()).value_type();
        match self.written(field) {
            "*" => self.result_of_hook(&nodes, "Child"),
            // `doc.$id` has one result or two, and `doc."a"` may be a member.
            _ => Operand::Unknown,
        }
    }

    /// What a method such as `XGo_Child` returns, for `Child`.
    pub(super) fn result_of_hook(&self, ty: &Type, hook: &str) -> Operand {
        self.model.hook(self.file, ty, hook).map(Operand::of_results).unwrap_or_default()
    }

    /// The left side of an assignment. Returns its type.
    pub(super) fn target(&mut self, target: Node<'a>) -> Type {
        let operand = match Typed::of(target) {
            Typed::Identifier(_) => self.name(target, Usage::Target),
            Typed::SelectorExpression(selector) => self.selector(selector, Usage::Target),
            _ => self.expression(target, None),
        };
        operand.value_type()
    }
}
