//! The module around a folder, and the packages that it can import.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use super::{
    dependencies::{Dependencies, MAX_MODULES, has_files},
    frameworks::Frameworks,
    go_mod::{GoMod, version_order},
    library::Library,
    paths::{self, XGO_MODULE},
    system::{System, is_file},
    toolchain::Toolchain,
};

/// XGo's built-ins come from this module, so XGo takes its own version of it.
const RUNTIME_MODULE: &str = "github.com/qiniu/x";

/// Two modules are equal if their `go.mod`, `go.work` and `gox.mod` files say the same.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Module {
    root: Option<PathBuf>,
    dependencies: Dependencies,
    frameworks: Frameworks,
    library: Option<Arc<Library>>,
    cache: Option<PathBuf>,
    xgo_root: Option<PathBuf>,
}

/// Where the files of a package are.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Location {
    pub folder: PathBuf,
    /// It is false in Go's library and in the module cache.
    pub can_change: bool,
}

impl Module {
    /// `folder` is an absolute path, or `None` for a text that has no file.
    pub(crate) fn of(system: &dyn System, toolchain: &Toolchain, folder: Option<&Path>) -> Self {
        let mut module = Self {
            root: None,
            dependencies: Dependencies::new(Vec::new(), None, toolchain.module_cache.clone()),
            frameworks: Frameworks::default(),
            library: toolchain.library.clone(),
            cache: toolchain.module_cache.clone(),
            xgo_root: toolchain.xgo_root.clone(),
        };
        let Some(go_mod) = folder.and_then(|folder| GoMod::nearest(system, folder, "go.mod")) else { return module };
        let workspace = workspace_of(system, toolchain, &go_mod.root);
        let top = workspace.as_ref().unwrap_or(&go_mod);
        let vendor = vendor_folder(system, toolchain, top);
        if let Some(newer) = toolchain.downloaded_library(system, top) {
            module.library = Some(Arc::new(newer));
        }
        let mut own = vec![go_mod.clone()];
        let others = workspace.iter().flat_map(|it| &it.uses).filter(|root| **root != go_mod.root);
        own.extend(others.take(MAX_MODULES).filter_map(|root| GoMod::read(system, &root.join("go.mod"))));
        module.dependencies = Dependencies::new(own, workspace, module.cache.clone());
        module.dependencies.vendor = vendor;
        module.frameworks = Frameworks::read(system, &go_mod, &module.dependencies);
        module.root = Some(go_mod.root);
        module
    }

    /// The folder of `go.mod`.
    pub(crate) fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    pub(crate) fn frameworks(&self) -> &Frameworks {
        &self.frameworks
    }

    /// Returns the path by which the package in `folder` is imported.
    pub(crate) fn import_path_of(&self, folder: &Path) -> Option<String> {
        let in_library = self.library.as_ref().and_then(|library| library.import_path_of(folder));
        in_library
            .or_else(|| self.dependencies.import_path_of(folder))
            .or_else(|| paths::from_cache(self.cache.as_ref()?, folder))
            .or_else(|| {
                let package = paths::relative(self.xgo_root.as_ref()?, folder)?;
                Some(format!("{XGO_MODULE}/{package}").trim_end_matches('/').to_owned())
            })
    }

    /// Finds an imported package. `importer` is the folder of the package that imports it.
    pub(crate) fn locate(&self, system: &dyn System, import_path: &str, importer: Option<&Path>) -> Option<Location> {
        if !paths::is_safe(import_path) {
            return None;
        }
        // Go's own files know nothing of the short paths, so a module that is really called `c` comes first.
        let folder = self.find(system, import_path, importer).or_else(|| {
            let full_path = paths::expand_short_path(import_path);
            if full_path == import_path { None } else { self.find(system, &full_path, importer) }
        })?;
        let library = self.library.as_ref().map(|library| &library.sources);
        let is_fixed = library.into_iter().chain(&self.cache).any(|root| folder.starts_with(root));
        Some(Location { folder, can_change: !is_fixed })
    }

    fn find(&self, system: &dyn System, import_path: &str, importer: Option<&Path>) -> Option<PathBuf> {
        if let Some(folder) = self.library.as_ref().and_then(|library| library.find(system, import_path, importer)) {
            return Some(folder);
        }
        let comes_with_xgo = [XGO_MODULE, RUNTIME_MODULE].iter().any(|it| paths::below(it, import_path).is_some());
        let asks_xgo = self.root.is_none() || (comes_with_xgo && !self.dependencies.owns(import_path));
        if asks_xgo && let Some(folder) = self.find_from_xgo_root(system, import_path) {
            return Some(folder);
        }
        if self.dependencies.lists(import_path) {
            return self.dependencies.find(system, import_path);
        }
        let vendored = self.dependencies.vendor.as_ref().map(|vendor| paths::join(vendor, import_path));
        if let Some(folder) = vendored.filter(|folder| has_files(system, folder)) {
            return Some(folder);
        }
        self.dependencies.find_indirect(system, import_path, importer)
    }

    fn find_from_xgo_root(&self, system: &dyn System, import_path: &str) -> Option<PathBuf> {
        let go_mod = GoMod::read(system, &self.xgo_root.as_ref()?.join("go.mod"))?;
        Dependencies::new(vec![go_mod], None, self.cache.clone()).find(system, import_path)
    }

    /// Returns the import paths of the packages in Go's library that are called `name`, the most usual first.
    pub(crate) fn standard_packages_named(&self, system: &dyn System, name: &str) -> Vec<String> {
        self.library.as_ref().map(|library| library.packages_named(system, name)).unwrap_or_default()
    }
}

/// A workspace that does not use the module is left out.
fn workspace_of(system: &dyn System, toolchain: &Toolchain, root: &Path) -> Option<GoMod> {
    let workspace = match toolchain.workspace.as_deref() {
        Some("off") => return None,
        None | Some("auto") => GoMod::nearest(system, root, "go.work")?,
        Some(file) => GoMod::read(system, Path::new(file))?,
    };
    workspace.uses.iter().any(|used| used == root).then_some(workspace)
}

fn vendor_folder(system: &dyn System, toolchain: &Toolchain, top: &GoMod) -> Option<PathBuf> {
    let vendor = top.root.join("vendor");
    let is_used = match toolchain.module_mode.as_deref() {
        Some(mode) => mode == "vendor",
        None => {
            let is_default = top.go.as_ref().is_some_and(|go| version_order(go) >= version_order("1.14"));
            is_default && is_file(system, &vendor.join("modules.txt"))
        }
    };
    is_used.then_some(vendor)
}
