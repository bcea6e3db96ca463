//! The language server, as a process that an editor talks to.

use std::{fs, path::Path};

use anyhow::{Context, Result};
use serde_json::json;

use crate::{
    client::{Client, at, position, range, uri},
    measure::{medians, print_figure, print_percentiles, timed},
    sources::Sources,
    whole_process::build_ours,
};

const EDITS: usize = 10_000;
const BUFFER: &str = "untitled:1";

/// It is read from /proc, which only Linux has.
pub fn megabytes(client: &Client) -> Result<f64> {
    let status = fs::read_to_string(format!("/proc/{}/status", client.server.id()))?;
    let resident = status.split_once("VmRSS:").and_then(|(_, rest)| rest.split_whitespace().next());
    Ok(resident.context("no VmRSS")?.parse::<f64>()? / 1000.0)
}

/// Deletes a line and types it again, key by key and without auto-closing, so most keys leave an error.
fn typing(program: &Path, text: &str) -> Result<()> {
    let mut client = Client::start(program, json!({ "capabilities": {} }));
    client.open(BUFFER, "xgo", text);
    let lines = Vec::from_iter(text.lines().enumerate().filter(|(_, line)| line.is_ascii() && !line.trim().is_empty()));
    let (mut random, mut seconds, mut early) = (fastrand::Rng::with_seed(1), Vec::new(), None);
    while seconds.len() < EDITS {
        let (row, line) = lines[random.usize(..lines.len())];
        client.change(BUFFER, json!({ "start": position(row, 0), "end": position(row, line.len()) }), "");
        client.diagnostics();
        for column in 0..line.len() {
            let key = || {
                client.change(BUFFER, range([row, column, column]), &line[column..=column]);
                client.diagnostics()
            };
            seconds.push(timed(key).0);
        }
        client.ask("textDocument/semanticTokens/full", json!({ "textDocument": { "uri": BUFFER } }));
        if early.is_none() && seconds.len() >= EDITS / 10 {
            early = Some(megabytes(&client)?);
        }
    }
    print_percentiles("diagnostics after a key in 1,000 lines", seconds);
    print_figure("server's memory after 1,000 edits, MB", early.unwrap_or_default());
    print_figure("server's memory after 10,000 edits, MB", megabytes(&client)?);

    (0..100).for_each(|_| client.change(BUFFER, range([0, 0, 0]), "("));
    print_figure("checks that finish during a burst of 100 edits", client.diagnostics_and_earlier().1 as f64);
    Ok(())
}

pub fn run(sources: &Sources, rounds: usize) -> Result<()> {
    let (program, folder) = (build_ours()?, tempfile::tempdir()?);
    typing(&program, &sources.thousand_lines())?;

    sources.write_package(folder.path(), 0..199)?;
    fs::write(folder.path().join("wanted.xgo"), "func wanted() {}\n")?;
    let own = uri(&folder.path().join("main.xgo"));
    let first_answer = || {
        let mut client = Client::start(&program, json!({ "capabilities": {} }));
        client.open(&own, "xgo", "wanted\n");
        assert!(client.ask("textDocument/definition", at(&own, 0, 0))["uri"].is_string());
        client
    };
    let [seconds] = medians(rounds, || [timed(first_answer).0]);
    print_figure("start and first definition in 200 files, ms", 1e3 * seconds);
    Ok(())
}
