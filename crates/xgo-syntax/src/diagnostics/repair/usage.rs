//! Counts the names, and the runs of three tokens, in a file. A repair that looks like the rest of the file is likely.

use std::collections::{HashMap, HashSet};

use crate::syntax::{Class, Token, Tokens};

/// Stands for the start or the end of a line in a run of tokens.
pub(super) const LINE_END: &str = "\n";

/// What a token counts as in a run. All strings have one shape, and so have all numbers.
pub(super) fn shape<'a>(token: &Token<'a>) -> &'a str {
    match token.class {
        Class::Text => "\"",
        Class::Number => "0",
        _ => token.text,
    }
}

#[derive(Default)]
pub(super) struct Usage<'a> {
    words: HashMap<&'a str, usize>,
    runs: HashSet<[&'a str; 3]>,
}

impl<'a> Usage<'a> {
    pub(super) fn of(tokens: &Tokens<'a>) -> Self {
        let mut usage = Self::default();
        for line in tokens.all().chunk_by(|one, other| one.line == other.line) {
            let mut run = [LINE_END; 3];
            for next in line.iter().map(shape).chain([LINE_END]) {
                run = [run[1], run[2], next];
                usage.runs.insert(run);
            }
            for word in line.iter().filter(|token| token.is_word()) {
                *usage.words.entry(word.text).or_default() += 1;
            }
        }
        usage
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.words.contains_key(word)
    }

    /// A word that the file has only once may be prose, a word of another language, or two names run together.
    pub(super) fn is_familiar(&self, word: &str) -> bool {
        self.words.get(word).is_some_and(|&count| count > 1)
    }

    pub(super) fn starts_a_line(&self, word: &str) -> bool {
        self.familiar_runs(&[LINE_END, LINE_END, word]) > 0
    }

    /// The number of runs in `shapes` that the file has.
    pub(super) fn familiar_runs(&self, shapes: &[&str]) -> usize {
        shapes.windows(3).filter(|run| self.runs.contains(&[run[0], run[1], run[2]])).count()
    }
}
