//! The signatures of the call or command that is being typed.

use std::ops::Range;

use tree_sitter::Node;

use super::{
    cursor::{PLACEHOLDER, follows_keyword, is_in_text, with_text},
    hover::{comment, home_of},
};
use crate::{
    languages::xgo::nodes::{Kind, parts},
    semantic::{Call, Callable, FileId, Model, SourceFile},
    text::is_word_character,
};

/// What the function of a call takes.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignatureHelp {
    /// One for each overload. There is at least one.
    pub overloads: Vec<Overload>,
    /// The index of the overload that fits the arguments so far.
    pub active: usize,
}

/// One signature of a function.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Overload {
    /// Such as `say(msg any, secs float64)`.
    pub label: String,
    /// The bytes of each parameter in the label.
    pub parameters: Vec<Range<usize>>,
    /// The index of the parameter whose argument is being typed, if the overload has one there.
    pub active_parameter: Option<usize>,
    /// The comment of the declaration.
    pub comment: String,
}

pub(crate) fn signature_help(model: &Model, file: FileId, offset: usize) -> Option<SignatureHelp> {
    let source = model.source(file);
    if source.text().is_char_boundary(offset) && lacks_argument(&source, offset) {
        let value = if follows_keyword(source.text(), offset) { " = 0" } else { "" };
        let completed = with_text(model, file, offset..offset, &format!("{PLACEHOLDER}{value}"));
        if let Some(help) = completed.and_then(|model| help_at(&model, file, offset)) {
            return Some(help);
        }
    }
    help_at(model, file, offset)
}

/// Whether nothing has been typed yet where an argument may start. The call is then no call in the tree.
fn lacks_argument(source: &SourceFile, offset: usize) -> bool {
    let (before, after) = source.text().split_at(offset);
    let follows_operand = before.ends_with(|last| is_word_character(last) || ")]}\"`'".contains(last));
    let rest = after.trim_start_matches([' ', '\t']);
    let is_at_end = rest.is_empty() || rest.starts_with([')', ',', '\r', '\n']);
    !follows_operand && is_at_end && !is_in_text(source, offset)
}

fn help_at(model: &Model, file: FileId, offset: usize) -> Option<SignatureHelp> {
    let (call, position) = call_around(model, file, offset)?;
    let source = model.source(file);
    let name = Some(source.written(&call.callee)).filter(|name| name.chars().all(is_word_character)).unwrap_or("func");
    let overloads = Vec::from_iter(call.functions.iter().map(|function| overload(model, name, function, position)));
    let with_room = || overloads.iter().position(|overload| overload.active_parameter.is_some());
    Some(SignatureHelp { active: call.chosen.or_else(with_room).unwrap_or(0), overloads })
}

/// The innermost call with `offset` among its arguments, and the position of the argument there.
pub(super) fn call_around(model: &Model, file: FileId, offset: usize) -> Option<(&Call, usize)> {
    let source = model.source(file);
    let lists = [offset..offset + 1, offset.saturating_sub(1)..offset].map(|near| list_around(&source, &near, offset));
    let list = lists.into_iter().flatten().min_by_key(|list| list.byte_range().len())?;
    let call = model.analysis(file).calls.iter().find(|call| call.arguments == list.byte_range())?;
    let is_before_comma =
        |argument: &&Node<'_>| argument.end_byte() < offset && source.text()[argument.end_byte()..offset].contains(',');
    // All the keyword arguments go to one parameter.
    let arguments = parts(list);
    let positional = arguments.iter().take_while(|argument| Kind::of(**argument) != Kind::KeywordArgument);
    Some((call, positional.filter(is_before_comma).count()))
}

/// Whether the name at these bytes is an argument by itself.
pub(super) fn is_whole_argument(source: &SourceFile, name: &Range<usize>) -> bool {
    source.ancestors(name).nth(1).is_some_and(|list| Kind::of(list) == Kind::ArgumentList)
}

/// The innermost list of arguments that has both the character `near` and the cursor.
fn list_around<'a>(source: &'a SourceFile, near: &Range<usize>, cursor: usize) -> Option<Node<'a>> {
    // The statements in a lambda's block are not arguments.
    let around = source.ancestors(near).take_while(|node| Kind::of(*node) != Kind::Block);
    for list in around.filter(|node| Kind::of(*node) == Kind::ArgumentList) {
        let has_parentheses = list.parent().is_some_and(|call| Kind::of(call) != Kind::CommandCall);
        if !has_parentheses || (list.start_byte() < cursor && (cursor < list.end_byte() || list.has_error())) {
            return Some(list);
        }
    }
    None
}

fn overload(model: &Model, name: &str, function: &Callable, position: usize) -> Overload {
    let (writer, signature) = (model.writer(home_of(function)), &function.signature);
    let mut texts = Vec::new();
    if function.takes_types {
        texts.extend(signature.type_parameters.iter().map(|parameter| model.name_of(*parameter) + " type"));
    }
    texts.extend(writer.parameters(signature));
    let (mut label, mut parameters) = (format!("{name}("), Vec::new());
    for (index, text) in texts.iter().enumerate() {
        if index > 0 {
            label += ", ";
        }
        parameters.push(label.len()..label.len() + text.len());
        label += text;
    }
    label += &format!("){}", writer.results(signature));
    let active_parameter = match texts.len() {
        count if position < count => Some(position),
        count if signature.is_variadic => Some(count - 1),
        _ => None,
    };
    let comment = function.symbol.map(|symbol| comment(model, symbol)).unwrap_or_default();
    Overload { label, parameters, active_parameter, comment }
}
