//! What the comments of test/highlight and test/tags cannot assert: injections, locals, and tags with their docs.

use std::sync::LazyLock;

use tree_sitter::{Parser, Query, QueryCursor, StreamingIterator};
use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use tree_sitter_tags::{TagsConfiguration, TagsContext};
use tree_sitter_xgo::{HIGHLIGHTS_QUERY, INJECTIONS_QUERY, LANGUAGE, LOCALS_QUERY, TAGS_QUERY};

/// Each injection as `language: text`.
fn injections(source: &str) -> Vec<String> {
    static QUERY: LazyLock<Query> = LazyLock::new(|| Query::new(&LANGUAGE.into(), INJECTIONS_QUERY).unwrap());
    let mut parser = Parser::new();
    parser.set_language(&LANGUAGE.into()).unwrap();
    let tree = parser.parse(source, None).unwrap();
    assert!(!tree.root_node().has_error(), "{source}");

    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&QUERY, tree.root_node(), source.as_bytes());
    let mut found = Vec::new();
    while let Some(each) = matches.next() {
        let text = |name| {
            let node = each.nodes_for_capture_index(QUERY.capture_index_for_name(name).unwrap()).next()?;
            Some(&source[node.byte_range()])
        };
        let language =
            text("injection.language").or_else(|| QUERY.property_settings(each.pattern_index)[0].value.as_deref());
        found.push(format!("{}: {}", language.unwrap(), text("injection.content").unwrap()));
    }
    found
}

/// The highlight of each occurrence of a name.
fn colours(source: &str, name: &str) -> Vec<String> {
    static QUERIES: LazyLock<(HighlightConfiguration, Vec<String>)> = LazyLock::new(|| {
        let mut queries =
            HighlightConfiguration::new(LANGUAGE.into(), "xgo", HIGHLIGHTS_QUERY, INJECTIONS_QUERY, LOCALS_QUERY)
                .unwrap();
        let names: Vec<String> = queries.names().iter().map(ToString::to_string).collect();
        queries.configure(&names);
        (queries, names)
    });
    let (queries, names) = &*QUERIES;
    let (mut open, mut found) = (Vec::new(), Vec::new());
    for event in Highlighter::new().highlight(queries, source.as_bytes(), None, None, |_| None).unwrap() {
        match event.unwrap() {
            HighlightEvent::HighlightStart(highlight) => open.push(highlight.0),
            HighlightEvent::HighlightEnd => drop(open.pop()),
            HighlightEvent::Source { start, end } if &source[start..end] == name => {
                found.push(names[*open.last().unwrap()].clone());
            }
            HighlightEvent::Source { .. } => {}
        }
    }
    found
}

/// Each definition as `kind name`, and its doc comment in quotes.
fn definitions(source: &str) -> Vec<String> {
    let queries = TagsConfiguration::new(LANGUAGE.into(), TAGS_QUERY, LOCALS_QUERY).unwrap();
    let mut context = TagsContext::new();
    let (tags, has_error) = context.generate_tags(&queries, source.as_bytes(), None).unwrap();
    assert!(!has_error, "{source}");
    (tags.map(Result::unwrap).filter(|tag| tag.is_definition))
        .map(|tag| {
            let docs = tag.docs.map(|docs| format!(" {docs:?}")).unwrap_or_default();
            format!("{} {}{docs}", queries.syntax_type_name(tag.syntax_type_id), &source[tag.name_range])
        })
        .collect()
}

#[test]
fn domain_text_is_in_the_language_of_its_tag() {
    for tag in ["json", "yaml", "html", "xml", "csv", "sql", "tpl", "toml"] {
        assert_eq!(injections(&format!("x := {tag}`text`")), [format!("{tag}: text")]);
    }
    assert_eq!(injections("x := regexp`a+`, regexposix`b`, golang`c`"), ["regex: a+", "regex: b", "go: c"]);
    assert_eq!(injections("x := sql`> db, 2\nSELECT 1`"), ["sql: SELECT 1"]);
    assert!(injections("x := fs`.`, json``, `{}`").is_empty());
}

#[test]
fn patterns_of_package_regexp_are_injected_when_they_are_plain_text() {
    assert_eq!(injections("regexp.MustCompile(`^\\d$`)"), ["regex: ^\\d$"]);
    assert_eq!(injections(r#"regexp.matchString("a|b", "text")"#), ["regex: a|b"]);
    assert!(injections(r#"regexp.compile("a\\d"); regexp.compile(`a${b}`)"#).is_empty());
    assert!(injections(r#"regexp.QuoteMeta("a+"); shader.compile("a+")"#).is_empty());
}

#[test]
fn formats_and_comments_are_injected() {
    assert_eq!(injections(r#"printf "%d\n%s", 1, "%x""#), ["printf: %d", "printf: %s"]);
    assert_eq!(injections(r#"fmt.Fprintf(out, "%q", "%x")"#), ["printf: %q"]);
    assert!(injections(r#"echo "%d"; printf format, "%d""#).is_empty());
    assert_eq!(injections("# TODO"), ["comment: # TODO"]);
}

#[test]
fn a_format_or_pattern_is_injected_in_every_spelling_of_a_call() {
    let formats = [
        "printf `%d`, n",
        r#"printf /* a */ "%d", "%x""#,
        r#"fmt.Printf(/* a */ /* b */ "%d", "%x")"#,
        r#"printf! "%d""#,
        r#"fmt.Printf!("%d")"#,
        "fprintf os.Stderr, `%d`",
        r#"fmt.Fprintf(/* out */ w, "%d", "%x")"#,
        r#"fmt.Fprintf(w /* a */, /* b */ "%d", "%x")"#,
    ];
    let patterns = ["regexp.mustCompile `z+`", "regexp.compile! `z+`", r#"regexp.Match(/* a */ "z+", "b")"#];
    let code = |source| injections(source).into_iter().filter(|text| !text.starts_with("comment")).collect::<Vec<_>>();
    for source in formats {
        assert_eq!(code(source), ["printf: %d"], "{source}");
    }
    for source in patterns {
        assert_eq!(code(source), ["regex: z+"], "{source}");
    }
    for source in [r#"fmt.Fprintf(/* out */ "%x", format)"#, r#"printf[0]("%x")"#, r#"regexp.Match(p, "b")"#] {
        assert!(code(source).is_empty(), "{source}");
    }
}

const PARAMETER: &str = "variable.parameter";

#[test]
fn a_parameter_keeps_its_colour_wherever_it_is_an_operand() {
    let uses = [
        "echo p + 1",
        "p.run",
        "echo p.**.item",
        "echo p.(int)",
        "switch p.(type) {}",
        "p 1",
        "p(1)",
        "echo \"${p}\"",
        "echo {p: 1}",
        "echo p@name",
    ];
    for statement in uses {
        assert_eq!(colours(&format!("func f(p T) {{\n{statement}\n}}"), "p"), [PARAMETER; 2], "{statement}");
    }
    assert_eq!(colours("f p => p; echo p", "p"), [PARAMETER, PARAMETER, "variable"]);
    assert_eq!(colours("func f(p ...T) { echo p }", "p"), [PARAMETER; 2]);
}

#[test]
fn a_name_that_is_no_operand_ignores_locals() {
    let others = [("p`text`", "tag"), ("$p", "variable.environment"), ("T{p: 1}", "property"), ("a.p", "property")];
    for (expression, colour) in others {
        assert_eq!(colours(&format!("func f(p T) {{ echo {expression} }}"), "p"), [PARAMETER, colour]);
    }
    assert_eq!(colours("const k = 1; f k = k", "k"), ["constant", PARAMETER, "constant"]);
    assert_eq!(colours("func f(p T) { echo T{p: p} }", "p"), [PARAMETER, "property", PARAMETER]);
}

#[test]
fn an_inner_definition_hides_an_outer_one_until_its_scope_ends() {
    let scopes = [
        "{ var k int; echo k }",
        "if k := 1; ok { echo k }",
        "for k in xs { echo k }",
        "for k, v in xs { echo k }",
        "for k := range xs { echo k }",
        "switch k := x.(type) { default: echo k }",
        "select { case k := <-ch: echo k }",
        "echo [1 for k in xs if k]",
        "echo {for k in xs if k}",
    ];
    for scope in scopes {
        let source = format!("const k = 1\n{scope}\necho k");
        assert_eq!(colours(&source, "k"), ["constant", "variable", "variable", "constant"], "{scope}");
    }
    assert_eq!(colours("func f(p T) { for p = range xs { echo p } }", "p"), [PARAMETER; 3]);
    assert_eq!(colours("var f func(p T)\necho p", "p"), [PARAMETER, "variable"]);
    assert_eq!(colours("type E const (A = 1)\necho A", "A"), ["constant"; 2]);
}

#[test]
fn calls_keep_their_colour_and_variables_hide_builtins() {
    assert_eq!(colours("func hop() {}\nhop 1\nhop()", "hop"), ["function", "function.command", "function.call"]);
    assert_eq!(colours("len(a)\n{ len := f; len(a) }", "len"), ["function.builtin", "variable", "variable"]);
}

#[test]
fn a_doc_comment_is_the_run_directly_above() {
    assert_eq!(definitions("// Far.\n\n// One.\n# Two.\n@cached\nfunc f() {}"), [r#"function f "One.\nTwo.""#]);
    assert_eq!(definitions("/* Block. */\nfunc (T).m = (a; b)\nfunc g() {}"), [r#"method m "Block.""#, "function g"]);
    assert_eq!(definitions("// Shop.\npackage shop"), [r#"module shop "Shop.""#]);
}

#[test]
fn a_doc_comment_stands_before_the_keyword_or_in_the_group() {
    for (keyword, rest, kind) in [("type", "int", "type"), ("const", "= 1", "constant"), ("var", "int", "variable")] {
        let source = format!(
            "// A.\n{keyword} a {rest}\n{keyword} b {rest}\n{keyword} (\nc {rest}\n// D.\nd {rest}\ne {rest}\n)"
        );
        let expected = [r#"a "A.""#, "b", "c", r#"d "D.""#, "e"].map(|name| format!("{kind} {name}"));
        assert_eq!(definitions(&source), expected);
    }
    assert_eq!(definitions("// E.\ntype E const (\n// A.\nA = 1\n)"), [r#"enum E "E.""#, r#"constant A "A.""#]);
}

#[test]
fn each_definition_is_tagged_once_and_local_variables_never() {
    assert_eq!(definitions("// L.\ntype L[K any, V Sized] struct{}"), [r#"type L "L.""#]);
    assert_eq!(definitions("func f() { var v int; w := 1 }"), ["function f"]);
}

#[test]
fn a_handler_is_defined_only_at_the_top_level() {
    let source = "// Starts.\nonStart => {\n\tonKey KeyA, => {}\n}\nonClick => {}\ndefer run(func() {})\nx := f(=> {})";
    assert_eq!(definitions(source), [r#"function onStart "Starts.""#, "function onClick"]);
}
