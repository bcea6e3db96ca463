//! A class framework that is known only from its own `gox.mod`.

use xgo_syntax::resolve::MemorySystem;

use crate::machine::{GO_MOD, definitions, package_on, package_with_go, renamed, with_go, words};

const WORLD: &str = "main.world var score int\nfunc reset() {}";

#[test]
fn a_work_class_sees_its_base_its_project_and_the_frameworks_package() {
    for (code, expected) in [
        ("|move 1", "turtle.go Move__0(steps int) {}"),
        ("|move 1, 2", "turtle.go Move__1(x, y float64) {}"),
        ("echo |heading", "turtle.go Heading() float64 { return 0 }"),
        ("|clear", "turtle.go Clear() {}"),
        ("echo |Blue", "turtle.go Blue"),
        ("onTouch other => { echo other.|Width }", "turtle.go Width int }"),
        ("|score++", "main.world score int"),
    ] {
        assert_eq!(definitions(package_with_go(&[&format!("Tom.pen {code}"), WORLD, GO_MOD])), [expected], "{code}");
    }
    assert_eq!(definitions(package_with_go(&["Tom.pen |hidden", WORLD, GO_MOD])), [""; 0]);
}

#[test]
fn the_frameworks_names_come_with_their_comments_after_the_users_own() {
    let (package, cursor) = package_with_go(&["Tom.pen echo |Blue", WORLD, GO_MOD]);
    assert_eq!(package.describe(0, cursor).unwrap().comment, "The colours of a pen.");
    let items = package.completions(0, cursor);
    let moving = items.iter().find(|item| item.word == "move").unwrap();
    assert_eq!(moving.detail, "move(steps int)\nmove(x float64, y float64)");
    let found = words((package, cursor));
    assert_eq!(found[..2], ["score", "reset"]);
    assert!(!found.iter().any(|word| word == "hidden" || word.contains("__")));
}

#[test]
fn a_work_class_sees_its_project_although_the_framework_is_not_installed() {
    let go_mod = "go.mod module app\nrequire github.com/goplus/spx v1.0.0\n";
    let game = |sprite| package_on(MemorySystem::default(), &[sprite, "index.gmx var score int", go_mod]);
    assert_eq!(definitions(game("Cat.spx |score++")), ["index.gmx score int"]);
    assert!(renamed(game("Cat.spx |score++"), "points").unwrap_err().contains("is not installed"));
    assert_eq!(renamed(game("Cat.spx var |life int\nlife--"), "hp").unwrap(), "var hp int\nhp-- / var score int");
}

#[test]
fn an_early_spx_needs_no_gop_mod() {
    let spx = "package spx\ntype Game struct{}\ntype Sprite struct{}\nfunc (p *Sprite) Hide() {}\n";
    let system = with_go().with_file("/cache/github.com/goplus/spx@v1.0.0/spx.go", spx);
    let files = ["Cat.spx |hide", "index.gmx ", "go.mod module app\nrequire github.com/goplus/spx v1.0.0\n"];
    assert_eq!(definitions(package_on(system, &files)), ["spx.go Hide() {}"]);
}

#[test]
fn a_rename_keeps_clear_of_the_framework() {
    let rename = |pen, new| renamed(package_with_go(&[pen, WORLD, GO_MOD]), new);
    assert_eq!(rename("Tom.pen |score++", "points").unwrap(), "points++ / var points int\nfunc reset() {}");
    assert!(rename("Tom.pen echo |score", "heading").unwrap_err().contains("be hidden"));
    assert!(rename("Tom.pen |move 1", "walk").unwrap_err().contains("not declared in this package"));
    assert!(rename("Tom.pen var |Age int", "Years").unwrap_err().contains("the framework of Tom.pen may find `Age`"));
}

#[test]
fn an_installed_spx_gets_our_help_where_it_has_no_comment() {
    let spx = "package spx\ntype Game struct{}\ntype Sprite struct{}\nfunc (p *Sprite) Say__0(text any) {}\n\
               // Its own words.\nfunc (p *Sprite) Hide() {}\nfunc (p *Sprite) Juggle() {}\n";
    for (sprite, expected) in
        [("Cat.spx |say 1", "Shows a speech bubble."), ("Cat.spx |hide", "Its own words."), ("Cat.spx |juggle", "")]
    {
        let system = with_go().with_file("/cache/github.com/goplus/spx@v1.0.0/spx.go", spx);
        let files = [sprite, "index.gmx ", "go.mod module app\nrequire github.com/goplus/spx v1.0.0\n"];
        let (package, cursor) = package_on(system, &files);
        assert_eq!(package.describe(0, cursor).unwrap().comment, expected);
    }
}
