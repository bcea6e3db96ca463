//! The bytes and parts of strings.

use std::mem;

use tree_sitter::Node;

use super::values::{Error, Part, Value, text_of};
use crate::{
    diagnostics::{
        Malformed,
        escape::{self, Escaped},
    },
    languages::xgo::nodes::{self, Cast, DomainTextLiteral, Interpolation, Kind},
};

pub(crate) fn interpolation_fault(invalid_interpolation: &str) -> Malformed {
    match invalid_interpolation.strip_prefix("${").and_then(|rest| rest.strip_suffix('}')) {
        None => Malformed::UnclosedInterpolation,
        Some(code) if code.contains('{') => Malformed::BracesInInterpolation,
        Some(code) if code.contains("\\\"") => Malformed::EscapedQuoteInInterpolation,
        Some(code) if ["#", "//", "/*"].iter().any(|mark| code.contains(mark)) => Malformed::CommentInInterpolation,
        Some(_) => Malformed::BrokenInterpolation,
    }
}

/// Finds the first `$` that is not part of `${` or `$$`, in a string that also contains `${` or `$$`. The compiler
/// refuses such a string, as in `"$5 for ${name}"`. A `$` at the very end of the string is always allowed.
pub(crate) fn lone_dollar(string: Node<'_>, text: &str) -> Option<usize> {
    let (mut lone, mut mixed) = (None, false);
    for child in string.named_children(&mut string.walk()) {
        let written = text.get(child.byte_range())?;
        if matches!(Kind::by_name(child), Some(Kind::InterpretedStringLiteralContent | Kind::RawStringLiteralContent)) {
            let is_last = child.end_byte() + 1 == string.end_byte();
            let without_last_dollar = written.strip_suffix("${").or(written.strip_suffix('$')).unwrap_or(written);
            let inner = if is_last { without_last_dollar } else { written };
            lone = lone.or(inner.find('$').map(|offset| child.start_byte() + offset));
        } else {
            mixed |= written.starts_with('$');
        }
    }
    if mixed { lone } else { None }
}

/// Returns the parts up to the last `${}`, and the bytes after it.
fn parts<'tree>(string: Node<'tree>, text: &str) -> Result<(Vec<Part<'tree>>, Vec<u8>), Error> {
    let (mut parts, mut bytes) = (Vec::new(), Vec::new());
    for child in string.children(&mut string.walk()) {
        let written = text_of(child, text)?;
        match Kind::by_name(child).unwrap_or(Kind::Token) {
            _ if child.is_missing() => return Err(Malformed::UnclosedString.into()),
            _ if child.has_error() => return Err(Malformed::BrokenInterpolation.into()),
            Kind::InterpretedStringLiteralContent => bytes.extend(written.bytes()),
            Kind::RawStringLiteralContent => bytes.extend(written.bytes().filter(|&byte| byte != b'\r')),
            Kind::EscapeSequence if written == "$$" => bytes.push(b'$'),
            Kind::EscapeSequence | Kind::InvalidEscape => match escape::read(written, '"')?.0 {
                Escaped::Byte(byte) => bytes.push(byte),
                Escaped::Character(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            },
            Kind::Interpolation => {
                let expression = Interpolation::cast(child)
                    .and_then(Interpolation::expression)
                    .ok_or(Malformed::BrokenInterpolation)?;
                parts.extend((!bytes.is_empty()).then(|| Part::Bytes(mem::take(&mut bytes))));
                parts.push(Part::Expression(expression));
            }
            Kind::InvalidInterpolation => return Err(interpolation_fault(written).into()),
            _ => {}
        }
    }
    Ok((parts, bytes))
}

pub(super) fn bytes(string: Node<'_>, text: &str) -> Result<Vec<u8>, Error> {
    Ok(parts(string, text)?.1)
}

pub(super) fn interpolated<'tree>(string: Node<'tree>, text: &str) -> Result<Value<'tree>, Error> {
    let (mut parts, rest) = parts(string, text)?;
    if lone_dollar(string, text).is_some() {
        return Err(Malformed::LoneDollar.into());
    }
    if parts.is_empty() {
        return Ok(Value::String(rest));
    }
    parts.extend((!rest.is_empty()).then_some(Part::Bytes(rest)));
    Ok(Value::Interpolated(parts))
}

pub(super) fn domain_text<'tree>(literal: DomainTextLiteral<'tree>, text: &str) -> Result<Value<'tree>, Error> {
    let domain = literal.domain().map_or(Ok(""), |name| text_of(*name, text))?;
    let content = literal.content().map_or(Ok(""), |content| text_of(*content, text))?;
    let arguments = literal.arguments().map_or_else(Vec::new, |list| nodes::parts(*list));
    Ok(Value::DomainText { domain: domain.into(), arguments, text: content.replace('\r', "") })
}
