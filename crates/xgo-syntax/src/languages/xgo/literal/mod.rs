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
mod values;
mod words;

use tree_sitter::Node;

use super::nodes::{Cast, DomainTextLiteral, Kind};
pub use crate::diagnostics::Malformed;
use crate::diagnostics::escape;
use values::text_of;
pub use values::{Error, MAX_DIGITS, MAX_EXPONENT, Part, Value};
pub(crate) use words::exact_text;

/// Returns the value of the literal `node`, which was parsed from `text`.
pub fn value<'tree>(node: Node<'tree>, text: &str) -> Result<Value<'tree>, Error> {
    let written = text_of(node, text)?;
    let not_a_literal = || Error::NotALiteral(node.kind().into());
    match Kind::by_name(node).ok_or_else(not_a_literal)? {
        Kind::IntLiteral
        | Kind::FloatLiteral
        | Kind::ImaginaryLiteral
        | Kind::RationalLiteral
        | Kind::UnitLiteral
        | Kind::InvalidNumber => number::value(written),
        Kind::RuneLiteral | Kind::InvalidRune => Ok(Value::Rune(escape::rune(written)?)),
        Kind::InterpretedStringLiteral | Kind::RawStringLiteral => string::interpolated(node, text),
        Kind::CStringLiteral => string::bytes(node, text).map(Value::CString),
        Kind::PythonStringLiteral => string::bytes(node, text).map(Value::PythonString),
        Kind::DomainTextLiteral => string::domain_text(DomainTextLiteral::cast(node).ok_or_else(not_a_literal)?, text),
        Kind::InvalidString => Err(Malformed::UnclosedString.into()),
        _ => Err(not_a_literal()),
    }
}
