//! Feeds arbitrary bytes to the scanner, `check`, the highlighter, the formatter and the literal values of the language `FUZZ_LANG`.
#![no_main]

use std::{env, sync::LazyLock};

use xgo_syntax::{
    Document, Language,
    check::{self, FileKind},
    format, highlight, literal, source, tree,
};

static LANGUAGE: LazyLock<&Language> =
    LazyLock::new(|| Language::named(&env::var("FUZZ_LANG").expect("FUZZ_LANG is set")).expect("a known language"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let language = *LANGUAGE;
    // Editors also give the scanner invalid bytes, which `check` would have replaced.
    language.parser().parse(bytes, None).expect("nothing cancels the parser");

    let Ok(faults) = check::bytes(language, bytes) else { return };
    let mut lists = vec![faults];
    if language == Language::xgo() {
        lists.extend(
            [FileKind::Plain, FileKind::Class].into_iter().flat_map(|kind| check::bytes_of_kind(language, kind, bytes)),
        );
        assert!(lists[0].is_empty() || lists.iter().all(|faults| !faults.is_empty()), "no kind is more lenient");
    }
    for fault in lists.iter().flat_map(|faults| faults.iter().take(8)) {
        assert!(fault.range.end <= bytes.len());
        let report = check::human("file", fault, false);
        assert!(!report.contains(|character: char| character.is_control() && character != '\n'));
    }

    let Ok(text) = source::decode(bytes) else { return };
    let spans = highlight::spans(language, &text).expect("`check` met the limits");
    assert_eq!(spans.iter().map(|span| &text[span.range.clone()]).collect::<String>(), text);

    if language == Language::xgo() {
        let document = Document::new(language, FileKind::Unknown, &*text).expect("`check` met the limits");
        if let Ok(formatted) = format::run(&document, &format::Options::default()) {
            assert_eq!(formatted.edits().is_empty(), !formatted.is_changed());
        }

        let tree = tree::parse(language, &text).expect("`check` met the limits");
        for visit in tree::walk(tree.root_node()) {
            let value = literal::value(visit.node, &text);
            assert!(!(visit.node.kind().starts_with("invalid_") && value.is_ok()));
        }
    }
});
