//! `highlight --site`

mod process;

use std::{collections::BTreeMap, fs, path::Path};

use percent_encoding::percent_decode_str;
use process::{folder_with, run_in, with_slashes};
use regex::Regex;

fn files_in(folder: &Path) -> BTreeMap<String, String> {
    let paths = ignore::WalkBuilder::new(folder).standard_filters(false).build().map(|it| it.unwrap().into_path());
    let name = |path: &Path| with_slashes(path.strip_prefix(folder).unwrap().to_str().unwrap());
    paths.filter(|it| it.is_file()).map(|it| (name(&it), fs::read_to_string(it).unwrap())).collect()
}

/// Returns the number of links.
fn assert_every_link_arrives(site: &Path) -> usize {
    let (link, mut count) = (Regex::new(r#"href="([^"\x23]*)\x23?([^"]*)""#).unwrap(), 0);
    for (name, html) in files_in(site) {
        assert!(!html.contains("<script"), "{name}");
        for (_, [address, id]) in link.captures_iter(&html).map(|it| it.extract()) {
            assert!(!address.starts_with('/') && !address.contains([':', '?', ' ']), "{name}: {address}");
            let target = site.join(&name).parent().unwrap().join(&*percent_decode_str(address).decode_utf8().unwrap());
            let page = if address.is_empty() { html.clone() } else { fs::read_to_string(target).expect(address) };
            assert!(id.is_empty() || page.contains(&format!("id=\"{id}\"")), "{name}: {address}#{id}");
            count += 1;
        }
    }
    count
}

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
    assert_eq!(pages.len(), 8);
    assert!(pages["Cat.spx.html"].contains(r#"<a href="main.spx.html#L3">score</a>"#));
    assert!(pages["Cat.spx.html"].contains(r#"<a href="util.xgo.html#L3">shout</a>"#));
    assert!(pages["main.spx.html"].contains(r#"<a href="Cat.spx.html">Cat</a>"#));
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
    assert_eq!(Vec::from_iter(second.keys()), ["a.xgo.html", "c.xgo.html", "copy.html", "index.html", "mine.html"]);
    assert!(second["c.xgo.html"] == edited && !second["index.html"].contains("d.xgo") && !path("out/old").exists());
    assert_eq!(run_in(folder.path(), "highlight --site out p/a.xgo").code, Some(2));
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
    assert_eq!((outcome.code, outcome.errors.lines().count()), (Some(2), 3), "{}", outcome.errors);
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
