//! The errors of tpl, XGo's notation for text grammars.

messages! {
    "tpl":

    unclosed_string_help();
    split_rule();
    split_rule_help();
    lone_operator();
    lone_operator_help();
}
