//! The time from a key to all the errors of a file, those of names and their fixes too.

use anyhow::Result;
use serde_json::{Value, json};

use crate::{
    client::{Client, range, uri},
    measure::{print_percentiles, timed},
    whole_process::build_ours,
};

const FUNCTIONS: usize = 70;
const KEYS: usize = 300;

/// About 1,000 lines with three mistakes. The keys change its first line.
fn program() -> String {
    let mut text = String::from("var limit = 10\n\ntype Cart struct {\n\titems []string\n\ttotal int\n}\n");
    for number in 0..FUNCTIONS {
        text += &format!(
            "
func (cart *Cart) Fill{number}(names []string, price int) (int, bool) {{
\tcount := 0
\tfor name in names if name.len > 0 {{
\t\tcart.items <- name.toUpper
\t\tcart.total += price * {number}
\t\tcount++
\t}}
\tif count > limit {{
\t\techo \"${{count}} items\", [item.len for item in cart.items]
\t\treturn count, false
\t}}
\treturn cart.total, true
}}
"
        );
    }
    text + "\ncart := &Cart{}\necho cart.itmes\nleft = limit\necko left\n"
}

fn has_help(diagnostic: &Value) -> bool {
    diagnostic["message"].as_str().is_some_and(|message| message.contains("did you mean") || message.contains(":="))
}

pub fn run() -> Result<()> {
    let (folder, text) = (tempfile::tempdir()?, program());
    let mut client = Client::start(build_ours()?, json!({ "capabilities": {} }));
    let file = uri(&folder.path().join("main.xgo"));
    client.open(&file, "xgo", &text);
    let mut seconds = Vec::new();
    for key in 0..KEYS {
        // It makes `10` into `110`, and back.
        let (place, typed) = if key % 2 == 0 { ([0, 12, 12], "1") } else { ([0, 12, 13], "") };
        let all_errors = || {
            client.change(&file, range(place), typed);
            while client.diagnostics().iter().filter(|diagnostic| has_help(diagnostic)).count() < 3 {}
        };
        seconds.push(timed(all_errors).0);
    }
    print_percentiles("three errors of names, with fixes, after a key in 1,000 lines", seconds);
    Ok(())
}
