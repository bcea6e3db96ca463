//! What an editor pays before the first parse: its queries and the parser's library.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use anyhow::{Context, Result};
use tree_sitter::Query;

use crate::measure::{Pair, grammars, medians, output_of, print_row, timed};

/// Each editor's folder of XGo queries, from the root of the repository.
const EDITORS: [(&str, &str); 3] = [
    ("Neovim", "editors/neovim/queries/xgo"),
    ("Helix", "editors/helix/queries/xgo"),
    ("Zed", "editors/zed/languages/xgo"),
];

/// May name nvim-treesitter's folder of Go queries, which are not ours to ship.
const NEOVIM_PEER_VARIABLE: &str = "NVIM_GO_QUERIES";
const NEOVIM_COMPARED: [&str; 4] = ["highlights.scm", "injections.scm", "folds.scm", "locals.scm"];

fn read_query(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// The milliseconds that each grammar takes to compile all of its queries.
fn compile_times(queries: Pair<&[String]>, rounds: usize) -> Result<Pair<f64>> {
    let grammars = grammars();
    let compile = |side: usize| -> Result<Vec<_>, _> {
        queries[side].iter().map(|query| Query::new(&grammars[side], query)).collect()
    };
    compile(0).context("a query does not fit our grammar")?;
    compile(1).context("a query does not fit tree-sitter-go")?;
    Ok(medians(10 * rounds, || [0, 1].map(|side| timed(|| compile(side)).0 * 1e3)))
}

pub fn query(rounds: usize) -> Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let peer = [tree_sitter_go::HIGHLIGHTS_QUERY.to_owned()];
    let ours = [tree_sitter_xgo::HIGHLIGHTS_QUERY.to_owned()];
    print_row("compiling the highlight query, ms", compile_times([&ours, &peer], rounds)?);

    println!("each query of an editor, beside the peer's highlight query:");
    for (editor, folder) in EDITORS {
        let entries = fs::read_dir(root.join(folder)).with_context(|| format!("cannot read {folder}"))?;
        let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "scm"));
        paths.sort();
        for path in paths {
            let name = format!("{editor} {}", path.file_name().unwrap_or_default().to_string_lossy());
            let milliseconds = compile_times([&[read_query(&path)?], &peer], rounds).context(name.clone())?;
            print_row(&format!("  {name}, ms"), milliseconds);
        }
    }

    if let Some(peer_folder) = env::var_os(NEOVIM_PEER_VARIABLE) {
        let [ours, peer] = [root.join(EDITORS[0].1), peer_folder.into()].map(|folder| {
            NEOVIM_COMPARED.iter().map(|name| read_query(&folder.join(name))).collect::<Result<Vec<_>>>()
        });
        print_row("Neovim's highlights, injections, folds and locals, ms", compile_times([&ours?, &peer?], rounds)?);
    } else {
        println!("set {NEOVIM_PEER_VARIABLE} to the folder of nvim-treesitter's Go queries to compare with them");
    }
    Ok(())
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
