//! The folders and programs of a site, in the order in which they are read, and the addresses of their pages.

use std::{
    collections::{BTreeSet, HashMap},
    ffi::{OsStr, OsString},
    ops::Index,
    path::{Path, PathBuf},
};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

/// An entry's place in the order of reading.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct EntryId(usize);

/// A folder or a program. Each has one page.
pub(super) struct Entry {
    /// The paths of the entry in the project, and of its page in the site.
    pub(super) path: PathBuf,
    pub(super) page: PathBuf,
    pub(super) name: String,
    pub(super) is_folder: bool,
    pub(super) parent: Option<EntryId>,
    pub(super) children: Vec<EntryId>,
}

/// A folder comes first, then its programs, and then the folders inside it.
pub(super) struct Outline {
    entries: Vec<Entry>,
    by_path: HashMap<PathBuf, EntryId>,
}

impl Outline {
    /// The paths start in the project. The folder of a lesson gets a page even if it has no program.
    pub(super) fn new(project_name: &str, programs: &[&Path], lesson_folders: &[&Path]) -> Self {
        let mut folders = BTreeSet::new();
        folders.extend(programs.iter().flat_map(|path| path.ancestors().skip(1)));
        folders.extend(lesson_folders.iter().flat_map(|path| path.ancestors()));
        let mut all = Vec::from_iter(programs.iter().map(|&path| (path, false)));
        all.extend(folders.into_iter().map(|path| (path, true)));
        all.sort_by_cached_key(|&(path, is_folder)| reading_order(path, is_folder));

        let mut outline = Self { entries: Vec::new(), by_path: HashMap::new() };
        for (path, is_folder) in all {
            let id = EntryId(outline.entries.len());
            let parent = path.parent().and_then(|folder| outline.find(folder));
            if let Some(parent) = parent {
                outline.entries[parent.0].children.push(id);
            }
            let name = path.file_name().map_or(project_name.into(), |name| name.to_string_lossy().into());
            let page = page_of(path, is_folder);
            outline.entries.push(Entry { path: path.into(), page, name, is_folder, parent, children: Vec::new() });
            outline.by_path.insert(path.into(), id);
        }
        outline
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = EntryId> + use<> {
        (0..self.entries.len()).map(EntryId)
    }

    pub(super) fn find(&self, path: &Path) -> Option<EntryId> {
        self.by_path.get(path).copied()
    }

    pub(super) fn previous(&self, id: EntryId) -> Option<EntryId> {
        id.0.checked_sub(1).map(EntryId)
    }

    pub(super) fn next(&self, id: EntryId) -> Option<EntryId> {
        if id.0 + 1 < self.entries.len() { Some(EntryId(id.0 + 1)) } else { None }
    }

    /// The project, each folder down to this entry, and the entry itself.
    pub(super) fn trail(&self, id: EntryId) -> Vec<EntryId> {
        let mut trail = Vec::from_iter(std::iter::successors(Some(id), |&inner| self[inner].parent));
        trail.reverse();
        trail
    }

    /// The address of the page of `to`, as the page of `from` must write it.
    pub(super) fn address(&self, from: EntryId, to: EntryId) -> String {
        let (from, to) = (&self[from].page, &self[to].page);
        let folder = from.parent().unwrap_or(from);
        let shared = folder.iter().zip(to).take_while(|(one, other)| one == other).count();
        let up = folder.iter().skip(shared).map(|_| "..".to_owned());
        let down = to.iter().skip(shared).map(|part| percent_encode(part.as_encoded_bytes(), ESCAPED).to_string());
        Vec::from_iter(up.chain(down)).join("/")
    }
}

impl Index<EntryId> for Outline {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.0]
    }
}

fn page_of(path: &Path, is_folder: bool) -> PathBuf {
    if is_folder {
        return path.join("index.html");
    }
    // A script may be named `index`.
    let is_index = path.file_name().is_some_and(|name| name.eq_ignore_ascii_case("index"));
    let mut page = path.as_os_str().to_owned();
    page.push(if is_index { ".source.html" } else { ".html" });
    page.into()
}

/// A piece of a name. Numbers sort by their value, so `lesson2` comes before `lesson10`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    /// The dot before an extension, so that `step.xgo` comes before `step2.xgo` and `step-2.xgo`.
    Dot,
    /// The digits have no leading zeros, and there may be more than an integer holds.
    Number {
        length: usize,
        digits: String,
    },
    Other(char),
}

fn pieces(name: &OsStr) -> Vec<Piece> {
    let characters = Vec::from_iter(name.to_string_lossy().to_lowercase().chars());
    let piece = |run: &[char]| match run[0] {
        '.' => Piece::Dot,
        '0'..='9' => {
            let digits = String::from_iter(run.iter().skip_while(|&&digit| digit == '0'));
            Piece::Number { length: digits.len(), digits }
        }
        other => Piece::Other(other),
    };
    characters.chunk_by(|one, next| one.is_ascii_digit() && next.is_ascii_digit()).map(piece).collect()
}

/// For each part of the path: whether it is a folder, its pieces, and its exact name, which decides a tie.
fn reading_order(path: &Path, is_folder: bool) -> Vec<(bool, Vec<Piece>, OsString)> {
    let depth = path.iter().count();
    let key = |(index, name): (usize, &OsStr)| (is_folder || index + 1 < depth, pieces(name), name.to_owned());
    path.iter().enumerate().map(key).collect()
}
