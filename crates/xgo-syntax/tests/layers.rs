//! The crate's imports point one way.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
    sync::LazyLock,
};

use regex::Regex;

type Module = Vec<String>;

/// The code of each module, without comments and tests.
fn modules() -> BTreeMap<Module, String> {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let paths = ignore::Walk::new(&src).map(|entry| entry.unwrap().into_path());
    let read = |path: std::path::PathBuf| {
        let name = path.strip_prefix(&src).unwrap().with_extension("");
        let module = name.iter().map(|it| it.to_str().unwrap().to_owned()).filter(|it| it != "mod" && it != "lib");
        let text = fs::read_to_string(&path).unwrap();
        let lines = text.lines().take_while(|line| !line.ends_with("test]") && !line.ends_with("(test)]"));
        (module.collect(), lines.filter(|line| !line.trim_start().starts_with("//")).collect())
    };
    paths.filter(|path| path.extension().is_some_and(|it| it == "rs")).map(read).collect()
}

/// Each path in `code` that starts with `crate` or `super`, from the root of the crate.
fn imports(module: &Module, code: &str) -> Vec<Module> {
    static TOKEN: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(?-u)\w+|[{},]").unwrap());
    static PATH: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"use (crate|super)::[^;]*|(?-u:\b(crate|super)(::\w+)+)").unwrap());
    let mut found = Vec::new();
    for written in PATH.find_iter(code) {
        let (mut path, mut outer) = (module.clone(), Vec::new());
        for token in TOKEN.find_iter(written.as_str()).map(|it| it.as_str()).chain([","]) {
            match token {
                "use" | "self" => {}
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "{" => outer.push(path.clone()),
                "," | "}" => {
                    found.extend((Some(&path) != outer.last()).then(|| path.clone()));
                    outer.truncate(outer.len() - usize::from(token == "}"));
                    path = outer.last().cloned().unwrap_or_default();
                }
                name => path.push(name.into()),
            }
        }
    }
    found.retain(|path| !path.is_empty());
    found
}

/// For each module, the modules with the same parent that it or a module inside it imports.
fn graph() -> BTreeMap<Module, BTreeSet<Module>> {
    let (modules, mut graph) = (modules(), BTreeMap::<_, BTreeSet<_>>::new());
    for (module, code) in &modules {
        for import in imports(module, code) {
            let Some(fork) = module.iter().zip(&import).position(|(own, other)| own != other) else { continue };
            assert!(modules.contains_key(&import[..=fork]), "{module:?} imports {import:?} from a module around it");
            graph.entry(module[..=fork].to_vec()).or_default().insert(import[..=fork].to_vec());
        }
    }
    graph
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let example = imports(&vec!["a".into(), "b".into()], "use super::{c::{d, e}, f}; crate::g::h(i, j)");
    assert_eq!(Vec::from_iter(example.iter().map(|path| path.join("::"))), ["a::c::d", "a::c::e", "a::f", "g::h"]);
    let mut graph = graph();
    while let Some((leaf, _)) = graph.iter().find(|(_, used)| used.iter().all(|it| !graph.contains_key(it))) {
        graph.remove(&leaf.clone());
    }
    assert_eq!(graph, BTreeMap::new());
}

#[test]
fn a_module_imports_only_those_above_it_in_lib_rs() {
    let declaration = Regex::new(r"(?m)^(?:pub(?:\(crate\))? )?mod (\w+);").unwrap();
    let order = Vec::from_iter(declaration.captures_iter(include_str!("../src/lib.rs")).map(|it| it[1].to_owned()));
    let rank = |name: &String| order.iter().position(|it| it == name).expect(name);
    let mut checked = 0;
    for (module, imported) in graph() {
        let [importer] = &module[..] else { continue };
        for other in imported {
            assert!(rank(&other[0]) < rank(importer), "{importer} imports {}, which is below it in lib.rs", other[0]);
            checked += 1;
        }
    }
    assert!(checked >= order.len());
}

/// XGo alone may use another language, since it holds tpl in its literals.
#[test]
fn a_language_imports_no_other() {
    let graph = graph().into_iter().filter(|(module, _)| matches!(&module[..], [first, _] if first == "languages"));
    let pairs = graph.flat_map(|(from, used)| used.into_iter().map(move |to| [from[1].clone(), to[1].clone()]));
    assert_eq!(Vec::from_iter(pairs.filter(|[from, _]| from != "registry")), [["xgo", "tpl"]]);
}

#[test]
fn only_the_outer_modules_touch_the_system() {
    let system =
        Regex::new(r"\b(fs|env|process)::|\bfs, |\.(canonicalize|metadata|is_dir|is_file|exists)\(\)|path::absolute")
            .unwrap();
    for (module, _) in modules().iter().filter(|(_, code)| system.is_match(code)) {
        assert!(["files", "server", "main", "command"].contains(&module[0].as_str()), "{module:?}");
    }
}
