//! Which modules a build uses, and where their files are.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use super::{
    go_mod::{GoMod, Requirement, Target, version_order},
    paths,
    system::{System, is_file},
};

/// The most `go.mod` files that are read for a workspace, or in the search for one package.
pub(super) const MAX_MODULES: usize = 100;

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Dependencies {
    /// The module itself, and the others of its workspace.
    own: Vec<GoMod>,
    workspace: Option<GoMod>,
    /// The highest version that is required of each module.
    required: BTreeMap<String, Requirement>,
    pub vendor: Option<PathBuf>,
    cache: Option<PathBuf>,
}

impl Dependencies {
    pub(super) fn new(own: Vec<GoMod>, workspace: Option<GoMod>, cache: Option<PathBuf>) -> Self {
        let mut dependencies = Self { workspace, cache, ..Self::default() };
        for go_mod in &own {
            dependencies.require(go_mod);
        }
        Self { own, ..dependencies }
    }

    fn require(&mut self, go_mod: &GoMod) {
        for new in &go_mod.requirements {
            let old = self.required.get(&new.module);
            if old.is_none_or(|old| version_order(&old.version) < version_order(&new.version)) {
                self.required.insert(new.module.clone(), new.clone());
            }
        }
    }

    /// Returns the folders that may hold a module, best first.
    pub(super) fn folders_of(&self, module: &str) -> Vec<PathBuf> {
        if let Some(own) = self.own.iter().find(|own| own.module.as_deref() == Some(module)) {
            return vec![own.root.clone()];
        }
        let Some(required) = self.required.get(module) else { return Vec::new() };
        let vendored = self.vendor.as_ref().map(|vendor| paths::join(vendor, module));
        vendored.into_iter().chain(self.source_of(required)).collect()
    }

    fn source_of(&self, required: &Requirement) -> Option<PathBuf> {
        match self.workspace.iter().chain(&self.own).find_map(|file| file.replacement_of(required)) {
            Some(Target::Folder(folder)) => Some(folder.clone()),
            Some(Target::Module { module, version }) => paths::in_cache(self.cache.as_ref()?, module, version),
            None => paths::in_cache(self.cache.as_ref()?, &required.module, &required.version),
        }
    }

    /// Whether the package would be in the module itself or in its workspace.
    pub(super) fn owns(&self, import_path: &str) -> bool {
        self.own.iter().flat_map(|own| &own.module).any(|module| paths::below(module, import_path).is_some())
    }

    /// Whether the package would be in a module that we know of, installed or not.
    pub(super) fn lists(&self, import_path: &str) -> bool {
        self.owns(import_path) || splits(import_path).any(|(module, _)| self.required.contains_key(module))
    }

    /// The module with the longest path that has the package wins.
    pub(super) fn find(&self, system: &dyn System, import_path: &str) -> Option<PathBuf> {
        for (module, package) in splits(import_path) {
            for root in self.folders_of(module) {
                let folder = paths::join(&root, package);
                let mut between = folder.ancestors().take_while(|inner| *inner != root);
                let is_in_inner_module = between.any(|inner| is_file(system, &inner.join("go.mod")));
                if !is_in_inner_module && has_files(system, &folder) {
                    return Some(folder);
                }
            }
        }
        None
    }

    /// Finds a package that only the `go.mod` of a dependency lists. That happens if ours is old or not tidy.
    pub(super) fn find_indirect(
        &self,
        system: &dyn System,
        import_path: &str,
        importer: Option<&Path>,
    ) -> Option<PathBuf> {
        if let Some(go_mod) = importer.and_then(|folder| GoMod::nearest(system, folder, "go.mod")) {
            let mut wider = self.clone();
            wider.require(&go_mod);
            // The replacements of a dependency do not count.
            wider.own.push(GoMod { replacements: Vec::new(), ..go_mod });
            if wider.lists(import_path) {
                return wider.find(system, import_path);
            }
        }
        let mut wider = self.clone();
        for folder in self.required.values().take(MAX_MODULES).filter_map(|required| self.source_of(required)) {
            if let Some(go_mod) = GoMod::read(system, &folder.join("go.mod")) {
                wider.require(&go_mod);
            }
        }
        wider.find(system, import_path)
    }

    /// The inverse of `find`. The module whose folder is nearest wins.
    pub(super) fn import_path_of(&self, folder: &Path) -> Option<String> {
        if let Some(path) = self.vendor.as_ref().and_then(|vendor| paths::relative(vendor, folder)) {
            return Some(path);
        }
        let own = self.own.iter().filter_map(|own| Some((own.module.as_ref()?, own.root.clone())));
        let required = self.required.values().filter_map(|it| Some((&it.module, self.source_of(it)?)));
        let around = own.chain(required).filter_map(|(module, root)| Some((module, paths::relative(&root, folder)?)));
        let (module, package) = around.min_by_key(|(_, package)| package.len())?;
        Some(if package.is_empty() { module.clone() } else { format!("{module}/{package}") })
    }
}

/// Each way to split an import path into a module and a folder in it, the longest module first.
fn splits(import_path: &str) -> impl Iterator<Item = (&str, &str)> {
    let shorter = import_path.rmatch_indices('/').map(|(slash, _)| (&import_path[..slash], &import_path[slash + 1..]));
    [(import_path, "")].into_iter().chain(shorter)
}

/// A framework can give source files any extension, so any file may make a folder a package.
pub(super) fn has_files(system: &dyn System, folder: &Path) -> bool {
    system.list(folder).iter().any(|entry| !entry.is_folder)
}
