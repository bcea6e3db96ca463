#![cfg(test)]

use super::{machine, module};
use crate::project::{Certainty, ClassKind, FileRole, Frameworks};

fn frameworks(requirements: &str, files: &[(&str, &str)]) -> Frameworks {
    let system = machine(files).with_file("/work/app/go.mod", format!("module app\n{requirements}"));
    module(&system).frameworks().clone()
}

/// Each row is a file of one folder, and its role in short: the class, its kind, and its project's extension.
#[track_caller]
fn assert_roles(frameworks: &Frameworks, rows: &[(&str, &str)]) {
    let names: Vec<&str> = rows.iter().map(|(name, _)| *name).collect();
    for (name, expected) in rows {
        assert_eq!(describe(frameworks.role_of(name, &names)), *expected, "{name}");
    }
}

fn describe(role: FileRole) -> String {
    let FileRole::Class(class) = role else { return format!("{role:?}") };
    let Some(framework) = class.framework else { return format!("class {}", class.name) };
    let kind = match class.kind {
        ClassKind::Work { base, is_field_of_project: true } => format!("Field({base})"),
        ClassKind::Work { base, .. } => format!("Work({base})"),
        other => format!("{other:?}"),
    };
    format!("{} {kind} {} {:?}", class.name, framework.project_extension, framework.certainty)
}

#[test]
fn without_a_module() {
    let rows = [
        (".b.xgo", "Plain"),
        ("a.gop", "Plain"),
        ("a.go", "Go"),
        ("_a.xgo", "Outside"),
        ("xgo_autogen_test.go", "Outside"),
        ("a.XGO", "Outside"),
        ("Makefile", "Outside"),
        ("my_shape.gox", "class my"),
        ("my_app.gox", "class my"),
        ("a-b.c#.gox", "class a_b_c"),
        ("main.gox", "class _main"),
        ("run.gsh", "run Project .gsh Read"),
        ("main_test.gox", "App Project _test.gox Read"),
        ("add_test.gox", "case_add Work(Case) _test.gox Read"),
        ("Add_test.gox", "caseAdd Work(Case) _test.gox Read"),
        ("main.spx", "Game Project .spx GuessedSpx"),
        ("Cat.spx", "Cat Field(SpriteImpl) .spx GuessedSpx"),
        ("main.yap", "AppV2 Project .yap Missing"),
        ("get_p_#id.yap", "get_p_id Work() .yap Missing"),
        ("blog_yap.gox", "blog Project _yap.gox Missing"),
    ];
    assert_roles(&Frameworks::default(), &rows);
}

#[test]
fn the_other_files_of_a_folder_show_the_framework() {
    let rows = [
        ("index.gmx", "index Project .gmx Missing"),
        ("Cat.spx", "Cat Work() .gmx Missing"),
        ("main_mcp.gox", "_main Project _mcp.gox Missing"),
        ("hello_tool.gox", "hello Work() _mcp.gox Missing"),
    ];
    assert_roles(&Frameworks::default(), &rows);
}

#[test]
fn frameworks_come_from_the_module_and_its_marked_requirements() {
    let zoo = "xgo 1.5\nproject main.zoo *Zoo a.org/zoo math\nclass -embed *.zoo Animal Proto\n\
        class -prefix=Pen_ _pen.gox Pen Proto\nimport (\n\ta.org/food\n\tw \"a.org/water\"\n)\n\
        autolambda times(1), always(0)\nfuture line";
    let files = [
        ("/cache/a.org/zoo@v1.0.0/gox.mod", zoo),
        ("/cache/a.org/farm@v1.0.0/gox.mod", "project .farm Farm a.org/farm"),
        ("/work/app/gop.mod", "project -flat _book.gox Book app/book"),
    ];
    let frameworks = frameworks("require a.org/zoo v1.0.0 //gop:class\nrequire a.org/farm v1.0.0", &files);
    let rows = [
        ("main.zoo", "Zoo Project .zoo Read"),
        ("type.zoo", "_type Field(Animal) .zoo Read"),
        ("type_pen.gox", "Pen_type Work(Pen) .zoo Read"),
        ("main_book.gox", "Book Project _book.gox Read"),
        ("one_book.gox", "Book Fragment _book.gox Read"),
        ("main.farm", "Outside"),
        ("my_shape.gox", "class my"),
    ];
    assert_roles(&frameworks, &rows);
    let FileRole::Class(class) = frameworks.role_of("main.zoo", &[]) else { panic!("it is a class") };
    let zoo = class.framework.unwrap();
    assert_eq!(zoo.packages, ["a.org/zoo", "math"]);
    assert_eq!(zoo.imports, [(None, "a.org/food".into()), (Some("w".into()), "a.org/water".into())]);
    assert_eq!(zoo.auto_lambdas, [("times".into(), 1), ("always".into(), 0)]);
}

#[test]
fn spx_is_read_guessed_or_missing() {
    let installed =
        [("/cache/github.com/goplus/spx/v2@v2.0.0/gop.mod", "project .spx Game a.org/a\nclass .spx Sprite")];
    for (requirement, certainty) in [
        ("github.com/goplus/spx/v2 v2.0.0 //xgo:class", Certainty::Read),
        ("github.com/goplus/spx/v2 v2.0.0", Certainty::Read),
        ("github.com/goplus/spx/v2 v2.1.0", Certainty::Missing),
        ("github.com/goplus/spx v1.0.0 //xgo:class", Certainty::Missing),
        ("github.com/goplus/spx/v3 v3.0.0 //xgo:class", Certainty::GuessedSpx),
        ("a.org/a v1.0.0", Certainty::GuessedSpx),
    ] {
        let role = frameworks(&format!("require {requirement}"), &installed).role_of("Cat.spx", &[]);
        let FileRole::Class(class) = role else { panic!("it is a class") };
        assert_eq!(class.framework.unwrap().certainty, certainty, "{requirement}");
    }
}

#[test]
fn any_suffix_may_belong_to_a_framework_that_cannot_be_read() {
    let rows = [
        ("main_zoo.gox", "_main Project _zoo.gox Missing"),
        ("cat_pen.gox", "cat Work() _zoo.gox Missing"),
        ("Rect.gox", "class Rect"),
        ("notes.txt", "Outside"),
    ];
    assert_roles(&frameworks("require a.org/zoo v1.0.0 // xgo:class", &[]), &rows);
    assert_roles(&frameworks("require (", &[]), &rows);
    assert_roles(&frameworks(&"// long\n".repeat(50_000), &[]), &rows);
    assert_roles(&frameworks("", &[("/work/app/gox.mod", "class _pen.gox Pen")]), &rows);
}
