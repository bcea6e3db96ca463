//! The values of literals, and the reasons why a node has none.

use num_bigint::BigInt;
use num_rational::BigRational;
use tree_sitter::Node;

use crate::{diagnostics::Malformed, messages::literals};

/// The value of a number is computed only if the number has at most this many digits.
pub const MAX_DIGITS: usize = 10_000;

/// The value of a number is computed only if its exponent, without the sign, is at most this large.
pub const MAX_EXPONENT: u32 = 100_000;

/// The value of a literal.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value<'tree> {
    /// `42`, `0x2A`
    Integer(BigInt),
    /// `0.1` is exactly 1/10.
    Float(BigRational),
    /// An imaginary number. For `2.5i`, the value is 5/2.
    Imaginary(BigRational),
    /// `3r`
    Rational(BigRational),
    /// `1.5s`
    Unit {
        /// The number, which is 3/2 for `1.5s`.
        number: BigRational,
        /// The unit, which is `s` for `1.5s`.
        unit: String,
    },
    /// `'a'`
    Rune(char),
    /// A string without `${}`. It need not be UTF-8: `"\xff"` is one byte.
    String(Vec<u8>),
    /// A string with `${}`.
    Interpolated(Vec<Part<'tree>>),
    /// `c"a"`, without the NUL that ends it in memory.
    CString(Vec<u8>),
    /// `py"a"`
    PythonString(Vec<u8>),
    /// Domain text, such as `` json`{}` ``.
    DomainText {
        /// The name before the backquote, such as `json`.
        domain: String,
        /// The expressions after `` `> ``.
        arguments: Vec<Node<'tree>>,
        /// The text between the backquotes, without the arguments.
        text: String,
    },
}

/// A piece of an interpolated string.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Part<'tree> {
    /// Text, with its escapes decoded. It is never empty, and two `Bytes` parts are never adjacent.
    Bytes(Vec<u8>),
    /// The expression inside `${}`.
    Expression(Node<'tree>),
}

/// Why a node has no value.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The node is not a literal. The string is the kind of the node.
    #[error("{}", literals::not_a_literal(.0))]
    NotALiteral(String),
    /// The text is not the one that the node was parsed from.
    #[error("{}", literals::wrong_text())]
    WrongText,
    /// The compiler would refuse the literal.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// The number has more than [`MAX_DIGITS`] digits.
    #[error("{}", literals::too_many_digits(MAX_DIGITS))]
    TooManyDigits,
    /// The exponent is further from zero than [`MAX_EXPONENT`].
    #[error("{}", literals::exponent_too_large(MAX_EXPONENT as usize))]
    ExponentTooLarge,
}

pub(super) fn text_of<'text>(node: Node<'_>, text: &'text str) -> Result<&'text str, Error> {
    text.get(node.byte_range()).ok_or(Error::WrongText)
}
