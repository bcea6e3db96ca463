//! The `main.rs` of a crate that depends on the output of `cargo package`.

use tree_sitter::{Language, Parser, Query, QueryCursor, StreamingIterator};

fn captured(language: Language, query: &str, name: &str, source: &str) -> Vec<String> {
    let mut parser = Parser::new();
    parser.set_language(&language).unwrap();
    let tree = parser.parse(source, None).unwrap();
    assert!(!tree.root_node().has_error());

    let query = Query::new(&language, query).unwrap();
    let capture = query.capture_index_for_name(name).unwrap();
    let mut texts = Vec::new();
    QueryCursor::new().matches(&query, tree.root_node(), source.as_bytes()).for_each(|found| {
        texts.extend(found.nodes_for_capture_index(capture).map(|node| source[node.byte_range()].to_owned()));
    });
    texts
}

fn main() {
    use tree_sitter_xgo::{HIGHLIGHTS_QUERY, LANGUAGE, tpl};

    assert_eq!(captured(LANGUAGE.into(), HIGHLIGHTS_QUERY, "function.command", "show -1"), ["show"]);
    assert_eq!(captured(tpl::LANGUAGE.into(), tpl::HIGHLIGHTS_QUERY, "constant.builtin", "list = +INT"), ["INT"]);
    println!("ok: the packaged crate parses and colours XGo and tpl");
}
