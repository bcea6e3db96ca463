//! The titles of fixes. A help text quotes a title in its form `.inside_sentence`, which a language may leave out.

use super::message::Shortened;

messages! {
    "fixes":

    write_line(line: &str);
    rewrite_statement();
    insert(token: &str);
    insert_before(token: &str, next: Shortened<'_>);
    insert_after(token: &str, line: Shortened<'_>);
    delete(token: &str);
    delete_below(token: &str, line: Shortened<'_>);
    replace(old: &str, new: &str);
    replace_wide_characters(count: usize);
    move_up(token: &str);
    split_line(next: Shortened<'_>);
}
