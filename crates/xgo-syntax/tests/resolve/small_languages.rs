//! Gentee and stack_lang, whose names come from their `locals.scm`.
#![cfg(all(feature = "gentee", feature = "stack_lang"))]

use crate::machine::{package, renamed, words};

#[test]
fn a_gentee_variable_is_renamed_in_its_scope_even_if_xgo_reserves_its_name() {
    let file = "a.g func f(int self) int { return self }\nrun int {\n\tint |self = 1\n\treturn self\n}";
    let expected = "func f(int self) int { return self }\nrun int {\n\tint total = 1\n\treturn total\n}";
    assert_eq!(renamed(package(&[file]), "total").unwrap(), expected);
    assert!(renamed(package(&[file]), "while").unwrap_err().contains("is a keyword"));
    let clash = "a.g run int {\n\tint |a = 1\n\tint b = 2\n\treturn a\n}";
    assert!(renamed(package(&[clash]), "b").unwrap_err().contains("would hide"));
}

#[test]
fn gentee_offers_the_names_in_scope_and_then_its_keywords() {
    let found = words(package(&["a.g func f(int other) {}\nrun {\n\tint a = 1\n\tint b = |a\n\tint c\n}"]));
    assert!(found.contains(&"a".into()) && found.contains(&"while".into()));
    assert!(!found.contains(&"other".into()) && !found.contains(&"c".into()));
    assert_eq!(words(package(&["a.g run {\n\t// a|\n}"])), [""; 0]);
}

#[test]
fn a_constant_of_stack_lang_is_offered_and_renamed() {
    let file = "a.stack 2 ::two const\n3 ::three const\n|two two *";
    assert_eq!(renamed(package(&[file]), "pair").unwrap(), "2 ::pair const\n3 ::three const\npair pair *");
    assert!(renamed(package(&[file]), "three").unwrap_err().contains("would hide"));
    assert_eq!(words(package(&[file]))[..4], ["three", "two", "true", "false"]);
}
