//! Makes a rename on a copy of the package, in which every name must mean what it meant before.

use std::collections::BTreeMap;

use super::{
    refusal::{Verdict, place},
    subject::Subject,
};
use crate::{
    ide::navigation::may_mean,
    messages::renaming,
    semantic::{FileId, Meaning, SourceFile, Symbol},
    syntax::{Document, is_faulty, walk},
    text::{self, Edit},
};

pub(super) type Edits = BTreeMap<FileId, Vec<Edit>>;

pub(super) fn check(subject: &Subject<'_>, new: &str, edits: &Edits) -> Verdict {
    let model = subject.model;
    let mut changed = Vec::new();
    for (&file, edits) in edits {
        let old = model.source(file);
        let text = text::apply(old.text(), edits).ok();
        let document = text.and_then(|text| Document::new(old.document.language(), old.document.kind(), text).ok());
        match document {
            Some(document) if fault_count(&document) <= fault_count(&old.document) => {
                changed.push((file, SourceFile::new(old.name.clone(), document)));
            }
            _ => return Err(renaming::cannot_stand_here(new)),
        }
    }
    let renamed = model.with_files(changed);
    let is_involved = |text: &str| subject.is_mentioned(text, new) || subject.is_mentioned(text, &subject.name);
    for (file, source) in subject.sources().filter(|(_, source)| is_involved(source.text())) {
        let (before, after) = (model.analysis(file), renamed.analysis(file));
        if after.conflicts.len() > before.conflicts.len() {
            return Err(renaming::already_defined(new));
        }
        for (old, now) in before.references.iter().zip(&after.references) {
            let expected = match old.lookup.meaning {
                Meaning::Symbol(symbol) => Meaning::Symbol(moved(symbol, edits)),
                other => other,
            };
            // A name that is unknown before and after may have come to mean the subject.
            let may_be_captured = now.lookup.meaning == Meaning::Unknown
                && subject.is_spelling_of(source.written(&old.range), new)
                && may_mean(model, old, file, subject.symbol);
            if now.lookup.meaning != expected || now.lookup.is_certain != old.lookup.is_certain || may_be_captured {
                return Err(renaming::would_hide(new, place(&source, old.range.start)));
            }
        }
        if before.references.len() != after.references.len() {
            return Err(renaming::cannot_stand_here(new));
        }
    }
    Ok(())
}

fn fault_count(document: &Document) -> usize {
    walk(document.tree().root_node()).filter(|visit| is_faulty(visit.node)).count()
}

/// The same symbol after the edits.
fn moved(symbol: Symbol, edits: &Edits) -> Symbol {
    let Some(edits) = edits.get(&symbol.file) else { return symbol };
    // All the edits replace one name by another, so they all add the same number of bytes.
    let shift = |offset: usize| {
        let count = edits.partition_point(|edit| edit.range.end <= offset);
        offset + count * edits[0].text.len() - count * edits[0].range.len()
    };
    Symbol::new(symbol.kind, symbol.file, shift(symbol.range().start)..shift(symbol.range().end))
}
