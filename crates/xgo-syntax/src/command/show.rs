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

use xgo_syntax::{Document, Error, FileKind, Language, highlight, messages::command, source, tree};

use super::{
    allocator,
    arguments::Highlight,
    interrupt,
    output::{Console, Status},
};

/// Work that takes longer than this shows its progress.
const PATIENCE: Duration = Duration::from_millis(500);

pub fn highlight(
    Highlight { file, site: out, html, standalone, json }: Highlight,
    lang: Option<&'static Language>,
    console: Console,
) -> Status {
    if let Some(out) = out {
        return site(&file, &out, lang, console);
    }
    with_text(&file, lang, console, |language, text| {
        let title = page_title(&file);
        let mut options = highlight::Options::default();
        options.format = match (json, standalone, html, console.colour) {
            (true, ..) => highlight::Format::Json,
            (_, true, ..) => highlight::Format::HtmlPage { title: &title },
            (.., true, _) => highlight::Format::HtmlFragment,
            (.., true) => highlight::Format::Terminal,
            _ => return Ok(console.print(|out| out.write_all(highlight::plain(&text).as_bytes()))),
        };
        allocator::prepare_to_colour(&text);
        highlight::prepare(language, &text);
        let document = ManuallyDrop::new(Document::new(language, FileKind::for_path(&file), text)?);
        let output = highlight::run(&document, &options);
        Ok(console.print(|out| write!(out, "{output}{}", if json { "\n" } else { "" })))
    })
}

fn site(project: &Path, out: &Path, lang: Option<&'static Language>, console: Console) -> Status {
    let (start, is_terminal, shown) = (Instant::now(), io::stderr().is_terminal(), AtomicUsize::new(0));
    let progress = |done: usize, all: usize| {
        let percent = 100 * done / all;
        if is_terminal && start.elapsed() > PATIENCE && shown.fetch_max(percent, Relaxed) < percent {
            let _ = write!(io::stderr(), "\r{}", command::writing_pages(percent).word(console.locale));
        }
    };
    interrupt::finish_writes_first();
    let mut options = highlight::site::Options::default();
    options.language = lang;
    options.problem_locale = console.locale;
    options.progress = &progress;
    let outcome = highlight::site::run(project, out, &options);
    if shown.into_inner() > 0 {
        let _ = write!(io::stderr(), "\r{:20}\r", "");
    }
    match outcome {
        Err(error) => console.complain(&source::name(project), &error),
        Ok(report) => {
            for (path, error) in &report.problems {
                console.complain(&source::name(path), error);
            }
            if report.pages == 0 {
                let folder = project.to_string_lossy();
                console.tell(match lang {
                    Some(language) => command::nothing_to_show_in_language(&folder, language.name()),
                    None => command::nothing_to_show(&folder),
                });
            }
            if report.pages > 0 && report.problems.is_empty() { Status::Clean } else { Status::Trouble }
        }
    }
}

pub fn parse(file: &Path, lang: Option<&'static Language>, console: Console) -> Status {
    with_text(file, lang, console, |language, text| {
        let tree = ManuallyDrop::new(tree::parse(language, &text)?);
        let status = if tree::has_faults(&tree) { Status::Faults } else { Status::Clean };
        Ok(console.print(|out| tree::write(&tree, out)).max(status))
    })
}

/// Uses only the file's name, because the page may be published and the folders may be private.
fn page_title(file: &Path) -> String {
    source::name(file.file_name().map_or(file, Path::new)).into_owned()
}

fn with_text(
    file: &Path,
    language: Option<&'static Language>,
    console: Console,
    run: impl FnOnce(&'static Language, String) -> Result<Status, Error>,
) -> Status {
    source::read(file)
        .and_then(|bytes| source::decode_in(&bytes, console.locale))
        .and_then(|text| {
            let language = language.unwrap_or_else(|| Language::detect(file, text.as_bytes()));
            if language.reads_as_one_line(&text) {
                console.tell(command::cr_line_ends(&source::name(file)));
            }
            run(language, text)
        })
        .unwrap_or_else(|error| console.complain(&source::name(file), &error))
}
