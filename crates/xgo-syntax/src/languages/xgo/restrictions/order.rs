//! The order of a file: imports, then declarations, then statements.
//!
//! The compiler reads everything from the first statement on as the body of `main`. So `var`, `const` and `type` may
//! follow a statement, but imports and functions may not.

use std::ops::Range;

use tree_sitter::Node;

use super::{
    embedded,
    site::{File, parts, token},
};
use crate::diagnostics::{Finding, Message};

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
        match item.kind() {
            "comment" | "package_clause" => return found,
            "import_declaration" => {
                note_if_late(&mut self.imports, item, self.first_code);
                return found;
            }
            "function_declaration" | "method_declaration" | "overload_declaration" => {
                if self.has_statements() && self.functions.is_none() && self.is_also_a_statement(item) {
                    return Vec::new();
                }
                note_if_late(&mut self.functions, item, self.first_statement);
            }
            "const_declaration" | "type_declaration" | "var_declaration" => {}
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
        let has_receiver = function.child_by_field_name("receiver").is_some_and(|it| it.kind() == "parameter_list");
        has_receiver && embedded::is_statement(self.file, &self.file.text[function.byte_range()])
    }

    pub(super) fn findings(self) -> impl Iterator<Item = Finding> {
        let imports = self.imports.map(|late| {
            let message = late.naming_limit("an import must come before all other code, which starts on", "");
            let help = late.naming_limit(&format!("move {} above", late.all("import")), "");
            Finding::new("import-too-late", late.keyword("import"), message).with_help(help)
        });
        let functions = self.functions.map(|late| {
            let message = late.naming_limit("a function must be declared before the first statement, which is on", "");
            let help = match late.limit.kind() {
                "empty_statement" => late.naming_limit("delete the extra `;` on", ", which counts as a statement"),
                _ => late.naming_limit(
                    &format!("move {} above", late.all("function")),
                    ", or move the statements to the end of the file",
                ),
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
    fn naming_limit(&self, before: &str, after: &str) -> Message {
        Message::with_line(format!("{before} line "), self.limit.start_byte(), after)
    }

    fn keyword(&self, keyword: &str) -> Range<usize> {
        token(self.first, keyword).unwrap_or(self.first).byte_range()
    }

    fn all(&self, noun: &str) -> String {
        match self.others {
            0 => format!("this {noun}"),
            1 => format!("this {noun} and the next one"),
            others => format!("this {noun} and the next {others}"),
        }
    }
}

/// Before the first statement, `func` normally starts a declaration. It starts a statement only if it is a function
/// literal that is called once, with nothing after the call.
fn nameless_function(statement: Node<'_>) -> Option<Finding> {
    let start = statement.start_byte();
    let keyword = statement.descendant_for_byte_range(start, start + 1).filter(|it| it.kind() == "func")?;
    let call = parts(statement).pop().filter(|it| it.kind() == "call_expression" && it.start_byte() == start);
    let is_called = statement.kind() == "expression_statement"
        && call.and_then(|call| call.child_by_field_name("function")).is_some_and(|it| it.kind() == "func_literal");
    (!is_called).then(|| {
        Finding::new("nameless-function", keyword.byte_range(), "this function needs a name")
            .with_help("write a name after `func`, as in `func greet() {`, or end with one call, as in `func() {}()`")
    })
}
