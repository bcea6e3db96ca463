//! The crate's imports point one way.

use std::{fs, path::Path};

const LANGUAGES: [&str; 5] = ["berg", "gentee", "stack_lang", "tpl", "xgo"];

/// The code of each Rust file below `src/{folder}`, without comments.
fn sources(folder: &str) -> Vec<(String, String)> {
    let files = ignore::Walk::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder));
    let paths = files.map(|entry| entry.unwrap().into_path()).filter(|it| it.extension().is_some_and(|it| it == "rs"));
    let code = |text: String| text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let found: Vec<_> = paths.map(|it| (it.display().to_string(), code(fs::read_to_string(it).unwrap()))).collect();
    assert!(!found.is_empty(), "{folder}");
    found
}

/// The first name of each path that starts at `crate::`.
fn imported_modules(code: &str) -> Vec<String> {
    let mut names = Vec::new();
    for path in code.split("crate::").skip(1) {
        let mut depth = 0;
        let top_level = path.chars().map_while(|c| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            (depth > 0).then_some(if depth == 1 && c != '{' { c } else { ' ' })
        });
        let list = if path.starts_with('{') { top_level.collect() } else { path.split(',').next().unwrap().to_owned() };
        let first_name = |item: &str| item.trim().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
        names.extend(list.split(',').map(first_name).filter(|name: &String| !name.is_empty()));
    }
    names
}

#[test]
fn a_layer_imports_only_lower_layers() {
    assert_eq!(imported_modules("use crate::{a::{b, c}, d}; crate::e::f(g, h)"), ["a", "d", "e"]);
    let layers = ["base", "machinery", "languages"];
    for (height, layer) in layers.iter().enumerate() {
        for (file, code) in sources(layer) {
            for module in imported_modules(&code) {
                assert!(layers[..=height].contains(&module.as_str()), "{file} imports {module}");
            }
        }
    }
}

/// XGo alone may use another language, since it holds tpl in its literals.
#[test]
fn a_language_imports_no_other() {
    for language in LANGUAGES {
        for (file, code) in sources(&format!("languages/{language}")) {
            let mut others = code.split("languages::").skip(1);
            let is_allowed = |path: &str| path.starts_with(language) || (language == "xgo" && path.starts_with("tpl"));
            assert!(others.all(is_allowed), "{file}");
        }
    }
}
