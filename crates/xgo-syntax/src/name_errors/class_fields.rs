//! A class file has one `var` at its top level, for the fields, and that stands above the functions.

use std::ops::Range;

use tree_sitter::Node;

use super::{
    context::Context,
    problem::{Problem, Proposal},
};
use crate::{
    ide,
    languages::xgo::nodes::{Kind, parts},
    messages::{LineAt, names},
    semantic::{Sight, SourceFile},
    text::{self, Edit},
};

const MISPLACED_FIELDS: &str = "misplaced-fields";

pub(super) fn check(context: &mut Context<'_>) {
    let (model, file, package) = (context.model, context.file, context.model.own());
    for other in model.own_files().filter(|other| package.sight(file.index, other.index) != Sight::Blind) {
        let source = model.source(other);
        for declaration in misplaced(&source) {
            // A syntax error above it may have ended a function early, or have hidden the first statement.
            if other == file && !context.damage.touches(&(0..declaration.end_byte())) {
                let problem = problem(context, declaration);
                context.report(problem);
            }
            // Its names were meant as fields, so a use such as `cat.age` is no further mistake.
            let names =
                source.outline.declarations.iter().filter(|it| declaration.byte_range().contains(&it.name.start));
            names.for_each(|it| context.damage.add_words(source.written(&it.name)));
        }
    }
}

fn misplaced(source: &SourceFile) -> Vec<Node<'_>> {
    if !source.is_class() {
        return Vec::new();
    }
    let (outline, mut items) = (&source.outline, parts(source.root()));
    items.retain(|item| {
        Kind::of(*item) == Kind::VarDeclaration
            && !outline.is_in_body(item.start_byte())
            && item.byte_range() != outline.class_fields
    });
    items
}

fn problem(context: &Context<'_>, declaration: Node<'_>) -> Problem {
    let (source, start) = (&*context.source, declaration.start_byte());
    let (keyword, items) = (start..start + "var".len(), parts(source.root()));
    if let Some(&fields) = items.iter().find(|item| item.byte_range() == source.outline.class_fields) {
        let mut problem = Problem::new(MISPLACED_FIELDS, keyword, names::second_var());
        problem
            .proposals
            .extend(joined(source, fields, declaration).map(|edits| Proposal::new(names::join_fields(), edits)));
        return problem.with_help(names::second_var_help(LineAt(fields.start_byte())));
    }
    let function = items.into_iter().find(|item| Kind::of(*item).declares_function()).unwrap_or(declaration);
    let mut problem = Problem::new(MISPLACED_FIELDS, keyword, names::fields_below_function());
    problem
        .proposals
        .extend(moved_above(source, function, declaration).map(|edits| Proposal::new(names::move_fields(), edits)));
    problem.with_help(names::fields_below_function_help(LineAt(function.start_byte())))
}

/// The lines of an item with the comments above it and after it. Returns `None` if other code shares one of them.
fn lines_of(source: &SourceFile, item: Node<'_>) -> Option<Range<usize>> {
    let text = source.text();
    let rest = text[item.end_byte()..].split_inclusive('\n').next().unwrap_or_default();
    let ends_line = rest.trim().is_empty() || rest.trim_start().starts_with("//") || rest.trim_start().starts_with('#');
    let start = ide::start_with_comments(source, item)?;
    if ends_line { Some(start..item.end_byte() + rest.len()) } else { None }
}

/// Deletes lines, and one of the two empty lines that would then meet.
fn deletion(text: &str, lines: &Range<usize>) -> Edit {
    let empty_line = text::line_end(text);
    let is_after_empty_line = text[..lines.start].ends_with(&empty_line.repeat(2));
    let is_last = lines.end == text.len() || text[lines.end..].starts_with(empty_line);
    let start = if is_after_empty_line && is_last { lines.start - empty_line.len() } else { lines.start };
    Edit::new(start..lines.end, "")
}

fn moved_above(source: &SourceFile, function: Node<'_>, declaration: Node<'_>) -> Option<Vec<Edit>> {
    let (lines, place) = (lines_of(source, declaration)?, ide::start_with_comments(source, function)?);
    let moved = source.written(&lines).trim_end().to_owned() + &text::line_end(source.text()).repeat(2);
    Some(vec![Edit::new(place..place, moved), deletion(source.text(), &lines)])
}

fn joined(source: &SourceFile, fields: Node<'_>, declaration: Node<'_>) -> Option<Vec<Edit>> {
    let (kept, lines, line_end) =
        (lines_of(source, fields)?, lines_of(source, declaration)?, text::line_end(source.text()));
    let mut group = format!("var ({line_end}{}", specs(source, fields, kept.end)?);
    for comment in source.text()[lines.start..declaration.start_byte()].lines().filter(|line| !line.trim().is_empty()) {
        group += &format!("\t{}{line_end}", comment.trim());
    }
    group += &format!("{}){line_end}", specs(source, declaration, lines.end)?);
    let mut deletion = deletion(source.text(), &lines);
    deletion.range.start = deletion.range.start.max(kept.end);
    Some(vec![Edit::new(fields.start_byte()..kept.end, group), deletion])
}

/// What a `var` declares, with its comments, as the lines of a group. `end` is the end of its last line.
fn specs(source: &SourceFile, declaration: Node<'_>, end: usize) -> Option<String> {
    let (text, line_end) = (source.text(), text::line_end(source.text()));
    let inner = parts(declaration).pop()?;
    if Kind::of(inner) != Kind::VarSpecList {
        return Some(format!("\t{}{line_end}", text[declaration.start_byte() + "var".len()..end].trim()));
    }
    let lines = [&text[inner.start_byte() + 1..inner.end_byte() - 1], &text[inner.end_byte()..end]].map(str::trim);
    Some(lines.iter().filter(|line| !line.is_empty()).map(|line| format!("\t{line}{line_end}")).collect())
}
