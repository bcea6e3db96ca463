//! Formatting keeps every comment and is stable, wherever comments and spaces stand.

use sample_tests::{examples, samples};
use xgo_syntax::{
    Document, Edit, FileKind, Language,
    format::{self, Formatted, Refusal},
    tree,
};

const FILLERS: [&str; 12] = [
    " ",
    "\t  ",
    "\n",
    "\n\n\n",
    "/*@*/",
    " /* @ */ ",
    " // @\n",
    " # @\n",
    "\n// @\n",
    "\n/* @ */ ",
    "\n\n\t/* @ */\n",
    " /* @\n   more */ ",
];

fn document(text: &str) -> Document {
    Document::new(Language::xgo(), FileKind::Unknown, text).unwrap()
}

/// Returns `None` if the text has a syntax error.
fn formatted(text: &str) -> Option<Formatted> {
    match format::run(&document(text), &format::Options::default()) {
        Ok(formatted) => Some(formatted),
        Err(Refusal::SyntaxErrors(_)) => None,
        Err(refusal) => panic!("{refusal}:\n{text}"),
    }
}

/// The offsets at which a token starts. A string is one token.
fn token_starts(text: &str) -> Vec<usize> {
    let (document, mut starts, mut string_end) = (document(text), Vec::new(), 0);
    for tree::Visit { node, .. } in tree::walk(document.tree().root_node()) {
        let is_string = node.kind().ends_with("string_literal") || node.kind() == "domain_text_literal";
        if node.start_byte() >= string_end && (is_string || node.child_count() == 0) {
            starts.push(node.start_byte());
            string_end = node.end_byte();
        }
    }
    starts
}

fn applied(text: &str, edits: &[Edit]) -> String {
    let mut text = text.to_owned();
    edits.iter().rev().for_each(|edit| text.replace_range(edit.range.clone(), &edit.text));
    text
}

fn words(text: &str) -> Vec<&str> {
    let all =
        text.split(|it: char| !it.is_alphanumeric()).filter(|word| !matches!(*word, "" | "in" | "if" | "c" | "C"));
    let mut words = Vec::from_iter(all);
    words.sort_unstable();
    words
}

/// Returns whether the text was valid.
fn assert_kept_and_stable(text: &str) -> bool {
    let Some(once) = formatted(text) else { return false };
    assert_eq!(words(&once.new), words(text), "from\n{text}\nto\n{}", once.new);
    assert_eq!(formatted(&once.new).map(|twice| twice.new).as_ref(), Some(&once.new), "from\n{text}");
    assert_eq!(applied(text, &once.edits()), once.new);
    true
}

fn valid_samples() -> Vec<String> {
    samples(Language::xgo()).into_iter().filter(|text| formatted(text).is_some()).collect()
}

#[test]
fn a_comment_or_a_space_may_stand_between_any_two_tokens_of_the_examples() {
    let mut random = fastrand::Rng::with_seed(31);
    for example in examples(Language::xgo()) {
        let (starts, mut valid) = (token_starts(&example), 0);
        for &start in &starts {
            let filler = FILLERS[random.usize(..FILLERS.len())].replace('@', "note");
            valid += usize::from(assert_kept_and_stable(&applied(&example, &[Edit::new(start..start, filler)])));
        }
        // A line end is an error in some places.
        assert!(valid > starts.len() / 2, "{valid} of {} are valid", starts.len());
    }
}

#[test]
fn many_comments_and_spaces_at_once_are_kept() {
    let seed = std::env::var("SEED").map_or(31, |seed| seed.parse().unwrap());
    let (mut random, mut valid) = (fastrand::Rng::with_seed(seed), 0);
    for mut text in valid_samples() {
        assert_kept_and_stable(&text);
        for number in 0..12 {
            let Some(start) = random.choice(token_starts(&text)) else { break };
            let filler = FILLERS[random.usize(..FILLERS.len())].replace('@', &format!("note{number}"));
            let changed = applied(&text, &[Edit::new(start..start, filler)]);
            if assert_kept_and_stable(&changed) {
                (text, valid) = (changed, valid + 1);
            }
        }
    }
    assert!(valid > 500, "only {valid} texts were valid");
}

#[test]
fn any_range_of_an_unindented_example_can_be_formatted() {
    let mut random = fastrand::Rng::with_seed(31);
    for example in examples(Language::xgo()) {
        let text = example.replace("\n\t", "\n").replace(", ", " ,  ");
        let (document, whole) = (document(&text), formatted(&text).unwrap());
        for _ in 0..10 {
            let start = random.usize(..text.len());
            let mut options = format::Options::default();
            options.range = Some(start..start + random.usize(..200));
            let part = format::run(&document, &options).unwrap();
            assert_eq!(formatted(&part.new).unwrap().new, whole.new, "{options:?}");
        }
    }
}
