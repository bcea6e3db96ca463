//! A machine in memory, with a tiny Go library and a class framework.

use std::{path::Path, sync::Arc};

use xgo_syntax::{
    Document, FileKind, Language,
    resolve::{File, Library, MemorySystem, Package},
};

pub const FOLDER: &str = "/work/app";

/// It makes the folder a project of the framework `turtle`.
pub const GO_MOD: &str = "go.mod module app\n\ngo 1.24\n\nrequire example.com/turtle v1.2.0 //xgo:class\n";

const TURTLE: &str = r#"// Package turtle draws.
package turtle

// The colours of a pen.
const (
	Red Colour = iota
	Blue
)

type Colour int

type World struct{}

// Clear wipes the picture.
func (w *World) Clear() {}

type Pen struct{ Width int }

// Move__0 goes forward.
func (p *Pen) Move__0(steps int) {}

// Move__1 goes to a point.
func (p *Pen) Move__1(x, y float64) {}

func (p *Pen) Heading() float64 { return 0 }

func (p *Pen) OnTouch(react func(other *Pen)) {}

func (p *Pen) hidden() {}
"#;

const STRINGS: &str = r#"// Package strings works on text.
package strings

// ToUpper gives capitals.
func ToUpper(s string) string { return s }

func Split(s, separator string) []string { return nil }

type Builder struct{ bytes []byte }

func (b *Builder) Len() int { return 0 }
"#;

pub fn with_go() -> MemorySystem {
    MemorySystem::default()
        .with_variable("GOROOT", "/go")
        .with_variable("GOMODCACHE", "/cache")
        .with_file("/go/src/fmt/print.go", "package fmt\n")
        .with_file("/go/src/strings/strings.go", STRINGS)
        .with_file("/go/src/strings/other.go", "//go:build ignore\n\npackage strings\n\nfunc Unbuilt() {}\n")
        .with_file("/cache/example.com/turtle@v1.2.0/go.mod", "module example.com/turtle\n")
        .with_file(
            "/cache/example.com/turtle@v1.2.0/gox.mod",
            "project .world World example.com/turtle\nclass .pen Pen\n",
        )
        .with_file("/cache/example.com/turtle@v1.2.0/turtle.go", TURTLE)
}

/// The package of the files on `system`, and the offset of the `|` in the first, which has the index 0.
///
/// Each file is its path from `FOLDER`, a space and its text.
pub fn package_on(mut system: MemorySystem, files: &[&str]) -> (Package, usize) {
    for file in files {
        let (name, text) = file.split_once(' ').unwrap();
        system = system.with_file(Path::new(FOLDER).join(name), text.replace('|', ""));
    }
    let cursor = files[0].split_once(' ').unwrap().1.find('|').unwrap();
    (Package::in_folder([parsed(files[0])], Path::new(FOLDER), &Library::new(Arc::new(system))), cursor)
}

pub fn package_with_go(files: &[&str]) -> (Package, usize) {
    package_on(with_go(), files)
}

/// The package of exactly these files, in their order, on a machine without Go.
pub fn package(files: &[&str]) -> (Package, usize) {
    (Package::new(files.iter().map(|file| parsed(file))), files[0].split_once(' ').unwrap().1.find('|').unwrap())
}

fn parsed(file: &str) -> File {
    let (name, text) = file.split_once(' ').unwrap();
    let language = Language::for_path(name.as_ref()).unwrap_or(Language::xgo());
    File::new(name, Document::new(language, FileKind::for_path(name.as_ref()), text.replace('|', "")).unwrap())
}

/// Each definition of the name at the cursor, as the name of its file and the rest of its line.
pub fn definitions((package, cursor): (Package, usize)) -> Vec<String> {
    let found = package.find_definitions(0, cursor);
    let line = |name: &str, text: &str| format!("{name} {}", text.lines().next().unwrap_or_default());
    let mut lines = Vec::new();
    for place in &found.places {
        let file = &package.files()[place.file];
        lines.push(line(file.name(), &file.document().text()[place.range.start..]));
    }
    for other in &found.elsewhere {
        lines.push(line(other.path.file_name().unwrap().to_str().unwrap(), &other.text()[other.range.start..]));
    }
    lines
}

pub fn words((package, cursor): (Package, usize)) -> Vec<String> {
    package.completions(0, cursor).into_iter().map(|item| item.word).collect()
}

/// The texts of all the files after a rename, joined by ` / `, or else the reason for the refusal.
pub fn renamed((package, cursor): (Package, usize), new: &str) -> Result<String, String> {
    let assets = [r#"{"size": 1, "val": "getVar:shown"}"#.into()];
    let edits = package.rename(0, cursor, new, &assets).map_err(|refusal| refusal.to_string())?;
    let mut texts = Vec::new();
    for (index, file) in package.files().iter().enumerate() {
        let mut document = file.document().clone();
        document.edit(edits.get(&index).map_or(&[], Vec::as_slice)).unwrap();
        texts.push(document.text().to_owned());
    }
    Ok(texts.join(" / "))
}
