//! Code that is parsed on its own: the text of `` tpl`...` ``, and the XGo in its actions.

use std::ops::Range;

use tree_sitter::Tree;

use super::site::File;
use crate::{
    diagnostics::{Finding, inspect_nodes},
    languages::{
        tpl::{self, Tpl},
        xgo::nodes::{Cast, DomainTextContent, DomainTextLiteral, token},
    },
    messages::restrictions,
    syntax::{Document, FileKind, parse},
    text::{Error, Position},
};

/// This prefix turns a lambda into a statement.
const BEFORE_LAMBDA: &str = "_ = ";

fn parse_lambda(lambda: &str) -> Result<(Tree, String), Error> {
    let text = format!("{BEFORE_LAMBDA}{lambda}\n");
    Ok((parse(&tree_sitter_xgo::LANGUAGE.into(), &text, None)?, text))
}

/// The compiler reads an action as a lambda in a plain file, even if the action is in a class file.
fn inspect_lambda(file: &File<'_>, lambda: &str) -> Result<Vec<Finding>, Error> {
    let (tree, text) = parse_lambda(lambda)?;
    file.rules.inspect(&tree, &text, FileKind::Plain)
}

pub(super) fn is_statement(file: &File<'_>, code: &str) -> bool {
    inspect_lambda(file, &format!("=> {{{code}\n}}")).is_ok_and(|findings| findings.is_empty())
}

/// Returns the errors in a domain text literal, if it is tpl.
pub(super) fn tpl(literal: DomainTextLiteral<'_>, file: &File<'_>) -> Result<Vec<Finding>, Error> {
    let Some(rules) = Piece::of_tpl(literal, file.text) else { return Ok(Vec::new()) };
    let tree = rules.parse_as_tpl()?;
    // The tpl grammar recovers well only from a lost bracket. Other errors often cause more errors further down.
    if let Some(first) = inspect_nodes(&Tpl, &tree, rules.code()).into_iter().min_by_key(|it| it.range.start) {
        let help = restrictions::tpl_rule_help();
        return Ok(vec![rules.place(Finding { help: first.help.or(Some(help)), ..first })]);
    }
    let mut findings = Vec::new();
    for action in tpl::actions(&tree).map(|range| rules.action(range)) {
        let found = inspect_lambda(file, action.code()).map_err(|error| action.locate(error))?;
        findings.extend(found.into_iter().map(|finding| action.place(finding)));
    }
    Ok(findings)
}

/// Whether `offset` is in a tpl literal whose rules cannot be parsed, or in an action that cannot be parsed.
pub(crate) fn fails_to_parse_at(document: &Document, offset: usize) -> bool {
    let content = document.tree().root_node().named_descendant_for_byte_range(offset, offset);
    let literal =
        content.and_then(DomainTextContent::cast).and_then(|content| DomainTextLiteral::cast(content.parent()?));
    let Some(rules) = literal.and_then(|literal| Piece::of_tpl(literal, document.text())) else { return false };
    let Ok(tree) = rules.parse_as_tpl() else { return true };
    let mut actions = tpl::actions(&tree).map(|range| rules.action(range));
    let fails = |action: Piece<'_>| !parse_lambda(action.code()).is_ok_and(|(tree, _)| !tree.root_node().has_error());
    tree.root_node().has_error() || actions.find(|it| (it.start..it.end).contains(&offset)).is_some_and(fails)
}

/// A part of the file, which is parsed with `added` bytes before it.
struct Piece<'a> {
    text: &'a str,
    start: usize,
    end: usize,
    added: usize,
}

impl<'a> Piece<'a> {
    fn of_tpl(literal: DomainTextLiteral<'_>, text: &'a str) -> Option<Self> {
        if &text[literal.domain()?.byte_range()] != "tpl" {
            return None;
        }
        Some(Self { text, start: token(*literal, "`")?.end_byte(), end: literal.end_byte() - 1, added: 0 })
    }

    fn parse_as_tpl(&self) -> Result<Tree, Error> {
        parse(&tree_sitter_xgo::tpl::LANGUAGE.into(), self.code(), None).map_err(|error| self.locate(error))
    }

    /// `range` is relative to this piece.
    fn action(&self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, end: self.start + range.end, added: BEFORE_LAMBDA.len(), ..*self }
    }

    fn code(&self) -> &str {
        &self.text[self.start..self.end]
    }

    fn place(&self, finding: Finding) -> Finding {
        finding.moved(|offset| (self.start + offset.saturating_sub(self.added)).min(self.end))
    }

    fn locate(&self, error: Error) -> Error {
        let Error::TooDeep(Position { line, column }) = error else { return error };
        let start = Position::at_end_of(&self.text[..self.start]);
        let column = if line == 1 { start.column + column.saturating_sub(self.added + 1) } else { column };
        Error::TooDeep(Position { line: start.line + line - 1, column })
    }
}
