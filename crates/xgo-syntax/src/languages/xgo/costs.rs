//! What a fix costs in addition if it gives XGo code that is valid, but that people seldom write. The scale is that of
//! [`diagnostics::costs`](crate::diagnostics::costs).

use crate::diagnostics::costs::Cost;

// The compiler would refuse these once it knows the types. The surer that is, the higher the cost.
pub(super) const UNEVEN_ASSIGNMENT: Cost = 60;
pub(super) const UNEVEN_DECLARATION: Cost = 40;
pub(super) const KEYS_ON_SOME_ELEMENTS: Cost = 40;
pub(super) const CALL_OF_LITERAL: Cost = 30;
pub(super) const NOT_ONE_RECEIVER: Cost = 30;
pub(super) const UNUSED_VALUE: Cost = 24;
pub(super) const WRONG_NUMBER_OF_ARGUMENTS: Cost = 24;
pub(super) const LAMBDA_IN_PARENTHESES: Cost = 20;
pub(super) const FUNCTION_WITHOUT_BODY: Cost = 14;

// These are probably something else, which the fix has turned into a parameter or a field.
pub(super) const PARAMETER_IN_CAPITALS: Cost = 30;
pub(super) const TYPE_LIKE_A_NAME: Cost = 16;
pub(super) const UNUSED_PARAMETER: Cost = 14;
pub(super) const EMBEDDED_FIELD_WITH_TAG: Cost = 10;

// A space where nobody writes one shows that two things have been joined.
pub(super) const SPACE_INSIDE_OPERAND: Cost = 16;
/// It is the same for a call of what another call returns.
pub(super) const SPACE_BEFORE_ARGUMENTS: Cost = 8;

// Brackets that do nothing were probably not written.
pub(super) const LONE_BLOCK: Cost = 20;
pub(super) const EMPTY_RESULTS: Cost = 14;
pub(super) const PARENTHESES_AROUND_ONE_WORD: Cost = 8;
pub(super) const PARENTHESES_AFTER_COMMAND: Cost = 8;
pub(super) const PARENTHESES_AROUND_ITEM: Cost = 6;
pub(super) const COMMAND_ENDS_IN_EMPTY_CALL: Cost = 4;

// Rare constructs, which take almost any tokens. The rarer they are, the higher the cost.
pub(super) const MATRIX_LABEL_OR_EMPTY_STATEMENT: Cost = 14;
pub(super) const MEMBER_OF_LITERAL: Cost = 10;
pub(super) const TUPLE: Cost = 8;
pub(super) const TRAILING_BLOCK: Cost = 6;
pub(super) const KEYWORD_ARGUMENT: Cost = 4;
