//! `xgo-syntax highlight` beside bat, each as a whole process by the wall clock.

use std::{
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use anyhow::{Context, Result};

use crate::{
    measure::{medians, output_of, print_row, timed},
    sources::{GO_SAMPLE, Sources},
};

const LARGE_BYTES: usize = 700_000;
const LINES_ON_A_SCREEN: usize = 50;

fn build_ours() -> Result<PathBuf> {
    let arguments = ["build", "--release", "--package", "xgo-syntax", "--message-format", "json"];
    let messages = output_of(Command::new(env!("CARGO")).args(arguments))?;
    let messages = serde_json::Deserializer::from_slice(&messages).into_iter::<serde_json::Value>().flatten();
    let programs = messages.filter_map(|message| message["executable"].as_str().map(PathBuf::from));
    programs.last().context("Cargo built no program")
}

/// Debian names it batcat.
fn find_bat() -> Result<&'static str> {
    let is_installed = |name: &&str| output_of(Command::new(name).arg("--version")).is_ok();
    ["batcat", "bat"].into_iter().find(is_installed).context("install bat, or leave out `highlight` with --only")
}

pub fn run(sources: &Sources, rounds: usize) -> Result<()> {
    let (ours, bat) = (build_ours()?, find_bat()?);
    let screen: String = GO_SAMPLE.split_inclusive('\n').take(LINES_ON_A_SCREEN).collect();
    let large = sources.stitched(|text| text.len() >= LARGE_BYTES);
    for (name, text, rounds) in [("700 kB", large, 3 * rounds), ("one screen", screen, 30 * rounds)] {
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("highlighted.go");
        fs::write(&file, text)?;
        let mut commands = [Command::new(&ours), Command::new(bat)];
        for (command, first) in commands.iter_mut().zip(["highlight", "-pp"]) {
            output_of(command.args([first, "--color", "always"]).arg(&file))?;
            command.stdout(Stdio::null());
        }
        let runs_a_second = medians(rounds, || commands.each_mut().map(|command| 1.0 / timed(|| command.status()).0));
        print_row(&format!("highlight {name} beside bat, runs a second"), runs_a_second);
    }
    Ok(())
}
