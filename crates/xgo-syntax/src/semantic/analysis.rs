//! What the model has found out about one file.

use std::{ops::Range, sync::Arc};

use super::{
    operand::{Callable, Lookup, Operand, Usage},
    symbol::Symbol,
    types::{Signature, Type},
};

#[derive(Debug, Default)]
pub(crate) struct Analysis {
    /// Every name of the file, in the order of the text.
    pub(crate) references: Vec<Reference>,
    pub(crate) locals: Vec<Local>,
    pub(crate) calls: Vec<Call>,
    pub(crate) bodies: Vec<Body>,
    pub(crate) conflicts: Vec<Conflict>,
    /// The assignments whose one value may not have as many results as there are variables.
    pub(crate) uneven_assignments: Vec<Assignment>,
    /// The lists of values that are certainly longer or shorter than their lists of variables.
    pub(crate) uneven_lists: Vec<ValueList>,
    /// The types on both sides of each conversion to a struct. Such a conversion needs equal names of fields.
    pub(crate) struct_conversions: Vec<[Type; 2]>,
}

/// A name in the text.
#[derive(Debug, Clone)]
pub(crate) struct Reference {
    pub(crate) range: Range<usize>,
    pub(crate) lookup: Lookup,
    pub(crate) site: Site,
}

/// Where a name stands. That decides what it can mean.
#[derive(Debug, Clone)]
pub(crate) enum Site {
    /// The name is being declared.
    Declaration,
    /// A name on its own in an expression.
    Value {
        scope: Scope,
        usage: Usage,
    },
    /// A name on its own where a type is needed.
    Type(Scope),
    /// A name after a dot.
    Member {
        operand: Operand,
        usage: Usage,
    },
    /// A type after the name of its package.
    TypeOfPackage(Operand),
    /// A name before `:` in a literal of this type, which is a struct or is unknown.
    Key {
        literal: Type,
        scope: Scope,
    },
    /// A name before `=` in a call. The type is that of the parameter that gets all such arguments.
    Keyword(Type),
    Label,
}

impl Reference {
    pub(crate) fn symbol(&self) -> Option<Symbol> {
        self.lookup.symbol()
    }

    pub(crate) fn is_declaration(&self) -> bool {
        matches!(self.site, Site::Declaration)
    }
}

/// The names that are visible at one place, apart from those of the file and the package.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Scope {
    /// The nearest local name. [`Local::previous`] leads to the others.
    pub(crate) nearest: Option<LocalId>,
    /// The class whose members need no dot.
    pub(crate) receiver: Option<Symbol>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LocalId(pub(super) u32);

/// A name that is declared inside a function.
#[derive(Debug, Clone)]
pub(crate) struct Local {
    pub(crate) symbol: Symbol,
    pub(crate) operand: Operand,
    pub(crate) previous: Option<LocalId>,
}

/// A call or a command whose function is known.
#[derive(Debug, Clone)]
pub(crate) struct Call {
    /// The function's name, or else its whole expression.
    pub(crate) callee: Range<usize>,
    /// The arguments with their parentheses. For a command without arguments it is empty.
    pub(crate) arguments: Range<usize>,
    /// Every overload.
    pub(crate) functions: Arc<[Callable]>,
    /// The position in `functions` of the first that fits the arguments.
    pub(crate) chosen: Option<usize>,
    /// The number of values that are passed, if it is certain.
    pub(crate) count: Option<usize>,
}

/// The body of a function, a method or a lambda.
#[derive(Debug, Clone)]
pub(crate) struct Body {
    pub(crate) range: Range<usize>,
    /// `None` for a lambda whose callee is unknown.
    pub(crate) signature: Option<Arc<Signature>>,
    pub(crate) returns: Vec<Return>,
}

#[derive(Debug, Clone)]
pub(crate) struct Return {
    pub(crate) range: Range<usize>,
    /// The number of values that are returned, if it is certain.
    pub(crate) count: Option<usize>,
}

/// `a, b := f()`, or the same with `=` or `var`.
#[derive(Debug, Clone)]
pub(crate) struct Assignment {
    /// The name of the function.
    pub(crate) callee: Range<usize>,
    pub(crate) variables: usize,
}

/// The right side of `a, b := 1, 2, 3`, or of the same with `=`, `var` or `const`.
#[derive(Debug, Clone)]
pub(crate) struct ValueList {
    pub(crate) range: Range<usize>,
    pub(crate) values: usize,
    pub(crate) variables: usize,
}

/// A declaration that clashes with another in the same scope.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Conflict {
    Redeclared {
        name: Range<usize>,
        earlier: Symbol,
    },
    /// A `:=` whose names are all declared already. `earlier` is that of the first name.
    NoNewVariable {
        statement: Range<usize>,
        earlier: Symbol,
    },
}

impl Analysis {
    /// Finds the name that contains `offset`, or else the one that ends there, as it does before a cursor.
    pub(crate) fn reference_at(&self, offset: usize) -> Option<&Reference> {
        let before = &self.references[..self.references.partition_point(|it| it.range.start <= offset)];
        before.last().filter(|reference| offset <= reference.range.end)
    }

    pub(crate) fn local(&self, id: LocalId) -> &Local {
        &self.locals[id.0 as usize]
    }

    /// The local names of a scope, nearest first. A hidden name comes after the one that hides it.
    pub(crate) fn locals_in(&self, scope: Scope) -> impl Iterator<Item = &Local> {
        let nearest = scope.nearest.map(|id| self.local(id));
        std::iter::successors(nearest, |local| local.previous.map(|id| self.local(id)))
    }
}
