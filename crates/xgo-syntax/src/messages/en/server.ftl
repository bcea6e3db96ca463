### What the language server tells an editor.

apply_safe_fixes = Apply all safe fixes
unreadable_buffer = this file cannot be read: it is { $cause }
internal_error = internal error in xgo-syntax; please report it

## Errors of the protocol

cancelled = the editor has cancelled this request
not_open = { $uri } is not open
unknown_method = unknown method { $method }
shut_down = the server has been shut down
not_initialized = `initialize` must come first
document_changed = the document has changed
malformed = malformed message: { $cause }
no_content_length = no valid Content-Length
unknown_kind_of_message = not a request, response or notification
