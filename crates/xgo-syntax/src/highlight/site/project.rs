//! Reads what a site shows: the programs, the lessons and the names of the images.

use std::{
    collections::{BTreeMap, HashMap, HashSet},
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
    source::{Source, SourceId},
};
use crate::{
    files::{self, Disk},
    messages::Locale,
    resolve::{File, Library, Package},
    syntax::{Document, FileKind, Language},
    text::{Error, decode::decode_in},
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
    problem_locale: Locale,
}

impl Project {
    pub(super) fn read(root: &Path, options: &Options<'_>, progress: &Progress<'_>) -> io::Result<Self> {
        let absolute_root = files::canonical(root)?;
        let mut project = Self {
            root: root.into(),
            name: files::name_of(&absolute_root),
            problem_locale: options.problem_locale,
            ..Self::default()
        };
        let paths = project.search(options.language);
        progress.expect_programs(paths.len());
        let programs = project.read_programs(paths, options.language, progress);
        project.join(&programs, &absolute_root, options.locale);
        Ok(project)
    }

    /// Makes a package of each folder, for the colours and the links of its programs.
    fn join(&mut self, programs: &[(PathBuf, Arc<File>)], absolute_root: &Path, locale: Locale) {
        let library = Library::new(Arc::new(Disk));
        let ids = Vec::from_iter((0..programs.len()).map(SourceId));
        let absolute = |id: SourceId| absolute_root.join(&programs[id.0].0);
        let by_path = HashMap::from_iter(ids.iter().map(|&id| (absolute(id), id)));
        let join_folder = |own: &[SourceId]| {
            let files = own.iter().map(|id| programs[id.0].1.clone());
            let package = Package::in_folder(files, absolute(own[0]).parent().unwrap_or(absolute_root), &library);
            let source =
                |(index, id): (usize, &SourceId)| Source::new(programs[id.0].0.clone(), &package, index, locale);
            let sources: Vec<_> = own.par_iter().enumerate().map(source).collect();
            (sources, links::references_in(&package, own, &by_path))
        };
        let folders = ids.par_chunk_by(|one, next| programs[one.0].0.parent() == programs[next.0].0.parent());
        let (sources, references): (Vec<_>, Vec<_>) = folders.map(join_folder).unzip();
        self.sources = sources.into_iter().flatten().collect();
        self.links = links::gather(&self.sources, references.into_iter().flatten().collect());
    }

    /// Notes the lessons and the images, and returns the programs. Those of one folder are together.
    fn search(&mut self, language: Option<&Language>) -> Vec<PathBuf> {
        let mut programs = Vec::new();
        for (on_disk, found) in files::find_programs_and(&self.root, language, |it| is_lesson(it) || is_image(it)) {
            let path = on_disk.strip_prefix(&self.root).unwrap_or(&on_disk).to_owned();
            if let Err(error) = found {
                self.problems.push((on_disk, error.into()));
            } else if is_image(&path) {
                self.images.insert(path);
            } else if is_lesson(&path) {
                match self.read_text(&path) {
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

    fn read_text(&self, path: &Path) -> Result<String, Error> {
        decode_in(&files::read_inside(&self.root, &self.root.join(path))?, self.problem_locale)
    }

    fn read_programs(
        &mut self,
        paths: Vec<PathBuf>,
        language: Option<&'static Language>,
        progress: &Progress<'_>,
    ) -> Vec<(PathBuf, Arc<File>)> {
        let parse = |path: &PathBuf| {
            progress.step();
            let text = self.read_text(path)?;
            let language = language.unwrap_or_else(|| Language::detect(path, text.as_bytes()));
            let document = Document::new(language, FileKind::for_path(path), text)?;
            Ok(Arc::new(File::new(files::name_of(path), document)))
        };
        let outcomes: Vec<_> = paths.par_iter().map(parse).collect();
        let mut programs = Vec::new();
        for (path, outcome) in paths.into_iter().zip(outcomes) {
            match outcome {
                Ok(file) => programs.push((path, file)),
                Err(error) => self.problems.push((self.root.join(path), error)),
            }
        }
        programs
    }
}
