//! Gathers the package of an open file. Unsaved text counts before the file on disk.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use gen_lsp_types::{self as lsp, Uri};

use super::{
    address::{self, Address, Folder},
    convert,
    failure::Answer,
    neighbour::Neighbour,
    workspace::Workspace,
};
use crate::{
    files, ide,
    messages::{Message, renaming},
    project::{FileRole, Frameworks},
    resolve::{File, Package},
    semantic::UnreadFile,
    syntax::Language,
    text::{Columns, Unit},
};

/// What a request needs to know about the name at its position.
#[derive(Clone, Copy)]
pub(super) enum Need {
    /// Only the names that are in scope there.
    Scope,
    Definition,
    Uses,
}

/// Where the text of a file comes from.
pub(super) struct Origin {
    pub(super) uri: Uri,
    /// `None` if it comes from the disk.
    pub(super) version: Option<i32>,
}

/// An open file in its package.
pub(super) struct Located {
    pub(super) package: Package,
    /// The index of the open file.
    pub(super) file: usize,
    /// One for each file.
    pub(super) origins: Vec<Origin>,
    /// Why the package may have code that is not here.
    pub(super) doubt: Option<Message>,
    on_disk: Vec<Arc<Neighbour>>,
}

impl Located {
    pub(super) fn columns(&self, file: usize, unit: Unit) -> Columns<'_> {
        Columns::new(self.package.files()[file].document().text(), unit)
    }
}

#[derive(Default)]
struct Members {
    /// In the order of their names, so that the package is the same whichever of them is asked about.
    files: BTreeMap<String, (Arc<File>, Origin)>,
    unread: Vec<UnreadFile>,
    on_disk: Vec<Arc<Neighbour>>,
    doubt: Option<Message>,
}

impl Members {
    fn add(&mut self, name: &str, file: Arc<File>, origin: Origin) {
        self.files.entry(name.into()).or_insert((file, origin));
    }

    fn add_unreadable(&mut self, name: &str) {
        self.unread.push(UnreadFile::new(name, None));
        self.add_doubt(renaming::unreadable_file(name));
    }

    fn add_doubt(&mut self, doubt: Message) {
        self.doubt.get_or_insert(doubt);
    }
}

/// Returns the package of an open file, and the byte offset of a position in that file.
pub(super) fn locate(
    workspace: &mut Workspace,
    at: &lsp::TextDocumentPositionParams,
    need: Need,
) -> Answer<(Located, usize)> {
    let located = package_of(workspace, &at.text_document.uri)?;
    let (package, file) = (&located.package, located.file);
    let offset = convert::offset(&located.columns(file, workspace.client.unit), at.position);
    let needs_large_files = match need {
        Need::Scope => false,
        Need::Definition => package.is_unknown(file, offset),
        Need::Uses => package.is_unknown(file, offset) || package.is_shared(file, offset),
    };
    if needs_large_files {
        let text = package.files()[file].document().text();
        let name = &text[ide::word_at(text, offset)];
        if located.on_disk.iter().filter(|neighbour| neighbour.parse_for(name)).count() > 0 {
            return Ok((package_of(workspace, &at.text_document.uri)?, offset));
        }
    }
    Ok((located, offset))
}

pub(super) fn package_of(workspace: &mut Workspace, uri: &Uri) -> Answer<Located> {
    let buffer = workspace.buffer(uri)?;
    let (own, address) = (buffer.file()?, buffer.address.canonical());
    let mut members = Members::default();
    members.add(&address.name, own.clone(), Origin { uri: uri.clone(), version: Some(buffer.version) });

    let is_alone = buffer.language != Language::xgo() || address.folder == Folder::None;
    let folder = match &address.folder {
        Folder::Local(folder) => Some(folder.as_path()),
        Folder::Remote(_) | Folder::None => None,
    };
    if !is_alone {
        let module = workspace.library.module_of(folder);
        let mut on_disk = list_folder(workspace, &address, module.frameworks(), &mut members);
        for (name, buffers) in open_files(workspace, &address.folder, &on_disk, module.frameworks()) {
            on_disk.retain(|path| !path.ends_with(&name));
            add_open_file(workspace, uri, &name, &buffers, &mut members)?;
        }
        add_files_on_disk(workspace, uri, &on_disk, &mut members);
    }

    let (files, origins): (Vec<_>, Vec<_>) = members.files.into_values().unzip();
    let file = files.iter().position(|file| Arc::ptr_eq(file, &own)).unwrap_or_default();
    let key = if is_alone { Folder::Remote(uri.to_string()) } else { address.folder.clone() };
    let package = match workspace.packages.get(&key) {
        Some(earlier) => earlier.updated(files, members.unread),
        None => Package::of_parts(files, members.unread, folder, &workspace.library),
    };
    workspace.packages.insert(key, package.clone());
    Ok(Located { package, file, origins, doubt: members.doubt, on_disk: members.on_disk })
}

fn list_folder(
    workspace: &mut Workspace,
    address: &Address,
    frameworks: &Frameworks,
    members: &mut Members,
) -> Vec<PathBuf> {
    if let Folder::Local(folder) = &address.folder
        && let Ok(paths) = files::package_files(folder, frameworks)
    {
        let still_exists = |path: &Path| paths.binary_search_by(|it| it.as_path().cmp(path)).is_ok();
        workspace.neighbours.retain(|path| path.parent() != Some(folder) || still_exists(path));
        return paths;
    }
    members.add_doubt(renaming::unreadable_folder(&address.name));
    Vec::new()
}

/// For each name of a file in `folder`, finds the buffers that hold it, by whichever path they were opened.
fn open_files(
    workspace: &Workspace,
    folder: &Folder,
    on_disk: &[PathBuf],
    frameworks: &Frameworks,
) -> BTreeMap<String, Vec<Uri>> {
    let links = on_disk.iter().filter(|path| path.is_symlink());
    let links = Vec::from_iter(links.filter_map(|link| Some((link, link.canonicalize().ok()?))));
    let mut open: BTreeMap<String, Vec<Uri>> = BTreeMap::new();
    for (uri, buffer) in &workspace.buffers {
        let real_path = buffer.address.real_path();
        let is_target = |target: &PathBuf| Some(target) == real_path.as_ref();
        let link = links.iter().find(|(_, target)| is_target(target)).map(|(link, _)| *link);
        let name = match on_disk.iter().find(|path| is_target(path)).or(link) {
            Some(path) => files::name_of(path),
            None if buffer.address.canonical().folder == *folder => buffer.address.name.clone(),
            None => continue,
        };
        if on_disk.iter().any(|path| path.ends_with(&name)) || frameworks.role_of(&name, &[&name]) != FileRole::Outside
        {
            open.entry(name).or_default().push(uri.clone());
        }
    }
    open
}

/// Adds one of the `buffers` that hold the file `name`. One file must not get the same edits twice.
fn add_open_file(
    workspace: &mut Workspace,
    own: &Uri,
    name: &str,
    buffers: &[Uri],
    members: &mut Members,
) -> Answer<()> {
    let text = |uri| &workspace.buffers[uri].text;
    if buffers.windows(2).any(|pair| text(&pair[0]) != text(&pair[1])) {
        members.add_doubt(renaming::open_twice(name));
    }
    if buffers.contains(own) {
        return Ok(());
    }
    let is_beside_own = |uri: &Uri| workspace.buffers[uri].address.folder == workspace.buffers[own].address.folder;
    if let Some(uri) = buffers.iter().max_by_key(|&uri| (is_beside_own(uri), uri.as_ref())) {
        let buffer = workspace.buffer(uri)?;
        match buffer.file() {
            Ok(file) => members.add(name, file, Origin { uri: uri.clone(), version: Some(buffer.version) }),
            Err(_) => members.add_unreadable(name),
        }
    }
    Ok(())
}

fn add_files_on_disk(workspace: &mut Workspace, own: &Uri, paths: &[PathBuf], members: &mut Members) {
    let neighbours = workspace.neighbours.load(paths, |path, text| Neighbour::new(path, text).map(Arc::new));
    for (path, neighbour) in paths.iter().zip(neighbours) {
        let name = files::name_of(path);
        let Some(neighbour) = neighbour else {
            members.add_unreadable(&name);
            continue;
        };
        match neighbour.file() {
            Ok(file) => members.add(&name, file, Origin { uri: address::sibling(own, &name), version: None }),
            Err(unread) => members.unread.push(unread),
        }
        members.on_disk.push(neighbour);
    }
}
