//! Finds methods between the braces of a `struct`, where a class would have them, and those of an `interface`.

use std::{collections::BTreeSet, ops::Range};

use super::patches::Misplaced;
use crate::{
    diagnostics::{Candidate, Finding, Lines},
    messages::advice,
    syntax::LineId,
    text::{Edit, first_word, is_word_character},
};

struct Method {
    first: LineId,
    last: LineId,
    /// `None` if it has a receiver.
    name: Option<Range<usize>>,
    has_body: bool,
}

/// A struct that has a `}`.
struct Struct<'a> {
    name: &'a str,
    header: LineId,
    /// The line of the `}`.
    last: LineId,
}

pub(super) fn find(text: &str, lines: &Lines, misplaced: &mut Misplaced) {
    // A struct inside another one has been read with it.
    let mut first_unread = LineId::FIRST;
    for line in lines.ids() {
        if let Some(parent) = lines[line].parent
            && lines.code(parent).ends_with("interface {")
            && lines[line].indent > lines[parent].indent
        {
            find_in_interface(lines, line, misplaced);
        }
        if line >= first_unread
            && let Some(owner) = Struct::at(text, lines, line)
        {
            find_in_struct(text, lines, &owner, misplaced);
            first_unread = owner.last;
        }
    }
}

/// An interface lists its methods without `func` and without a body.
fn find_in_interface(lines: &Lines, line: LineId, misplaced: &mut Misplaced) {
    let Some(method) = Method::at(lines, line) else { return };
    let Some(name) = method.name.clone() else { return };
    let start = lines[line].range.start;
    let finding = if method.has_body {
        Finding::new("method-in-interface", name, advice::body_in_interface())
            .with_help(advice::body_in_interface_help())
    } else if start < name.start {
        Finding::new("method-in-interface", start..start + "func".len(), advice::func_in_interface())
            .with_candidate(Candidate::certain(vec![Edit::new(start..name.start, "")]))
    } else {
        return;
    };
    misplaced.report(finding);
    misplaced.blank_out(method.code(lines));
}

fn find_in_struct(text: &str, lines: &Lines, owner: &Struct<'_>, misplaced: &mut Misplaced) {
    let methods = owner.methods(lines);
    let Some(method) = methods.first() else { return };
    let start = lines[method.first].range.start;
    let range = start..start + first_word(lines.code(method.first)).len();
    let mut finding = Finding::new("method-in-struct", range, advice::method_in_struct())
        .with_help(advice::method_in_struct_help(owner.name));
    finding.title_of_candidates = Some(advice::move_methods());
    finding.candidates.extend(moved_below(text, lines, owner, &methods));
    misplaced.report(finding);
    for method in methods {
        misplaced.blank_out(method.code(lines));
    }
}

fn moved_below(text: &str, lines: &Lines, owner: &Struct<'_>, methods: &[Method]) -> Option<Candidate> {
    // A type inside a function can have no methods.
    if lines[owner.header].parent.is_some() || !methods.iter().all(|method| method.has_body) {
        return None;
    }
    let members = owner.members(lines);
    let (mut edits, mut below) = (Vec::new(), String::new());
    for method in methods {
        below.extend([lines.line_end, lines.line_end, &method.at_top_level(text, lines, owner.name, &members)?]);
        edits.push(Edit::new(method.whole_lines(text, lines), ""));
    }
    edits.push(Edit { text: below, ..lines.line_below(text, owner.last, owner.header, "") });
    Some(Candidate::advised(edits, false))
}

impl<'a> Struct<'a> {
    /// Reads `type Point struct {`.
    fn at(text: &'a str, lines: &Lines, header: LineId) -> Option<Self> {
        let rest = lines.code(header).strip_prefix("type ")?.trim_start();
        let name = first_word(rest);
        let last = lines[header].last;
        // If the struct has no `}`, that is the mistake, and the functions below it are in their place.
        if rest[name.len()..].trim_end_matches('{').trim() != "struct" || last == header || lines.code(last) != "}" {
            return None;
        }
        let start = lines[header].range.end - rest.len();
        Some(Self { name: &text[start..start + name.len()], header, last })
    }

    fn methods(&self, lines: &Lines) -> Vec<Method> {
        let mut methods = Vec::new();
        let mut line = self.header + 1;
        while line < self.last {
            if let Some(method) = Method::at(lines, line)
                && method.last < self.last
            {
                line = method.last;
                methods.push(method);
            }
            line = line + 1;
        }
        methods
    }

    /// The names of its fields and methods, masked.
    fn members<'l>(&self, lines: &'l Lines) -> BTreeSet<&'l str> {
        let mut members = BTreeSet::new();
        for line in (self.header + 1).up_to(self.last) {
            if lines[line].parent == Some(self.header) {
                let code = lines.code(line).trim_start_matches("func ");
                let names = code.split('(').next().unwrap_or_default().split(',');
                members.extend(names.map(|name| first_word(name.trim_start())));
            }
        }
        members
    }
}

impl Method {
    /// Reads `func (p Point) size() {`, `func size() {` or `size() {`.
    fn at(lines: &Lines, first: LineId) -> Option<Self> {
        let code = lines.code(first);
        let has_keyword = first_word(code) == "func";
        let rest = if has_keyword { code["func".len()..].trim_start() } else { code };
        let (name, after_name) = rest.split_at(first_word(rest).len());
        let has_body = code.contains(" {") || code.contains("){") || lines.code(first + 1).starts_with('{');
        let is_method = if has_keyword {
            after_name.trim_start().starts_with('(')
        } else {
            // A field may have a tuple as its type, as in `size(int, int)`, but nothing follows that.
            let goes_on = has_body || code.ends_with(is_word_character);
            !name.is_empty() && after_name.starts_with('(') && goes_on
        };
        if !is_method {
            return None;
        }
        let start = lines[first].range.end - rest.len();
        let name = if name.is_empty() { None } else { Some(start..start + name.len()) };
        Some(Self { first, last: lines[first].last, name, has_body })
    }

    fn code(&self, lines: &Lines) -> Range<usize> {
        lines[self.first].range.start..lines[self.last].range.end
    }

    /// Its lines with their line ends, and the comments directly above it.
    fn whole_lines(&self, text: &str, lines: &Lines) -> Range<usize> {
        let after = |line: LineId| {
            let end = lines[line].range.end;
            text[end..].find('\n').map_or(text.len(), |offset| end + offset + 1)
        };
        after(self.first - 1)..after(self.last)
    }

    /// The method as it is written below its struct. There is no such text if it uses a member without a receiver.
    fn at_top_level(&self, text: &str, lines: &Lines, owner: &str, members: &BTreeSet<&str>) -> Option<String> {
        let extent = self.whole_lines(text, lines);
        let mut written = String::from(text.get(extent.clone())?);
        if let Some(name) = &self.name {
            if self.uses_any(lines, &written, members) {
                return None;
            }
            let receiver = if bare_words(&written).any(|word| word == "self") { "self" } else { "this" };
            let keyword = lines[self.first].range.start.checked_sub(extent.start)?..name.start - extent.start;
            written.replace_range(keyword, &format!("func ({receiver} *{owner}) "));
        }
        // The indentation inside a string of several lines is a part of its text.
        let has_long_string = self.first.through(self.last).any(|line| lines[line].is_joined);
        let margin = if has_long_string { "" } else { lines.margin(text, self.first) };
        let mut unindented = String::new();
        for line in written.trim_start_matches(['\r', '\n']).split_inclusive('\n') {
            unindented.push_str(line.strip_prefix(margin).unwrap_or(line));
        }
        Some(unindented.trim_end().into())
    }

    fn uses_any(&self, lines: &Lines, written: &str, members: &BTreeSet<&str>) -> bool {
        let in_code = self.first.through(self.last).flat_map(|line| bare_words(lines.code(line)));
        let after_name = in_code.skip_while(|&word| word == "func").skip(1);
        // A string may use a member too, in `${...}`.
        let in_strings = written.split("${").skip(1).flat_map(|rest| rest.split('}').next()).flat_map(bare_words);
        after_name.chain(in_strings).any(|word| members.contains(word))
    }
}

/// The words of `code` that do not follow a dot.
fn bare_words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|it| !is_word_character(it) && it != '.').map(first_word).filter(|word| !word.is_empty())
}
