//! Reports Berg's errors with their own names, and counts lines and columns by Berg's rules.

use std::borrow::Cow;

use tree_sitter::Tree;

use super::{characters::is_newline, encoding, error, escapes, names, numbers, quotes, structure};
use crate::{
    diagnostics::{
        Finding, HiddenRules, Lexicon, Rules,
        costs::limit,
        encoding::{Decoded, repair},
        inspect_nodes,
    },
    syntax::{FileKind, Visit, walk},
    text::{Error, Position},
};

const TAB_STOP: usize = 4;

pub(crate) struct Berg;

/// `if` and `else` are only names to the grammar, but programs are laid out by them.
const LEXICON: Lexicon = Lexicon {
    line_comments: &["#"],
    has_block_comments: false,
    raw_quotes: &[],
    quotes: &["\""],
    else_keyword: &["else"],
    header_keywords: &["if"],
    logical_operators: &["&&", "||"],
    ..Lexicon::BASIC
};

impl Rules for Berg {
    fn lexicon(&self) -> &'static Lexicon {
        &LEXICON
    }

    fn hidden_rules(&self) -> HiddenRules {
        HiddenRules { value: &["_expression"], ..HiddenRules::default() }
    }

    fn decode<'a>(&self, bytes: &'a [u8]) -> Decoded<'a> {
        let fault = encoding::decode(bytes).err();
        // A zero byte is kept: it is text in a string, and an error in code.
        let text = str::from_utf8(bytes).map_or_else(|_| repair(bytes), Cow::Borrowed);
        Decoded { text, is_worth_parsing: fault.is_none(), findings: Vec::from_iter(fault) }
    }

    fn inspect(&self, tree: &Tree, text: &str, _: FileKind) -> Result<Vec<Finding>, Error> {
        let mut findings = Vec::new();
        encoding::inspect_characters(text, &mut findings);
        // The grammar should parse every text without an `ERROR`. If it does not, that must still be reported.
        findings.extend(if tree.root_node().has_error() {
            inspect_nodes(self, tree, text)
        } else {
            inspect_tree(tree, text)
        });
        // Berg's specification names each error, and most of them are about indentation, which no slip explains.
        for finding in &mut findings {
            if ![error::UNCLOSED_BRACKET.0, error::UNOPENED_BRACKET.0].contains(&finding.code) {
                finding.most_cost_of_slip = limit::NO_SLIP;
            }
        }
        Ok(findings)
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

fn inspect_tree(tree: &Tree, text: &str) -> Vec<Finding> {
    let mut quotes = quotes::Quotes::default();
    let mut found = Vec::new();
    for visit in walk(tree.root_node()) {
        quotes.visit(visit);
        found.extend(inspect_node(visit, text, found.last()));
    }
    quotes.explain(text, &mut found);
    // When the nesting exceeds the limit, the scanner misreads what follows, so later findings are dropped.
    if let Some(first) = found.iter().position(|finding| finding.code == error::TOO_DEEP.0) {
        let too_deep = found.remove(first);
        found.retain(|it| it.range.start < too_deep.range.start && it.code != error::UNCLOSED_BRACKET.0);
        found.push(too_deep);
    }
    found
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
