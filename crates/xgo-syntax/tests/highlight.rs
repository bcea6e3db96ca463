//! Colours, for a terminal and as HTML.

use xgo_syntax::{Language, highlight};

fn capture_of(text: &str, piece: &str) -> Option<&'static str> {
    let offset = text.find(piece).unwrap();
    highlight::spans(Language::xgo(), text).unwrap().iter().find(|span| span.range.contains(&offset)).unwrap().capture
}

#[test]
fn domain_text_is_coloured_as_its_language() {
    assert_eq!(capture_of("x := json`{\"key\": 12}`", "key"), Some("property"));
    assert_eq!(capture_of("x := json`{\"key\": 12}`", "12"), Some("number"));
    assert_eq!(capture_of("x := html`<em class=\"a\">b</em>`", "class"), Some("attribute"));
    assert_eq!(capture_of("x := regexp`a{23}`", "23"), Some("number"));
    assert_eq!(capture_of("x := regexp.MustCompile(`a{23}`)", "23"), Some("number"));
    assert_eq!(capture_of("x := unknown`12`", "12"), Some("string.special"));
}

#[test]
fn xgo_is_coloured_inside_the_actions_of_tpl() {
    let text = "x := tpl`sum = INT % \"+\" => { return 1.5 }`";
    assert_eq!(capture_of(text, "%"), Some("operator"));
    assert_eq!(capture_of(text, "return"), Some("keyword.return"));
    assert_eq!(capture_of(text, "1.5"), Some("number.float"));
}

#[test]
fn a_half_typed_line_leaves_the_colours_below_it() {
    for broken in ["greet(\"open", "x := f(1,", "x := 'a", "x := f(a b \"c\""] {
        assert_eq!(capture_of(&format!("{broken}\nwalk 10\nreturn 2\n"), "return"), Some("keyword.return"), "{broken}");
    }
}

#[test]
fn terminal_colours_end_with_each_line_and_controls_are_shown() {
    let coloured = highlight::terminal(Language::xgo(), "`a\r\n\x1b[2J\r`").unwrap();
    assert_eq!(coloured, "\x1b[32m`a\x1b[0m\r\n\x1b[32m␛[2J␍`\x1b[0m");
}

#[test]
fn a_fragment_has_githubs_classes_and_its_text_stays_text() {
    let html = highlight::html_fragment(Language::xgo(), "go f(\"</pre>&\") # c\r\n").unwrap();
    let expected = concat!(
        r#"<div class="highlight highlight-source-xgo"><pre><code><span class="pl-k">go</span> "#,
        r#"<span class="pl-en">f</span>(<span class="pl-s">&quot;&lt;/pre&gt;&amp;&quot;</span>) "#,
        "<span class=\"pl-c\"># c</span>\n</code></pre></div>\n",
    );
    assert_eq!(html, expected);
}

#[test]
fn an_escape_is_inside_a_string_class() {
    let html = highlight::html_fragment(Language::xgo(), r#"f "a\n""#).unwrap();
    assert!(html.contains(r#"<span class="pl-s"><span class="pl-cce">\n</span></span>"#), "{html}");
}

#[test]
fn a_page_numbers_each_line_and_its_title_stays_text() {
    for text in ["`a\n\nb`", "`a\n\nb`\n"] {
        let page = highlight::html_page(Language::xgo(), text, "<script>.xgo").unwrap();
        assert!(page.contains("<title>&lt;script&gt;.xgo</title>") && !page.contains("<script"));
        assert!(page.contains(r##"id="L3"><a href="#L3" tabindex="-1" draggable="false"><span data-line="3"></span></a><span class="pl-s">b`</span>"##));
        assert!(!page.contains("L4"));
        assert_eq!(page.matches("<span").count(), page.matches("</span>").count());
    }
}
