//! Compares the brackets of a text with its indentation.

use std::collections::BTreeSet;

use super::tokens::{Class, Token};
use crate::diagnostics::lines::Lines;

pub(super) struct Layout {
    /// For each kind of bracket, the number of opening ones less the number of closing ones.
    pub(super) surplus: [i32; 3],
    /// For each token, the index of the innermost bracket that is open after it.
    pub(super) open: Vec<Option<usize>>,
    /// The lines whose brackets do not fit each other, or do not fit the indentation of the next line.
    pub(super) odd_lines: BTreeSet<usize>,
}

impl Layout {
    pub(super) fn of(tokens: &[Token<'_>], lines: &Lines) -> Self {
        let mut layout = Self { surplus: [0; 3], open: Vec::new(), odd_lines: BTreeSet::new() };
        let indent = |token: &Token<'_>| lines.all[token.line].indent;
        let mut open: Vec<usize> = Vec::new();
        // The indentation of the first line of the statement that is being read.
        let mut level = 0;
        for (index, token) in tokens.iter().enumerate() {
            let previous = index.checked_sub(1).map(|it| &tokens[it]);
            if previous.is_none_or(|it| it.line < token.line && (!it.continues() || matches!(it.text, "," | ":"))) {
                level = indent(token);
            }
            match token.class {
                Class::Opener(pair) => {
                    layout.surplus[pair] += 1;
                    open.push(index);
                    if pair == 2 && previous.is_some_and(|it| it.line < token.line && it.ends_operand()) {
                        layout.odd_lines.insert(token.line);
                    }
                }
                Class::Closer(pair) => {
                    layout.surplus[pair] -= 1;
                    let is_first = previous.is_none_or(|it| it.line < token.line);
                    let opener = open.pop_if(|it| !is_first || indent(&tokens[*it]) >= indent(token));
                    let goes_on_inside = |it: &Token<'_>| {
                        it.line < token.line
                            && !is_first
                            && tokens
                                .get(index + 1)
                                .is_some_and(|next| next.line > token.line && indent(next) > indent(it))
                    };
                    if opener.is_none_or(|it| tokens[it].class != Class::Opener(pair) || goes_on_inside(&tokens[it])) {
                        layout.odd_lines.insert(token.line);
                    }
                }
                _ => {}
            }
            layout.open.push(open.last().copied());

            let next = tokens.get(index + 1);
            if next.is_some_and(|next| next.line == token.line) || (token.continues() && token.text != ",") {
                continue;
            }
            // These lines stand at the level of the bracket around them.
            let is_outdented = next.is_some_and(|next| {
                matches!(next.class, Class::Closer(_))
                    || matches!(next.text, "case" | "default")
                    || lines.code(next.line).ends_with(':')
            });
            let below = next.map_or(0, indent);
            let opens = open.last().is_some_and(|&it| tokens[it].line == token.line);
            if below > level && !opens && token.text != "," {
                layout.odd_lines.insert(token.line);
            }
            while let Some(opener) = open.pop_if(|it| below < indent(&tokens[*it]) + usize::from(!is_outdented)) {
                layout.odd_lines.extend([token.line, tokens[opener].line]);
            }
        }
        layout
    }
}
