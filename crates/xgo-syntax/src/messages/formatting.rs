//! What `fmt` and the server say about formatting.

use super::message::Message;

messages! {
    "formatting":

    not_xgo();
    has_syntax_errors(count: usize);
    would_change_program();
    not_formatted(cause: Message);
    /// The paths hold no XGo program.
    no_program();
    /// Standard input is to be formatted together with files.
    stdin_with_files();
}
