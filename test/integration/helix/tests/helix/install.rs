//! How the installer treats the user's languages.toml.

use std::fs;
use std::path::{Path, PathBuf};

use crate::engine::{HELIX, empty_folder, entries, install};

/// A folder with some settings, and a compiler that only creates its output, which saves time.
fn user_with(name: &str, settings: &str) -> (PathBuf, String) {
    let config = empty_folder(name);
    fs::write(config.join("languages.toml"), settings).unwrap();
    let script = config.join("compiler");
    fs::write(&script, "for last; do :; done\n: >\"$last\"\n").unwrap();
    (config, format!("sh {}", script.display()))
}

fn settings_in(config: &Path) -> String {
    fs::read_to_string(config.join("languages.toml")).unwrap()
}

#[test]
fn the_users_settings_stay_and_a_second_run_changes_nothing() {
    let own = "# Mine\n[[language]]\nname = \"rust\"\nauto-format = false";
    let (config, compiler) = user_with("twice", own);
    assert!(install(&config, &compiler).status.success());
    let first = settings_in(&config);
    assert!(first.starts_with(own));
    assert_eq!(entries(&config, "language").len(), HELIX.entries.len() + 1);
    assert_eq!(entries(&config, "grammar").len(), HELIX.entries.len());
    for grammar in entries(&config, "grammar") {
        assert!(Path::new(grammar["source"]["path"].as_str().unwrap()).join("src/parser.c").exists());
    }

    assert!(install(&config, &compiler).status.success());
    assert_eq!(settings_in(&config), first);
}

#[test]
fn the_users_own_entry_for_xgo_stands_in_place_of_ours() {
    let (config, compiler) = user_with("own", "[[language]]\r\nname = 'xgo'\r\nscope = 'mine'\r\n");
    assert!(install(&config, &compiler).status.success());
    let xgo = |table| entries(&config, table).into_iter().filter(|entry| entry["name"].as_str() == Some("xgo"));
    assert_eq!(xgo("language").map(|entry| entry["scope"].clone()).collect::<Vec<_>>(), ["mine".into()]);
    assert_eq!(xgo("grammar").count(), 1);
}

#[test]
fn a_failure_names_its_cause_and_leaves_the_settings_alone() {
    let lost_end = "# BEGIN tree-sitter-xgo: editors/helix/install rewrites these lines\n[[language]]\n";
    let cases = [
        ("", "no-such-cc", "no C compiler"),
        ("", "false", "cannot compile"),
        ("language = [{ name = 'c' }]", "cc", "inline array"),
        (lost_end, "cc", "has lost the line"),
    ];
    for (settings, compiler, cause) in cases {
        let (config, _) = user_with("failure", settings);
        let output = install(&config, compiler);
        assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
        assert_eq!(settings_in(&config), settings);
    }
}
