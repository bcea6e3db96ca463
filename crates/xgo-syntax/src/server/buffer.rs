//! A document that the editor has open.

use std::{path::Path, sync::Arc};

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change};
use ropey::Rope;

use super::{
    address::{Address, Folder},
    failure::{Answer, failed},
};
use crate::{
    diagnostics::Fault,
    messages::server,
    resolve::File,
    syntax::{Document, FileKind, Language},
    text::{Edit, Unit},
};

pub(super) struct Buffer {
    pub(super) address: Address,
    pub(super) version: i32,
    pub(super) language: &'static Language,
    /// In a rope, the cost of a change hardly depends on the length of the text.
    pub(super) text: Rope,
    /// It is brought up to date only when it is needed, so that a run of changes is parsed once.
    document: Option<Document>,
    is_parsed: bool,
    file: Option<Arc<File>>,
    /// `None` until the text has been checked.
    pub(super) faults: Option<Vec<Fault>>,
    /// Whether the syntax of this text has been checked for the editor.
    pub(super) is_published: bool,
    /// `None` until the names have been checked, since the last change in the package.
    pub(super) name_faults: Option<Vec<Fault>>,
    pub(super) are_names_published: bool,
    pub(super) shown: Shown,
}

/// What the editor has been sent last.
#[derive(Default)]
pub(super) struct Shown {
    pub(super) version: Option<i32>,
    pub(super) diagnostics: Vec<lsp::Diagnostic>,
    pub(super) has_syntax_faults: bool,
}

impl Buffer {
    pub(super) fn new(item: &lsp::TextDocumentItem) -> Self {
        let address = Address::of(&item.uri);
        let name = Path::new(&address.name);
        let language = Language::for_path(name)
            .or(Language::named(item.language_id.as_str()))
            .unwrap_or_else(|| Language::detect(name, item.text.as_bytes()));
        Self {
            address,
            version: item.version,
            language,
            text: Rope::from_str(&item.text),
            document: None,
            is_parsed: false,
            file: None,
            faults: None,
            is_published: false,
            name_faults: None,
            are_names_published: false,
            shown: Shown::default(),
        }
    }

    /// Each change refers to the text that the one before it has left.
    pub(super) fn change(&mut self, version: i32, changes: Vec<Change>, unit: Unit) {
        self.version = version;
        self.is_parsed = false;
        self.file = None;
        self.faults = None;
        self.is_published = false;
        for change in changes {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => self.text = Rope::from_str(&whole.text),
                Change::TextDocumentContentChangePartial(part) => {
                    let one_end = character_index(&self.text, part.range.start, unit);
                    let other_end = character_index(&self.text, part.range.end, unit);
                    let start = one_end.min(other_end);
                    self.text.remove(start..one_end.max(other_end));
                    self.text.insert(start, &part.text);
                }
            }
        }
    }

    pub(super) fn document(&mut self) -> Answer<&Document> {
        let parsed = match self.document.take() {
            Some(document) if self.is_parsed => Ok(document),
            Some(mut document) => {
                let edit = Edit::between(document.text(), 0..document.text().len(), &String::from(&self.text));
                document.edit(&[edit]).map(|()| document)
            }
            None => Document::new(self.language, FileKind::for_path(Path::new(&self.address.name)), &self.text),
        };
        let document = parsed.map_err(|error| failed(server::unreadable_buffer(error.message())))?;
        self.is_parsed = true;
        Ok(self.document.insert(document))
    }

    /// Only the files of a folder tell what a name means.
    pub(super) fn may_have_name_faults(&self) -> bool {
        self.language == Language::xgo() && matches!(self.address.folder, Folder::Local(_))
    }

    pub(super) fn file(&mut self) -> Answer<Arc<File>> {
        if let Some(file) = &self.file {
            return Ok(file.clone());
        }
        let document = self.document()?.clone();
        Ok(self.file.insert(Arc::new(File::new(&*self.address.name, document))).clone())
    }
}

/// A position past the end of its line, or of the text, means that end.
fn character_index(text: &Rope, position: lsp::Position, unit: Unit) -> usize {
    let Some(line) = text.get_line(position.line as usize) else { return text.len_chars() };
    let column = position.character as usize;
    let in_line = match unit {
        Unit::Utf8 => line.byte_to_char(column.min(line.len_bytes())),
        Unit::Utf16 => line.utf16_cu_to_char(column.min(line.len_utf16_cu())),
    };
    let line_end = line.chars_at(line.len_chars()).reversed().take_while(|it| matches!(it, '\r' | '\n')).count();
    text.line_to_char(position.line as usize) + in_line.min(line.len_chars() - line_end)
}

#[test]
fn changes_and_requests_agree_on_every_position() {
    let text = "a猫😀b\r\n\r\u{2028}c\x0C\n\nd";
    let rope = Rope::from_str(text);
    for unit in [Unit::Utf8, Unit::Utf16] {
        let columns = crate::text::Columns::new(text, unit);
        for (line, character) in (0..7).flat_map(|line| (0..12).map(move |character| (line, character))) {
            let index = character_index(&rope, lsp::Position { line, character }, unit);
            assert_eq!(rope.char_to_byte(index), columns.offset(line as usize, character as usize));
        }
    }
}
