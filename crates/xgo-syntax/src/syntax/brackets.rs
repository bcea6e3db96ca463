//! The three kinds of bracket, and the matcher that pairs them.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bracket {
    Round,
    Square,
    Curly,
}

impl Bracket {
    pub(crate) const ALL: [Self; 3] = [Self::Round, Self::Square, Self::Curly];

    pub(crate) fn opened_by(character: char) -> Option<Self> {
        match character {
            '(' => Some(Self::Round),
            '[' => Some(Self::Square),
            '{' => Some(Self::Curly),
            _ => None,
        }
    }

    pub(crate) fn closed_by(character: char) -> Option<Self> {
        match character {
            ')' => Some(Self::Round),
            ']' => Some(Self::Square),
            '}' => Some(Self::Curly),
            _ => None,
        }
    }

    /// The opening and the closing bracket, with nothing between them.
    pub(crate) fn pair(self) -> &'static str {
        const PAIRS: &str = "()[]{}";
        &PAIRS[2 * self as usize..][..2]
    }

    pub(crate) fn opener(self) -> &'static str {
        &self.pair()[..1]
    }

    pub(crate) fn closer(self) -> &'static str {
        &self.pair()[1..]
    }

    pub(crate) fn is_opener(token: &str) -> bool {
        Self::ALL.iter().any(|bracket| bracket.opener() == token)
    }

    pub(crate) fn is_closer(token: &str) -> bool {
        Self::ALL.iter().any(|bracket| bracket.closer() == token)
    }
}

/// Pairs brackets while a text is read from its start. `T` is what the reader remembers of each opening bracket.
///
/// In a valid program, a closing bracket always closes the innermost open one. In a broken program that is a guess, and
/// the reader chooses the method that fits what it knows, such as the indentation.
pub(crate) struct BracketMatcher<T> {
    /// The innermost is last.
    open: Vec<(Bracket, T)>,
}

impl<T> BracketMatcher<T> {
    pub(crate) fn new() -> Self {
        Self { open: Vec::new() }
    }

    pub(crate) fn open(&mut self, bracket: Bracket, opener: T) {
        self.open.push((bracket, opener));
    }

    pub(crate) fn innermost(&self) -> Option<&T> {
        self.open.last().map(|(_, opener)| opener)
    }

    pub(crate) fn innermost_mut(&mut self) -> Option<&mut T> {
        self.open.last_mut().map(|(_, opener)| opener)
    }

    /// Closes the innermost bracket, of whatever kind it is.
    pub(crate) fn close(&mut self) -> Option<T> {
        self.close_if(|_| true)
    }

    /// Closes the innermost bracket if it passes the test.
    pub(crate) fn close_if(&mut self, test: impl FnOnce(&T) -> bool) -> Option<T> {
        self.open.pop_if(|(_, opener)| test(opener)).map(|(_, opener)| opener)
    }

    /// Closes the innermost bracket of this kind, if at most `most_skipped` others are open inside it. Those are dropped.
    pub(crate) fn close_kind(&mut self, bracket: Bracket, most_skipped: usize) -> Option<T> {
        let skipped = self.open.iter().rev().take(most_skipped + 1).position(|(other, _)| *other == bracket)?;
        self.open.truncate(self.open.len() - skipped);
        self.close()
    }
}

/// The brackets that are still open at the end of `code`, innermost first. `code` must have no text in strings.
pub(crate) fn left_open(code: &str) -> Vec<Bracket> {
    let mut matcher = BracketMatcher::new();
    for character in code.chars() {
        if let Some(bracket) = Bracket::opened_by(character) {
            matcher.open(bracket, ());
        } else if Bracket::closed_by(character).is_some() {
            matcher.close();
        }
    }
    matcher.open.iter().rev().map(|(bracket, ())| *bracket).collect()
}

#[test]
fn a_closing_bracket_may_skip_only_so_many_others() {
    let mut matcher = BracketMatcher::new();
    for (offset, bracket) in [Bracket::Square, Bracket::Curly, Bracket::Round, Bracket::Round].into_iter().enumerate() {
        matcher.open(bracket, offset);
    }
    assert_eq!(matcher.close_kind(Bracket::Curly, 1), None);
    assert_eq!(matcher.close_kind(Bracket::Curly, 2), Some(1));
    assert_eq!(matcher.innermost(), Some(&0));
    assert_eq!(left_open(") f({a[0], ["), [Bracket::Square, Bracket::Curly, Bracket::Round]);
}
