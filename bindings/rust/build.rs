//! Compiles XGo's parser, and the parser of each grammar whose feature is enabled.

use std::{env, fs, path::Path};

fn compile(name: &str, source_dir: &Path) {
    let mut build = cc::Build::new();
    build.std("c11").include(source_dir).file(source_dir.join("parser.c"));
    if build.get_compiler().is_like_msvc() {
        build.flag("-utf-8");
    }
    // tree-sitter-language supplies the C headers that this target lacks.
    if env::var("TARGET").is_ok_and(|target| target == "wasm32-unknown-unknown") {
        let headers = env::var("DEP_TREE_SITTER_LANGUAGE_WASM_HEADERS");
        build.include(headers.expect("tree-sitter-language names its wasm headers"));
    }
    let scanner = source_dir.join("scanner.c");
    if scanner.exists() {
        build.file(scanner);
    }
    build.compile(&format!("tree-sitter-{name}"));
    println!("cargo:rerun-if-changed={}", source_dir.display());
}

fn main() {
    compile("xgo", Path::new("src"));
    for folder in fs::read_dir("grammars").expect("the crate has the folder `grammars`").flatten() {
        let name = folder.file_name().to_string_lossy().into_owned();
        if env::var_os(format!("CARGO_FEATURE_{}", name.to_uppercase())).is_some() {
            compile(&name, &folder.path().join("src"));
        }
    }
}
