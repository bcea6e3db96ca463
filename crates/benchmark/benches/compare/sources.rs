//! The texts to parse.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use xgo_syntax::{Language, check, printable};

use crate::measure::{parse, parsers};

pub const GO_SAMPLE: &str = include_str!("sample.go");
pub const XGO_SAMPLES: [&str; 3] = [
    include_str!("../../../../examples/tour.xgo"),
    include_str!("../../../../examples/Rect.gox"),
    include_str!("../../../../examples/backup.gsh"),
];

/// Files beyond this are mostly generated tables, of which one would fill a stitched file.
const LONGEST_STITCHED_FILE: usize = 30_000;

pub struct Sources {
    /// Those that both grammars parse without an error.
    pub go: Vec<String>,
    pub xgo: Vec<String>,
}

impl Sources {
    pub fn load(folders: &[PathBuf]) -> Result<Self> {
        let (mut go, mut xgo) = (Vec::new(), Vec::new());
        for folder in folders {
            // Cargo runs a benchmark in the folder of its crate.
            let folder = env::var_os("PWD").map_or_else(PathBuf::new, PathBuf::from).join(folder);
            let known = go.len() + xgo.len();
            read_folder(&folder, &mut go, &mut xgo)?;
            ensure!(go.len() + xgo.len() > known, "{} has no Go or XGo file", printable(&folder.to_string_lossy()));
        }
        if go.is_empty() {
            go.push(GO_SAMPLE.into());
        }
        if xgo.is_empty() {
            xgo.extend(XGO_SAMPLES.map(String::from));
        }

        let found = go.len() + xgo.len();
        let mut parsers = parsers();
        go.retain(|text| parsers.iter_mut().all(|parser| !parse(parser, text, None).root_node().has_error()));
        xgo.retain(|text| !parse(&mut parsers[0], text, None).root_node().has_error());
        ensure!(!go.is_empty() && !xgo.is_empty(), "every file of one language has errors");
        for (name, texts) in [("Go", &go), ("XGo", &xgo)] {
            println!("{name}: {} files, {} bytes", texts.len(), texts.iter().map(String::len).sum::<usize>());
        }
        println!("left out for errors in either grammar: {}", found - go.len() - xgo.len());
        Ok(Self { go, xgo })
    }

    /// Writes the XGo texts with these numbers, which wrap around, into a new folder.
    pub fn write_package(&self, folder: &Path, numbers: std::ops::Range<usize>) -> Result<Vec<PathBuf>> {
        fs::create_dir_all(folder)?;
        let write = |number: usize| {
            let path = folder.join(format!("file{number}.xgo"));
            fs::write(&path, &self.xgo[number % self.xgo.len()]).map(|()| path)
        };
        Ok(numbers.map(write).collect::<Result<_, _>>()?)
    }

    /// The XGo texts that have no error, joined until they have 1,000 lines.
    pub fn thousand_lines(&self) -> String {
        let is_clean =
            |text: &&String| check::bytes(Language::xgo(), text.as_bytes()).is_ok_and(|faults| faults.is_empty());
        let texts = self.xgo.iter().filter(|text| !text.contains("package ")).filter(is_clean).cycle();
        let mut joined = String::new();
        for text in texts {
            if joined.lines().count() >= 1000 {
                break;
            }
            joined.extend([text, "\n"]);
        }
        joined
    }

    /// One Go file, of the declarations of files drawn by a fixed seed, that ends as soon as `is_enough`.
    pub fn stitched(&self, is_enough: impl Fn(&str) -> bool) -> String {
        let [mut parser, _] = parsers();
        let mut random = fastrand::Rng::with_seed(1);
        let shortest = self.go.iter().map(String::len).min().unwrap_or(0);
        let files: Vec<_> = self.go.iter().filter(|text| text.len() <= LONGEST_STITCHED_FILE.max(shortest)).collect();
        let mut stitched = String::from("package stitched\n");
        while !is_enough(&stitched) {
            let text = files[random.usize(..files.len())];
            let tree = parse(&mut parser, text, None);
            let mut cursor = tree.walk();
            let head = (tree.root_node().children(&mut cursor))
                .filter(|node| matches!(node.kind(), "package_clause" | "import_declaration"));
            stitched.extend([text[head.last().map_or(0, |node| node.end_byte())..].trim_start_matches(';'), "\n"]);
        }
        stitched
    }
}

fn read_folder(folder: &Path, go: &mut Vec<String>, xgo: &mut Vec<String>) -> Result<()> {
    let mut walk = ignore::WalkBuilder::new(folder);
    walk.standard_filters(false).sort_by_file_path(Path::cmp).filter_entry(|entry| entry.file_name() != "testdata");
    for entry in walk.build() {
        let path = entry?.into_path();
        let is_go = path.extension().is_some_and(|extension| extension == "go");
        if path.is_file() && (is_go || Language::for_path(&path) == Some(Language::xgo())) {
            let text = fs::read_to_string(&path).with_context(|| printable(&path.to_string_lossy()).into_owned())?;
            if is_go { &mut *go } else { &mut *xgo }.push(text);
        }
    }
    Ok(())
}
