//! Why a request has no answer.

use std::{
    fmt::Display,
    panic::{self, AssertUnwindSafe},
};

use lsp_server::ErrorCode;

use crate::messages::{Message, lists, server};

pub(super) struct Failure(pub(super) ErrorCode, pub(super) Message);

pub(super) type Answer<T> = Result<T, Failure>;

pub(super) fn invalid(cause: Message) -> Failure {
    Failure(ErrorCode::InvalidParams, cause)
}

pub(super) fn failed(cause: Message) -> Failure {
    Failure(ErrorCode::RequestFailed, cause)
}

/// For the error of a library, whose words are not ours to translate.
pub(super) fn verbatim(error: impl Display) -> Message {
    lists::verbatim(&error.to_string())
}

pub(super) fn cancelled() -> Failure {
    Failure(ErrorCode::RequestCanceled, server::cancelled())
}

/// A panic costs only the message that caused it. Its text has gone to standard error, which editors keep in a log.
pub(super) fn without_panic<T>(work: impl FnOnce() -> Answer<T>) -> Answer<T> {
    let internal = |_| Err(Failure(ErrorCode::InternalError, server::internal_error()));
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(internal)
}

#[test]
fn a_panic_becomes_an_error() {
    assert!(matches!(without_panic::<()>(|| panic!()), Err(Failure(ErrorCode::InternalError, _))));
}
