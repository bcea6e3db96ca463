//! Puts each comment into a gap.

use super::{
    block_comment,
    printer::{FILE_END, Printer},
    tokens::{can_end_statement, must_touch},
};
use crate::format::{
    gap::{Comments, Gap, MOST_BREAKS, Spacing},
    tree::Token,
};

/// The part of a gap that its comments have not used up.
struct Remainder {
    outdents: usize,
    breaks: u8,
    is_below_break: bool,
}

impl<'a> Printer<'a> {
    /// Takes the comments that stand before `next`, as far as this gap can have them. The others wait for a later gap.
    pub(super) fn take_comments(&mut self, gap: &Gap, next: &Token<'_>) -> &'a [Token<'a>] {
        let fits = |comment: &&Token<'_>| comment.start <= next.start && self.can_have(comment, gap, next);
        let (taken, rest) = self.comments.split_at(self.comments.iter().take_while(fits).count());
        self.comments = rest;
        taken
    }

    fn can_have(&self, comment: &Token<'_>, gap: &Gap, next: &Token<'_>) -> bool {
        if gap.breaks > 0 {
            return true;
        }
        let (before, after) = self.neighbours();
        let is_in_selector = match after {
            [name, ..] if must_touch(before, name) => true,
            [dot, name, ..] => must_touch(dot, name),
            _ => false,
        };
        if is_in_selector {
            return false;
        }
        if !can_end_statement(&self.previous) {
            return true;
        }
        // A line end would end the statement. A new space would make a command of `f!(x)`.
        let brings_line_end = comment.is_line_comment() || comment.end_row > comment.row || comment.row != self.row;
        let has_moved = comment.start < before.start;
        let adds_space = has_moved && gap.spacing == Spacing::Tight && !matches!(next.text, "," | ")" | "]" | "}");
        !brings_line_end && !adds_space
    }

    pub(super) fn fill_with_comments(&mut self, comments: &[Token<'_>], gap: &Gap, next: &Token<'_>) {
        let mut remainder = Remainder { outdents: gap.outdents(), breaks: gap.breaks, is_below_break: false };
        let lines_before = self.page.line_count();
        for (index, comment) in comments.iter().enumerate() {
            let is_below_line_comment = index > 0 && comments[index - 1].is_line_comment();
            if self.page.is_empty() {
                // The file starts with this comment.
            } else if comment.row > self.row || is_below_line_comment {
                self.start_comment_line(comment, index == 0, gap, &mut remainder, next);
            } else {
                self.space_before_comment(comment, index == 0, gap, next);
            }
            self.write_comment(comment);
        }
        self.outdent(remainder.outdents, gap.shift);
        let has_line_end = self.page.line_count() > lines_before;
        self.end_comments(&comments[comments.len() - 1], gap, remainder.breaks, has_line_end, next);
    }

    fn space_before_comment(&mut self, comment: &Token<'_>, is_first: bool, gap: &Gap, next: &Token<'_>) {
        let is_at_line_end = comment.row != next.row;
        if is_first && gap.ended == 0 {
            if gap.columns_to_comment > 0 && is_at_line_end {
                return (0..gap.columns_to_comment).for_each(|_| self.page.end_cell(false));
            }
            // As in `xgo fmt`, a comment between two columns touches the first: `name/* why */ int`.
            if gap.breaks == 0 && matches!(gap.spacing, Spacing::Columns(_)) {
                return;
            }
        }
        if is_at_line_end { self.page.end_cell(true) } else { self.page.write(" ", self.indent) }
    }

    /// At the end of an indented part, a comment belongs to what follows only if the author has aligned it with that.
    fn start_comment_line(
        &mut self,
        comment: &Token<'_>,
        is_first: bool,
        gap: &Gap,
        remainder: &mut Remainder,
        next: &Token<'_>,
    ) {
        let most_lines = if gap.comments == Comments::Packed { 1 } else { MOST_BREAKS };
        let mut lines = comment.row.saturating_sub(self.row);
        let stays_inside = next.text == "}" || comment.column != next.column;
        let kept = remainder.outdents.min(usize::from(stays_inside));
        self.outdent(remainder.outdents - kept, 0);
        remainder.outdents = kept;
        if kept == 0 && remainder.breaks > 0 && !remainder.is_below_break {
            remainder.breaks -= 1;
            remainder.is_below_break = true;
            // At the top level, a comment has a blank line above it.
            lines += usize::from(is_first && self.indent == 0);
        }
        self.page.end_lines(lines.clamp(1, most_lines), true);
    }

    fn write_comment(&mut self, comment: &Token<'_>) {
        self.row = comment.end_row;
        if comment.row == comment.end_row {
            // `//line` is a directive only in the first column.
            let is_directive = comment.column == 0 && comment.text.starts_with("//line ");
            let text = match comment.text.trim_end() {
                // After a bare `#`, the compiler would take the next line for a comment too.
                "#" if comment.text != "#" => "# ",
                trimmed => trimmed,
            };
            return self.page.write(text, if is_directive { 0 } else { self.indent });
        }
        for (index, line) in
            block_comment::lines(comment.text, comment.column == 0 && self.indent > 0).iter().enumerate()
        {
            if index > 0 {
                self.page.end_lines(1, true);
            }
            if !line.is_empty() {
                self.page.write(line, self.indent);
            }
        }
    }

    /// After comments, the line breaks are those of the source, and not those of the layout.
    fn end_comments(&mut self, last: &Token<'_>, gap: &Gap, breaks_left: u8, has_line_end: bool, next: &Token<'_>) {
        let is_inline_closer = matches!(gap.comments, Comments::InLine | Comments::Hugged);
        let follows_bracket = matches!(self.previous.text, "(" | "[");
        let is_tight = gap.comments == Comments::Hugged
            || next.text == ","
            || (matches!(next.text, ")" | "]") && !follows_bracket);
        let is_set_off = !is_tight && last.row == next.row;
        let ends_statement = can_end_statement(&self.previous);

        let needs_break = last.is_line_comment()
            || (next.text == "}" && !is_inline_closer && (gap.breaks > 0 || !ends_statement))
            || (is_set_off && breaks_left > 0 && !is_inline_closer && !gap.is_in_literal)
            || (gap.breaks > 0 && ends_statement && !has_line_end);
        let may_break = gap.breaks > 0 || !ends_statement;
        let most_lines = if next.start == FILE_END.start || gap.comments == Comments::Packed { 1 } else { MOST_BREAKS };
        let lines_in_source = if may_break { next.row.saturating_sub(self.row) } else { 0 };
        let lines = lines_in_source.clamp(usize::from(needs_break), most_lines);
        if lines > 0 {
            self.page.end_lines(lines, self.starts_section(gap));
        } else if is_set_off {
            self.page.write(" ", self.indent);
        }
    }
}
