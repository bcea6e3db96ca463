//! How the time of each command grows at ten times the input.

use anyhow::{Context, Result};
use xgo_syntax::{Language, check, highlight, tree};

use crate::{
    formatting::formatted,
    measure::{medians, timed},
    sources::GO_SAMPLE,
};

/// A text is `before`, `opening` many times, `middle`, and `closing` as many times.
struct Shape {
    language: &'static str,
    name: &'static str,
    before: &'static str,
    opening: &'static str,
    middle: &'static str,
    closing: &'static str,
    /// The number of times in the smaller text.
    count: usize,
}

const fn flat(name: &'static str, [before, opening, middle]: [&'static str; 3], count: usize) -> Shape {
    Shape { language: "xgo", name, before, opening, middle, closing: "", count }
}

const fn nested(name: &'static str, [before, opening, middle, closing]: [&'static str; 4], count: usize) -> Shape {
    Shape { language: "xgo", name, before, opening, middle, closing, count }
}

fn xgo_shapes() -> Vec<Shape> {
    let declarations = &GO_SAMPLE[GO_SAMPLE.find("\n)\n").map_or(0, |imports| imports + 3)..];
    vec![
        flat("ordinary code", ["", declarations, ""], 10),
        flat("names in one function", ["func f(a int) {\n", "\tb, c := a, b\n", "}\n"], 500),
        flat("commands", ["", "echo \"a ${b}\", [1, 2]\n", ""], 2_000),
        flat("domain text", ["", "a := json`{\"b\": 1}`\n", ""], 500),
        flat("comment lines", ["a := 1\n", "// note\n", "b := 2\n"], 5_000),
        flat("comment lines in a call", ["f(a,\n", "// note\n", "b)\n"], 5_000),
        flat("comments after a name", ["show ", "/* a */ ", "1\n"], 5_000),
        flat("blank lines", ["a := 1\n", "\n", "b := 2\n"], 100_000),
        flat("one line of a list", ["a := [", "1, ", "2]\n"], 5_000),
        flat("lines of a map", ["a := {\n", "\"b\":1, // c\n", "}\n"], 2_000),
        flat("lines of method calls", ["a.\n", "b().\n", "c()\n"], 450),
        flat("one line of statements", ["", "f a; ", "\n"], 5_000),
        flat("one line of a string", ["a := \"", "b\\n${c}", "\"\n"], 5_000),
        flat("one line of a sum", ["a := ", "b + ", "c\n"], 900),
        flat("one line of method calls", ["a", ".b()", "\n"], 450),
        nested("deep parentheses", ["a := ", "(", "b", ")"], 900),
        nested("deep slices", ["a := ", "[", "b", "]"], 900),
        nested("deep indexes", ["a := ", "b[", "c", "]"], 900),
        nested("deep calls", ["", "f(", "a", ")"], 450),
        nested("deep blocks", ["", "if a {\n", "b\n", "}\n"], 300),
        nested("deep trailing blocks", ["", "forever {\n", "b 1\n", "}\n"], 200),
        flat("unindented lines in a block", ["func a() {\n", "b := 1\n", "}\n"], 2_000),
        flat("unclosed blocks", ["", "onStart => {\n\tsay 1\n", ""], 500),
        flat("unclosed `(`", ["a := ", "(", ""], 900),
        flat("unclosed `/*`", ["", "a /* b\n", ""], 50_000),
        flat("unclosed `\"${` in lines", ["", "a := \"${\n", ""], 2_000),
        flat("unclosed `\"${` in one line", ["", "\"${", ""], 2_000),
        flat("unclosed `${` in one string", ["a := \"", "${", ""], 50_000),
        flat("broken lines", ["", "f(a b\nc := 1\n", ""], 500),
        flat("broken lines in a row", ["", "f(a b\n", ""], 500),
        flat("known mistakes", ["", "if a and b:\n\tstep\n", ""], 500),
        flat("stray characters", ["", "a ? \\ ", ""], 500),
    ]
}

fn other_shapes() -> Vec<Shape> {
    let tpl = vec![
        flat("rules", ["", "a = *(b | \"c\") => { return 1 }\n", ""], 500),
        flat("one sequence", ["a = ", "b ", "\n"], 5_000),
        flat("unclosed groups", ["", "a = (b\n", ""], 2_000),
        flat("unclosed actions", ["", "a = b => { c\n", ""], 500),
        nested("deep braces", ["a = b => {", "{", "c", "}"], 300),
    ];
    let gentee = vec![
        flat("functions", ["", "func f(int n) int {\n return n + 1\n}\n", ""], 1_000),
        flat("one line of a list", ["run {\n arr a = {", "\"b\", ", "\"c\"}\n}\n"], 2_000),
        flat("arguments", ["run {\n f(", "1, ", "2)\n}\n"], 2_000),
        flat("a chain of `elif`", ["run {\n if a {\n", " } elif b {\n", " }\n}\n"], 500),
        flat("unclosed blocks", ["", "func f() {\n if a {\n", ""], 200),
        flat("unclosed strings", ["run {\n", " f(`a)\n", "}\n"], 500),
    ];
    let berg = vec![
        flat("statements", ["", "a: b + 1\n", ""], 2_000),
        flat("one line of a list", ["x: ", "1, ", "2\n"], 2_000),
        flat("arguments", ["f", " a", "\n"], 2_000),
        flat("comment lines", ["a +\n", "# c\n", "b\n"], 2_000),
        flat("unclosed strings", ["", "a \"\\(b\n", ""], 500),
    ];
    let stack_lang = vec![
        flat("words", ["", "1 2 + dup\n", ""], 2_000),
        flat("one line of a list", ["[", "1 ", "]\n"], 5_000),
        nested("deep lists", ["", "[", "1", "]"], 500),
    ];
    let all = [("tpl", tpl), ("gentee", gentee), ("berg", berg), ("stack_lang", stack_lang)].into_iter();
    all.flat_map(|(language, shapes)| shapes.into_iter().map(move |shape| Shape { language, ..shape })).collect()
}

type Command = fn(&Language, &str) -> Result<usize>;

const COMMANDS: [Command; 4] = [
    |language, text| Ok(tree::to_text(&tree::parse(language, text)?).len()),
    |language, text| {
        let faults = check::bytes_of_kind(language, check::FileKind::Class, text.as_bytes())?;
        Ok(faults.iter().map(|fault| check::human("file", fault, false).len()).sum())
    },
    |language, text| Ok(highlight::terminal(language, text)?.len()),
    // The other languages are not formatted.
    |_, text| Ok(formatted(text)?.map_or(0, |new| new.len())),
];

pub fn run(rounds: usize) -> Result<()> {
    println!(
        "\n{:<40}{:>10}{:>18}{:>18}{:>18}{:>18}",
        "ten times the input", "bytes", "parse", "check", "highlight", "fmt"
    );
    for Shape { language, name, before, opening, middle, closing, count } in
        xgo_shapes().into_iter().chain(other_shapes())
    {
        let name = format!("{language}: {name}");
        let language = Language::named(language).context("a language of the benchmark is not built in")?;
        let [small, large] =
            [count, 10 * count].map(|n| [before, &opening.repeat(n), middle, &closing.repeat(n)].concat());
        print!("{name:<40}{:>10}", large.len());
        let commands = if language == Language::xgo() { &COMMANDS[..] } else { &COMMANDS[..3] };
        for command in commands {
            // A refusal would be quick, and prove nothing.
            command(language, &large)?;
            let [small, large] = medians(rounds, || [&small, &large].map(|text| timed(|| command(language, text)).0));
            print!("{:>8.1} ms {:>5.1}x", large * 1e3, large / small);
        }
        println!();
    }
    Ok(())
}
