//! The words that are offered while a line is being typed.

use crate::machine::{package, words};

#[test]
fn completion_offers_what_is_in_scope() {
    let words = |files: &[&str]| {
        let (package, cursor) = package(files);
        Vec::from_iter(package.completions(0, cursor).into_iter().map(|it| format!("{} {}", it.word, it.kind)))
    };
    let others = ["main.spx var score int", "a.xgo const top = 1", "Dog.spx var fur int"];
    let found = words(
        &[&["Cat.spx func f(a int) {\n\tif b := 1; b > 0 {}\n\tc := 1\n\ts|\n\td := 1\n}"], &others[..]].concat(),
    );
    let own = [
        "c variable",
        "a variable",
        "f method",
        "score field",
        "top constant",
        "this variable",
        "Game field",
        "Cat field",
    ];
    assert_eq!(found[..8], own);
    assert!(["echo function", "int type", "for keyword"].iter().all(|word| found[8..].contains(&word.to_string())));
    assert_eq!(words(&["Rect.gox var n int\nthis.|"]), ["n field"]);
    assert!(words(&["a.xgo n := 1\necho \"${|}\""]).contains(&"n variable".into()));
    for text in
        ["a.xgo // n|", "a.xgo echo \"n|\"", "a.xgo pen.d|", "a.xgo echo 1|", "a.xgo // ${n|", "a.xgo echo \"$${n|\""]
    {
        assert_eq!(words(&[text]), [""; 0], "{text}");
    }
}

const CART: &str = "cart.xgo type Cart struct {
	owner string
	Size int
}
func (c *Cart) add(price int) {}
func fill(name string, cart *Cart?) {}
var cart Cart
";

fn words_in(code: &str) -> Vec<String> {
    words(package(&[&format!("a.xgo {code}"), CART]))
}

#[test]
fn members_follow_a_dot_in_a_line_that_is_not_finished() {
    for code in [
        "cart.|",
        "cart.|\necho 1",
        "cart.go|",
        "if cart.|",
        "for x in cart.|\necho 1",
        "echo(1, cart.|",
        "echo \"${cart.|}\"",
        "echo \"${cart.|\"",
        "echo \"size: ${cart.|\necho 1",
        "echo \"${cart.| and ${1}\"",
        "for c in [cart] if c.|",
        "echo [c.| for c in [cart]]",
        "func f() {\n\tc := &cart\n\tif c.|\n}",
    ] {
        assert_eq!(words_in(code), ["owner", "Size", "add"], "{code}");
    }
    let (package, cursor) = package(&["a.xgo cart.|", CART]);
    assert_eq!(package.completions(0, cursor)[2].detail, "add(price int)");
}

#[test]
fn a_literal_and_a_call_offer_the_fields_of_their_struct() {
    assert_eq!(words_in("echo Cart{|}")[..2], ["owner", "Size"]);
    assert_eq!(words_in("echo Cart{owner: \"\", |}"), ["Size"]);
    assert!(!words_in("echo Cart{owner: |}").contains(&"Size".into()));
    for code in ["fill \"a\", |", "fill \"a\", owner = \"\", s|", "fill(\"a\", owner = \"\", |)"] {
        assert_eq!(words_in(code)[..2], ["owner", "size"], "{code}");
    }
}

#[test]
fn nothing_is_offered_for_a_new_name() {
    for code in [
        "var n|",
        "var a, n|",
        "var (\n\tn|\n)",
        "const (\n\ta = 1\n\tn|\n)",
        "n| := 1",
        "for i, n|",
        "for n| in [1] {}",
        "func n|",
        "func f(a int, n|",
        "func (c Cart) n|",
        "f := func(n|) {}",
        "type T struct {\n\tn|\n}",
        "type T struct {\n\ta, C|\n}",
        "type T interface {\n\tn|\n}",
    ] {
        assert_eq!(words_in(code), [""; 0], "{code}");
    }
    assert_eq!(words(package(&["Cat.spx var (\n\tsp|\n)"])), [""; 0]);
}

#[test]
fn a_type_is_offered_where_it_may_stand_without_a_name() {
    for code in ["type T struct {\n\tC|\n}", "func (C|) f() {}"] {
        assert_eq!(words_in(code), ["Cart"], "{code}");
    }
    for code in ["type T struct {\n\tn i|\n}", "var f func(i|)", "func f(n i|", "var (\n\tn = len(\n\t\ti|,\n\t)\n)"] {
        assert!(words_in(code).contains(&"int".into()), "{code}");
    }
}

#[test]
fn a_short_name_of_spx_comes_before_those_that_start_with_it() {
    let found = words(package(&["Cat.spx sa|"]));
    let rank = |word: &str| found.iter().position(|it| it == word).unwrap();
    assert!(rank("say") < rank("sayWith"));
}

#[test]
fn the_constants_that_a_parameter_takes_come_after_the_users_own_names() {
    let first_two = |code: &str| words(package(&[&format!("Cat.spx var speed int\n{code}")]))[..2].to_vec();
    assert_eq!(first_two("onKey |"), ["speed", "Key0"]);
    assert_eq!(first_two("turn(|"), ["speed", "Down"]);
    assert_eq!(first_two("say |"), ["speed", "this"]);
}
