//! Joins the files of one folder, which see each other's top-level names.

use std::{collections::HashMap, ops::Range, sync::Arc};

use super::{
    facts::{Definition, Namespace},
    file::File,
    scopes::{Binding, Name},
};
use crate::languages::xgo::classes::{self, Class};

/// A range of bytes in one file of a [`Package`].
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Place {
    /// The index of the file.
    pub file: usize,
    /// The bytes of the name. For the type of a class file, it is the empty range at the start of that file.
    pub range: Range<usize>,
}

/// Something that a name can refer to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Target {
    pub(super) file: usize,
    /// `None` for the type of a class file.
    pub(super) binding: Option<usize>,
}

/// The files of one folder.
///
/// Files with different `package` clauses do not see each other, and neither do those of the smaller languages. No
/// types are inferred, so a name after a dot has no definition, except in `this.name`.
#[derive(Debug, Clone)]
pub struct Package {
    files: Vec<Arc<File>>,
    /// The top-level definitions of each name, without members of classes.
    pub(super) globals: HashMap<String, Vec<Target>>,
    /// The file whose members the sprites see, if there is exactly one.
    game: Option<usize>,
}

impl Package {
    /// Joins `files`. Each keeps its index.
    pub fn new(files: impl IntoIterator<Item = impl Into<Arc<File>>>) -> Self {
        let files: Vec<Arc<File>> = files.into_iter().map(Into::into).collect();
        let mut globals: HashMap<String, Vec<Target>> = HashMap::new();
        let mut games = Vec::new();
        for (index, file) in files.iter().enumerate().filter(|(_, file)| file.package.is_some()) {
            let bindings = file
                .names
                .bindings
                .iter()
                .enumerate()
                .filter(|&(it, binding)| binding.is_top_level() && !file.is_member(it));
            let named = bindings.map(|(it, binding)| (file.text_of(&binding.name), Some(it)));
            for (name, binding) in named.chain(file.class_name.as_deref().map(|name| (name, None))) {
                globals.entry(name.into()).or_default().push(Target { file: index, binding });
            }
            games.extend((file.class == Some(Class::Game)).then_some(index));
        }
        Self { game: games.pop().filter(|_| games.is_empty()), files, globals }
    }

    /// The files, in the order in which they were given.
    pub fn files(&self) -> &[Arc<File>] {
        &self.files
    }

    pub(super) fn binding(&self, target: Target) -> Option<&Binding> {
        Some(&self.files[target.file].names.bindings[target.binding?])
    }

    pub(super) fn kind(&self, target: Target) -> Definition {
        self.binding(target).map_or(Definition::Type, |binding| binding.kind)
    }

    pub(super) fn place(&self, target: Target) -> Place {
        Place { file: target.file, range: self.binding(target).map_or(0..0, |binding| binding.name.clone()) }
    }

    pub(super) fn share_names(&self, one: usize, other: usize) -> bool {
        one == other || (self.files[one].package.is_some() && self.files[one].package == self.files[other].package)
    }

    /// The files whose members the code in `file` sees, nearest first.
    pub(super) fn classes_of(&self, file: usize) -> impl Iterator<Item = usize> {
        let game =
            self.game.filter(|&game| self.files[file].class == Some(Class::Sprite) && self.share_names(file, game));
        [file].into_iter().chain(game)
    }

    /// If several other files define the name, it is not known which of them is compiled with this one.
    pub(super) fn global(&self, file: usize, name: &str, fits: impl Fn(Definition) -> bool) -> Option<Target> {
        let all = self.globals.get(name)?;
        let first_own = all.get(all.partition_point(|it| it.file < file)).filter(|it| it.file == file);
        let mut others = all.iter().filter(|it| self.share_names(file, it.file));
        first_own
            .or_else(|| others.next().filter(|_| others.next().is_none()))
            .copied()
            .filter(|&it| fits(self.kind(it)))
    }

    /// Looks a name up in the compiler's order: local names, members, top-level names, and capitalised functions.
    pub(super) fn resolve(&self, file: usize, name: &Name) -> Option<Target> {
        let own = &self.files[file];
        let lexical = name.binding.map(|binding| Target { file, binding: Some(binding) });
        let is_final = |it: &Binding| it.name == name.range || !(it.is_top_level() || it.kind == Definition::Package);
        if name.binding.is_some_and(|it| is_final(&own.names.bindings[it])) {
            return lexical;
        }
        let written = own.text_of(&name.range);
        let function = classes::capitalised(written).filter(|_| own.package.is_some() && !classes::is_go(own.name()));
        for class in self.classes_of(file).filter(|_| matches!(name.namespace, Namespace::Any | Namespace::OfThis)) {
            let class_file = &self.files[class];
            let is_method = |it: &&usize| class_file.names.bindings[**it].kind == Definition::Function;
            let member = class_file
                .members
                .get(written)
                .or_else(|| class_file.members.get(function.as_ref()?).filter(is_method));
            if member.is_some() || class_file.class.is_some_and(|it| it.inherits(written)) {
                return member.map(|&binding| Target { file: class, binding: Some(binding) });
            }
        }
        match name.namespace {
            _ if lexical.is_some() => lexical,
            Namespace::Type => self.global(file, written, |kind| kind == Definition::Type),
            Namespace::Any => self.global(file, written, |_| true).or_else(|| {
                let is_ambiguous =
                    self.globals.get(written).is_some_and(|all| all.iter().any(|it| self.share_names(file, it.file)));
                self.global(file, &function.filter(|_| !is_ambiguous)?, |kind| kind == Definition::Function)
            }),
            _ => None,
        }
    }

    pub(super) fn target_at(&self, file: usize, offset: usize) -> Option<(&Name, Target)> {
        let name = self.files[file].name_at(offset)?;
        Some((name, self.resolve(file, name)?))
    }

    /// Finds the definition of the name at, or just before, this byte offset in the file with this index.
    pub fn definition(&self, file: usize, offset: usize) -> Option<Place> {
        self.target_at(file, offset).map(|(_, target)| self.place(target))
    }

    /// Returns each name in a file that has a definition, with that definition, in the order of the text.
    pub fn links(&self, file: usize) -> impl Iterator<Item = (Range<usize>, Place)> {
        let uses = self.files[file].names.uses.iter();
        uses.filter_map(move |name| Some((name.range.clone(), self.place(self.resolve(file, name)?))))
    }

    pub(super) fn uses_of(&self, target: Target) -> Vec<Place> {
        let is_local = self.binding(target).is_some_and(|binding| !binding.is_top_level());
        let files =
            (0..self.files.len()).filter(|&it| it == target.file || (!is_local && self.share_names(it, target.file)));
        let length = self.binding(target).map(|binding| binding.name.len());
        let uses_in = |file: usize| {
            let names =
                self.files[file].names.uses.iter().filter(move |name| length.is_none_or(|it| it == name.range.len()));
            names
                .filter(move |name| self.resolve(file, name) == Some(target))
                .map(move |name| Place { file, range: name.range.clone() })
        };
        files.flat_map(uses_in).collect()
    }

    /// Finds every name that has the same definition as the one at `offset`. The defining name is among them.
    pub fn references(&self, file: usize, offset: usize) -> Vec<Place> {
        self.target_at(file, offset).map(|(_, target)| self.uses_of(target)).unwrap_or_default()
    }
}
