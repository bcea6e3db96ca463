//! The messages that have arrived and are not handled yet. They show which work is no longer wanted.

use std::{
    cell::RefCell,
    collections::VecDeque,
    io::{self, BufRead},
    sync::mpsc::{self, Receiver},
    thread,
};

use lsp_server::{Message, Request, RequestId};
use serde::Deserialize;
use serde_json::Value;

use super::transport::{self, Malformed};

pub(super) const DID_CHANGE: &str = "textDocument/didChange";
const CANCEL: &str = "$/cancelRequest";

pub(super) type Incoming = Result<Message, Malformed>;

pub(super) struct Inbox {
    receiver: Receiver<Incoming>,
    waiting: RefCell<VecDeque<Incoming>>,
}

fn document_of(parameters: &Value) -> &Value {
    &parameters["textDocument"]["uri"]
}

impl Inbox {
    /// Starts a thread that reads `input` to its end.
    pub(super) fn reading(mut input: impl BufRead + Send + 'static) -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            while let Some(message) = transport::read(&mut input) {
                if sender.send(message).is_err() {
                    break;
                }
            }
        })?;
        Ok(Self { receiver, waiting: RefCell::default() })
    }

    /// Returns the next message, if one has arrived.
    pub(super) fn poll(&mut self) -> Option<Incoming> {
        self.waiting.get_mut().pop_front().or_else(|| self.receiver.try_recv().ok())
    }

    /// Waits for the next message. Returns `None` at the end of the input.
    pub(super) fn wait(&mut self) -> Option<Incoming> {
        self.poll().or_else(|| self.receiver.recv().ok())
    }

    fn has(&self, is_wanted: impl Fn(&Message) -> bool) -> bool {
        let mut waiting = self.waiting.borrow_mut();
        waiting.extend(self.receiver.try_iter());
        waiting.iter().flatten().any(is_wanted)
    }

    fn has_notification(&self, method: &str, is_wanted: impl Fn(&Value) -> bool) -> bool {
        self.has(|message| matches!(message, Message::Notification(it) if it.method == method && is_wanted(&it.params)))
    }

    pub(super) fn has_change(&self) -> bool {
        self.has_notification(DID_CHANGE, |_| true)
    }

    pub(super) fn has_cancellation_of(&self, id: &RequestId) -> bool {
        self.has_notification(CANCEL, |parameters| RequestId::deserialize(&parameters["id"]).is_ok_and(|it| it == *id))
    }

    /// Whether the editor has since changed the document of `request`, and has asked the same again.
    pub(super) fn has_replacement_for(&self, request: &Request) -> bool {
        let is_same_document = |parameters: &Value| document_of(parameters) == document_of(&request.params);
        let is_same_request = |it: &Request| it.method == request.method && is_same_document(&it.params);
        self.has_notification(DID_CHANGE, is_same_document)
            && self.has(|message| matches!(message, Message::Request(it) if is_same_request(it)))
    }
}
