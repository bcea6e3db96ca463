//! The symbol that is to be renamed, and what the rules need to know about it.

use std::{ops::Range, sync::Arc};

use crate::{
    ide::navigation::is_local,
    languages::xgo::nodes::Kind,
    messages::{Message, renaming},
    semantic::{
        FileId, Meaning, Model, Owner, Reference, Sight, SourceFile, Symbol, SymbolKind, Type, Usage,
        spelling::{is_exported, uncapitalised},
    },
    text::words,
};

pub(super) struct Subject<'a> {
    pub(super) model: &'a Model,
    pub(super) symbol: Symbol,
    /// The name as it is declared.
    pub(super) name: String,
    /// The bytes of the name at which the rename started.
    pub(super) start: Range<usize>,
    pub(super) home: Arc<SourceFile>,
    pub(super) is_local: bool,
    /// The files whose code can name it.
    pub(super) files: Vec<FileId>,
    /// The texts of the project's other files that may name a member, such as `assets/index.json`.
    pub(super) assets: &'a [String],
}

impl<'a> Subject<'a> {
    pub(super) fn at(model: &'a Model, file: FileId, offset: usize, assets: &'a [String]) -> Result<Self, Message> {
        let reference = model.analysis(file).reference_at(offset).ok_or_else(renaming::no_name_here)?;
        let source = model.source(file);
        let written = source.written(&reference.range);
        let Meaning::Symbol(symbol) = reference.lookup.meaning else {
            return Err(renaming::unknown_definition(written));
        };
        match symbol.kind {
            _ if !symbol.file.is_own() => return Err(renaming::not_ours(written)),
            SymbolKind::Class | SymbolKind::ImplicitClass => return Err(renaming::is_class()),
            SymbolKind::Import => return Err(renaming::is_import(written)),
            SymbolKind::ImplicitVariable => return Err(renaming::is_special(written)),
            SymbolKind::EmbeddedField => return Err(renaming::is_embedded(written)),
            _ => {}
        }
        Ok(Self::of(model, symbol, reference.range.clone(), assets))
    }

    fn of(model: &'a Model, symbol: Symbol, start: Range<usize>, assets: &'a [String]) -> Self {
        let (package, is_local) = (model.own(), is_local(model, symbol));
        let can_name_it = |file: &FileId| {
            *file == symbol.file || (!is_local && package.sight(file.index, symbol.file.index) != Sight::Blind)
        };
        let files = model.own_files().filter(can_name_it).collect();
        let (name, home) = (model.name_of(symbol), model.source(symbol.file));
        Self { model, symbol, name, start, home, is_local, files, assets }
    }

    /// Another symbol of the same rename.
    pub(super) fn with_symbol(&self, symbol: Symbol) -> Self {
        Self::of(self.model, symbol, symbol.range(), self.assets)
    }

    /// All that the subject's files declare with this name, in any scope.
    pub(super) fn declarations_named(&self, name: &str) -> Vec<Symbol> {
        let mut found = Vec::new();
        for (file, source) in self.sources().filter(|(_, source)| source.text().contains(name)) {
            for reference in &self.model.analysis(file).references {
                if reference.is_declaration() && source.written(&reference.range) == name {
                    found.extend(reference.symbol());
                }
            }
        }
        found
    }

    /// The fields that embed a type, and so have its name.
    pub(super) fn fields_that_embed(&self, ty: Symbol) -> Vec<Symbol> {
        let mut fields = Vec::new();
        for (file, source) in self.sources() {
            for reference in &self.model.analysis(file).references {
                if reference.symbol() == Some(ty) && source.is_embedded_at(&reference.range) {
                    fields.push(Symbol::new(SymbolKind::EmbeddedField, file, reference.range.clone()));
                }
            }
        }
        fields
    }

    pub(super) fn sources(&self) -> impl Iterator<Item = (FileId, Arc<SourceFile>)> {
        self.files.iter().map(|file| (*file, self.model.source(*file)))
    }

    pub(super) fn owner(&self) -> Option<&Owner> {
        Some(&self.home.outline.declaration_at(self.symbol.range().start)?.owner)
    }

    /// Whether it is a field, a method or a static member.
    pub(super) fn is_member(&self) -> bool {
        let kind = self.symbol.kind;
        kind.is_field() || kind == SymbolKind::Method || self.owner().is_some_and(|owner| *owner != Owner::Package)
    }

    /// Whether a framework can find it by reflection if it has this name. That is so for the fields of its classes, and
    /// for their exported methods.
    pub(super) fn is_visible_to_framework(&self, name: &str) -> bool {
        let has_framework = self.model.own().file(self.symbol.file.index).framework().is_some();
        has_framework && self.owner() == Some(&Owner::Class) && (self.symbol.kind.is_field() || is_exported(name))
    }

    /// Whether a word may stand for `name`, as `area` does for `Area`.
    pub(super) fn is_spelling_of(&self, word: &str, name: &str) -> bool {
        word == name || (!self.is_local && uncapitalised(name).is_some_and(|lower_case| lower_case == word))
    }

    pub(super) fn is_mentioned(&self, text: &str, name: &str) -> bool {
        words(text).any(|word| self.is_spelling_of(word, name))
    }

    /// The declared types and the classes whose values have the subject as a member, promoted or not.
    pub(super) fn types_that_have_it(&self) -> Vec<(FileId, Symbol)> {
        let mut types = Vec::new();
        for &file in &self.files {
            let declarations = self.model.analysis(file).references.iter().filter(|it| it.is_declaration());
            let declared = declarations.filter_map(Reference::symbol).filter(|it| it.kind == SymbolKind::Type);
            types.extend(declared.chain(self.model.class_of(file)).map(|symbol| (file, symbol)));
        }
        types.retain(|(file, ty)| {
            self.model.member(*file, &Type::named(*ty), &self.name, Usage::Go).symbol() == Some(self.symbol)
        });
        types
    }
}

pub(super) fn is_in_unnamed_struct(model: &Model, field: Symbol) -> bool {
    let source = model.source(field.file);
    let holder =
        source.ancestors(&field.range()).find(|it| matches!(Kind::of(*it), Kind::StructType | Kind::TupleType));
    holder.and_then(|holder| holder.parent()).is_some_and(|parent| Kind::of(parent) != Kind::TypeSpec)
}
