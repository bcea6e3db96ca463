//! A whole project as linked pages.

mod pages;

use std::{
    collections::{BTreeMap, HashSet},
    io,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
};

use rayon::prelude::*;

use super::captures::{self, Queries};
use crate::{
    files::{self, Output},
    resolve::{self, File, Package},
    syntax::{Document, FileKind, Language},
    text::{Error, decode::decode},
};
use pages::{INDEX, Site, Source};

/// The result of [`site`].
#[derive(Debug)]
#[non_exhaustive]
pub struct SiteReport {
    /// The number of source files that have a page.
    pub pages: usize,
    /// Each file that could not be read or written, and why, in the order of the paths.
    pub problems: Vec<(PathBuf, Error)>,
}

fn read(project: &Path, path: &Path, language: Option<&'static Language>) -> Result<Source, Error> {
    let text = decode(&files::read_inside(project, path)?)?;
    let language = language.unwrap_or_else(|| Language::detect(path, text.as_bytes()));
    let document = Document::new(language, FileKind::for_path(path), text)?;
    let ((spans, names), symbols) =
        (captures::spans_and_names(&document, Queries::Merged), resolve::symbols_of(&document));
    let file = File::with_names(path.file_name().unwrap_or_default().to_string_lossy().into(), document, names);
    Ok(Source::new(path.strip_prefix(project).unwrap_or(path), Arc::new(file), spans, symbols))
}

/// Writes `out/index.html`, and `out/PATH.html` for each program in `project`. Each name links to its definition.
///
/// It finds the programs as [`check::paths`](crate::check::paths) does. It removes the pages of programs that have
/// gone, and never replaces or removes a file that it did not write. `progress` is called, on any thread, with the
/// number of steps that are done and the number of all steps.
pub fn site(
    project: &Path,
    out: &Path,
    language: Option<&'static Language>,
    progress: impl Fn(usize, usize) + Sync,
) -> Result<SiteReport, Error> {
    if !project.metadata()?.is_dir() {
        return Err(io::Error::other("a site is made from a folder, and this is a file").into());
    }
    let output =
        Output::create(out).map_err(|error| io::Error::other(format!("cannot create {}: {error}", out.display())))?;
    let (found, done) = (Vec::from_iter(files::find_programs(&[project], language)), AtomicUsize::new(0));
    let steps = 2 * found.len();
    let step = || progress(done.fetch_add(1, Relaxed) + 1, steps);
    let read = |(path, found): (PathBuf, io::Result<()>)| {
        let source = found.map_err(Error::from).and_then(|()| read(project, &path, language));
        step();
        source.map_or_else(|error| rayon::iter::Either::Right((path, error)), rayon::iter::Either::Left)
    };
    let (mut sources, mut problems): (Vec<Source>, Vec<_>) = found.into_par_iter().partition_map(read);
    // The files of one folder come together, before those of the folders inside it.
    sources.sort_by(|one, other| (one.path.parent(), &one.path).cmp(&(other.path.parent(), &other.path)));

    let mut folders: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    sources.iter().enumerate().for_each(|(index, source)| folders.entry(source.path.parent()).or_default().push(index));
    let name = project.canonicalize()?.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let site = Site { name: &name, sources: &sources };
    let write = |page: &Path, html| output.write(page, html).err().map(|error| (out.join(page), error));
    let mut failures: Vec<_> = (folders.into_par_iter())
        .flat_map(|(_, members)| {
            let links = site.links(members[0], &Package::new(members.iter().map(|&it| sources[it].file.clone())));
            members.into_par_iter().zip(links).filter_map(|(index, links)| {
                step();
                write(&sources[index].page, site.page(index, &links))
            })
        })
        .collect();
    failures.extend(write(Path::new(INDEX), site.index()));
    let kept = HashSet::from_iter(sources.iter().map(|source| &*source.page).chain([Path::new(INDEX)]));
    output.remove_others(Path::new(""), &kept, &mut failures);
    problems.extend(failures.into_iter().map(|(path, error)| (path, error.into())));
    problems.sort_by(|(one, _), (other, _)| one.cmp(other));
    Ok(SiteReport { pages: sources.len(), problems })
}
