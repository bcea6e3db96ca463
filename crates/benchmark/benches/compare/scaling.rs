//! How the time of each command grows at ten times the input.

use anyhow::Result;
use xgo_syntax::{Error, Language, check, highlight, tree};

use crate::{
    measure::{medians, timed},
    sources::GO_SAMPLE,
};

/// A text is `before`, `opening` many times, `middle`, and `closing` as many times.
struct Shape {
    name: &'static str,
    before: &'static str,
    opening: &'static str,
    middle: &'static str,
    closing: &'static str,
    /// The number of times in the smaller text.
    count: usize,
}

const fn flat(name: &'static str, [before, opening, middle]: [&'static str; 3], count: usize) -> Shape {
    Shape { name, before, opening, middle, closing: "", count }
}

const fn nested(name: &'static str, [before, opening, middle, closing]: [&'static str; 4], count: usize) -> Shape {
    Shape { name, before, opening, middle, closing, count }
}

fn shapes() -> Vec<Shape> {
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

type Command = fn(&str) -> Result<usize, Error>;

const COMMANDS: [Command; 3] = [
    |text| Ok(tree::to_text(&tree::parse(Language::xgo(), text)?).len()),
    |text| {
        let faults = check::bytes(Language::xgo(), text.as_bytes())?;
        Ok(faults.iter().map(|fault| check::human("file", fault, false).len()).sum())
    },
    |text| Ok(highlight::terminal(Language::xgo(), text)?.len()),
];

pub fn run(rounds: usize) -> Result<()> {
    println!("\n{:<32}{:>10}{:>18}{:>18}{:>18}", "ten times the input", "bytes", "parse", "check", "highlight");
    for Shape { name, before, opening, middle, closing, count } in shapes() {
        let [small, large] =
            [count, 10 * count].map(|n| [before, &opening.repeat(n), middle, &closing.repeat(n)].concat());
        print!("{name:<32}{:>10}", large.len());
        for command in COMMANDS {
            // A refusal would be quick, and prove nothing.
            command(&large)?;
            let [small, large] = medians(rounds, || [&small, &large].map(|text| timed(|| command(text)).0));
            print!("{:>8.1} ms {:>5.1}x", large * 1e3, large / small);
        }
        println!();
    }
    Ok(())
}
