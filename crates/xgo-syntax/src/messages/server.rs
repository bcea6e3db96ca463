//! What the language server tells an editor.

use super::message::Message;

messages! {
    "server":

    apply_safe_fixes();
    unreadable_buffer(cause: Message);
    internal_error();


    // Errors of the protocol
    cancelled();
    not_open(uri: &str);
    unknown_method(method: &str);
    shut_down();
    not_initialized();
    document_changed();
    malformed(cause: Message);
    no_content_length();
    unknown_kind_of_message();
}
