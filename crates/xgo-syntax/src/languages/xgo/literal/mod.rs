//! The exact values of XGo's literals.
//!
//! ```
//! use xgo_syntax::{Language, literal::{self, Value}, num_rational::BigRational, tree};
//!
//! let text = "x := 0x1.8p-1";
//! let tree = tree::parse(Language::xgo(), text)?;
//! let node = tree::walk(tree.root_node()).map(|visit| visit.node).last().unwrap();
//! assert_eq!(literal::value(node, text)?, Value::Float(BigRational::new(3.into(), 4.into())));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(super) mod number;
pub(super) mod string;

use num_bigint::BigInt;
use num_rational::BigRational;
use tree_sitter::Node;

pub use crate::diagnostics::Malformed;
use crate::diagnostics::escape;
pub use number::{MAX_DIGITS, MAX_EXPONENT};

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
    #[error("`{0}` is not a literal")]
    NotALiteral(String),
    /// The text is not the one that the node was parsed from.
    #[error("the node is not from this text")]
    WrongText,
    /// The compiler would refuse the literal.
    #[error(transparent)]
    Malformed(#[from] Malformed),
    /// The number has more than [`MAX_DIGITS`] digits.
    #[error("the number has more than {MAX_DIGITS} digits")]
    TooManyDigits,
    /// The exponent is further from zero than [`MAX_EXPONENT`].
    #[error("the exponent is beyond ±{MAX_EXPONENT}")]
    ExponentTooLarge,
}

fn text_of<'text>(node: Node<'_>, text: &'text str) -> Result<&'text str, Error> {
    text.get(node.byte_range()).ok_or(Error::WrongText)
}

/// Returns the value of the literal `node`, which was parsed from `text`.
pub fn value<'tree>(node: Node<'tree>, text: &str) -> Result<Value<'tree>, Error> {
    let written = text_of(node, text)?;
    match node.kind() {
        "int_literal" | "float_literal" | "imaginary_literal" | "rational_literal" | "unit_literal"
        | "invalid_number" => number::value(written),
        "rune_literal" | "invalid_rune" => Ok(Value::Rune(escape::rune(written)?)),
        "interpreted_string_literal" | "raw_string_literal" => string::interpolated(node, text),
        "c_string_literal" => string::bytes(node, text).map(Value::CString),
        "python_string_literal" => string::bytes(node, text).map(Value::PythonString),
        "domain_text_literal" => string::domain_text(node, text),
        "invalid_string" => Err(Malformed::UnclosedString.into()),
        other => Err(Error::NotALiteral(other.into())),
    }
}
