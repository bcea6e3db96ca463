//! The two grammars, the clock and the table.

use std::{hint::black_box, process::Command, time::Instant};

use anyhow::{Context, Result, ensure};
use tree_sitter::{Language, Parser, Tree};

/// Ours, then the peer's.
pub type Pair<T> = [T; 2];

pub fn grammars() -> Pair<Language> {
    [tree_sitter_xgo::LANGUAGE.into(), tree_sitter_go::LANGUAGE.into()]
}

pub fn parser(grammar: Language) -> Parser {
    let mut parser = Parser::new();
    parser.set_language(&grammar).expect("the runtime takes this ABI");
    parser
}

pub fn parsers() -> Pair<Parser> {
    grammars().map(parser)
}

pub fn parse(parser: &mut Parser, text: &str, old: Option<&Tree>) -> Tree {
    parser.parse(text, old).expect("nothing cancels the parser")
}

/// The seconds that `work` takes, without freeing its result.
pub fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = black_box(work());
    (start.elapsed().as_secs_f64(), result)
}

pub fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(output.stdout)
}

pub fn percentile(mut values: Vec<f64>, percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() * percent / 100]
}

/// The median of each value over the rounds. As a round takes all values, a slow spell of the machine hits them alike.
pub fn medians<const N: usize>(rounds: usize, mut round: impl FnMut() -> [f64; N]) -> [f64; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| round()).collect();
    std::array::from_fn(|index| percentile(rounds.iter().map(|round| round[index]).collect(), 50))
}

pub fn print_heading() {
    println!("\n{:<58}{:>10}{:>10}{:>8}", "measure", "ours", "peer", "ratio");
}

pub fn print_row(measure: &str, [ours, peer]: Pair<f64>) {
    println!("{measure:<58}{ours:>10.2}{peer:>10.2}{:>7.2}x", ours / peer);
}

/// Prints a figure that has no peer.
pub fn print_figure(measure: &str, ours: f64) {
    println!("{measure:<58}{ours:>10.2}");
}

pub fn print_percentiles(measure: &str, seconds: Vec<f64>) {
    print_figure(&format!("{measure}, median, ms"), 1e3 * percentile(seconds.clone(), 50));
    print_figure(&format!("{measure}, 99th percentile, ms"), 1e3 * percentile(seconds, 99));
}
