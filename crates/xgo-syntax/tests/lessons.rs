//! The `README.md` of a folder, in `highlight --site`.

mod pages;
mod process;

use std::fs;

use pages::site_of;
use process::{folder_with, run_in};

/// Returns the HTML of a lesson in the folder `one`.
fn lesson(markdown: &str) -> String {
    let pages = site_of(&[
        ("one/README.md", markdown),
        ("one/my cat.spx", "step 1\nturn 2\nsay 3\n"),
        ("one/notes.txt", ""),
        ("one/cat.svg", "<svg/>"),
        ("one/.hidden.png", "secret"),
        ("one/ignored.png", "secret"),
        ("two/readme.md", "# Part two\n# 第二课\n"),
        (".gitignore", "ignored.png"),
    ]);
    let (_, article) = pages["one/index.html"].split_once("<article>\n").unwrap();
    article.split_once("</article>").unwrap().0.trim_end().into()
}

#[track_caller]
fn assert_paragraphs(cases: &[(&str, &str)]) {
    let markdown = Vec::from_iter(cases.iter().map(|case| case.0)).join("\n\n");
    let expected = Vec::from_iter(cases.iter().map(|case| format!("<p>{}</p>", case.1)));
    assert_eq!(Vec::from_iter(lesson(&markdown).lines()), expected);
}

#[test]
fn it_has_githubs_extensions_whatever_saved_the_file() {
    let markdown = "# Say hi!\n\n|a|\n|-|\n|~~b~~|\n\n- [x] done[^1]\n\n> [!NOTE]\n> https://a.example/p\n\n[^1]: c\n";
    let html = lesson(markdown);
    let parts = [
        "<h1 id=\"say-hi\">",
        "<td><del>b</del>",
        "checked",
        "markdown-alert",
        "href=\"https://a.example/p\"",
        "footnotes",
    ];
    for part in parts {
        assert!(html.contains(part), "{part} in {html}");
    }
    assert_eq!(lesson(&format!("\u{FEFF}{}", markdown.replace('\n', "\r\n"))), html);
    assert_eq!(lesson(&markdown.replace('\n', "\r")), html);
}

#[test]
fn fences_of_xgo_and_go_are_coloured() {
    for name in ["xgo", "gop", "go", "XGo", "go title=a"] {
        let html = lesson(&format!("- item\n  ```{name}\n  if a < 1 {{}}\n  ```\n"));
        assert!(html.contains(r#"<span class="pl-k">if</span>"#) && html.contains("&lt;"), "{name}: {html}");
    }
    assert_eq!(lesson("```sh\nif <a>\n```"), "<pre><code class=\"language-sh\">if &lt;a&gt;\n</code></pre>");
}

#[test]
fn links_lead_to_pages_or_become_text() {
    assert_paragraphs(&[
        ("[a](my%20cat.spx)", r#"<a href="my%20cat.spx.html">a</a>"#),
        ("[a](</one/my cat.spx#L2-L3>)", r#"<a href="my%20cat.spx.html#L2">a</a>"#),
        ("[a](../two/)", r#"<a href="../two/index.html">a</a>"#),
        ("[a](../two/README.md#Part-two)", r#"<a href="../two/index.html#part-two">a</a>"#),
        ("[a](../two#%E7%AC%AC%E4%BA%8C%E8%AF%BE)", r#"<a href="../two/index.html#%e7%ac%ac%e4%ba%8c%e8%af%be">a</a>"#),
        ("[a](..)", r#"<a href="../index.html">a</a>"#),
        ("[*a*](notes.txt) [b](gone.xgo) [c](../../out.xgo)", "<em>a</em> b c"),
    ]);
}

#[test]
fn html_and_scripts_stay_text() {
    assert_paragraphs(&[
        ("a <b onclick=\"f()\">b</b><!-- answer -->", "a &lt;b onclick=&quot;f()&quot;&gt;b&lt;/b&gt;"),
        ("[a](javascript:f()) [b](JAVA&#9;SCRIPT&colon;f()) [c](data:text/html,a)", "a b c"),
        ("<javascript:f()> ![d](javascript:f())", "javascript:f() d"),
        ("a\u{202E}b", "a&lt;U+202E&gt;b"),
    ]);
    assert_eq!(lesson("<script>f()</script>\n\n<!-- answer -->"), "<pre>&lt;script&gt;f()&lt;/script&gt;</pre>");
}

#[test]
fn only_the_projects_own_images_are_shown() {
    assert_paragraphs(&[
        ("![a](cat.svg)", r#"<img src="data:image/svg+xml;base64,PHN2Zy8+" alt="a" />"#),
        ("![a](https://a.example/a.png)", r#"<a href="https://a.example/a.png">a</a>"#),
        ("[![a](//a.example/a.png)](https://a.example/p)", r#"<a href="https://a.example/p">a</a>"#),
        ("![a](.hidden.png) ![b](ignored.png) ![c](notes.txt) ![](gone.png)", "a b c image"),
    ]);
}

#[test]
fn the_images_of_a_page_have_a_limit() {
    let image = "x".repeat(3 << 20);
    let pages = site_of(&[("README.md", &"![a](a.png)".repeat(100)), ("a.png", &image), ("a.xgo", "")]);
    assert_eq!(pages["index.html"].matches("<img").count(), 2);
}

#[test]
fn deep_markdown_is_no_trouble() {
    for opener in ["> ", "- ", "[", "![", "*a **b "] {
        assert!(lesson(&format!("{}end", opener.repeat(20_000))).contains("end"));
    }
}

#[test]
fn a_lesson_that_cannot_be_read_is_reported_and_the_rest_is_written() {
    let folder = folder_with(&[("p/a.xgo", "")]);
    fs::write(folder.path().join("p/README.md"), b"\xFF").unwrap();
    let outcome = run_in(folder.path(), "highlight --site out p");
    assert!(outcome.code == Some(2) && outcome.errors.contains("README.md: invalid UTF-8"), "{}", outcome.errors);
    assert!(folder.path().join("out/index.html").exists());
}
