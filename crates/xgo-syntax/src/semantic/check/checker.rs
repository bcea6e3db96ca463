//! The state of one walk over a file.

use std::{ops::Range, sync::Arc};

use rustc_hash::FxHashMap;
use tree_sitter::Node;

use crate::semantic::{
    analysis::{Analysis, Body, LocalId, Reference, Scope, Site},
    model::Model,
    operand::{Lookup, Usage},
    source_file::SourceFile,
    symbol::{FileId, Symbol, SymbolKind},
    types::{Signature, Type},
};

/// Walks the code of one file in the compiler's order, and gives each expression its operand.
pub(in crate::semantic) struct Checker<'a> {
    pub(super) model: &'a Model,
    pub(super) file: FileId,
    pub(super) source: &'a SourceFile,
    pub(super) is_go: bool,
    /// It is false when only the type of one declaration is wanted. Then no block is entered, and nothing is recorded.
    pub(super) is_whole: bool,
    pub(super) analysis: Analysis,
    pub(super) scope: Scope,
    /// The nearest local of each name.
    pub(super) visible: FxHashMap<&'a str, LocalId>,
    /// For each local, what is needed to leave its block.
    pub(super) hidden: Vec<Hidden<'a>>,
    /// The number of blocks around the code. It is 0 at the top level.
    pub(super) depth: usize,
    /// The functions around the code, innermost last.
    pub(super) functions: Vec<Function<'a>>,
    /// The type of `self`, inside a filter such as `doc@(name == "a")`.
    pub(super) filtered: Option<Type>,
}

pub(super) struct Hidden<'a> {
    pub(super) name: &'a str,
    /// The local of the same name that this one hides.
    pub(super) outer: Option<LocalId>,
    pub(super) depth: usize,
}

/// A function whose body is being walked.
pub(super) struct Function<'a> {
    pub(super) body: Body,
    pub(super) labels: FxHashMap<&'a str, Symbol>,
    /// A label may be used above its declaration, so these are resolved at the end of the function.
    pub(super) jumps: Vec<Jump<'a>>,
}

pub(super) struct Jump<'a> {
    pub(super) label: Node<'a>,
    /// `goto target` is a command if there is no such label. This is `target` as its argument.
    pub(super) as_argument: Option<Reference>,
}

impl<'a> Checker<'a> {
    pub(super) fn new(model: &'a Model, file: FileId, source: &'a SourceFile, is_whole: bool) -> Self {
        Self {
            model,
            file,
            source,
            is_go: source.is_go(),
            is_whole,
            analysis: Analysis::default(),
            scope: Scope::default(),
            visible: FxHashMap::default(),
            hidden: Vec::new(),
            depth: 0,
            functions: Vec::new(),
            filtered: None,
        }
    }

    pub(super) fn written(&self, node: Node<'_>) -> &'a str {
        &self.source.text()[node.byte_range()]
    }

    pub(super) fn symbol(&self, kind: SymbolKind, name: Node<'_>) -> Symbol {
        Symbol::new(kind, self.file, name.byte_range())
    }

    /// A Go file has none of XGo's rules for names.
    pub(super) fn in_this_language(&self, usage: Usage) -> Usage {
        if self.is_go { Usage::Go } else { usage }
    }

    pub(super) fn record(&mut self, range: Range<usize>, lookup: Lookup, site: Site) {
        // An empty name is one that the parser has supplied.
        if self.is_whole && !range.is_empty() {
            self.analysis.references.push(Reference { range, lookup, site });
        }
    }

    pub(super) fn signature_of_function(&self) -> Option<Arc<Signature>> {
        self.functions.last()?.body.signature.clone()
    }
}

/// Runs one step of a recursion, on a new piece of stack if little is left. A tree can be 10,000 levels deep.
pub(super) fn with_stack<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, step)
}
