//! `fmt`, with `--check` and `--diff`.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use anstream::AutoStream;
use xgo_syntax::{
    Language, check,
    format::{self, FileReport, Refusal},
    messages::{command, formatting},
    printable, source,
};

use super::{
    arguments::Fmt,
    check::MOST_SHOWN,
    interrupt,
    output::{Console, Status},
};

pub fn run(
    Fmt { paths, stdin_filename, check, diff }: Fmt,
    lang: Option<&'static Language>,
    console: Console,
) -> Status {
    let stdin = [PathBuf::from("-")];
    let paths = if paths.is_empty() { &stdin[..] } else { &paths };
    let (reads_stdin, only_reports) = (paths.contains(&stdin[0]), check || diff);
    if stdin_filename.is_some() && !reads_stdin {
        return console.refuse(command::stdin_name_without_stdin());
    }
    if reads_stdin && paths.len() > 1 && !only_reports {
        return console.refuse(formatting::stdin_with_files());
    }
    let mut options = format::Options::default();
    options.language = lang;
    options.stdin_name = stdin_filename;
    if diff {
        for_each(format::files(paths, &options), console, |file, _, formatted| {
            if formatted.is_changed() { report_change(&formatted.diff(file), console) } else { Status::Clean }
        })
    } else if check {
        for_each(format::unformatted(paths, &options), console, |file, _, is_unformatted| {
            if is_unformatted { report_change(&format!("{}\n", printable(file)), console) } else { Status::Clean }
        })
    } else if reads_stdin {
        filter(format::files(paths, &options), console)
    } else {
        write_files(format::files(paths, &options), console)
    }
}

/// Calls `finish` with the name, the path and the result of each file that has one, and explains the others.
fn for_each<T>(reports: Vec<FileReport<T>>, console: Console, finish: impl Fn(&str, &Path, T) -> Status) -> Status {
    if reports.is_empty() {
        console.tell(formatting::no_program());
    }
    let mut status = Status::Clean;
    for FileReport { path, outcome, .. } in reports {
        let file = source::name(&path);
        status = status.max(match outcome {
            Ok(result) => finish(&file, &path, result),
            Err(refusal) => explain(&file, &refusal, console),
        });
    }
    status
}

fn write_files(reports: Vec<FileReport>, console: Console) -> Status {
    interrupt::finish_writes_first();
    for_each(reports, console, |file, path, formatted| match formatted.write(path) {
        Ok(()) => Status::Clean,
        Err(error) => explain(file, &Refusal::Input(error.into()), console),
    })
}

fn filter(reports: Vec<FileReport>, console: Console) -> Status {
    // An editor replaces its text with the output of a filter, so another language is passed through.
    let passed = match &reports[0].outcome {
        Err(Refusal::NotXGo(bytes)) => print_exactly(bytes, console),
        _ => Status::Clean,
    };
    for_each(reports, console, |_, _, formatted| print_exactly(formatted.new.as_bytes(), console)).max(passed)
}

fn print_exactly(bytes: &[u8], console: Console) -> Status {
    console.print(|out| out.write_all(bytes))
}

fn report_change(report: &str, console: Console) -> Status {
    print_exactly(report.as_bytes(), console).max(Status::Faults)
}

/// Standard output is for programs, names and diffs, so the errors go to standard error.
fn explain(file: &str, refusal: &Refusal, console: Console) -> Status {
    if let Refusal::SyntaxErrors(faults) = refusal {
        let mut errors = AutoStream::always(io::stderr().lock());
        for mut fault in faults.iter().take(MOST_SHOWN).cloned() {
            fault.word(console.locale);
            // There is nowhere left to report a failure of standard error.
            let _ = writeln!(errors, "{}", check::human(file, &fault, console.colour));
        }
    }
    console.tell(command::about(file, refusal.message()));
    match refusal {
        Refusal::NotXGo(_) => Status::Clean,
        Refusal::SyntaxErrors(_) => Status::Faults,
        _ => Status::Trouble,
    }
}
