//! Code that is parsed on its own: the text of `` tpl`...` ``, and the XGo in its actions.

use tree_sitter::Node;

use super::site::{File, token};
use crate::{
    diagnostics::Finding,
    languages::tpl,
    syntax::{FileKind, parse},
    text::{Error, Position},
};

/// This prefix turns a lambda into a statement.
const BEFORE_LAMBDA: &str = "_ = ";

/// The compiler reads an action as a lambda in a plain file, even if the action is in a class file.
fn inspect_lambda(file: &File<'_>, lambda: &str) -> Result<Vec<Finding>, Error> {
    let text = format!("{BEFORE_LAMBDA}{lambda}\n");
    file.rules.inspect(&parse(&tree_sitter_xgo::LANGUAGE.into(), &text, None)?, &text, FileKind::Plain)
}

pub(super) fn is_statement(file: &File<'_>, code: &str) -> bool {
    inspect_lambda(file, &format!("=> {{{code}\n}}")).is_ok_and(|findings| findings.is_empty())
}

/// Returns the errors in a domain text literal, if it is tpl.
pub(super) fn tpl(literal: Node<'_>, file: &File<'_>) -> Result<Vec<Finding>, Error> {
    let text = file.text;
    let is_tpl = literal.child_by_field_name("domain").is_some_and(|domain| &text[domain.byte_range()] == "tpl");
    let Some(quote) = token(literal, "`").filter(|_| is_tpl) else { return Ok(Vec::new()) };
    let start = quote.end_byte();
    let rules = Piece { text, start, end: literal.end_byte() - 1, added: 0 };
    let tpl::Inspected { findings, actions } = tpl::inspect(rules.code()).map_err(|error| rules.locate(error))?;
    // The tpl grammar recovers well only from a lost bracket. Other errors often cause more errors further down.
    if let Some(first) = findings.into_iter().min_by_key(|finding| finding.range.start) {
        let help = "a rule of tpl is one line such as `sum = INT % \"+\"`, and may end in `=> { ... }`";
        return Ok(vec![rules.place(Finding { help: first.help.or_else(|| Some(help.into())), ..first })]);
    }
    let mut findings = Vec::new();
    for range in actions {
        let end = start + range.end_byte;
        let action = Piece { text, start: start + range.start_byte, end, added: BEFORE_LAMBDA.len() };
        let found = inspect_lambda(file, action.code()).map_err(|error| action.locate(error))?;
        findings.extend(found.into_iter().map(|finding| action.place(finding)));
    }
    Ok(findings)
}

/// A part of the file, which is parsed with `added` bytes before it.
struct Piece<'a> {
    text: &'a str,
    start: usize,
    end: usize,
    added: usize,
}

impl Piece<'_> {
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
