#![cfg(feature = "berg")]

mod common;

use std::path::Path;

use xgo_syntax::{Language, check, tree, tree_sitter::Node};

const NEWLINES: [&str; 6] = ["\n", "\r\n", "\r", "\x0C", "\u{85}", "\u{2029}"];

fn berg() -> &'static Language {
    Language::named("berg").unwrap()
}

fn faults(source: impl AsRef<[u8]>) -> Vec<check::Fault> {
    check::bytes(berg(), source.as_ref()).unwrap()
}

fn places(source: impl AsRef<[u8]>) -> Vec<(&'static str, usize, usize)> {
    faults(source).iter().map(|fault| (fault.code, fault.start.line, fault.start.column)).collect()
}

/// Each source has this error and no other: at this line and column, and with these words in its help.
#[track_caller]
fn assert_error(name: &str, cases: &[(&str, (usize, usize), &str)]) {
    let code = name.trim_end_matches(" Error").to_lowercase().replace(',', "").replace(' ', "-");
    for &(source, (line, column), help) in cases {
        assert_eq!(places(source), [(&*code, line, column)], "{source:?}");
        let fault = faults(source).remove(0);
        assert!(fault.message.starts_with(&format!("{name}: ")), "{source:?}: {}", fault.message);
        assert!(fault.help.as_deref().unwrap_or_default().contains(help), "{source:?}: {:?}", fault.help);
    }
}

#[track_caller]
fn assert_valid(sources: &[&str]) {
    for source in sources {
        assert_eq!(places(source), [], "{source:?}");
    }
}

/// The tree's text, with each node of several children in square brackets.
fn shape(source: &str) -> String {
    fn children(node: Node<'_>, source: &str) -> String {
        node.children(&mut node.walk()).map(|child| show(child, source)).collect::<Vec<_>>().join(" ")
    }
    fn show(node: Node<'_>, source: &str) -> String {
        match node.child_count() {
            0 => source[node.byte_range()].to_owned(),
            1 if node.kind() != "block" => children(node, source),
            _ => format!("[{}]", children(node, source)),
        }
    }
    assert_valid(&[source]);
    children(tree::parse(berg(), source).unwrap().root_node(), source)
}

#[test]
fn is_known_by_its_extension() {
    assert_eq!(Language::detect(Path::new("a.berg"), b""), berg());
}

#[test]
fn every_newline_separates_statements_opens_blocks_and_ends_comments() {
    for newline in NEWLINES {
        let source = "a\n  b # c\n\n  d\ne".replace('\n', newline);
        assert_eq!(shape(&source), "[a [[b # c] d]] e", "{newline:?}");
        assert_eq!(places(source + " 00"), [("integer-with-leading-zero", 5, 3)], "{newline:?}");
    }
}

#[test]
fn every_horizontal_space_separates_and_indents() {
    let spaces = ['\t', '\x0B', ' ', '\u{A0}', '\u{1680}', '\u{202F}', '\u{205F}', '\u{3000}'];
    for space in spaces.into_iter().chain('\u{2000}'..='\u{200A}') {
        let source = "f x -y\n a\n  b\n c".replace(' ', &space.to_string());
        assert_eq!(shape(&source), "[f x [- y] [[a [b]] c]]", "{space:?}");
        let other = if space == '\u{2003}' { '\u{2002}' } else { '\u{2003}' };
        assert_eq!(places(format!("a\n{space}b\n{other}c")), [("inconsistent-space", 3, 2)], "{space:?}");
    }
}

#[test]
fn a_line_separator_never_separates_statements() {
    assert_eq!(shape("a\u{2028}b\u{2028}    c\nd"), "[a b c] d");
    assert_eq!(shape("f\n  a # c\u{2028}b"), "[f [[a # c b]]]");
    assert_eq!(shape("a:\u{2028}  b;\u{2028}c"), "[a : b] ; c");
    assert_eq!(places("a\u{2028}00"), [("integer-with-leading-zero", 2, 1)]);
}

#[test]
fn a_paragraph_separator_always_does() {
    assert_eq!(shape("a +\nb"), "[a + b]");
    assert_eq!(shape("a +\u{2029}b"), "[a +] b");
    assert_eq!(shape("a\u{2029}- b"), "a [- b]");
    assert_eq!(shape("a\n\u{2029}\n  - b"), "[a [[- b]]]");
    assert_error("Missing Parameter", &[("a &&\u{2029}b", (1, 5), ""), ("a\u{2029}/ b", (2, 1), "")]);
}

#[test]
fn a_zero_width_space_is_space_but_no_indent() {
    assert_eq!(shape("\u{FEFF}a\n\u{FEFF}b \u{FEFF}c\u{FEFF} d\u{FEFF}"), "a [b c d]");
    assert_valid(&["\u{FEFF}\u{FEFF}a", "\"a\u{FEFF}\u{200D}b\" # c\u{FEFF}\u{200C}d"]);
}

#[test]
fn columns_count_characters_and_tab_stops() {
    let cases =
        [("\t00", 5), ("abc\t00", 5), ("abcd\t00", 9), ("é𠀀\x0B00", 4), ("\u{FEFF}00", 1), ("a \u{FEFF}00", 4)];
    for (source, column) in cases {
        assert_eq!(places(source), [("integer-with-leading-zero", 1, column)], "{source:?}");
    }
}

#[test]
fn no_statement_or_block_starts_or_ends_in_space() {
    let source = "\n# a\nA:  \n\n    b \n  + c  \n    # d\n\n\ne\n  f \n\n";
    let tree = tree::parse(berg(), source).unwrap();
    let nodes = tree::walk(tree.root_node()).map(|visit| visit.node);
    let texts: Vec<_> = (nodes.filter(|node| matches!(node.kind(), "block" | "declaration" | "expression_statement")))
        .map(|node| &source[node.byte_range()])
        .collect();
    let inner = "b \n  + c  \n    # d";
    assert_eq!(texts, [&format!("# a\nA:  \n\n    {inner}"), inner, inner, "e\n  f", "f", "f"]);
}

#[test]
fn the_token_after_a_reused_node_is_read_as_before() {
    common::assert_reparsed(berg(), "::}", 3..3, "a");
    common::assert_reparsed(berg(), "\u{2028})a==\n;\n1", 0..3, "\n");
}

#[test]
fn any_text_parses_without_error_nodes_and_reparses_alike() {
    let pieces: Vec<_> =
        "a|end|1|.5|0x|e| | |\n|\n|\n |\n  |\n\t|\r|\u{2028}|\u{2029}|\u{FEFF}|\u{200D}|+|-|*|++|!|?|:|.|,|;|\
                          =|&&|(|)|{|}|\"|\\(|\\|\\u{|#|# c\n|@|é"
            .split('|')
            .collect();
    for seed in 0..3000 {
        let mut random = fastrand::Rng::with_seed(seed);
        // A few kinds at a time meet more often than all of them would.
        let kinds = [random.choose_multiple(pieces.iter().copied(), 10), vec!["a", "\n"]].concat();
        let parts: Vec<_> = (0..25).map(|_| *random.choice(&kinds).unwrap()).collect();
        let first = random.usize(..parts.len());
        let start = parts[..first].concat().len();
        let end = start + if random.bool() { parts[first].len() } else { 0 };
        common::assert_reparsed(berg(), &parts.concat(), start..end, random.choice(&kinds).unwrap());
    }
}

#[test]
fn missing_parameter() {
    assert_error(
        "Missing Parameter",
        &[
            ("p &&  && q", (1, 5), "delete one of them, or write an expression between them"),
            ("a * # b\n  / c", (1, 4), ""),
            ("a + + b", (1, 4), "between them"),
            ("a;; b", (1, 3), "between them"),
            ("a,, b", (1, 3), "between them"),
            ("(a -)", (1, 5), "after it"),
            ("== a", (1, 1), "before it"),
            ("A: # b\nc", (1, 3), "indent a block"),
            (r#""\()""#, (1, 4), "write one here"),
        ],
    );
    assert_eq!(faults("p &&  && q")[0].range, 4..4);
}

#[test]
fn unrecognized_unicode_characters() {
    assert_error(
        "Unrecognized Unicode Characters",
        &[
            ("a €→☃ b", (1, 3), ""),
            ("a \x1B", (1, 3), ""),
            ("a\u{200B}b", (1, 2), ""),
            ("a\u{FEFF}b", (1, 2), ""),
            ("(\u{FEFF}\u{FEFF})", (1, 2), ""),
            ("\u{200C}a", (1, 1), ""),
            ("a\u{200D}", (1, 2), ""),
            ("1\u{200D}2", (1, 2), ""),
            ("٣", (1, 1), ""),
        ],
    );
    assert_eq!(faults("a €→☃ b")[0].end.column, 6);
}

#[test]
fn inconsistent_space() {
    assert_error(
        "Inconsistent Space Error",
        &[
            ("a\n    b\n\tc", (3, 5), "same tabs and spaces"),
            ("a\n\t b\n \tc", (3, 5), ""),
            ("a\n\tb +\n        c", (3, 9), ""),
            ("a\n\tB:\n        c", (3, 9), ""),
            ("a\n\tb\n  # c\n\td", (3, 3), ""),
        ],
    );
}

#[test]
fn multiple_undent() {
    assert_error(
        "Multiple Undent Error",
        &[
            ("a\n b\n  c\nd", (4, 1), "`end`"),
            ("a\n b\n  c\n   d\n    e\n f", (6, 2), ""),
            ("a\n b\n  c\nend", (4, 1), ""),
            ("a\n b\n  c\n# d\ne", (4, 1), ""),
        ],
    );
    assert_valid(&["a\n b\n  c\n end\nd", "a\n b\n  c\n # b\nd", "a\n b\n  c\n", "(a\n b\n  c\n)"]);
}

#[test]
fn undented_continuation() {
    assert_error(
        "Undented Continuation Error",
        &[
            ("a\n    b\n+ c", (3, 1), "indent it"),
            ("a\n    b +\nc", (3, 1), ""),
            ("a\n  b\n    c\n * d", (4, 2), ""),
            ("a\n  f(b,\nc)", (3, 1), ""),
        ],
    );
}

#[test]
fn misaligned_indent() {
    assert_error(
        "Misaligned Indent Error",
        &[
            ("a\n    b\n  c\n  d\ne", (3, 3), "line it up"),
            ("a\n    b\n   c\n    d\ne", (3, 4), ""),
            ("when a > 0\n    # margin\n        # past it\n        b = a - 1\n    # on it\n    b += 3", (3, 9), ""),
            ("a\n  b\nend\n  c", (4, 3), ""),
            ("x = {\n    a\n  b\n}", (3, 3), ""),
        ],
    );
}

#[test]
fn ambiguous_continuation() {
    assert_error("Ambiguous Continuation Error", &[("a\n    b +\n  c", (3, 3), "move the operator")]);
    assert_valid(&["a\n    b\n  + c"]);
}

#[test]
fn redundant_braces() {
    assert_error(
        "Redundant Braces",
        &[
            ("if a {\n    b\n}", (1, 6), "delete `{` and its `}`"),
            ("A: { # b\n    c\n}", (1, 4), ""),
            ("A:\n  {\n    b\n  }", (2, 3), ""),
        ],
    );
    assert_valid(&["if a { b }", "A: { b }", "a = {\n  b\n}", "a\n{\n  b\n}", "A:\n  {\n    b\n  }\n  c"]);
}

#[test]
fn redundant_semicolon() {
    assert_error(
        "Redundant Semicolon",
        &[("a;\nb", (1, 2), "delete it"), ("a; b ; # c\nd", (1, 6), ""), ("a\n  b;", (2, 4), "")],
    );
}

#[test]
fn brackets_without_a_partner() {
    assert_error("Unclosed Bracket", &[("f(a\nb", (1, 2), ""), ("a\n  b = { c\nd", (2, 7), ""), ("({)", (1, 2), "")]);
    assert_error("Unopened Bracket", &[("a)", (1, 2), ""), ("(a})", (1, 3), "")]);
}

#[test]
fn nesting_beyond_the_state_of_the_scanner_is_one_error() {
    let ramp = |depth| (0..=depth).map(|level| "\t".repeat(level) + "a\n").collect::<String>();
    let brackets = |depth| "(".repeat(depth) + &")".repeat(depth);
    let strings = |depth| r#""\("#.repeat(depth) + "a" + &r#")""#.repeat(depth);
    assert_valid(&[&ramp(500), &brackets(1000), &strings(1000)]);
    assert_error(
        "Nesting Too Deep",
        &[
            (&ramp(510), (502, 2005), ""),
            (&brackets(1010), (1, 1001), ""),
            (&strings(1010), (1, 3002), ""),
            (&format!("A:\n{}b", " ".repeat(70_000)), (2, 70_001), ""),
        ],
    );
}

#[test]
fn identifier_starting_with_number() {
    assert_error(
        "Identifier Starting With Number",
        &[
            ("3BlindMice", (1, 1), "between `3` and `BlindMice`"),
            ("7.25Dollars", (1, 1), "between `7.25` and `Dollars`"),
            ("7.25inches", (1, 1), "between `7.25` and `inches`"),
            ("0x1y", (1, 1), "between `0x1` and `y`"),
            ("0b12z", (1, 1), "between `0b12` and `z`"),
            ("0o8i", (1, 1), "between `0o8` and `i`"),
            ("1.2em", (1, 1), "between `1.2` and `em`"),
            ("1e-3e", (1, 1), "between `1e-3` and `e`"),
            ("0bad", (1, 1), "between `0` and `bad`"),
            ("a + 2π", (1, 5), "between `2` and `π`"),
        ],
    );
}

#[test]
fn non_normalized_identifier() {
    assert_error("Non-Normalized Identifier", &[("a\u{301}", (1, 1), "`\u{E1}`"), ("a.\u{212B}", (1, 3), "`\u{C5}`")]);
    assert_valid(&["\u{E1}", "น้ำ", "\u{FB00}", "\"a\u{301}\" # a\u{301}"]);
}

#[test]
fn identifier_in_unsupported_unicode_script() {
    assert_error("Identifier In Unsupported Unicode Script", &[("x = ᚠᚢ", (1, 5), ""), ("aᏣ", (1, 1), "")]);
    assert!(faults("ᚠ")[0].message.ends_with("U+16A0 is in the Runic script"));
    assert_valid(&["ا ա অ ㄅ д क ሀ ა α અ ਅ 字 한 א あ ಅ ア ក ກ z അ က ଅ අ அ అ ހ ก ཀ", "\"ᚠ\" # ᚠ"]);
}

#[test]
fn integer_with_leading_zero() {
    assert_error(
        "Integer With Leading Zero",
        &[
            ("00", (1, 1), "`0`"),
            ("0666", (1, 1), "`666`, or the octal `0o666`"),
            ("000421", (1, 1), "`421`, or the octal `0o421`"),
            ("0999", (1, 1), "`999`?"),
        ],
    );
}

#[test]
fn digits_beyond_the_base() {
    assert_error("Binary Literal With Decimal Digits", &[("0b01241235", (1, 1), ""), ("0B2", (1, 1), "")]);
    assert_error("Octal Literal With Decimal Digits", &[("0o9999", (1, 1), ""), ("0o178", (1, 1), "")]);
}

#[test]
fn float_literal_with_empty_exponent() {
    let sources = ["123e", "123e-", "123e+", "123e+a"];
    assert_error("Float Literal With Empty Exponent", &sources.map(|source| (source, (1, 1), "`123e1`")));
    assert_eq!(faults("1.2e-")[0].range, 0..4);
    assert_eq!(faults("123e\n123e-\n123e+\n").iter().map(|fault| fault.start.line).collect::<Vec<_>>(), [1, 2, 3]);
}

#[test]
fn floating_point_number_without_leading_zero() {
    assert_error(
        "Floating Point Number Without Leading Zero",
        &[(".123", (1, 1), "`0.123`"), ("-.5e+3", (1, 2), "`0.5e+3`"), ("a.0", (1, 2), ""), ("a\n.5", (2, 1), "")],
    );
}

#[test]
fn floating_point_number_in_another_base() {
    assert_error(
        "Floating Point Hexadecimal, Binary Or Octal Number",
        &[
            ("0x1.1", (1, 1), "`1.1`"),
            ("0o1.1", (1, 1), "`1.1`"),
            ("0b1.1", (1, 1), "`1.1`"),
            ("0xA.8", (1, 1), "in decimal"),
            ("0x1i", (1, 1), "between `0x1` and `i`"),
            ("0o1i", (1, 1), "between `0o1` and `i`"),
            ("0b1i", (1, 1), "between `0b1` and `i`"),
        ],
    );
}

#[test]
fn missing_digits() {
    assert_error(
        "Missing Digits In Hexadecimal, Binary Or Octal Number",
        &[("0x", (1, 1), "`0x0`"), ("0o + 1", (1, 1), "`0o0`"), ("0B", (1, 1), "`0B0`")],
    );
}

#[test]
fn unsupported_encoding_stops_the_check() {
    let cases: [(&[u8], _, _); 6] = [
        (b"\xFF\xFEa\0", (1, 1), "UCS-2"),
        (b"\xFE\xFF\x4E\x2D", (1, 1), "UCS-2"),
        (b"00\n\"\0\"", (2, 2), "zero byte"),
        (b"00 # caf\xE9\n00", (1, 9), "0xE9"),
        (b"\xC0\x80", (1, 1), "0xC0"),
        (b"\"\xED\xA0\x80\"", (1, 2), "0xED"),
    ];
    for (source, (line, column), cause) in cases {
        assert_eq!(places(source), [("unsupported-encoding", line, column)], "{source:?}");
        let message = faults(source).remove(0).message;
        assert!(message.starts_with("Unsupported Encoding: ") && message.contains(cause), "{message}");
    }
}

#[test]
fn a_zero_after_the_first_1024_bytes_is_a_character() {
    let after = |lines: usize, rest: &str| places("\n".repeat(lines) + rest);
    assert_eq!(after(1023, "\0"), [("unsupported-encoding", 1024, 1)]);
    assert_eq!(after(1024, "\0"), [("unrecognized-unicode-characters", 1025, 1)]);
    assert_eq!(after(1024, "\"\0\" # \0"), []);
}

#[test]
fn invalid_unicode_character() {
    assert_error(
        "Invalid Unicode Character",
        &[
            ("a \u{378}\u{379}", (1, 3), ""),
            ("\"\u{FFFF}\"", (1, 2), ""),
            // These two came with Unicode 11.0.
            ("# \u{1F970}", (1, 3), ""),
            ("a\u{10D00}", (1, 2), ""),
        ],
    );
    assert_eq!(places(b"a \xF4\x90\x80\x80"), [("invalid-unicode-character", 1, 3)]);
    assert_valid(&["\"\u{20BF}\u{1F929}\u{E000}\""]);
}

#[test]
fn ridiculously_long_unicode_character() {
    let marked = |marks| format!("\"x{}\"", "\u{301}".repeat(marks));
    assert_valid(&[&marked(63)]);
    assert_error("Ridiculously Long Unicode Character", &[(&marked(64), (1, 2), "")]);
}

#[test]
fn unterminated_string_literal() {
    assert_error(
        "Unterminated String Literal",
        &[
            ("if x == \"so long || x == \"see you soon\"\n   warmer = x + \" and take care\"", (1, 9), "`\"so long\"`"),
            (r#"Log.Write "she said a "kind word"""#, (1, 11), r#"`"she said a \"kind word\""`"#),
            ("Log.Write \"one line\n   and one more!\"", (1, 11), r"`\n`"),
            ("a \"one\ntwo\nthree\" + b", (1, 3), r"`\n`"),
            ("log \"good\" +\n    \" night\nb", (2, 5), "`\" night\"`"),
            ("f(\"a (b))\nc", (1, 3), "`\"a (b)\"`"),
            ("a = \"5\" tall\"", (1, 5), r#"`"5\" tall"`"#),
            ("a = \"b\\", (1, 5), ""),
        ],
    );
    let code = "unterminated-string-literal";
    assert_eq!(places("a = \"b\nc = \"d\n00"), [(code, 1, 5), (code, 2, 5), ("integer-with-leading-zero", 3, 1)]);
    assert_eq!(places("00 + \"a"), [("integer-with-leading-zero", 1, 1), (code, 1, 6)]);
    assert_valid(&["\"a\u{2028}b\x0C\"", r#""a" "b".c"#]);
}

#[test]
fn malformed_escapes() {
    assert_error(
        "Unsupported String Escape Character",
        &[(r#"Log.Write "Far away \k""#, (1, 21), r"`\\k`"), (r#""\é""#, (1, 2), r"`\\é`")],
    );
    assert_error(
        "Missing Unicode Character In Unicode Escape",
        &[(r#""\uz""#, (1, 2), ""), (r#""\U""#, (1, 2), ""), (r#""\u{ }""#, (1, 2), "")],
    );
    assert_error("Unrecognized Character In Unicode Escape Block", &[(r#""\u{4G}""#, (1, 6), "")]);
    assert_error(
        "Out-Of-Range Unicode Character In Unicode Escape",
        &[
            (r#"Log.Write "\uABCDEFAzzz""#, (1, 12), r#"`"\u{ABCDE}FAzzz"`"#),
            (r#""\u{110000}""#, (1, 2), ""),
            (r#""\u{41 D800}""#, (1, 2), ""),
            (r#""\u{100000000041}""#, (1, 2), ""),
        ],
    );
    assert_error(
        "Unterminated Unicode Escape Block",
        &[(r#"Log.Write "Upper part\u{0AOther part""#, (1, 22), r#"`"Upper part\u{0A}Other part"`"#)],
    );
}

#[test]
fn unterminated_interpolated_expression() {
    assert_error(
        "Unterminated Interpolated Expression",
        &[
            ("Log.Write \"Next page \\(n+1\"\nLog.Write \"hi\"", (1, 22), r#"`\(n+1)"`"#),
            (r#"g("\(f("a") + 1""#, (1, 4), r#"`\(f("a") + 1)"`"#),
            ("\"\\(a +\nb", (1, 2), ""),
            (r#""\(a # b)""#, (1, 2), ""),
        ],
    );
}

#[test]
fn multiline_expression_in_string() {
    assert_error(
        "Multiline Expression In String",
        &[
            ("Log.Write \"Next page \\(n+\n  1)\"", (1, 22), r"`\(n+1)`"),
            ("\"\\(\n  a\n  + b\n)\"\nc", (1, 2), r"`\(a + b)`"),
            ("\"\\(a\u{2028}b)\"", (1, 2), r"`\(a b)`"),
        ],
    );
}

#[test]
fn awkward_input_takes_linear_work() {
    let shapes: [fn(usize) -> String; 8] = [
        |count| format!("a +\n{}b", "# c\n".repeat(count)),
        |count| format!("a\n  b\n{}", "  # c\n".repeat(count)),
        |count| format!("a\n{}b", "# c\n # d\n".repeat(count)),
        |count| "(".repeat(count / 20) + &" ".repeat(50 * count),
        |count| format!("\"{}\"", r"\u{".repeat(count)),
        |count| "\"a\"b ".repeat(count),
        |count| "a \"\\(b\n".repeat(count / 4),
        |count| format!("x: {}1", "1, ".repeat(count)),
    ];
    for shape in shapes {
        common::assert_linear(Language::named("berg").unwrap(), shape);
    }
}
