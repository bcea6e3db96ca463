//! Counts the names, and the runs of three tokens, in a file. A repair that looks like the rest of the file is likely.

use std::collections::HashMap;

use super::tokens::Token;

/// Stands for the start or the end of a line in a run of tokens.
pub(super) const LINE_END: &str = "\n";

#[derive(Default)]
pub(super) struct Usage<'a> {
    words: HashMap<&'a str, usize>,
    runs: HashMap<[&'a str; 3], usize>,
}

impl<'a> Usage<'a> {
    pub(super) fn of(tokens: &[Token<'a>]) -> Self {
        let mut usage = Self::default();
        for line in tokens.chunk_by(|one, other| one.line == other.line) {
            let mut run = [LINE_END; 3];
            for shape in line.iter().map(Token::shape).chain([LINE_END]) {
                run = [run[1], run[2], shape];
                *usage.runs.entry(run).or_default() += 1;
            }
            line.iter().filter(|it| it.is_word()).for_each(|it| *usage.words.entry(it.text).or_default() += 1);
        }
        usage
    }

    pub(super) fn count(&self, word: &str) -> usize {
        self.words.get(word).copied().unwrap_or(0)
    }

    /// The number of runs in `shapes` that the file has.
    pub(super) fn familiar_runs(&self, shapes: &[&str]) -> i32 {
        shapes.windows(3).filter(|run| self.runs.contains_key(&[run[0], run[1], run[2]])).count() as i32
    }
}
