//! Adds the errors of names to the reports of files. Each folder is checked as one package.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use rayon::prelude::*;

use super::{
    options::Options,
    program::{add_name_faults, apply_options},
};
use crate::{
    diagnostics::Fault,
    files::{self, Disk},
    resolve::{File, Library, Package},
    syntax::Document,
};

/// A file of XGo whose syntax has been checked.
pub(super) struct Checked<'a> {
    pub(super) path: &'a Path,
    pub(super) document: Document,
    pub(super) faults: &'a mut Vec<Fault>,
}

pub(super) fn add_errors(files: Vec<Checked<'_>>, options: &Options) {
    let mut folders: BTreeMap<PathBuf, Vec<Checked<'_>>> = BTreeMap::new();
    for file in files {
        folders.entry(files::folder_of(file.path)).or_default().push(file);
    }
    let library = Library::new(Arc::new(Disk));
    folders.into_par_iter().for_each(|(folder, files)| check_package(&folder, files, &library, options));
}

fn check_package(folder: &Path, checked: Vec<Checked<'_>>, library: &Arc<Library>, options: &Options) {
    // One file may have been given twice, by two paths.
    let mut by_name = BTreeMap::new();
    for file in &checked {
        by_name.entry(files::name_of(file.path)).or_insert(&file.document);
    }
    let names = Vec::from_iter(by_name.keys().cloned());
    let package =
        Package::in_folder(by_name.into_iter().map(|(name, it)| File::new(name, it.clone())), folder, library);
    let shown_files = Vec::from_iter(0..names.len());
    for file in checked {
        let index = names.partition_point(|name| *name < files::name_of(file.path));
        add_name_faults(file.faults, &package, index, &shown_files, &|| false);
        apply_options(file.faults, options);
    }
}
