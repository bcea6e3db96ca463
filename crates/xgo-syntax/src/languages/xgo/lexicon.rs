//! The roles of XGo's tokens, for the code that all languages share.

use crate::diagnostics::{Lexicon, costs::replace};

pub(super) const LEXICON: Lexicon = Lexicon {
    line_comments: &["//", "#"],
    has_block_comments: true,
    // The triple quotes are Python's. They are here so that the text between them is not taken for code.
    raw_quotes: &["\"\"\"", "'''", "`"],
    quotes: &["\"", "'"],
    code_tag: Some("tpl"),

    else_keyword: &["else"],
    case_keyword: &["case"],
    default_keyword: &["default"],
    header_keywords: &["if", "for", "switch"],
    statement_keywords: &["var", "type", "if", "for", "case", "import"],
    function_keyword: &["func"],
    struct_keyword: &["struct"],
    map_keyword: &["map"],
    keywords_before_bracket: &["func", "map", "struct", "interface"],
    each_keyword: &["in"],

    declaration_mark: &[":="],
    equality_mark: &["=="],
    lambda_arrow: &["=>"],
    comma_and_arrow: &[", =>"],
    logical_operators: &["&&", "||"],
    prefix_operators: &["<-"],
    step_operators: &["++", "--"],
    spread_mark: &["..."],
    operators_unlikely_in_text: &[" == ", " != ", " := "],
    marks_read_in_two: &[":="],
    confusions: &[
        (";=", ":=", replace::UNSHIFTED_FOR_DECLARATION),
        ("->", "=>", replace::THIN_ARROW_FOR_LAMBDA),
        ("=", "==", replace::ASSIGNMENT_FOR_EQUALITY),
        ("=", ":=", replace::ASSIGNMENT_FOR_DECLARATION),
        (":=", "=", replace::DECLARATION_FOR_ASSIGNMENT),
        (":", ":=", replace::COLON_FOR_DECLARATION),
        ("==", "=", replace::EQUALITY_FOR_ASSIGNMENT),
        ("==", ":=", replace::EQUALITY_FOR_DECLARATION),
    ],
};
