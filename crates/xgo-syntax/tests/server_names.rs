//! What the language server answers about members and imported packages.

mod client;
mod process;

use std::{fs, path::Path, process::Command};

use client::{Client, at, range, uri};
use process::folder_with;
use serde_json::json;

const GO: (&str, &str) =
    ("go/src/strings/s.go", "package strings\n\n// Repeat joins copies.\nfunc Repeat(s string, n int) string\n");

fn start(root: &Path) -> Client {
    let signatures = json!({ "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } });
    let capabilities = json!({ "textDocument": { "signatureHelp": signatures } });
    let mut command = Command::new(env!("CARGO_BIN_EXE_xgo-syntax"));
    command.arg("lsp").env("LANGUAGE", "en").env("GOROOT", root.join("go"));
    Client::start_with(command, json!({ "capabilities": capabilities }))
}

#[test]
fn a_function_of_gos_library_is_found_offered_and_explained() {
    let folder = folder_with(&[GO]);
    let (mut client, own) = (start(folder.path()), uri(&folder.path().join("a.xgo")));
    client.open(&own, "xgo", "import \"strings\"\ntext := strings.repeat(\"a\", 2)\n");

    let definition = client.ask("textDocument/definition", at(&own, 1, 17));
    assert!(definition["uri"].as_str().unwrap().ends_with("go/src/strings/s.go"));
    assert_eq!(definition["range"], range([3, 5, 11]));
    let hover = client.ask("textDocument/hover", at(&own, 1, 0));
    assert_eq!(hover["contents"]["value"], "text string\ntext := strings.repeat(\"a\", 2)");
    let items = client.ask("textDocument/completion", at(&own, 1, 16));
    assert_eq!((&items[0]["label"], &items[0]["detail"]), (&json!("repeat"), &json!("repeat(s string, n int) string")));
    assert_eq!(items[0]["documentation"]["value"], "Repeat joins copies.");
    let help = client.ask("textDocument/signatureHelp", at(&own, 1, 28));
    assert_eq!(help["signatures"][0]["parameters"], json!([{ "label": [7, 15] }, { "label": [17, 22] }]));
    assert_eq!((&help["activeSignature"], &help["activeParameter"]), (&json!(0), &json!(1)));

    // Go's library is read once, so the server does not notice this.
    fs::write(folder.path().join(GO.0), "package strings\n").unwrap();
    client.change(&own, range([1, 0, 4]), "word");
    assert_eq!(client.ask("textDocument/definition", at(&own, 1, 17)), definition);
}

#[test]
fn a_package_of_the_module_follows_its_unsaved_text() {
    let folder = folder_with(&[("go.mod", "module app\n"), ("shop/s.xgo", "package shop\nconst Tax = 1\n")]);
    let [own, shop] = ["a.xgo", "shop/s.xgo"].map(|name| uri(&folder.path().join(name)));
    let mut client = start(folder.path());
    client.open(&own, "xgo", "import \"app/shop\"\necho shop.Tax\n");
    assert_eq!(client.ask("textDocument/definition", at(&own, 1, 10))["range"], range([1, 6, 9]));
    client.open(&shop, "xgo", "package shop\n\n\nconst Tax = 2\n");
    assert_eq!(client.ask("textDocument/definition", at(&own, 1, 10))["range"], range([3, 6, 9]));
}

#[test]
fn references_warn_if_a_name_with_the_same_spelling_is_not_known() {
    let folder = folder_with(&[GO]);
    let (mut client, own) = (start(folder.path()), uri(&folder.path().join("a.xgo")));
    let warnings_after_references = |client: &mut Client| {
        let mut request = at(&own, 0, 15);
        request["context"] = json!({ "includeDeclaration": false });
        assert_eq!(client.ask("textDocument/references", request), json!([{ "uri": own, "range": range([1, 9, 10]) }]));
        // The warning follows the response, so it has arrived by the next one.
        client.ask("textDocument/hover", at(&own, 0, 15));
        client.shown_messages().join("\n")
    };
    client.open(&own, "xgo", "type P struct{ x int }\necho P{}.x\n");
    assert_eq!(warnings_after_references(&mut client), "");
    client.change(&own, range([2, 0, 0]), "echo other.Get().x\n");
    let expected = "This list may not be complete: it is not known what `x` means in one other place.";
    assert_eq!(warnings_after_references(&mut client), expected);
}

#[test]
fn the_signature_of_echo_is_shown_only_on_request() {
    let mut client = Client::start(env!("CARGO_BIN_EXE_xgo-syntax"), json!({ "capabilities": {} }));
    client.open("untitled:1", "xgo", "echo \nprintf \n");
    let (on_request, by_key) = (1, 2);
    for (line, column, kind, is_shown) in [(0, 5, on_request, true), (0, 5, by_key, false), (1, 7, by_key, true)] {
        let mut request = at("untitled:1", line, column);
        request["context"] = json!({ "triggerKind": kind, "isRetrigger": false });
        assert_eq!(client.ask("textDocument/signatureHelp", request).is_object(), is_shown, "{line} {kind}");
    }
}
