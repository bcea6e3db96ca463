//! The errors that need the meanings of names, with their help and the titles of their fixes.

use super::message::{LineAt, Message, Shortened};

messages! {
    "names":
    on_line(line: LineAt);
    code(code: &str);
    in_file(file: &str, line: usize);
    not_checked();
    not_checked_help();
    version_is_guessed();
    with_guessed_version(help: Message);

    replace(old: &str, new: &str);
    insert(mark: &str);
    write(code: Shortened<'_>);
    add_import(path: &str);
    join_fields();
    move_fields();

    unknown_name(name: &str);
    unknown_type(name: &str);
    not_imported(name: &str);
    not_in_package(package: &str, name: &str);
    no_member(owner: &str, name: &str);
    no_field(owner: &str, name: &str);
    did_you_mean(name: &str);
    add_import_help(path: &str);
    declare_first(name: &str);
    declare_with_colon(name: &str);
    out_of_scope(name: &str, place: Message);
    hidden_from_functions(name: &str, place: Message);
    declare_before_change(name: &str);
    field_needs_type(name: &str);
    set_with_command(name: &str, command: &str);
    member_of_receiver(name: &str, receiver: &str);
    receiver_is_called(receiver: &str);
    member_of_package(name: &str, package: &str);
    jump_read_as_name(word: &str);
    jump_read_as_name_help(word: &str);

    foreign_declaration(word: &str);
    in_xgo_write(code: Shortened<'_>);
    append_with_arrow(code: Shortened<'_>);
    loop_gives_index(list: Shortened<'_>);
    untyped_parameter(name: &str);
    untyped_parameter_help();
    type_before_parameter();

    declared_twice(name: &str);
    other_declaration(place: Message);
    already_declared(name: &str, place: Message);
    assign_without_colon();
    statement_beside_main();
    statement_beside_main_help(line: LineAt);
    unused_variable(name: &str);
    unused_variable_help();

    unknown_label(name: &str);
    break_outside_loop();
    continue_outside_loop();
    leave_with_return();

    too_few_arguments(name: &str);
    too_many_arguments(name: &str);
    needs_parentheses(name: &str);
    no_overload_takes(name: &str, count: usize);
    signature_is(name: &str, signatures: Message);
    lambda_takes_name(name: &str);
    lambda_takes_name_help(name: &str);
    results_do_not_fit(name: Shortened<'_>, results: usize, variables: usize);
    values_do_not_fit(values: usize, variables: usize);
    one_value_each();

    too_few_results(given: usize, wanted: usize);
    too_many_results(given: usize, wanted: usize);
    returns(results: &str);
    returns_nothing();
    missing_return();
    missing_return_help(results: &str);

    second_var();
    second_var_help(line: LineAt);
    fields_below_function();
    fields_below_function_help(line: LineAt);
}
