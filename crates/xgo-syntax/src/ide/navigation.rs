//! Where a name is declared, and where it is used.

use std::{
    ops::Range,
    path::{Path, PathBuf},
    sync::Arc,
};

use crate::project::FileRole;
use crate::semantic::{
    FileId, Meaning, Model, Operand, Reference, Site, SourceFile, Symbol, SymbolKind,
    spelling::{capitalised, is_exported, overloaded_name, uncapitalised},
};

/// The search for the users of a package stops after this many folders of its module.
const MOST_FOLDERS: usize = 5_000;

/// A name in a file of another package.
#[derive(Debug, Clone)]
pub struct Occurrence {
    /// The file.
    pub path: PathBuf,
    /// The bytes of the name.
    pub range: Range<usize>,
    source: Arc<SourceFile>,
}

impl Occurrence {
    /// Returns `None` for a built-in name, which has no file.
    pub(crate) fn of_declaration(model: &Model, symbol: Symbol) -> Option<Self> {
        let path = model.package(symbol.file.package).path_of(symbol.file.index)?;
        Some(Self { path, range: symbol.range(), source: model.source(symbol.file) })
    }

    /// The whole text of the file.
    pub fn text(&self) -> &str {
        self.source.text()
    }
}

/// The symbol that a name leads to, if some text declares it.
pub(crate) fn link_target(reference: &Reference) -> Option<Symbol> {
    reference.symbol().filter(|symbol| !matches!(symbol.kind, SymbolKind::ImplicitClass | SymbolKind::ImplicitVariable))
}

/// The declarations of a name. There are several if we cannot tell which overload is called.
pub(crate) fn definitions(reference: &Reference) -> Vec<Symbol> {
    let Some(first) = link_target(reference) else { return Vec::new() };
    match &reference.lookup.operand {
        Operand::Functions(functions) if first.kind != SymbolKind::Overloads && functions.len() > 1 => {
            functions.iter().filter_map(|function| function.symbol).collect()
        }
        _ => vec![first],
    }
}

/// Whether a symbol is declared inside a function, so that no other file can name it.
pub(crate) fn is_local(model: &Model, symbol: Symbol) -> bool {
    match symbol.kind {
        SymbolKind::Variable | SymbolKind::Constant | SymbolKind::Type | SymbolKind::Alias => {
            model.source(symbol.file).outline.declaration_at(symbol.range().start).is_none()
        }
        SymbolKind::Parameter | SymbolKind::TypeParameter | SymbolKind::Label | SymbolKind::Import => true,
        SymbolKind::ImplicitVariable => true,
        _ => false,
    }
}

/// The words that may stand for a symbol: `Say__0`, `Say` and `say`.
pub(super) fn spellings(declared: &str) -> Vec<String> {
    let plain = overloaded_name(declared).unwrap_or(declared);
    let mut all = vec![declared.to_owned(), plain.to_owned()];
    all.extend(uncapitalised(plain));
    all.dedup();
    all
}

/// The files of the own package that may have a use of the symbol, which is written `written` in one place.
fn files_with(model: &Model, symbol: Symbol, written: &str) -> Vec<FileId> {
    if is_local(model, symbol) {
        return vec![symbol.file];
    }
    let mut words = spellings(&model.name_of(symbol));
    words.extend(capitalised(written).into_iter().chain(uncapitalised(written)).chain([written.into()]));
    model.own_files().filter(|file| words.iter().any(|word| model.source(*file).text().contains(word))).collect()
}

/// Every name in the own package that means `symbol`. Its declaration is among them.
pub(crate) fn uses(model: &Model, symbol: Symbol, written: &str) -> Vec<(FileId, Range<usize>)> {
    let mut found = Vec::new();
    for file in files_with(model, symbol, written) {
        found.extend(uses_in_file(model, symbol, file).map(|range| (file, range)));
    }
    found
}

pub(crate) fn uses_in_file(model: &Model, symbol: Symbol, file: FileId) -> impl Iterator<Item = Range<usize>> {
    let references = model.analysis(file).references.iter();
    references.filter(move |reference| definitions_include(reference, symbol)).map(|reference| reference.range.clone())
}

fn definitions_include(reference: &Reference, symbol: Symbol) -> bool {
    reference
        .symbol()
        .is_some_and(|first| first == symbol || (first.kind.is_function() && definitions(reference).contains(&symbol)))
}

/// Whether a name whose meaning is unknown could mean `symbol`, given that it is spelt like it.
pub(super) fn may_mean(model: &Model, reference: &Reference, file: FileId, symbol: Symbol) -> bool {
    if reference.lookup.meaning != Meaning::Unknown {
        return false;
    }
    let is_member = symbol.kind.is_field() || symbol.kind == SymbolKind::Method || is_static(model, symbol);
    match reference.site {
        Site::Key { scope, .. } if is_local(model, symbol) => {
            model.analysis(file).locals_in(scope).any(|it| it.symbol == symbol)
        }
        Site::Label => file == symbol.file && is_local(model, symbol),
        _ if is_local(model, symbol) => false,
        Site::Member { operand: Operand::Package(_), .. } | Site::TypeOfPackage(_) | Site::Declaration => false,
        Site::Member { .. } | Site::Keyword(_) => is_member || symbol.kind == SymbolKind::Overloads,
        Site::Value { scope, .. } => !is_member || scope.receiver.is_some(),
        Site::Type(_) => symbol.kind.is_type(),
        Site::Key { .. } => true,
    }
}

fn is_static(model: &Model, symbol: Symbol) -> bool {
    model.source(symbol.file).outline.is_static_at(symbol.range().start)
}

/// Counts the places that have the spelling of `symbol` and an unknown meaning. A list of its uses may lack them.
pub(crate) fn unresolved_like(model: &Model, symbol: Symbol, written: &str) -> usize {
    let words = spellings(&model.name_of(symbol));
    let mut count = 0;
    for file in files_with(model, symbol, written) {
        let source = model.source(file);
        for reference in &model.analysis(file).references {
            let is_spelt_alike = words.iter().any(|word| word == source.written(&reference.range));
            count += usize::from(is_spelt_alike && may_mean(model, reference, file, symbol));
        }
        count += usize::from(!source.has_bodies);
    }
    if !is_local(model, symbol) {
        count += model.own().unread.iter().filter(|file| words.iter().any(|word| file.may_mention(word))).count();
    }
    count
}

/// The uses of an exported symbol in the other packages of the module.
pub(crate) fn uses_in_other_packages(model: &Model, symbol: Symbol) -> Vec<Occurrence> {
    let (home, name) = (model.package(symbol.file.package), model.name_of(symbol));
    let (Some(path), Some(root)) = (home.path_of(symbol.file.index), model.module().root()) else { return Vec::new() };
    if !is_exported(&name) || is_local(model, symbol) || model.source(symbol.file).outline.package == "main" {
        return Vec::new();
    }
    let (words, own) = (spellings(&name), model.own());
    let mut found = Vec::new();
    for folder in folders_that_mention(model, root, &words) {
        if own.folder.as_ref() != Some(&folder) {
            found.extend(uses_by_place(&Model::of_folder(model.library(), &folder), &path, &symbol.range()));
        }
    }
    found
}

/// Each model numbers its packages in its own way, so a symbol of another model is known by its path and its bytes.
fn uses_by_place(model: &Model, path: &Path, range: &Range<usize>) -> Vec<Occurrence> {
    let path_of = |file: FileId| model.package(file.package).path_of(file.index);
    let is_target = |symbol: &Symbol| symbol.range() == *range && path_of(symbol.file).as_deref() == Some(path);
    let mut found = Vec::new();
    for file in model.own_files() {
        for reference in model.analysis(file).references.iter().filter(|it| !it.is_declaration()) {
            if definitions(reference).iter().any(is_target)
                && let Some(path) = path_of(file)
            {
                found.push(Occurrence { path, source: model.source(file), range: reference.range.clone() });
            }
        }
    }
    found
}

fn folders_that_mention(model: &Model, root: &Path, words: &[String]) -> Vec<PathBuf> {
    let system = model.library().system();
    let (mut waiting, mut found) = (vec![root.to_owned()], Vec::new());
    for _ in 0..MOST_FOLDERS {
        let Some(folder) = waiting.pop() else { break };
        let (folders, files): (Vec<_>, Vec<_>) = system.list(&folder).into_iter().partition(|entry| entry.is_folder);
        let names = Vec::from_iter(files.iter().map(|file| file.name.as_str()));
        if folder != root && names.contains(&"go.mod") {
            continue;
        }
        let mentions = |name: &&str| {
            let is_code = !matches!(model.module().frameworks().role_of(name, &names), FileRole::Outside);
            let read = || system.read(&folder.join(name)).and_then(|bytes| String::from_utf8(bytes).ok());
            is_code && read().is_some_and(|text| words.iter().any(|word| text.contains(word)))
        };
        if names.iter().any(mentions) {
            found.push(folder.clone());
        }
        // Go's tools pass over these folders too, and follow no link.
        let is_searched =
            |name: &str| !name.starts_with(['.', '_']) && !matches!(name, "testdata" | "vendor" | "node_modules");
        let inner = folders.iter().filter(|entry| is_searched(&entry.name)).map(|entry| folder.join(&entry.name));
        waiting.extend(inner.filter(|inner| system.real_path(inner).as_ref() == Some(inner)));
    }
    found.sort();
    found
}
