//! The work that the language server does for a list of messages. It runs in this process, which counts allocations.

mod client;
mod process;

use std::{
    alloc::{GlobalAlloc, Layout, System},
    io::{self, BufReader, Cursor, Read, Write},
    sync::{
        Mutex,
        atomic::{AtomicUsize, Ordering::Relaxed},
        mpsc::{self, Receiver, Sender},
    },
};

use client::{at, range, uri};
use serde_json::{Value, json};

const UNSAVED: &str = "untitled:1";

static ALLOCATED_BYTES: AtomicUsize = AtomicUsize::new(0);
/// The count belongs to the whole process, so the tests take turns.
static TURN: Mutex<()> = Mutex::new(());

struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED_BYTES.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The server drops its input when it has read all of it, which opens the [`Output`].
struct Input {
    bytes: Cursor<String>,
    _closed_when_read: Sender<()>,
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.bytes.read(buffer)
    }
}

/// Holds up the reply to `initialize` until all messages are waiting, as they are when the editor is faster.
struct Output {
    bytes: Vec<u8>,
    input_is_read: Receiver<()>,
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.input_is_read.recv().unwrap_err();
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Returns what the server sends after its reply to `initialize`, and the bytes that it allocates.
fn serve(messages: &[Value]) -> (Vec<Value>, usize) {
    let initialize = request(json!(0), "initialize", json!({ "capabilities": {} }));
    let bodies = [&initialize].into_iter().chain(messages).map(Value::to_string);
    let bytes = Cursor::new(bodies.map(|body| format!("Content-Length: {}\r\n\r\n{body}", body.len())).collect());
    let (sender, input_is_read) = mpsc::channel();
    let mut output = Output { bytes: Vec::new(), input_is_read };
    ALLOCATED_BYTES.store(0, Relaxed);
    xgo_syntax::server::run(BufReader::new(Input { bytes, _closed_when_read: sender }), &mut output).unwrap();
    let allocated = ALLOCATED_BYTES.load(Relaxed);
    let output = String::from_utf8(output.bytes).unwrap();
    let bodies = output.split("Content-Length: ").skip(2).map(|it| it.split_once("\r\n\r\n").unwrap().1);
    (bodies.map(|body| serde_json::from_str(body).unwrap()).collect(), allocated)
}

fn request(id: Value, method: &str, params: Value) -> Value {
    json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params })
}

fn notification(method: &str, params: Value) -> Value {
    json!({ "jsonrpc": "2.0", "method": method, "params": params })
}

fn open(uri: &str, text: &str) -> Value {
    let document = json!({ "uri": uri, "languageId": "xgo", "version": 0, "text": text });
    notification("textDocument/didOpen", json!({ "textDocument": document }))
}

/// Types `text` at the start of each of the first lines.
fn change(version: usize, lines: usize, text: &str) -> Value {
    let changes = Vec::from_iter((0..lines).map(|line| json!({ "range": range([line, 0, 0]), "text": text })));
    let document = json!({ "uri": UNSAVED, "version": version });
    notification("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }))
}

fn tokens(id: usize) -> Value {
    request(json!(id), "textDocument/semanticTokens/full", json!({ "textDocument": { "uri": UNSAVED } }))
}

#[test]
fn a_cancelled_request_is_not_worked_on() {
    let _turn = TURN.lock();
    let hover = |id| request(id, "textDocument/hover", at(UNSAVED, 0, 0));
    let cancel = |id| notification("$/cancelRequest", json!({ "id": id }));
    let (sent, _) = serve(&[
        open(UNSAVED, "n := 1\n"),
        cancel(json!(2)),
        hover(json!(1)),
        hover(json!("one")),
        hover(json!(2)),
        cancel(json!("one")),
        cancel(json!(1)),
    ]);
    let codes = Vec::from_iter(sent[..3].iter().map(|it| it["error"]["code"].as_i64()));
    assert_eq!(codes, [Some(-32800), Some(-32800), None]);
}

#[test]
fn after_quick_keys_only_the_last_text_is_checked_and_its_errors_come_before_its_colours() {
    let _turn = TURN.lock();
    let mut messages = vec![open(UNSAVED, "n := 1\n")];
    for key in 1..=33 {
        messages.extend([change(key, 1, "n"), tokens(key)]);
    }
    let (sent, _) = serve(&messages);
    let [skipped @ .., errors, colours] = &sent[..] else { panic!() };
    assert!(skipped.len() == 32 && skipped.iter().all(|it| it["error"]["code"] == -32801));
    assert_eq!((&errors["params"]["version"], &colours["result"]["data"][2]), (&json!(33), &json!(34)));
}

#[test]
fn many_changes_in_one_message_take_linear_work() {
    let _turn = TURN.lock();
    let [_, small, large] = [1, 500, 2000].map(|lines| {
        let (sent, work) = serve(&[open(UNSAVED, &"\"猫\")\n".repeat(lines)), change(1, lines, "f(")]);
        assert_eq!(sent[0]["params"]["diagnostics"], json!([]));
        work
    });
    assert!(large < 5 * small, "{small} and {large}");
}

#[test]
fn a_large_go_file_is_parsed_only_for_a_name_that_it_may_have() {
    let _turn = TURN.lock();
    let go = format!("package main\n\nfunc Size(n int) {{}}\n{}", format!("var _ = size{:60}\n", "").repeat(15_000));
    let folder = process::folder_with(&[("table.go", &go), ("small.xgo", "func other() {}\n")]);
    let [own, small, table] = ["main.xgo", "small.xgo", "table.go"].map(|name| uri(&folder.path().join(name)));
    let definition = |line, expected: &str| {
        let question = request(json!(1), "textDocument/definition", at(&own, line, 0));
        let (sent, work) = serve(&[open(&own, "n := 1\nother\nsize n\n"), question]);
        assert_eq!(sent[0]["result"]["uri"], expected);
        work
    };
    let with_parse = definition(2, &table);
    for work in [definition(0, &own), definition(1, &small)] {
        assert!(work < with_parse / 2, "{work} and {with_parse}");
    }
}
