//! Sorts imports, removes those that are repeated, and puts their paths in double quotes.

use std::ops::Range;

use super::tree::{FlatTree, Node, Token};
use crate::{
    languages::xgo::nodes::Kind,
    text::{Edit, line_end},
};

/// An import, and the comments on its line.
struct Import<'a> {
    path: &'a str,
    name: &'a str,
    comments_after: &'a [Token<'a>],
    has_comments: bool,
    bytes: Range<usize>,
}

/// Returns the edits of one step. The paths get their quotes first, and the next call sorts them.
pub(super) fn edits(tree: &FlatTree<'_>) -> Vec<Edit> {
    let declarations = || tree.items().filter(|item| item.kind == Kind::ImportDeclaration);
    let specs = declarations().flat_map(|it| tree.children(it)).filter(|child| child.kind == Kind::ImportSpec);
    let quoted: Vec<Edit> = specs.filter_map(|spec| with_double_quotes(&tree.tokens[spec.last])).collect();
    if !quoted.is_empty() {
        return quoted;
    }
    let mut edits = Vec::new();
    for declaration in declarations() {
        let children: Vec<Node> = tree.children(declaration).collect();
        let [_, _, specs @ .., _] = &children[..] else { continue };
        // A blank line or a line with a comment ends a run.
        for run in specs.chunk_by(|_, &next| tree.line_ends_before(next) <= 1) {
            edits.extend(sorted_run(tree, run));
        }
    }
    edits
}

/// The path without its quotes, and the name, which may be empty.
pub(super) fn path_and_name<'a>(tree: &FlatTree<'a>, spec: Node) -> (&'a str, &'a str) {
    let path = tree.tokens[spec.last].text;
    (&path[1..path.len() - 1], if spec.first < spec.last { tree.text(spec) } else { "" })
}

fn with_double_quotes(path: &Token<'_>) -> Option<Edit> {
    let inside = path.text.strip_prefix('`')?.strip_suffix('`')?;
    let is_plain = !inside.is_empty() && inside.chars().all(|it| it.is_alphanumeric() || "+-./@_~".contains(it));
    is_plain.then(|| Edit::new(path.start..path.end(), format!("\"{inside}\"")))
}

fn import<'a>(tree: &'a FlatTree<'a>, spec: Node) -> Import<'a> {
    let (path, name) = path_and_name(tree, spec);
    let (previous, next, bytes) = (&tree.tokens[spec.first - 1], &tree.tokens[spec.last + 1], tree.bytes(spec));
    // A comment on the line of the token before belongs to that token, unless that is the `(`.
    let is_in_front = |comment: &&Token<'_>| {
        comment.row == tree.row(spec) && (comment.row > previous.end_row || previous.text == "(")
    };
    let start =
        tree.comments_in(previous.end()..bytes.start).iter().find(is_in_front).map_or(bytes.start, |it| it.start);
    let following = tree.comments_in(bytes.end..next.start);
    let comments_after = &following[..following.partition_point(|comment| comment.row == tree.end_row(spec))];
    let bytes = start..comments_after.last().map_or(bytes.end, Token::end);
    Import { path, name, comments_after, has_comments: !tree.comments_in(bytes.clone()).is_empty(), bytes }
}

/// Returns `None` if the run is in order.
fn sorted_run(tree: &FlatTree<'_>, run: &[Node]) -> Option<Edit> {
    let mut imports: Vec<Import<'_>> = run.iter().map(|&spec| import(tree, spec)).collect();
    let bytes = imports[0].bytes.start..imports[run.len() - 1].bytes.end;
    imports.sort_by_key(|import| (import.path, import.name, import.comments_after.first().map(|comment| comment.text)));
    let is_repeated = |index: usize| {
        let (import, next) = (&imports[index], imports.get(index + 1));
        !import.has_comments && next.is_some_and(|next| (next.path, next.name) == (import.path, import.name))
    };
    let kept: Vec<&Import<'_>> =
        (0..imports.len()).filter(|&index| !is_repeated(index)).map(|index| &imports[index]).collect();
    if kept.len() == run.len() && kept.is_sorted_by_key(|import| import.bytes.start) {
        return None;
    }
    let lines: Vec<&str> = kept.iter().map(|import| &tree.source[import.bytes.clone()]).collect();
    let mut text = lines.join(line_end(tree.source));
    // What follows on the last line, such as the `)`, must not become a part of a comment.
    let rest_of_line = tree.source[bytes.end..].lines().next().unwrap_or("");
    let mut end = bytes.end;
    if !rest_of_line.trim().is_empty() {
        let rest = rest_of_line.trim_start_matches([' ', '\t', ';']);
        end += rest_of_line.len() - rest.len();
        if !rest.is_empty() {
            text.push_str(line_end(tree.source));
        }
    }
    Some(Edit::new(bytes.start..end, text))
}
