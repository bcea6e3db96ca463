//! Runs indents.scm by the rules of Helix's indenter, which is not published as a crate.

use std::collections::HashSet;
use std::fs;

use ropey::Rope;
use tree_house::tree_sitter::query::UserPredicate;
use tree_house::tree_sitter::{InactiveQueryCursor, Query};

use crate::engine::{HELIX, root};

/// The level that the query gives to the line that starts at `place`, or to a new line that is inserted there.
fn level(source: &str, place: usize, is_new: bool) -> isize {
    let (mut other_kinds, mut other_lines) = (Vec::new(), Vec::new());
    let query = Query::new(HELIX.grammar("xgo"), &HELIX.query_text("xgo", "indents"), |pattern, predicate| {
        match &predicate {
            UserPredicate::Other(test) if test.name() == "not-kind-eq?" => {
                other_kinds.push((pattern, test.capture_arg(0)?, test.str_arg(1)?.to_owned()));
            }
            UserPredicate::Other(test) if test.name() == "not-same-line?" => {
                other_lines.push((pattern, test.capture_arg(0)?, test.capture_arg(1)?));
            }
            _ => return Err(predicate.to_string().into()),
        }
        Ok(())
    })
    .unwrap();

    let (text, place) = (Rope::from(source), place as u32);
    let line_of = |byte: u32, is_moved: bool| text.byte_to_line(byte as usize) + usize::from(is_new && is_moved);
    let start_line = |byte: u32| line_of(byte, byte >= place);
    let syntax = HELIX.parse("xgo", &text);
    let top = syntax.tree().root_node();
    let mut captured = HashSet::new();
    let mut cursor = InactiveQueryCursor::new(0..u32::MAX, 256).execute_query(&query, &top, text.slice(..));
    while let Some(found) = cursor.next_match() {
        let node = |capture| found.nodes_for_capture(capture).next().unwrap();
        let same_line = |a, b| start_line(node(a).start_byte()) == start_line(node(b).start_byte());
        let fails =
            other_kinds.iter().any(|(it, capture, kind)| *it == found.pattern() && node(*capture).kind() == kind)
                || other_lines.iter().any(|&(it, a, b)| it == found.pattern() && same_line(a, b));
        if !fails {
            captured.extend(found.matched_nodes().map(|it| (it.node.id(), query.capture_name(it.capture))));
        }
    }

    // Of the nodes around the place, those that start on the same line count as one level.
    let (mut opening_lines, mut steps_back) = (HashSet::new(), 0);
    let line = start_line(place);
    for node in std::iter::successors(top.descendant_for_byte_range(place, place), |node| node.parent()) {
        let (first, last) = (start_line(node.start_byte()), line_of(node.end_byte(), node.end_byte() > place));
        match ["indent", "outdent"].map(|name| captured.contains(&(node.id(), name))) {
            [true, false] if first < line && line <= last => drop(opening_lines.insert(first)),
            [false, true] if first == line => steps_back += 1,
            _ => {}
        }
    }
    opening_lines.len() as isize - steps_back
}

/// The tabs after Enter at the `|`: those of its line, plus the difference between the two levels.
fn tabs_after_enter(marked: &str) -> isize {
    let (place, source) = (marked.find('|').unwrap(), marked.replace('|', ""));
    let line_start = source[..place].rfind('\n').map_or(0, |newline| newline + 1);
    let tabs = source[line_start..].bytes().take_while(|&byte| byte == b'\t').count();
    tabs as isize + level(&source, place, true) - level(&source, line_start + tabs, false)
}

#[track_caller]
fn assert_enter(cases: &[(&str, isize)]) {
    for &(marked, tabs) in cases {
        assert_eq!(tabs_after_enter(marked), tabs, "{marked:?}");
    }
}

#[test]
fn formatted_code_keeps_its_indentation() {
    let hard = "p := struct {\n\ta int\n}{\n\ta: 1,\n}\nf(\n\ta,\n).g(\n\tb,\n)\nx := a +\n\tb\nmove 1,\n\t2\n\
                forEver {\n\tswitch x {\n\tcase 1:\n\tcase 2:\n\t\tshow [\n\t\t\t2,\n\t\t]\n\tdefault:\n\t}\n\
                again:\n\tselect {\n\t}\n}\nconst (\n\ta = 1\n)\nonKey A, => {\n\tb\n}, => {\n\tc\n}\n";
    for source in [hard, &fs::read_to_string(root().join("examples/Rect.gox")).unwrap()] {
        let mut start = 0;
        for line in source.split_inclusive('\n') {
            let tabs = line.len() - line.trim_start_matches('\t').len();
            assert!(line == "\n" || level(source, start + tabs, false) == tabs as isize, "{line:?}");
            start += line.len();
        }
    }
}

#[test]
fn cases_do_not_drift() {
    assert_enter(&[
        ("switch n {|\n}\n", 0),
        ("switch n {\ncase 1:|\n}\n", 1),
        ("switch n {\ncase 1:\n\ta|\n}\n", 1),
        ("switch n {\ncase 1:\n\ta\n\tcase 2:|\n}\n", 1),
        ("switch n {\ncase 1:\n\ta\ncase 2:|\n}\n", 1),
        ("switch n {\ncase 1:\n\ta\n\tcase 2:\n\tb\n\tdefault:|\n}\n", 1),
        ("func f() {\n\tselect {\n\tcase <-a:\n\t\tb\n\t\tdefault:|\n\t}\n}\n", 2),
        ("func f() {\n\tswitch a.(type) {\n\tcase T:\n\t\tb\n\tcase U:|\n\t}\n}\n", 2),
    ]);
}

#[test]
fn an_unclosed_bracket_indents_the_next_line() {
    assert_enter(&[
        ("func a() {\n\tb := 1|\n", 1),
        ("func a() {\n\tfor {|\n}\n", 2),
        ("func a() {\n\tfor {\n\t\tb|\n}\n", 2),
        ("func a() {\n\tif b {|\n\t\tc\n\td\n}\n", 2),
        ("onStart => {\n\tsay 1|\n\nonClick => {\n}\n", 1),
        ("onStart => {\n\tx := [|\n}\n", 2),
        ("import (\n\t\"os\"|\n", 1),
        ("type T struct {\n\ta int|\n", 1),
    ]);
}
