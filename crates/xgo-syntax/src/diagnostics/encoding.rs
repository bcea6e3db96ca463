//! Finds encoding errors, for a compiler that accepts only UTF-8.

use std::borrow::Cow;

use super::finding::{Finding, Severity};
use crate::{
    messages::{CodePoint, input},
    text::{
        Foreign, changes_direction,
        decode::{WideEncoding, bad_bytes, describe_bad_byte},
    },
};

pub(crate) const CR_LINE_ENDS: &str = "cr-line-ends";

/// The bytes of a file as text, and what is wrong with them.
pub(crate) struct Decoded<'a> {
    /// Each bad byte is replaced by a harmless one, so that the offsets do not change. A byte-order mark is kept.
    pub(crate) text: Cow<'a, str>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) is_worth_parsing: bool,
}

pub(crate) fn decode(bytes: &[u8]) -> Decoded<'_> {
    let mut findings = Vec::new();
    let is_worth_parsing = inspect(bytes, &mut findings);
    Decoded { text: repair(bytes), findings, is_worth_parsing }
}

/// Reports the first bad byte of each kind in a line, and says whether the rest is worth parsing.
fn inspect(bytes: &[u8], findings: &mut Vec<Finding>) -> bool {
    if let Some(encoding) = WideEncoding::detect(bytes) {
        let message = match encoding {
            WideEncoding::Utf16(_) => input::only_utf8("UTF-16"),
            WideEncoding::UnmarkedUtf16 => input::only_utf8_but_unmarked_utf16(),
            WideEncoding::Utf32 => input::only_utf8("UTF-32"),
        };
        findings.push(Finding::new("wrong-encoding", 0..0, message).with_help(input::save_as_utf8()));
        return false;
    }
    if let Some(bad) = bad_bytes(bytes).next()
        && let Some(foreign) = Foreign::detect(bytes)
    {
        findings.push(match foreign {
            Foreign::Binary => Finding::new("not-text", 0..0, foreign.message()),
            _ => Finding::new("wrong-encoding", bad, foreign.message()),
        });
        return false;
    }
    if let Some(offset) = first_of_cr_line_ends(bytes) {
        let finding = Finding::new(CR_LINE_ENDS, offset..offset + 1, input::cr_line_ends());
        findings.push(finding.with_help(input::cr_line_ends_help()));
        return false;
    }
    let mut reported_until = [0, 0];
    for bad in bad_bytes(bytes) {
        let byte = bytes[bad.start];
        let until = &mut reported_until[usize::from(byte == 0)];
        if bad.start >= *until {
            *until = bad.end + bytes[bad.end..].iter().take_while(|&&byte| byte != b'\n').count();
            let (code, help) =
                if byte == 0 { ("nul-byte", input::delete_it()) } else { ("invalid-utf8", input::save_as_utf8()) };
            findings.push(Finding::new(code, bad, describe_bad_byte(byte)).with_help(help));
        }
    }
    true
}

/// Finds the first CR of a file whose lines end in CR alone. In such a file, the first `//` would hide all the rest. A
/// file with only one CR does not count, because that CR is more likely text in a string.
fn first_of_cr_line_ends(bytes: &[u8]) -> Option<usize> {
    let first = bytes.iter().position(|&byte| byte == b'\r')?;
    (!bytes.contains(&b'\n') && bytes[first..].trim_ascii_start().contains(&b'\r')).then_some(first)
}

/// Warns of the first character in each line that makes an editor show the text in another order than it is read.
pub(crate) fn direction_marks(text: &str) -> impl Iterator<Item = Finding> {
    text.split_inclusive('\n').filter(|line| !line.is_ascii()).filter_map(|line| {
        let (offset, mark) = line.char_indices().find(|&(_, character)| changes_direction(character))?;
        let start = line.as_ptr().addr() - text.as_ptr().addr() + offset;
        let range = start..start + mark.len_utf8();
        let finding = Finding::new("direction-mark", range, input::direction_mark(CodePoint(mark)))
            .with_help(input::direction_mark_help());
        Some(Finding { severity: Severity::Warning, ..finding })
    })
}

pub(crate) fn repair(bytes: &[u8]) -> Cow<'_, str> {
    let mut repaired = Cow::Borrowed(bytes);
    for bad in bad_bytes(bytes) {
        let filler = if bytes[bad.start] == 0 { b' ' } else { b'_' };
        repaired.to_mut()[bad].fill(filler);
    }
    match repaired {
        Cow::Borrowed(bytes) => String::from_utf8_lossy(bytes),
        Cow::Owned(bytes) => String::from_utf8_lossy(&bytes).into_owned().into(),
    }
}
