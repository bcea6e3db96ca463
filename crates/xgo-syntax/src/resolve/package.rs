//! Joins the files of one folder, which see each other's top-level names.

use std::{
    fmt,
    path::Path,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use super::{
    file::{Content, File},
    locals::Locals,
};
use crate::semantic::{FileId, Library, Model, OwnFiles, UnreadFile};

/// The files of one folder.
///
/// Files with different `package` clauses do not see each other, and neither do separate scripts, nor the files of the
/// smaller languages. An answer is found when it is first asked for, and is then kept.
#[derive(Clone)]
pub struct Package {
    files: Vec<Arc<File>>,
    /// The index in `files` of each file of the model.
    xgo_files: Vec<usize>,
    model: Arc<Mutex<Model>>,
}

/// What knows the names of one file.
pub(super) enum Resolver<'a> {
    Model(MutexGuard<'a, Model>, FileId),
    Locals(&'a Locals),
}

impl Package {
    /// Joins `files`. Each keeps its index. Imported packages are unknown, but XGo's built-ins and spx 3 are known.
    pub fn new(files: impl IntoIterator<Item = impl Into<Arc<File>>>) -> Self {
        Self::of_parts(files.into_iter().map(Into::into).collect(), Vec::new(), None, &Library::empty())
    }

    /// The package in `folder`, which is an absolute path. `library` reads it, and all that it imports.
    ///
    /// `files` stand in for the files with the same names, and keep their indexes. The folder's other files follow them.
    pub fn in_folder(
        files: impl IntoIterator<Item = impl Into<Arc<File>>>,
        folder: &Path,
        library: &Arc<Library>,
    ) -> Self {
        let mut files: Vec<Arc<File>> = files.into_iter().map(Into::into).collect();
        let given = Vec::from_iter(files.iter().map(|file| file.name()));
        let others = library.read_own_files(folder, &given);
        files.extend(others.sources.into_iter().map(|source| Arc::new(File::of_source(source))));
        Self::of_parts(files, others.unread, Some(folder), library)
    }

    pub(crate) fn of_parts(
        files: Vec<Arc<File>>,
        unread: Vec<UnreadFile>,
        folder: Option<&Path>,
        library: &Arc<Library>,
    ) -> Self {
        Self::with_model(files, unread, |own| Model::of_files(library, folder, own))
    }

    /// The package after an edit. What is known about its imports is kept, unless they have changed.
    pub(crate) fn updated(&self, files: Vec<Arc<File>>, unread: Vec<UnreadFile>) -> Self {
        let model = self.model();
        let own = model.own();
        if !model.has_current_imports() {
            return Self::of_parts(files, unread, own.folder.as_deref(), model.library());
        }
        let is_same = |(old, new): (&Arc<File>, &Arc<File>)| Arc::ptr_eq(old, new);
        if files.len() == self.files.len() && self.files.iter().zip(&files).all(is_same) && unread == own.unread {
            return self.clone();
        }
        Self::with_model(files, unread, |own| model.with_own_files(own))
    }

    fn with_model(files: Vec<Arc<File>>, unread: Vec<UnreadFile>, make: impl FnOnce(OwnFiles) -> Model) -> Self {
        let (mut xgo_files, mut sources) = (Vec::new(), Vec::new());
        for (index, file) in files.iter().enumerate() {
            if let Content::XGo(source) = &file.0 {
                xgo_files.push(index);
                sources.push(source.clone());
            }
        }
        Self { files, xgo_files, model: Arc::new(Mutex::new(make(OwnFiles { sources, unread }))) }
    }

    /// The files, in the order in which they were given.
    pub fn files(&self) -> &[Arc<File>] {
        &self.files
    }

    /// A panic leaves the model whole, since it only ever adds finished answers.
    fn model(&self) -> MutexGuard<'_, Model> {
        self.model.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn resolver(&self, file: usize) -> Resolver<'_> {
        match &self.files[file].0 {
            Content::Other { locals, .. } => Resolver::Locals(locals),
            Content::XGo(_) => Resolver::Model(self.model(), self.id_of(file)),
        }
    }

    /// `file` is the index of an XGo file.
    pub(super) fn id_of(&self, file: usize) -> FileId {
        FileId::own(self.xgo_files.partition_point(|index| *index < file))
    }

    /// Returns `None` for a file of another package.
    pub(super) fn index_of(&self, file: FileId) -> Option<usize> {
        if file.is_own() { Some(self.xgo_files[file.index.get()]) } else { None }
    }
}

impl fmt::Debug for Package {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Package").field("files", &self.files).finish_non_exhaustive()
    }
}
