//! Parses only the declarations of an imported Go file, which is faster than parsing all of it.

use std::{cmp::Reverse, ops::Range};

use tree_sitter::Point;

use crate::syntax::{Document, FileKind, Language, point_after};

/// The most bytes that are parsed of one file.
const MAX_PARSED: usize = 1 << 20;

/// A composite literal with more bytes than this between its braces is left out.
const MAX_LITERAL: usize = 200;

/// tree-sitter searches the list of ranges from its start for most tokens, so a long list costs more than it saves.
const MAX_GAPS: usize = 1000;

/// Returns a document with the whole text, whose tree leaves out the insides of function bodies and of large composite
/// literals. Nodes have their true positions. The document is not for editing.
///
/// Returns `None` if too much remains to be parsed.
pub(crate) fn parse_declarations(text: String) -> Option<Document> {
    let mut gaps = gaps(text.as_bytes());
    if gaps.len() > MAX_GAPS {
        gaps.sort_by_key(|gap| Reverse(gap.len()));
        gaps.truncate(MAX_GAPS);
        gaps.sort_by_key(|gap| gap.start);
    }
    if text.len() - gaps.iter().map(Range::len).sum::<usize>() > MAX_PARSED {
        return None;
    }
    let ranges = ranges_between(&text, &gaps);
    Document::of_ranges(Language::xgo(), FileKind::Plain, text, &ranges).ok()
}

/// Finds what can be left out. Outside a function, a brace opens a type if it follows `struct` or `interface`. Any
/// other brace opens a body or a literal.
fn gaps(text: &[u8]) -> Vec<Range<usize>> {
    let mut gaps = Vec::new();
    let (mut offset, mut depth) = (0, 0_usize);
    let (mut follows_type_keyword, mut follows_func) = (false, false);
    while let Some(&byte) = text.get(offset) {
        let mut end = token_end(text, offset);
        let token = &text[offset..end];
        match byte {
            b'{' if !follows_type_keyword => {
                let Some(close) = closing_brace(text, end) else { break };
                if close - end > if follows_func { 0 } else { MAX_LITERAL } {
                    gaps.push(end..close);
                }
                end = close + 1;
            }
            b'{' | b'(' | b'[' => depth += 1,
            b'}' | b')' | b']' => depth = depth.saturating_sub(1),
            b'\n' if depth == 0 => follows_func = false,
            _ => follows_func |= token == b"func",
        }
        if !byte.is_ascii_whitespace() && byte != b'/' {
            follows_type_keyword = token == b"struct" || token == b"interface";
        }
        offset = end;
    }
    gaps
}

/// `offset` is just after the opening brace.
fn closing_brace(text: &[u8], mut offset: usize) -> Option<usize> {
    let mut depth = 0_usize;
    loop {
        offset += text[offset..].iter().position(|byte| matches!(byte, b'{' | b'}' | b'"' | b'\'' | b'`' | b'/'))?;
        match text[offset] {
            b'{' => depth += 1,
            b'}' if depth == 0 => return Some(offset),
            b'}' => depth -= 1,
            _ => {}
        }
        offset = token_end(text, offset);
    }
}

/// The end of the word, string, rune or comment at `start`. Any other byte is a token of its own.
fn token_end(text: &[u8], start: usize) -> usize {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
    let rest = &text[start..];
    let length = match rest {
        [b'/', b'/', ..] => rest.iter().position(|&byte| byte == b'\n'),
        [b'/', b'*', inside @ ..] => inside.windows(2).position(|pair| pair == b"*/").map(|length| length + 4),
        [b'`', inside @ ..] => inside.iter().position(|&byte| byte == b'`').map(|length| length + 2),
        [b'"' | b'\'', ..] => quoted_length(rest),
        [first, ..] if is_in_word(first) => rest.iter().position(|byte| !is_in_word(byte)),
        _ => Some(1),
    };
    start + length.unwrap_or(rest.len())
}

/// A string or rune that is not closed ends with its line.
fn quoted_length(text: &[u8]) -> Option<usize> {
    let mut length = 1;
    loop {
        match *text.get(length)? {
            b'\\' => length += 2,
            b'\n' => return Some(length),
            byte if byte == text[0] => return Some(length + 1),
            _ => length += 1,
        }
    }
}

fn ranges_between(text: &str, gaps: &[Range<usize>]) -> Vec<tree_sitter::Range> {
    let (mut reached, mut point) = (0, Point::default());
    let mut advance_to = |offset: usize| {
        point = point_after(point, &text[reached..offset]);
        reached = offset;
        point
    };
    let starts = [0].into_iter().chain(gaps.iter().map(|gap| gap.end));
    let ends = gaps.iter().map(|gap| gap.start).chain([text.len()]);
    let range = |(start_byte, end_byte)| {
        let start_point = advance_to(start_byte);
        tree_sitter::Range { start_byte, end_byte, start_point, end_point: advance_to(end_byte) }
    };
    starts.zip(ends).map(range).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn without_gaps(text: &str) -> String {
        let ranges = ranges_between(text, &gaps(text.as_bytes()));
        ranges.iter().map(|range| &text[range.start_byte..range.end_byte]).collect()
    }

    #[test]
    fn bodies_and_large_literals_are_left_out() {
        let large = format!("var a = []struct{{ b int }}{{{}}}", "{1}, ".repeat(100));
        for (text, kept) in [
            ("func f() { a(\"\\\"}\", '}', `\\`, '\\'') /* } */ // }\n}", "func f() {}"),
            (
                "func f(a interface{ b() }) struct /**/ { c int } { d }",
                "func f(a interface{ b() }) struct /**/ { c int } {}",
            ),
            ("var f = func() { a }\nvar b = T{1}", "var f = func() {}\nvar b = T{1}"),
            ("func f()\ntype T struct { a int `{` }", "func f()\ntype T struct { a int `{` }"),
            ("func mystruct() mystruct { a }", "func mystruct() mystruct {}"),
            (&large, "var a = []struct{ b int }{}"),
        ] {
            assert_eq!(without_gaps(text), kept);
        }
    }

    #[test]
    fn nodes_keep_their_positions() {
        let document = parse_declarations("package a\nfunc f() {\n\t? é\n}; var b int\n".into()).unwrap();
        let root = document.tree().root_node();
        let last = root.named_children(&mut root.walk()).last().unwrap();
        assert!(!root.has_error());
        assert_eq!((&document.text()[last.byte_range()], last.start_position()), ("var b int", Point::new(3, 3)));
    }

    #[test]
    fn a_text_may_end_anywhere() {
        let text = "func é() { \"\\é\" + '\\'' + `é` /* é */ }\nvar a = \"\\\\\" // é";
        for (end, _) in text.char_indices() {
            assert_eq!(parse_declarations(text[..end].into()).unwrap().text(), &text[..end]);
        }
    }

    #[test]
    fn only_what_remains_counts_towards_the_limit() {
        let lines = "var a = 1\n".repeat(MAX_PARSED / 9);
        assert!(parse_declarations(format!("func f() {{\n{lines}}}")).is_some());
        assert!(parse_declarations(lines).is_none());
    }

    #[test]
    fn the_number_of_ranges_is_bounded() {
        let document = parse_declarations("func f() { g() }\n".repeat(2 * MAX_GAPS)).unwrap();
        assert_eq!(document.tree().included_ranges().len(), MAX_GAPS + 1);
        assert_eq!(document.tree().root_node().named_child_count(), 2 * MAX_GAPS);
    }
}
