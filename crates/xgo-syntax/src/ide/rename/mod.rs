//! Renames a name, or refuses.
//!
//! A rename is made only if every name in the package means afterwards what it meant before (`trial`), if no code that
//! we cannot see could be involved (`unseen`), if nothing finds the name by its spelling (`spelling`, `reflection` and
//! `interfaces`), and if the new name is free in the compiler's output too (`clashes`).

mod clashes;
mod interfaces;
mod reflection;
mod refusal;
mod spelling;
mod subject;
mod trial;
mod unseen;

use std::{iter, ops::Range};

pub use self::refusal::Refusal;
pub(crate) use self::refusal::{check_spelling, place_in};
use self::{subject::Subject, trial::Edits};
use crate::{
    messages::{Message, renaming},
    semantic::{
        FileId, Model, Symbol,
        spelling::{capitalised, uncapitalised},
    },
    syntax::Language,
    text::Edit,
};

/// Returns the range of the name at `offset`, unless no new name would make its rename safe.
pub(crate) fn prepare_rename(
    model: &Model,
    file: FileId,
    offset: usize,
    assets: &[String],
) -> Result<Range<usize>, Refusal> {
    let subject = Subject::at(model, file, offset, assets)?;
    check_old_name(&subject, &interfaces::coupled_methods(&subject)?)?;
    Ok(subject.start)
}

pub(crate) fn rename(
    model: &Model,
    file: FileId,
    offset: usize,
    new: &str,
    assets: &[String],
) -> Result<Edits, Refusal> {
    let subject = Subject::at(model, file, offset, assets)?;
    let coupled = interfaces::coupled_methods(&subject)?;
    let symbols = check_old_name(&subject, &coupled)?;
    check_spelling(Language::xgo(), new)?;
    // `area` may stand for `Area`, and the new name is then given in the same form.
    let starts_in_lower_case = model.source(file).written(&subject.start) != subject.name;
    let new = if starts_in_lower_case { capitalised(new).unwrap_or_else(|| new.into()) } else { new.into() };
    if new == subject.name {
        return Ok(Edits::new());
    }
    for each in iter::once(&subject).chain(&coupled) {
        spelling::check(each, &new)?;
    }
    unseen::check_hidden_code(&subject, &new)?;
    let edits = edits(&subject, &symbols, &new)?;
    trial::check(&subject, &new, &edits)?;
    for each in iter::once(&subject).chain(&coupled) {
        clashes::check(each, &new)?;
        interfaces::check_new_name(each, &new)?;
    }
    Ok(edits)
}

/// Returns the symbols that get the new name.
fn check_old_name(subject: &Subject<'_>, coupled: &[Subject<'_>]) -> Result<Vec<Symbol>, Message> {
    let mut symbols = Vec::new();
    for each in iter::once(subject).chain(coupled) {
        spelling::check(each, &each.name)?;
        unseen::check_single_declaration(each)?;
        symbols.push(each.symbol);
    }
    if subject.symbol.kind.is_type() {
        symbols.extend(subject.fields_that_embed(subject.symbol));
    }
    unseen::check_hidden_code(subject, &subject.name)?;
    unseen::check_uncertain_names(subject, &symbols)?;
    unseen::check_equal_structs(subject, &symbols)?;
    Ok(symbols)
}

fn edits(subject: &Subject<'_>, symbols: &[Symbol], new: &str) -> Result<Edits, Message> {
    let mut edits = Edits::new();
    for (file, source) in subject.sources().filter(|(_, source)| subject.is_mentioned(source.text(), &subject.name)) {
        for reference in &subject.model.analysis(file).references {
            if !reference.symbol().is_some_and(|symbol| symbols.contains(&symbol)) {
                continue;
            }
            let written = source.written(&reference.range);
            let text = match written {
                _ if written == subject.name => new.to_owned(),
                _ if subject.is_spelling_of(written, &subject.name) => {
                    uncapitalised(new).ok_or_else(|| renaming::called_in_lower_case(&subject.name))?
                }
                _ => return Err(renaming::is_part_of_name(&subject.name, written)),
            };
            edits.entry(file).or_default().push(Edit::new(reference.range.clone(), text));
        }
    }
    Ok(edits)
}
