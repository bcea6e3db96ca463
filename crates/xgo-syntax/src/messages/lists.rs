//! Ways to join several messages into one.

use super::message::Message;

messages! {
    "lists":

    both(first: Message, second: Message);
    either(first: Message, second: Message);
    either_code(first: Message, second: Message);
    verbatim(text: &str);
}

/// Joins a list with a message for two items, such as [`either`]. Returns `None` if the list is empty.
pub fn join(items: impl IntoIterator<Item = Message>, pair: fn(Message, Message) -> Message) -> Option<Message> {
    items.into_iter().reduce(pair)
}
