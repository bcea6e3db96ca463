//! `highlight --site`

mod pages;
mod process;

use std::fs;

use pages::{assert_every_link_arrives, files_in, site_of};
use process::{folder_with, run_in};

#[test]
fn names_link_across_files_and_every_link_arrives() {
    let odd = if cfg!(windows) { "p/猫 #1 100%/a&b.xgo" } else { "p/猫 #1 100%/<b>a:?\".xgo" };
    let folder = folder_with(&[
        ("p/main.spx", "var (\n\tCat   Cat\n\tscore int\n\tdog Dog\n)\n"),
        ("p/Cat.spx", "onClick => {\n\tscore++\n\tshout score\n}\n"),
        ("p/Dog.spx", ""),
        ("p/util.xgo", "import \"os\"\n\nfunc Shout(n int) {\n\tos.exit(n\n}\n"),
        ("p/index", "#!/usr/bin/env xgo\nn := 1\necho n"),
        (odd, "func f() {}\n"),
        ("p/猫 #1 100%/use.xgo", "f\nscore++\n"),
        ("p/skipped.xgo", ""),
        ("p/.gitignore", "skipped.xgo"),
    ]);
    let outcome = run_in(folder.path(), "highlight --site out p");
    assert_eq!((outcome.code, outcome.errors.as_str()), (Some(0), ""));
    let pages = files_in(&folder.path().join("out"));
    assert_eq!(pages.len(), 10);
    assert!(pages["Cat.spx.html"].contains(r#"<a href="main.spx.html#L3" draggable="false">score</a>"#));
    assert!(pages["Cat.spx.html"].contains(r#"<a href="util.xgo.html#L3" draggable="false">shout</a>"#));
    assert!(pages["main.spx.html"].contains(r#"<a href="Cat.spx.html" draggable="false">Cat</a>"#));
    assert!(
        pages["main.spx.html"].contains(r#"Cat.spx: <a href="Cat.spx.html#L2">2</a> <a href="Cat.spx.html#L3">3</a>"#)
    );
    assert!(!pages["猫 #1 100%/use.xgo.html"].contains(">score</a>"));
    assert!(pages["index.html"].contains(">Shout</a>") && pages.values().all(|html| !html.contains("<b>")));
    assert!(assert_every_link_arrives(&folder.path().join("out")) > 80);
}

#[test]
fn a_second_run_changes_only_what_it_wrote() {
    let folder = folder_with(&[
        ("p/a.xgo", "echo 1"),
        ("p/b.xgo", ""),
        ("p/c.xgo", ""),
        ("p/old/d.xgo", ""),
        ("out/mine.html", "mine"),
    ]);
    let path = |name: &str| folder.path().join(name);
    run_in(folder.path(), "highlight --site out p");
    let first = files_in(&path("out"));
    assert_eq!(run_in(folder.path(), "highlight --site out p").code, Some(0));
    assert_eq!(files_in(&path("out")), first);

    fs::copy(path("out/a.xgo.html"), path("out/copy.html")).unwrap();
    let edited = first["c.xgo.html"].replace("<main>", "<main>My note");
    fs::write(path("out/c.xgo.html"), &edited).unwrap();
    fs::remove_dir_all(path("p/old")).unwrap();
    fs::write(path("p/b.xgo"), b"\xFF").unwrap();
    let outcome = run_in(folder.path(), "highlight --site out p");
    assert_eq!((outcome.code, outcome.errors.lines().count()), (Some(2), 2));
    assert!(outcome.errors.contains("b.xgo: invalid UTF-8") && outcome.errors.contains("c.xgo.html: not replaced"));
    let second = files_in(&path("out"));
    assert_eq!(
        Vec::from_iter(second.keys()),
        [".nojekyll", "a.xgo.html", "c.xgo.html", "copy.html", "index.html", "mine.html"]
    );
    assert!(second["c.xgo.html"] == edited && !second["index.html"].contains("d.xgo") && !path("out/old").exists());
    assert_eq!(run_in(folder.path(), "highlight --site out p/a.xgo").code, Some(2));
}

#[test]
fn without_a_program_nothing_is_changed() {
    let folder = folder_with(&[("p/a.xgo", "echo 1"), ("empty/notes.txt", ""), ("binary/a.xgo", "")]);
    fs::write(folder.path().join("binary/a.xgo"), b"\xFF").unwrap();
    run_in(folder.path(), "highlight --site out p");
    let before = files_in(folder.path().join("out").as_path());
    for arguments in ["out empty", "out p --lang tpl", "out binary", "new empty"] {
        let outcome = run_in(folder.path(), &format!("highlight --site {arguments}"));
        assert!(outcome.code == Some(2) && outcome.errors.ends_with("so nothing was changed\n"), "{arguments}");
    }
    assert_eq!(files_in(&folder.path().join("out")), before);
    assert!(!folder.path().join("new").exists());
}

/// The page is exactly as the first release wrote it.
#[test]
fn a_page_of_the_first_release_is_replaced_and_removed_unless_it_was_edited() {
    let old = include_str!("old_site/a.xgo.html");
    let page_after_run = |program: &str, page: &str| {
        let folder = folder_with(&[(program, "echo 2345\n"), ("out/a.xgo.html", page)]);
        let outcome = run_in(folder.path(), "highlight --site out p");
        (outcome.errors, fs::read_to_string(folder.path().join("out/a.xgo.html")).ok())
    };
    let (errors, page) = page_after_run("p/a.xgo", old);
    assert!(errors.is_empty() && page.unwrap().contains("2345"));
    assert_eq!(page_after_run("p/b.xgo", old), (String::new(), None));

    let edited = old.replace("<main>", "<main>My note");
    let (errors, page) = page_after_run("p/a.xgo", &edited);
    assert!(errors.contains("delete or rename this file and run the command again") && page == Some(edited));
}

/// The shell's limit on the size of a file stands in for a full disk, and for a kill in the middle of a page.
#[cfg(unix)]
#[test]
fn a_write_that_fails_or_is_cut_off_keeps_the_old_page() {
    let folder = folder_with(&[("p/a.xgo", "echo 1"), ("mine", "")]);
    let path = |name: &str| folder.path().join(name);
    run_in(folder.path(), "highlight --site out p");
    let before = files_in(&path("out"));
    fs::write(path("p/a.xgo"), "echo 2345").unwrap();
    let run_with_limit = |setup: &str| {
        let script = format!("{setup}; ulimit -c 0; ulimit -f 1; exec \"$0\" highlight --site out p");
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_xgo-syntax")]).current_dir(folder.path());
        shell.output().unwrap().status.code()
    };
    assert_eq!(run_with_limit("trap '' XFSZ"), Some(2));
    assert_eq!(files_in(&path("out")), before);
    assert_ne!(run_with_limit(":"), Some(0));
    assert_eq!(files_in(&path("out"))["a.xgo.html"], before["a.xgo.html"]);

    assert_eq!(run_in(folder.path(), "highlight --site out p").code, Some(0));
    let after = files_in(&path("out"));
    assert!(after.keys().eq(before.keys()) && after["a.xgo.html"].contains("2345"));
    let mode = |name| fs::metadata(path(name)).unwrap().permissions();
    assert_eq!(mode("out/a.xgo.html"), mode("mine"));
}

#[cfg(unix)]
#[test]
fn no_link_leads_reading_or_writing_outside() {
    use std::os::unix::fs::symlink;

    let folder =
        folder_with(&[("p/a.xgo", ""), ("p/b.xgo", ""), ("p/sub/c.xgo", ""), ("far/key", "secret"), ("out/x", "")]);
    let path = |name: &str| folder.path().join(name);
    for (target, link) in [("../far/new", "out/a.xgo.html"), ("../far", "out/sub"), ("../far/key", "p/key.xgo")] {
        symlink(target, path(link)).unwrap();
    }
    let outcome = run_in(folder.path(), "highlight --site out p");
    assert_eq!((outcome.code, outcome.errors.lines().count()), (Some(2), 4), "{}", outcome.errors);
    assert_eq!(files_in(&path("far")).len(), 1);
    assert!(path("out/b.xgo.html").exists() && !path("out/key.xgo.html").exists());
}

#[test]
fn ten_times_the_files_give_ten_times_the_output() {
    let [small, large] = [50, 500].map(|count| {
        let folder = folder_with(&[("p/main.spx", "var score int\n")]);
        (0..count)
            .for_each(|it| fs::write(folder.path().join(format!("p/S{it}.spx")), "func f() { score++ }\n").unwrap());
        run_in(folder.path(), "highlight --site out p");
        files_in(&folder.path().join("out")).values().map(String::len).sum::<usize>()
    });
    assert!(9 * small < large && large < 11 * small, "{small} and {large}");
}

#[test]
fn folders_have_their_own_pages_and_next_follows_the_natural_order() {
    let order = [
        "index.html",
        "intro.xgo.html",
        "lesson2/index.html",
        "lesson2/index.source.html",
        "lesson2/step.xgo.html",
        "lesson2/Step2.xgo.html",
        "lesson2/step010.xgo.html",
        "lesson2/extra/index.html",
        "lesson2/extra/a.xgo.html",
        "lesson10/index.html",
        "lesson10/a.xgo.html",
    ];
    let mut files = Vec::from_iter(order.iter().filter_map(|page| page.strip_suffix(".html")));
    files.retain(|name| name.ends_with(".xgo"));
    files.push("lesson2/index");
    let pages = site_of(&Vec::from_iter(files.iter().map(|&name| (name, "#!/usr/bin/env xgo\n"))));
    let follow = |page: &str, relation: &str| {
        let (before, _) = pages[page].split_once(&format!("\" rel=\"{relation}\""))?;
        let address = url::Url::parse(&format!("file:///{page}")).unwrap().join(before.rsplit('"').next()?).unwrap();
        Some(address.path()[1..].to_owned())
    };
    let walk = |start: &str, relation| {
        Vec::from_iter(std::iter::successors(Some(start.to_owned()), |page| follow(page, relation)).take(20))
    };
    assert_eq!(walk("index.html", "next"), order);
    assert!(walk("lesson10/a.xgo.html", "prev").iter().rev().eq(order));
    assert!(pages["index.html"].contains(">lesson10/</a>") && !pages["index.html"].contains("step"));
}

#[test]
fn the_uses_are_counted_with_members_and_with_those_in_go_files() {
    let pages = site_of(&[
        ("Rect.gox", "var width int\n\nfunc area() int {\n\treturn width * width\n}\n"),
        ("main.xgo", "r := &Rect{width: 2}\nr.width++\necho r.area\n"),
        ("grow.go", "package main\n\nfunc grow(r *Rect) { r.width *= 2 }\n"),
    ]);
    let rect = &pages["Rect.gox.html"];
    let uses = [
        "5 uses of width</h2>\n<ul>",
        "<li>Rect.gox: <a href=\"#L4\">4</a><small>×2</small></li>",
        "<li>main.xgo: <a href=\"main.xgo.html#L1\">1</a> <a href=\"main.xgo.html#L2\">2</a></li>",
        "<li>1 in files that have no page, such as Go files</li>",
    ];
    assert!(rect.contains(&uses.join("\n")), "{rect}");
    assert!(rect.contains("1 use of area</h2>") && rect.contains("2 uses of this class"));
}

#[test]
fn a_name_links_to_a_folder_that_it_is_imported_from() {
    let pages = site_of(&[
        ("go.mod", "module course\n\ngo 1.23\n"),
        ("shapes/box.xgo", "package shapes\n\ntype Box struct {\n\tWidth int\n}\n"),
        ("main.xgo", "import \"course/shapes\"\n\nvar box shapes.Box\necho box.Width\n"),
    ]);
    assert!(pages["main.xgo.html"].contains(r#"<a href="shapes/box.xgo.html#L4" draggable="false">Width</a>"#));
    let uses = "1 use of Width</h2>\n<ul>\n<li>/main.xgo: <a href=\"../main.xgo.html#L4\">4</a></li>";
    assert!(pages["shapes/box.xgo.html"].contains(uses));
}

#[test]
fn errors_are_marked_and_an_empty_file_says_so() {
    let pages = site_of(&[("a.xgo", "echo 1\nf(\"<a>\",, 2)\nn :=\n"), ("b.xgo", ""), ("c.xgo", "echo 1\n")]);
    let marked = |page: &str| {
        let lines = regex::Regex::new(r#"id="L(\d+)" data-errors="error: "#).unwrap();
        Vec::from_iter(lines.captures_iter(&pages[page]).map(|it| it[1].to_owned()))
    };
    assert_eq!(marked("a.xgo.html"), ["2", "3"]);
    assert!(pages["a.xgo.html"].contains("help: write `f(&quot;&lt;a&gt;&quot;, 2)`"));
    assert!(pages["index.html"].contains(r#"<a href="a.xgo.html#L2" class="errors">2 syntax errors</a>"#));
    assert!(marked("c.xgo.html").is_empty() && !pages["c.xgo.html"].contains("syntax error"));
    assert!(pages["b.xgo.html"].contains("This file is empty."));
}

#[test]
fn jekyll_is_turned_off_unless_the_user_has_set_it_up() {
    let folder = folder_with(&[("p/_todo/a.xgo", ""), ("blog/_config.yml", ""), ("own/.nojekyll", "mine")]);
    for (out, expected) in [("out", Some("")), ("blog", None), ("own", Some("mine"))] {
        assert_eq!(run_in(folder.path(), &format!("highlight --site {out} p")).code, Some(0));
        assert_eq!(fs::read_to_string(folder.path().join(out).join(".nojekyll")).ok().as_deref(), expected);
    }
}
