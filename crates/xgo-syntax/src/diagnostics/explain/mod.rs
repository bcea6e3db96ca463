//! Names the likely cause of an `ERROR` or `MISSING` node, in any language.

mod failures;
mod tokens;

use std::collections::BTreeMap;

use tree_sitter::{Node, Tree};

use super::{characters, finding::Finding, message::quoted};
use failures::Failure;
use tokens::Token;

/// The maximum number of tokens to search for the end of a list. It limits the work for each error.
const LIST_SEARCH_LIMIT: usize = 256;

/// The hidden tokens of a grammar that say something about an error. They never appear in a message.
#[derive(Clone, Copy, Default)]
pub(crate) struct HiddenTokens {
    /// These tokens can appear anywhere, so they say nothing about what is expected.
    pub(crate) extras: &'static [&'static str],
    /// A parser state that accepts only these tokens has already failed.
    pub(crate) dead_ends: &'static [&'static str],
    /// A parser state that accepts one of these tokens has just read a line end.
    pub(crate) after_line_end: &'static [&'static str],
    /// A parser state that accepts one of these tokens needs a comma before the line end.
    pub(crate) for_lost_comma: &'static [&'static str],
}

pub(crate) struct Explainer<'a> {
    grammar: tree_sitter::Language,
    hidden: HiddenTokens,
    text: &'a str,
    tokens: Vec<Token<'a>>,
    failures: Vec<Failure>,
    /// Maps the offset of a `MISSING` closing bracket to the index of the innermost opening bracket that it closes.
    unclosed: BTreeMap<usize, usize>,
}

/// The context of the place where the parser could not continue.
struct Context<'a> {
    before: Option<&'a Token<'a>>,
    /// `None` at the end of the file.
    after: Option<&'a Token<'a>>,
    /// The innermost bracket that is open there.
    opener: Option<&'a Token<'a>>,
    /// Whether the error is that the line or the file ended too early.
    at_line_end: bool,
    expected: Vec<&'a str>,
}

impl<'a> Explainer<'a> {
    pub(crate) fn new(tree: &'a Tree, text: &'a str, hidden: HiddenTokens) -> Self {
        let (tokens, failures) = (tokens::of(tree, text), failures::find(tree, text));
        let unclosed = tokens.iter().enumerate().filter_map(|(index, it)| Some((it.lost_closer?, index))).collect();
        Self { grammar: tree.language().clone(), hidden, text, tokens, failures, unclosed }
    }

    /// Returns the findings for `node`. There are none if the error only follows from another error. There can be
    /// several, because consecutive broken lines make one node.
    pub(crate) fn explain(&self, node: Node<'_>) -> Vec<Finding> {
        if tokens::is_stray(node, self.text) {
            return vec![characters::stray(self.text, node.byte_range())];
        }
        if let Some(&opener) = self.unclosed.get(&node.start_byte()).filter(|_| node.is_missing()) {
            return Vec::from_iter(self.lost_closer(&self.tokens[opener], node.start_byte()));
        }
        if node.is_error() && &self.text[node.byte_range()] == "}" {
            return vec![Finding::unopened_bracket("}", node.byte_range())];
        }
        let previous_end = self.token_before(self.next_token(node.start_byte())).map_or(0, |token| token.range.end);
        let next_start = self.tokens.get(self.next_token(node.end_byte())).map_or(usize::MAX, |next| next.range.start);
        let first = self.failures.partition_point(|failure| failure.offset < previous_end.min(node.start_byte()));
        let count = self.failures[first..].partition_point(|failure| failure.offset <= next_start.max(node.end_byte()));
        if count == 0 {
            return vec![self.plain_finding(node)];
        }
        let mut row = None;
        let failures = self.failures[first..first + count].iter().filter(|failure| {
            // Later errors on a line mostly come from the attempt to recover from the first.
            let this_row = self.token_before(self.next_token(failure.offset)).map_or(0, |token| token.row);
            row.replace(this_row) != Some(this_row)
        });
        failures.filter_map(|&failure| self.describe(failure)).collect()
    }

    /// Explains a tree whose only error is a missing hidden token, for which the tree has no node.
    pub(crate) fn explain_first(&self) -> Finding {
        let failure = self.failures.first().copied().unwrap_or_default();
        (self.describe(failure))
            .unwrap_or_else(|| Finding::new("unexpected", failure.offset..failure.offset, "syntax error"))
    }

    /// Returns a general finding from the tree alone. It is used when the parser's log says nothing about this place.
    fn plain_finding(&self, node: Node<'_>) -> Finding {
        match self.tokens.get(self.next_token(node.start_byte())).filter(|_| node.is_error()) {
            Some(first) => Finding::new("unexpected", first.range.clone(), "syntax error in the code that starts here"),
            None if node.is_error() => Finding::new("unexpected", node.byte_range(), "syntax error"),
            None if node.is_named() => Finding::new("missing", node.byte_range(), "something is missing here"),
            None => Finding::new("missing", node.byte_range(), format!("missing `{}`", node.kind())),
        }
    }

    fn lost_closer(&self, opener: &Token<'_>, end: usize) -> Option<Finding> {
        // An unclosed string includes the rest of its line, with any brackets, and has its own finding.
        let is_in_string = self.token_before(self.next_token(end)).is_some_and(Token::is_invalid);
        let brackets = [&self.text[opener.range.clone()], opener.closer()?];
        (!is_in_string).then(|| Finding::unclosed_bracket(brackets, opener.range.start, end))
    }

    fn next_token(&self, offset: usize) -> usize {
        self.tokens.partition_point(|token| token.range.end <= offset)
    }

    fn token_before(&self, index: usize) -> Option<&Token<'a>> {
        self.tokens.get(index.checked_sub(1)?)
    }

    /// Finds where the closing bracket of an unclosed list belongs: after the first line that ends in an item. If there
    /// is no such line before `otherwise`, it returns `otherwise`.
    fn end_of_list(&self, opener: usize, otherwise: usize) -> usize {
        let lines = self.tokens[opener..].windows(2).take(LIST_SEARCH_LIMIT);
        let mut ends = lines.filter(|pair| pair[0].open == Some(opener) && are_apart(&pair[0], &pair[1]));
        let last_item = ends.find(|pair| is_operand_edge(&pair[0]) || pair[0].is_closer());
        last_item.map_or(otherwise, |pair| pair[0].range.end.min(otherwise))
    }

    fn context(&self, Failure { offset, state }: Failure) -> Context<'_> {
        let grammar = &self.grammar;
        let symbols = grammar.lookahead_iterator(state).into_iter().flatten();
        let mut expected: Vec<&str> = symbols.filter_map(|symbol| grammar.node_kind_for_id(symbol)).collect();
        expected.retain(|kind| !kind.ends_with("comment") && !self.hidden.extras.contains(kind));
        expected.sort_unstable();
        expected.dedup();

        // A grammar may accept a token and always fail after it. That token is then the unexpected one.
        let is_dead_end = expected.iter().all(|kind| self.hidden.dead_ends.contains(kind));
        let mut next = self.next_token(offset);
        if is_dead_end && self.token_before(next).is_some_and(|token| token.range.end == offset) {
            next -= 1;
        }
        let (before, after) = (self.token_before(next), self.tokens.get(next));
        let line_ends = is_dead_end
            || self.hidden.after_line_end.iter().any(|kind| expected.contains(kind))
            || (expected.contains(&"_newline") && before.is_some_and(|it| it.range.end == offset));
        Context {
            before,
            after,
            opener: before.and_then(|token| self.tokens.get(token.open?)),
            at_line_end: after.is_none()
                || (line_ends && before.zip(after).is_some_and(|(before, after)| are_apart(before, after))),
            expected,
        }
    }

    fn describe(&self, failure: Failure) -> Option<Finding> {
        let context = self.context(failure);
        let Context { before, after, opener, at_line_end, ref expected } = context;
        // Invalid tokens and stray characters have their own findings. An unclosed string includes the rest of its
        // line, with any brackets.
        let ends_in_invalid = before.is_some_and(Token::is_invalid) && at_line_end;
        if ends_in_invalid || after.is_some_and(|token| tokens::is_stray(token.node, self.text) && !at_line_end) {
            return None;
        }
        let gap = before.map_or(0..0, |token| token.range.end..token.range.end);
        let missing = |what: &str| Finding::new("missing", gap.clone(), format!("missing {what}"));
        let takes = |kind| expected.contains(&kind);
        let is_operand_missing = takes("identifier") && !takes(",") && !takes(";");
        let in_list = opener.is_some_and(|opener| opener.closer() != Some("}"));

        if let Some(opener) = opener
            && !opener.paired
            && (after.is_none_or(Token::is_closer) || (in_list && (at_line_end || !is_operand_missing)))
        {
            let guess = || Some(if in_list { self.end_of_list(opener.open?, gap.end) } else { gap.end });
            return self.lost_closer(opener, opener.lost_closer.or_else(guess)?);
        }
        let wanted = wanted(&self.grammar, expected);
        let cut_short = || match &wanted {
            Some(wanted) => missing(&format!("{wanted} at the end of the line")),
            None => Finding::new("missing", gap.clone(), "the line ends too early"),
        };
        let Some(after) = after else { return Some(cut_short()) };
        let kind = after.node.kind();
        let unexpected = |message: String| Finding::new("unexpected", after.range.clone(), message);
        let follows_brace = before.is_some_and(|token| token.node.kind() == "}" && token.row < after.row);
        Some(if after.is_closer() && !after.paired {
            Finding::unopened_bracket(kind, after.range.clone())
        } else if kind == "else" && follows_brace {
            unexpected("`else` must be on the line of the `}` before it".into())
        } else if at_line_end && kind == "{" && !in_list && !follows_brace {
            Finding::brace_on_next_line(after.range.start)
        } else if at_line_end
            && (in_list || self.hidden.for_lost_comma.iter().any(|kind| takes(kind)))
            && opener.is_some_and(|it| it.paired)
        {
            missing("`,` at the end of the line").with_help("in a list over several lines, each line ends in a comma")
        } else if at_line_end {
            cut_short()
        } else if in_list && takes(",") && is_operand_edge(after) {
            missing(&format!("`,` before {}", self.name(after)))
        } else if let Some(wanted) = &wanted {
            unexpected(format!("expected {wanted}, found {}", self.name(after)))
        } else {
            unexpected(format!("unexpected {}", self.name(after)))
        })
    }

    fn name(&self, token: &Token<'_>) -> String {
        match &self.text[token.range.clone()] {
            quote @ ("\"" | "`") => format!("`{quote}...{quote}`"),
            // Where `:` is allowed but `:=` is not, `:=` is read as two tokens.
            ":" if self.text[token.range.end..].starts_with('=') => "`:=`".into(),
            written => quoted(written),
        }
    }
}

fn are_apart(before: &Token<'_>, after: &Token<'_>) -> bool {
    after.node.start_position().row > before.row
}

fn is_operand_edge(token: &Token<'_>) -> bool {
    token.node.is_named() || matches!(token.node.kind(), "\"" | "`")
}

/// Describes what the parser expected, if a few words are enough for that.
fn wanted(grammar: &tree_sitter::Language, expected: &[&str]) -> Option<String> {
    let takes = |kind| expected.contains(&kind);
    let is_literal = |kind: &&&str| grammar.id_for_node_kind(kind, false) != 0;
    let literals: Vec<&str> = expected.iter().filter(is_literal).copied().collect();
    Some(match literals[..] {
        _ if takes(",") && takes("identifier") || takes("_newline") && takes(";") => return None,
        _ if takes("_statement") => "a statement".into(),
        _ if takes("_expression") => "a value".into(),
        _ if takes("_type") => "a type".into(),
        _ if takes("identifier") => "a name".into(),
        ["\"", "`"] => "a string".into(),
        [only] => format!("`{only}`"),
        [one, other] => format!("`{one}` or `{other}`"),
        _ => return None,
    })
}
