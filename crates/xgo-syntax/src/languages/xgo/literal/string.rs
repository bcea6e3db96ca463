//! The bytes and parts of strings.

use std::mem;

use tree_sitter::Node;

use super::values::{Error, Part, Value, text_of};
use crate::diagnostics::{
    Malformed,
    escape::{self, Escaped},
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
        if child.kind().ends_with("_content") {
            let is_last = child.end_byte() + 1 == string.end_byte();
            let inner = written.strip_suffix("${").or(written.strip_suffix('$')).filter(|_| is_last).unwrap_or(written);
            lone = lone.or(inner.find('$').map(|offset| child.start_byte() + offset));
        } else {
            mixed |= written.starts_with('$');
        }
    }
    lone.filter(|_| mixed)
}

/// Returns the parts up to the last `${}`, and the bytes after it.
fn parts<'tree>(string: Node<'tree>, text: &str) -> Result<(Vec<Part<'tree>>, Vec<u8>), Error> {
    let (mut parts, mut bytes) = (Vec::new(), Vec::new());
    for child in string.children(&mut string.walk()) {
        let written = text_of(child, text)?;
        match child.kind() {
            _ if child.is_missing() => return Err(Malformed::UnclosedString.into()),
            _ if child.has_error() => return Err(Malformed::BrokenInterpolation.into()),
            "interpreted_string_literal_content" => bytes.extend(written.bytes()),
            "raw_string_literal_content" => bytes.extend(written.bytes().filter(|&byte| byte != b'\r')),
            "escape_sequence" if written == "$$" => bytes.push(b'$'),
            "escape_sequence" | "invalid_escape" => match escape::read(written, '"')?.0 {
                Escaped::Byte(byte) => bytes.push(byte),
                Escaped::Character(character) => bytes.extend(character.encode_utf8(&mut [0; 4]).bytes()),
            },
            "interpolation" => {
                let expression = child.child_by_field_name("expression").ok_or(Malformed::BrokenInterpolation)?;
                parts.extend((!bytes.is_empty()).then(|| Part::Bytes(mem::take(&mut bytes))));
                parts.push(Part::Expression(expression));
            }
            "invalid_interpolation" => return Err(interpolation_fault(written).into()),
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

pub(super) fn domain_text<'tree>(literal: Node<'tree>, text: &str) -> Result<Value<'tree>, Error> {
    let field = |name| literal.child_by_field_name(name).map_or(Ok(""), |node| text_of(node, text));
    let arguments = literal.child_by_field_name("arguments").map_or_else(Vec::new, |list| {
        list.named_children(&mut list.walk()).filter(|node| node.kind() != "comment").collect()
    });
    Ok(Value::DomainText { domain: field("domain")?.into(), arguments, text: field("content")?.replace('\r', "") })
}
