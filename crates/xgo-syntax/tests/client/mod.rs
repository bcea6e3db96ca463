//! An editor's end of the language server protocol. The benchmark uses it too.
#![allow(dead_code, reason = "each user needs a part")]

use std::{
    collections::VecDeque,
    io::{BufRead, BufReader, Read, Write},
    path::Path,
    process::{Child, ChildStdout, Command, Stdio},
};

use serde_json::{Value, json};

pub struct Client {
    pub server: Child,
    output: BufReader<ChildStdout>,
    notifications: VecDeque<Value>,
    version: i32,
}

pub fn uri(path: &Path) -> String {
    let path = path.to_str().unwrap().replace('\\', "/").replace(' ', "%20");
    format!("file:///{}", path.trim_start_matches('/'))
}

pub fn position(line: usize, character: usize) -> Value {
    json!({ "line": line, "character": character })
}

pub fn range([line, start, end]: [usize; 3]) -> Value {
    json!({ "start": position(line, start), "end": position(line, end) })
}

pub fn at(uri: &str, line: usize, character: usize) -> Value {
    json!({ "textDocument": { "uri": uri }, "position": position(line, character) })
}

impl Client {
    pub fn start(program: impl AsRef<Path>, initialize: Value) -> Self {
        let mut command = Command::new(program.as_ref());
        command.arg("lsp").env("LANGUAGE", "en");
        Self::start_with(command, initialize)
    }

    pub fn start_with(mut command: Command, initialize: Value) -> Self {
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let mut client = Self { server, output, notifications: VecDeque::new(), version: 0 };
        assert!(client.ask("initialize", initialize)["capabilities"].is_object());
        client
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.send_bytes(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes());
    }

    pub fn tell(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert_ne!(self.output.read_line(&mut header).unwrap(), 0, "the server has stopped");
        }
        let mut body = vec![0; header.trim().rsplit(' ').next().unwrap().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    pub fn response(&mut self) -> Value {
        loop {
            match self.receive() {
                message if message.get("id").is_some() => return message,
                notification => self.notifications.push_back(notification),
            }
        }
    }

    /// Returns the result, or else the error.
    pub fn ask(&mut self, method: &str, params: Value) -> Value {
        self.request(json!(1), method, params);
        let mut response = self.response();
        let key = if response.get("error").is_some() { "error" } else { "result" };
        response[key].take()
    }

    pub fn open(&mut self, uri: &str, language: &str, text: &str) {
        self.version += 1;
        let document = json!({ "uri": uri, "languageId": language, "version": self.version, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, uri: &str, range: Value, text: &str) {
        self.change_all(uri, json!([{ "range": range, "text": text }]));
    }

    pub fn change_all(&mut self, uri: &str, changes: Value) {
        self.version += 1;
        let document = json!({ "uri": uri, "version": self.version });
        self.tell("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
    }

    /// Sends a request, and does not wait for its response.
    pub fn request(&mut self, id: Value, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string());
    }

    /// Waits for the diagnostics of the last text that was sent. Also returns how many others came before them.
    pub fn diagnostics_and_earlier(&mut self) -> (Vec<Value>, usize) {
        for earlier in 0.. {
            let message = self.notifications.pop_front().unwrap_or_else(|| self.receive());
            if message["params"]["version"] == self.version {
                return (message["params"]["diagnostics"].as_array().unwrap().clone(), earlier);
            }
        }
        unreachable!()
    }

    /// Waits for the next diagnostics of one document.
    pub fn diagnostics_of(&mut self, uri: &str) -> Vec<Value> {
        loop {
            let message = self.notifications.pop_front().unwrap_or_else(|| self.receive());
            if message["params"]["uri"] == uri {
                return message["params"]["diagnostics"].as_array().unwrap().clone();
            }
        }
    }

    /// The texts that the editor has been told to show, up to the last response.
    pub fn shown_messages(&self) -> Vec<&str> {
        let shown = self.notifications.iter().filter(|it| it["method"] == "window/showMessage");
        shown.map(|it| it["params"]["message"].as_str().unwrap()).collect()
    }

    pub fn diagnostics(&mut self) -> Vec<Value> {
        self.diagnostics_and_earlier().0
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        // This closes the server's input, which must end it.
        self.server.wait().unwrap();
    }
}
