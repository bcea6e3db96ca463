//! What can be wrong with the bytes and the characters of a file.

use super::message::CodePoint;

messages! {
    "input":

    // Encodings
    only_utf8(encoding: &str);
    only_utf8_but_unmarked_utf16();
    save_as_utf8();
    cr_line_ends();
    cr_line_ends_help();

    // Characters
    direction_mark(number: CodePoint);
    direction_mark_help();
    stray_character(character: char, number: CodePoint);
    stray_invisible_character(number: CodePoint);
    delete_it();
    type_plain_space();
    type_plain_character(plain: &str);

    // Why an input is refused as a whole
    too_large(mebibytes: usize);
    too_deep(limit: usize, line: usize, column: usize);
    bad_edit(start: usize, end: usize);
    stopped();
    bad_encoding(cause: &str, line: usize, column: usize);
    utf16_surrogate_half();
    utf16_cut_short();
    saved_as_utf32();
    saved_as_unmarked_utf16();
    nul_byte();
    invalid_utf8(byte: &str);
    not_text();
    probably_gbk();
    other_encoding();
}
