//! Reads what a site shows: the programs, the lessons and the names of the images.

use std::{
    collections::{BTreeMap, HashSet},
    io,
    path::{Path, PathBuf},
    sync::Arc,
};

use rayon::prelude::*;

use super::{
    images::is_image,
    lesson::is_lesson,
    links::{self, Links},
    options::Options,
    progress::Progress,
    reader::{Folder, Reader, read_text},
    source::Source,
};
use crate::{
    files::{self, Disk},
    resolve::Library,
    text::Error,
};

/// Its paths start in the project, except its root and those of the problems.
#[derive(Default)]
pub(super) struct Project {
    /// The project's folder as it was given, and its name.
    pub(super) root: PathBuf,
    pub(super) name: String,
    /// The programs, and the links of each.
    pub(super) sources: Vec<Source>,
    pub(super) links: Vec<Links>,
    /// The text of each folder's lesson.
    pub(super) lessons: BTreeMap<PathBuf, String>,
    pub(super) images: HashSet<PathBuf>,
    pub(super) problems: Vec<(PathBuf, Error)>,
}

impl Project {
    pub(super) fn read(root: &Path, options: &Options<'_>, progress: &Progress<'_>) -> io::Result<Self> {
        let absolute_root = files::canonical(root)?;
        let mut project = Self { root: root.into(), name: files::name_of(&absolute_root), ..Self::default() };
        let paths = project.search(options);
        progress.expect_programs(paths.len());

        let reader =
            Reader { root, absolute_root: &absolute_root, options, progress, library: Library::new(Arc::new(Disk)) };
        let by_folder = paths.par_chunk_by(|one, next| one.parent() == next.parent());
        let folders: Vec<Folder> = by_folder.map(|paths| reader.folder(paths)).collect();
        let mut references = Vec::new();
        for folder in folders {
            project.sources.extend(folder.sources);
            project.problems.extend(folder.problems);
            references.push(folder.references);
        }
        project.links = links::gather(&absolute_root, &project.sources, references.into_iter().flatten());
        Ok(project)
    }

    /// Notes the lessons and the images, and returns the programs. Those of one folder are together.
    fn search(&mut self, options: &Options<'_>) -> Vec<PathBuf> {
        let is_shown = |path: &Path| is_lesson(path) || is_image(path);
        let mut programs = Vec::new();
        for (on_disk, found) in files::find_programs_and(&self.root, options.language, is_shown) {
            let path = on_disk.strip_prefix(&self.root).unwrap_or(&on_disk).to_owned();
            if let Err(error) = found {
                self.problems.push((on_disk, error.into()));
            } else if is_image(&path) {
                self.images.insert(path);
            } else if is_lesson(&path) {
                match read_text(&self.root, &path, options.problem_locale) {
                    Ok(text) => _ = self.lessons.entry(path.parent().unwrap_or(&path).into()).or_insert(text),
                    Err(error) => self.problems.push((on_disk, error)),
                }
            } else {
                programs.push(path);
            }
        }
        programs.sort_by(|one, other| (one.parent(), one).cmp(&(other.parent(), other)));
        programs
    }
}
