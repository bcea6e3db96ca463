//! Blocks, and the names that are declared in them.

use tree_sitter::Node;

use super::checker::{Checker, Hidden};
use crate::semantic::{
    analysis::{Conflict, Local, LocalId, Site},
    model::Declared,
    operand::{Lookup, Operand},
    symbol::{Symbol, SymbolKind},
};

impl<'a> Checker<'a> {
    /// Runs `inside` in a new block.
    pub(super) fn in_block<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope;
        self.depth += 1;
        let result = inside(self);
        self.depth -= 1;
        while let Some(id) = self.scope.nearest
            && self.scope.nearest != outer.nearest
        {
            let Hidden { name, outer, .. } = self.hidden[id.0 as usize];
            match outer {
                Some(outer) => self.visible.insert(name, outer),
                None => self.visible.remove(name),
            };
            self.scope.nearest = self.analysis.local(id).previous;
        }
        self.scope = outer;
        result
    }

    pub(super) fn local_named(&self, name: &str) -> Option<Lookup> {
        let local = self.analysis.local(*self.visible.get(name)?);
        Some(Lookup::found(local.symbol, local.operand.clone()))
    }

    /// The local of this name, if the innermost block declares it.
    pub(super) fn declared_in_block(&self, name: &str) -> Option<Symbol> {
        let id = *self.visible.get(name)?;
        let is_in_block = self.hidden[id.0 as usize].depth == self.depth;
        if is_in_block { Some(self.analysis.local(id).symbol) } else { None }
    }

    /// Makes a name visible in the rest of the innermost block.
    pub(super) fn add_local(&mut self, name: &'a str, symbol: Symbol, operand: Operand) {
        let id = LocalId(self.analysis.locals.len() as u32);
        self.analysis.locals.push(Local { symbol, operand, previous: self.scope.nearest });
        self.hidden.push(Hidden { name, outer: self.visible.insert(name, id), depth: self.depth });
        self.scope.nearest = Some(id);
    }

    /// Declares a name in the innermost block, or at the top level.
    pub(super) fn declare(&mut self, kind: SymbolKind, name: Node<'a>, operand: Operand) -> Symbol {
        let (symbol, written) = (self.symbol(kind, name), self.written(name));
        self.record_declaration(symbol, operand.clone());
        if self.depth == 0 {
            // A type is remembered with its right side, which comes later.
            if !kind.is_type() {
                self.model.remember(symbol, Declared::from(operand));
            }
        } else if written != "_" && !written.is_empty() {
            if let Some(earlier) = self.declared_in_block(written) {
                self.analysis.conflicts.push(Conflict::Redeclared { name: name.byte_range(), earlier });
            }
            self.add_local(written, symbol, operand);
        }
        symbol
    }

    /// Records a declaration that is in no block, such as that of a field.
    pub(super) fn record_declaration(&mut self, symbol: Symbol, operand: Operand) {
        self.record(symbol.range(), Lookup::found(symbol, operand), Site::Declaration);
    }
}
