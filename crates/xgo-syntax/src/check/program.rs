//! Checks one program.

use super::options::Options;
use crate::{
    diagnostics::{self, Effort, Fault},
    resolve::{NameCheck, Package},
    syntax::{Document, FileKind, Language},
    text::{Error, refuse_too_large},
};

/// What [`run`] checks. A `&Document` converts to it.
pub struct Program<'a> {
    language: &'static Language,
    kind: FileKind,
    bytes: &'a [u8],
    /// The bytes, if they have been parsed already.
    document: Option<&'a Document>,
    /// Its package, and its index there.
    package: Option<(&'a Package, usize)>,
    effort: Effort,
    should_stop: &'a dyn Fn() -> bool,
    preview: Option<&'a mut dyn FnMut(Vec<Fault>)>,
}

impl<'a> Program<'a> {
    /// The contents of a file, which need not be valid UTF-8. A bad byte is an error of the program.
    pub fn from_bytes(language: &Language, kind: FileKind, bytes: &'a [u8]) -> Self {
        let language = language.registered();
        Self {
            language,
            kind,
            bytes,
            document: None,
            package: None,
            effort: Effort::Fixed,
            should_stop: &|| false,
            preview: None,
        }
    }

    /// The file with this index in a package. Its [names](Options::names) can be checked too.
    pub fn in_package(package: &'a Package, file: usize) -> Self {
        Self { package: Some((package, file)), ..Self::from(package.files()[file].document()) }
    }

    /// Makes the check end with [`Error::Stopped`], soon after `should_stop` starts to return true.
    pub fn stop_when(self, should_stop: &'a dyn Fn() -> bool) -> Self {
        Self { should_stop, ..self }
    }

    /// If there are errors, `preview` gets them before their fixes are sought.
    pub(crate) fn with_preview(self, preview: &'a mut dyn FnMut(Vec<Fault>)) -> Self {
        Self { preview: Some(preview), ..self }
    }

    pub(super) fn with_effort(self, effort: Effort) -> Self {
        Self { effort, ..self }
    }
}

impl<'a> From<&'a Document> for Program<'a> {
    fn from(document: &'a Document) -> Self {
        let unparsed = Self::from_bytes(document.language(), document.kind(), document.text().as_bytes());
        Self { document: Some(document), ..unparsed }
    }
}

/// Returns the errors and the [warnings](super::Severity) of a program, in the order of the text.
///
/// For XGo, it applies the rules that the compiler's parser has for the program's [kind of file](FileKind).
pub fn run<'a>(program: impl Into<Program<'a>>, options: &Options) -> Result<Vec<Fault>, Error> {
    let Program { language, kind, bytes, document, package, effort, should_stop, preview } = program.into();
    refuse_too_large(bytes)?;
    let decoded = language.rules().decode(bytes);
    let parsed_here;
    let document = match document {
        _ if !decoded.is_worth_parsing => None,
        // Decoding replaces a NUL byte, so such a text needs a tree of its own.
        Some(document) if document.text() == decoded.text => Some(document),
        _ => {
            parsed_here = Document::new(language, kind, &*decoded.text)?;
            Some(&parsed_here)
        }
    };
    let mut faults = diagnostics::faults(language.rules(), bytes, document, decoded, effort, should_stop, preview)?;
    if let Some((package, file)) = package
        && options.names
    {
        add_name_faults(&mut faults, package, file, &[file], should_stop);
    }
    if should_stop() {
        return Err(Error::Stopped);
    }
    apply_options(&mut faults, options);
    Ok(faults)
}

pub(super) fn apply_options(faults: &mut Vec<Fault>, options: &Options) {
    if !options.warnings {
        faults.retain(Fault::is_error);
    }
    for fault in faults {
        if fault.locale != options.locale {
            fault.word(options.locale);
        }
    }
}

/// `faults` are those of the file's syntax. `shown_files` are all the files of the package that are being checked.
pub(super) fn add_name_faults(
    faults: &mut Vec<Fault>,
    package: &Package,
    file: usize,
    shown_files: &[usize],
    should_stop: &dyn Fn() -> bool,
) {
    let found = package.name_faults(&NameCheck { file, syntax_faults: faults, shown_files, should_stop }, &mut drop);
    faults.extend(found);
    faults.extend(package.unchecked_warning(file));
    faults.sort_by_key(|fault| fault.range.start);
}
