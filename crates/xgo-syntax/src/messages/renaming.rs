//! The reasons why a rename is refused.

use super::message::Message;

messages! {
    "renaming":
    place(file: &str, line: usize);
    no_name_here();
    no_known_name_here();
    not_a_name(name: &str);
    is_keyword(name: &str);
    cannot_stand_here(name: &str);
    unknown_definition(name: &str);
    not_ours(name: &str);
    is_class();
    is_import(name: &str);
    is_embedded(name: &str);
    is_special(name: &str);
    is_test(name: &str);
    is_part_of_name(name: &str, other: &str);
    other_packages(name: &str);
    called_in_lower_case(name: &str);
    already_defined(name: &str);
    declared_twice(name: &str);
    needed_by_compiler(name: &str);
    would_hide(name: &str, place: Message);
    is_member_of(name: &str, owner: &str);
    unknown_members(name: &str, owner: &str);
    syntax_error(file: &str, name: &str);
    unread_file(file: &str);
    unreadable_file(file: &str);
    unreadable_folder(file: &str);
    open_twice(file: &str);
    unknown_word(name: &str, place: Message);
    references_may_be_missing(name: &str, count: usize);
    unknown_use(name: &str, place: Message);
    unknown_framework(name: &str, file: &str);
    in_tpl(name: &str, place: Message);
    in_string(name: &str, place: Message);
    in_directive(name: &str, place: Message);
    in_assets(name: &str);
    is_asset(name: &str);
    for_interface(name: &str);
    found_by_spelling(name: &str, package: &str);
    found_by_framework(name: &str, file: &str);
    called_by_framework(name: &str);
    for_keywords(name: &str, place: Message);
    printed_by_name(name: &str, place: Message);
    same_fields(name: &str);
}
