//! The candidates that add a token.

use super::{
    candidates::{Candidate, Change, Code, Gap},
    tokens::{Class, Token, closer, opener},
};
use crate::text::Edit;

impl Code<'_> {
    pub(super) fn add_insertions(&self, gap: &Gap<'_>, found: &mut Vec<Candidate>) {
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
        // The value before a lambda may be an argument, and not its parameter: `onKey KeyA, => {`.
        if precedes_block && follows_operand && self.tokens_of(line).start + 1 < next && self.vocabulary.has("=>") {
            tokens.push((", =>", 30));
        }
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
        if is_closer || matches!(token, "," | ", =>" | ":" | ";" | "()") {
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
}
