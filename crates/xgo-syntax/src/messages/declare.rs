//! The macros with which a topic declares its messages.

/// Declares `CATALOGUE`, which holds the Fluent files of a topic.
macro_rules! catalogue {
    ($topic:literal) => {
        pub(crate) static CATALOGUE: super::catalogue::Catalogue = super::catalogue::Catalogue::new(
            $topic,
            [include_str!(concat!("en/", $topic, ".ftl")), include_str!(concat!("zh/", $topic, ".ftl"))],
        );
    };
}

/// Declares a function for each message of a topic, and a test that the Fluent files agree with these functions.
///
/// A function has the name of its message, and a parameter has the name of its variable. A parameter's type is `&str`,
/// `char`, `usize`, `Message`, `LineAt`, `Shortened` or `CodePoint`.
macro_rules! messages {
    ($topic:literal: $($(#[$attribute:meta])* $id:ident($($name:ident: $type:ty),* $(,)?);)*) => {
        catalogue!($topic);

        $(
            $(#[$attribute])*
            pub fn $id($($name: $type),*) -> super::message::Message {
                let arguments = vec![$((stringify!($name), super::message::Argument::from($name))),*];
                super::message::Message::new(&CATALOGUE, stringify!($id), arguments)
            }
        )*

        #[test]
        fn the_catalogue_agrees() {
            super::agreement::assert_agrees(&CATALOGUE, &[$((stringify!($id), vec![$(stringify!($name)),*])),*]);
        }
    };
}
