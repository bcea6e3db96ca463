//! The documents and folders that the editor has open.

use std::{collections::HashMap, sync::Arc};

use gen_lsp_types::{self as lsp, Uri};

use super::{
    address::{self, Address, Folder},
    buffer::Buffer,
    client::Client,
    failure::{Answer, invalid},
    neighbour::Neighbour,
    unsaved::DiskWithUnsaved,
};
use crate::{
    files::Cache,
    messages::{Message, server},
    resolve::{Library, Package},
};

pub(super) struct Workspace {
    pub(super) client: Client,
    pub(super) buffers: HashMap<Uri, Buffer>,
    /// The files on disk beside the open ones, by their paths in canonical folders.
    pub(super) neighbours: Cache<Arc<Neighbour>>,
    pub(super) symbols: Cache<Arc<Vec<lsp::SymbolInformation>>>,
    pub(super) last_changed: Option<Uri>,
    /// The imported packages.
    pub(super) library: Arc<Library>,
    disk: Arc<DiskWithUnsaved>,
    /// The last state of the package of each folder. A file that is in no package has its own URI as its folder.
    pub(super) packages: HashMap<Folder, Package>,
    /// What the editor is to show after the reply that is being made.
    pub(super) warnings: Vec<Message>,
}

impl Workspace {
    pub(super) fn new(client: Client) -> Self {
        let disk = Arc::new(DiskWithUnsaved::default());
        Self {
            library: Library::in_locale(disk.clone(), client.locale),
            client,
            buffers: HashMap::new(),
            neighbours: Cache::default(),
            symbols: Cache::default(),
            disk,
            last_changed: None,
            packages: HashMap::new(),
            warnings: Vec::new(),
        }
    }

    pub(super) fn open(&mut self, item: lsp::TextDocumentItem) {
        let buffer = Buffer::new(&item);
        self.buffers.insert(item.uri.clone(), buffer);
        self.take_new_text(&item.uri);
    }

    pub(super) fn change(&mut self, change: lsp::DidChangeTextDocumentParams) -> Answer<()> {
        let unit = self.client.unit;
        let uri = &change.text_document.text_document_identifier.uri;
        self.buffer(uri)?.change(change.text_document.version, change.content_changes, unit);
        self.take_new_text(uri);
        Ok(())
    }

    /// Each name in the package may now mean something else.
    fn forget_name_faults(&mut self, changed: &Address) {
        let folder = changed.canonical().folder;
        for buffer in self.buffers.values_mut() {
            if buffer.address.folder == changed.folder || buffer.address.canonical().folder == folder {
                (buffer.name_faults, buffer.are_names_published) = (None, false);
            }
        }
    }

    fn take_new_text(&mut self, uri: &Uri) {
        self.last_changed = Some(uri.clone());
        self.forget_name_faults(&Address::of(uri));
        let buffer = &self.buffers[uri];
        if let Some(path) = buffer.address.real_path() {
            self.disk.set(path, &buffer.text);
        }
    }

    pub(super) fn close(&mut self, uri: &Uri) {
        if let Some(path) = self.buffers.remove(uri).and_then(|buffer| buffer.address.real_path()) {
            self.disk.forget(&path);
        }
        self.forget_name_faults(&Address::of(uri));
        let in_use = Vec::from_iter(self.buffers.values().map(|buffer| buffer.address.canonical().folder));
        self.neighbours.retain(|path| path.parent().is_some_and(|it| in_use.contains(&Folder::Local(it.into()))));
        self.packages.retain(|folder, _| in_use.contains(folder));
    }

    pub(super) fn change_folders(&mut self, event: lsp::WorkspaceFoldersChangeEvent) {
        let path = |folder: &lsp::WorkspaceFolder| address::local_path(&folder.uri);
        let removed = Vec::from_iter(event.removed.iter().filter_map(path));
        self.client.roots.retain(|root| !removed.contains(root));
        self.client.roots.extend(event.added.iter().filter_map(path));
    }

    pub(super) fn buffer(&mut self, uri: &Uri) -> Answer<&mut Buffer> {
        self.buffers.get_mut(uri).ok_or_else(|| invalid(server::not_open(uri.as_ref())))
    }
}
