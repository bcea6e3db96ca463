//! One file of a package.

use std::{ops::Range, sync::OnceLock};

use tree_sitter::Node;

use super::{
    outline::{Declaration, Outline, Owner, type_name},
    symbol::SymbolKind,
};
use crate::{
    languages::xgo::nodes::Typed,
    syntax::{Document, FileKind, is_faulty, walk},
};

#[derive(Debug, Clone)]
pub(crate) struct SourceFile {
    /// The name of the file, without its folder. It is empty if it is not known.
    pub(crate) name: String,
    pub(crate) document: Document,
    pub(crate) outline: Outline,
    /// It is false if the tree has only the declarations.
    pub(crate) has_bodies: bool,
    faults: OnceLock<Vec<Range<usize>>>,
}

impl SourceFile {
    pub(crate) fn new(name: String, document: Document) -> Self {
        Self { name, outline: Outline::of(&document), document, has_bodies: true, faults: OnceLock::new() }
    }

    pub(crate) fn without_bodies(name: String, document: Document) -> Self {
        Self { has_bodies: false, ..Self::new(name, document) }
    }

    pub(crate) fn text(&self) -> &str {
        self.document.text()
    }

    pub(crate) fn root(&self) -> Node<'_> {
        self.document.tree().root_node()
    }

    pub(crate) fn written(&self, range: &Range<usize>) -> &str {
        &self.text()[range.clone()]
    }

    /// The bytes of each faulty node.
    pub(crate) fn faults(&self) -> &[Range<usize>] {
        let faulty_nodes = || walk(self.root()).map(|visit| visit.node).filter(|node| is_faulty(*node));
        self.faults.get_or_init(|| faulty_nodes().map(|node| node.byte_range()).collect())
    }

    /// The smallest node that covers these bytes.
    pub(crate) fn node_at(&self, range: &Range<usize>) -> Option<Node<'_>> {
        self.root().descendant_for_byte_range(range.start, range.end)
    }

    /// The [node at these bytes](Self::node_at), and then each node around it.
    pub(crate) fn ancestors(&self, range: &Range<usize>) -> impl Iterator<Item = Node<'_>> + use<'_> {
        std::iter::successors(self.node_at(range), Node::parent)
    }

    /// Whether the name of a type at these bytes also names a field, as in `struct { *Base }`.
    pub(crate) fn is_embedded_at(&self, name: &Range<usize>) -> bool {
        for node in self.ancestors(name) {
            let (has_names, ty) = match Typed::of(node) {
                Typed::FieldDeclaration(field) => (!field.names().is_empty(), field.ty()),
                Typed::VarSpec(spec) => (!spec.names().is_empty(), spec.ty()),
                _ => continue,
            };
            return !has_names && ty.and_then(type_name).is_some_and(|node| node.byte_range() == *name);
        }
        false
    }

    pub(crate) fn is_go(&self) -> bool {
        self.name.ends_with(".go")
    }

    pub(crate) fn is_class(&self) -> bool {
        self.document.kind() == FileKind::Class
    }

    /// Whether a program starts in this file, with its top-level statements or with `func main`.
    pub(super) fn has_entry_point(&self) -> bool {
        let is_main = |it: &Declaration| {
            it.kind == SymbolKind::Function && it.owner == Owner::Package && self.written(&it.name) == "main"
        };
        self.outline.package == "main"
            && (self.outline.body_start.is_some() || self.outline.declarations.iter().any(is_main))
    }
}
