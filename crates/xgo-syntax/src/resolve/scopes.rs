//! Finds the definition of each name, in two passes over the facts about a file.

use std::{collections::HashMap, ops::Range};

use super::facts::{Declaration, Definition, Fact, Kind, Namespace, Scope};

/// A name, and its definition. A definition links to itself.
pub(crate) struct Link {
    pub(crate) name: Range<usize>,
    pub(crate) definition: Range<usize>,
    pub(crate) kind: Definition,
}

struct Binding {
    name: Range<usize>,
    kind: Definition,
    scope: usize,
    /// Whether the name is visible from the start of its scope.
    is_hoisted: bool,
    may_reuse: bool,
    /// The name is not visible between its definition and this offset.
    hidden_until: usize,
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
            Definition::Value if scope == FILE => declared_as == Some(Declaration::Hoisted),
            Definition::Value => self.scopes[scope].kind == Scope::Hoisting,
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
        Definition::Value | Definition::Function => &[Namespace::Any],
        Definition::Type | Definition::TypeParameter => &[Namespace::Any, Namespace::Type],
        Definition::Package => &[Namespace::Any, Namespace::Package],
        Definition::Label => &[Namespace::Label],
    }
}

/// The bindings of each name, with the innermost last. A lookup removes the bindings whose scopes have ended.
struct Visible<'a> {
    text: &'a str,
    outline: &'a Outline,
    names: HashMap<(Namespace, &'a str), Vec<&'a Binding>>,
}

impl<'a> Visible<'a> {
    fn bindings_at(&mut self, namespace: Namespace, name: &Range<usize>, place: usize) -> &mut Vec<&'a Binding> {
        let bindings = self.names.entry((namespace, &self.text[name.clone()])).or_default();
        while bindings.pop_if(|binding| self.outline.scopes[binding.scope].range.end <= place).is_some() {}
        bindings
    }

    fn add(&mut self, binding: &'a Binding, place: usize) {
        for &namespace in namespaces(binding.kind) {
            self.bindings_at(namespace, &binding.name, place).push(binding);
        }
    }

    fn find(&mut self, namespace: Namespace, name: &Range<usize>) -> Option<&'a Binding> {
        let is_hidden = |binding: &&Binding| (binding.name.start..binding.hidden_until).contains(&name.start);
        self.bindings_at(namespace, name, name.start).iter().rev().copied().find(|binding| !is_hidden(binding))
    }
}

/// Links each name that has a definition in the file, in the order of the text. `facts` must be in that order too.
pub(super) fn resolve(facts: impl IntoIterator<Item = Fact>, text: &str) -> Vec<Link> {
    let outline = Outline::of(facts);
    let mut visible = Visible { text, outline: &outline, names: HashMap::new() };
    let mut links = Vec::new();
    for step in &outline.steps {
        let (name, found) = match step {
            Step::Enter(scope) => {
                let scope = &outline.scopes[*scope];
                // If a name is defined twice, the first definition is used.
                scope.hoisted.iter().rev().for_each(|&it| visible.add(&outline.bindings[it], scope.range.start));
                continue;
            }
            Step::Define(binding) => {
                let binding = &outline.bindings[*binding];
                let earlier = binding.may_reuse.then(|| visible.find(Namespace::Any, &binding.name)).flatten();
                let reused = earlier.filter(|earlier| earlier.scope == binding.scope && !earlier.is_hoisted);
                if reused.is_none() && !binding.is_hoisted {
                    visible.add(binding, binding.name.start);
                }
                (&binding.name, reused.or(Some(binding)))
            }
            Step::Refer(name, namespace) => (name, visible.find(*namespace, name)),
        };
        if let Some(found) = found.filter(|_| &text[name.clone()] != "_") {
            links.push(Link { name: name.clone(), definition: found.name.clone(), kind: found.kind });
        }
    }
    links
}
