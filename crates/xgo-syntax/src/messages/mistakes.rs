//! Everyday mistakes in XGo. These messages have no functions, because the table of mistakes names them.

use super::message::{Argument, Message};

catalogue!("mistakes");

/// Each of the `arguments` is the name of a variable and its text.
pub(crate) fn named<'a>(id: &'static str, arguments: impl Iterator<Item = (&'static str, &'a str)>) -> Message {
    let arguments = arguments.map(|(name, text)| (name, Argument::from(text)));
    Message::new(&CATALOGUE, id, arguments.collect())
}
