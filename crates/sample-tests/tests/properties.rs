//! Seeded random tests of every language. `PROPERTY_ROUNDS` asks for more than the quick default.

#[path = "../../xgo-syntax/tests/common/mod.rs"]
mod common;

use std::{collections::BTreeMap, ops::Range};

use fastrand::Rng;
use xgo_syntax::{
    Document, Edit, FileKind, Language, check, highlight,
    resolve::{File, Package},
    tree,
};

const KEYSTROKES: &[&str] = &[
    "", "", " ", " ", "\n", "\n", "\r\n", "\t", "  ", "a", "1", ".", ",", ";", ":", "=", "!", "?", "-", "*", "(", ")",
    "[", "]", "{", "}", "\"", "'", "`", "$", "${", "\\", "#", "//", "/*", "*/", "/* */", "/*\n*/", "<-", "=>", "é",
];

fn rounds() -> u64 {
    std::env::var("PROPERTY_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap())
}

fn some_range(random: &mut Rng, text: &str, longest: usize) -> Range<usize> {
    let start = text.floor_char_boundary(random.usize(..=text.len()));
    start..text.floor_char_boundary(start + random.usize(..=longest))
}

/// A new block, a lost closing bracket, or the loss of the rest of a line or of the file.
fn unbalancing_edit(random: &mut Rng, text: &str) -> (Range<usize>, String) {
    let place = some_range(random, text, 0).start;
    let line_start = text[..place].rfind('\n').map_or(0, |newline| newline + 1);
    let next = |wanted: &[char]| text[place..].find(wanted).map_or(text.len(), |offset| place + offset);
    let closer = next(&['}', ')', ']']);
    match random.u8(..4) {
        0 => (line_start..line_start, "\tif ok {\n".into()),
        1 => (closer..text.len().min(closer + 1), String::new()),
        2 => (place..next(&['\n']), String::new()),
        _ => (place..text.len(), String::new()),
    }
}

fn some_edit(random: &mut Rng, text: &str) -> (Range<usize>, String) {
    if random.u8(..3) == 0 {
        return unbalancing_edit(random, text);
    }
    let longest = *random.choice(&[0, 0, 1, 1, 12]).unwrap();
    let inserted = match random.u8(..5) {
        0 => &text[some_range(random, text, 20)],
        _ => random.choice(KEYSTROKES).unwrap(),
    };
    (some_range(random, text, longest), inserted.into())
}

fn for_each_round(mut round: impl FnMut(&'static Language, &mut Rng, String)) {
    for language in Language::all() {
        let samples = sample_tests::samples(language);
        for seed in 0..rounds() {
            let mut random = Rng::with_seed(seed);
            let sample = random.choice(&samples).unwrap().clone();
            round(language, &mut random, sample);
        }
    }
}

fn damaged(random: &mut Rng, mut text: String) -> String {
    for _ in 0..random.u8(..4) {
        let (range, inserted) = some_edit(random, &text);
        text.replace_range(range, &inserted);
    }
    text
}

#[test]
fn the_incremental_tree_of_a_valid_text_equals_a_fresh_one() {
    let mut compared = BTreeMap::from_iter(Language::all().iter().map(|language| (language.name(), 0)));
    for_each_round(|language, random, mut text| {
        let mut parser = language.parser();
        let mut tree = parser.parse(&text, None).unwrap();
        // Some edits and then their undoing, so that broken trees are reused for valid texts too.
        let mut undo = Vec::new();
        let edits = random.usize(1..4);
        for step in 0..2 * edits {
            let (range, inserted) = if step < edits { some_edit(random, &text) } else { undo.pop().unwrap() };
            if step < edits {
                undo.push((range.start..range.start + inserted.len(), text[range.clone()].to_owned()));
            }
            let before = text.clone();
            common::edit(&mut text, &mut tree, range, &inserted);
            tree = parser.parse(&text, Some(&tree)).unwrap();
            let fresh = parser.parse(&text, None).unwrap();
            assert_eq!(tree.root_node().has_error(), fresh.root_node().has_error(), "{language:?} on {text:?}");
            if !fresh.root_node().has_error() {
                *compared.get_mut(language.name()).unwrap() += 1;
                assert_eq!(tree::to_text(&tree), tree::to_text(&fresh), "{language:?} from {before:?} to {text:?}");
            }
        }
    });
    assert!(compared.values().all(|&count| count > rounds() / 2), "too few texts were valid: {compared:?}");
}

#[test]
fn an_edited_document_equals_a_new_one() {
    for_each_round(|language, random, mut text| {
        let mut document = Document::new(language, FileKind::Class, &*text).unwrap();
        for _ in 0..3 {
            let mut edits = Vec::from_iter((0..random.u8(1..3)).map(|_| some_edit(random, &text)));
            edits.sort_by_key(|(range, _)| range.start);
            edits.dedup_by(|later, first| later.0.start <= first.0.end);
            edits.iter().rev().for_each(|(range, inserted)| text.replace_range(range.clone(), inserted));
            document.edit(&Vec::from_iter(edits.into_iter().map(|(range, text)| Edit::new(range, text)))).unwrap();
            let new = Document::new(language, FileKind::Class, &*text).unwrap();
            assert_eq!(document.text(), text);
            assert_eq!(tree::to_text(document.tree()), tree::to_text(new.tree()), "{language:?} on {text:?}");
        }
        assert!(document.edit(&[Edit::new(0..text.len() + 1, "")]).is_err() && document.text() == text);
        let new = Document::new(language, FileKind::Class, text).unwrap();
        assert_eq!(highlight::spans_of(&document), highlight::spans_of(&new));
    });
}

#[test]
fn highlighting_keeps_every_byte() {
    for_each_round(|language, random, sample| {
        let text = damaged(random, sample);
        let spans = highlight::spans(language, &text).unwrap();
        let joined: String = spans.iter().map(|span| &text[span.range.clone()]).collect();
        assert_eq!(joined, text, "{language:?}");
        let coloured = highlight::terminal(language, &text).unwrap();
        assert_eq!(anstream::adapter::strip_str(&coloured).to_string(), highlight::plain(&text), "{language:?}");
    });
}

#[test]
fn check_reports_every_faulty_tree_and_can_show_each_fault() {
    for_each_round(|language, random, sample| {
        let text = damaged(random, sample);
        let faults = check::bytes(language, text.as_bytes()).unwrap();
        let is_faulty = tree::has_faults(&tree::parse(language, &text).unwrap());
        assert!(!is_faulty || !faults.is_empty(), "{language:?} passes {text:?}");
        for fault in &faults {
            assert!(check::human("file", fault, false).contains('^'), "{language:?} marks nothing in {text:?}");
        }
    });
}

#[test]
fn each_fix_of_a_single_error_leaves_none() {
    let mut tried = 0;
    for_each_round(|language, random, sample| {
        let document = Document::new(language, FileKind::Class, damaged(random, sample)).unwrap();
        let faults = check::document(&document).unwrap();
        for fix in faults.iter().flat_map(|fault| &fault.fixes) {
            let mut copy = document.clone();
            copy.edit(&fix.edits).unwrap();
            if faults.len() == 1 {
                assert_eq!(check::document(&copy).unwrap(), [], "{language:?}: {:?}", document.text());
                tried += 1;
            }
        }
    });
    assert!(tried > rounds() / 10, "{tried}");
}

#[test]
fn names_have_answers_at_any_place_of_a_damaged_text() {
    for_each_round(|language, random, sample| {
        let text = damaged(random, sample);
        let package = Package::new([File::new("main.spx", Document::new(language, FileKind::Class, &*text).unwrap())]);
        for offset in (0..10).map(|_| some_range(random, &text, 0).start) {
            let uses = package.references(0, offset);
            assert!(package.describe(0, offset).is_none_or(|it| it.range.start <= offset && offset <= it.range.end));
            assert!(package.completions(0, offset).iter().all(|it| !it.word.is_empty()));
            if let Ok(edits) = package.rename(0, offset, "fresh", &[]) {
                assert_eq!(edits[&0].len(), uses.len(), "{text:?}");
            }
        }
    });
}

#[test]
fn the_examples_have_no_fault() {
    for language in Language::all().iter().filter(|language| !language.extensions().is_empty()) {
        let examples = sample_tests::examples(language);
        assert!(!examples.is_empty(), "{language:?} has no example");
        for example in examples {
            for saved in [example.replace('\n', "\r\n"), format!("\u{FEFF}{example}"), example] {
                assert_eq!(check::bytes(language, saved.as_bytes()).unwrap(), [], "{language:?}");
            }
        }
    }
}
