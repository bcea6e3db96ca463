//! `highlight` and `parse`.
//!
//! They do not free their trees, because the command is about to exit and that would only take time.

use std::{
    io::{self, IsTerminal, Write},
    mem::ManuallyDrop,
    path::Path,
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
    time::{Duration, Instant},
};

use xgo_syntax::{Document, Error, FileKind, Language, highlight, source, tree};

use super::{
    allocator,
    arguments::Highlight,
    output::{Status, complain, print, tell},
};

/// Work that takes longer than this shows its progress.
const PATIENCE: Duration = Duration::from_millis(500);

pub fn highlight(
    Highlight { file, site: out, html, standalone, json }: Highlight,
    lang: Option<&'static Language>,
    colour: bool,
) -> Status {
    if let Some(out) = out {
        return site(&file, &out, lang);
    }
    with_text(&file, lang, |language, text| {
        let title = page_title(&file);
        let format = match (json, standalone, html, colour) {
            (true, ..) => highlight::Format::Json,
            (_, true, ..) => highlight::Format::HtmlPage { title: &title },
            (.., true, _) => highlight::Format::HtmlFragment,
            (.., true) => highlight::Format::Terminal,
            _ => return Ok(print(|out| out.write_all(highlight::plain(&text).as_bytes()))),
        };
        allocator::prepare_to_colour(&text);
        highlight::prepare(language, &text);
        let document = ManuallyDrop::new(Document::new(language, FileKind::for_path(&file), text)?);
        let output = highlight::render(&document, format);
        Ok(print(|out| write!(out, "{output}{}", if json { "\n" } else { "" })))
    })
}

fn site(project: &Path, out: &Path, lang: Option<&'static Language>) -> Status {
    let (start, is_terminal, shown) = (Instant::now(), io::stderr().is_terminal(), AtomicUsize::new(0));
    let progress = |done: usize, all: usize| {
        let percent = 100 * done / all;
        if is_terminal && start.elapsed() > PATIENCE && shown.fetch_max(percent, Relaxed) < percent {
            let _ = write!(io::stderr(), "\rwriting pages: {percent}%");
        }
    };
    let outcome = highlight::site(project, out, lang, progress);
    if shown.into_inner() > 0 {
        let _ = write!(io::stderr(), "\r{:20}\r", "");
    }
    match outcome {
        Err(error) => complain(&source::name(project), &error),
        Ok(report) => {
            if report.pages == 0 && report.problems.is_empty() {
                tell("found no program to show");
            }
            report
                .problems
                .iter()
                .map(|(path, error)| complain(&source::name(path), error))
                .fold(Status::Clean, Status::max)
        }
    }
}

pub fn parse(file: &Path, lang: Option<&'static Language>) -> Status {
    with_text(file, lang, |language, text| {
        let tree = ManuallyDrop::new(tree::parse(language, &text)?);
        let status = if tree::has_faults(&tree) { Status::Faults } else { Status::Clean };
        Ok(print(|out| tree::write(&tree, out)).max(status))
    })
}

/// Uses only the file's name, because the page may be published and the folders may be private.
fn page_title(file: &Path) -> String {
    source::name(file.file_name().map_or(file, Path::new)).into_owned()
}

fn with_text(
    file: &Path,
    language: Option<&'static Language>,
    run: impl FnOnce(&'static Language, String) -> Result<Status, Error>,
) -> Status {
    source::read(file)
        .and_then(|bytes| source::decode(&bytes))
        .and_then(|text| {
            let language = language.unwrap_or_else(|| Language::detect(file, text.as_bytes()));
            if language.reads_as_one_line(&text) {
                let warning =
                    "lines end in CR alone, and are read as one line; save the file with LF or CRLF line ends";
                tell(&format!("{}: warning: {warning}", source::name(file)));
            }
            run(language, text)
        })
        .unwrap_or_else(|error| complain(&source::name(file), &error))
}
