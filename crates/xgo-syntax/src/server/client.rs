//! What the editor can do, and the form that edits take for it.

use std::path::PathBuf;

use gen_lsp_types as lsp;

use crate::{messages::Locale, text::Unit};

pub(super) struct Client {
    pub(super) unit: Unit,
    pub(super) locale: Locale,
    pub(super) roots: Vec<PathBuf>,
    pub(super) reads_markdown: bool,
    /// Whether a parameter can be given by its place in a signature. Its text alone may stand there twice.
    pub(super) reads_label_offsets: bool,
    pub(super) nests_symbols: bool,
    /// Whether it refuses an edit that was made for another version of a document.
    pub(super) checks_versions: bool,
    /// Whether it has no grammar, and so needs semantic tokens for more than names.
    pub(super) wants_all_tokens: bool,
}

/// The edits of one file.
pub(super) struct FileEdits {
    pub(super) uri: lsp::Uri,
    /// `None` if the edits refer to the file on disk.
    pub(super) version: Option<i32>,
    pub(super) edits: Vec<lsp::TextEdit>,
}

impl Client {
    pub(super) fn workspace_edit(&self, files: impl IntoIterator<Item = FileEdits>) -> lsp::WorkspaceEdit {
        let files = files.into_iter();
        if !self.checks_versions {
            let changes = files.map(|file| (file.uri, file.edits)).collect();
            return lsp::WorkspaceEdit { changes: Some(changes), ..Default::default() };
        }
        let with_version = |FileEdits { uri, version, edits }| {
            let text_document_identifier = lsp::TextDocumentIdentifier { uri };
            lsp::DocumentChange::TextDocumentEdit(lsp::TextDocumentEdit {
                text_document: lsp::OptionalVersionedTextDocumentIdentifier { version, text_document_identifier },
                edits: edits.into_iter().map(lsp::Edit::TextEdit).collect(),
            })
        };
        lsp::WorkspaceEdit { document_changes: Some(files.map(with_version).collect()), ..Default::default() }
    }
}
