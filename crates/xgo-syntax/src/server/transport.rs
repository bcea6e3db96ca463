//! Reads and writes the protocol's messages. Unlike lsp-server's own reader, this one goes on after a malformed message.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

use super::failure::verbatim;
use crate::messages::{self, Locale, server};

/// A message that could not be read, and its `id` if it has one.
pub(super) struct Malformed {
    id: Value,
    code: ErrorCode,
    cause: messages::Message,
}

/// Returns `None` at the end of the input.
pub(super) fn read(input: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let (mut length, mut has_header) = (None, false);
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&read| read > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if line.trim().is_empty() && has_header {
            break;
        }
        has_header |= !line.trim().is_empty();
        // After a wrong length, the rest of that message comes before this header.
        length = line.rsplit_once("content-length:").map_or(length, |(_, number)| number.trim().parse().ok());
    }
    let malformed = |id, code, cause| Some(Err(Malformed { id, code, cause }));
    let Some(length) = length else {
        return malformed(Value::Null, ErrorCode::ParseError, server::no_content_length());
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&read| read as u64 == length)?;
    match serde_json::from_slice::<Value>(&body) {
        Err(error) => malformed(Value::Null, ErrorCode::ParseError, verbatim(error)),
        Ok(value) => match (value["id"].clone(), serde_json::from_value(value)) {
            (id, Ok(message)) if id.is_null() || !matches!(message, Message::Notification(_)) => Some(Ok(message)),
            (id, _) => malformed(id, ErrorCode::InvalidRequest, server::unknown_kind_of_message()),
        },
    }
}

impl Malformed {
    pub(super) fn reply(self, locale: Locale, output: &mut impl Write) -> io::Result<()> {
        let error = json!({ "code": self.code as i32, "message": server::malformed(self.cause).word(locale) });
        let body = json!({ "jsonrpc": "2.0", "id": self.id, "error": error }).to_string();
        write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
        output.flush()
    }
}
