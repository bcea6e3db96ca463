//! What the command says about its own work.

use super::message::Message;

messages! {
    "command":

    about(subject: &str, cause: Message);
    cannot_print(cause: Message);

    // check
    stdin_name_without_stdin();
    fix_of_stdin();
    names_of_stdin();
    nothing_to_check();
    more_not_shown(file: &str, more: usize, shown: usize);
    fixed(file: &str);
    not_fixed(file: &str, cause: Message);
    errors_without_safe_fix(count: usize);

    // highlight and parse
    writing_pages(percent: usize);
    nothing_to_show(folder: &str);
    nothing_to_show_in_language(folder: &str, language: &str);
    cr_line_ends(file: &str);
}
