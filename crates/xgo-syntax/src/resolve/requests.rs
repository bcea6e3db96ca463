//! What can be asked about a place in a package. `file` is always an index of [`Package::files`], and `offset` is the
//! byte at which a name is, or at which it ends.

use std::{collections::BTreeMap, ops::Range};

use super::{
    locals::Named,
    package::{Package, Resolver},
};
use crate::{
    ide::{self, Completion, Description, Occurrence, Refusal, SignatureHelp},
    semantic::{FileId, Meaning, Model, Symbol},
    text::Edit,
};

/// A range of bytes in one file of a [`Package`].
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Place {
    /// The index of the file.
    pub file: usize,
    /// The bytes of the name. For the type of a class file, it is the empty range at the start of that file.
    pub range: Range<usize>,
}

/// The definitions or the uses of a name.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Found {
    /// Those in this package.
    pub places: Vec<Place>,
    /// Those in other packages.
    pub elsewhere: Vec<Occurrence>,
    /// The number of other places that may belong here. They have the same spelling, but their meaning is not known.
    pub unresolved: usize,
}

impl Package {
    fn named(&self, file: usize) -> Named<'_> {
        Named { name: self.files()[file].name(), document: self.files()[file].document() }
    }

    fn place_of(&self, symbol: Symbol) -> Option<Place> {
        Some(Place { file: self.index_of(symbol.file)?, range: symbol.range() })
    }

    /// Finds where a name is declared, in any package. There are several places if it is not certain which overload is
    /// called, and there is none for a built-in name.
    pub fn find_definitions(&self, file: usize, offset: usize) -> Found {
        let mut found = Found::default();
        match self.resolver(file) {
            Resolver::Locals(locals) => {
                found.places.extend(locals.definition(offset).map(|range| Place { file, range }))
            }
            Resolver::Model(model, id) => {
                for symbol in model.analysis(id).reference_at(offset).map(ide::definitions).unwrap_or_default() {
                    match self.place_of(symbol) {
                        Some(place) => found.places.push(place),
                        None => found.elsewhere.extend(Occurrence::of_declaration(&model, symbol)),
                    }
                }
            }
        }
        found
    }

    /// Finds where a name is declared, if that is in this package.
    pub fn definition(&self, file: usize, offset: usize) -> Option<Place> {
        self.find_definitions(file, offset).places.into_iter().next()
    }

    /// Returns each name in a file that is declared in this package, with its definition, in the order of the text.
    pub fn links(&self, file: usize) -> impl Iterator<Item = (Range<usize>, Place)> {
        let mut links = Vec::new();
        match self.resolver(file) {
            Resolver::Locals(locals) => links.extend(locals.links().map(|(name, range)| (name, Place { file, range }))),
            Resolver::Model(model, id) => {
                for reference in &model.analysis(id).references {
                    let place = ide::link_target(reference).and_then(|symbol| self.place_of(symbol));
                    links.extend(place.map(|place| (reference.range.clone(), place)));
                }
            }
        }
        links.into_iter()
    }

    /// Finds every name in this package that means the same as the one at `offset`. The declaration is among them.
    pub fn references(&self, file: usize, offset: usize) -> Vec<Place> {
        match self.resolver(file) {
            Resolver::Locals(locals) => locals.references(offset).map(|range| Place { file, range }).collect(),
            Resolver::Model(model, id) => {
                let Some((symbol, written)) = symbol_at(&model, id, offset) else { return Vec::new() };
                let uses = ide::uses(&model, symbol, &written).into_iter();
                uses.filter_map(|(file, range)| Some(Place { file: self.index_of(file)?, range })).collect()
            }
        }
    }

    /// The [`references`](Self::references) in the file itself. No other file is resolved for them.
    pub(crate) fn references_in_file(&self, file: usize, offset: usize) -> Vec<Range<usize>> {
        match self.resolver(file) {
            Resolver::Locals(locals) => locals.references(offset).collect(),
            Resolver::Model(model, id) => match symbol_at(&model, id, offset) {
                Some((symbol, _)) => ide::uses_in_file(&model, symbol, id).collect(),
                None => Vec::new(),
            },
        }
    }

    /// Finds the [`references`](Self::references), and also the uses in the other packages of the module.
    pub fn find_references(&self, file: usize, offset: usize) -> Found {
        let mut found = Found { places: self.references(file, offset), ..Found::default() };
        if let Resolver::Model(model, id) = self.resolver(file)
            && let Some((symbol, written)) = symbol_at(&model, id, offset)
        {
            found.elsewhere = ide::uses_in_other_packages(&model, symbol);
            found.unresolved = ide::unresolved_like(&model, symbol, &written);
        }
        found
    }

    /// Whether other files may use the name at `offset`.
    pub fn is_shared(&self, file: usize, offset: usize) -> bool {
        let Resolver::Model(model, id) = self.resolver(file) else { return false };
        symbol_at(&model, id, offset).is_some_and(|(symbol, _)| symbol.file.is_own() && !ide::is_local(&model, symbol))
    }

    /// Whether there is a name at `offset` whose meaning is not known.
    pub(crate) fn is_unknown(&self, file: usize, offset: usize) -> bool {
        let Resolver::Model(model, id) = self.resolver(file) else { return false };
        model.analysis(id).reference_at(offset).is_some_and(|reference| reference.lookup.meaning == Meaning::Unknown)
    }

    /// Describes the name or the number at `offset`.
    pub fn describe(&self, file: usize, offset: usize) -> Option<Description> {
        match self.resolver(file) {
            Resolver::Locals(locals) => locals.describe(self.files()[file].document(), offset),
            Resolver::Model(model, id) => ide::describe(&model, id, offset),
        }
    }

    /// Lists the words that can stand at `offset`, nearest first.
    ///
    /// The list is empty in a comment, in a string, where a new name is being declared, and after the dot of a value
    /// whose type is not known.
    pub fn completions(&self, file: usize, offset: usize) -> Vec<Completion> {
        match self.resolver(file) {
            Resolver::Locals(locals) => locals.completions(self.files()[file].document(), offset),
            Resolver::Model(model, id) => ide::completions(&model, id, offset),
        }
    }

    /// Returns the signatures of the call or command that has `offset` among its arguments.
    pub fn signature_help(&self, file: usize, offset: usize) -> Option<SignatureHelp> {
        let Resolver::Model(model, id) = self.resolver(file) else { return None };
        ide::signature_help(&model, id, offset)
    }

    /// Returns the range of the name at `offset`, unless no new name would make its [rename](Self::rename) safe.
    pub fn prepare_rename(&self, file: usize, offset: usize, data: &[String]) -> Result<Range<usize>, Refusal> {
        match self.resolver(file) {
            Resolver::Locals(locals) => Ok(locals.prepare_rename(self.named(file), offset)?),
            Resolver::Model(model, id) => ide::prepare_rename(&model, id, offset, data),
        }
    }

    /// Returns the edits, for each index of a file, that give the name at `offset` and all its uses a new name.
    ///
    /// `data` are the texts of the project's other files that may name a member, such as `assets/index.json`.
    pub fn rename(
        &self,
        file: usize,
        offset: usize,
        new: &str,
        data: &[String],
    ) -> Result<BTreeMap<usize, Vec<Edit>>, Refusal> {
        let mut by_file = BTreeMap::new();
        match self.resolver(file) {
            Resolver::Locals(locals) => _ = by_file.insert(file, locals.rename(self.named(file), offset, new)?),
            Resolver::Model(model, id) => {
                for (changed, edits) in ide::rename(&model, id, offset, new, data)? {
                    by_file.extend(self.index_of(changed).map(|index| (index, edits)));
                }
            }
        }
        by_file.retain(|_, edits| !edits.is_empty());
        Ok(by_file)
    }
}

/// The meaning of the name at `offset`, and its spelling there.
fn symbol_at(model: &Model, file: FileId, offset: usize) -> Option<(Symbol, String)> {
    let reference = model.analysis(file).reference_at(offset)?;
    Some((reference.symbol()?, model.source(file).written(&reference.range).into()))
}
