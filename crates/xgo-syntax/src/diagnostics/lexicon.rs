//! How a language spells the things that shared code must recognize without a parser.

use super::costs::Cost;
use crate::syntax::{Class, Token};

/// The tokens that play one role. The list is empty in a language that has no such token.
pub(crate) type Role = &'static [&'static str];

/// A mark that is often written in place of another: what is written, what is meant, and the cost.
pub(crate) type Confusion = (&'static str, &'static str, Cost);

/// Brackets and single marks such as `,` mean much the same in all our languages, so they are not listed. The examples
/// are those of XGo.
pub(crate) struct Lexicon {
    // Comments and strings
    pub(crate) line_comments: Role,
    pub(crate) has_block_comments: bool,
    /// These may span lines, and have no escapes.
    pub(crate) raw_quotes: Role,
    pub(crate) quotes: Role,
    /// Backquotes directly after this word hold code, and are masked as parentheses.
    pub(crate) code_tag: Option<&'static str>,

    // Keywords
    /// It follows the `}` of a block on the same line.
    pub(crate) else_keyword: Role,
    /// A line with it ends in a colon, and need not be indented.
    pub(crate) case_keyword: Role,
    /// Like `case_keyword`, but with no value after it.
    pub(crate) default_keyword: Role,
    /// `if`: a condition or a semicolon is usual in its line.
    pub(crate) header_keywords: Role,
    /// `var`: it may be lost at the start of a line. The more likely ones come first.
    pub(crate) statement_keywords: Role,
    pub(crate) function_keyword: Role,
    pub(crate) struct_keyword: Role,
    /// An opening bracket touches it, as it touches a name.
    pub(crate) map_keyword: Role,
    /// `func`: an opening bracket usually follows it.
    pub(crate) keywords_before_bracket: Role,
    /// `in`: it stands between a loop's variable and its list.
    pub(crate) each_keyword: Role,

    // Marks of several characters
    /// `:=`
    pub(crate) declaration_mark: Role,
    /// `==`
    pub(crate) equality_mark: Role,
    /// `=>`
    pub(crate) lambda_arrow: Role,
    /// `, =>`, which passes a lambda after another argument.
    pub(crate) comma_and_arrow: Role,
    /// `&&`: people start a line with it to continue the line above.
    pub(crate) logical_operators: Role,
    /// `<-`: it may start a value.
    pub(crate) prefix_operators: Role,
    /// `++`: it ends a statement.
    pub(crate) step_operators: Role,
    /// `...`: it ends a value.
    pub(crate) spread_mark: Role,
    /// With their spaces. A string that holds one of them is probably code.
    pub(crate) operators_unlikely_in_text: Role,
    /// `:=`: where it is not allowed, the parser reads its first character alone. A message shows it whole.
    pub(crate) marks_read_in_two: Role,
    /// These come before the confusions of single marks, which all languages share.
    pub(crate) confusions: &'static [Confusion],
}

impl Lexicon {
    /// The comments and strings of the family of C, and no keyword or operator.
    pub(crate) const BASIC: Self = Self {
        line_comments: &["//"],
        has_block_comments: true,
        raw_quotes: &["`"],
        quotes: &["\"", "'"],
        code_tag: None,
        else_keyword: &[],
        case_keyword: &[],
        default_keyword: &[],
        header_keywords: &[],
        statement_keywords: &[],
        function_keyword: &[],
        struct_keyword: &[],
        map_keyword: &[],
        keywords_before_bracket: &[],
        each_keyword: &[],
        declaration_mark: &[],
        equality_mark: &[],
        lambda_arrow: &[],
        comma_and_arrow: &[],
        logical_operators: &[],
        prefix_operators: &[],
        step_operators: &[],
        spread_mark: &[],
        operators_unlikely_in_text: &[],
        marks_read_in_two: &[],
        confusions: &[],
    };

    /// Whether a line of masked code ends in an operator or a comma, so that the next line continues it.
    pub(crate) fn goes_on(&self, code: &str) -> bool {
        let ends_in_operator = code.trim_end().ends_with(|last| "+-*/%&|^=<>,.".contains(last));
        ends_in_operator && !self.step_operators.iter().any(|step| code.ends_with(step))
    }

    /// Whether a statement goes on if one of its lines ends in this token.
    pub(super) fn continues(&self, token: &Token<'_>) -> bool {
        token.class == Class::Mark
            && token.text != ";"
            && !self.is_suffix(token)
            && !token.is_one_of(self.step_operators)
    }

    /// Whether this is a mark that may end a value.
    pub(super) fn is_suffix(&self, token: &Token<'_>) -> bool {
        token.is_one_of(&["!", "?"]) || token.is_one_of(self.spread_mark)
    }

    /// Whether this is a mark that may start a value.
    pub(super) fn is_prefix(&self, token: &Token<'_>) -> bool {
        token.is_one_of(&["-", "&", "*", "!"])
            || token.is_one_of(self.prefix_operators)
            || token.is_one_of(self.lambda_arrow)
    }

    /// Whether this token assigns or declares.
    pub(super) fn is_assignment(&self, token: &Token<'_>) -> bool {
        token.text == "=" || token.is_one_of(self.declaration_mark)
    }
}

/// Whether `code` starts with one of the `keywords` and a space.
pub(super) fn starts_with_keyword(code: &str, keywords: Role) -> bool {
    keywords.iter().any(|keyword| code.strip_prefix(keyword).is_some_and(|rest| rest.starts_with(' ')))
}
