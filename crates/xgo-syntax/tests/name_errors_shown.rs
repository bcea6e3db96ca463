//! How the command and the server show the errors of names.

mod client;
mod process;

use client::{Client, range, uri};
use process::{command, finish, folder_with, run, run_in, with_slashes};
use serde_json::{Value, json};

#[test]
fn the_flag_checks_a_named_file_with_its_package() {
    let folder =
        folder_with(&[("game/main.xgo", "helper\nhelpr\nn := 1\n"), ("game/lib.xgo", "func helper() { ecko }\n")]);
    let check = |arguments: &str| {
        let outcome = run_in(folder.path(), &format!("check --format short {arguments}"));
        (outcome.code, with_slashes(&outcome.output))
    };
    assert_eq!(check("game"), (Some(0), String::new()));
    let of_main =
        "game/main.xgo:2:1: `helpr` is not declared\ngame/main.xgo:3:1: warning: the variable `n` is never used\n";
    assert_eq!(check("--names game/main.xgo"), (Some(1), of_main.into()));
    assert_eq!(check("--names game").1, format!("game/lib.xgo:1:17: `ecko` is not declared\n{of_main}"));
    assert!(run_in(folder.path(), "check --names game").output.contains("did you mean `helper`?"));
    let report: Value =
        serde_json::from_str(&run_in(folder.path(), "check --names --format json game/main.xgo").output).unwrap();
    assert_eq!(
        report["faults"][0]["fixes"][0]["edits"],
        json!([{ "start_byte": 7, "end_byte": 12, "text": "helper" }])
    );
    assert_eq!(report["warnings"][0]["code"], "unused-variable");
}

#[test]
fn a_name_in_two_files_is_one_error() {
    let folder = folder_with(&[("a.xgo", "func f() {}\n"), ("b.xgo", "func f() {}\n")]);
    let check =
        |path: &str| with_slashes(&run_in(folder.path(), &format!("check --names --format short {path}")).output);
    assert_eq!(check("a.xgo b.xgo"), "b.xgo:1:6: `f` is declared twice\n");
    assert_eq!(check("a.xgo"), "a.xgo:1:6: `f` is declared twice\n");
}

#[test]
fn standard_input_needs_a_name_and_stands_in_for_that_file() {
    let refused = run("check --names -", b"");
    assert!(refused.code == Some(2) && refused.errors.contains("--stdin-filename"));
    let folder = folder_with(&[("a.xgo", "func gone() {}\n"), ("b.xgo", "func kept() {}\n")]);
    let mut check = command("check --names --format short --stdin-filename a.xgo -");
    assert_eq!(finish(check.current_dir(folder.path()), b"kept\ngone\n").output, "a.xgo:2:1: `gone` is not declared\n");
}

#[test]
fn fix_applies_no_guess_and_then_reports_the_names() {
    let folder = folder_with(&[("a.xgo", "echo 1,, 2\necko 3\n")]);
    assert_eq!(
        run_in(folder.path(), "check --names --fix --format short a.xgo").output,
        "a.xgo:2:1: `ecko` is not declared\n"
    );
    assert_eq!(std::fs::read_to_string(folder.path().join("a.xgo")).unwrap(), "echo 1, 2\necko 3\n");
}

fn start() -> Client {
    Client::start(env!("CARGO_BIN_EXE_xgo-syntax"), json!({ "capabilities": {} }))
}

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|diagnostic| diagnostic["code"].as_str().unwrap()).collect()
}

#[test]
fn the_server_shows_syntax_errors_first_and_offers_the_fixes() {
    let (folder, mut client) = (folder_with(&[]), start());
    let main = uri(&folder.path().join("main.xgo"));
    client.open(&main, "xgo", "echo 1,, 2\necko 3\n");
    assert_eq!(codes(&client.diagnostics()), ["unexpected"]);
    assert_eq!(codes(&client.diagnostics()), ["unexpected", "unknown-name"]);
    let request =
        json!({ "textDocument": { "uri": main }, "range": range([1, 0, 0]), "context": { "diagnostics": [] } });
    let actions = client.ask("textDocument/codeAction", request);
    assert_eq!(actions[0]["edit"]["changes"][&main], json!([{ "range": range([1, 0, 4]), "newText": "echo" }]));

    client.change(&main, range([0, 6, 7]), "");
    assert_eq!(codes(&client.diagnostics()), [""; 0]);
    assert_eq!(codes(&client.diagnostics()), ["unknown-name"]);
    // While the syntax stays right, the error of the name does not blink.
    client.change(&main, range([0, 5, 5]), "1");
    assert_eq!(codes(&client.diagnostics()), ["unknown-name"]);
}

#[test]
fn an_edit_updates_the_other_open_files_of_its_package() {
    let (folder, mut client) = (folder_with(&[("lib.xgo", "func helper() {}\n")]), start());
    let [main, lib] = ["main.xgo", "lib.xgo"].map(|name| uri(&folder.path().join(name)));
    client.open(&main, "xgo", "helper\n");
    assert_eq!(codes(&client.diagnostics_of(&main)), [""; 0]);
    client.open(&lib, "xgo", "func helpers() {}\n");
    assert_eq!(codes(&client.diagnostics_of(&main)), ["unknown-name"]);
    client.tell("textDocument/didClose", json!({ "textDocument": { "uri": lib } }));
    assert_eq!(codes(&client.diagnostics_of(&main)), [""; 0]);
}

#[test]
fn a_text_without_a_folder_gets_no_errors_of_names() {
    let mut client = start();
    for uri in ["untitled:1", "vscode-vfs://github/game/main.xgo"] {
        client.open(uri, "xgo", "ecko 1\n");
        assert_eq!(codes(&client.diagnostics()), [""; 0]);
        let request =
            json!({ "textDocument": { "uri": uri }, "range": range([0, 0, 0]), "context": { "diagnostics": [] } });
        assert_eq!(client.ask("textDocument/codeAction", request), json!([]));
    }
}
