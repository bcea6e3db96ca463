//! Checks one program.

use crate::{
    diagnostics::{self, Fault, encoding::Decoded},
    syntax::{Document, FileKind, Language},
    text::{Error, refuse_too_large},
};

/// Returns the errors and the [warnings](super::Severity) of a document, in the order of the text.
pub fn document(document: &Document) -> Result<Vec<Fault>, Error> {
    document_unless(document, &|| false).map(Option::unwrap_or_default)
}

/// Like [`document`], but returns `None` soon after `should_stop` starts to return true.
pub fn document_unless(document: &Document, should_stop: &dyn Fn() -> bool) -> Result<Option<Vec<Fault>>, Error> {
    let (rules, bytes) = (document.language().rules(), document.text().as_bytes());
    let decoded = rules.decode(bytes);
    // A NUL byte is replaced before parsing, so such a text needs a tree of its own.
    if decoded.text != document.text() {
        return with_warnings(document.language(), document.kind(), bytes).map(Some);
    }
    let document = Some(document).filter(|_| decoded.is_worth_parsing);
    Ok(Some(diagnostics::faults(rules, bytes, document, decoded, should_stop)?).filter(|_| !should_stop()))
}

/// Returns the errors of a program whose kind of file is [not known](FileKind::Unknown), in the order of the text.
pub fn bytes(language: &Language, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    bytes_of_kind(language, FileKind::Unknown, bytes)
}

/// Returns the errors of a program in this kind of file, in the order of the text.
///
/// For XGo, it applies the rules that the compiler's parser has for that kind.
pub fn bytes_of_kind(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    Ok(with_warnings(language, kind, bytes)?.into_iter().filter(Fault::is_error).collect())
}

pub(super) fn with_warnings(language: &Language, kind: FileKind, bytes: &[u8]) -> Result<Vec<Fault>, Error> {
    refuse_too_large(bytes)?;
    let decoded @ Decoded { is_worth_parsing, .. } = language.rules().decode(bytes);
    let document = is_worth_parsing.then(|| Document::new(language.registered(), kind, &*decoded.text)).transpose()?;
    diagnostics::faults(language.rules(), bytes, document.as_ref(), decoded, &|| false)
}
