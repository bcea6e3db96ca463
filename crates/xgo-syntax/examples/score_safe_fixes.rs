//! Measures how many slips have a safe fix, and how often that fix fails to restore the author's text. It fails if
//! fewer than 56% have one, or if 1% of those are wrong.
//!
//! Usage: `cargo run --release --example score_safe_fixes slips.jsonl`

use std::{env, error::Error, fs, path::PathBuf, process::ExitCode};

use serde::Deserialize;
use xgo_syntax::{Document, Edit, FileKind, Language, check};

/// This is 700 of the 1,250 conformance slips.
const LEAST_PERCENT_SAFE: usize = 56;

#[derive(Deserialize)]
struct Case {
    file: PathBuf,
    source: String,
    slip: Slip,
}

#[derive(Deserialize)]
struct Slip {
    start_byte: usize,
    end_byte: usize,
    text: String,
}

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let cases = fs::read_to_string(env::args().nth(1).ok_or("name a file of cases")?)?;
    let without_space = |text: &str| text.split_whitespace().collect::<String>();
    let (mut safe, mut wrong) = (0, 0);
    for line in cases.lines() {
        let Case { file, source, slip } = serde_json::from_str(line)?;
        let mut document = Document::new(Language::xgo(), FileKind::for_path(&file), &source)?;
        document.edit(&[Edit::new(slip.start_byte..slip.end_byte, slip.text)])?;
        let fixed = check::fix(document)?;
        if fixed.new.text() != fixed.old {
            safe += 1;
            wrong += usize::from(without_space(fixed.new.text()) != without_space(&source));
        }
    }
    println!("{safe} of {} slips have a safe fix, and {wrong} of those do not restore the text", cases.lines().count());
    let has_enough = 100 * safe >= LEAST_PERCENT_SAFE * cases.lines().count();
    Ok(if has_enough && 100 * wrong < safe { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
