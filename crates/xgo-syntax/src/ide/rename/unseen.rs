//! Places that may use the subject, although the model does not say so. A rename would miss them.

use tree_sitter::Node;

use super::{
    refusal::{Verdict, place},
    subject::{Subject, is_in_unnamed_struct},
};
use crate::{
    ide::navigation::may_mean,
    languages::xgo::nodes::{Kind, parts},
    messages::renaming,
    project::Certainty,
    semantic::{FileId, Meaning, Owner, Sight, SourceFile, Symbol, SymbolKind, Type},
    syntax::{is_faulty, walk},
};

/// Refuses if a syntax error, or a file that was not read, could hide a name with this spelling.
pub(super) fn check_hidden_code(subject: &Subject<'_>, name: &str) -> Verdict {
    if !subject.is_local {
        for file in &subject.model.own().unread {
            if file.text().is_none_or(|text| subject.is_mentioned(text, name)) {
                return Err(renaming::unread_file(&file.name));
            }
        }
    }
    for (_, source) in subject.sources().filter(|(_, source)| subject.is_mentioned(source.text(), name)) {
        if !source.has_bodies {
            return Err(renaming::unread_file(&source.name));
        }
        if has_relevant_error(subject, &source, name) {
            return Err(renaming::syntax_error(&source.name, name));
        }
    }
    Ok(())
}

/// For a local name, an error does not matter if it is outside its function, or in code that does not have the name.
fn has_relevant_error(subject: &Subject<'_>, source: &SourceFile, name: &str) -> bool {
    let items = parts(source.root());
    if !items.iter().any(is_broken) && !source.root().has_error() {
        return false;
    }
    if !subject.is_local || source.root().is_error() {
        return true;
    }
    let text_of = |item: &Node<'_>| source.written(&item.byte_range());
    let has_name = |item: &&Node<'_>| subject.is_mentioned(text_of(item), name);
    let is_function = |item: &&Node<'_>| Kind::of(**item).declares_function();
    let start = subject.symbol.range().start;
    let Some(function) = items.iter().filter(is_function).find(|item| item.byte_range().contains(&start)) else {
        return items.iter().filter(|item| !is_function(item)).filter(has_name).any(is_broken);
    };
    if is_broken(function) && has_name(&function) {
        return true;
    }
    // A stray `}` ends a function early. The rest of it then looks like top-level statements, with a `}` after them.
    let last_stray = items.iter().rfind(|item| is_broken(item) && text_of(item).contains('}'));
    let may_be_cut_off = |item: &Node<'_>| {
        item.start_position().column > 0 || last_stray.is_some_and(|stray| stray.start_byte() >= item.start_byte())
    };
    let below = items.iter().filter(|item| item.start_byte() > start && !is_function(item));
    below.filter(has_name).any(may_be_cut_off)
}

fn is_broken(item: &Node<'_>) -> bool {
    item.has_error() || walk(*item).any(|visit| is_faulty(visit.node))
}

/// Refuses if a name with the subject's spelling has a meaning that is not certain.
pub(super) fn check_uncertain_names(subject: &Subject<'_>, symbols: &[Symbol]) -> Verdict {
    let model = subject.model;
    for (file, source) in subject.sources().filter(|(_, source)| subject.is_mentioned(source.text(), &subject.name)) {
        for reference in &model.analysis(file).references {
            let is_in_doubt = match reference.lookup.meaning {
                Meaning::Symbol(symbol) => symbols.contains(&symbol) && !reference.lookup.is_certain,
                _ => {
                    subject.is_spelling_of(source.written(&reference.range), &subject.name)
                        && symbols.iter().any(|symbol| may_mean(model, reference, file, *symbol))
                }
            };
            if is_in_doubt && lacks_framework(subject, file) {
                return Err(renaming::unknown_framework(&subject.name, &source.name));
            }
            if is_in_doubt {
                return Err(renaming::unknown_use(&subject.name, place(&source, reference.range.start)));
            }
        }
    }
    Ok(())
}

fn lacks_framework(subject: &Subject<'_>, file: FileId) -> bool {
    let package = subject.model.own();
    let Some(framework) = package.file(file.index).framework() else { return false };
    let is_missing = |path: &String| subject.model.import(path, file.package).is_none();
    framework.certainty == Certainty::Missing || framework.packages.first().is_some_and(is_missing)
}

/// Two enums may share a constant, and two Go files for different systems may each declare a function.
pub(super) fn check_single_declaration(subject: &Subject<'_>) -> Verdict {
    let (package, home) = (subject.model.own(), subject.symbol.file.index);
    let owner = match subject.owner() {
        None => return Ok(()),
        Some(Owner::Package) => None,
        Some(Owner::Class) => Some(package.class_name(home)),
        Some(Owner::Type(name)) => Some(subject.home.written(name)),
    };
    let is_related =
        |other: &_| package.sight(home, *other) != Sight::Blind || package.sight(*other, home) != Sight::Blind;
    if package.declarers(owner, &subject.name).into_iter().filter(is_related).count() > 1 {
        return Err(renaming::declared_twice(&subject.name));
    }
    Ok(())
}

/// Two struct types convert to each other only if their fields have the same names.
pub(super) fn check_equal_structs(subject: &Subject<'_>, fields: &[Symbol]) -> Verdict {
    let model = subject.model;
    if !fields.iter().any(|field| field.kind.is_field()) {
        return Ok(());
    }
    let has_field = |ty: &Type| match model.pointed_to(ty) {
        Type::Struct(of) => of.fields.iter().any(|field| field.symbol.is_some_and(|symbol| fields.contains(&symbol))),
        _ => false,
    };
    for (file, _) in subject.sources() {
        if model.analysis(file).struct_conversions.iter().any(|[to, from]| has_field(to) != has_field(from)) {
            return Err(renaming::same_fields(&subject.name));
        }
    }
    // A struct without a name needs no conversion: it is assigned to any struct with the same fields.
    for other in subject.declarations_named(&subject.name) {
        let is_other_field = other.kind == SymbolKind::Field && !fields.contains(&other);
        if is_other_field && (is_in_unnamed_struct(model, other) || is_in_unnamed_struct(model, subject.symbol)) {
            return Err(renaming::same_fields(&subject.name));
        }
    }
    Ok(())
}
