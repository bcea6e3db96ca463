//! What an editor pays before the first parse: the highlight query and the parser's library.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result};
use tree_sitter::Query;

use crate::measure::{grammars, medians, output_of, print_row, timed};

pub fn query(rounds: usize) {
    let grammars = grammars();
    let queries = [tree_sitter_xgo::HIGHLIGHTS_QUERY, tree_sitter_go::HIGHLIGHTS_QUERY];
    let compile = |side: usize| Query::new(&grammars[side], queries[side]).expect("each grammar takes its own query");
    let milliseconds = medians(10 * rounds, || [0, 1].map(|side| timed(|| compile(side)).0 * 1e3));
    print_row("compiling the highlight query, ms", milliseconds);
}

fn kilobytes_compiled(package: &str, metadata: &serde_json::Value) -> Result<f64> {
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let manifest = (packages.find(|it| it["name"] == package).and_then(|it| it["manifest_path"].as_str()))
        .with_context(|| format!("Cargo does not know {package}"))?;
    let folder = Path::new(manifest).with_file_name("src");
    let files = ["parser.c", "scanner.c"].map(|name| folder.join(name)).into_iter().filter(|file| file.exists());
    let library = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("{package}.so"));
    let mut compiler = Command::new(env::var_os("CC").unwrap_or("cc".into()));
    output_of(compiler.args(["-O2", "-shared", "-fPIC", "-s", "-I"]).arg(&folder).args(files).arg("-o").arg(&library))?;
    Ok(fs::metadata(library)?.len() as f64 / 1e3)
}

pub fn size() -> Result<()> {
    let metadata = output_of(Command::new(env!("CARGO")).args(["metadata", "--format-version", "1"]))?;
    let metadata = serde_json::from_slice(&metadata)?;
    let [ours, peer] = ["tree-sitter-xgo", "tree-sitter-go"].map(|package| kilobytes_compiled(package, &metadata));
    print_row("size of the compiled parser, kB", [ours?, peer?]);
    Ok(())
}
