//! A safe fix keeps what the author meant. Each test holds one rule of docs/mistakes.md.

use xgo_syntax::{Document, FileKind, Language, check};

fn fixed(text: &str) -> check::Fixed {
    check::fix(Document::new(Language::xgo(), FileKind::Plain, text).unwrap()).unwrap()
}

/// Each text has an error, and no safe fix.
#[track_caller]
fn assert_left_alone(texts: &[&str]) {
    let mut wrong = Vec::new();
    for text in texts {
        let result = fixed(text);
        if result.new.text() != *text || result.faults.is_empty() {
            wrong.push((text, result.new.text().to_owned()));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn strings_and_comments_are_kept() {
    assert_left_alone(&[
        "say \"good day'\n",
        "say \"她问“谁”\n",
        "say “她问“，”谁”\n",
        "say “add \"+\" here”\n",
        "print(\"done))\n",
        "print(\"size”, n) // “big\"\n",
        "say ‘x’\n",
        "draw := 1\ndraw\"(hi\", 1)\n",
        "m := {\"a\": 1, \"b:\" 2}\n",
        "say \"a”, n, “b\"，m\n",
        "say 早上好，老师\n",
        "say \"done\"！\n",
        "say ｀一，二｀\n",
        "n := 1 ／＊ 一，二 ＊／\n",
        "while /* for ever */ (true) {\n\tstep\n}\n",
    ]);
}

#[test]
fn unfinished_code_is_not_finished() {
    assert_left_alone(&[
        "print(\"sum\",\nstep\n",
        "xs := [\n",
        "print(\n\t\"sum\",\nstep\n",
        "print(\n",
        "for\n\tstep 1\n",
        "n = / 2\n",
        "for i := 0;\n\tstep i\n}\n",
        "for i := 0; i < n;\n\tstep i\n}\n",
    ]);
}

#[test]
fn a_block_ends_only_where_the_indentation_shows_it() {
    assert_left_alone(&[
        "if a {\nstep 1\nstep 2\n",
        "if a {\n",
        "go func() {\n\tprint(\"hi\")\n()\n",
        "if a {\n\tstep 1\nstep 2\n\tstep 3\n",
        "if a { step 1\nstep 2\n",
        "if a {\nif a {\n\tstep 1\n}\n",
        "func f() {\n\tif a {\n\tstep 1\n\tstep 2\n}\n",
        "func f() {\nif a {\nstep 1\nstep 2\n}\n",
    ]);
}

#[test]
fn statements_are_not_cut_or_joined() {
    assert_left_alone(&[
        "n := a \\\n\t+ b\n",
        "n := a \\\n-b\n",
        "func f() int {\n\treturn \\\n\t\tg()\n}\n",
        "say \"a\"，\nturn()\n",
        "text。\n\ttrim()\n",
        "f(a\n\t- b)\n",
        "n := a\n\t+ b)\n",
    ]);
}

#[test]
fn words_and_numbers_are_not_split_or_joined() {
    assert_left_alone(&[
        "say 25，000\n",
        "say 3，5\n",
        "say \"sum\", 25 000\n",
        "say 12：30\n",
        "say 3. 14\n",
        "xs := [0.5, 3，5]\n",
        "printsize(), 100)\n",
        "for i := range1 0 {\n\tstep i\n}\n",
        "print(\"size\",1 23)\n",
        "funcmain() {\n}\n",
        "funcC opy() {\n}\n",
        "import_ \"os\"\nimport \"io\"\n",
        "func apply(ff unc(int) int) {\n}\n",
        "p := pointx: 1, y: 2}\n",
        "func halfn int) {\n}\n",
        "switch {\ncase a &gt; 1:\n}\n",
    ]);
}

#[test]
fn no_operator_is_chosen() {
    assert_left_alone(&[
        "a, b := 1, 2\nsay a b\n",
        "n := 1\nsay \"twice\", 2 n\n",
        "n := (a + b * c\n",
        "print(\"at\"[ n)\n",
        "s := kindOf(data.String()\n",
    ]);
}

#[test]
fn a_habit_keeps_its_meaning() {
    assert_left_alone(&[
        "for (key in pets) {\n\tsay key\n}\n",
        "for i in range(left) {\n\tleft--\n}\n",
        "for i in range(1, 9) {\n\ti++\n}\n",
        "while pet in pets {\n\tstep\n}\n",
        "say xs[::2]\n",
        "say n >>> 1\n",
        "say 7 ÷ 2\n",
        "say \"a\" \"b\"\n",
    ]);
}

#[test]
fn a_fix_with_one_reading_stays_safe() {
    for (wrong, right) in [
        ("f(a,, b)\n", "f(a, b)\n"),
        ("print(a + b\n", "print(a + b)\n"),
        ("if a {\n\tstep 1\nstep 2\n", "if a {\n\tstep 1\n}\nstep 2\n"),
        ("xs := [\n\t1，\n\t2,\n]\n", "xs := [\n\t1,\n\t2,\n]\n"),
        ("分数 ：= 1\nsay “分数：”，分数\n", "分数 := 1\nsay \"分数：\",分数\n"),
        ("say 1 ＃ 一，二！\n", "say 1 # 一，二！\n"),
        ("n := a + \\\n\tb\n", "n := a +\n\tb\n"),
        ("while a and b {\n\tstep\n}\n", "for a && b {\n\tstep\n}\n"),
        ("for (i := 0; i < 3; i++) {\n\tstep\n}\n", "for i := 0; i < 3; i++ {\n\tstep\n}\n"),
    ] {
        assert_eq!(fixed(wrong).new.text(), right);
    }
}
