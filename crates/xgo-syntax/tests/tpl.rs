//! A broken rule of tpl gives one fault, and the other rules keep their nodes.

mod common;

use xgo_syntax::{Language, check, tree};

fn tpl() -> &'static Language {
    Language::named("tpl").unwrap()
}

const RULES_BELOW: &str = "\npair = \"<\" key\n\n// A key.\nkey = IDENT => {\n\tn = 1\n}\nlast = INT\n";

#[test]
fn a_broken_rule_gives_one_fault_on_its_line() {
    for (broken, expected) in [
        ("list = *(item", "1:14: missing `)`"),
        ("list = *(item % (\",\" | \";\"", "1:27: missing `)`"),
        ("list = item => { return self", "1:29: missing `}`"),
        ("list = item => {\n\tif ok {\n\t\tn = 1\n\t}", "4:3: missing `}`"),
        ("list = ()", "1:9: expected a value, found `)`"),
        ("list = item)", "1:12: `)` has no matching opening bracket"),
        ("list = \"item", "1:8: string is not closed"),
    ] {
        let text = format!("{broken}{RULES_BELOW}");
        for text in [text.replace('\n', "\r\n"), text] {
            let faults = check::bytes(tpl(), text.as_bytes()).unwrap();
            assert_eq!(Vec::from_iter(faults.iter().map(|it| check::short("", it))), [format!(":{expected}")]);
            let tree = tree::parse(tpl(), &text).unwrap();
            let rules = tree::walk(tree.root_node()).filter(|visit| visit.node.kind() == "rule");
            assert_eq!(rules.count(), 4, "{text}");
        }
    }
}

#[test]
fn closing_an_action_further_down_gives_the_fresh_tree() {
    let text = "a = b => {\nn = 1\nm = 2\n";
    common::assert_reparsed(tpl(), text, text.len()..text.len(), "}");
}

#[test]
fn unclosed_brackets_take_linear_work() {
    common::assert_linear(tpl(), |count| "a = b => { c\n".repeat(count));
    common::assert_linear(tpl(), |count| "a = (b\n".repeat(count));
    common::assert_linear(tpl(), |count| format!("a = (b{}c)", "\n".repeat(count)));
    common::assert_linear(tpl(), |count| format!("a = {}b{}", "(".repeat(count), "\n".repeat(count)));
}
