//! What a language's `locals.scm`, and its additions in this crate, say about the nodes of a tree.

use std::{cmp::Reverse, ops::Range};

use tree_sitter::{Query, QueryCursor, StreamingIterator, Tree};

/// Of several facts about the same bytes, the earlier kind here is taken first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Scope(Scope),
    Declaration(Declaration),
    /// The names of the declaration around this node hold from the node's end, and not from the declaration's.
    DeclarationEnd,
    Definition(Definition),
    Reference(Namespace),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    /// Holds labels. Its last child shares its names, as a function's body does.
    Function,
    /// Its names also hold before their definitions, like the `x` of `[x for x in xs]`.
    Hoisting,
    /// Holds only type parameters. Other names in it belong to the scope around it.
    Transparent,
    Plain,
}

/// A node in which the names that it defines do not hold yet: in `n := n + 1` the second `n` is an outer one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Declaration {
    Plain,
    /// At the top level its names also hold before it.
    Hoisted,
    /// A name that its scope has already is assigned to, and not defined again.
    Reusing,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Definition {
    Value,
    Function,
    Type,
    TypeParameter,
    Package,
    Label,
}

/// What a reference can name. `Any` is all but labels.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Namespace {
    Any,
    Type,
    Package,
    Label,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Fact {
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
        "definition.function" => Kind::Definition(Definition::Function),
        "definition.type" => Kind::Definition(Definition::Type),
        "definition.type_parameter" => Kind::Definition(Definition::TypeParameter),
        "definition.package" | IMPORT_PATH => Kind::Definition(Definition::Package),
        "definition.label" => Kind::Definition(Definition::Label),
        "local.reference" => Kind::Reference(Namespace::Any),
        "reference.type" => Kind::Reference(Namespace::Type),
        "reference.package" => Kind::Reference(Namespace::Package),
        "reference.label" => Kind::Reference(Namespace::Label),
        _ => return None,
    })
}

/// Where the package's name is in its path: `rand` in `math/rand/v2`, and `yaml` in `gopkg.in/yaml.v3`.
fn package_name(path: &str) -> Range<usize> {
    let is_version =
        |part: &str| part.strip_prefix('v').is_some_and(|it| !it.is_empty() && it.bytes().all(|b| b.is_ascii_digit()));
    let end = path.rfind(['/', '.']).filter(|&cut| is_version(&path[cut + 1..])).unwrap_or(path.len());
    path[..end].rfind('/').map_or(0, |slash| slash + 1)..end
}

/// The facts about `tree`, outer nodes first. `text` is its text, and starts at `offset` in the file.
pub(super) fn of(query: &Query, tree: &Tree, text: &str, offset: usize) -> Vec<Fact> {
    let kinds: Vec<_> = query.capture_names().iter().map(|name| kind_of(name)).collect();
    let import_path = query.capture_index_for_name(IMPORT_PATH);
    let mut facts = Vec::new();
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(query, tree.root_node(), text.as_bytes());
    while let Some(found) = matches.next() {
        for capture in found.captures() {
            let Some(kind) = kinds[capture.index as usize] else { continue };
            let node = capture.node.byte_range();
            let part =
                if Some(capture.index) == import_path { package_name(&text[node.clone()]) } else { 0..node.len() };
            facts.push(Fact { range: offset + node.start + part.start..offset + node.start + part.end, kind });
        }
    }
    facts.retain(|fact| !fact.range.is_empty());
    facts.sort_by_key(|fact| (fact.range.start, Reverse(fact.range.end), fact.kind));
    // Several patterns may capture one node, and a definition is no reference.
    facts.dedup_by(|later, first| {
        later.range == first.range
            && matches!(
                (first.kind, later.kind),
                (Kind::Scope(_), Kind::Scope(_)) | (Kind::Definition(_) | Kind::Reference(_), _)
            )
    });
    facts
}
