//! What an editor shows about a place: the declaration of a name, the value of a literal, and the names in scope.

use std::{collections::HashSet, ops::Range};

use tree_sitter::Node;

use super::{
    facts::Definition,
    package::{Package, Target},
};
use crate::{
    languages::xgo::literal,
    syntax::{Document, Language},
};

const MOST_LINES: usize = 16;
const LONGEST_CODE: usize = 1000;

/// The declaration of a name, or the value of a literal.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// The bytes of the name or literal.
    pub range: Range<usize>,
    /// The declaration without its body, or the value.
    pub code: String,
    /// The comment of the declaration, without its comment marks.
    pub comment: String,
}

/// A word that may be typed at some place.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The word.
    pub word: String,
    /// `keyword`, `variable`, `constant`, `field`, `function`, `method`, `type` or `module`.
    pub kind: &'static str,
}

/// The comments directly above `node`, or else the one after it on its line.
fn comment_of(node: Node<'_>, text: &str) -> String {
    let root = std::iter::successors(Some(node), Node::parent).last().unwrap_or(node);
    let comment_at =
        |offset: usize| root.descendant_for_byte_range(offset, offset + 1).filter(|it| it.kind() == "comment");
    let starts_line = |start: usize| {
        text[..start].trim_end_matches([' ', '\t', '\u{FEFF}']).chars().next_back().is_none_or(|it| it == '\n')
    };
    let above = |below: &Node<'_>| {
        let comment = comment_at(text[..below.start_byte()].trim_end().len().checked_sub(1)?)?;
        (comment.end_position().row + 1 == below.start_position().row && starts_line(comment.start_byte()))
            .then_some(comment)
    };
    let mut comments = Vec::from_iter(
        std::iter::successors(above(&node).filter(|_| starts_line(node.start_byte())), above).take(4 * MOST_LINES),
    );
    if comments.is_empty() {
        comments.extend(comment_at(text.len() - text[node.end_byte()..].trim_start_matches([' ', '\t']).len()));
    }
    let lines = comments
        .iter()
        .rev()
        .flat_map(|it| text[it.byte_range()].trim_start_matches(['/', '#', '*']).trim_end_matches("*/").lines());
    Vec::from_iter(lines.map(str::trim)).join("\n").trim().into()
}

fn declaration(document: &Document, name: &Range<usize>) -> Option<(String, String)> {
    let text = document.text();
    let name = document.tree().root_node().descendant_for_byte_range(name.start, name.end)?;
    let is_declaration = |node: &Node<'_>| {
        let ends = ["declaration", "_spec", "_alias", "_clause", "_statement", "_definition", "lambda_parameters"];
        ends.iter().any(|end| node.kind().ends_with(end))
    };
    let mut node = std::iter::successors(name.parent(), Node::parent).find(is_declaration)?;
    // The keyword is shown too, if this is the only item after it.
    let keyword = node
        .parent()
        .filter(|it| it.kind().ends_with("_declaration") && it.start_position().row == node.start_position().row);
    node = keyword.filter(|it| node.kind() != "parameter_declaration" && it.named_child_count() == 1).unwrap_or(node);
    let is_whole = node.kind().starts_with("type_") && node.kind() != "type_switch_statement";
    let end = node.child_by_field_name("body").map_or(node.end_byte(), |body| body.start_byte());
    let code = text[node.start_byte()..text.floor_char_boundary(end.min(node.start_byte() + LONGEST_CODE))].trim_end();
    let mut lines = Vec::from_iter(code.lines().take(if is_whole || end < node.end_byte() { MOST_LINES } else { 1 }));
    lines.extend((lines.len() < code.lines().count() || end > node.start_byte() + LONGEST_CODE).then_some("..."));
    Some((lines.join("\n"), comment_of(node, text)))
}

impl Package {
    /// Describes the name or the number at this byte offset.
    pub fn describe(&self, file: usize, offset: usize) -> Option<Description> {
        let document = self.files()[file].document();
        let Some((name, target)) = self.target_at(file, offset) else {
            let node = document.tree().root_node().named_descendant_for_byte_range(offset, offset + 1)?;
            let value =
                literal::value(node, document.text()).ok().filter(|_| document.language() == Language::xgo())?;
            return Some(Description {
                range: node.byte_range(),
                code: literal::exact_text(&value)?,
                comment: String::new(),
            });
        };
        let home = &self.files()[target.file];
        let (code, comment) = match self.binding(target) {
            Some(binding) => declaration(home.document(), &binding.name)?,
            None => (format!("type {}", home.class_name.as_ref()?), format!("The class in {}.", home.name())),
        };
        Some(Description { range: name.range.clone(), code, comment })
    }

    fn completion(&self, word: &str, target: Target) -> Completion {
        let is_member = target.binding.is_some_and(|it| self.files()[target.file].is_member(it));
        let kind = match self.kind(target) {
            Definition::Function if is_member => "method",
            Definition::Function => "function",
            Definition::Type | Definition::TypeParameter => "type",
            Definition::Package => "module",
            Definition::Constant => "constant",
            _ if is_member => "field",
            _ => "variable",
        };
        Completion { word: word.into(), kind }
    }

    /// Lists the names that are in scope at this byte offset, nearest first, and then the keywords.
    ///
    /// The list is empty in a comment, in a string and after a dot.
    pub fn completions(&self, file: usize, offset: usize) -> Vec<Completion> {
        let own = &self.files()[file];
        let (text, language) = (own.document().text(), own.document().language());
        let before =
            text.get(..offset).unwrap_or_default().trim_end_matches(|it: char| it.is_alphanumeric() || it == '_');
        let node = own.document().tree().root_node().descendant_for_byte_range(offset.saturating_sub(1), offset);
        let is_text = |kind: &str| {
            kind.ends_with("comment")
                || kind.ends_with("content")
                || kind.contains("string")
                || matches!(kind, "\"" | "`")
        };
        let is_of_this = before.ends_with("this.");
        if node.is_some_and(|it| is_text(it.kind()))
            || (before.ends_with('.') && !is_of_this)
            || text[before.len()..].starts_with(|it: char| it.is_ascii_digit())
        {
            return Vec::new();
        }
        let mut found = Vec::new();
        let lexical = own
            .names
            .bindings
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, it)| !is_of_this && own.names.is_visible(it, before.len()));
        found.extend(
            lexical.map(|(index, it)| self.completion(own.text_of(&it.name), Target { file, binding: Some(index) })),
        );
        let nearest = found.len();
        for class in self.classes_of(file) {
            let members = self.files()[class].members.iter();
            found.extend(
                members.map(|(word, &binding)| self.completion(word, Target { file: class, binding: Some(binding) })),
            );
        }
        let globals = self
            .globals
            .keys()
            .filter(|_| !is_of_this)
            .filter_map(|word| Some((word, self.global(file, word, |_| true)?)));
        found.extend(
            globals
                .filter(|(_, it)| it.file != file || it.binding.is_none())
                .map(|(word, it)| self.completion(word, it)),
        );
        found[nearest..].sort_by(|one, other| one.word.cmp(&other.word));
        let built_in = language.built_in_names().chain(language.keywords().map(|word| (word, "keyword")));
        found.extend(built_in.filter(|_| !is_of_this).map(|(word, kind)| Completion { word: word.into(), kind }));
        let mut seen = HashSet::from(["_".to_owned()]);
        found.retain(|it| seen.insert(it.word.clone()));
        found
    }
}
