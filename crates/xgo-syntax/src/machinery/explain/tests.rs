//! A change to the format of tree-sitter's log gives plainer messages, and loses no fault.

use std::borrow::Cow;

use super::{Explainer, HiddenTokens, stumbles};
use crate::{base::walk::walk, machinery::parse::parse};

const TEXT: &str = "a := 1 2\necho 1\nvar 3 int\necho 2\nif a {\n\tf(b c)\n}\necho 3\ng(x\n";

fn lines_and_messages(reword: fn(&str) -> Cow<'_, str>) -> (Vec<usize>, Vec<String>) {
    let tree = parse(&tree_sitter_xgo::LANGUAGE.into(), TEXT).unwrap();
    let stumbles = stumbles::find_in_log(&tree, TEXT, reword);
    let explainer = Explainer::with_stumbles(&tree, TEXT, HiddenTokens::default(), stumbles);
    let faulty = walk(tree.root_node()).map(|visit| visit.node).filter(|node| node.is_error() || node.is_missing());
    let findings = faulty.flat_map(|node| explainer.explain(node));
    let (mut lines, messages): (Vec<_>, _) =
        findings.map(|it| (TEXT[..it.range.start].matches('\n').count() + 1, it.message)).unzip();
    lines.dedup();
    (lines, messages)
}

#[test]
fn the_log_of_this_version_gives_the_cause() {
    let (lines, messages) = lines_and_messages(|message| message.into());
    assert_eq!(lines, [1, 3, 6, 9]);
    assert!(messages.contains(&"expected a name, found `3`".into()), "{messages:?}");
}

#[test]
fn another_format_gives_the_same_lines_in_plainer_words() {
    let formats: [fn(&str) -> Cow<'_, str>; 5] = [
        |_| "".into(),
        |message| message.replace("detect_error", "found_error").into(),
        |message| message.replace("resume", "continue").into(),
        |message| message.replace("state:", "state=").into(),
        |message| message.replace("row:", "line:1").into(),
    ];
    for reword in formats {
        let (lines, messages) = lines_and_messages(reword);
        assert_eq!(lines, [1, 3, 6, 9]);
        assert!(messages.contains(&"syntax error in the code that starts here".into()), "{messages:?}");
    }
}
