//! `xgo-syntax highlight` beside bat, each as a whole process.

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

pub fn build_ours() -> Result<PathBuf> {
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

/// The processor time of all the child processes that have ended, in seconds.
fn processor_time() -> f64 {
    // SAFETY: zeros are a valid `rusage`, and the call only fills it in.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    [usage.ru_utime, usage.ru_stime].iter().map(|time| time.tv_sec as f64 + time.tv_usec as f64 / 1e6).sum()
}

/// `run` runs our command for 0, and the peer for 1.
pub fn compare(name: &str, peer: &str, rounds: usize, mut run: impl FnMut(usize)) {
    let [our_clock, our_work, peer_clock, peer_work] = medians(rounds, || {
        let [[a, b], [c, d]] = [0, 1].map(|side| {
            let before = processor_time();
            [timed(|| run(side)).0, processor_time() - before]
        });
        [a, b, c, d]
    });
    print_row(&format!("{name} beside {peer}, runs a second"), [1.0 / our_clock, 1.0 / peer_clock]);
    print_row(&format!("{name}, runs a processor second"), [1.0 / our_work, 1.0 / peer_work]);
}

/// Each round writes into a new folder. bat does not know XGo, so it colours the files as Go.
pub fn site(sources: &Sources, rounds: usize) -> Result<()> {
    let (ours, bat, scratch) = (build_ours()?, find_bat()?, tempfile::tempdir()?);
    let project = scratch.path().join("project");
    let mut files = Vec::new();
    for folder in 0..50 {
        files.extend(sources.write_package(&project.join(format!("part{folder}")), 20 * folder..20 * folder + 20)?);
    }
    let mut round = 0;
    compare("a site of 1,000 files", "bat", rounds, |side| {
        round += 1;
        let mut command = Command::new(if side == 0 { &ours } else { Path::new(bat) });
        match side {
            0 => command.args(["highlight", "--site"]).arg(scratch.path().join(round.to_string())).arg(&project),
            _ => command.args(["-pp", "--color", "always", "--language", "go"]).args(&files),
        };
        assert!(command.stdout(Stdio::null()).status().is_ok_and(|status| status.success()));
    });
    Ok(())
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
        compare(&format!("highlight {name}"), "bat", rounds, |side| drop(commands[side].status()));
    }
    Ok(())
}
