//! Go code has the same tree as in tree-sitter-go, except for the differences that docs/nodes.md lists.

#[path = "go_trees/comparison.rs"]
mod comparison;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

use comparison::{Difference, Mismatch, children, mismatches, parse_with_both};
use tree_sitter::{Node, Query};

const SAMPLE: &str = include_str!("go_trees/sample.go");

/// Prints a node with its fields and tokens. `+"text"` is text that the node covers after its last child.
fn print(node: Node, source: &str) -> String {
    let children = children(node);
    let Some((_, last)) = children.last() else {
        let text = source[node.byte_range()].replace('\n', "\\n").replace('\r', "\\r");
        return if node.is_named() { format!("({} {text})", node.kind()) } else { format!("'{text}'") };
    };
    let mut parts = vec![node.kind().to_owned()];
    for (field, child) in &children {
        parts.push(field.map(|name| format!("{name}: ")).unwrap_or_default() + &print(*child, source));
    }
    if last.end_byte() < node.end_byte() {
        parts.push(format!("+{:?}", &source[last.end_byte()..node.end_byte()]));
    }
    format!("({})", parts.join(" "))
}

fn describe(Mismatch { difference, go, xgo }: &Mismatch, source: &str) -> String {
    let line = go.start_position().row + 1;
    format!("{difference:?} on line {line}\n   Go: {}\n  XGo: {}", print(*go, source), print(*xgo, source))
}

#[test]
fn the_sample_has_equal_trees() {
    let trees = parse_with_both(SAMPLE);
    assert!(trees.iter().all(|tree| !tree.root_node().has_error()));
    let found: Vec<_> = mismatches(&trees, SAMPLE).iter().map(|it| describe(it, SAMPLE)).collect();
    assert!(found.is_empty(), "{}", found.join("\n"));
}

#[test]
fn the_sample_has_every_kind_of_node_that_can_be_equal() {
    let [go, _] = parse_with_both(SAMPLE);
    let language = go.language();
    let is_visible = |&id: &u16| language.node_kind_is_named(id) && !language.node_kind_is_supertype(id);
    let ids = (0..language.node_kind_count() as u16).filter(is_visible);
    let mut missing: BTreeSet<_> = ids.filter_map(|id| language.node_kind_for_id(id)).collect();
    let mut waiting = vec![go.root_node()];
    while let Some(node) = waiting.pop() {
        missing.remove(node.kind());
        waiting.extend(node.children(&mut node.walk()));
    }
    assert_eq!(Vec::from_iter(missing), ["type_instantiation_expression"]);
}

/// The statement must have only this difference. `go` and `xgo` are the innermost nodes that show it.
#[track_caller]
fn assert_differs(difference: Difference, statement: &str, go: &str, xgo: &str) {
    let source = format!("func _() {{\n{statement}\n}}\n");
    let trees = parse_with_both(&source);
    assert!(trees.iter().all(|tree| !tree.root_node().has_error()), "{statement}");
    let found = mismatches(&trees, &source);
    assert_eq!(BTreeSet::from_iter(found.iter().map(|it| it.difference)), [difference].into(), "{statement}");
    let innermost = found.last().unwrap();
    assert_eq!(print(innermost.go, &source), go);
    assert_eq!(print(innermost.xgo, &source), xgo);
}

#[test]
fn make_and_new_take_an_expression() {
    assert_differs(Difference::TypeInMakeOrNew, "x = new(T)", "(type_identifier T)", "(identifier T)");
    assert_differs(
        Difference::TypeInMakeOrNew,
        "x = make(p.T, 1)",
        "(qualified_type package: (package_identifier p) '.' name: (type_identifier T))",
        "(selector_expression operand: (identifier p) '.' field: (field_identifier T))",
    );
    assert_differs(
        Difference::TypeInMakeOrNew,
        "x = new(*T)",
        "(pointer_type '*' (type_identifier T))",
        "(unary_expression operator: '*' operand: (identifier T))",
    );
    assert_differs(
        Difference::TypeInMakeOrNew,
        "x = new(T[int])",
        "(generic_type type: (type_identifier T) type_arguments: (type_arguments '[' (type_elem \
         (type_identifier int)) ']'))",
        "(index_expression operand: (identifier T) '[' index: (identifier int) ']')",
    );
}

#[test]
fn a_generic_call_is_not_a_conversion() {
    assert_differs(
        Difference::GenericCallWithOneArgument,
        "f[int](a)",
        "(type_conversion_expression type: (generic_type type: (type_identifier f) \
         type_arguments: (type_arguments '[' (type_elem (type_identifier int)) ']')) '(' operand: (identifier a) \
         ')')",
        "(call_expression function: (index_expression operand: (identifier f) '[' index: (identifier int) ']') \
         arguments: (argument_list '(' (identifier a) ')'))",
    );
}

#[test]
fn type_arguments_belong_to_the_function() {
    assert_differs(
        Difference::TypeArgumentsOfCall,
        "f[p.T]()",
        "(call_expression function: (identifier f) type_arguments: (type_arguments '[' (type_elem (qualified_type \
         package: (package_identifier p) '.' name: (type_identifier T))) ']') arguments: (argument_list '(' ')'))",
        "(call_expression function: (index_expression operand: (identifier f) '[' index: (selector_expression \
         operand: (identifier p) '.' field: (field_identifier T)) ']') arguments: (argument_list '(' ')'))",
    );
    assert_differs(
        Difference::TypeArgumentsOfCall,
        "f[K, V](a, b)",
        "(call_expression function: (identifier f) type_arguments: (type_arguments '[' (type_elem \
         (type_identifier K)) ',' (type_elem (type_identifier V)) ']') arguments: (argument_list '(' \
         (identifier a) ',' (identifier b) ')'))",
        "(call_expression function: (type_instantiation_expression type: (identifier f) '[' (type_identifier K) ',' \
         (type_identifier V) ']') arguments: (argument_list '(' (identifier a) ',' (identifier b) ')'))",
    );
}

#[test]
fn an_instantiation_starts_with_an_expression() {
    assert_differs(
        Difference::Instantiation,
        "x = f[K, V]",
        "(type_instantiation_expression type: (type_identifier f) '[' (type_identifier K) ',' (type_identifier V) \
         ']')",
        "(type_instantiation_expression type: (identifier f) '[' (type_identifier K) ',' (type_identifier V) ']')",
    );
    assert_differs(
        Difference::Instantiation,
        "x = f[[]int]",
        "(type_instantiation_expression type: (type_identifier f) '[' (slice_type '[' ']' \
         element: (type_identifier int)) ']')",
        "(index_expression operand: (identifier f) '[' index: (slice_type '[' ']' element: (type_identifier int)) \
         ']')",
    );
    assert_differs(
        Difference::Instantiation,
        "x = a[i][b[j]]",
        "(type_instantiation_expression type: (generic_type type: (type_identifier a) \
         type_arguments: (type_arguments '[' (type_elem (type_identifier i)) ']')) '[' (generic_type \
         type: (type_identifier b) type_arguments: (type_arguments '[' (type_elem (type_identifier j)) ']')) ']')",
        "(index_expression operand: (index_expression operand: (identifier a) '[' index: (identifier i) ']') '[' \
         index: (index_expression operand: (identifier b) '[' index: (identifier j) ']') ']')",
    );
}

#[test]
fn a_conversion_in_parentheses_is_a_call() {
    assert_differs(
        Difference::ParenthesizedConversion,
        "x = (*[4]byte)(p)",
        "(type_conversion_expression type: (parenthesized_type '(' (pointer_type '*' (array_type '[' \
         length: (int_literal 4) ']' element: (type_identifier byte))) ')') '(' operand: (identifier p) ')')",
        "(call_expression function: (parenthesized_expression '(' (unary_expression operator: '*' \
         operand: (array_type '[' length: (int_literal 4) ']' element: (type_identifier byte))) ')') \
         arguments: (argument_list '(' (identifier p) ')'))",
    );
}

#[test]
fn a_star_before_a_conversion_is_an_operator() {
    assert_differs(
        Difference::DereferencedConversion,
        "x = *(*[]T)(p)",
        "(type_conversion_expression type: (pointer_type '*' (parenthesized_type '(' (pointer_type '*' \
         (slice_type '[' ']' element: (type_identifier T))) ')')) '(' operand: (identifier p) ')')",
        "(unary_expression operator: '*' operand: (call_expression function: (parenthesized_expression '(' \
         (unary_expression operator: '*' operand: (slice_type '[' ']' element: (type_identifier T))) ')') \
         arguments: (argument_list '(' (identifier p) ')')))",
    );
}

#[test]
fn a_comma_has_no_field() {
    assert_differs(
        Difference::FieldOnComma,
        "const a, b = 1, 2",
        "(const_spec name: (identifier a) name: ',' name: (identifier b) '=' value: (expression_list \
         (int_literal 1) ',' (int_literal 2)))",
        "(const_spec name: (identifier a) ',' name: (identifier b) '=' value: (expression_list (int_literal 1) \
         ',' (int_literal 2)))",
    );
    assert_differs(
        Difference::FieldOnComma,
        "switch x.(type) { case A, B: }",
        "(type_case 'case' type: (type_identifier A) type: ',' type: (type_identifier B) ':')",
        "(type_case 'case' type: (type_identifier A) ',' type: (type_identifier B) ':')",
    );
}

#[test]
fn an_empty_raw_string_has_no_content() {
    assert_differs(
        Difference::EmptyRawString,
        "x = ``",
        "(raw_string_literal '`' (raw_string_literal_content ) '`')",
        "(raw_string_literal '`' '`')",
    );
}

#[test]
fn a_dollar_sign_has_a_meaning_in_strings() {
    assert_differs(
        Difference::DollarInString,
        r#"x = "a${b}""#,
        r#"(interpreted_string_literal '"' (interpreted_string_literal_content a${b}) '"')"#,
        "(interpreted_string_literal '\"' (interpreted_string_literal_content a) (interpolation '${' \
         expression: (identifier b) '}') '\"')",
    );
    assert_differs(
        Difference::DollarInString,
        "x = `$$`",
        "(raw_string_literal '`' (raw_string_literal_content $$) '`')",
        "(raw_string_literal '`' (escape_sequence $$) '`')",
    );
}

#[test]
fn a_long_list_of_names_is_one_parameter_declaration() {
    assert_differs(
        Difference::LongParameterList,
        "var f func(a, b, c, d, e, f, g, h, i, j int)",
        "(parameter_list '(' (parameter_declaration type: (type_identifier a)) ',' (parameter_declaration \
         name: (identifier b) ',' name: (identifier c) ',' name: (identifier d) ',' name: (identifier e) ',' \
         name: (identifier f) ',' name: (identifier g) ',' name: (identifier h) ',' name: (identifier i) ',' \
         name: (identifier j) type: (type_identifier int)) ')')",
        "(parameter_list '(' (parameter_declaration name: (identifier a) ',' name: (identifier b) ',' \
         name: (identifier c) ',' name: (identifier d) ',' name: (identifier e) ',' name: (identifier f) ',' \
         name: (identifier g) ',' name: (identifier h) ',' name: (identifier i) ',' name: (identifier j) \
         type: (type_identifier int)) ')')",
    );
}

#[test]
fn an_arrow_belongs_to_the_leftmost_chan() {
    assert_differs(
        Difference::ChannelOfChannels,
        "var c chan<- chan int",
        "(channel_type 'chan' value: (channel_type '<-' 'chan' value: (type_identifier int)))",
        "(channel_type 'chan' '<-' value: (channel_type 'chan' value: (type_identifier int)))",
    );
}

#[test]
fn each_extra_semicolon_is_an_empty_statement() {
    assert_differs(
        Difference::EmptyStatement,
        ";;",
        "(statement_list (empty_statement ';') ';')",
        "(statement_list (empty_statement ';') (empty_statement ';'))",
    );
}

#[test]
fn a_last_label_ends_at_its_colon() {
    for source in ["func _() {\ndone:\n}\n", "func _() {\ndone: // a\n\n// b\n}\n"] {
        let colon = source.find(':').unwrap();
        for tree in parse_with_both(source) {
            let label = tree.root_node().named_descendant_for_byte_range(colon, colon + 1).unwrap();
            assert_eq!(print(label, source), "(labeled_statement label: (label_name done) ':')");
        }
    }
}

#[test]
fn some_nodes_end_at_other_white_space() {
    assert_differs(
        Difference::TrailingSpace,
        "done: ;",
        r#"(statement_list (labeled_statement label: (label_name done) ':' (empty_statement ';')) +"\n")"#,
        "(statement_list (labeled_statement label: (label_name done) ':' (empty_statement ';')))",
    );
    assert_differs(
        Difference::TrailingSpace,
        "{ a /* b\n*/\n}",
        r#"(statement_list (expression_statement (identifier a)) (comment /* b\n*/) +"\n")"#,
        "(statement_list (expression_statement (identifier a)) (comment /* b\\n*/))",
    );
    assert_differs(Difference::TrailingSpace, "// a\r", "(comment // a\\r)", "(comment // a)");
}

#[test]
fn space_makes_a_command() {
    assert_differs(
        Difference::Command,
        "f (x)",
        "(call_expression function: (identifier f) arguments: (argument_list '(' (identifier x) ')'))",
        "(command_call function: (identifier f) arguments: (argument_list (parenthesized_expression '(' \
         (identifier x) ')')))",
    );
    assert_differs(
        Difference::Command,
        "ch <-1",
        "(send_statement channel: (identifier ch) '<-' value: (int_literal 1))",
        "(expression_statement (command_call function: (identifier ch) arguments: (argument_list \
         (unary_expression operator: '<-' operand: (int_literal 1)))))",
    );
}

#[test]
fn a_query_cannot_name_the_type_arguments_of_a_call() {
    let pattern = "(call_expression type_arguments: (type_arguments))";
    assert!(Query::new(&tree_sitter_go::LANGUAGE.into(), pattern).is_ok());
    assert!(Query::new(&tree_sitter_xgo::LANGUAGE.into(), pattern).is_err());
}

#[test]
fn each_parser_rejects_some_go_that_the_other_accepts() {
    let has_errors = |source| parse_with_both(source).map(|tree| tree.root_node().has_error());
    assert_eq!(has_errors("p := new(1)\n"), [true, false]);
    assert_eq!(has_errors("func (T) m[P any]() {}\n"), [true, false]);
    assert_eq!(has_errors("s := \"${a:-b}\"\n"), [false, true]);
    assert_eq!(has_errors("a [1] = 2\n"), [false, true]);
}

fn go_files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files = paths.filter(|path| !path.ends_with("testdata")).flat_map(|path| match path.is_dir() {
        true => go_files(&path),
        false => vec![path],
    });
    files.filter(|path| path.extension().is_some_and(|it| it == "go")).collect()
}

/// Prints the figures of docs/nodes.md.
#[test]
#[ignore = "needs Go, and takes about a minute"]
fn the_standard_library_has_only_the_listed_differences() {
    let root = Command::new("go").args(["env", "GOROOT"]).output().expect("Go is installed").stdout;
    let files = go_files(&Path::new(std::str::from_utf8(&root).unwrap().trim()).join("src"));
    let (mut compared, mut equal, mut counts, mut unlisted) = (0, 0, BTreeMap::new(), Vec::new());
    for path in &files {
        let source = fs::read_to_string(path).unwrap();
        let trees = parse_with_both(&source);
        let [go, xgo] = trees.each_ref().map(|tree| tree.root_node().has_error());
        if go || xgo {
            println!("{}: error in Go's tree: {go}, in XGo's tree: {xgo}", path.display());
            continue;
        }
        let found = mismatches(&trees, &source);
        compared += 1;
        equal += u32::from(found.is_empty());
        for difference in BTreeSet::from_iter(found.iter().map(|it| it.difference)) {
            *counts.entry(difference).or_insert(0) += 1;
        }
        let new = found.iter().filter(|it| it.difference == Difference::Unlisted);
        unlisted.extend(new.map(|it| format!("{}: {}", path.display(), describe(it, &source))));
    }
    let share = |count: u32| format!("{count} ({:.2}%)", 100.0 * f64::from(count) / f64::from(compared));
    println!("{} files, {compared} without errors, {} with equal trees", files.len(), share(equal));
    counts.into_iter().for_each(|(difference, count)| println!("{difference:?}: {}", share(count)));
    assert!(compared > 0 && unlisted.is_empty(), "{}", unlisted.join("\n"));
}
