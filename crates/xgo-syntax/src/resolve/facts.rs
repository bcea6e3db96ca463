//! Collects facts about scopes and names, by running a language's `locals.scm` and this crate's additions to it.

use std::{cmp::Reverse, ops::Range};

use tree_sitter::{Query, QueryCapture, QueryMatch};

use crate::syntax::{Document, fold_captures};

/// If several facts cover the same bytes, they are processed in the order of these variants.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Scope(Scope),
    Declaration(Declaration),
    /// The names of the enclosing declaration become visible at the end of this node, not of the whole declaration.
    DeclarationEnd,
    Definition(Definition),
    Reference(Namespace),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    /// The scope of labels. Its last child, the function's body, does not open another scope.
    Function,
    /// A scope whose names are also visible before their definitions, like the `x` of `[x for x in xs]`.
    Hoisting,
    /// A scope for type parameters only. Other names in it belong to the scope around it.
    Transparent,
    Plain,
}

/// A node inside which the names that it defines are not visible yet. In `n := n + 1`, the second `n` is an outer one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Declaration {
    Plain,
    /// At the top level, its names are also visible before the declaration.
    Hoisted,
    /// If the scope already has one of its names, that name is assigned to and not defined again, as with `:=`.
    Reusing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Definition {
    Constant,
    Value,
    Function,
    Type,
    TypeParameter,
    Package,
    Label,
}

/// What a reference can refer to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Namespace {
    /// Like `Any`, for a key that is certainly not a field.
    Value,
    /// A field, or a name of another package. No definition in the file is visible to it.
    Member,
    /// Everything except labels.
    Any,
    Type,
    Package,
    Label,
    /// The name after `this.` in a class file.
    OfThis,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Fact {
    pub(super) range: Range<usize>,
    pub(super) kind: Kind,
}

const IMPORT_PATH: &str = "definition.import_path";

fn kind_of(capture: &str) -> Option<Kind> {
    Some(match capture {
        "local.scope" => Kind::Scope(Scope::Plain),
        "scope.function" => Kind::Scope(Scope::Function),
        "scope.hoisting" => Kind::Scope(Scope::Hoisting),
        "scope.transparent" => Kind::Scope(Scope::Transparent),
        "declaration" => Kind::Declaration(Declaration::Plain),
        "declaration.hoisted" => Kind::Declaration(Declaration::Hoisted),
        "declaration.reusing" => Kind::Declaration(Declaration::Reusing),
        "declaration.end" => Kind::DeclarationEnd,
        "local.definition" => Kind::Definition(Definition::Value),
        "definition.constant" => Kind::Definition(Definition::Constant),
        "definition.function" => Kind::Definition(Definition::Function),
        "definition.type" => Kind::Definition(Definition::Type),
        "definition.type_parameter" => Kind::Definition(Definition::TypeParameter),
        "definition.package" | IMPORT_PATH => Kind::Definition(Definition::Package),
        "definition.label" => Kind::Definition(Definition::Label),
        "local.reference" => Kind::Reference(Namespace::Any),
        "reference.value" => Kind::Reference(Namespace::Value),
        "reference.key" | "reference.member" => Kind::Reference(Namespace::Member),
        "reference.type" => Kind::Reference(Namespace::Type),
        "reference.package" => Kind::Reference(Namespace::Package),
        "reference.label" => Kind::Reference(Namespace::Label),
        _ => return None,
    })
}

/// Finds the package's name in its path: `rand` in `math/rand/v2`, and `yaml` in `gopkg.in/yaml.v3`.
fn package_name(path: &str) -> Range<usize> {
    let is_version =
        |part: &str| part.strip_prefix('v').is_some_and(|it| !it.is_empty() && it.bytes().all(|b| b.is_ascii_digit()));
    let end = path.rfind(['/', '.']).filter(|&cut| is_version(&path[cut + 1..])).unwrap_or(path.len());
    path[..end].rfind('/').map_or(0, |slash| slash + 1)..end
}

/// Returns a function that gives the fact in a capture of `query`, if there is one.
pub(crate) fn reader(query: &Query, text: &str) -> impl Fn(&QueryMatch<'_, '_>, &QueryCapture<'_>) -> Option<Fact> {
    let kinds: Vec<_> = query.capture_names().iter().map(|name| kind_of(name)).collect();
    let import_path = query.capture_index_for_name(IMPORT_PATH);
    move |found, capture| {
        let (kind, node) = (kinds[capture.index as usize]?, capture.node.byte_range());
        let part = if Some(capture.index) == import_path { package_name(&text[node.clone()]) } else { 0..node.len() };
        // locals.scm marks a field by a scope that is set to hide all other names from it.
        let is_field = !query.property_settings(found.pattern_index).is_empty();
        let kind = if is_field { Kind::Reference(Namespace::Member) } else { kind };
        Some(Fact { range: node.start + part.start..node.start + part.end, kind })
    }
}

pub(super) fn of(document: &Document) -> Vec<Fact> {
    let query = document.language().locals_query();
    let read = reader(query, document.text());
    fold_captures(query, document, |facts: &mut Vec<_>, found, capture| facts.extend(read(found, capture))).concat()
}

/// Completes the facts about a document, and puts outer nodes first.
pub(super) fn in_order(mut facts: Vec<Fact>, document: &Document) -> Vec<Fact> {
    let body = (document.language().body_start)(document.tree().root_node());
    facts.extend(body.map(|start| Fact { range: start..document.text().len() + 1, kind: Kind::Scope(Scope::Plain) }));
    facts.retain(|fact| !fact.range.is_empty());
    facts.sort_by_key(|fact| (fact.range.start, Reverse(fact.range.end), fact.kind));
    // Several patterns may capture one node. Keep one fact, so that a definition is not also a reference.
    facts.dedup_by(|later, first| {
        later.range == first.range
            && matches!(
                (first.kind, later.kind),
                (Kind::Scope(_), Kind::Scope(_)) | (Kind::Definition(_) | Kind::Reference(_), _)
            )
    });
    facts
}
