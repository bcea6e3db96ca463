#![cfg(test)]

use std::path::Path;

use super::{machine, module};
use crate::project::MemorySystem;

const GO_MOD: &str = "/work/app/go.mod";

fn locate(system: &MemorySystem, import_path: &str, importer: Option<&str>) -> Option<String> {
    let location = module(system).locate(system, import_path, importer.map(Path::new))?;
    let is_fixed = location.folder.starts_with("/go") || location.folder.starts_with("/cache");
    assert_eq!(location.can_change, !is_fixed);
    Some(location.folder.to_str()?.replace('\\', "/"))
}

#[track_caller]
fn assert_both_ways(system: &MemorySystem, import_path: &str, folder: &str) {
    assert_eq!(locate(system, import_path, None).as_deref(), Some(folder));
    assert_eq!(module(system).import_path_of(Path::new(folder)).as_deref(), Some(import_path));
}

#[test]
fn the_module_and_the_library() {
    let system = machine(&[
        (GO_MOD, "module \"app\" // ours"),
        ("/work/app/cart/cart.xgo", ""),
        ("/work/app/other/go.mod", "module other"),
        ("/go/src/vendor/a.org/text/text.go", ""),
    ]);
    assert_eq!(module(&system).root(), Some(Path::new("/work/app")));
    assert_both_ways(&system, "app/cart", "/work/app/cart");
    assert_both_ways(&system, "fmt", "/go/src/fmt");
    assert_eq!(locate(&system, "a.org/text", Some("/go/src/fmt")).unwrap(), "/go/src/vendor/a.org/text");
    for missing in ["a.org/text", "app/other", "app/none", "appcart", "C"] {
        assert_eq!(locate(&system, missing, Some("/work/app")), None, "{missing}");
    }
}

#[test]
fn the_longest_module_in_the_cache_wins() {
    let system = machine(&[
        (GO_MOD, "module app\nrequire (\n\ta.org/Big v1.0.0-RC\n\ta.org/Big/sub v1.2.0 // indirect\n)"),
        ("/cache/a.org/!big@v1.0.0-!r!c/sub/a.go", ""),
        ("/cache/a.org/!big@v1.0.0-!r!c/sub/old/a.go", ""),
        ("/cache/a.org/!big/sub@v1.2.0/a.go", ""),
    ]);
    assert_both_ways(&system, "a.org/Big/sub", "/cache/a.org/!big/sub@v1.2.0");
    assert_both_ways(&system, "a.org/Big/sub/old", "/cache/a.org/!big@v1.0.0-!r!c/sub/old");
}

#[test]
fn replacements() {
    let go_mod = "module app\nrequire a.org/a v1.0.0\nrequire a.org/b v1.0.0\nreplace (\n\
        a.org/a => ../fork\na.org/a v0.1.0 => ../no\na.org/b v1.0.0 => b.org/b v2.0.0\na.org/b => ../no\n)";
    let system = machine(&[(GO_MOD, go_mod), ("/work/fork/x/a.go", ""), ("/cache/b.org/b@v2.0.0/b.go", "")]);
    assert_both_ways(&system, "a.org/a/x", "/work/fork/x");
    assert_both_ways(&system, "a.org/b", "/cache/b.org/b@v2.0.0");
}

#[test]
fn a_workspace_joins_its_modules() {
    let system = machine(&[
        ("/work/go.work", "go 1.22\nuse (\n./app\n./lib\n)\nreplace a.org/b => ./b"),
        (GO_MOD, "module app\nrequire a.org/a v1.9.0\nrequire a.org/b v1.0.0\nreplace a.org/b => ./no"),
        ("/work/lib/go.mod", "module a.org/lib\nrequire a.org/a v1.10.0"),
        ("/work/b/b.go", ""),
        ("/cache/a.org/a@v1.10.0/a.go", ""),
    ]);
    assert_both_ways(&system, "a.org/lib", "/work/lib");
    assert_both_ways(&system, "a.org/a", "/cache/a.org/a@v1.10.0");
    assert_both_ways(&system, "a.org/b", "/work/b");
    assert_eq!(locate(&system.clone().with_variable("GOWORK", "off"), "a.org/lib", None), None);
    assert_eq!(locate(&system.with_file("/work/go.work", "use ./lib"), "a.org/lib", None), None);
}

#[test]
fn vendor_comes_first_unless_it_is_turned_off() {
    let system = machine(&[
        (GO_MOD, "module app\ngo 1.21\nrequire a.org/a v1.0.0"),
        ("/work/app/vendor/modules.txt", ""),
        ("/work/app/vendor/a.org/a/a.go", ""),
        ("/cache/a.org/a@v1.0.0/a.go", ""),
    ]);
    assert_both_ways(&system, "a.org/a", "/work/app/vendor/a.org/a");
    assert_both_ways(&system.with_variable("GOFLAGS", "-mod=mod"), "a.org/a", "/cache/a.org/a@v1.0.0");
}

#[test]
fn a_dependency_fills_in_only_what_we_do_not_list() {
    let system = machine(&[
        (GO_MOD, "module app\nrequire a.org/a v1.0.0\nrequire a.org/c v1.5.0"),
        ("/cache/a.org/a@v1.0.0/go.mod", "module a.org/a\nrequire a.org/b v1.1.0\nrequire a.org/c v1.1.0"),
        ("/cache/a.org/b@v1.1.0/go.mod", "module a.org/b\nrequire a.org/d v1.1.0"),
        ("/cache/a.org/c@v1.1.0/c.go", ""),
        ("/cache/a.org/d@v1.1.0/d.go", ""),
    ]);
    assert_both_ways(&system, "a.org/b", "/cache/a.org/b@v1.1.0");
    assert_eq!(locate(&system, "a.org/d", Some("/cache/a.org/b@v1.1.0/x")).unwrap(), "/cache/a.org/d@v1.1.0");
    assert_eq!(locate(&system, "a.org/c", Some("/cache/a.org/a@v1.0.0")), None);
}

#[test]
fn xgo_brings_its_own_modules() {
    let go_mod =
        "module github.com/goplus/xgo\nrequire github.com/qiniu/x v1.2.0\nrequire github.com/goplus/lib v0.1.0";
    let system = machine(&[
        ("/xgo/go.mod", go_mod),
        ("/xgo/tpl/a.go", ""),
        ("/cache/github.com/qiniu/x@v1.2.0/gsh/a.go", ""),
        ("/cache/github.com/goplus/lib@v0.1.0/c/a.go", ""),
    ]);
    let system = system.with_variable("XGOROOT", "/xgo");
    assert_both_ways(&system, "github.com/goplus/xgo/tpl", "/xgo/tpl");
    assert_eq!(locate(&system, "gop/tpl", None).unwrap(), "/xgo/tpl");
    assert_eq!(locate(&system, "c", None).unwrap(), "/cache/github.com/goplus/lib@v0.1.0/c");
    let system = system.with_file(GO_MOD, "module app\nrequire github.com/qiniu/x v1.0.0");
    assert_both_ways(&system, "github.com/qiniu/x/gsh", "/cache/github.com/qiniu/x@v1.2.0/gsh");
    assert_eq!(locate(&system, "c", None), None);
}

#[test]
fn a_path_never_leaves_its_module() {
    let go_mod = "module app\nrequire a.org/a v1/../../../secret";
    let system = machine(&[(GO_MOD, go_mod), ("/secret/a.go", ""), ("/cache/a.org/a@v1/../../../secret/a.go", "")]);
    let system = system.with_file("/go/src/../../secret/a.go", "").with_file("/work/app/../../secret/a.go", "");
    for path in ["", ".", "/secret", "../../secret", "app/../../secret", "fmt/", "app//", "C:/a", r"app\..", "a.org/a"]
    {
        assert_eq!(locate(&system, path, None), None, "{path}");
    }
}

#[test]
fn the_library_is_listed_without_its_private_parts() {
    let folders = "crypto/rand math/rand math/rand/v2 internal/rand cmd/rand vendor/a.org/rand fmt/testdata/rand";
    let system = folders.split(' ').fold(machine(&[]), |system, it| system.with_file(format!("/go/src/{it}/a.go"), ""));
    assert_eq!(module(&system).standard_packages_named(&system, "rand"), ["math/rand", "crypto/rand", "math/rand/v2"]);
}

#[test]
fn a_module_is_equal_until_its_files_say_something_else() {
    let with = |go_mod| module(&machine(&[(GO_MOD, go_mod)]));
    assert_eq!(with("module app"), with("// A comment\nmodule app\n"));
    assert_ne!(with("module app"), with("module app\nrequire a.org/a v1.0.0"));
}

#[test]
fn damaged_files_are_read_as_far_as_possible() {
    let words = ["module", "require", "replace", "use", "project", "class", "import", "autolambda", "-flat", "-embed"];
    let marks = ["(", ")", "\n", "\n", "\"", "`", "=>", "//xgo:class", ",", "é", "*", ".a", "A", "..", "v1", "a.org/a"];
    let (pieces, mut random) = ([&words[..], &marks].concat(), fastrand::Rng::with_seed(1));
    for round in 0..1000 {
        let length = if round == 0 { 200_000 } else { 12 };
        let noise: Vec<_> = (0..length).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let noise = noise.join(" ");
        let go_mod = format!("require b.org/b v1.0.0\n{noise}");
        let files = [(GO_MOD, &*go_mod), ("/work/go.work", &noise), ("/work/app/gox.mod", &noise)];
        let system = machine(&files).with_file("/cache/b.org/b@v1.0.0/b.go", "");
        assert_eq!(locate(&system, "b.org/b", None).unwrap(), "/cache/b.org/b@v1.0.0");
    }
}
