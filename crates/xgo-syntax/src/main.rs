//! The `xgo-syntax` command.

mod allocator;
mod arguments;

use std::{
    io::{self, BufReader, BufWriter, Write},
    mem::ManuallyDrop,
    path::{Path, PathBuf},
    process::ExitCode,
};

use anstream::AutoStream;
use clap::{ColorChoice, Parser};
use xgo_syntax::{Document, Error, FileKind, Language, check, highlight, printable, server, source, tree};

use arguments::{Arguments, Command, Format};

/// The human format shows at most this many errors and warnings of one file.
const MOST_SHOWN: usize = 20;

/// The exit code. If there are several results, the highest code is used.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Clean = 0,
    Faults = 1,
    Trouble = 2,
}

fn main() -> ExitCode {
    // SAFETY: nothing has run yet.
    unsafe { allocator::use_for_tree_sitter() };
    let Arguments { command, lang, color } = Arguments::parse();
    let colour = match color {
        ColorChoice::Auto => AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never,
        chosen => chosen == ColorChoice::Always,
    };
    // A tree is not freed just before the exit, because that takes a tenth of the time of a run.
    let status = match command {
        Command::Highlight { file, html, standalone, json } => with_text(&file, lang, |language, text| {
            let title = page_title(&file);
            let format = match (json, standalone, html, colour) {
                (true, ..) => highlight::Format::Json,
                (_, true, ..) => highlight::Format::HtmlPage { title: &title },
                (.., true, _) => highlight::Format::HtmlFragment,
                (.., true) => highlight::Format::Terminal,
                _ => return Ok(print(|out| out.write_all(highlight::plain(&text).as_bytes()))),
            };
            let document = ManuallyDrop::new(Document::new(language, FileKind::for_path(&file), text)?);
            let output = highlight::render(&document, format);
            Ok(print(|out| write!(out, "{output}{}", if json { "\n" } else { "" })))
        }),
        Command::Parse { file } => with_text(&file, lang, |language, text| {
            let tree = ManuallyDrop::new(tree::parse(language, &text)?);
            let status = if tree::has_faults(&tree) { Status::Faults } else { Status::Clean };
            Ok(print(|out| tree::write(&tree, out)).max(status))
        }),
        Command::Lsp { .. } => match server::run(BufReader::new(io::stdin()), BufWriter::new(io::stdout().lock())) {
            Ok(true) => Status::Clean,
            // The protocol asks for code 1 if the editor has gone without `shutdown`.
            Ok(false) | Err(_) => Status::Faults,
        },
        Command::Check { paths, stdin_filename, format, fix, diff } => {
            let stdin = [PathBuf::from("-")];
            let paths = if paths.is_empty() { &stdin[..] } else { &paths };
            let stdin_name = stdin_filename.as_ref().unwrap_or(&stdin[0]);
            if stdin_filename.is_some() && !paths.contains(&stdin[0]) {
                tell("--stdin-filename names standard input, so one of the paths must be -");
                Status::Trouble
            } else if fix && paths.contains(&stdin[0]) {
                tell("--fix cannot write to standard input; use --diff");
                Status::Trouble
            } else if fix {
                apply_fixes(check::paths_with_fixes(paths, lang, stdin_name), format, colour)
            } else if diff {
                print_diffs(check::paths_with_fixes(paths, lang, stdin_name))
            } else {
                print_reports(&check::paths_with_warnings(paths, lang, stdin_name), format, colour)
            }
        }
    };
    ExitCode::from(status as u8)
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

fn print_reports(reports: &[check::FileReport], format: Format, colour: bool) -> Status {
    let printed = print(|out| {
        if let Format::Json = format {
            return writeln!(out, "{}", check::json(reports));
        }
        for report in reports {
            let (file, faults) = (source::name(&report.path), report.outcome.as_deref().unwrap_or_default());
            if let Format::Short = format {
                faults.iter().try_for_each(|fault| writeln!(out, "{}", check::short(&file, fault)))?;
                continue;
            }
            let (mut shown, warnings): (Vec<_>, Vec<_>) = faults.iter().partition(|fault| fault.is_error());
            shown.extend(warnings);
            shown.iter().take(MOST_SHOWN).try_for_each(|it| writeln!(out, "{}", check::human(&file, it, colour)))?;
            if let more @ 1.. = shown.len().saturating_sub(MOST_SHOWN) {
                let file = printable(&file);
                writeln!(
                    out,
                    "{file}: {more} more not shown, after the first {MOST_SHOWN}; `--format short` lists all\n"
                )?;
            }
        }
        Ok(())
    });
    printed.max(status_of(reports))
}

fn status_of(reports: &[check::FileReport]) -> Status {
    if reports.is_empty() {
        tell("found no program to check");
    }
    let statuses = reports.iter().map(|report| match &report.outcome {
        Ok(faults) if faults.iter().any(check::Fault::is_error) => Status::Faults,
        Ok(_) => Status::Clean,
        Err(error) => complain(&source::name(&report.path), error),
    });
    statuses.fold(Status::Clean, Status::max)
}

fn apply_fixes(results: Vec<(check::FileReport, Option<check::Fixed>)>, format: Format, colour: bool) -> Status {
    let (mut status, mut reports) = (Status::Clean, Vec::new());
    for (mut report, fixed) in results {
        let file = source::name(&report.path);
        match fixed.map(|fixed| fixed.write(&report.path).map(|()| fixed.faults)) {
            Some(Ok(left)) => {
                tell(&format!("{file}: fixed"));
                report.outcome = Ok(left);
            }
            Some(Err(error)) => status = complain(&format!("{file}: not fixed"), &error.into()),
            None => {}
        }
        reports.push(report);
    }
    print_reports(&reports, format, colour).max(status)
}

fn print_diffs(results: Vec<(check::FileReport, Option<check::Fixed>)>) -> Status {
    let (reports, fixes): (Vec<_>, Vec<_>) = results.into_iter().unzip();
    let mut diffs =
        reports.iter().zip(&fixes).filter_map(|(it, fixed)| Some(fixed.as_ref()?.diff(&source::name(&it.path))));
    let printed = print(|out| diffs.try_for_each(|diff| out.write_all(diff.as_bytes())));
    let left = reports.iter().zip(&fixes).flat_map(|(report, fixed)| match fixed {
        Some(fixed) => &fixed.faults,
        None => report.outcome.as_deref().unwrap_or_default(),
    });
    if let count @ 1.. = left.filter(|fault| fault.is_error()).count() {
        tell(&format!("errors without a safe fix: {count}; run `check` without --diff to see them"));
    }
    printed.max(status_of(&reports))
}

type Output = BufWriter<AutoStream<io::StdoutLock<'static>>>;

/// A closed pipe is not an error: the reader may stop early, as `head` does.
fn print(write: impl FnOnce(&mut Output) -> io::Result<()>) -> Status {
    let mut output = BufWriter::new(AutoStream::always(io::stdout().lock()));
    match write(&mut output).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => complain("standard output", &error.into()),
        _ => Status::Clean,
    }
}

fn complain(subject: &str, error: &Error) -> Status {
    tell(&format!("{subject}: {error}"));
    Status::Trouble
}

fn tell(message: &str) {
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(io::stderr(), "xgo-syntax: {}", printable(message));
}
