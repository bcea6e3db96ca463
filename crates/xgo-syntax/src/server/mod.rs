//! The language server. It writes no file and starts no program.

mod address;
mod buffer;
mod client;
mod completion;
mod convert;
mod errors;
mod failure;
mod formatting;
mod hover;
mod inbox;
mod initialize;
mod navigation;
mod neighbour;
mod options;
mod package;
mod publishing;
mod rename;
mod symbols;
mod tokens;
mod transport;
mod unsaved;
mod workspace;

use std::io::{self, BufRead, Write};

use gen_lsp_types as lsp;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};

use failure::{Answer, Failure, cancelled, failed, invalid, verbatim, without_panic};
use inbox::{DID_CHANGE, Inbox};
pub use options::Options;
use workspace::Workspace;

use crate::messages::{Locale, server};

const CODE_ACTIONS: &str = "textDocument/codeAction";
const HIGHLIGHTS: &str = "textDocument/documentHighlight";
const OUTLINE: &str = "textDocument/documentSymbol";
const TOKENS: &str = "textDocument/semanticTokens/full";
/// Editors send these on their own after a key. The errors matter more, so they go first.
const ROUTINE_REQUESTS: [&str; 4] = [CODE_ACTIONS, HIGHLIGHTS, OUTLINE, TOKENS];

fn read<T: DeserializeOwned>(parameters: Value) -> Answer<T> {
    serde_json::from_value(parameters).map_err(|error| invalid(verbatim(error)))
}

fn answer(workspace: &mut Workspace, Request { id, method, params }: Request, inbox: &Inbox) -> Answer<Value> {
    fn call<P: DeserializeOwned, R: Serialize>(
        handler: impl FnOnce(&mut Workspace, P) -> Answer<R>,
        workspace: &mut Workspace,
        parameters: Value,
    ) -> Answer<Value> {
        serde_json::to_value(handler(workspace, read(parameters)?)?).map_err(|error| failed(verbatim(error)))
    }
    let is_cancelled = || inbox.has_cancellation_of(&id);
    match method.as_str() {
        CODE_ACTIONS => call(|it, request| errors::code_actions(it, request, &is_cancelled), workspace, params),
        "textDocument/completion" => call(completion::items, workspace, params),
        "textDocument/definition" => call(navigation::definition, workspace, params),
        HIGHLIGHTS => call(navigation::highlights, workspace, params),
        OUTLINE => call(symbols::of_document, workspace, params),
        "textDocument/hover" => call(hover::hover, workspace, params),
        "textDocument/prepareRename" => call(rename::prepare, workspace, params),
        "textDocument/references" => call(navigation::references, workspace, params),
        "textDocument/rename" => call(rename::rename, workspace, params),
        "textDocument/signatureHelp" => call(hover::signature_help, workspace, params),
        "textDocument/formatting" => call(formatting::of_document, workspace, params),
        "textDocument/rangeFormatting" => call(formatting::of_range, workspace, params),
        TOKENS => call(tokens::full, workspace, params),
        "workspace/symbol" => call(symbols::of_workspace, workspace, params),
        _ => Err(Failure(ErrorCode::MethodNotFound, server::unknown_method(&method))),
    }
}

/// Returns a notification to send back, if there is one.
fn take_note(workspace: &mut Workspace, Notification { method, params }: Notification) -> Answer<Option<Notification>> {
    match method.as_str() {
        "textDocument/didOpen" => workspace.open(read::<lsp::DidOpenTextDocumentParams>(params)?.text_document),
        DID_CHANGE => workspace.change(read(params)?)?,
        "textDocument/didClose" => {
            let uri = read::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri;
            workspace.close(&uri);
            return Ok(Some(publishing::notification(uri, None, Vec::new())));
        }
        "workspace/didChangeWorkspaceFolders" => {
            workspace.change_folders(read::<lsp::DidChangeWorkspaceFoldersParams>(params)?.event);
        }
        _ => {}
    }
    Ok(None)
}

struct Server {
    options: Options,
    locale: Locale,
    /// `None` before `initialize` and after `shutdown`.
    workspace: Option<Workspace>,
    is_shut_down: bool,
}

impl Server {
    fn reply(&mut self, request: Request, inbox: &Inbox) -> Response {
        let id = request.id.clone();
        let answer = without_panic(|| match (request.method.as_str(), &mut self.workspace) {
            _ if self.is_shut_down => Err(Failure(ErrorCode::InvalidRequest, server::shut_down())),
            ("initialize", None) => {
                let (client, capabilities) = initialize::handshake(&request.params, &self.options);
                self.locale = client.locale;
                self.workspace = Some(Workspace::new(client));
                Ok(capabilities)
            }
            (_, None) => Err(Failure(ErrorCode::ServerNotInitialized, server::not_initialized())),
            ("shutdown", _) => {
                (self.workspace, self.is_shut_down) = (None, true);
                Ok(Value::Null)
            }
            _ if inbox.has_cancellation_of(&id) => Err(cancelled()),
            (TOKENS, _) if inbox.has_replacement_for(&request) => {
                Err(Failure(ErrorCode::ContentModified, server::document_changed()))
            }
            (_, Some(workspace)) => answer(workspace, request, inbox),
        });
        match answer {
            Ok(result) => Response { id, response_result: Ok(result) },
            Err(Failure(code, cause)) => Response::new_err(id, code as i32, cause.word(self.locale)),
        }
    }

    fn take_warnings(&mut self) -> Vec<Notification> {
        const WARNING: u8 = 2;
        let Some(workspace) = &mut self.workspace else { return Vec::new() };
        let texts = workspace.warnings.drain(..).map(|warning| warning.word(self.locale));
        texts
            .map(|text| Notification::new("window/showMessage".into(), json!({ "type": WARNING, "message": text })))
            .collect()
    }

    /// A notification has no reply, so its error goes to the editor's log.
    fn notice(&mut self, notification: Notification) -> Option<Notification> {
        const ERROR: u8 = 1;
        let workspace = self.workspace.as_mut()?;
        let log = |Failure(_, cause)| {
            Some(Notification::new(
                "window/logMessage".into(),
                json!({ "type": ERROR, "message": cause.word(self.locale) }),
            ))
        };
        without_panic(|| take_note(workspace, notification)).unwrap_or_else(log)
    }

    /// Returns false if nothing is left to check, or if a newer change waits.
    fn check_next(&mut self, inbox: &Inbox, output: &mut impl Write) -> io::Result<bool> {
        let Some(workspace) = &mut self.workspace else { return Ok(false) };
        publishing::check_next(workspace, &|| inbox.has_change(), output)
    }
}

/// Serves one editor, until it says `exit` or closes `input`. Returns whether it asked for `shutdown` before that.
///
/// Files are checked when no message is waiting, and a new change stops a check that is under way.
pub fn run(input: impl BufRead + Send + 'static, output: impl Write) -> io::Result<bool> {
    run_with(input, output, &Options::default())
}

/// Like [`run`], with options.
pub fn run_with(input: impl BufRead + Send + 'static, mut output: impl Write, options: &Options) -> io::Result<bool> {
    let mut inbox = Inbox::reading(input)?;
    let mut server =
        Server { options: *options, locale: options.locale_for(None), workspace: None, is_shut_down: false };
    loop {
        let message = match inbox.poll() {
            Some(message) => message,
            None if server.check_next(&inbox, &mut output)? => continue,
            None => match inbox.wait() {
                Some(message) => message,
                None => break,
            },
        };
        match message {
            Ok(Message::Request(request)) => {
                if ROUTINE_REQUESTS.contains(&request.method.as_str()) {
                    server.check_next(&inbox, &mut output)?;
                }
                Message::from(server.reply(request, &inbox)).write(&mut output)?;
                for warning in server.take_warnings() {
                    Message::from(warning).write(&mut output)?;
                }
            }
            Ok(Message::Notification(notification)) if notification.method == "exit" => break,
            Ok(Message::Notification(notification)) => {
                if let Some(reply) = server.notice(notification) {
                    Message::from(reply).write(&mut output)?;
                }
            }
            Ok(Message::Response(_)) => {}
            Err(malformed) => malformed.reply(server.locale, &mut output)?,
        }
    }
    Ok(server.is_shut_down)
}
