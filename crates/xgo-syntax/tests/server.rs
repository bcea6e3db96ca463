//! The language server, as an editor uses it.

mod client;
mod process;

use std::fs;

use client::{Client, at, position, range, uri};
use process::folder_with;
use serde_json::{Value, json};

const UNSAVED: &str = "untitled:Untitled-1";

fn start(capabilities: Value) -> Client {
    Client::start(env!("CARGO_BIN_EXE_xgo-syntax"), json!({ "capabilities": capabilities }))
}

fn about(uri: &str) -> Value {
    json!({ "textDocument": { "uri": uri } })
}

fn with(mut parameters: Value, key: &str, value: Value) -> Value {
    parameters[key] = value;
    parameters
}

#[test]
fn errors_and_fixes_follow_each_edit_in_both_encodings() {
    for (encodings, column) in [(json!(["utf-16"]), 14), (json!(["utf-8", "utf-16"]), 18)] {
        let mut client = start(json!({ "general": { "positionEncodings": encodings } }));
        client.open(UNSAVED, "xgo", "\u{FEFF}// 一\r\nsay \"猫😀\", f(1,2)\r\n");
        assert!(client.diagnostics().is_empty());
        client.change(UNSAVED, range([1, column, column]), ",");
        let [error] = &client.diagnostics()[..] else { panic!() };
        assert_eq!((&error["code"], &error["range"]), (&json!("unexpected"), &range([1, column + 1, column + 2])));
        assert!(error["message"].as_str().unwrap().contains("\nhelp: write `say \"猫😀\", f(1,2)`"));

        let request = with(about(UNSAVED), "range", range([1, 0, 0]));
        let actions =
            client.ask("textDocument/codeAction", with(request.clone(), "context", json!({ "diagnostics": [] })));
        assert_eq!([&actions[0]["kind"], &actions[0]["title"]], ["quickfix", "Delete `,`"]);
        let only = json!({ "diagnostics": [], "only": ["source.fixAll"] });
        let all = client.ask("textDocument/codeAction", with(request, "context", only));
        assert_eq!((all.as_array().unwrap().len(), &all[0]["edit"]), (1, &actions[0]["edit"]));
        let edit = &actions[0]["edit"]["changes"][UNSAVED][0];
        client.change(UNSAVED, edit["range"].clone(), edit["newText"].as_str().unwrap());
        assert!(client.diagnostics().is_empty());
    }
}

#[test]
fn the_kind_of_file_decides_and_older_edits_are_not_checked() {
    let mut client = start(json!({}));
    for (uri, errors) in [("file:///none/a.xgo", 1), ("file:///none/a.spx", 0)] {
        client.open(uri, "xgo", "forever {\n\tstep 1\n}\n");
        assert_eq!(client.diagnostics().len(), errors);
    }
    client.open(UNSAVED, "xgo", &"f(a b\nc := 1\n".repeat(300));
    (0..200).for_each(|_| client.change(UNSAVED, range([0, 0, 0]), "f"));
    let (errors, earlier) = client.diagnostics_and_earlier();
    assert!(errors.len() == 300 && earlier < 100, "{earlier}");
}

#[test]
fn names_are_found_across_the_folder_in_unsaved_and_changed_files() {
    let folder =
        folder_with(&[("my game/main.spx", "// Points <b>.\nvar score int\n"), ("my game/Dog.spx", "score--\n")]);
    let path = |name: &str| folder.path().join("my game").join(name);
    let [main, cat, dog] = ["main.spx", "Cat.spx", "Dog.spx"].map(|name| uri(&path(name)));
    let mut client = start(json!({ "textDocument": { "hover": { "contentFormat": ["markdown"] } } }));
    client.open(&cat, "xgo", "say \"😀 ${score}\"\n");
    let score = at(&cat, 0, 11);
    assert_eq!(client.ask("textDocument/definition", score.clone()), json!({ "uri": main, "range": range([1, 4, 9]) }));
    assert_eq!(
        client.ask("textDocument/hover", score.clone())["contents"]["value"],
        "```xgo\nvar score int\n```\n\nPoints \\<b\\>."
    );
    assert_eq!(client.ask("textDocument/documentHighlight", score.clone()), json!([{ "range": range([0, 10, 15]) }]));
    assert_eq!(client.ask("textDocument/prepareRename", score.clone()), range([0, 10, 15]));
    let uses =
        client.ask("textDocument/references", with(score.clone(), "context", json!({ "includeDeclaration": false })));
    assert_eq!(uses, json!([{ "uri": cat, "range": range([0, 10, 15]) }, { "uri": dog, "range": range([0, 0, 5]) }]));
    assert!(
        client
            .ask("textDocument/completion", score.clone())
            .as_array()
            .unwrap()
            .iter()
            .any(|it| it["label"] == "score")
    );
    let rename = with(score.clone(), "newName", json!("points"));
    assert_eq!(client.ask("textDocument/rename", rename.clone())["changes"].as_object().unwrap().len(), 3);
    assert_eq!(client.ask("workspace/symbol", json!({ "query": "SCr" }))[0]["location"]["uri"], main);

    // The new text has the same length.
    fs::write(path("main.spx"), "var score int\n// Points <b>.\n").unwrap();
    assert_eq!(client.ask("textDocument/definition", score.clone())["range"], range([0, 4, 9]));
    client.open(&main, "xgo", "\n\nvar score int\n");
    assert_eq!(client.ask("textDocument/definition", score.clone())["range"], range([2, 4, 9]));
    client.tell("textDocument/didClose", about(&main));
    assert_eq!(client.ask("textDocument/definition", score.clone())["range"], range([0, 4, 9]));

    fs::write(path("Dog.spx"), b"score-- // \xFF").unwrap();
    assert_eq!(client.ask("textDocument/rename", rename)["message"], "Dog.spx cannot be read, and may use this name");
    fs::remove_file(path("main.spx")).unwrap();
    assert_eq!(client.ask("textDocument/definition", score), Value::Null);
}

#[test]
fn tokens_and_symbols_are_those_of_the_command() {
    let mut client =
        start(json!({ "textDocument": { "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } } }));
    client.open(UNSAVED, "xgo", "var w, h int\nonKey 左, k => {\n\techo k\n}\n");
    let tokens = [
        [0, 4, 1, 0, 0],
        [0, 3, 1, 0, 0],
        [0, 2, 3, 5, 2],
        [1, 0, 5, 3, 0],
        [0, 6, 1, 0, 0],
        [0, 3, 1, 1, 0],
        [1, 1, 4, 3, 2],
        [0, 5, 1, 1, 0],
    ];
    assert_eq!(client.ask("textDocument/semanticTokens/full", about(UNSAVED))["data"], json!(tokens.concat()));
    let outline = client.ask("textDocument/documentSymbol", about(UNSAVED));
    assert_eq!(Vec::from_iter(outline.as_array().unwrap().iter().map(|it| &it["name"])), ["w", "h", "onKey 左"]);
}

#[test]
fn an_editor_without_a_grammar_gets_a_token_for_each_line_of_everything() {
    let initialize = json!({ "capabilities": {}, "initializationOptions": { "semanticTokens": "all" } });
    let mut client = Client::start(env!("CARGO_BIN_EXE_xgo-syntax"), initialize);
    client.open(UNSAVED, "gop", "/* 😀\r\n\r\n b */\r\nvar s = `猫\r${1}`\n");
    let [keyword, comment, string, number, operator] = [10, 11, 12, 13, 14];
    let [declaration, interpolation] = [8, 32];
    let tokens = [
        [0, 0, 5, comment, 0],
        [2, 0, 5, comment, 0],
        [1, 0, 3, keyword, declaration],
        [0, 4, 1, 0, 0],
        [0, 2, 1, operator, 0],
        [0, 2, 2, string, 0],
        [1, 0, 2, operator, interpolation],
        [0, 2, 1, number, 0],
        [0, 1, 1, operator, interpolation],
        [0, 1, 1, string, 0],
    ];
    assert_eq!(client.ask("textDocument/semanticTokens/full", about(UNSAVED))["data"], json!(tokens.concat()));
}

#[cfg(all(feature = "gentee", feature = "berg", feature = "stack_lang"))]
#[test]
fn the_smaller_languages_get_errors_and_symbols() {
    let mut client = start(json!({}));
    for (language, text) in
        [("tpl", "top = (a\n"), ("gentee", "func top() {\n"), ("berg", "top: (1\n"), ("stack_lang", "1 ::top const\n[")]
    {
        client.open(UNSAVED, language, text);
        assert_eq!(client.diagnostics().len(), 1, "{language}");
        assert_eq!(client.ask("textDocument/documentSymbol", about(UNSAVED))[0]["name"], "top", "{language}");
    }
}

#[test]
fn a_bad_message_gets_an_error_and_the_server_goes_on() {
    let mut client = start(json!({}));
    client.open(UNSAVED, "xgo", "n := 1\necho n");
    assert_eq!(client.ask("textDocument/unknown", json!({}))["code"], -32601);
    for parameters in [at("file:///closed.xgo", 0, 0), json!(7)] {
        assert_eq!(client.ask("textDocument/hover", parameters)["code"], -32602);
    }
    for (body, code) in [("{\"id\":", -32700), ("[]", -32600), ("{\"id\":1,\"method\":7}", -32600)] {
        client.send(body);
        assert_eq!(client.response()["error"]["code"], code);
    }
    client.send_bytes(b"Content-Length: many\r\n\r\n{}");
    assert_eq!(client.response()["error"]["code"], -32700);
    client.change(UNSAVED, json!({ "start": position(99, 0), "end": position(1, 99) }), " + 1");
    assert_eq!(client.ask("textDocument/definition", at(UNSAVED, 1, 5))["range"], range([0, 0, 1]));

    client.change(UNSAVED, range([0, 0, 0]), &"(".repeat(30_000));
    assert!(client.diagnostics()[0]["message"].as_str().unwrap().contains("nested deeper than the limit"));
    assert_eq!(client.ask("textDocument/documentSymbol", about(UNSAVED))["code"], -32803);
    client.change(UNSAVED, range([0, 0, 30_000]), "");
    assert!(client.diagnostics().is_empty());
}

#[test]
fn a_long_file_gets_its_errors_first_and_then_their_fixes() {
    let statements = format!("f(a,, b)\n{}", "echo \"a line of the file\"\n".repeat(2500));
    let one_handler = format!("onStart => {{\n{statements}}}\n");
    for text in [statements, one_handler] {
        let mut client = start(json!({}));
        client.open(UNSAVED, "xgo", &text);
        let has_help = |errors: Vec<Value>| errors[0]["message"].as_str().unwrap().contains("write `f(a, b)`");
        assert!(!has_help(client.diagnostics()));
        assert!(has_help(client.diagnostics()));
    }
}

#[test]
fn a_position_past_the_end_means_the_end() {
    let mut client = start(json!({}));
    client.open(UNSAVED, "xgo", "n := 1\necho n");
    for (line, column) in [(9, 0), (1, 99)] {
        assert_eq!(client.ask("textDocument/definition", at(UNSAVED, line, column))["range"], range([0, 0, 1]));
    }
}

fn rename(client: &mut Client, place: Value) -> Value {
    client.ask("textDocument/rename", with(place, "newName", json!("points")))
}

#[test]
fn in_a_folder_that_cannot_be_read_the_kind_is_known_and_only_local_names_are_renamed() {
    let mut folders = vec!["file:///c%3A/no/such/game", "vscode-vfs://github/game"];
    // Windows would ask the network for these.
    if !cfg!(windows) {
        folders.extend(["file://server/share/game", "file://wsl.localhost/Ubuntu/game"]);
    }
    for folder in folders {
        let mut client = start(json!({}));
        let [plain, main, cat] = ["a.xgo", "main.spx", "Cat.spx"].map(|name| format!("{folder}/{name}"));
        client.open(&plain, "xgo", "forever {\n\tstep 1\n}\n");
        assert_eq!(client.diagnostics().len(), 1, "{folder}");
        client.open(&main, "xgo", "var score int\n");
        client.open(&cat, "xgo", "n := score\necho n\n");
        assert_eq!(client.ask("textDocument/definition", at(&cat, 0, 5))["uri"], main);
        assert_eq!(
            rename(&mut client, at(&main, 0, 4))["message"],
            "the folder of main.spx cannot be read, and other files in it may use this name"
        );
        assert_eq!(rename(&mut client, at(&cat, 0, 0))["changes"][&cat].as_array().unwrap().len(), 2);
    }
}

#[cfg(unix)]
#[test]
fn a_file_that_is_open_by_another_path_is_edited_in_its_buffer() {
    let folder = folder_with(&[("game/main.spx", "var score int\n"), ("game/Cat.spx", "score++\n"), ("Dog.spx", "")]);
    let path = |name: &str| folder.path().join(name);
    std::os::unix::fs::symlink("game", path("link")).unwrap();
    std::os::unix::fs::symlink("../Dog.spx", path("game/Dog.spx")).unwrap();
    let [main, cat, dog] = ["game/main.spx", "link/Cat.spx", "Dog.spx"].map(|name| uri(&path(name)));
    let mut client = start(json!({}));
    client.open(&main, "xgo", "var score int\n");
    client.open(&cat, "xgo", "\n\nscore++\n");
    client.open(&dog, "xgo", "\nscore--\n");
    let edit = |place| json!([{ "range": range(place), "newText": "points" }]);
    let expected = json!({ &main: edit([0, 4, 9]), &cat: edit([2, 0, 5]), &dog: edit([1, 0, 5]) });
    assert_eq!(rename(&mut client, at(&main, 0, 4))["changes"], expected);

    client.open(&uri(&path("game/Cat.spx")), "xgo", "score++\n");
    assert_eq!(
        rename(&mut client, at(&main, 0, 4))["message"],
        "Cat.spx is open twice, with different text; close one of the two"
    );
    client.change(&cat, json!({ "start": position(0, 0), "end": position(2, 0) }), "");
    assert_eq!(rename(&mut client, at(&main, 0, 4))["changes"].as_object().unwrap().len(), 3);
}

#[test]
fn edits_have_a_version_if_the_editor_takes_one() {
    let folder = folder_with(&[("Cat.spx", "score++\n")]);
    let [main, cat] = ["main.spx", "Cat.spx"].map(|name| uri(&folder.path().join(name)));
    let mut client = start(json!({ "workspace": { "workspaceEdit": { "documentChanges": true } } }));
    client.open(&main, "xgo", "var score int\n");
    let edit = |uri, version: Value, place| {
        let edits = json!([{ "range": range(place), "newText": "points" }]);
        json!({ "textDocument": { "uri": uri, "version": version }, "edits": edits })
    };
    let expected = [edit(&main, json!(1), [0, 4, 9]), edit(&cat, Value::Null, [0, 0, 5])];
    assert_eq!(rename(&mut client, at(&main, 0, 4)), json!({ "documentChanges": expected }));

    client.change(&main, range([1, 0, 0]), "f(1,, 2)\n");
    let request = with(with(about(&main), "range", range([1, 0, 0])), "context", json!({ "diagnostics": [] }));
    let actions = client.ask("textDocument/codeAction", request);
    assert_eq!(actions[0]["edit"]["documentChanges"][0]["textDocument"], json!({ "uri": main, "version": 2 }));
}

#[test]
fn folders_can_be_added_and_removed() {
    let folder = folder_with(&[("deep/a.xgo", "func wanted() {}\n")]);
    let folders = json!([{ "uri": uri(folder.path()), "name": "game" }]);
    let mut client = start(json!({}));
    for (event, count) in
        [(json!({ "added": folders, "removed": [] }), 1), (json!({ "added": [], "removed": folders }), 0)]
    {
        client.tell("workspace/didChangeWorkspaceFolders", json!({ "event": event }));
        assert_eq!(client.ask("workspace/symbol", json!({ "query": "wanted" })).as_array().unwrap().len(), count);
    }
}

#[test]
fn it_ends_with_its_client() {
    let mut client = start(json!({}));
    assert_eq!(client.ask("shutdown", Value::Null), Value::Null);
    client.tell("exit", Value::Null);
    assert_eq!(client.server.wait().unwrap().code(), Some(0));
    assert_eq!(start(json!({})).server.wait().unwrap().code(), Some(1));
}
