//! A whole project as linked pages.

mod folder_page;
mod images;
mod lesson;
mod links;
mod navigation;
mod options;
mod outline;
mod program_page;
mod progress;
mod project;
mod reader;
mod source;
mod target;
mod writer;

use std::{
    io,
    path::{Path, PathBuf},
};

pub use self::options::Options;
use self::{progress::Progress, project::Project};
use crate::{files, messages, text::Error};

/// The result of [`run`].
#[derive(Debug)]
#[non_exhaustive]
pub struct SiteReport {
    /// The number of source files that have a page.
    pub pages: usize,
    /// Each file that could not be read or written, and why, in the order of the paths.
    pub problems: Vec<(PathBuf, Error)>,
}

/// Writes `out/PATH.html` for each program in `project`, and an `index.html` for each folder, with its `README.md`.
/// Each name links to its definition.
///
/// It finds the programs as [`check::files`](crate::check::files()) does. It removes the pages of programs that have
/// gone, and never replaces or removes a file that it did not write. If no program can be read, it changes nothing.
pub fn run(project: &Path, out: &Path, options: &Options<'_>) -> Result<SiteReport, Error> {
    if !files::is_folder(project)? {
        return Err(io::Error::other(messages::files::site_of_file()).into());
    }
    let progress = Progress::new(options.progress);
    let mut contents = Project::read(project, options, &progress)?;
    // Without a program, this is most likely the wrong folder or language, and no reason to remove a site.
    if !contents.sources.is_empty() {
        let failures = writer::write(&contents, out, options.locale, &progress)?;
        contents.problems.extend(failures.into_iter().map(|(path, error)| (path, error.into())));
    }
    contents.problems.sort_by(|(one, _), (other, _)| one.cmp(other));
    Ok(SiteReport { pages: contents.sources.len(), problems: contents.problems })
}
