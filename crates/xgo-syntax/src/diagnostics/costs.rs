//! The costs by which the fixes for a slip are ranked.
//!
//! A cost says how unlikely a slip is. About 10 is a slip that people make all day, and [`limit::MOST`] is the least
//! likely one that is still offered. A candidate's cost is the sum of three parts:
//!
//! 1. the change itself, from [`insert`], [`opener`], [`closer`], [`delete`], [`replace`], [`line_end`] or [`quote`]
//! 2. its [`context`] and its [`distance`] from the error
//! 3. after its trial, how odd the result is. Each language adds its own costs for that, in `Rules::oddness`.
//!
//! The order within a group follows from the reasons that are given here. The exact values were tuned on programs with
//! one slip each, so run the conformance scripts `repairs` and `harm` after you change one.

pub(crate) type Cost = i32;

/// Which costs are good enough for what.
pub(crate) mod limit {
    use crate::diagnostics::costs::Cost;

    /// An error that is sure of its cause accepts no slip as a better explanation.
    pub const NO_SLIP: Cost = 0;
    /// Most errors that name a cause give way only to a common slip.
    pub const COMMON_SLIP: Cost = 21;
    /// Advice on a habit gives way to a slip up to this cost, where the two look alike.
    pub const EVERYDAY_SLIP: Cost = 30;
    /// An error that only says where the parser stopped gives way to any slip.
    pub const ANY_SLIP: Cost = Cost::MAX;
    /// No fix that costs more is offered.
    pub const MOST: Cost = 46;
    /// A fix that costs this much more than the best one is not offered.
    pub const OFFER_MARGIN: Cost = 12;
    /// A fix has no rival if every other one costs this much more.
    pub const RIVAL_MARGIN: Cost = 22;
    /// No fix that costs more is safe.
    pub const MOST_IF_SAFE: Cost = 24;
}

/// What the rest of the file says about a change. People repeat themselves, and they indent what they nest.
pub(crate) mod context {
    use crate::diagnostics::costs::Cost;

    /// The brackets do not balance, and the change does not help.
    pub const STAYS_UNBALANCED: Cost = 22;
    /// For each run of three tokens that the change makes, and that the file already has.
    pub const FAMILIAR_RUN: Cost = -4;
    /// For each line whose brackets do not fit the indentation after the change.
    pub const ODD_LINE: Cost = 10;
}

/// The line that is changed. The parser mostly fails in the line of the slip, but a lost bracket shows much later.
pub(crate) mod distance {
    use crate::diagnostics::costs::Cost;

    pub const OWN_LINE: Cost = 0;
    /// Its brackets do not fit the indentation, and the file has a bracket too many or too few.
    pub const ODD_LINE_IF_UNBALANCED: Cost = 0;
    /// The line above, if it ends in an operator.
    pub const CONTINUED_LINE: Cost = 2;
    /// A line that the error's message names, such as that of an unclosed bracket.
    pub const NAMED_LINE: Cost = 2;
    pub const START_OF_STATEMENT: Cost = 6;
    pub const NEIGHBOUR: Cost = 8;
    /// The first line of a statement around the error.
    pub const OUTER_LINE: Cost = 8;
    pub const ODD_LINE_IF_BALANCED: Cost = 8;
}

/// A lost mark or keyword. Separators are forgotten often. Operators and keywords carry meaning, and are lost seldom.
pub(crate) mod insert {
    use crate::diagnostics::costs::Cost;

    /// A token that has been deleted often leaves its spaces behind.
    pub const LEFT_ITS_SPACES: Cost = -14;

    // Between two values
    pub const COMMA_BETWEEN_VALUES: Cost = 18;
    pub const COLON_IN_BRACES: Cost = 20;
    pub const DECLARATION_OF_NEW_NAME: Cost = 26;
    pub const EACH_KEYWORD: Cost = 28;
    pub const ASSIGNMENT: Cost = 30;
    pub const COLON_BETWEEN_VALUES: Cost = 30;
    pub const SEMICOLON_IN_HEADER: Cost = 30;
    pub const PLUS_BESIDE_STRING: Cost = 30;
    pub const DECLARATION_OF_KNOWN_NAME: Cost = 32;
    /// It would make a literal of the block.
    pub const ASSIGNMENT_BEFORE_BLOCK: Cost = 48;

    // At the end of a line
    pub const COLON_OF_CASE: Cost = 14;
    pub const COMMA_AT_LINE_END: Cost = 16;
    /// It would make a literal of a block that has only one word.
    pub const COMMA_AFTER_ONLY_ITEM: Cost = 40;

    // After a value, where no space shows that something is lost
    pub const COLON_AFTER_QUESTION_MARK: Cost = 16;
    pub const COMMA_AFTER_VALUE: Cost = 26;
    pub const COLON_AFTER_VALUE: Cost = 34;

    // The start of a function, a type or a statement
    pub const ARROW_BEFORE_BLOCK: Cost = 24;
    pub const FUNCTION_KEYWORD: Cost = 26;
    pub const COMMA_AND_ARROW: Cost = 30;
    pub const EMPTY_PARENTHESES: Cost = 34;
    pub const ARROW_BEFORE_VALUE: Cost = 40;
    pub const STRUCT_KEYWORD: Cost = 40;
    pub const STATEMENT_KEYWORD: Cost = 46;
}

/// A lost opening bracket. It is likely where the indentation or the token before it calls for one.
pub(crate) mod opener {
    use crate::diagnostics::costs::Cost;

    // At the end of a line
    pub const BRACE_ABOVE_DEEPER_LINE: Cost = 10;
    /// The line starts with a keyword, or ends in an operator.
    pub const AT_END_OF_HEADER: Cost = 12;
    pub const OTHER_ABOVE_DEEPER_LINE: Cost = 14;
    pub const AT_END_OF_OTHER_LINE: Cost = 26;

    // Inside a line
    pub const OF_EMPTY_PAIR: Cost = 14;
    pub const OF_CALL: Cost = 15;
    pub const AT_START_OF_VALUE: Cost = 18;
    pub const ELSEWHERE: Cost = 24;
    /// In `f(a))`, a bracket too many is more likely than a second call.
    pub const OF_EMPTY_PAIR_AFTER_CLOSER: Cost = 30;
    pub const BEFORE_SPACED_MARK: Cost = 30;
}

/// A lost closing bracket. People lose the last ones of a line, and seldom one in the middle of an expression.
pub(crate) mod closer {
    use crate::diagnostics::costs::Cost;

    /// The line `},` of a nested literal has kept only its comma.
    pub const BEFORE_LONE_COMMA: Cost = 4;
    pub const AT_LINE_END: Cost = 10;
    pub const BEFORE_ELSE: Cost = 10;
    pub const OF_EMPTY_PAIR: Cost = 12;
    pub const BEFORE_BLOCK: Cost = 12;
    pub const BEFORE_OTHER_CLOSER: Cost = 14;
    pub const BEFORE_VALUE: Cost = 18;
    pub const BEFORE_SEPARATOR: Cost = 20;
    pub const BEFORE_SPACED_MARK: Cost = 24;
    /// The indentation says that the brackets go on.
    pub const ABOVE_DEEPER_LINE: Cost = 26;
    pub const BEFORE_TOUCHING_MARK: Cost = 28;
    /// In addition, if the innermost open bracket is of another kind.
    pub const OF_OTHER_KIND: Cost = 12;
}

/// A token too many. A key that is hit twice is common. Otherwise the author more likely lost a token than added one.
pub(crate) mod delete {
    use crate::diagnostics::costs::Cost;

    pub const DOUBLED_MARK: Cost = 4;
    pub const DOUBLED_KEYWORD: Cost = 20;
    pub const BRACKET: Cost = 28;
    pub const SEPARATOR: Cost = 30;
    pub const OPERATOR_AT_LINE_END: Cost = 34;
    pub const SECOND_OPERATOR: Cost = 38;
}

/// A wrong token. The fewer keys differ, and the nearer they are on the keyboard, the more likely it is.
pub(crate) mod replace {
    use crate::diagnostics::costs::Cost;

    // Keywords and names
    pub const CAPITALS: Cost = 2;
    pub const SWAPPED_LETTERS: Cost = 4;
    pub const LOST_LETTER: Cost = 8;
    pub const EXTRA_LETTER: Cost = 12;
    pub const SPACE_IN_WORD: Cost = 16;
    pub const LOST_SPACE: Cost = 20;
    pub const WRONG_LETTER: Cost = 18;
    /// In addition, for a word of one or two letters, which is near to many others. It counts twice for a wrong letter.
    pub const SHORT_WORD: Cost = 12;
    /// In addition, for a word that the file uses more than once, which is probably a name.
    pub const FAMILIAR_WORD: Cost = 16;

    // Brackets. The opening one is typed first and with more care.
    pub const CLOSER: Cost = 12;
    pub const OPENER: Cost = 24;

    /// An operator with a space in it, with its characters swapped, or with its last character doubled.
    pub const MISTYPED_OPERATOR: Cost = 8;

    // Marks on one key, on neighbouring keys, or from other languages. The written mark is named first.
    pub const UNSHIFTED_FOR_DECLARATION: Cost = 6;
    pub const SEMICOLON_FOR_COMMA: Cost = 20;
    pub const DOT_FOR_COMMA: Cost = 20;
    pub const ASSIGNMENT_FOR_EQUALITY: Cost = 22;
    pub const SEMICOLON_FOR_COLON: Cost = 24;
    pub const THIN_ARROW_FOR_LAMBDA: Cost = 26;
    pub const DECLARATION_FOR_ASSIGNMENT: Cost = 28;
    pub const COLON_FOR_DECLARATION: Cost = 30;
    pub const ASSIGNMENT_FOR_DECLARATION: Cost = 32;
    pub const ASSIGNMENT_FOR_COLON: Cost = 32;
    pub const COLON_FOR_ASSIGNMENT: Cost = 32;
    pub const COLON_FOR_SEMICOLON: Cost = 34;
    pub const COMMA_FOR_SEMICOLON: Cost = 34;
    pub const COMMA_FOR_COLON: Cost = 36;
    pub const COMMA_FOR_DOT: Cost = 36;
    pub const EQUALITY_FOR_ASSIGNMENT: Cost = 36;
    pub const COLON_FOR_COMMA: Cost = 38;
    pub const EQUALITY_FOR_DECLARATION: Cost = 40;

    // In addition, for the place of the new mark
    pub const COLON_IN_BRACES: Cost = -10;
    pub const COMMA_AFTER_SPACE: Cost = 10;
    /// A comparison or a semicolon, which mostly stand in the header of a statement.
    pub const OUTSIDE_HEADER: Cost = 14;
    pub const DOT_BEFORE_SPACE: Cost = 20;
}

/// A line end in the wrong place. Other languages allow one before a brace, and some before an operator.
pub(crate) mod line_end {
    use crate::diagnostics::costs::Cost;

    pub const BEFORE_BRACE_OR_ELSE: Cost = 2;
    pub const BEFORE_MARK: Cost = 22;
    pub const LOST: Cost = 40;
}

/// A lost quote. Any place in the line would close the string, so the costs say which reading looks most natural.
pub(crate) mod quote {
    use crate::diagnostics::costs::Cost;

    /// The best place in a line costs this much.
    pub const LEAST: Cost = 6;
    /// The worst place costs at most this much more.
    pub const MOST_EXTRA: Cost = 40;

    // An opening quote mostly follows an opening bracket or one space.
    pub const START_AFTER_TWO_SPACES: Cost = 6;
    pub const START_TOUCHING_MARK: Cost = 6;
    pub const START_BEFORE_SPACE: Cost = 10;

    // A closing quote mostly comes before a closing bracket, a separator or the line end.
    pub const END_BEFORE_OPERATOR: Cost = 4;
    pub const END_AFTER_SPACE: Cost = 4;
    /// A string often quotes a sum, as in `"a + b"`.
    pub const END_INSIDE_SUM: Cost = 12;
    /// A comment has a space before it. The `//` in an address has none.
    pub const END_INSIDE_ADDRESS: Cost = 20;

    // Code that looks like text, and text that looks like code. Each counts as often as it occurs.
    pub const BRACKET_IN_TEXT: Cost = 2;
    pub const UNKNOWN_WORD_IN_CODE: Cost = 3;
    pub const TEXT_STARTS_WITH_SPACE: Cost = 3;
    pub const COMMA_BEFORE_PHRASE: Cost = 3;
    pub const COMMA_BEFORE_ONE_WORD: Cost = 7;
    pub const COMMA_AT_EDGE_OF_TEXT: Cost = 8;
    pub const OPERATOR_IN_TEXT: Cost = 8;
    pub const UNPAIRED_BRACKET_IN_TEXT: Cost = 12;
}

/// `cost` if the condition holds, and otherwise nothing.
pub(crate) fn cost_if(condition: bool, cost: Cost) -> Cost {
    if condition { cost } else { 0 }
}
