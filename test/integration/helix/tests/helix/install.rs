//! How the installer treats the user's languages.toml.

use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::engine::{HELIX, empty_folder, entries, install, root, settings};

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
    assert!(first.trim_end().ends_with(own));
    assert_eq!(entries(&config, "language").len(), HELIX.entries.len() + 1);
    assert_eq!(entries(&config, "grammar").len(), HELIX.entries.len());
    for grammar in entries(&config, "grammar") {
        assert!(Path::new(grammar["source"]["path"].as_str().unwrap()).join("src/parser.c").exists());
    }

    assert!(install(&config, &compiler).status.success());
    assert_eq!(settings_in(&config), first);
}

fn entry_for_xgo(config: &Path) -> toml::Value {
    entries(config, "language").into_iter().find(|entry| entry["name"].as_str() == Some("xgo")).unwrap()
}

#[test]
fn the_users_keys_are_merged_over_ours() {
    let own = "[[language]] # mine\r\nname = 'xgo'\r\nauto-format = false\r\n";
    let earlier_run = "# BEGIN tree-sitter-xgo: editors/helix/install rewrites these lines\n\
                       [[grammar]]\nname = 'gone'\n# END tree-sitter-xgo\n";
    let top_keys = "use-grammars = { only = [\n  'xgo',\n] }\n\n# About XGo\n";
    let files = [own.into(), format!("\u{FEFF}{own}"), format!("{own}\n{earlier_run}"), format!("{top_keys}{own}")];
    for file in files {
        let (config, compiler) = user_with("own", &file);
        assert!(install(&config, &compiler).status.success());
        let xgo = entry_for_xgo(&config);
        assert_eq!((xgo["scope"].as_str(), xgo["auto-format"].as_bool()), (Some("source.xgo"), Some(false)), "{file}");
        assert_eq!(entries(&config, "grammar").len(), HELIX.entries.len());
        assert_eq!(settings(&config).contains_key("use-grammars"), file.starts_with(top_keys));
        assert_eq!(settings_in(&config).contains("# About XGo\n[[language]] # mine"), file.starts_with(top_keys));
    }
}

#[test]
fn the_language_server_is_ours_unless_the_user_defines_it() {
    let cases = [
        ("", "xgols"),
        ("[language-server.gopls]\ncommand = 'mine'", "xgols"),
        ("[language-server.xgols.config]\nverbose = true", "xgols"),
        ("[language-server.xgols]\ncommand = 'mine'", "mine"),
        ("[ language-server . \"xgols\" ] # note\r\ncommand = 'mine'", "mine"),
        ("[language-server]\nxgols = { command = 'mine' }", "mine"),
        ("[language-server]\nxgols.command = 'mine'", "mine"),
        ("language-server.xgols.command = 'mine'", "mine"),
    ];
    for (own, command) in cases {
        let (config, compiler) = user_with("server", own);
        assert!(install(&config, &compiler).status.success());
        assert_eq!(settings(&config)["language-server"]["xgols"]["command"].as_str(), Some(command), "{own}");
        let xgo = entry_for_xgo(&config);
        assert_eq!((xgo["language-servers"][0].as_str(), xgo["language-id"].as_str()), (Some("xgols"), Some("gop")));
        assert!(xgo["roots"].as_array().unwrap().contains(&"gox.mod".into()) && xgo.get("formatter").is_none());
    }
}

/// Helix's own build looks only at the dates of parser.c and scanner.c, and misses a change to a header.
#[test]
fn every_run_builds_the_parsers_again() {
    let (config, compiler) = user_with("again", "");
    let library = config.join("runtime/grammars/xgo.so");
    assert!(install(&config, &compiler).status.success());
    fs::write(&library, "stale").unwrap();
    assert!(install(&config, &compiler).status.success());
    assert_eq!(fs::read_to_string(library).unwrap(), "");
}

#[test]
fn a_file_that_helix_refuses_is_not_written() {
    let own = "[[language]]\nname = 'xgo'\nno-such-key = 1\n";
    let (config, compiler) = user_with("refused", own);
    let stand_in = "#!/bin/sh\ngrep -q no-such-key \"$XDG_CONFIG_HOME/helix/languages.toml\" &&\n\
                    echo 'Error parsing user language config: unknown field' >&2\n";
    fs::write(config.join("hx"), stand_in).unwrap();
    fs::set_permissions(config.join("hx"), fs::Permissions::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", config.display(), env::var("PATH").unwrap());
    let mut installer = Command::new(root().join("editors/helix/install"));
    let output = installer.arg(&config).env("CC", compiler).env("PATH", path).output().unwrap();
    assert!(
        !output.status.success() && String::from_utf8_lossy(&output.stderr).contains("unknown field"),
        "{output:?}"
    );
    assert_eq!(settings_in(&config), own);
}

#[test]
fn a_failure_names_its_cause_and_leaves_the_settings_alone() {
    let lost_end = "# BEGIN tree-sitter-xgo: editors/helix/install rewrites these lines\n[[language]]\n";
    let cases = [
        ("", "no-such-cc", "no C compiler"),
        ("", "false", "cannot compile"),
        ("language = [{ name = 'c' }]", "cc", "inline array"),
        ("language-server = { a = { command = 'a' } }", "cc", "inline table"),
        (lost_end, "cc", "has lost the line"),
    ];
    for (settings, compiler, cause) in cases {
        let (config, _) = user_with("failure", settings);
        let output = install(&config, compiler);
        assert!(!output.status.success() && String::from_utf8_lossy(&output.stderr).contains(cause), "{output:?}");
        assert_eq!(settings_in(&config), settings);
    }
}
