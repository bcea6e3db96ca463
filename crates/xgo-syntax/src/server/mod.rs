//! The language server. It writes no file and starts no program.

mod convert;
mod errors;
mod failure;
mod initialize;
mod names;
mod symbols;
mod tokens;
mod transport;
mod workspace;

use std::{
    io::{self, BufRead, Write},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
        mpsc,
    },
    thread,
};

use gen_lsp_types as lsp;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

use failure::{Answer, Failure, failed, invalid, without_panic};
use workspace::Workspace;

const DID_CHANGE: &str = "textDocument/didChange";

fn read<T: DeserializeOwned>(parameters: Value) -> Answer<T> {
    serde_json::from_value(parameters).map_err(invalid)
}

fn answer(workspace: &mut Workspace, Request { method, params, .. }: Request) -> Answer<Value> {
    fn call<P: DeserializeOwned, R: Serialize>(
        handler: fn(&mut Workspace, P) -> Answer<R>,
        workspace: &mut Workspace,
        parameters: Value,
    ) -> Answer<Value> {
        serde_json::to_value(handler(workspace, read(parameters)?)?).map_err(failed)
    }
    match method.as_str() {
        "textDocument/codeAction" => call(errors::code_actions, workspace, params),
        "textDocument/completion" => call(names::completion, workspace, params),
        "textDocument/definition" => call(names::definition, workspace, params),
        "textDocument/documentHighlight" => call(names::highlights, workspace, params),
        "textDocument/documentSymbol" => call(symbols::of_document, workspace, params),
        "textDocument/hover" => call(names::hover, workspace, params),
        "textDocument/prepareRename" => call(names::prepare_rename, workspace, params),
        "textDocument/references" => call(names::references, workspace, params),
        "textDocument/rename" => call(names::rename, workspace, params),
        "textDocument/semanticTokens/full" => call(tokens::full, workspace, params),
        "workspace/symbol" => call(symbols::of_workspace, workspace, params),
        _ => Err(Failure(ErrorCode::MethodNotFound, format!("unknown method {method}"))),
    }
}

fn publish(uri: lsp::Uri, version: Option<i32>, diagnostics: Vec<lsp::Diagnostic>) -> Notification {
    Notification::new(
        "textDocument/publishDiagnostics".into(),
        lsp::PublishDiagnosticsParams { uri, version, diagnostics },
    )
}

/// Returns a notification to send back, if there is one.
fn take_note(workspace: &mut Workspace, Notification { method, params }: Notification) -> Answer<Option<Notification>> {
    match method.as_str() {
        "textDocument/didOpen" => workspace.open(read::<lsp::DidOpenTextDocumentParams>(params)?.text_document),
        DID_CHANGE => workspace.change(read(params)?)?,
        "textDocument/didClose" => {
            let uri = read::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri;
            workspace.close(&uri);
            return Ok(Some(publish(uri, None, Vec::new())));
        }
        _ => {}
    }
    Ok(None)
}

#[derive(Default)]
struct Server {
    /// `None` before `initialize` and after `shutdown`.
    workspace: Option<Workspace>,
    is_shut_down: bool,
}

impl Server {
    fn reply(&mut self, request: Request) -> Response {
        let id = request.id.clone();
        let answer = without_panic(|| match (request.method.as_str(), &mut self.workspace) {
            _ if self.is_shut_down => Err(Failure(ErrorCode::InvalidRequest, "the server has been shut down".into())),
            ("initialize", None) => {
                let (client, capabilities) = initialize::handshake(&request.params);
                self.workspace = Some(Workspace::new(client));
                Ok(capabilities)
            }
            (_, None) => Err(Failure(ErrorCode::ServerNotInitialized, "`initialize` must come first".into())),
            ("shutdown", _) => {
                *self = Self { workspace: None, is_shut_down: true };
                Ok(Value::Null)
            }
            (_, Some(workspace)) => answer(workspace, request),
        });
        match answer {
            Ok(result) => Response { id, response_result: Ok(result) },
            Err(Failure(code, cause)) => Response::new_err(id, code as i32, cause),
        }
    }

    /// A notification has no reply, so its error goes to the editor's log.
    fn notice(&mut self, notification: Notification) -> Option<Notification> {
        const ERROR: u8 = 1;
        let workspace = self.workspace.as_mut()?;
        let log = |Failure(_, cause)| {
            Some(Notification::new("window/logMessage".into(), json!({ "type": ERROR, "message": cause })))
        };
        without_panic(|| take_note(workspace, notification)).unwrap_or_else(log)
    }

    /// Checks one buffer that has changed. Returns `None` if there is none, or if the work was stopped.
    fn check_next(&mut self, should_stop: &dyn Fn() -> bool) -> Option<Notification> {
        let workspace = self.workspace.as_mut()?;
        let (uri, buffer) = workspace.buffers.iter_mut().find(|(_, buffer)| !buffer.is_published)?;
        let diagnostics = errors::diagnostics(buffer, workspace.client.unit, should_stop)?;
        buffer.is_published = true;
        Some(publish(uri.clone(), Some(buffer.version), diagnostics))
    }
}

/// Serves one editor, until it says `exit` or closes `input`. Returns whether it asked for `shutdown` before that.
///
/// Files are checked when no message is waiting, and a new change stops a check that is under way.
pub fn run(mut input: impl BufRead + Send + 'static, mut output: impl Write) -> io::Result<bool> {
    let (sender, messages) = mpsc::channel();
    let waiting_changes = Arc::new(AtomicUsize::new(0));
    let is_change =
        |message: &Result<Message, _>| matches!(message, Ok(Message::Notification(it)) if it.method == DID_CHANGE);
    thread::Builder::new().spawn({
        let waiting_changes = waiting_changes.clone();
        move || {
            std::iter::from_fn(|| transport::read(&mut input)).try_for_each(|message| {
                waiting_changes.fetch_add(is_change(&message).into(), Relaxed);
                sender.send(message).ok()
            })
        }
    })?;
    let mut server = Server::default();
    loop {
        let mut next = messages.try_recv().ok();
        if next.is_none()
            && let Some(diagnostics) = server.check_next(&|| waiting_changes.load(Relaxed) > 0)
        {
            Message::from(diagnostics).write(&mut output)?;
            continue;
        }
        let Some(message) = next.take().or_else(|| messages.recv().ok()) else { break };
        waiting_changes.fetch_sub(is_change(&message).into(), Relaxed);
        match message {
            Ok(Message::Request(request)) => Message::from(server.reply(request)).write(&mut output)?,
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(Message::Notification(it)) => {
                server.notice(it).map_or(Ok(()), |it| Message::from(it).write(&mut output))?
            }
            Ok(Message::Response(_)) => {}
            Err(malformed) => malformed.reply(&mut output)?,
        }
    }
    Ok(server.is_shut_down)
}
