//! Why a request has no answer.

use std::{
    fmt::Display,
    panic::{self, AssertUnwindSafe},
};

use lsp_server::ErrorCode;

pub(super) struct Failure(pub(super) ErrorCode, pub(super) String);

pub(super) type Answer<T> = Result<T, Failure>;

pub(super) fn invalid(cause: impl Display) -> Failure {
    Failure(ErrorCode::InvalidParams, cause.to_string())
}

pub(super) fn failed(cause: impl Display) -> Failure {
    Failure(ErrorCode::RequestFailed, cause.to_string())
}

/// A panic costs only the message that caused it. Its text has gone to standard error, which editors keep in a log.
pub(super) fn without_panic<T>(work: impl FnOnce() -> Answer<T>) -> Answer<T> {
    let internal = |_| Err(Failure(ErrorCode::InternalError, "internal error in xgo-syntax; please report it".into()));
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(internal)
}

#[test]
fn a_panic_becomes_an_error() {
    assert!(matches!(without_panic::<()>(|| panic!()), Err(Failure(ErrorCode::InternalError, _))));
}
