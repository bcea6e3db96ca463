//! Names the causes of Gentee's malformed literals and names.

use std::ops::Range;

use tree_sitter::Node;

use crate::{
    base::{escape, finding::Finding, malformed::Malformed, walk::Visit},
    machinery::{inspect::NodeRules, rules::Rules},
};

pub(super) struct Gentee;

impl Rules for Gentee {}

impl NodeRules for Gentee {
    fn inspect_node(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let at = node.byte_range();
        let written = &text[at.clone()];
        let parent_kind = || parent.map_or("", |parent| parent.kind());
        findings.extend(match node.kind() {
            "int_literal" | "float_literal" => out_of_range(node.kind(), written, at),
            "invalid_number" => number(written, at),
            "invalid_char" => Some(character(written, at)),
            "invalid_escape" => escape::read(written, '"').err().map(|cause| bad_escape(cause, at)),
            "invalid_string" => {
                let quote = if written.starts_with('`') { "backquote" } else { "`\"`" };
                Some(Finding::new("unclosed-string", at, format!("string is not closed: missing {quote}")))
            }
            "invalid_interpolation" => Some(
                Finding::new("invalid-interpolation", at, "`${...}` must hold the name of an environment variable")
                    .with_help("an expression takes `%{...}`"),
            ),
            "invalid_comment" => Some(Finding::unclosed_comment(at.start)),
            "invalid_header_block" => {
                Some(Finding::new("unclosed-header", at.start..at.start + 3, "header is not closed: missing `###`"))
            }
            "invalid_name" => Some(name(written, parent_kind(), at)),
            "invalid_colon" => Some(
                Finding::new("second-colon", at, "only one `:` in a line can open a block")
                    .with_help("put the inner block in braces"),
            ),
            "invalid_field_expression" => field(node),
            "invalid_ending" => Some(ending(parent_kind(), at)),
            _ => None,
        });
    }
}

/// The digits of a number, and their base.
fn digits(written: &str) -> (&str, u32) {
    match written.as_bytes() {
        [b'0', b'x' | b'X', ..] => (&written[2..], 16),
        [b'0', b'0'..=b'9', ..] => (&written[1..], 8),
        _ => (written, 10),
    }
}

fn out_of_range(kind: &str, written: &str, at: Range<usize>) -> Option<Finding> {
    let (digits, base) = digits(written);
    let (fits, name) = match kind {
        "int_literal" => (i64::from_str_radix(digits, base).is_ok(), "int"),
        _ => (written.parse().is_ok_and(f64::is_finite), "float"),
    };
    (!fits).then(|| Finding::new("out-of-range", at, format!("number is too large for `{name}`, which has 64 bits")))
}

fn number(written: &str, at: Range<usize>) -> Option<Finding> {
    let (digits, base) = digits(written);
    let mut rest = digits.trim_start_matches(|c: char| c.is_digit(base));
    if base == 10 {
        rest =
            rest.strip_prefix('.').map_or(rest, |fraction| fraction.trim_start_matches(|c: char| c.is_ascii_digit()));
        if let Some(power) = rest.strip_prefix(['e', 'E']).map(|power| power.trim_start_matches(['+', '-'])) {
            rest = power.trim_start_matches(|c: char| c.is_ascii_digit());
            if rest == power {
                return Some(Finding::malformed(Malformed::EmptyExponent, at));
            }
        }
    }
    Some(match rest.chars().next() {
        None if base == 16 => Finding::malformed(Malformed::NoDigits { base }, at),
        None => Finding::new("wrong-exponent", at, "a lone `0` cannot have an exponent").with_help("write `0.0`"),
        Some('_') => Finding::new("misplaced-separator", at, "a number cannot contain `_`"),
        Some('.') => Finding::malformed(Malformed::PointInWrongBase { base }, at),
        Some(digit) => Finding::malformed(Malformed::InvalidDigit { digit, base }, at),
    })
}

fn bad_escape(cause: Malformed, at: Range<usize>) -> Finding {
    match cause {
        // XGo's advice, `$$`, does not hold here.
        Malformed::UnknownEscape('$') => Finding::caused_by(cause, at).with_help("`$` needs no backslash"),
        _ => Finding::malformed(cause, at),
    }
}

fn character(written: &str, at: Range<usize>) -> Finding {
    if written == "'\"'" {
        return Finding::new("unescaped-quote", at, "`\"` needs a backslash in a char").with_help("write `'\\\"'`");
    }
    let (mut rest, mut length) = (&written[1..], 0);
    while let Some(next) = rest.chars().next().filter(|&next| next != '\'') {
        rest = match next {
            '\\' if rest.starts_with("\\\"") => &rest[2..],
            '\\' => match escape::read(rest, '\'') {
                Ok((_, rest)) => rest,
                Err(cause) => return bad_escape(cause, at),
            },
            _ => &rest[next.len_utf8()..],
        };
        length += 1;
    }
    if rest.is_empty() { Finding::unclosed_char(at) } else { Finding::char_of_length(length, at) }
}

fn name(written: &str, parent_kind: &str, at: Range<usize>) -> Finding {
    let message = if written.starts_with('_') {
        "a name must start with a letter".into()
    } else if parent_kind.starts_with("const_") {
        "the name of a constant must be in capitals".into()
    } else if !written.chars().any(char::is_lowercase) {
        "only a constant can have a name in capitals".into()
    } else {
        format!("`{written}` is the name of a type")
    };
    Finding::new("invalid-name", at, message)
}

fn field(node: Node<'_>) -> Option<Finding> {
    let (operand, field) = (node.child_by_field_name("operand")?, node.child_by_field_name("field")?);
    let at = operand.end_byte()..field.end_byte();
    let help = if matches!(operand.kind(), "identifier" | "constant_identifier" | "field_expression") {
        "write the dot with no space around it"
    } else {
        "put the value in a variable first"
    };
    Some(Finding::new("misplaced-field", at, "a field must directly follow a variable's name").with_help(help))
}

fn ending(parent_kind: &str, at: Range<usize>) -> Finding {
    let what = match parent_kind {
        "command" => "a `$` command",
        "function_type_declaration" => "an `fn` type without a result",
        _ => "a variable without a value",
    };
    Finding::new("missing", at, format!("missing line end after {what}"))
}
