//! The order of a file: imports, then declarations, then statements.
//!
//! The compiler reads everything from the first statement on as the body of `main`. So `var`, `const` and `type` may
//! follow a statement, but imports and functions may not.

use std::ops::Range;

use tree_sitter::Node;

use super::{embedded, site::File};
use crate::{
    diagnostics::Finding,
    languages::xgo::nodes::{CallExpression, Cast, Kind, Typed, parts, token},
    messages::{LineAt, order},
};

/// The imports, or the functions, that come too late. They make one error, because moving one item may fix them all.
struct Late<'a> {
    first: Node<'a>,
    /// The item that they must come before.
    limit: Node<'a>,
    others: usize,
}

pub(super) struct Order<'a> {
    file: &'a File<'a>,
    /// The first declaration or statement.
    first_code: Option<Node<'a>>,
    first_statement: Option<Node<'a>>,
    /// Set after a syntax error, because what looks like a new item may then be a part of the broken item.
    is_in_doubt: bool,
    imports: Option<Late<'a>>,
    functions: Option<Late<'a>>,
}

impl<'a> Order<'a> {
    pub(super) fn new(file: &'a File<'a>) -> Self {
        Self { file, first_code: None, first_statement: None, is_in_doubt: false, imports: None, functions: None }
    }

    pub(super) fn has_statements(&self) -> bool {
        self.first_statement.is_some()
    }

    pub(super) fn pass_broken(&mut self, item: Node<'_>) {
        self.is_in_doubt = true;
        // If this is a stray `}` or `package` line, the lines above it may be the misplaced ones.
        if item.is_error() {
            (self.first_code, self.first_statement) = (None, None);
        }
    }

    /// Records the next item. `found` is the errors in it, and the result is the errors that apply at its position.
    pub(super) fn place(&mut self, item: Node<'a>, mut found: Vec<Finding>) -> Vec<Finding> {
        match Kind::of(item) {
            Kind::Comment | Kind::PackageClause => return found,
            Kind::ImportDeclaration => {
                note_if_late(&mut self.imports, item, self.first_code);
                return found;
            }
            kind if kind.declares_function() => {
                if self.has_statements() && self.functions.is_none() && self.is_also_a_statement(item) {
                    return Vec::new();
                }
                note_if_late(&mut self.functions, item, self.first_statement);
            }
            Kind::ConstDeclaration | Kind::TypeDeclaration | Kind::VarDeclaration => {}
            _ if self.has_statements() || self.is_in_doubt => {}
            _ => {
                found.extend(nameless_function(item));
                // A refused statement such as `function f() {}` may be meant as a declaration.
                if !found.is_empty() {
                    return found;
                }
                self.first_statement = Some(item);
            }
        }
        if !self.is_in_doubt {
            self.first_code.get_or_insert(item);
        }
        found
    }

    /// `func (a T) * (b T) {}` can also be a function literal that returns a pointer, and `func (T).f = (g)` can also
    /// be an assignment.
    fn is_also_a_statement(&self, function: Node<'_>) -> bool {
        let has_receiver = match Typed::of(function) {
            Typed::MethodDeclaration(method) => method.receiver().map(Kind::of) == Some(Kind::ParameterList),
            Typed::OverloadDeclaration(overloads) => overloads.receiver().is_some(),
            _ => false,
        };
        has_receiver && embedded::is_statement(self.file, &self.file.text[function.byte_range()])
    }

    pub(super) fn findings(self) -> impl Iterator<Item = Finding> {
        let imports = self.imports.map(|late| {
            let message = order::import_too_late(late.limit_line());
            let help = order::import_too_late_help(late.others, late.limit_line());
            Finding::new("import-too-late", late.keyword("import"), message).with_help(help)
        });
        let functions = self.functions.map(|late| {
            let message = order::function_too_late(late.limit_line());
            let help = match Kind::of(late.limit) {
                Kind::EmptyStatement => order::extra_semicolon_help(late.limit_line()),
                _ => order::function_too_late_help(late.others, late.limit_line()),
            };
            Finding::new("function-too-late", late.keyword("func"), message).with_help(help)
        });
        imports.into_iter().chain(functions)
    }
}

fn note_if_late<'a>(late: &mut Option<Late<'a>>, item: Node<'a>, limit: Option<Node<'a>>) {
    match (late.as_mut(), limit) {
        (Some(late), _) => late.others += 1,
        (None, Some(limit)) => *late = Some(Late { first: item, limit, others: 0 }),
        (None, None) => {}
    }
}

impl Late<'_> {
    fn limit_line(&self) -> LineAt {
        LineAt(self.limit.start_byte())
    }

    fn keyword(&self, keyword: &str) -> Range<usize> {
        token(self.first, keyword).unwrap_or(self.first).byte_range()
    }
}

/// Before the first statement, `func` normally starts a declaration. It starts a statement only if it is a function
/// literal that is called once, with nothing after the call.
fn nameless_function(statement: Node<'_>) -> Option<Finding> {
    let start = statement.start_byte();
    let keyword = statement.descendant_for_byte_range(start, start + 1).filter(|it| it.kind() == "func")?;
    let call = parts(statement).pop().and_then(CallExpression::cast).filter(|call| call.start_byte() == start);
    let is_called = Kind::of(statement) == Kind::ExpressionStatement
        && call.and_then(CallExpression::function).map(Kind::of) == Some(Kind::FuncLiteral);
    if is_called {
        return None;
    }
    let finding = Finding::new("nameless-function", keyword.byte_range(), order::nameless_function());
    Some(finding.with_help(order::nameless_function_help()))
}
