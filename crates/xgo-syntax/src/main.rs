//! The `xgo-syntax` command.

mod allocator;
mod arguments;

use std::{
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use anstream::AutoStream;
use clap::{ColorChoice, Parser};
use xgo_syntax::{Error, Language, check, highlight, printable, source, tree};

use arguments::{Arguments, Command, Format};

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
    let status = match command {
        Command::Highlight { file, html, standalone, json } => with_text(&file, lang, |language, text| {
            let output = match (standalone, html, colour) {
                _ if json => highlight::json(language, text)? + "\n",
                (true, ..) => highlight::html_page(language, text, &page_title(&file))?,
                (_, true, _) => highlight::html_fragment(language, text)?,
                (.., true) => highlight::terminal(language, text)?,
                _ => highlight::plain(text),
            };
            Ok(print([output]))
        }),
        Command::Parse { file } => with_text(&file, lang, |language, text| {
            let tree = tree::parse(language, text)?;
            let status = if tree::has_faults(&tree) { Status::Faults } else { Status::Clean };
            Ok(print([tree::to_text(&tree)]).max(status))
        }),
        Command::Check { paths, stdin_filename, format } => {
            let stdin = [PathBuf::from("-")];
            let paths = if paths.is_empty() { &stdin[..] } else { &paths };
            if stdin_filename.is_some() && !paths.contains(&stdin[0]) {
                tell("--stdin-filename names standard input, so one of the paths must be -");
                Status::Trouble
            } else {
                let stdin_name = stdin_filename.as_ref().unwrap_or(&stdin[0]);
                print_reports(&check::paths_with_stdin_name(paths, lang, stdin_name), format, colour)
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
    run: impl FnOnce(&Language, &str) -> Result<Status, Error>,
) -> Status {
    source::read(file)
        .inspect(|bytes| allocator::prepare_for_text_of(bytes.len()))
        .and_then(|bytes| source::decode(&bytes))
        .and_then(|text| {
            let language = language.unwrap_or_else(|| Language::detect(file, text.as_bytes()));
            if language.reads_as_one_line(&text) {
                let warning =
                    "lines end in CR alone, and are read as one line; save the file with LF or CRLF line ends";
                tell(&format!("{}: warning: {warning}", source::name(file)));
            }
            run(language, &text)
        })
        .unwrap_or_else(|error| complain(&source::name(file), &error))
}

fn print_reports(reports: &[check::FileReport], format: Format, colour: bool) -> Status {
    let faults = reports
        .iter()
        .flat_map(|report| report.outcome.iter().flatten().map(|fault| (source::name(&report.path), fault)));
    let printed = match format {
        Format::Human => print(faults.map(|(file, fault)| check::human(&file, fault, colour) + "\n")),
        Format::Short => print(faults.map(|(file, fault)| check::short(&file, fault) + "\n")),
        Format::Json => print([check::json(reports) + "\n"]),
    };
    if reports.is_empty() {
        tell("found no program to check");
    }
    let statuses = reports.iter().map(|report| match &report.outcome {
        Ok(faults) if faults.is_empty() => Status::Clean,
        Ok(_) => Status::Faults,
        Err(error) => complain(&source::name(&report.path), error),
    });
    statuses.fold(printed, Status::max)
}

/// A closed pipe is not an error: the reader may stop early, as `head` does.
fn print(pieces: impl IntoIterator<Item = String>) -> Status {
    let mut output = BufWriter::new(AutoStream::always(io::stdout().lock()));
    match pieces.into_iter().try_for_each(|piece| output.write_all(piece.as_bytes())).and_then(|()| output.flush()) {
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
