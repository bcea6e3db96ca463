//! Finds the definition of each name, in two passes over the facts about a file.

use std::{collections::HashMap, ops::Range};

use super::facts::{self, Declaration, Definition, Fact, Kind, Namespace, Scope};
use crate::syntax::Document;

/// A name, and its definition. A definition links to itself.
pub(crate) struct Link {
    pub(crate) name: Range<usize>,
    pub(crate) definition: Range<usize>,
    pub(crate) kind: Definition,
}

#[derive(Debug, Clone)]
pub(super) struct Binding {
    pub(super) name: Range<usize>,
    pub(super) kind: Definition,
    pub(super) scope: usize,
    /// Whether the name is visible from the start of its scope.
    is_hoisted: bool,
    may_reuse: bool,
    /// The name is not visible between its definition and this offset.
    hidden_until: usize,
}

impl Binding {
    /// Whether other files may see it.
    pub(super) fn is_top_level(&self) -> bool {
        self.scope == FILE && self.is_hoisted && !matches!(self.kind, Definition::Package | Definition::Label)
    }
}

/// A name in the text, which may be a definition.
#[derive(Debug, Clone)]
pub(super) struct Name {
    pub(super) range: Range<usize>,
    pub(super) namespace: Namespace,
    pub(super) binding: Option<usize>,
}

/// The names of one file.
#[derive(Debug, Clone)]
pub(crate) struct Names {
    /// In the order of the text.
    pub(super) uses: Vec<Name>,
    pub(super) bindings: Vec<Binding>,
    pub(super) scopes: Vec<Range<usize>>,
}

impl Names {
    pub(crate) fn of(document: &Document) -> Self {
        Self::from_facts(facts::of(document), document)
    }

    pub(crate) fn from_facts(facts: Vec<Fact>, document: &Document) -> Self {
        resolve(Outline::of(facts::in_order(facts, document)), document.text())
    }

    /// Links each name that has a definition in the file, in the order of the text.
    pub(crate) fn links(&self) -> Vec<Link> {
        let link = |name: &Name| {
            let binding = &self.bindings[name.binding?];
            Some(Link { name: name.range.clone(), definition: binding.name.clone(), kind: binding.kind })
        };
        self.uses.iter().filter_map(link).collect()
    }

    /// Whether a value or type that starts at `offset` could be this one.
    pub(super) fn is_visible(&self, binding: &Binding, offset: usize) -> bool {
        let is_declared = binding.is_hoisted || binding.name.end.max(binding.hidden_until) <= offset;
        binding.kind != Definition::Label
            && binding.name.start != offset
            && is_declared
            && self.scopes[binding.scope].contains(&offset)
    }
}

struct ScopeNode {
    kind: Scope,
    range: Range<usize>,
    /// The innermost function that contains this scope, or is this scope. The file counts as a function.
    function: usize,
    hoisted: Vec<usize>,
}

struct OpenDeclaration {
    kind: Declaration,
    end: usize,
    scope: usize,
    bindings: Vec<usize>,
}

enum Step {
    Enter(usize),
    Define(usize),
    Refer(Range<usize>, Namespace),
}

const FILE: usize = 0;

/// The result of the first pass: each definition has its scope.
struct Outline {
    scopes: Vec<ScopeNode>,
    bindings: Vec<Binding>,
    steps: Vec<Step>,
}

impl Outline {
    fn of(facts: impl IntoIterator<Item = Fact>) -> Self {
        let file = ScopeNode { kind: Scope::Function, range: 0..usize::MAX, function: FILE, hoisted: Vec::new() };
        let mut outline = Self { scopes: vec![file], bindings: Vec::new(), steps: vec![Step::Enter(FILE)] };
        let mut open = vec![FILE];
        let mut declarations: Vec<OpenDeclaration> = Vec::new();
        for Fact { range, kind } in facts {
            while open.pop_if(|scope| outline.scopes[*scope].range.end <= range.start).is_some() {}
            while declarations.pop_if(|declaration| declaration.end <= range.start).is_some() {}
            let scope = open[open.len() - 1];
            let declaration = declarations.last_mut().filter(|declaration| declaration.scope == scope);
            match kind {
                Kind::Scope(kind) => open.extend(outline.add_scope(kind, range, scope)),
                Kind::Declaration(kind) => {
                    declarations.push(OpenDeclaration { kind, end: range.end, scope, bindings: Vec::new() });
                }
                Kind::DeclarationEnd => {
                    for binding in declaration.into_iter().flat_map(|it| it.bindings.drain(..)) {
                        outline.bindings[binding].hidden_until = range.end;
                    }
                }
                Kind::Definition(kind) => outline.add_binding(kind, range, &open, declaration),
                Kind::Reference(Namespace::Value) => outline.steps.push(Step::Refer(range, Namespace::Any)),
                Kind::Reference(namespace) => outline.steps.push(Step::Refer(range, namespace)),
            }
        }
        outline
    }

    fn add_scope(&mut self, kind: Scope, range: Range<usize>, outer: usize) -> Option<usize> {
        let outer = &self.scopes[outer];
        if kind == Scope::Plain && outer.kind == Scope::Function && outer.range.end == range.end {
            return None;
        }
        let index = self.scopes.len();
        let function = if kind == Scope::Function { index } else { outer.function };
        self.scopes.push(ScopeNode { kind, range, function, hoisted: Vec::new() });
        self.steps.push(Step::Enter(index));
        Some(index)
    }

    fn add_binding(
        &mut self,
        kind: Definition,
        name: Range<usize>,
        open: &[usize],
        declaration: Option<&mut OpenDeclaration>,
    ) {
        let innermost = open[open.len() - 1];
        let scope = match kind {
            Definition::Function | Definition::Package => FILE,
            Definition::Label => self.scopes[innermost].function,
            Definition::TypeParameter => innermost,
            _ if self.scopes[innermost].kind == Scope::Transparent => open[open.len() - 2],
            _ => innermost,
        };
        let declared_as = declaration.as_ref().map(|declaration| declaration.kind);
        let is_hoisted = match kind {
            Definition::Value | Definition::Constant if scope == FILE => declared_as == Some(Declaration::Hoisted),
            Definition::Value | Definition::Constant => self.scopes[scope].kind == Scope::Hoisting,
            Definition::Type => scope == FILE,
            _ => true,
        };
        let index = self.bindings.len();
        let hidden_until = declaration.map_or(0, |declaration| {
            declaration.bindings.push(index);
            declaration.end
        });
        // A top-level variable may be used in its own initial value, inside a function literal.
        let hidden_until = if is_hoisted && scope == FILE { 0 } else { hidden_until };
        let may_reuse = declared_as == Some(Declaration::Reusing);
        self.bindings.push(Binding { name, kind, scope, is_hoisted, may_reuse, hidden_until });
        self.scopes[scope].hoisted.extend(is_hoisted.then_some(index));
        self.steps.push(Step::Define(index));
    }
}

fn namespaces(kind: Definition) -> &'static [Namespace] {
    match kind {
        Definition::Value | Definition::Constant | Definition::Function => &[Namespace::Any],
        Definition::Type | Definition::TypeParameter => &[Namespace::Any, Namespace::Type],
        Definition::Package => &[Namespace::Any, Namespace::Package],
        Definition::Label => &[Namespace::Label],
    }
}

/// The bindings of each name, with the innermost last. A lookup removes the bindings whose scopes have ended.
struct Visible<'a> {
    text: &'a str,
    outline: &'a Outline,
    names: HashMap<(Namespace, &'a str), Vec<usize>>,
}

impl Visible<'_> {
    fn bindings_at(&mut self, namespace: Namespace, name: &Range<usize>, place: usize) -> &mut Vec<usize> {
        let Outline { scopes, bindings, .. } = self.outline;
        let found = self.names.entry((namespace, &self.text[name.clone()])).or_default();
        while found.pop_if(|it| scopes[bindings[*it].scope].range.end <= place).is_some() {}
        found
    }

    fn add(&mut self, index: usize, place: usize) {
        let binding = &self.outline.bindings[index];
        for &namespace in namespaces(binding.kind) {
            self.bindings_at(namespace, &binding.name, place).push(index);
        }
    }

    fn find(&mut self, namespace: Namespace, name: &Range<usize>) -> Option<usize> {
        let bindings = &self.outline.bindings;
        let is_hidden = |it: usize| (bindings[it].name.start..bindings[it].hidden_until).contains(&name.start);
        self.bindings_at(namespace, name, name.start).iter().rev().copied().find(|&it| !is_hidden(it))
    }
}

/// The second pass.
fn resolve(outline: Outline, text: &str) -> Names {
    let mut visible = Visible { text, outline: &outline, names: HashMap::new() };
    let mut uses = Vec::with_capacity(outline.steps.len());
    for step in &outline.steps {
        let (range, namespace, binding) = match *step {
            Step::Enter(scope) => {
                let scope = &outline.scopes[scope];
                // If a name is defined twice, the first definition is used.
                scope.hoisted.iter().rev().for_each(|&it| visible.add(it, scope.range.start));
                continue;
            }
            Step::Define(index) => {
                let binding = &outline.bindings[index];
                let earlier = binding.may_reuse.then(|| visible.find(Namespace::Any, &binding.name)).flatten();
                let reused = earlier
                    .filter(|&it| outline.bindings[it].scope == binding.scope && !outline.bindings[it].is_hoisted);
                if reused.is_none() && !binding.is_hoisted {
                    visible.add(index, binding.name.start);
                }
                (&binding.name, Namespace::Any, reused.or(Some(index)))
            }
            Step::Refer(ref name, namespace) => (name, namespace, visible.find(namespace, name)),
        };
        uses.extend((&text[range.clone()] != "_").then(|| Name { range: range.clone(), namespace, binding }));
    }
    Names { uses, bindings: outline.bindings, scopes: outline.scopes.into_iter().map(|scope| scope.range).collect() }
}
