//! The options of each job, and the shorthands that choose them.

mod process;

use std::path::Path;

use xgo_syntax::{
    Document, Error, FileKind, Language,
    check::{self, Fault, Options, Program},
};

/// It has a slip with a safe fix, and a character that gets a warning.
const TEXT: &str = "n =: 1\n// \u{202E}\n";
const BOTH: [&str; 2] = ["unexpected", "direction-mark"];

fn codes(faults: &[Fault]) -> Vec<&'static str> {
    faults.iter().map(|fault| fault.code).collect()
}

fn document() -> Document {
    Document::new(Language::xgo(), FileKind::Plain, TEXT).unwrap()
}

#[test]
fn every_entry_reports_warnings_unless_they_are_turned_off() {
    let folder = process::folder_with(&[("a.xgo", TEXT)]);
    let mut options = Options::default();
    for expected in [&BOTH[..], &BOTH[..1]] {
        let bytes = Program::from_bytes(Language::xgo(), FileKind::Plain, TEXT.as_bytes());
        assert_eq!(codes(&check::run(bytes, &options).unwrap()), expected);
        assert_eq!(codes(&check::run(&document(), &options).unwrap()), expected);
        assert_eq!(codes(check::files(&[folder.path()], &options)[0].outcome.as_ref().unwrap()), expected);
        assert_eq!(codes(&check::fix::run(document(), &options).unwrap().faults), expected[1..]);
        let (report, fixed) = check::fix::files(&[folder.path()], &options).remove(0);
        assert_eq!(codes(&report.outcome.unwrap()), expected);
        assert_eq!(codes(&fixed.unwrap().faults), expected[1..]);
        options.warnings = false;
    }
}

#[test]
fn the_shorthands_keep_or_drop_warnings_as_they_were_released() {
    let folder = process::folder_with(&[("a.xgo", TEXT)]);
    let (paths, stdin) = ([folder.path()], Path::new("-"));
    let first = |mut reports: Vec<check::FileReport>| codes(&reports.remove(0).outcome.unwrap());
    assert_eq!(codes(&check::document(&document()).unwrap()), BOTH);
    assert_eq!(first(check::paths_with_warnings(&paths, None, stdin)), BOTH);
    assert_eq!(first(vec![check::paths_with_fixes(&paths, None, stdin).remove(0).0]), BOTH);
    assert_eq!(codes(&check::bytes(Language::xgo(), TEXT.as_bytes()).unwrap()), BOTH[..1]);
    assert_eq!(first(check::paths(&paths, None)), BOTH[..1]);
    assert_eq!(first(check::paths_with_stdin_name(&paths, None, stdin)), BOTH[..1]);
}

#[test]
fn a_check_can_be_stopped() {
    let document = document();
    let stopped = check::run(Program::from(&document).stop_when(&|| true), &Options::default());
    assert!(matches!(stopped, Err(Error::Stopped)));
    assert_eq!(check::document_unless(&document, &|| true).unwrap(), None);
    assert_eq!(codes(&check::document_unless(&document, &|| false).unwrap().unwrap()), BOTH);
}
