//! What the grammar takes, and the compiler refuses in a certain kind of file.

use tree_sitter::{Node, Tree};

use crate::{
    base::{finding::Finding, walk::walk},
    machinery::rules::FileKind,
};

/// No framework declares a command of such a name. They are keywords of other languages.
const FOREIGN_KEYWORDS: [&str; 17] = [
    "catch", "class", "def", "do", "elif", "elseif", "elsif", "enum", "except", "finally", "fn", "foreach", "fun",
    "function", "try", "void", "while",
];

pub(super) fn inspect(tree: &Tree, text: &str, kind: FileKind) -> Vec<Finding> {
    walk(tree.root_node()).filter_map(|visit| trailing_block(visit.node, text, kind)).collect()
}

fn trailing_block(node: Node<'_>, text: &str, kind: FileKind) -> Option<Finding> {
    let body = (node.kind() == "command_call").then(|| node.child_by_field_name("body"))??;
    let name = &text[node.child_by_field_name("function")?.byte_range()];
    let is_refused = kind == FileKind::Plain || (kind == FileKind::Class && FOREIGN_KEYWORDS.contains(&name));
    is_refused.then(|| {
        let brace = body.start_byte()..body.start_byte() + 1;
        Finding::new("trailing-block", brace, "a block cannot follow this command")
            .with_help("to pass the block as an argument, write `=>` before it, as in `onStart => {`")
    })
}
