//! Runs the corpus, highlight and tags tests of each grammar in tree-sitter.json, as `tree-sitter test` does, and
//! holds them to cover every kind of node and every capture.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use tree_sitter::{Language, Parser};
use tree_sitter_cli::query_testing::parse_position_comments;
use tree_sitter_cli::test::{TestEntry, TestExpectation, TestOptions, TestSummary, parse_tests, run_tests_at_path};
use tree_sitter_cli::{test_highlight::test_highlight, test_tags::test_tag};
use tree_sitter_loader::{LanguageConfiguration, Loader};

struct Grammar<'a> {
    loader: &'a Loader,
    configuration: &'a LanguageConfiguration<'static>,
    language: Language,
    name: &'a str,
    folder: &'a Path,
}

fn for_each_grammar(test: impl Fn(Grammar<'_>)) {
    // The tests share one folder of compiled parsers.
    static COMPILING: Mutex<()> = Mutex::new(());
    let mut loader = Loader::with_parser_lib_path(Path::new(env!("CARGO_TARGET_TMPDIR")).join("parsers"));
    let compiling = COMPILING.lock();
    let count = loader.languages_at_path(Path::new(env!("CARGO_MANIFEST_DIR"))).unwrap().len();
    drop(compiling);
    assert!(count > 1, "tree-sitter.json did not load");
    for (configuration, folder) in loader.get_all_language_configurations() {
        let language = loader.language_for_configuration(configuration).unwrap();
        test(Grammar { loader: &loader, configuration, language, name: &configuration.language_name, folder });
    }
}

fn files_in(folder: PathBuf) -> Vec<(PathBuf, Vec<u8>)> {
    let entries = fs::read_dir(&folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    entries.map(|entry| entry.unwrap().path()).map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

fn expected_trees(entry: TestEntry) -> Vec<String> {
    match entry {
        TestEntry::Group { children, .. } => children.into_iter().flat_map(expected_trees).collect(),
        TestEntry::Example { name, output, attributes, .. } => {
            assert!(attributes.expectation != TestExpectation::Skip && attributes.platform, "{name} is skipped");
            vec![output]
        }
    }
}

#[test]
fn corpus_passes() {
    for_each_grammar(|Grammar { language, name, folder, .. }| {
        let mut parser = Parser::new();
        parser.set_language(&language).unwrap();
        let options = TestOptions {
            path: folder.join("test/corpus"),
            debug: false,
            debug_graph: false,
            include: None,
            exclude: None,
            file_name: None,
            update: false,
            open_log: false,
            languages: BTreeMap::from([(name, &language)]),
            show_fields: false,
            overview_only: false,
        };
        let mut summary = TestSummary::default();
        let outcome = run_tests_at_path(&mut parser, &options, &mut summary);
        assert!(outcome.is_ok() && summary.parse_failures.is_empty(), "{name}: {outcome:?}\n{summary}");
    });
}

#[test]
fn corpus_covers_every_kind_of_node() {
    for_each_grammar(|Grammar { name, folder, .. }| {
        let trees = expected_trees(parse_tests(&folder.join("test/corpus")).unwrap()).join(" ");
        let covered: BTreeSet<&str> = trees.split('(').filter_map(|node| node.split([' ', ')']).next()).collect();
        let kinds: Vec<serde_json::Value> =
            serde_json::from_slice(&fs::read(folder.join("src/node-types.json")).unwrap()).unwrap();
        let uncovered: Vec<&str> = (kinds.iter().filter(|kind| kind["named"] == true && kind["subtypes"].is_null()))
            .map(|kind| kind["type"].as_str().unwrap())
            .filter(|kind| !covered.contains(kind))
            .collect();
        assert!(uncovered.is_empty(), "no corpus test of {name} has {uncovered:?}");
    });
}

#[test]
fn highlight_tests_pass_and_cover_every_capture() {
    for_each_grammar(|Grammar { loader, configuration, language, name, folder }| {
        let queries = configuration.highlight_config(language.clone(), None).unwrap().unwrap();
        let mut highlighter = tree_sitter_highlight::Highlighter::new();
        let mut uncovered: BTreeSet<&str> = queries.names().iter().copied().collect();
        uncovered.retain(|capture| !["_", "local.", "injection."].iter().any(|prefix| capture.starts_with(prefix)));
        for (path, source) in files_in(folder.join("test/highlight")) {
            let count = test_highlight(loader, &mut highlighter, queries, &source)
                .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
            assert!(count > 0, "{} asserts nothing", path.display());
            for assertion in parse_position_comments(&mut Parser::new(), &language, &source).unwrap() {
                if !assertion.negative {
                    uncovered.remove(assertion.expected_capture_name.as_str());
                }
            }
        }
        assert!(uncovered.is_empty(), "no highlight test of {name} asserts {uncovered:?}");
    });
}

#[test]
fn tags_tests_pass() {
    for_each_grammar(|Grammar { configuration, language, folder, .. }| {
        // A grammar without a tags query has no tags to test.
        let Some(queries) = configuration.tags_config(language).unwrap() else { return };
        for (path, source) in files_in(folder.join("test/tags")) {
            let count = test_tag(&mut tree_sitter_tags::TagsContext::new(), queries, &source)
                .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
            assert!(count > 0, "{} asserts nothing", path.display());
        }
    });
}

/// In the root, `tree-sitter test` gives a test without this attribute to the first grammar of the alphabet.
#[test]
fn every_corpus_test_of_xgo_names_its_language() {
    fn check(entry: TestEntry) {
        match entry {
            TestEntry::Group { children, .. } => children.into_iter().for_each(check),
            TestEntry::Example { name, attributes, .. } => assert!(
                attributes.languages.iter().all(|language| &**language == "xgo"),
                "add the line `:language(xgo)` below the name of the test {name:?}, and check its tree: without \
                 that line, `tree-sitter test` parses it as Berg"
            ),
        }
    }
    check(parse_tests(&Path::new(env!("CARGO_MANIFEST_DIR")).join("test/corpus")).unwrap());
}

fn hidden_rules_in<'a>(rule: &'a serde_json::Value, found: &mut Vec<&'a str>) {
    match rule["type"].as_str() {
        Some("SYMBOL") => found.extend(rule["name"].as_str().filter(|name| name.starts_with('_'))),
        Some("ALIAS") | None => {}
        _ => {
            let parts = rule["members"].as_array().into_iter().flatten().chain([&rule["content"]]);
            parts.for_each(|part| hidden_rules_in(part, found));
        }
    }
}

/// Such a rule makes a chain of hidden nodes. The depth limit does not see it, and a walk over it is quadratic.
#[test]
fn no_hidden_rule_holds_itself() {
    for_each_grammar(|Grammar { name, folder, .. }| {
        let grammar: serde_json::Value =
            serde_json::from_slice(&fs::read(folder.join("src/grammar.json")).unwrap()).unwrap();
        for start in grammar["rules"].as_object().unwrap().keys() {
            let (mut seen, mut pending) = (BTreeSet::new(), Vec::new());
            hidden_rules_in(&grammar["rules"][start], &mut pending);
            while let Some(rule) = pending.pop() {
                assert_ne!(rule, start, "{name}");
                if seen.insert(rule) {
                    hidden_rules_in(&grammar["rules"][rule], &mut pending);
                }
            }
        }
    });
}
