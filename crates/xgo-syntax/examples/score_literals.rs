//! Holds literal values and the causes that `check` names against a file of conformance cases.
//!
//! Usage: `cargo run --example score_literals CASES.jsonl`

use std::{env, error::Error, fs, process::ExitCode};

use serde::Deserialize;
use xgo_syntax::{
    Language, check,
    literal::{self, Value},
    tree,
};

#[derive(Deserialize)]
struct Case {
    source: String,
    value: Option<String>,
    error: Option<String>,
}

/// Words of the reference parser's message, and the codes of ours that say the same. The first match counts.
const CAUSES: &[(&str, &[&str])] = &[
    ("must separate", &["misplaced-separator"]),
    ("exponent has no digits", &["empty-exponent"]),
    ("has no digits", &["no-digits"]),
    ("exponent requires", &["wrong-exponent"]),
    ("requires a 'p' exponent", &["missing-exponent"]),
    ("invalid digit", &["invalid-digit"]),
    ("radix point", &["point-in-wrong-base"]),
    ("illegal rune", &["empty-rune", "long-rune"]),
    ("unknown escape", &["unknown-escape"]),
    ("in escape sequence", &["short-escape"]),
    ("invalid Unicode code point", &["octal-over-255", "surrogate-half", "beyond-unicode"]),
    ("expected operand", &["missing"]),
];

fn lone_value(source: &str) -> Result<String, Box<dyn Error>> {
    let tree = tree::parse(Language::xgo(), source)?;
    let right = tree::walk(tree.root_node()).find(|visit| visit.field == Some("right"));
    Ok(match literal::value(right.and_then(|visit| visit.node.named_child(0)).ok_or("no literal")?, source)? {
        Value::Integer(number) => number.to_string(),
        Value::Float(number) | Value::Imaginary(number) | Value::Rational(number) | Value::Unit { number, .. } => {
            number.to_string()
        }
        Value::Rune(character) => u32::from(character).to_string(),
        Value::String(bytes) | Value::CString(bytes) | Value::PythonString(bytes) => {
            bytes.iter().map(|byte| format!("{byte:02x}")).collect()
        }
        other => format!("{other:?}"),
    })
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let cases = fs::read_to_string(env::args().nth(1).ok_or("name a file of cases")?)?;
    let mut tallies = [("values", 0, 0), ("causes", 0, 0), ("valid cases that check passes", 0, 0)];
    for line in cases.lines() {
        let Case { source, value, error } = serde_json::from_str(line)?;
        let mut tally = |index: usize, is_right: bool, found: String| {
            tallies[index].1 += usize::from(is_right);
            tallies[index].2 += 1;
            if !is_right {
                println!("{source:?}: expected {value:?} {error:?}, found {found}");
            }
        };
        if let Some(value) = &value {
            let found = lone_value(&source).unwrap_or_else(|error| error.to_string());
            tally(0, found == *value, found);
        }
        let code = check::bytes(Language::xgo(), source.as_bytes())?.first().map(|fault| fault.code);
        let codes = error.as_ref().and_then(|error| CAUSES.iter().find(|(words, _)| error.contains(words)));
        let is_named = code.zip(codes).is_some_and(|(code, (_, codes))| codes.contains(&code));
        let (index, is_right) = if error.is_some() { (1, is_named) } else { (2, code.is_none()) };
        tally(index, is_right, format!("{code:?}"));
    }
    for (name, right, all) in tallies {
        println!("{name}: {right}/{all}");
    }
    Ok(ExitCode::from(u8::from(tallies.iter().any(|&(_, right, all)| all == 0 || right < all))))
}
