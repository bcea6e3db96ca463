//! Lists the changes of one token that may mend a line, each with a cost that says how unlikely that slip is.
//!
//! About 10 is an everyday slip, and `MOST_COST` is the least likely one that is still offered.

use std::ops::Range;

use super::{
    layout::Layout,
    quotes, spelling,
    tokens::{Class, Token, Vocabulary, closer, opener},
    usage::{LINE_END, Usage},
};
use crate::{diagnostics::lines::Lines, text::Edit};

pub(super) const MOST_COST: i32 = 46;
/// What a change costs in addition if it leaves the brackets unbalanced.
const UNBALANCED: i32 = 22;
/// What a change gains for each run of three tokens that it makes, and that the file already has.
const FAMILIAR: i32 = 4;
/// Only this many tokens on each side of an error are changed.
const REACH: usize = 60;

/// The indexes are those of tokens.
#[derive(Clone)]
pub(super) enum Change {
    /// Adds a token before this one, at the end of the token above if that ends its line.
    Insert {
        before: usize,
        token: &'static str,
        ends_line: bool,
    },
    Delete(usize),
    Replace(Range<usize>, String),
    /// Moves this token to the line above.
    Join(usize),
    /// Moves this token to a new line.
    Split(usize),
    Quote,
}

pub(super) struct Candidate {
    pub(super) change: Change,
    pub(super) edits: Vec<Edit>,
    pub(super) cost: i32,
}

/// A part of a file, as the search sees it.
pub(super) struct Code<'a> {
    pub(super) text: &'a str,
    pub(super) lines: &'a Lines,
    pub(super) tokens: Vec<Token<'a>>,
    pub(super) layout: Layout,
    pub(super) vocabulary: &'a Vocabulary,
    pub(super) usage: &'a Usage<'a>,
}

/// The place between two tokens of a line, or at its start or end.
struct Gap<'a> {
    next: usize,
    left: Option<&'a Token<'a>>,
    right: Option<&'a Token<'a>>,
    space: &'a str,
}

impl Code<'_> {
    pub(super) fn tokens_of(&self, line: usize) -> Range<usize> {
        self.tokens.partition_point(|it| it.line < line)..self.tokens.partition_point(|it| it.line <= line)
    }

    fn is_above_deeper_line(&self, line: usize) -> bool {
        self.lines.all.get(line + 1).is_some_and(|below| below.indent > self.lines.all[line].indent)
    }

    /// Returns the candidates in a line, near the offset `error`.
    pub(super) fn candidates(&self, line: usize, error: usize) -> Vec<Candidate> {
        let own = self.tokens_of(line);
        let middle = self.tokens.partition_point(|it| it.range.end <= error).clamp(own.start, own.end);
        let mut found = quotes::candidates(self.text, self.lines, line, self.usage)
            .map(|(edit, cost)| Candidate { change: Change::Quote, edits: vec![edit], cost })
            .collect();
        for index in middle.saturating_sub(REACH).max(own.start)..=own.end.min(middle + REACH) {
            let at = |index: Option<usize>| index.filter(|it| own.contains(it)).map(|it| &self.tokens[it]);
            let (left, right) = (at(index.checked_sub(1)), at(Some(index)));
            let start = left.map_or_else(|| self.lines.margin_of(line).start, |it| it.range.end);
            let space = right.map_or("", |right| &self.text[start..right.range.start]);
            let gap = Gap { next: index, left, right, space };
            self.add_insertions(&gap, &mut found);
            if let Some(token) = right {
                self.add_changes(token, &gap, &mut found);
            }
        }
        found
    }

    /// `new` takes the place of the tokens `old`, which are next to the tokens of `line`.
    fn cost_in_context(&self, line: usize, old: Range<usize>, new: &str) -> Option<i32> {
        let mut surplus = self.layout.surplus;
        let removed = self.tokens[old.clone()].iter().map(|it| (it.text, -1));
        for (token, sign) in removed.chain([(new, 1)]) {
            (0..3)
                .for_each(|it| surplus[it] += sign * (i32::from(token == opener(it)) - i32::from(token == closer(it))));
        }
        let [before, after] = [self.layout.surplus, surplus].map(|it| it.iter().map(|count| count.abs()).sum::<i32>());
        let shape = |index: usize| self.tokens.get(index).filter(|it| it.line == line).map_or(LINE_END, Token::shape);
        let [far, near] = [2, 1].map(|back| shape(old.start.wrapping_sub(back)));
        let shapes = Vec::from_iter(
            [far, near, new, shape(old.end), shape(old.end + 1)].into_iter().filter(|it| !it.is_empty()),
        );
        let familiar = if new.is_empty() { 0 } else { self.usage.familiar_runs(&shapes) };
        (after <= before).then_some(if after == 0 || after < before { 0 } else { UNBALANCED } - FAMILIAR * familiar)
    }

    fn add_insertions(&self, gap: &Gap<'_>, found: &mut Vec<Candidate>) {
        let &Gap { next, left, right, space } = gap;
        let Some(line) = left.or(right).map(|it| it.line) else { return };
        let follows_operand = left.is_some_and(Token::ends_operand);
        let precedes_operand = right.is_some_and(|it| it.starts_operand() || it.class == Class::Keyword);
        let right_is = |texts: &[&str]| right.is_some_and(|it| texts.contains(&it.text));
        let precedes_block = right_is(&["{"]) && !space.is_empty();
        let is_between_values =
            follows_operand && !space.is_empty() && (precedes_operand || right_is(&["-", "&", "*", "!", "<-", "=>"]));
        // A token that has been deleted often leaves its spaces behind.
        let has_trace =
            if left.is_some() { space == "  " } else { space.ends_with(' ') && space.matches(' ').count() % 2 == 1 };
        let spaced = |cost: i32| if has_trace { cost - 14 } else { cost };

        let mut tokens: Vec<(&'static str, i32)> = Vec::new();
        if is_between_values {
            let is_known = left
                .is_some_and(|it| self.tokens[..next - 1].iter().rev().take(500).any(|other| other.text == it.text));
            let is_in_braces = self.layout.open[next - 1]
                .is_some_and(|it| self.tokens[it].text == "{" && self.tokens[it].line == line);
            tokens.extend([
                (",", 18),
                ("=", spaced(if precedes_block { 48 } else { 30 })),
                (":=", spaced(if is_known { 32 } else { 26 })),
                ("in", spaced(28)),
            ]);
            tokens.push((":", if is_in_braces { 20 } else { 30 }));
            tokens.extend(
                ["for ", "if ", "switch "]
                    .iter()
                    .any(|it| !precedes_block && self.lines.code(line).starts_with(it))
                    .then_some((";", 30)),
            );
            tokens.extend([left, right].iter().flatten().any(|it| it.class == Class::Text).then_some(("+", 30)));
        } else if follows_operand && right.is_none() {
            // A comma could make a literal of a block that has only one word.
            let is_only_item = self.tokens_of(line).len() == 1 && next > 1 && self.tokens[next - 2].text == "{";
            tokens.push((",", if is_only_item { 40 } else { 16 }));
            tokens.extend(self.lines.code(line).starts_with("case").then_some((":", 14)));
        } else if (follows_operand && right.is_some_and(|it| !matches!(it.class, Class::Closer(_))))
            || left.is_some_and(|it| matches!(it.text, "!" | "?" | "..."))
        {
            tokens.extend([(",", 26), (":", if left.is_some_and(|it| it.text == "?") { 16 } else { 34 })]);
        } else if left.is_some_and(|it| it.text == "default") {
            tokens.push((":", 14));
        }
        if left.is_some() && (precedes_block || is_between_values) {
            tokens.push((
                "=>",
                spaced(if precedes_block && left.is_some_and(|it| !it.text.ends_with('=')) { 24 } else { 40 }),
            ));
        }
        if left.is_some_and(|it| it.class == Class::Name) && (precedes_block || right.is_none()) {
            tokens.extend([("()", 34), ("struct", 40)]);
        }
        if (right_is(&["("]) && (!space.is_empty() || !left.is_some_and(Token::is_word)))
            || (left.is_none() && precedes_operand)
        {
            tokens.push(("func", spaced(26)));
        }
        if left.is_none() && precedes_operand {
            tokens.extend(["var", "type", "if", "for", "case", "import"].map(|keyword| (keyword, spaced(46))));
        }
        tokens.retain(|(token, _)| *token == "()" || self.vocabulary.has(token));
        if left.is_none() && right_is(&["else"]) {
            tokens.push(("}", 10));
        }
        for pair in 0..3 {
            tokens.extend(self.cost_of_opener(gap, pair).map(|cost| (opener(pair), cost)));
            tokens.extend(self.cost_of_closer(gap, pair).map(|cost| (closer(pair), cost)));
        }
        for (token, cost) in tokens {
            let Some(context) = self.cost_in_context(line, next..next, token) else { continue };
            let change = Change::Insert { before: next, token, ends_line: right.is_none() };
            found.push(Candidate { change, edits: vec![self.insertion(gap, token)], cost: cost + context });
        }
    }

    fn cost_of_opener(&self, &Gap { left, right, space, .. }: &Gap<'_>, pair: usize) -> Option<i32> {
        let left_is = |test: fn(&Token<'_>) -> bool| left.is_some_and(test);
        let is_call = left_is(|it| {
            matches!(it.class, Class::Name | Class::Closer(_))
                || matches!(it.text, "func" | "map" | "struct" | "interface" | ".")
        });
        Some(match right.map(|it| it.class) {
            None if left.is_some_and(|it| self.is_above_deeper_line(it.line)) => 10 + 4 * i32::from(pair != 2),
            None if left.is_some_and(|it| {
                self.tokens[self.tokens_of(it.line).start].class == Class::Keyword || it.continues()
            }) =>
            {
                12
            }
            None => 26,
            Some(Class::Closer(other)) if other == pair && space.is_empty() => {
                if left_is(|it| matches!(it.class, Class::Closer(_))) { 30 } else { 14 }
            }
            Some(_) if right.is_some_and(|it| matches!(it.text, "," | "." | ";" | "=" | ":=")) => return None,
            Some(Class::Mark) if !space.is_empty() => 30,
            // A word is not followed by a space before its bracket, unless that is all that separates two words.
            Some(_) if is_call && (space.is_empty() || left.is_some_and(Token::is_word)) => 15,
            Some(_) if left_is(|it| it.class == Class::Keyword || matches!(it.text, "=" | ":=" | "," | "=>")) => 18,
            Some(_) => 24,
        })
    }

    fn cost_of_closer(&self, &Gap { next, left, right, space }: &Gap<'_>, pair: usize) -> Option<i32> {
        let left = left.filter(|it| !it.continues() || matches!(it.text, "," | ":" | "*"))?;
        let open = self.layout.open[next - 1].map(|it| self.tokens[it].class);
        let cost = match right {
            None if self.is_above_deeper_line(left.line) => 26,
            None => 10,
            Some(right) if right.text == closer(pair) => return None,
            Some(right)
                if left.class == Class::Opener(pair) && (!right.starts_operand() || pair == 1 || !space.is_empty()) =>
            {
                12
            }
            Some(right) if right.text == "{" && !space.is_empty() => 12,
            Some(right) if matches!(right.class, Class::Closer(_)) => 14,
            Some(right) if right.starts_operand() || right.class == Class::Keyword => 18,
            Some(right) if matches!(right.text, "," | "=" | ":=" | "=>" | ";") => 20,
            Some(_) if !space.is_empty() => 24,
            Some(_) => 28,
        };
        Some(cost + if open == Some(Class::Opener(pair)) { 0 } else { 12 })
    }

    /// Adds `token` with the usual spaces. A closing bracket gets a line of its own if its partner ends a line.
    fn insertion(&self, &Gap { next, left, right, space }: &Gap<'_>, token: &str) -> Edit {
        let is_closer = ")]}".contains(token);
        let Some(left) = left else {
            let start = right.map_or(0, |it| it.range.start);
            let stray = usize::from(space.matches(' ').count() % 2 == 1 && space.ends_with(' '));
            return Edit::new(
                start - stray..start,
                if token.len() > 1 || is_closer { format!("{token} ") } else { token.into() },
            );
        };
        let end = left.range.end;
        let Some(right) = right else {
            let partner = self.layout.open[next - 1].filter(|&it| {
                is_closer && self.tokens.get(it + 1).is_none_or(|after| after.line > self.tokens[it].line)
            });
            return match partner {
                Some(partner) => self.lines.line_below(self.text, left.line, self.tokens[partner].line, token),
                None if token.len() > 2 || token == "{" || (token == "(" && left.class == Class::Keyword) => {
                    Edit::new(end..end, format!(" {token}"))
                }
                None => Edit::new(end..end, token),
            };
        };
        if is_closer || matches!(token, "," | ":" | ";" | "()") {
            return Edit::new(end..end, token);
        }
        let is_opener = "([{".contains(token);
        let is_attached = is_opener && (left.class == Class::Name || left.text == "map") && space == " ";
        match space.trim_ascii().is_empty() {
            true if is_attached => Edit::new(end..right.range.start, token),
            true if !is_opener && token != "func" => Edit::new(end..right.range.start, format!(" {token} ")),
            _ => Edit::new(right.range.start..right.range.start, token),
        }
    }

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

    fn add_changes(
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
