//! The words of a finding.

/// A text that may name one line. It holds a place and not a number, so it stays right when its finding is moved.
#[derive(Clone, Default)]
pub(crate) struct Message {
    before: String,
    /// An offset in the line.
    pub(crate) place: Option<usize>,
    after: String,
}

impl Message {
    /// The number of the line at `place` is printed between the two texts.
    pub(crate) fn with_line(before: impl Into<String>, place: usize, after: &str) -> Self {
        Self { before: before.into(), place: Some(place), after: after.into() }
    }

    pub(crate) fn followed_by(self, text: &str) -> Self {
        Self { after: self.after + text, ..self }
    }

    pub(crate) fn print(&self, line_of: impl Fn(usize) -> usize) -> String {
        let line = self.place.map(|place| line_of(place).to_string()).unwrap_or_default();
        [&self.before, &line, &self.after].map(String::as_str).concat()
    }
}

impl<T: Into<String>> From<T> for Message {
    fn from(text: T) -> Self {
        Self { before: text.into(), ..Self::default() }
    }
}

/// Puts code between backquotes, and shortens it if it is long.
pub(super) fn quoted(written: &str) -> String {
    match written.len() {
        ..=30 => format!("`{written}`"),
        _ => format!("`{}...`", &written[..written.floor_char_boundary(27)]),
    }
}
