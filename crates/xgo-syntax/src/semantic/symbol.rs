//! A symbol is something that a name can mean.

use std::ops::Range;

/// A package of a [`Model`](super::Model).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct PackageId(pub(super) u32);

impl PackageId {
    /// The package that the user works on.
    pub(crate) const OWN: Self = Self(0);
    /// The predeclared names of Go and XGo.
    pub(crate) const BUILT_IN: Self = Self(1);
}

/// The position of a file in the list of its package.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct FileIndex(u32);

impl FileIndex {
    pub(crate) fn new(index: usize) -> Self {
        Self(index as u32)
    }

    pub(crate) fn get(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct FileId {
    pub(crate) package: PackageId,
    pub(crate) index: FileIndex,
}

impl FileId {
    pub(crate) fn own(index: usize) -> Self {
        Self { package: PackageId::OWN, index: FileIndex::new(index) }
    }

    pub(crate) fn is_own(self) -> bool {
        self.package == PackageId::OWN
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum SymbolKind {
    Variable,
    /// A parameter, a receiver or a named result.
    Parameter,
    Constant,
    Function,
    Method,
    /// `func add = (addInt; addFloat)`.
    Overloads,
    Field,
    /// A field that has the name of its type. Its place is that name.
    EmbeddedField,
    Type,
    Alias,
    TypeParameter,
    Import,
    Label,
    /// The type that a class file defines. Its place is the start of that file.
    Class,
    /// The project class that the compiler makes when a project has no file for it. Its file is that of a work class.
    ImplicitClass,
    /// `this` in a class file, or `self` in a filter.
    ImplicitVariable,
}

impl SymbolKind {
    pub(crate) fn is_type(self) -> bool {
        matches!(self, Self::Type | Self::Alias | Self::TypeParameter | Self::Class | Self::ImplicitClass)
    }

    pub(crate) fn is_function(self) -> bool {
        matches!(self, Self::Function | Self::Method | Self::Overloads)
    }

    pub(crate) fn is_field(self) -> bool {
        matches!(self, Self::Field | Self::EmbeddedField)
    }
}

/// A symbol is known by the place of the name that declares it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Symbol {
    pub(crate) kind: SymbolKind,
    pub(crate) file: FileId,
    // A text is far shorter than 4 GiB, and a model holds a symbol for every name.
    start: u32,
    end: u32,
}

impl Symbol {
    pub(crate) fn new(kind: SymbolKind, file: FileId, name: Range<usize>) -> Self {
        Self { kind, file, start: name.start as u32, end: name.end as u32 }
    }

    pub(crate) fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub(crate) fn is_built_in(self) -> bool {
        self.file.package == PackageId::BUILT_IN
    }
}
