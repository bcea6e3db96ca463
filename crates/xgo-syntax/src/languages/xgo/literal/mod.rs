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

pub use crate::diagnostics::Malformed;
use crate::diagnostics::escape;
use values::text_of;
pub use values::{Error, MAX_DIGITS, MAX_EXPONENT, Part, Value};
pub(crate) use words::exact_text;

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
