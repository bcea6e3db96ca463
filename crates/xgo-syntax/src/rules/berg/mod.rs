//! Berg's errors, each under its own name and at Berg's own line and column.

mod encoding;
mod error;
mod escapes;
mod names;
mod numbers;
mod quotes;
mod structure;

use std::borrow::Cow;

use tree_sitter::Tree;

use super::{Finding, Rules};
use crate::{
    Language, Position, check,
    tree::{self, Visit},
};

const TAB_STOP: usize = 4;

pub(crate) struct Berg;

impl Rules for Berg {
    fn inspect_bytes(&self, bytes: &[u8], findings: &mut Vec<Finding>) -> bool {
        encoding::decode(bytes).map_err(|finding| findings.push(finding)).is_ok()
    }

    /// A zero stays: it is text in a string, and a fault in code.
    fn repair<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        str::from_utf8(bytes).map_or_else(|_| check::encoding::repair(bytes), Cow::Borrowed)
    }

    fn inspect_text(&self, text: &str, findings: &mut Vec<Finding>) {
        encoding::inspect_characters(text, findings);
    }

    fn inspect_tree(&self, language: &Language, tree: &Tree, text: &str, findings: &mut Vec<Finding>) {
        // The grammar is meant to take every text. Should one defeat it, that must not pass in silence.
        if tree.root_node().has_error() {
            return check::inspect_tree(language, tree, text, findings);
        }
        let mut quotes = quotes::Quotes::default();
        let mut found = Vec::new();
        for visit in tree::walk(tree.root_node()) {
            quotes.visit(visit);
            found.extend(inspect_node(visit, text, found.last()));
        }
        quotes.explain(text, &mut found);
        // Once the scanner has lost count of the nesting, it misreads what follows.
        if let Some(first) = found.iter().position(|finding| finding.code == error::TOO_DEEP.0) {
            let too_deep = found.remove(first);
            found.retain(|it| it.range.start < too_deep.range.start && it.code != error::UNCLOSED_BRACKET.0);
            found.push(too_deep);
        }
        findings.append(&mut found);
    }

    fn advance(&self, position: Position, character: char, rest: &str) -> Position {
        match character {
            '\r' if rest.starts_with('\n') => position,
            '\t' => Position { column: position.column.next_multiple_of(TAB_STOP) + 1, ..position },
            _ if is_newline(character) => position.after('\n'),
            _ => position.after(character),
        }
    }
}

fn is_newline(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\x0C' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_operator_character(character: char) -> bool {
    "+-*/%=<>&|!?.".contains(character)
}

fn inspect_node(Visit { node, parent, .. }: Visit<'_>, text: &str, previous: Option<&Finding>) -> Option<Finding> {
    let at = node.byte_range();
    match node.kind() {
        "identifier" | "field_identifier" => names::name(&text[at.clone()], at),
        "invalid_character" | "invalid_zero_width_space" => names::unrecognized(&text[at.clone()], at),
        "invalid_number" => Some(numbers::explain(&text[at.clone()], at)),
        "invalid_escape" => Some(escapes::explain(text, at, parent?.byte_range())),
        "invalid_missing_operand" if previous.is_some_and(|it| numbers::owns_sign_before(it, text, at.start)) => None,
        _ => structure::inspect(node, parent?, text),
    }
}
