//! `check` skips what Git skips, and starts no program to find that out.

mod process;

use std::{
    fs,
    process::{Command, Stdio},
};

use process::{Outcome, command, finish, folder_with, with_slashes};

/// A folder of faulty programs and of other files, which is also the home folder of Git and of the command.
struct Project {
    home: tempfile::TempDir,
    variables: Vec<(&'static str, String)>,
}

impl Project {
    fn new(programs: &[&str], others: &[(&str, &str)]) -> Self {
        let files = Vec::from_iter(programs.iter().map(|&name| (name, "x := ''")).chain(others.to_vec()));
        Self { home: folder_with(&files), variables: Vec::new() }
    }

    fn run(&self, command: &mut Command, folder: &str) -> Outcome {
        // Programs on Windows need `SystemRoot`, and some take the home folder from `USERPROFILE`.
        let (kept, homes): (&[&str], &[&str]) =
            if cfg!(windows) { (&["PATH", "SystemRoot"], &["HOME", "USERPROFILE"]) } else { (&["PATH"], &["HOME"]) };
        command.env_clear().envs(kept.iter().filter_map(|name| Some((name, std::env::var_os(name)?))));
        command.envs(homes.iter().map(|name| (name, self.home.path())));
        command.envs(self.variables.clone());
        finish(command.current_dir(self.home.path().join(folder)), b"")
    }

    fn git(&self, folder: &str, arguments: &str) -> String {
        let mut git = Command::new("git");
        git.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let outcome = self.run(&mut git, folder);
        assert_eq!(outcome.code, Some(0), "{}", outcome.errors);
        outcome.output
    }

    fn checked(&self, folder: &str, paths: &str) -> Vec<String> {
        let outcome = self.run(&mut command(&format!("check --format short {paths}")), folder);
        assert_eq!(outcome.errors, "");
        with_slashes(&outcome.output).lines().map(|line| line.split(':').next().unwrap().replace("./", "")).collect()
    }
}

#[test]
fn rules_from_above_a_repository_do_not_count() {
    let project = Project::new(
        &["a.xgo", "loose/a.xgo", "outer/a.xgo", "outer/b.gop", "outer/inner/b.gop"],
        &[(".gitignore", "*.xgo"), ("outer/.gitignore", "*.gop")],
    );
    project.git("outer", "init");
    project.git("outer/inner", "init");
    assert_eq!(project.checked("outer", "."), ["a.xgo", "inner/b.gop"]);
    assert_eq!(project.checked(".", "."), ["outer/a.xgo", "outer/inner/b.gop"]);
    assert_eq!(project.checked(".", "loose"), ["loose/a.xgo"]);
}

#[test]
fn a_repository_skips_what_git_ignores() {
    let project = Project::new(
        &["r/s/kept.xgo", "r/s/made.xgo", "r/s/local.xgo", "r/s/global.xgo", "r/s/.hidden.xgo", "free/global.xgo"],
        &[
            ("r/.gitignore", "/s/made.xgo"),
            ("r/.ignore", "kept.xgo"),
            ("r/.git/info/exclude", "local.xgo"),
            (".config/git/ignore", "global.xgo"),
        ],
    );
    project.git("r", "init");
    assert_eq!(project.checked("r", "."), ["s/kept.xgo"]);
    assert_eq!(project.checked("r/s", "."), ["kept.xgo"]);
    assert_eq!(project.checked(".", "r/s free"), ["free/global.xgo", "r/s/kept.xgo"]);
}

#[test]
fn a_tracked_file_is_checked_whatever_the_patterns_say() {
    let programs = ["out/tracked.xgo", "out/made.xgo", "out/gone.xgo", "out/.hidden.xgo", "a.xgo"];
    let project = Project::new(&programs, &[(".gitignore", "out/")]);
    project.git(".", "init");
    project.git(".", "add --force a.xgo out/tracked.xgo out/gone.xgo out/.hidden.xgo");
    fs::remove_file(project.home.path().join("out/gone.xgo")).unwrap();
    assert_eq!(project.checked(".", "."), ["a.xgo", "out/tracked.xgo"]);

    let without_git = finish(command("check --format short .").env("PATH", "").current_dir(project.home.path()), b"");
    assert_eq!(without_git.output.lines().count(), 2);
}

impl Project {
    /// `check` must find the programs that Git tracks or would add, and `count` of them.
    #[track_caller]
    fn assert_like_git(&self, folder: &str, count: usize) {
        let listed = self.git(folder, "ls-files -z --cached --others --exclude-standard");
        let mut programs = Vec::from_iter(listed.split('\0').filter(|name| name.ends_with(".xgo")));
        let mut checked = self.checked(folder, ".");
        programs.sort_unstable();
        checked.sort_unstable();
        assert_eq!((checked.len(), Vec::from_iter(checked.iter().map(String::as_str))), (count, programs));
    }
}

#[test]
fn patterns_are_read_as_git_reads_them() {
    let programs =
        ["a.xgo", "b.xgo", "{a,b}.xgo", "n1.xgo", "é.xgo", "d/e/f.xgo", "d/e/keep.xgo", "x/y.xgo", "Up.xgo", "t.xgo"];
    let patterns = "\u{FEFF}{a,b}.xgo\r\nn[[:digit:]].xgo\nd/**/*.xgo\n!keep.xgo\nx[!a]y.xgo\nup.xgo\nt.xgo\t\n[\n";
    let project = Project::new(&programs, &[(".gitignore", patterns)]);
    project.git(".", "init");
    project.git(".", "config core.ignoreCase false");
    project.assert_like_git(".", 7);
    project.git(".", "config core.ignoreCase true");
    project.assert_like_git(".", 6);
}

#[test]
fn the_excludes_file_is_the_one_that_git_uses() {
    let lists = [(".config/git/ignore", "a.xgo"), ("my list", "b.xgo"), ("r/own", "c.xgo\nd.xgo")];
    let project = Project::new(&["r/a.xgo", "r/b.xgo", "r/c.xgo", "r/d.xgo"], &lists);
    project.git("r", "init");
    let write = |name: &str, text: &str| fs::write(project.home.path().join(name), text).unwrap();
    write("more", "[CORE] ExcludesFile = \"~/my list\" ; a comment\n");
    write(".gitconfig", "[include]\n\tpath = more\n");
    assert_eq!(project.checked("r", "."), ["a.xgo", "c.xgo", "d.xgo"]);
    project.assert_like_git("r", 3);

    // Neither list is certain here.
    for unsure in ["[includeIf \"onbranch:other\"]\n\tpath = more\n", "[include]\n\tpath = .gitconfig\n"] {
        write(".gitconfig", unsure);
        assert_eq!(project.checked("r", ".").len(), 4);
    }
    write(".gitconfig", "");
    project.git("r", "config core.excludesFile own");
    project.assert_like_git("r", 2);
}

/// A repository `r` with three programs. The list `~/one` has one of them, and `~/two` has two.
fn project_with_lists() -> Project {
    let project = Project::new(&["r/a.xgo", "r/b.xgo", "r/c.xgo"], &[("one", "a.xgo"), ("two", "b.xgo\nc.xgo")]);
    project.git("r", "init");
    project
}

#[test]
fn a_config_file_is_read_as_git_reads_it() {
    let project = project_with_lists();
    for (rest, count) in [
        ("# C:\\\nexcludesFile = ~/one", 2),
        ("editor = vi ; C:\\\r\nexcludesFile = ~/one", 2),
        ("editor = C:\\\\\nexcludesFile = ~/one", 2),
        ("editor = \"vi # \\\nexcludesFile = ~/one\"", 1),
        ("excludesFile = ~/o\\\n\"n\"e  # two", 2),
        ("[other \"]\"] excludesFile = ~/one", 1),
        ("[other][core]excludesFile=~/one", 2),
        ("[core \"sub\"]\nexcludesFile = ~/one", 1),
        ("excludesFile =", 3),
    ] {
        fs::write(project.home.path().join(".gitconfig"), format!("[core]\nexcludesFile = ~/two\n{rest}\n")).unwrap();
        project.assert_like_git("r", count);
    }
}

#[test]
fn variables_choose_the_config_files_as_they_do_for_git() {
    let mut project = project_with_lists();
    let system = project.home.path().join("system");
    fs::write(&system, "[core]\nexcludesFile = ~/one\n").unwrap();
    fs::write(project.home.path().join(".gitconfig"), "[core]\nexcludesFile = ~/two\n").unwrap();
    for (name, value, count) in [
        ("GIT_CONFIG_SYSTEM", system.to_str().unwrap(), 1),
        ("GIT_CONFIG_GLOBAL", "", 2),
        ("GIT_CONFIG_NOSYSTEM", "1", 3),
        ("GIT_CONFIG_NOSYSTEM", "false", 2),
        ("GIT_CONFIG_SYSTEM", "", 3),
    ] {
        project.variables.push((name, value.into()));
        project.assert_like_git("r", count);
    }
}

#[test]
fn the_config_of_a_work_tree_counts_only_with_its_extension() {
    let project = project_with_lists();
    fs::write(project.home.path().join("r/.git/config.worktree"), "[core]\nexcludesFile = ~/one\n").unwrap();
    project.assert_like_git("r", 3);
    for (change, count) in [
        ("--global extensions.worktreeConfig true", 3),
        ("extensions.worktreeConfig false", 3),
        ("extensions.worktreeConfig true", 2),
        ("--unset core.repositoryFormatVersion", 3),
    ] {
        project.git("r", &format!("config {change}"));
        project.assert_like_git("r", count);
    }
}

#[test]
fn a_submodule_has_its_own_exclude_list() {
    let project = Project::new(&["r/sub/a.xgo", "r/sub/b.xgo"], &[]);
    project.git("r", "init");
    project.git("r/sub", "init --separate-git-dir ../.git/sub");
    fs::create_dir_all(project.home.path().join("r/.git/sub/info")).unwrap();
    fs::write(project.home.path().join("r/.git/sub/info/exclude"), "a.xgo").unwrap();
    fs::write(project.home.path().join("r/.git/info/exclude"), "b.xgo").unwrap();
    project.assert_like_git("r/sub", 1);
    assert_eq!(project.checked("r", "."), ["sub/b.xgo"]);
}

#[test]
fn each_form_of_the_index_is_read_or_else_nothing_is_skipped() {
    let long = format!("out/{}.xgo", "a".repeat(150));
    for format in ["sha1", "sha256"] {
        let project = Project::new(&[&long, "out/b.xgo", "out/c.xgo", "out/made.xgo"], &[(".gitignore", "out")]);
        project.git(".", &format!("init --object-format {format}"));
        project.git(".", &format!("add --force {long} out/b.xgo"));
        project.assert_like_git(".", 2);
        for change in ["add --force --intent-to-add out/c.xgo", "update-index --index-version 4"] {
            project.git(".", change);
            project.assert_like_git(".", 3);
        }
        let index = fs::read(project.home.path().join(".git/index")).unwrap();
        project.git(".", "update-index --split-index");
        assert_eq!(project.checked(".", ".").len(), 4);
        fs::write(project.home.path().join(".git/index"), &index[..index.len() / 2]).unwrap();
        assert_eq!(project.checked(".", ".").len(), 4);
    }
}

#[cfg(unix)]
#[test]
fn no_program_is_started_and_no_pipe_is_read() {
    use std::os::unix::fs::PermissionsExt;

    let project = Project::new(&["r/a.xgo"], &[("bin/git", "#!/bin/sh\n: > \"$HOME/started\"\n")]);
    let home = project.home.path();
    project.git("r", "init");
    project.git("r", "config core.excludesFile pipe");
    assert!(
        Command::new("mkfifo").args(["pipe", ".gitignore"]).current_dir(home.join("r")).status().unwrap().success()
    );
    fs::set_permissions(home.join("bin/git"), fs::Permissions::from_mode(0o755)).unwrap();
    let outcome = finish(command("check r").env("PATH", home.join("bin")).env("HOME", home).current_dir(home), b"");
    assert_eq!((outcome.code, home.join("started").exists()), (Some(1), false));
}
