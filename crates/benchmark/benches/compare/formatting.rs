//! `fmt` on 1,000 lines, and `fmt --check` beside `gofmt -l`.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use anyhow::{Context, Result};
use xgo_syntax::{Document, FileKind, Language, check, format};

use crate::{
    measure::{medians, output_of, print_figure, timed},
    sources::Sources,
    whole_process::{build_ours, compare},
};

const FILES_IN_FOLDER: usize = 500;

/// Parses and formats. Returns `None` if the text has a syntax error.
pub fn formatted(text: &str) -> Result<Option<String>> {
    match format::run(&Document::new(Language::xgo(), FileKind::Plain, text)?, &format::Options::default()) {
        Ok(formatted) => Ok(Some(formatted.new)),
        Err(format::Refusal::SyntaxErrors(_)) => Ok(None),
        Err(refusal) => Err(refusal.into()),
    }
}

fn without_indentation(text: &str) -> String {
    // In the first column, `//line` would be a directive.
    text.lines().flat_map(|line| [if line.contains("//line") { line } else { line.trim_start() }, "\n"]).collect()
}

fn find_gofmt() -> Result<PathBuf> {
    let root = output_of(Command::new("go").args(["env", "GOROOT"]));
    let root = root.context("install Go, or leave out `formatting` with --only")?;
    Ok(Path::new(String::from_utf8(root)?.trim()).join("bin/gofmt"))
}

pub fn run(sources: &Sources, rounds: usize) -> Result<()> {
    let tidy = formatted(&sources.thousand_lines())?.context("the joined programs have a syntax error")?;
    for (name, text) in [("that are formatted", tidy.clone()), ("without indentation", without_indentation(&tidy))] {
        let [seconds] = medians(10 * rounds, || [timed(|| formatted(&text)).0]);
        print_figure(&format!("fmt on 1,000 lines {name}, ms"), 1e3 * seconds);
    }

    let step = (sources.go.len() / FILES_IN_FOLDER).max(1);
    let mut texts = Vec::from_iter(sources.go.iter().cycle().step_by(step).take(FILES_IN_FOLDER));
    // A Go string with `${` can be an error in XGo. A refusal would be quick, and prove nothing.
    texts.retain(|text| check::bytes(Language::xgo(), text.as_bytes()).is_ok_and(|faults| faults.is_empty()));
    let programs = [build_ours()?, find_gofmt()?];
    beside_gofmt("fmt --check, Go's style", texts.iter().map(|&text| text.clone()), &programs, rounds)?;
    beside_gofmt("fmt --check, unindented", texts.iter().map(|text| without_indentation(text)), &programs, rounds)
}

/// Both programs get the same texts, each under its own extension.
fn beside_gofmt(name: &str, texts: impl Iterator<Item = String>, programs: &[PathBuf; 2], rounds: usize) -> Result<()> {
    let folders = [tempfile::tempdir()?, tempfile::tempdir()?];
    for (number, text) in texts.enumerate() {
        fs::write(folders[0].path().join(format!("{number}.xgo")), &text)?;
        fs::write(folders[1].path().join(format!("{number}.go")), &text)?;
    }
    compare(name, "gofmt", rounds, |side| {
        let arguments = if side == 0 { &["fmt", "--check"][..] } else { &["-l"] };
        let status =
            Command::new(&programs[side]).args(arguments).arg(folders[side].path()).stdout(Stdio::null()).status();
        assert!(status.is_ok_and(|status| matches!(status.code(), Some(0 | 1))));
    });
    Ok(())
}
