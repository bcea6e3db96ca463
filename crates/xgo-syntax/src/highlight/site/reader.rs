//! Reads the programs of one folder as a package.
//!
//! All the work that needs their trees is done here, and the trees are then freed. So a large project needs little
//! memory, and each tree is still in the processor's cache when it is walked again.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use rayon::prelude::*;

use super::{
    links::{self, Reference},
    options::Options,
    progress::Progress,
    source::Source,
};
use crate::{
    files,
    messages::Locale,
    resolve::{File, Library, Package},
    syntax::{Document, FileKind, Language},
    text::{Error, decode::decode_in},
};

pub(super) struct Reader<'a> {
    /// The project's folder as it was given.
    pub(super) root: &'a Path,
    pub(super) absolute_root: &'a Path,
    pub(super) options: &'a Options<'a>,
    pub(super) progress: &'a Progress<'a>,
    pub(super) library: Arc<Library>,
}

#[derive(Default)]
pub(super) struct Folder {
    pub(super) sources: Vec<Source>,
    pub(super) references: Vec<Reference>,
    pub(super) problems: Vec<(PathBuf, Error)>,
}

impl Reader<'_> {
    /// `paths` start in the project.
    pub(super) fn folder(&self, paths: &[PathBuf]) -> Folder {
        let mut folder = Folder::default();
        let (mut readable, mut files) = (Vec::new(), Vec::new());
        let outcomes: Vec<_> = paths.par_iter().map(|path| self.parse(path)).collect();
        for (path, outcome) in paths.iter().zip(outcomes) {
            match outcome {
                Ok(file) => {
                    readable.push(path);
                    files.push(file);
                }
                Err(error) => folder.problems.push((self.root.join(path), error)),
            }
        }
        let absolute = Vec::from_iter(readable.iter().map(|path| Arc::<Path>::from(self.absolute_root.join(path))));
        let Some(place) = absolute.first().and_then(|path| path.parent()) else { return folder };

        let package = Package::in_folder(files, place, &self.library);
        let source = |(index, path): (usize, &PathBuf)| Source::new(path.clone(), &package, index, self.options.locale);
        folder.sources = readable.into_par_iter().enumerate().map(source).collect();
        folder.references = links::references_in(&package, &absolute);
        folder
    }

    fn parse(&self, path: &Path) -> Result<File, Error> {
        self.progress.step();
        let text = read_text(self.root, path, self.options.problem_locale)?;
        let language = self.options.language.unwrap_or_else(|| Language::detect(path, text.as_bytes()));
        Ok(File::new(files::name_of(path), Document::new(language, FileKind::for_path(path), text)?))
    }
}

pub(super) fn read_text(root: &Path, path: &Path, problem_locale: Locale) -> Result<String, Error> {
    decode_in(&files::read_inside(root, &root.join(path))?, problem_locale)
}
