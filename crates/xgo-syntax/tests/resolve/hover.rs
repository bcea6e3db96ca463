//! The description of a name or a literal.

use crate::machine::package;

#[track_caller]
fn assert_described(file: &str, code: &str, comment: &str) {
    let (package, cursor) = package(&[file]);
    let description = package.describe(0, cursor).unwrap();
    assert_eq!((description.code.as_str(), description.comment.as_str()), (code, comment));
}

#[test]
fn a_description_is_the_declaration_or_the_exact_value() {
    for (file, code, comment) in [
        (
            "a.xgo x := 1 // no\n// Adds.\n# Twice.\nfunc add(a int) int {\n}\n|add",
            "func add(a int) int",
            "Adds.\nTwice.",
        ),
        ("a.xgo // All.\nvar (\n\tn int // count\n)\n|n++", "n int", "count"),
        ("a.xgo /* A point. */\ntype P struct {\n\tx int\n}\nvar p |P", "type P struct {\n\tx int\n}", "A point."),
        ("a.xgo // Not of a.\nfunc f(a int) { echo |a }", "a int", ""),
        ("a.xgo wait |1.5s", "1.5 s = 3/2 s", ""),
        ("a.xgo echo 0x_|FF", "255", ""),
        ("a.xgo echo |0x1p-4", "0.0625 = 1/16", ""),
        ("a.xgo echo |'é'", "'é' = 233 = U+00E9", ""),
    ] {
        assert_described(file, code, comment);
    }
}

#[test]
fn a_member_a_built_in_and_a_command_of_spx_are_described_without_go() {
    for (file, code, comment) in [
        ("a.xgo type P struct {\n\t|x int // across\n}", "x int", "across"),
        ("a.xgo type P int\n// Grows.\nfunc (p P) |grow() {}", "func (p P) grow()", "Grows."),
        ("a.xgo // Sizes.\nconst (\n\tsmall = iota\n\tbig\n)\necho |big", "big", "Sizes."),
        ("a.xgo echo \"a\".|toUpper", "func toUpper() string", "Returns the text in capital letters."),
        ("Cat.spx |say \"a\"", "func say(msg any)", "Shows a speech bubble."),
        ("Cat.spx echo |KeyLeft", "const KeyLeft spx.Key", "An arrow key."),
    ] {
        assert_described(file, code, comment);
    }
}

#[test]
fn a_value_has_its_type_only_if_all_of_it_is_known() {
    for (file, expected) in [
        ("a.xgo |n := 1.5 * 2", Some("float64")),
        ("a.xgo |m := {k: [k] for k in \"a b\".fields}", Some("map[string][]string")),
        ("a.xgo |list := [other.Get()]", None),
        ("a.xgo echo |nil", None),
    ] {
        let (package, cursor) = package(&[file]);
        assert_eq!(package.describe(0, cursor).unwrap().value_type.as_deref(), expected, "{file}");
    }
}
