//! Names the causes of stack_lang's malformed literals and words.

use std::ops::Range;

use tree_sitter::Node;

use crate::{
    diagnostics::{Finding, Lexicon, Malformed, Rules},
    messages::{CodePoint, literals, stack_lang},
    syntax::Visit,
};

pub(crate) struct StackLang;

/// Its operators are ordinary words, and it has no statements.
const LEXICON: Lexicon =
    Lexicon { operators_unlikely_in_text: &[" == ", " != "], marks_read_in_two: &[":="], ..Lexicon::BASIC };

impl Rules for StackLang {
    fn lexicon(&self) -> &'static Lexicon {
        &LEXICON
    }

    fn inspect_node(&self, Visit { node, parent, .. }: Visit<'_>, text: &str, findings: &mut Vec<Finding>) {
        let at = node.byte_range();
        let written = &text[at.clone()];
        findings.extend(match node.kind() {
            "invalid_number" => number(written, at),
            "invalid_char" => Some(character(written, at)),
            "invalid_escape" => escape(written, at).err(),
            "invalid_string" => Some(
                Finding::new("unclosed-string", at, literals::unclosed_quoted_string())
                    .with_help(stack_lang::unclosed_string_help()),
            ),
            "invalid_identifier" => Some(name(written, at)),
            "invalid_mark" => Some(
                Finding::new("stray-character", at, stack_lang::stray_mark(written))
                    .with_help(stack_lang::stray_mark_help()),
            ),
            "invalid_type_annotation" if written == ":" => Some(
                Finding::new("missing-type", at, stack_lang::missing_type()).with_help(stack_lang::missing_type_help()),
            ),
            "invalid_type_annotation" => Some(name(&written[1..], at)),
            "invalid_definition" => Some(
                Finding::new("missing-name", at, stack_lang::constant_without_name())
                    .with_help(stack_lang::constant_help()),
            ),
            "source_file" if parent.is_none() => constant_on_empty_stack(node),
            _ => None,
        });
    }
}

/// Reports a constant without a value at the start of the file. Later, the words before it may supply the value.
fn constant_on_empty_stack(file: Node<'_>) -> Option<Finding> {
    let first = file.children(&mut file.walk()).find(|node| node.is_error() || !node.is_extra())?;
    (first.kind() == "constant_definition" && first.child_by_field_name("value").is_none()).then(|| {
        Finding::new("missing-value", first.byte_range(), stack_lang::constant_without_value())
            .with_help(stack_lang::constant_help())
    })
}

fn number(written: &str, at: Range<usize>) -> Option<Finding> {
    let unsigned = written.split(':').next()?.trim_start_matches('-');
    let (base, digits) = match unsigned.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        Some((prefix @ ("0X" | "0O" | "0B"), _)) => {
            let finding = Finding::new("upper-case-prefix", at, stack_lang::upper_case_prefix(prefix));
            return Some(finding.with_help(stack_lang::upper_case_prefix_help(&prefix.to_ascii_lowercase())));
        }
        _ => (10, unsigned),
    };
    let stray = digits.char_indices().find(|&(_, c)| !c.is_digit(base) && !matches!(c, '_' | '.'));
    Some(match stray {
        Some((offset, 'e' | 'E')) if base == 10 && is_power(&digits[offset + 1..]) => {
            Finding::new("wrong-exponent", at, stack_lang::exponent()).with_help(stack_lang::exponent_help())
        }
        Some((_, digit)) => Finding::caused_by(Malformed::InvalidDigit { digit, base }, at),
        None if digits.trim_matches('_').is_empty() => Finding::caused_by(Malformed::NoDigits { base }, at),
        None if base != 10 && digits.contains('.') => Finding::caused_by(Malformed::PointInWrongBase { base }, at),
        None if digits.matches('.').count() > 1 => Finding::new("second-point", at, stack_lang::second_point()),
        None if digits.split('.').any(str::is_empty) => {
            Finding::new("no-digits", at, stack_lang::lone_point()).with_help(stack_lang::lone_point_help())
        }
        None => Finding::caused_by(Malformed::MisplacedSeparator, at),
    })
}

fn is_power(after_e: &str) -> bool {
    after_e.trim_start_matches(['+', '-']).starts_with(|c: char| c.is_ascii_digit())
}

/// Checks the escape at the start of `written`, and returns the text after it.
fn escape(written: &str, at: Range<usize>) -> Result<&str, Finding> {
    let mut characters = written[1..].chars();
    let (letter, rest) = (characters.next(), characters.as_str());
    match letter {
        Some('n' | 'r' | 't' | '0' | '\\' | '"' | '\'') => Ok(rest),
        Some('x') if hex_digits(rest).len() >= 2 => Ok(&rest[2..]),
        Some('x') => Err(Finding::caused_by(Malformed::ShortEscape { needed: 2, base: 16 }, at)),
        Some('u') => code_point(rest, at),
        other => {
            let cause = other.map_or(Malformed::LoneBackslash, Malformed::UnknownEscape);
            Err(Finding::caused_by(cause, at).with_help(literals::backslash_help()))
        }
    }
}

fn hex_digits(text: &str) -> &str {
    &text[..text.bytes().take_while(u8::is_ascii_hexdigit).count()]
}

fn code_point(after_u: &str, at: Range<usize>) -> Result<&str, Finding> {
    let braced = after_u.strip_prefix('{').and_then(|inside| {
        let digits = hex_digits(inside);
        let value = u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 6)?;
        Some((value, inside[digits.len()..].strip_prefix('}')?))
    });
    match braced {
        None => Err(Finding::new("malformed-escape", at, stack_lang::malformed_escape())
            .with_help(stack_lang::malformed_escape_help())),
        Some((0xD800..=0xDFFF, _)) => Err(Finding::caused_by(Malformed::SurrogateHalf, at)),
        Some((0x11_0000.., _)) => Err(Finding::caused_by(Malformed::BeyondUnicode, at)),
        Some((_, rest)) => Ok(rest),
    }
}

fn character(written: &str, at: Range<usize>) -> Finding {
    let mut rest = &written[1..];
    while let Some(next) = rest.chars().next() {
        rest = match next {
            '\'' => return Finding::char_of_length(written.len() - rest.len() - 1, at),
            '\\' => match escape(rest, at.clone()) {
                Ok(rest) => rest,
                Err(finding) => return finding,
            },
            _ => &rest[next.len_utf8()..],
        };
    }
    Finding::unclosed_char(at)
}

fn name(written: &str, at: Range<usize>) -> Finding {
    let parts: Vec<_> = written.split("::").collect();
    let stray = parts.iter().flat_map(|part| part.chars()).find(|&c| !c.is_ascii_alphanumeric() && c != '_');
    match stray {
        Some(stray) => {
            // A character outside ASCII may look like an ASCII space or letter, so its code point is shown.
            let message = if stray.is_ascii() {
                stack_lang::sign_in_name(stray)
            } else {
                stack_lang::character_in_name(CodePoint(stray))
            };
            Finding::new("invalid-name", at, message).with_help(stack_lang::name_help())
        }
        None if parts.len() > 2 => Finding::new("invalid-name", at, stack_lang::second_path_mark()),
        None if written.ends_with("::") => Finding::new("missing-name", at, stack_lang::missing_name()),
        None => Finding::new("invalid-name", at, stack_lang::digit_starts_name()),
    }
}
