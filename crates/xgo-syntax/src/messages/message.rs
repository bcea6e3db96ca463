//! A message, and the types that its arguments can have.

use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};

use super::{
    catalogue::{Catalogue, Form},
    locale::Locale,
};

/// Something to tell a user, which has not been put into words yet. Its `Display` text is the English wording.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Message {
    catalogue: &'static Catalogue,
    id: &'static str,
    arguments: Vec<(&'static str, Argument)>,
    form: Form,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Argument {
    /// Code, a name or a path, which is the same in every language.
    Text(String),
    /// A catalogue can choose the plural by it.
    Number(usize),
    Line(LineAt),
    Message(Message),
}

/// The number of the line that has this byte offset. An offset stays right when its finding is moved to another text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct LineAt(pub(crate) usize);

/// Code of any length, of which only the start is shown if it is long.
#[derive(Clone, Copy)]
pub(crate) struct Shortened<'a>(pub(crate) &'a str);

/// A character that is shown by its number, as in `U+200B`.
#[derive(Clone, Copy)]
pub(crate) struct CodePoint(pub(crate) char);

impl Message {
    pub(super) fn new(
        catalogue: &'static Catalogue,
        id: &'static str,
        arguments: Vec<(&'static str, Argument)>,
    ) -> Self {
        Self { catalogue, id, arguments, form: Form::Alone }
    }

    /// Asks for the wording that fits inside another sentence. In English, a title then starts with a small letter.
    pub(crate) fn inside_sentence(self) -> Self {
        Self { form: Form::InsideSentence, ..self }
    }

    /// Puts the message into words.
    pub fn word(&self, locale: Locale) -> String {
        let mut values = FluentArgs::with_capacity(self.arguments.len());
        for (name, argument) in &self.arguments {
            let value = match argument {
                Argument::Text(text) => FluentValue::from(text.as_str()),
                Argument::Number(number) => FluentValue::from(*number),
                Argument::Message(inner) => FluentValue::from(inner.word(locale)),
                Argument::Line(_) => {
                    debug_assert!(false, "{} names a line, so it needs `with_line_numbers`", self.id);
                    FluentValue::from("?")
                }
            };
            values.set(*name, value);
        }
        self.catalogue.word(locale, self.id, self.form, &values)
    }

    /// Puts a line number in place of each [`LineAt`]. `line_of` gives the line of an offset.
    pub(crate) fn with_line_numbers(mut self, line_of: &dyn Fn(usize) -> usize) -> Self {
        self.number_lines(line_of);
        self
    }

    fn number_lines(&mut self, line_of: &dyn Fn(usize) -> usize) {
        for (_, argument) in &mut self.arguments {
            match argument {
                Argument::Line(LineAt(offset)) => *argument = Argument::Number(line_of(*offset)),
                Argument::Message(inner) => inner.number_lines(line_of),
                Argument::Text(_) | Argument::Number(_) => {}
            }
        }
    }

    /// The offsets of the lines that it names.
    pub(crate) fn places(&self) -> Vec<usize> {
        let mut places = Vec::new();
        for (_, argument) in &self.arguments {
            match argument {
                Argument::Line(LineAt(offset)) => places.push(*offset),
                Argument::Message(inner) => places.extend(inner.places()),
                Argument::Text(_) | Argument::Number(_) => {}
            }
        }
        places
    }

    /// Converts the offsets of the lines that it names.
    pub(crate) fn move_places(&mut self, convert: &dyn Fn(usize) -> usize) {
        for (_, argument) in &mut self.arguments {
            match argument {
                Argument::Line(LineAt(offset)) => *offset = convert(*offset),
                Argument::Message(inner) => inner.move_places(convert),
                Argument::Text(_) | Argument::Number(_) => {}
            }
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.word(Locale::English))
    }
}

/// So that an `io::Error` can carry a message.
impl std::error::Error for Message {}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<char> for Argument {
    fn from(character: char) -> Self {
        Self::Text(character.into())
    }
}

impl From<usize> for Argument {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<LineAt> for Argument {
    fn from(line: LineAt) -> Self {
        Self::Line(line)
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl From<Shortened<'_>> for Argument {
    fn from(Shortened(code): Shortened<'_>) -> Self {
        const LONGEST: usize = 30;
        const ELLIPSIS: &str = "...";
        if code.len() <= LONGEST {
            return Self::from(code);
        }
        let start = &code[..code.floor_char_boundary(LONGEST - ELLIPSIS.len())];
        Self::Text([start, ELLIPSIS].concat())
    }
}

impl From<CodePoint> for Argument {
    fn from(CodePoint(character): CodePoint) -> Self {
        Self::Text(format!("U+{:04X}", u32::from(character)))
    }
}
