//! The labels in a report of errors.

messages! {
    "report":

    error();
    warning();
    help();
    labelled_warning(cause: &str);
    labelled_help(help: &str);
}
