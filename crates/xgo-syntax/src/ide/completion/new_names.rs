//! Tells whether the user is about to type a new name. The tree of such a line is often an error, so the text decides.

use std::ops::Range;

use tree_sitter::Node;

use crate::{
    languages::xgo::nodes::Kind,
    semantic::SourceFile,
    text::{is_word_character, line_before},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Expected {
    KnownName,
    NewName,
    /// A field or a parameter usually starts with a new name, but a type may stand there alone.
    NewNameOrType,
}

pub(super) fn expected_at(source: &SourceFile, name: &Range<usize>) -> Expected {
    match (expected_in_line(line_before(source.text(), name.start).trim_start()), source.node_at(name)) {
        (Expected::KnownName, Some(node)) => expected_in_group(source, node),
        (Expected::NewNameOrType, _) if is_in_function_type(source, name) => Expected::KnownName,
        (expected, _) => expected,
    }
}

/// The parameters of a function type seldom have names. But in `f := func(n)`, it is the body that is still missing.
fn is_in_function_type(source: &SourceFile, name: &Range<usize>) -> bool {
    let kinds = Vec::from_iter(source.ancestors(name).skip(3).take(2).map(Kind::of));
    let [Kind::FunctionType, outer] = kinds[..] else { return false };
    !matches!(outer, Kind::ExpressionList | Kind::ArgumentList | Kind::LiteralElement | Kind::Error)
}

/// `line` is the code before the name, on its line.
fn expected_in_line(line: &str) -> Expected {
    if let Some(("var" | "const" | "type" | "func" | "package" | "import", names)) = line.split_once([' ', '\t'])
        && is_list_of_names(names)
    {
        return Expected::NewName;
    }
    if after_last_word(line, "for").is_some_and(|names| names.contains(',') && is_list_of_names(names)) {
        return Expected::NewName;
    }
    match after_last_word(line, "func") {
        Some(head) if !head.contains('{') => expected_in_function(head, line.starts_with("func ")),
        _ => Expected::KnownName,
    }
}

/// `head` is the text from `func` to the name.
fn expected_in_function(head: &str, is_declaration: bool) -> Expected {
    let has_receiver = is_declaration && head.starts_with([' ', '\t']) && head.trim_start().starts_with('(');
    let (opened, closed) = (head.matches('(').count(), head.matches(')').count());
    if has_receiver && (opened, closed) == (1, 1) && head.trim_end().ends_with(')') {
        return Expected::NewName;
    }
    let is_in_parameters = opened == closed + 1 && closed <= usize::from(has_receiver);
    if is_in_parameters && head.trim_end().ends_with(['(', ',']) {
        Expected::NewNameOrType
    } else {
        Expected::KnownName
    }
}

/// Whether the text is blank, or has only names that are each followed by a comma.
fn is_list_of_names(text: &str) -> bool {
    let mut items = text.split(',').map(str::trim);
    items.next_back() == Some("") && items.all(|item| !item.is_empty() && item.chars().all(is_word_character))
}

fn after_last_word<'a>(line: &'a str, word: &str) -> Option<&'a str> {
    let (before, after) = line.rsplit_once(word)?;
    if before.ends_with(is_word_character) || after.starts_with(is_word_character) { None } else { Some(after) }
}

/// Looks at the brackets around a name that starts an item of a group, a struct or an interface.
fn expected_in_group(source: &SourceFile, name: Node<'_>) -> Expected {
    let before = &source.text()[..name.start_byte()];
    let item = before.rsplit(['\n', ';', '{', '(']).next().unwrap_or_default();
    if !is_list_of_names(item) {
        return Expected::KnownName;
    }
    let opener = before[..before.len() - item.len()].trim_end();
    let may_be_type = if item.contains(',') { Expected::NewName } else { Expected::NewNameOrType };
    for node in std::iter::successors(name.parent(), Node::parent) {
        match Kind::of(node) {
            Kind::StructType | Kind::InterfaceType => return may_be_type,
            Kind::VarDeclaration if source.outline.class_fields == node.byte_range() => return may_be_type,
            Kind::VarDeclaration | Kind::ConstDeclaration | Kind::TypeDeclaration | Kind::ImportDeclaration => {
                return Expected::NewName;
            }
            Kind::FieldDeclarationList | Kind::VarSpecList | Kind::ImportSpecList | Kind::EnumType => {}
            // The item itself may be any node, since it is not finished.
            _ if node.start_byte() >= opener.len() => {}
            _ => break,
        }
    }
    Expected::KnownName
}
