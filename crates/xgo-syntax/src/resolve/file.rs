//! One file of a package.

use std::sync::Arc;

use super::locals::Locals;
use crate::{
    semantic::SourceFile,
    syntax::{Document, Language},
};

/// A document with its file's name.
#[derive(Debug, Clone)]
pub struct File(pub(super) Content);

#[derive(Debug, Clone)]
pub(super) enum Content {
    /// The semantic model knows its names.
    XGo(Arc<SourceFile>),
    /// A file of one of the smaller languages, which shares no names with other files.
    Other { name: String, document: Document, locals: Locals },
}

impl File {
    /// `name` is the name of the file without its folder, such as `Cat.spx`.
    pub fn new(name: impl Into<String>, document: Document) -> Self {
        if document.language() == Language::xgo() {
            return Self::of_source(Arc::new(SourceFile::new(name.into(), document)));
        }
        Self(Content::Other { name: name.into(), locals: Locals::of(&document), document })
    }

    pub(crate) fn of_source(source: Arc<SourceFile>) -> Self {
        Self(Content::XGo(source))
    }

    /// The name of the file.
    pub fn name(&self) -> &str {
        match &self.0 {
            Content::XGo(source) => &source.name,
            Content::Other { name, .. } => name,
        }
    }

    /// The text and the tree.
    pub fn document(&self) -> &Document {
        match &self.0 {
            Content::XGo(source) => &source.document,
            Content::Other { document, .. } => document,
        }
    }
}
