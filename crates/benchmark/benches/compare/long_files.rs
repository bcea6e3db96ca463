//! The language server on files of 10,000 lines, and beside a generated Go file.

use std::{fs, path::Path};

use anyhow::{Result, ensure};
use serde_json::{Value, json};

use crate::{
    client::{Client, at, position, range, uri},
    measure::{percentile, print_figure, timed},
    whole_process::build_ours,
};

const LINES: usize = 10_000;
const FILE: &str = "untitled:Cat.spx";
/// Each is typed at a random place, without auto-closing.
const TYPED: [&str; 3] = ["total := add(score, [1, 2][0])", "say \"hi ${score}\", 2", "if score > 9 { step 1 }"];

/// Four lines of statements.
fn statements(number: usize) -> String {
    format!("\tscore += add({number}, heading)\n\tif score > {number} {{\n\t\tsay \"over ${{score}}\", 1\n\t}}\n")
}

fn small_functions() -> String {
    (0..LINES / 6 + 1).map(|it| format!("func move{it}(score int) {{\n{}}}\n", statements(it))).collect()
}

fn one_handler() -> String {
    format!("onStart => {{\n{}}}\n", String::from_iter((0..LINES / 4).map(statements)))
}

fn start(program: &Path, uri: &str, text: &str) -> Client {
    let mut client = Client::start(program, json!({ "capabilities": {} }));
    client.open(uri, "xgo", text);
    client
}

fn print_times(measure: &str, seconds: Vec<f64>) {
    print_figure(&format!("{measure}, median, ms"), 1e3 * percentile(seconds.clone(), 50));
    print_figure(&format!("{measure}, 95th pct., ms"), 1e3 * percentile(seconds, 95));
}

/// Returns when the server has done all its work on the text, with the search for fixes.
fn wait_for_fixes(client: &mut Client) {
    let context = json!({ "diagnostics": [] });
    let request = json!({ "textDocument": { "uri": FILE }, "range": range([0, 0, 0]), "context": context });
    client.ask("textDocument/codeAction", request);
}

fn typing(client: &mut Client, shape: &str, text: &str) {
    let rows = Vec::from_iter(text.lines().enumerate().filter(|(_, line)| line.starts_with("\tif")).map(|it| it.0));
    let (mut valid, mut broken, mut with_fixes) = (Vec::new(), Vec::new(), Vec::new());
    let mut random = fastrand::Rng::with_seed(1);
    for line in TYPED {
        let row = rows[random.usize(..rows.len())];
        client.change(FILE, range([row, 0, 0]), "\t\n");
        wait_for_fixes(client);
        for index in 0..line.len() {
            let (seconds, errors) = timed(|| {
                client.change(FILE, range([row, index + 1, index + 1]), &line[index..=index]);
                client.diagnostics()
            });
            let more_seconds = timed(|| wait_for_fixes(client)).0;
            if errors.is_empty() {
                valid.push(seconds);
            } else {
                broken.push(seconds);
                with_fixes.push(seconds + more_seconds);
            }
        }
        client.change(FILE, json!({ "start": position(row, 0), "end": position(row + 1, 0) }), "");
    }
    print_times(&format!("{shape}: key that leaves no error"), valid);
    print_times(&format!("{shape}: key that leaves an error"), broken);
    print_times(&format!("{shape}: the same, with fixes"), with_fixes);
}

/// After each key, an editor cancels its last request for colours and sends a new one.
fn quick_keys(client: &mut Client, shape: &str) {
    for key in 0..33 {
        client.change(FILE, range([1, 1, 1]), "s");
        client.tell("$/cancelRequest", json!({ "id": key - 1 }));
        client.request(json!(key), "textDocument/semanticTokens/full", json!({ "textDocument": { "uri": FILE } }));
    }
    let seconds = timed(|| client.diagnostics()).0;
    print_figure(&format!("{shape}: errors after 33 quick keys, ms"), 1e3 * seconds);
    while client.response()["id"] != 32 {}
}

fn many_changes(client: &mut Client, shape: &str) {
    let changes = Value::from_iter((0..LINES).map(|row| json!({ "range": range([row, 0, 0]), "text": "\t" })));
    let (seconds, _) = timed(|| {
        client.change_all(FILE, changes);
        client.diagnostics()
    });
    print_figure(&format!("{shape}: errors after 10,000 changes, ms"), 1e3 * seconds);
}

fn beside_generated_go(program: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let rows = format!("\t{}\n", "0x1f, ".repeat(12)).repeat(81_000);
    fs::write(folder.path().join("table.go"), format!("package main\n\nvar table = []byte{{\n{rows}}}\n"))?;
    let own = uri(&folder.path().join("main.xgo"));
    let mut client = start(program, &own, "n := 1\necho n, table\n");
    for (name, column) in [("a local name", 5), ("a name in it", 8)] {
        let (seconds, answer) = timed(|| client.ask("textDocument/definition", at(&own, 1, column)));
        ensure!(answer["uri"].is_string(), "no definition: {answer}");
        print_figure(&format!("beside 6 MB of Go: definition of {name}, ms"), 1e3 * seconds);
    }
    Ok(())
}

pub fn run() -> Result<()> {
    let program = build_ours()?;
    for (shape, text) in [("small functions", small_functions()), ("one handler", one_handler())] {
        let mut client = start(&program, FILE, &text);
        ensure!(client.diagnostics().is_empty(), "the text of {shape} has errors");
        typing(&mut client, shape, &text);
        quick_keys(&mut client, shape);
        many_changes(&mut client, shape);
    }
    beside_generated_go(&program)
}
