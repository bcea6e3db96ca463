//! Writes the pages of a project, on all cores.

use std::{
    collections::{BTreeMap, HashSet},
    io,
    path::{Path, PathBuf},
};

use rayon::prelude::*;

use super::{
    folder_page,
    images::Images,
    lesson::Lesson,
    links::Links,
    navigation::Navigation,
    outline::{EntryId, Outline},
    program_page::ProgramPage,
    progress::Progress,
    project::Project,
    source::Source,
};
use crate::{
    files::Output,
    messages::{self, Locale},
    text::Error,
};

/// A file that could not be written or removed.
type Failure = (PathBuf, io::Error);

struct Writer<'a> {
    out: &'a Path,
    output: Output<'a>,
    outline: Outline,
    locale: Locale,
}

pub(super) fn write(
    project: &Project,
    out: &Path,
    locale: Locale,
    progress: &Progress<'_>,
) -> io::Result<Vec<Failure>> {
    let programs = Vec::from_iter(project.sources.iter().map(|source| source.path.as_path()));
    let lesson_folders = Vec::from_iter(project.lessons.keys().map(PathBuf::as_path));
    let outline = Outline::new(&project.name, &programs, &lesson_folders);
    let output = Output::create(out).map_err(|error| {
        io::Error::other(messages::files::cannot_create(&out.to_string_lossy(), Error::from(error).message()))
    })?;
    let writer = Writer { out, output, outline, locale };

    let mut failures = writer.write_programs(project, progress);
    failures.extend(writer.write_folders(project));
    failures.extend(writer.output.turn_off_jekyll().err());
    let kept = HashSet::from_iter(writer.outline.ids().map(|id| writer.outline[id].page.as_path()));
    writer.output.remove_others(Path::new(""), &kept, &mut failures);
    Ok(failures)
}

impl Writer<'_> {
    fn id_of(&self, source: &Source) -> EntryId {
        self.outline.find(&source.path).expect("the outline has each program")
    }

    fn navigation(&self, here: EntryId) -> Navigation<'_> {
        Navigation { outline: &self.outline, here, locale: self.locale }
    }

    fn write_page(&self, id: EntryId, html: String) -> Option<Failure> {
        let page = &self.outline[id].page;
        let error = self.output.write(page, html).err()?;
        Some((self.out.join(page), error))
    }

    fn write_programs(&self, project: &Project, progress: &Progress<'_>) -> Vec<Failure> {
        let entries = &Vec::from_iter(project.sources.iter().map(|source| self.id_of(source)));
        let write = |(source, links, &id): (&Source, &Links, &EntryId)| {
            progress.step();
            self.write_page(id, ProgramPage { navigation: self.navigation(id), source, links, entries }.to_html())
        };
        (&project.sources, &project.links, entries).into_par_iter().filter_map(write).collect()
    }

    fn write_folders(&self, project: &Project) -> Vec<Failure> {
        let images = &Images { project: &project.root, paths: &project.images };
        let listings = BTreeMap::from_iter(project.sources.iter().map(|source| (self.id_of(source), &source.listing)));
        let write = |id: EntryId| {
            let navigation = &self.navigation(id);
            let lesson = match project.lessons.get(&self.outline[id].path) {
                Some(markdown) => Lesson { navigation, images }.to_html(markdown),
                None => String::new(),
            };
            self.write_page(id, folder_page::to_html(navigation, &lesson, |child| listings.get(&child).copied()))
        };
        let folders = Vec::from_iter(self.outline.ids().filter(|&id| self.outline[id].is_folder));
        folders.into_par_iter().filter_map(write).collect()
    }
}
