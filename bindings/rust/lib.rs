//! The [tree-sitter] grammar of XGo, formerly Go+.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_xgo::LANGUAGE.into()).unwrap();
//!
//! let tree = parser.parse("echo [x*x for x in 1:5]", None).unwrap();
//! let statement = tree.root_node().child(0).unwrap();
//! assert_eq!(statement.child(0).unwrap().kind(), "command_call");
//! assert!(!tree.root_node().has_error());
//! ```
//!
//! The features `tpl`, `gentee`, `berg` and `stack_lang` each add a module with that grammar.
//!
//! [tree-sitter]: https://tree-sitter.github.io/

#![warn(missing_docs)]

/// Declares the constants for the grammar in a folder, and for each query that the grammar has.
macro_rules! grammar {
    ($entry:ident, $folder:literal $(, $constant:ident = $query:literal)*) => {
        extern "C" {
            fn $entry() -> *const ();
        }

        /// The grammar. Convert it with `.into()`, and pass it to `Parser::set_language`.
        // SAFETY: tree-sitter generated this function.
        pub const LANGUAGE: tree_sitter_language::LanguageFn =
            unsafe { tree_sitter_language::LanguageFn::from_raw($entry) };

        /// The content of `node-types.json`: each kind of node, with its fields and children.
        pub const NODE_TYPES: &str = include_str!(concat!("../../", $folder, "/src/node-types.json"));

        $(
            #[doc = concat!("The content of `queries/", $query, ".scm`.")]
            pub const $constant: &str = include_str!(concat!("../../", $folder, "/queries/", $query, ".scm"));
        )*
    };
}

grammar!(
    tree_sitter_xgo,
    ".",
    HIGHLIGHTS_QUERY = "highlights",
    INJECTIONS_QUERY = "injections",
    LOCALS_QUERY = "locals",
    TAGS_QUERY = "tags"
);

/// The notation of XGo's `` tpl`...` `` literals.
#[cfg(feature = "tpl")]
pub mod tpl {
    grammar!(tree_sitter_tpl, "grammars/tpl", HIGHLIGHTS_QUERY = "highlights", INJECTIONS_QUERY = "injections");
}

/// The Gentee scripting language.
#[cfg(feature = "gentee")]
pub mod gentee {
    grammar!(
        tree_sitter_gentee,
        "grammars/gentee",
        HIGHLIGHTS_QUERY = "highlights",
        LOCALS_QUERY = "locals",
        TAGS_QUERY = "tags"
    );
}

/// The Berg language.
#[cfg(feature = "berg")]
pub mod berg {
    grammar!(tree_sitter_berg, "grammars/berg", HIGHLIGHTS_QUERY = "highlights");
}

/// The stack_lang language.
#[cfg(feature = "stack_lang")]
pub mod stack_lang {
    grammar!(
        tree_sitter_stack_lang,
        "grammars/stack_lang",
        HIGHLIGHTS_QUERY = "highlights",
        LOCALS_QUERY = "locals",
        TAGS_QUERY = "tags"
    );
}
