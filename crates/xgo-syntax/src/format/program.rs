//! Formats one program, and proves each change.

use std::{ops::Range, path::PathBuf};

use super::{
    edits, imports, layout,
    outcome::{Formatted, Refusal},
    print::print,
    proof, range,
    tree::FlatTree,
};
use crate::{
    check::{self, Program},
    syntax::{Document, FileKind, Language},
    text::{self, Error},
};

/// A round sorts the imports or lays out the text. One layout can call for another: for example, a call no longer fits
/// on its line once the lambda in it has three.
const MOST_ROUNDS: usize = 10;

/// What to format. The style has no options. Later versions may add fields, so start from the default.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// For [`run`]: formats only the statements that these bytes touch.
    pub range: Option<Range<usize>>,
    /// For [`files`](super::files()): the language in which files are read, whatever their extension.
    pub language: Option<&'static Language>,
    /// For [`files`](super::files()): if one of the paths is `-`, standard input counts as a file with this name.
    pub stdin_name: Option<PathBuf>,
}

/// Formats an XGo program. The result keeps the byte-order mark, and has the line end of the first line.
///
/// A new text is parsed again, and is returned only if it has the same tree, strings and comments as the old one.
pub fn run(document: &Document, options: &Options) -> Result<Formatted, Refusal> {
    let old = document.text().to_owned();
    let tree = flat_tree(document)?;
    let first_round = round(&tree)?;
    if first_round == old {
        return Ok(Formatted { old, new: first_round });
    }
    // The check and the proof take about the same time.
    let (checked, settled) = rayon::join(|| refuse_errors(&document.of_unknown_kind()), || settle(&tree, first_round));
    checked?;
    let mut new = match settled {
        // The result ends with a line end, and `func() {}` is an error only with one.
        Err(refusal) if !old.ends_with('\n') => return refuse_errors(&parse(old + "\n")?).and(Err(refusal)),
        settled => settled?,
    };
    if let Some(wanted) = &options.range {
        let lines = range::whole_statements(&tree, wanted);
        let mut edits = edits::between(&old, &new);
        edits.retain(|edit| lines.start <= edit.range.start && edit.range.end <= lines.end);
        new = text::apply(&old, &edits)?;
        proved_tree(&tree, &parse(new.clone())?)?;
    }
    Ok(Formatted { old, new })
}

/// Whether the text is out of style. This gives no text, so it needs no proof.
pub(super) fn is_unformatted(document: &Document) -> Result<bool, Refusal> {
    Ok(round(&flat_tree(document)?)? != document.text())
}

fn flat_tree(document: &Document) -> Result<FlatTree<'_>, Refusal> {
    if document.language() != Language::xgo() {
        return Err(Refusal::NotXGo(document.text().into()));
    }
    match FlatTree::of(document) {
        Some(tree) => Ok(tree),
        None => Err(Refusal::SyntaxErrors(syntax_errors(&document.of_unknown_kind())?)),
    }
}

/// The errors that would be errors in any kind of file. So generics and trailing blocks are formatted.
pub(super) fn syntax_errors<'a>(program: impl Into<Program<'a>>) -> Result<Vec<check::Fault>, Error> {
    check::run(program, &check::Options { warnings: false, ..check::Options::default() })
}

fn refuse_errors(document: &Document) -> Result<(), Refusal> {
    let errors = syntax_errors(document)?;
    if errors.is_empty() { Ok(()) } else { Err(Refusal::SyntaxErrors(errors)) }
}

fn round(tree: &FlatTree<'_>) -> Result<String, Error> {
    let edits = imports::edits(tree);
    if edits.is_empty() { Ok(print(tree, &layout::gaps(tree))) } else { text::apply(tree.source, &edits) }
}

/// Formats the text until it stays as it is.
fn settle(original: &FlatTree<'_>, mut text: String) -> Result<String, Refusal> {
    for _ in 0..MOST_ROUNDS {
        let document = parse(text)?;
        text = round(&proved_tree(original, &document)?)?;
        if text == document.text() {
            return Ok(text);
        }
    }
    proved_tree(original, &parse(text.clone())?)?;
    Ok(text)
}

fn parse(text: String) -> Result<Document, Error> {
    Document::new(Language::xgo(), FileKind::Unknown, text)
}

fn proved_tree<'a>(original: &FlatTree<'_>, document: &'a Document) -> Result<FlatTree<'a>, Refusal> {
    match FlatTree::of(document) {
        Some(tree) if proof::is_same_program(original, &tree) => Ok(tree),
        _ => Err(Refusal::WouldChangeProgram),
    }
}
