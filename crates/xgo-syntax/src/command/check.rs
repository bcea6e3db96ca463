//! `check`, with `--fix` and `--diff`.

use std::{io::Write, path::PathBuf};

use xgo_syntax::{Language, check, printable, source};

use super::{
    arguments::{Check, Format},
    output::{Status, complain, print, tell},
};

/// The human format shows at most this many errors and warnings of one file.
const MOST_SHOWN: usize = 20;

pub fn run(
    Check { paths, stdin_filename, format, fix, diff }: Check,
    lang: Option<&'static Language>,
    colour: bool,
) -> Status {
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
