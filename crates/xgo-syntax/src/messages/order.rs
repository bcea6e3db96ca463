//! Imports, declarations and statements that are in the wrong order in an XGo file.

use super::message::LineAt;

messages! {
    "order":

    import_too_late(line: LineAt);
    import_too_late_help(others: usize, line: LineAt);

    function_too_late(line: LineAt);
    function_too_late_help(others: usize, line: LineAt);
    extra_semicolon_help(line: LineAt);

    nameless_function();
    nameless_function_help();
}
