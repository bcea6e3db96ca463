//! The words on the pages of `--site` and `--standalone`.

messages! {
    "pages":

    // Finding the way
    symbols();
    files();
    all_entries(count: usize);
    previous_and_next();
    previous();
    next();

    // Uses
    show_uses();
    uses_of(count: usize, name: &str);
    uses_of_class(count: usize);
    unlisted_uses(count: usize);
    close();

    // What a page holds
    syntax_errors(count: usize);
    error_note(cause: &str);
    empty_file();
    empty_folder();
    image();
}
