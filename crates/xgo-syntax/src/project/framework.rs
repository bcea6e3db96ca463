//! One class framework, and the classes that it makes of files.

use std::sync::Arc;

/// A `project` of a `gox.mod`, with the lines that follow it.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Framework {
    /// Such as `.spx` or `_yap.gox`. It is empty if the framework has only work classes.
    pub project_extension: String,
    /// The type that the project class embeds, without `*`. It may be empty.
    pub project_base: String,
    /// The packages whose names need no import. The first has the base classes. There are none if it is `Missing`.
    pub packages: Vec<String>,
    /// The packages that every class file imports, each with the name given to it.
    pub imports: Vec<(Option<String>, String)>,
    /// The commands that take a block as their last argument, each with the number of arguments before it.
    pub auto_lambdas: Vec<(String, usize)>,
    pub is_test: bool,
    pub certainty: Certainty,
    /// Whether all files are parts of the project class.
    pub(super) is_flat: bool,
    pub(super) works: Vec<Work>,
}

/// How a framework is known.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Certainty {
    /// From a `gox.mod` or `gop.mod`, or built into XGo.
    #[default]
    Read,
    /// It is probably spx 3, which is not installed, so our own list of its names applies.
    GuessedSpx,
    /// It is not installed, so its members are unknown.
    Missing,
}

/// A `class` line of a `gox.mod`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Work {
    pub extension: String,
    pub base: String,
    pub prefix: String,
    pub is_field_of_project: bool,
}

/// The class that a file defines.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ClassFile {
    /// The name of the type.
    pub name: String,
    /// `None` for a plain `.gox` file.
    pub framework: Option<Arc<Framework>>,
    pub kind: ClassKind,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum ClassKind {
    Plain,
    Project,
    /// A further part of the project class, in a `-flat` project.
    Fragment,
    /// `base` is empty if the framework is missing.
    Work {
        base: String,
        is_field_of_project: bool,
    },
}

impl Work {
    pub(super) fn new(extension: &str, base: &str) -> Self {
        Self { extension: extension.to_owned(), base: base.to_owned(), ..Self::default() }
    }
}

impl Framework {
    pub(super) fn new(extension: &str, base: &str, packages: &[&str]) -> Self {
        Self {
            project_extension: extension.to_owned(),
            project_base: base.to_owned(),
            packages: packages.iter().map(|path| path.to_string()).collect(),
            is_test: extension.ends_with("test.gox"),
            ..Self::default()
        }
    }

    pub(super) fn add_work(&mut self, work: Work) {
        self.is_test |= self.project_extension.is_empty() && work.extension.ends_with("test.gox");
        self.works.push(work);
    }

    pub(super) fn with_work(mut self, work: Work) -> Self {
        self.add_work(work);
        self
    }

    pub(super) fn has_extension(&self, extension: &str) -> bool {
        self.project_extension == extension || self.works.iter().any(|work| work.extension == extension)
    }

    /// The name of the project class if its file is `main.EXT`, or if it has no file.
    ///
    /// If the base class is not known, this is `_main`, which no name of the user's is likely to meet.
    pub(crate) fn default_project_name(&self) -> &str {
        if self.project_base.is_empty() { "_main" } else { &self.project_base }
    }
}

impl ClassFile {
    pub(super) fn plain(stem: &str) -> Self {
        Self { name: avoid_reserved(identifier(stem)), framework: None, kind: ClassKind::Plain }
    }

    pub(super) fn of_framework(framework: Arc<Framework>, stem: &str, extension: &str) -> Self {
        let is_main = stem == "main" && extension == framework.project_extension;
        let work = framework.works.iter().find(|work| work.extension == extension);
        let (name, kind) = match work {
            _ if is_main => (framework.default_project_name().to_owned(), ClassKind::Project),
            _ if framework.is_flat => (framework.default_project_name().to_owned(), ClassKind::Fragment),
            None => (avoid_reserved(identifier(stem)), ClassKind::Project),
            Some(work) => {
                let kind = ClassKind::Work { base: work.base.clone(), is_field_of_project: work.is_field_of_project };
                (work_name(work, stem, framework.is_test), kind)
            }
        };
        Self { name, framework: Some(framework), kind }
    }
}

/// Splits `Cat.spx` into `Cat` and `.spx`, and `get_yap.gox` into `get` and `_yap.gox`.
pub(super) fn split_file_name(file_name: &str) -> (&str, &str) {
    let (stem, extension) = file_name.split_at(file_name.rfind('.').unwrap_or(file_name.len()));
    match stem.rfind('_') {
        Some(start) if start > 0 && extension == ".gox" => file_name.split_at(start),
        _ => (stem, extension),
    }
}

fn work_name(work: &Work, stem: &str, is_test: bool) -> String {
    let name = match work.prefix.as_str() {
        "" => avoid_reserved(identifier(stem)),
        prefix => format!("{prefix}{}", identifier(stem)),
    };
    if !is_test {
        name
    } else if name.starts_with(|letter: char| letter.is_ascii_uppercase()) {
        format!("case{name}")
    } else {
        format!("case_{name}")
    }
}

fn identifier(stem: &str) -> String {
    stem.replace([':', '#'], "").replace(['-', '.'], "_")
}

fn avoid_reserved(name: String) -> String {
    const RESERVED: &str = "break case chan const continue default defer else fallthrough for func go goto if import \
        init interface main map package range return select struct switch type var";
    if RESERVED.split(' ').any(|word| word == name) { format!("_{name}") } else { name }
}
