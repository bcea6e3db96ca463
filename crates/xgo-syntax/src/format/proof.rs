//! Checks that two texts are the same program, with the same comments.

use std::collections::BTreeSet;

use super::{
    imports,
    tree::{FlatTree, Node, Token},
};
use crate::languages::xgo::nodes::Kind;

pub(super) fn is_same_program(old: &FlatTree<'_>, new: &FlatTree<'_>) -> bool {
    let is_same_item = |(one, other): (Node, Node)| match (one.kind, other.kind) {
        (Kind::ImportDeclaration, Kind::ImportDeclaration) => imported(old, one) == imported(new, other),
        _ => shape(old, one).eq(shape(new, other)),
    };
    old.items().count() == new.items().count()
        && old.items().zip(new.items()).all(is_same_item)
        && has_same_comments(old, new)
}

fn imported<'a>(tree: &FlatTree<'a>, declaration: Node) -> BTreeSet<(&'a str, &'a str)> {
    let specs = tree.children(declaration).filter(|child| child.kind == Kind::ImportSpec);
    specs.map(|spec| imports::path_and_name(tree, spec)).collect()
}

/// For each node of the item: its kind, its field, its size, and its text if it is a leaf.
fn shape<'a>(tree: &'a FlatTree<'_>, item: Node) -> impl Iterator<Item = impl PartialEq + use<'a>> {
    tree.nodes[item.index..item.subtree_end].iter().map(|&node| {
        let text = match node.kind {
            // `C"a"` becomes `c"a"`.
            Kind::CStringLiteral => &tree.text(node)[1..],
            _ if node.is_leaf() => tree.text(node),
            _ => "",
        };
        (node.kind, node.field, node.subtree_end - node.index, text)
    })
}

/// Comments keep their order, except that they are sorted with their imports.
fn has_same_comments(old: &FlatTree<'_>, new: &FlatTree<'_>) -> bool {
    if old.comments.len() != new.comments.len() {
        return false;
    }
    let last_import = old.items().filter(|item| item.kind == Kind::ImportDeclaration).last();
    let count = last_import.map_or(0, |last| old.comments_in(0..old.bytes(last).end).len());
    let sorted_start = |tree: &FlatTree<'_>| {
        let mut texts = Vec::from_iter(tree.comments[..count].iter().map(|it| Vec::from_iter(lines(it)).join("\n")));
        texts.sort();
        texts
    };
    let mut others = old.comments.iter().zip(&new.comments).skip(count);
    sorted_start(old) == sorted_start(new) && others.all(|(one, other)| lines(one).eq(lines(other)))
}

fn lines<'a>(comment: &Token<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    comment.text.lines().map(str::trim)
}

#[test]
fn only_the_layout_may_differ() {
    use crate::syntax::Language;
    let is_same = |old, new| {
        let [old, new] = [old, new].map(|text| Language::xgo().fragment(text).unwrap());
        is_same_program(&FlatTree::of(&old).unwrap(), &FlatTree::of(&new).unwrap())
    };
    assert!(is_same("for x<-xs,(x>1){f(x,);}/* a\n  b */", "for x in xs if (x > 1) {\n\tf(x)\n} /* a\nb */\n"));
    assert!(is_same("import (\"b\" // 2\n\"a\" // 1\n\"a\")", "import (\"a\" // 1\n\"b\" // 2\n)"));
    for (old, new) in [
        ("show -1", "show - 1"),
        ("f (x)", "f(x)"),
        ("f(a...)", "f(a)"),
        ("x := ((a + b)) * c", "x := a + b*c"),
        ("x := [1, 2; 3, 4]", "x := [1, 2, 3, 4]"),
        ("for a(); ; {}", "for ; ; a() {}"),
        ("return a", "return\na"),
        ("echo \"a  b\"", "echo \"a b\""),
        ("a // one", "a"),
        ("a // one  two", "a // one two"),
        ("a // 1\nb // 2", "a // 2\nb // 1"),
        ("import (\"a\"; \"b\")", "import (\"a\")"),
        ("import a \"b\"", "import \"b\""),
    ] {
        assert!(!is_same(old, new), "{old}");
    }
}
