//! The class frameworks of a module, and what they make of each file.

use std::sync::Arc;

use super::{
    dependencies::{Dependencies, has_files},
    framework::{ClassFile, Framework, Work, split_file_name},
    go_mod::{GoMod, Requirement},
    gox_mod::GoxMod,
    guesses::{Guesses, SPX_1, SPX_3, is_spx},
    system::System,
};

/// The default is what holds without a `go.mod`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Frameworks {
    /// If two have the same extension, the later one wins.
    known: Vec<Arc<Framework>>,
    guesses: Guesses,
}

/// What a file is to the package in its folder.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum FileRole {
    /// It is not part of the package.
    Outside,
    Go,
    Plain,
    Class(ClassFile),
}

impl Default for Frameworks {
    fn default() -> Self {
        let test = Framework::new("_test.gox", "App", &["github.com/goplus/xgo/test", "testing"]);
        let test = test.with_work(Work::new("_test.gox", "Case"));
        let shell = Framework::new(".gsh", "App", &["github.com/qiniu/x/gsh", "math"]);
        Self { known: vec![Arc::new(test), Arc::new(shell)], guesses: Guesses::default() }
    }
}

impl Frameworks {
    pub(super) fn read(system: &dyn System, go_mod: &GoMod, dependencies: &Dependencies) -> Self {
        let mut frameworks = Self::default();
        let own = GoxMod::read(system, &go_mod.root).unwrap_or_default();
        frameworks.guesses.has_unknown_framework = go_mod.is_damaged || go_mod.module.is_none() || own.is_damaged;
        let unmarked_spx = go_mod.requirements.iter().filter(|it| !it.is_framework && is_spx(&it.module));
        let marked = go_mod.requirements.iter().filter(|it| it.is_framework);
        // An spx without the mark is a last resort, so all the others come after it.
        for required in unmarked_spx {
            frameworks.add_required(system, required, dependencies);
        }
        frameworks.known.extend(own.frameworks.into_iter().map(Arc::new));
        for required in marked {
            frameworks.add_required(system, required, dependencies);
        }
        frameworks
    }

    fn add_required(&mut self, system: &dyn System, required: &Requirement, dependencies: &Dependencies) {
        let folders = dependencies.folders_of(&required.module);
        let found = folders.iter().find_map(|folder| GoxMod::read(system, folder)).unwrap_or_default().frameworks;
        if !found.is_empty() {
            self.known.extend(found.into_iter().map(Arc::new));
        } else if required.module == SPX_1 && folders.iter().any(|folder| has_files(system, folder)) {
            self.guesses.has_early_spx = true;
        } else if required.module != SPX_3 {
            self.guesses.has_other_spx |= is_spx(&required.module);
            self.guesses.has_unknown_framework |= required.is_framework;
        }
    }

    /// `folder_file_names` matters only if the file's framework has to be guessed.
    pub(crate) fn role_of(&self, file_name: &str, folder_file_names: &[&str]) -> FileRole {
        let (stem, extension) = split_file_name(file_name);
        match extension {
            _ if file_name.starts_with('_') => FileRole::Outside,
            "" => FileRole::Outside,
            ".xgo" | ".gop" => FileRole::Plain,
            ".go" if stem.starts_with("xgo_autogen") || stem.starts_with("gop_autogen") => FileRole::Outside,
            ".go" => FileRole::Go,
            _ => match self.find(extension).cloned().or_else(|| self.guess(extension, folder_file_names)) {
                Some(framework) => FileRole::Class(ClassFile::of_framework(framework, stem, extension)),
                None if file_name.ends_with(".gox") => FileRole::Class(ClassFile::plain(stem)),
                None => FileRole::Outside,
            },
        }
    }

    fn find(&self, extension: &str) -> Option<&Arc<Framework>> {
        self.known.iter().rfind(|framework| framework.has_extension(extension))
    }

    fn guess(&self, extension: &str, folder_file_names: &[&str]) -> Option<Arc<Framework>> {
        // A `.gmx` file that was left beside a newer game is nothing to the compiler.
        if !self.guesses.may_claim(extension) || (extension == ".gmx" && self.find(".spx").is_some()) {
            return None;
        }
        let is_unclaimed = |name: &&str| !name.starts_with('_') && self.find(split_file_name(name).1).is_none();
        let unclaimed: Vec<&str> = folder_file_names.iter().copied().filter(is_unclaimed).collect();
        self.guesses.framework(extension, &unclaimed).map(Arc::new)
    }
}
