//! Names the likely cause of an `ERROR` or `MISSING` node, in any language.

mod failures;
mod hidden;
mod leaves;
mod wanted;

use std::collections::BTreeMap;

use tree_sitter::{Node, Tree};

use super::{characters, finding::Finding, lexicon::Lexicon};
use crate::{
    messages::{Shortened, syntax},
    syntax::{Bracket, Class, LineId, Token, TokenId},
};
use failures::Failure;
use hidden::Expected;
pub(crate) use hidden::HiddenRules;
use leaves::Leaves;
use wanted::Wanted;

/// The maximum number of tokens to search for the end of a list. It limits the work for each error.
const LIST_SEARCH_LIMIT: usize = 256;

pub(crate) struct Explainer<'a> {
    grammar: tree_sitter::Language,
    hidden: HiddenRules,
    lexicon: &'a Lexicon,
    text: &'a str,
    leaves: Leaves<'a>,
    failures: Vec<Failure>,
    /// Maps the offset of a `MISSING` closing bracket to the innermost opening bracket that it closes.
    unclosed: BTreeMap<usize, TokenId>,
}

/// The place where the parser could not continue.
struct Context<'a> {
    /// The end of the last token that the parser accepted.
    gap: usize,
    before: Option<&'a Token<'a>>,
    /// The place of `after`.
    next: TokenId,
    /// `None` at the end of the file.
    after: Option<&'a Token<'a>>,
    /// The innermost bracket that is open there.
    opener: Option<TokenId>,
    /// Whether that bracket is round or square.
    is_in_list: bool,
    /// Whether the error is that the line or the file ended too early.
    is_at_line_end: bool,
    expected: Expected<'a>,
}

impl<'a> Explainer<'a> {
    pub(crate) fn new(tree: &Tree, text: &'a str, hidden: HiddenRules, lexicon: &'a Lexicon) -> Self {
        let leaves = Leaves::of(tree, text);
        let unclosed = leaves.lost_closers.iter().map(|(&opener, &offset)| (offset, opener)).collect();
        let failures = failures::find(tree, text);
        Self { grammar: tree.language().clone(), hidden, lexicon, text, leaves, failures, unclosed }
    }

    /// Returns the findings for `node`. There are none if the error only follows from another error. There can be
    /// several, because consecutive broken lines make one node.
    pub(crate) fn explain(&self, node: Node<'_>) -> Vec<Finding> {
        if leaves::is_stray(node, self.text) {
            return vec![characters::stray(self.text, node.byte_range())];
        }
        if node.is_missing()
            && let Some(&opener) = self.unclosed.get(&node.start_byte())
        {
            return Vec::from_iter(self.lost_closer(opener, node.start_byte()));
        }
        if node.is_error() && &self.text[node.byte_range()] == "}" {
            return vec![Finding::unopened_bracket("}", node.byte_range())];
        }
        let failures = self.failures_around(node);
        if failures.is_empty() {
            return vec![self.plain_finding(node)];
        }
        let mut findings = Vec::new();
        let mut described_line = None;
        for &failure in failures {
            // Later errors on a line mostly come from the attempt to recover from the first.
            let line = self.token_before(failure.offset).map_or(LineId::FIRST, |token| token.line);
            if described_line.replace(line) != Some(line) {
                findings.extend(self.describe(failure));
            }
        }
        findings
    }

    /// Explains a tree whose only error is a missing hidden token, for which the tree has no node.
    pub(crate) fn explain_first(&self) -> Finding {
        let failure = self.failures.first().copied().unwrap_or_default();
        match self.describe(failure) {
            Some(finding) => finding,
            None => Finding::unexpected(failure.offset..failure.offset, syntax::syntax_error()),
        }
    }

    /// The last token that ends at or before `offset`.
    fn token_before(&self, offset: usize) -> Option<&Token<'a>> {
        self.leaves.tokens.before(self.leaves.tokens.at_or_after(offset))
    }

    fn token_at_or_after(&self, offset: usize) -> Option<&Token<'a>> {
        self.leaves.tokens.get(self.leaves.tokens.at_or_after(offset))
    }

    /// The failures in `node`, and in the white space on both sides of it.
    fn failures_around(&self, node: Node<'_>) -> &[Failure] {
        let start = self.token_before(node.start_byte()).map_or(0, |token| token.range.end);
        let end = self.token_at_or_after(node.end_byte()).map_or(usize::MAX, |token| token.range.start);
        let from_start = &self.failures[self.failures.partition_point(|failure| failure.offset < start)..];
        &from_start[..from_start.partition_point(|failure| failure.offset <= end.max(node.end_byte()))]
    }

    /// Returns a general finding from the tree alone. It is used when the parser's log says nothing about this place.
    fn plain_finding(&self, node: Node<'_>) -> Finding {
        if node.is_error() {
            return match self.token_at_or_after(node.start_byte()) {
                Some(first) => Finding::unexpected(first.range.clone(), syntax::syntax_error_from_here()),
                None => Finding::unexpected(node.byte_range(), syntax::syntax_error()),
            };
        }
        let message = if node.is_named() { syntax::something_missing() } else { syntax::missing_token(node.kind()) };
        Finding::new("missing", node.byte_range(), message)
    }

    fn lost_closer(&self, opener: TokenId, end: usize) -> Option<Finding> {
        let opener = &self.leaves.tokens[opener];
        let Class::Opener(bracket) = opener.class else { return None };
        // An unclosed string includes the rest of its line, with any brackets, and has its own finding.
        if self.token_before(end).is_some_and(|token| token.class == Class::Malformed) {
            return None;
        }
        Some(Finding::unclosed_bracket([opener.text, bracket.closer()], opener.range.start, end))
    }

    /// Finds where the closing bracket of an unclosed list belongs: after the first line that ends in an item. If there
    /// is no such line before `otherwise`, it returns `otherwise`.
    fn end_of_list(&self, opener: TokenId, otherwise: usize) -> usize {
        let tokens = &self.leaves.tokens;
        for pair in tokens[opener..tokens.end()].windows(2).take(LIST_SEARCH_LIMIT) {
            let (token, next) = (&pair[0], &pair[1]);
            if token.open_bracket == Some(opener) && token.ends_operand() && self.are_apart(token, next) {
                return token.range.end.min(otherwise);
            }
        }
        otherwise
    }

    /// Whether a line ends between two tokens.
    fn are_apart(&self, before: &Token<'_>, after: &Token<'_>) -> bool {
        self.text[before.range.end..after.range.start].contains('\n')
    }

    fn context(&self, Failure { offset, state }: Failure) -> Context<'_> {
        let tokens = &self.leaves.tokens;
        let expected = Expected::in_state(&self.grammar, state, &self.hidden);
        let ends_at_failure = |token: &Token<'_>| token.range.end == offset;

        // A grammar may accept a token and always fail after it. That token is then the unexpected one.
        let is_dead_end = expected.has_only(self.hidden.dead_ends);
        let mut next = tokens.at_or_after(offset);
        if is_dead_end && tokens.before(next).is_some_and(ends_at_failure) {
            next = next - 1;
        }
        let (before, after) = (tokens.before(next), tokens.get(next));

        let minds_line_end = is_dead_end
            || expected.has_any(self.hidden.after_line_end)
            || (expected.has_any(self.hidden.line_end) && before.is_some_and(ends_at_failure));
        let is_at_line_end = match (before, after) {
            (_, None) => true,
            (None, Some(_)) => false,
            (Some(before), Some(after)) => minds_line_end && self.are_apart(before, after),
        };
        let opener = before.and_then(|token| token.open_bracket);
        let is_in_list = opener.is_some_and(|opener| tokens[opener].class != Class::Opener(Bracket::Curly));
        let gap = before.map_or(0, |token| token.range.end);
        Context { gap, before, next, after, opener, is_in_list, is_at_line_end, expected }
    }

    fn describe(&self, failure: Failure) -> Option<Finding> {
        let context = self.context(failure);
        if context.has_finding_of_its_own() {
            return None;
        }
        if let Some(opener) = context.opener
            && !self.leaves.is_paired[opener]
            && context.may_lack_closer()
        {
            let end = match self.leaves.lost_closers.get(&opener) {
                Some(&supplied) => supplied,
                None if context.is_in_list => self.end_of_list(opener, context.gap),
                None => context.gap,
            };
            return self.lost_closer(opener, end);
        }
        let Some(after) = context.after else { return Some(self.cut_short(&context)) };
        if after.is_closer() && !self.leaves.is_paired[context.next] {
            return Some(Finding::unopened_bracket(after.text, after.range.clone()));
        }
        if let Some(finding) = self.on_wrong_line(&context, after) {
            return Some(finding);
        }
        Some(if context.is_at_line_end { self.at_line_end(&context) } else { self.inside_line(&context, after) })
    }

    /// Finds an `else` or a `{` that belongs on the line above.
    fn on_wrong_line(&self, context: &Context<'_>, after: &Token<'_>) -> Option<Finding> {
        let is_below_brace = context
            .before
            .is_some_and(|before| before.class == Class::Closer(Bracket::Curly) && before.line < after.line);
        if is_below_brace {
            let is_else = after.class == Class::Keyword && after.is_one_of(self.lexicon.else_keyword);
            return is_else.then(|| Finding::else_on_next_line(after.range.clone()));
        }
        let is_block = after.is_opener() && after.text == "{" && !context.is_in_list;
        (is_block && context.is_at_line_end).then(|| Finding::brace_on_next_line(after.range.start))
    }

    fn at_line_end(&self, context: &Context<'_>) -> Finding {
        let takes_items = context.is_in_list || context.expected.has_any(self.hidden.for_lost_comma);
        if takes_items && context.opener.is_some_and(|opener| self.leaves.is_paired[opener]) {
            return Finding::missing(context.gap, syntax::missing_token_at_line_end(","))
                .with_help(syntax::comma_at_line_end_help());
        }
        self.cut_short(context)
    }

    fn cut_short(&self, context: &Context<'_>) -> Finding {
        match Wanted::of(&self.grammar, &context.expected, &self.hidden) {
            Some(wanted) => Finding::missing(context.gap, wanted.missing_at_line_end()),
            None => Finding::missing(context.gap, syntax::line_ends_too_early()),
        }
    }

    fn inside_line(&self, context: &Context<'_>, after: &Token<'_>) -> Finding {
        let found = self.shown(after);
        if context.is_in_list && context.expected.has(",") && after.is_operand() {
            return Finding::missing(context.gap, syntax::missing_token_before(",", found));
        }
        match Wanted::of(&self.grammar, &context.expected, &self.hidden) {
            Some(wanted) => Finding::unexpected(after.range.clone(), wanted.but_found(found)),
            None => Finding::unexpected(after.range.clone(), syntax::unexpected(found)),
        }
    }

    /// How a message shows a token.
    fn shown<'t>(&self, token: &Token<'t>) -> Shortened<'t> {
        let from_token = &self.text[token.range.start..];
        let is_start_of = |mark: &&&str| token.text.len() == 1 && from_token.starts_with(**mark);
        if let Some(whole) = self.lexicon.marks_read_in_two.iter().find(is_start_of) {
            return Shortened(whole);
        }
        match token.text {
            "\"" => Shortened("\"...\""),
            "`" => Shortened("`...`"),
            written => Shortened(written),
        }
    }
}

impl Context<'_> {
    /// Malformed literals and stray characters are reported elsewhere. An unclosed string includes the rest of its line,
    /// with any brackets.
    fn has_finding_of_its_own(&self) -> bool {
        if self.is_at_line_end {
            self.before.is_some_and(|token| token.class == Class::Malformed)
        } else {
            self.after.is_some_and(|token| token.class == Class::Stray)
        }
    }

    /// Whether a closing bracket could be what the parser lacked here.
    fn may_lack_closer(&self) -> bool {
        if self.after.is_none_or(Token::is_closer) {
            return true;
        }
        let lacks_operand = self.expected.has_name() && !self.expected.has(",") && !self.expected.has(";");
        self.is_in_list && (self.is_at_line_end || !lacks_operand)
    }
}
