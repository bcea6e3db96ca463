//! The files that the editor has open, and their neighbours on disk.

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
    sync::Arc,
};

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change, Uri};

use super::{
    convert,
    failure::{Answer, failed, invalid},
};
use crate::{
    diagnostics::Fault,
    files::{self, Cache},
    resolve::{File, Package},
    syntax::{Document, FileKind, Language},
    text::{Columns, Edit, Unit},
};

pub(super) struct Buffer {
    pub(super) path: Option<PathBuf>,
    pub(super) version: i32,
    language: &'static Language,
    text: String,
    /// It is brought up to date only when it is needed, so that a run of changes is parsed once.
    document: Option<Document>,
    file: Option<Arc<File>>,
    /// `None` until the text has been checked.
    pub(super) faults: Option<Vec<Fault>>,
    pub(super) is_published: bool,
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

impl Buffer {
    pub(super) fn document(&mut self) -> Answer<&Document> {
        let kind = self.path.as_deref().map_or(FileKind::Unknown, FileKind::for_path);
        let document = match self.document.take() {
            Some(document) if document.text() == self.text => Ok(document),
            Some(mut old) => old.edit(&[Edit::between(old.text(), 0..old.text().len(), &self.text)]).map(|()| old),
            None => Document::new(self.language, kind, &*self.text),
        };
        Ok(self.document.insert(document.map_err(|error| failed(format!("this file cannot be read: it is {error}")))?))
    }

    fn file(&mut self) -> Answer<Arc<File>> {
        let name = self.path.as_deref().map_or("untitled".into(), file_name);
        let file = match self.file.take() {
            Some(file) => file,
            None => Arc::new(File::new(name, self.document()?.clone())),
        };
        Ok(self.file.insert(file).clone())
    }
}

/// The package around one buffer.
pub(super) struct Folder {
    pub(super) package: Package,
    /// The address of each file. The buffer's is the first.
    pub(super) uris: Vec<Uri>,
    /// The name of a file that belongs to the package, and cannot be read.
    pub(super) unreadable: Option<String>,
}

/// What the editor said about itself at the start.
pub(super) struct Client {
    pub(super) unit: Unit,
    pub(super) roots: Vec<PathBuf>,
    pub(super) reads_markdown: bool,
    pub(super) nests_symbols: bool,
}

pub(super) struct Workspace {
    pub(super) client: Client,
    pub(super) buffers: HashMap<Uri, Buffer>,
    neighbours: Cache<Arc<File>>,
    pub(super) symbols: Cache<Arc<Vec<lsp::SymbolInformation>>>,
}

impl Workspace {
    pub(super) fn new(client: Client) -> Self {
        Self { client, buffers: HashMap::new(), neighbours: Cache::default(), symbols: Cache::default() }
    }

    pub(super) fn open(&mut self, lsp::TextDocumentItem { uri, language_id, version, text }: lsp::TextDocumentItem) {
        let path = convert::path(&uri);
        let language = path.as_deref().and_then(Language::for_path).or(Language::named(language_id.as_str()));
        let language = language.unwrap_or_else(|| Language::detect(Path::new(""), text.as_bytes()));
        let buffer =
            Buffer { path, version, language, text, document: None, file: None, faults: None, is_published: false };
        self.buffers.insert(uri, buffer);
    }

    pub(super) fn change(&mut self, change: lsp::DidChangeTextDocumentParams) -> Answer<()> {
        let (unit, buffer) = (self.client.unit, self.buffer(&change.text_document.text_document_identifier.uri)?);
        (buffer.version, buffer.file, buffer.faults, buffer.is_published) =
            (change.text_document.version, None, None, false);
        for change in change.content_changes {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => buffer.text = whole.text,
                Change::TextDocumentContentChangePartial(part) => {
                    let columns = Columns::new(&buffer.text, unit);
                    let [start, end] = [part.range.start, part.range.end]
                        .map(|it| convert::offset(&columns, it).unwrap_or(buffer.text.len()));
                    buffer.text.replace_range(start.min(end)..end.max(start), &part.text);
                }
            }
        }
        Ok(())
    }

    pub(super) fn close(&mut self, uri: &Uri) {
        self.buffers.remove(uri);
        let folders = Vec::from_iter(self.buffers.values().filter_map(|it| it.path.as_deref()?.parent()));
        self.neighbours.retain(|path| path.parent().is_some_and(|folder| folders.contains(&folder)));
    }

    pub(super) fn buffer(&mut self, uri: &Uri) -> Answer<&mut Buffer> {
        self.buffers.get_mut(uri).ok_or_else(|| invalid(format!("{uri} is not open")))
    }

    /// Unsaved text counts before the file on disk.
    fn folder(&mut self, uri: &Uri) -> Answer<Folder> {
        let own = self.buffer(uri)?;
        let folder =
            own.path.as_deref().and_then(Path::parent).filter(|_| own.language == Language::xgo()).map(Path::to_owned);
        let mut found = vec![(uri.clone(), Some(own.file()?))];
        if let Some(folder) = folder {
            let mut on_disk = files::package_files(&folder);
            self.neighbours.retain(|path| {
                path.parent() != Some(&folder) || on_disk.binary_search_by(|it| (**it).cmp(path)).is_ok()
            });
            for (other, buffer) in &mut self.buffers {
                if let Some(path) = buffer.path.clone().filter(|path| path.parent() == Some(&folder)) {
                    on_disk.retain(|it| *it != path);
                    found.extend(
                        (other != uri && files::is_package_file(&path)).then(|| (other.clone(), buffer.file().ok())),
                    );
                }
            }
            let parse = |path: &Path, text| {
                Some(Arc::new(File::new(
                    file_name(path),
                    Document::new(Language::xgo(), FileKind::for_path(path), text).ok()?,
                )))
            };
            found.extend(on_disk.iter().map(|path| convert::uri(path)).zip(self.neighbours.load(&on_disk, parse)));
        }
        let unreadable = found
            .iter()
            .find(|(_, file)| file.is_none())
            .and_then(|(uri, _)| convert::path(uri))
            .map(|it| file_name(&it));
        let (uris, files): (Vec<_>, Vec<_>) = found.into_iter().filter_map(|(uri, file)| Some((uri, file?))).unzip();
        Ok(Folder { package: Package::new(files), uris, unreadable })
    }

    /// Returns the package of a buffer, and the byte offset of a position in that buffer.
    pub(super) fn locate(&mut self, at: &lsp::TextDocumentPositionParams) -> Answer<(Folder, usize)> {
        let folder = self.folder(&at.text_document.uri)?;
        let offset = convert::offset(&folder.columns(0, self.client.unit), at.position);
        Ok((folder, offset.ok_or_else(|| invalid("the position is past the end of the file"))?))
    }
}

impl Folder {
    pub(super) fn columns(&self, file: usize, unit: Unit) -> Columns<'_> {
        Columns::new(self.package.files()[file].document().text(), unit)
    }
}
