//! The candidates that delete, replace or move a token.

use std::ops::Range;

use super::{
    candidates::{Candidate, Change, Code, Gap},
    spelling,
    tokens::{Class, Token},
    usage::LINE_END,
};
use crate::text::Edit;

impl Code<'_> {
    fn starts_statement(&self, token: &Token<'_>, after: Option<&Token<'_>>) -> bool {
        let starts_another_line = self.usage.familiar_runs(&[LINE_END, LINE_END, token.text]) > 0;
        token.is_word() && (starts_another_line || after.is_some_and(|it| matches!(it.text, "=" | ":=")))
    }

    /// What it costs in addition to put `new` in place of this token, given the spaces and the line around it.
    fn cost_of_place(&self, index: usize, new: &str) -> i32 {
        let (token, line) = (&self.tokens[index], self.lines.code(self.tokens[index].line));
        let is_header = ["if ", "for ", "switch ", "} else "].iter().any(|keyword| line.starts_with(keyword));
        let is_in_braces =
            self.layout.open[index].is_some_and(|it| self.tokens[it].text == "{" && self.tokens[it].line == token.line);
        match new {
            "," if self.text[..token.range.start].ends_with(' ') => 10,
            "." if self.text[token.range.end..].starts_with(' ') => 20,
            "==" | ";" if !is_header && token.text.len() == 1 => 14,
            ":" if is_in_braces => -10,
            _ => 0,
        }
    }

    pub(super) fn add_changes(
        &self,
        token: &Token<'_>,
        &Gap { next: index, left, space, .. }: &Gap<'_>,
        found: &mut Vec<Candidate>,
    ) {
        let after = self.tokens.get(index + 1).filter(|it| it.line == token.line);
        let mut add = |change: Change, edits: Vec<Edit>, old: Range<usize>, new: &str, cost: i32| {
            let context = self.cost_in_context(token.line, old, new);
            found.extend(context.map(|context| Candidate { change, edits, cost: cost + context }));
        };

        let is_repeated = left.is_some_and(|it| it.text == token.text);
        let deletion = match token.class {
            Class::Opener(_) | Class::Closer(_) | Class::Mark if is_repeated && space.is_empty() => Some(4),
            Class::Keyword if is_repeated => Some(20),
            Class::Opener(_) | Class::Closer(_) => Some(28),
            Class::Mark if matches!(token.text, "," | ";") => Some(30),
            Class::Mark if after.is_none() && !token.text.contains('=') => Some(34),
            Class::Mark
                if left.is_some_and(|it| it.class == Class::Mark && it.text.len() == 1) && token.text != "$" =>
            {
                Some(38)
            }
            // A word or a value is the author's work, and is never deleted.
            _ => None,
        };
        if let Some(cost) = deletion {
            let range = match (left, after) {
                (None, None) => self.lines.whole_line(self.text, token.line),
                (Some(left), _) if space == " " && after.is_none_or(|it| it.range.start > token.range.end) => {
                    left.range.end..token.range.end
                }
                _ => token.range.clone(),
            };
            add(Change::Delete(index), vec![Edit::new(range, "")], index..index + 1, "", cost);
        }

        // A misspelt operator may have been read as two tokens.
        let pair = after
            .filter(|it| it.class == token.class && matches!(&self.text[token.range.end..it.range.start], "" | " "));
        for (count, last) in [(1, Some(token)), (2, pair)] {
            let Some(last) = last else { continue };
            let range = token.range.start..last.range.end;
            for (new, cost) in
                spelling::replacements(&self.text[range.clone()], token.class, self.vocabulary, self.usage)
            {
                let (old, edits) = (index..index + count, vec![Edit::new(range.clone(), &*new)]);
                add(
                    Change::Replace(old.clone(), new.clone()),
                    edits,
                    old,
                    &new,
                    cost + self.cost_of_place(index, &new),
                );
            }
        }

        match (left, index.checked_sub(1).map(|it| &self.tokens[it])) {
            (None, Some(above)) if matches!(token.class, Class::Mark | Class::Opener(2)) || token.text == "else" => {
                let between = above.range.end..token.range.start;
                let space = if matches!(token.text, "." | ",") { "" } else { " " };
                // A comment between the two must stay at the end of its line.
                let edits = if token.class != Class::Mark && self.text[between.clone()].trim_ascii().is_empty() {
                    vec![Edit::new(between, space)]
                } else {
                    let old = after.map_or_else(
                        || self.lines.whole_line(self.text, token.line),
                        |it| token.range.start..it.range.start,
                    );
                    vec![Edit::new(between.start..between.start, format!("{space}{}", token.text)), Edit::new(old, "")]
                };
                add(Change::Join(index), edits, index..index, "", if token.class == Class::Mark { 22 } else { 2 });
            }
            (Some(left), _) if left.ends_operand() && space == " " && self.starts_statement(token, after) => {
                let margin = &self.text[self.lines.margin_of(token.line)];
                let edit = Edit::new(left.range.end..token.range.start, [self.lines.line_end, margin].concat());
                add(Change::Split(index), vec![edit], index..index, "", 40);
            }
            _ => {}
        }
    }
}
