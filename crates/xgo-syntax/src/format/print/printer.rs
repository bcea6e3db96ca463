//! Writes the tokens in order, with what each gap asks for.

use super::{page::Page, tokens::would_merge};
use crate::{
    format::{
        gap::{Comments, Gap, Section, Separator, Spacing},
        tree::{FlatTree, Token},
    },
    languages::xgo::nodes::Kind,
    text,
};

const FILE_START: Token<'static> = Token { text: "", kind: Kind::Token, start: 0, row: 0, end_row: 0, column: 0 };
pub(super) const FILE_END: Token<'static> =
    Token { start: usize::MAX, row: usize::MAX, column: usize::MAX, ..FILE_START };

pub(crate) fn print(tree: &FlatTree<'_>, gaps: &[Gap]) -> String {
    let mut printer = Printer {
        tokens: &tree.tokens,
        page: Page::default(),
        comments: &tree.comments,
        previous: FILE_START,
        row: 0,
        indent: 0,
        line_of_token: Vec::with_capacity(tree.tokens.len()),
        last_long_string: None,
    };
    for (gap, token) in gaps.iter().zip(&tree.tokens) {
        printer.token(*gap, *token);
    }
    printer.fill(gaps[tree.tokens.len()], &FILE_END);
    let mark = if tree.source.starts_with('\u{FEFF}') { "\u{FEFF}" } else { "" };
    printer.page.finish(mark, text::line_end(tree.source))
}

pub(super) struct Printer<'a> {
    tokens: &'a [Token<'a>],
    pub(super) page: Page,
    /// Those that are not written yet.
    pub(super) comments: &'a [Token<'a>],
    pub(super) previous: Token<'a>,
    /// The row in the source on which the last token or comment ends.
    pub(super) row: usize,
    pub(super) indent: usize,
    line_of_token: Vec<usize>,
    /// The index of the last token that has several lines.
    last_long_string: Option<usize>,
}

impl<'a> Printer<'a> {
    fn token(&mut self, mut gap: Gap, mut token: Token<'a>) {
        if let Some(separator) = gap.separator {
            self.separator(separator, gap.ended, &token);
            gap.ended = 0;
        }
        if gap.comments == Comments::MoveOn {
            token = self.directly_after_previous(token);
        }
        self.fill(gap, &token);
        self.write_token(token);
        if token.row < token.end_row {
            self.page.stop_aligning_this_line();
            self.last_long_string = Some(self.line_of_token.len());
        }
        self.line_of_token.push(self.page.line_count());
    }

    /// The token before the current gap, and the tokens after it, with their places in the source.
    pub(super) fn neighbours(&self) -> (&'a Token<'a>, &'a [Token<'a>]) {
        let (written, others) = self.tokens.split_at(self.line_of_token.len());
        (written.last().unwrap_or(&FILE_START), others)
    }

    fn write_token(&mut self, token: Token<'a>) {
        match token.text.strip_prefix('C') {
            Some(quoted) if token.kind == Kind::CStringLiteral => {
                self.page.write("c", self.indent);
                self.page.write(quoted, self.indent);
            }
            _ => self.page.write(token.text, self.indent),
        }
        self.row = token.end_row;
        self.previous = token;
    }

    /// Gives the token a place in the source that is before the comments of its gap.
    fn directly_after_previous(&self, token: Token<'a>) -> Token<'a> {
        Token { start: self.previous.end(), row: self.row, end_row: self.row, ..token }
    }

    fn separator(&mut self, separator: Separator, ended: u16, next: &Token<'a>) {
        let text = separator.text().trim_start();
        let spacing = if text == separator.text() { Spacing::Tight } else { Spacing::Space };
        let mut token = Token { text, kind: Kind::Token, end_row: next.row, ..*next };
        if !matches!(separator, Separator::InnerComma | Separator::If) {
            token = self.directly_after_previous(token);
        }
        self.fill(Gap { ended, spacing, ..Gap::default() }, &token);
        self.write_token(token);
    }

    fn fill(&mut self, gap: Gap, next: &Token<'_>) {
        self.indent += usize::from(gap.indents);
        let comments = self.take_comments(&gap, next);
        if !comments.is_empty() {
            return self.fill_with_comments(comments, &gap, next);
        }
        self.outdent(gap.outdents(), gap.shift);
        if gap.breaks > 0 {
            self.page.end_lines(gap.breaks.into(), self.starts_section(&gap));
        } else if let Spacing::Columns(count) = gap.spacing {
            (0..count).for_each(|_| self.page.end_cell(false));
        } else if gap.spacing == Spacing::Space || would_merge(&self.previous, next) {
            self.page.write(" ", self.indent);
        }
    }

    pub(super) fn outdent(&mut self, levels: usize, shift: i8) {
        self.indent = self.indent.saturating_sub(levels).saturating_add_signed(shift.into());
    }

    pub(super) fn starts_section(&self, gap: &Gap) -> bool {
        match gap.section {
            Section::Same => false,
            Section::New => true,
            Section::NewAfterLongItem(first) => {
                self.line_of_token.last() != Some(&self.line_of_token[first]) || self.last_long_string >= Some(first)
            }
        }
    }
}
