//! `check`, with `--fix` and `--diff`.

use std::{io::Write, path::PathBuf};

use xgo_syntax::{Error, Language, check, messages::command, printable, source};

use super::{
    arguments::{Check, Format},
    interrupt,
    output::{Console, Status},
};

/// The human format shows at most this many errors and warnings of one file.
pub const MOST_SHOWN: usize = 20;

pub fn run(
    Check { paths, stdin_filename, format, fix, diff, names }: Check,
    lang: Option<&'static Language>,
    console: Console,
) -> Status {
    let stdin = [PathBuf::from("-")];
    let paths = if paths.is_empty() { &stdin[..] } else { &paths };
    let mut options = check::Options::default();
    options.language = lang;
    options.names = names;
    options.stdin_name = stdin_filename;
    options.locale = console.locale;
    if options.stdin_name.is_some() && !paths.contains(&stdin[0]) {
        console.refuse(command::stdin_name_without_stdin())
    } else if fix && paths.contains(&stdin[0]) {
        console.refuse(command::fix_of_stdin())
    } else if names && options.stdin_name.is_none() && paths.contains(&stdin[0]) {
        console.refuse(command::names_of_stdin())
    } else if fix {
        let (status, mut reports) = apply_fixes(check::fix::files(paths, &options), console);
        if names {
            // The fixes of one file may have changed what the names of another mean.
            reports = check::files(paths, &options);
        }
        print_reports(&reports, format, console).max(status)
    } else if diff {
        print_diffs(check::fix::files(paths, &options), console)
    } else {
        print_reports(&check::files(paths, &options), format, console)
    }
}

fn print_reports(reports: &[check::FileReport], format: Format, console: Console) -> Status {
    let printed = console.print(|out| {
        if let Format::Json = format {
            return writeln!(out, "{}", check::json_in(reports, console.locale));
        }
        for report in reports {
            let (file, faults) = (source::name(&report.path), report.outcome.as_deref().unwrap_or_default());
            if let Format::Short = format {
                faults.iter().try_for_each(|fault| writeln!(out, "{}", check::short(&file, fault)))?;
                continue;
            }
            let (mut shown, warnings): (Vec<_>, Vec<_>) = faults.iter().partition(|fault| fault.is_error());
            shown.extend(warnings);
            shown
                .iter()
                .take(MOST_SHOWN)
                .try_for_each(|it| writeln!(out, "{}", check::human(&file, it, console.colour)))?;
            if let more @ 1.. = shown.len().saturating_sub(MOST_SHOWN) {
                writeln!(
                    out,
                    "{}\n",
                    command::more_not_shown(&printable(&file), more, MOST_SHOWN).word(console.locale)
                )?;
            }
        }
        Ok(())
    });
    printed.max(status_of(reports, console))
}

fn status_of(reports: &[check::FileReport], console: Console) -> Status {
    if reports.is_empty() {
        console.tell(command::nothing_to_check());
    }
    let statuses = reports.iter().map(|report| match &report.outcome {
        Ok(faults) if faults.iter().any(check::Fault::is_error) => Status::Faults,
        Ok(_) => Status::Clean,
        Err(error) => console.complain(&source::name(&report.path), error),
    });
    statuses.fold(Status::Clean, Status::max)
}

fn apply_fixes(
    results: Vec<(check::FileReport, Option<check::Fixed>)>,
    console: Console,
) -> (Status, Vec<check::FileReport>) {
    interrupt::finish_writes_first();
    let (mut status, mut reports) = (Status::Clean, Vec::new());
    for (mut report, fixed) in results {
        let file = source::name(&report.path);
        match fixed.map(|fixed| fixed.write(&report.path).map(|()| fixed.faults)) {
            Some(Ok(left)) => {
                console.tell(command::fixed(&file));
                report.outcome = Ok(left);
            }
            Some(Err(error)) => {
                console.tell(command::not_fixed(&file, Error::from(error).message()));
                status = Status::Trouble;
            }
            None => {}
        }
        reports.push(report);
    }
    (status, reports)
}

fn print_diffs(results: Vec<(check::FileReport, Option<check::Fixed>)>, console: Console) -> Status {
    let (reports, fixes): (Vec<_>, Vec<_>) = results.into_iter().unzip();
    let mut diffs =
        reports.iter().zip(&fixes).filter_map(|(it, fixed)| Some(fixed.as_ref()?.diff(&source::name(&it.path))));
    let printed = console.print(|out| diffs.try_for_each(|diff| out.write_all(diff.as_bytes())));
    let left = reports.iter().zip(&fixes).flat_map(|(report, fixed)| match fixed {
        Some(fixed) => &fixed.faults,
        None => report.outcome.as_deref().unwrap_or_default(),
    });
    if let count @ 1.. = left.filter(|fault| fault.is_error()).count() {
        console.tell(command::errors_without_safe_fix(count));
    }
    printed.max(status_of(&reports, console))
}
