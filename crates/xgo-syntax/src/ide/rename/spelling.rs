//! Names that something finds by their spelling: the compiler, the test runner, a framework or reflection.
//!
//! These rules apply to the old name and to the new one alike.

use super::{
    interfaces, reflection,
    refusal::{Verdict, place},
    subject::Subject,
};
use crate::{
    languages::xgo::nodes::{DomainTextLiteral, Kind, Typed},
    messages::renaming,
    semantic::{
        SourceFile, SymbolKind,
        spelling::{is_exported, is_for_compiler, overloaded_name},
    },
    syntax::walk,
};

/// The compiler calls or writes functions and methods with these names.
const ENTRY_POINTS: [&str; 6] = ["main", "init", "Main", "MainEntry", "Classfname", "Classclone"];
/// `Money_Cast` converts to the type `Money`.
const CONVERSION_SUFFIXES: [&str; 4] = ["_Cast", "_Init", "_Default", "_Rcast"];
const TEST_PREFIXES: [&str; 4] = ["Test", "Benchmark", "Example", "Fuzz"];

pub(super) fn check(subject: &Subject<'_>, name: &str) -> Verdict {
    check_compiler(subject, name)?;
    if subject.is_local && !subject.symbol.kind.is_type() {
        return check_texts(subject, name);
    }
    let package = &subject.home.outline.package;
    if !subject.is_local && is_exported(&subject.name) && package != "main" && !package.ends_with("_test") {
        return Err(renaming::other_packages(&subject.name));
    }
    interfaces::check_known(subject, name)?;
    interfaces::check_keywords(subject, name)?;
    reflection::check(subject, name)?;
    check_texts(subject, name)
}

fn check_compiler(subject: &Subject<'_>, name: &str) -> Verdict {
    let is_conversion = |name: &str| CONVERSION_SUFFIXES.iter().any(|suffix| name.contains(suffix));
    let is_special_outside = ENTRY_POINTS.contains(&name) || overloaded_name(name).is_some() || is_conversion(name);
    if matches!(name, "_" | "this" | "self") || is_for_compiler(name) || (is_special_outside && !subject.is_local) {
        return Err(renaming::is_special(name));
    }
    let is_test_file = subject.home.name.rsplit_once('.').is_some_and(|(stem, _)| stem.ends_with("_test"));
    if is_test_file
        && subject.symbol.kind == SymbolKind::Function
        && TEST_PREFIXES.iter().any(|it| name.starts_with(it))
    {
        return Err(renaming::is_test(name));
    }
    if subject.is_local {
        return Ok(());
    }
    // `XGot_Game_Run` gives the type `Game` a method `Run`.
    for (_, source) in subject.sources() {
        for other in source.outline.declarations.iter().map(|declaration| source.written(&declaration.name)) {
            let is_compound = is_for_compiler(other) || is_conversion(other) || overloaded_name(other).is_some();
            if is_compound && format!("{other}_").contains(&format!("{name}_")) {
                return Err(renaming::is_part_of_name(name, other));
            }
        }
    }
    Ok(())
}

/// Text in which the model sees no names: the actions of tpl, some strings, and comments for the compiler.
fn check_texts(subject: &Subject<'_>, name: &str) -> Verdict {
    for (_, source) in subject.sources().filter(|(_, source)| subject.is_mentioned(source.text(), name)) {
        // `showVar "score"` names a field, and `XGoo_Add = "addInt,addFloat"` names functions.
        let lists_overloads = !subject.is_local && ["XGoo_", "Gopo_"].iter().any(|it| source.text().contains(it));
        let strings_count = subject.is_visible_to_framework(name) || lists_overloads;
        for node in walk(source.root()).map(|visit| visit.node) {
            let (text, here) = (source.written(&node.byte_range()), || place(&source, node.start_byte()));
            match Typed::of(node) {
                Typed::DomainTextLiteral(literal) if is_tpl(&source, literal) && subject.is_mentioned(text, name) => {
                    return Err(renaming::in_tpl(name, here()));
                }
                Typed::Comment(_) if is_directive(text) && !subject.is_local && subject.is_mentioned(text, name) => {
                    return Err(renaming::in_directive(name, here()));
                }
                _ => {}
            }
            let is_string =
                matches!(Kind::of(node), Kind::InterpretedStringLiteralContent | Kind::RawStringLiteralContent);
            let mut items = text.split(',').map(|item| item.trim_start_matches('.'));
            if is_string && strings_count && items.any(|item| subject.is_spelling_of(item, name)) {
                return Err(renaming::in_string(name, here()));
            }
        }
    }
    Ok(())
}

fn is_tpl(source: &SourceFile, literal: DomainTextLiteral<'_>) -> bool {
    literal.domain().is_some_and(|domain| source.written(&domain.byte_range()) == "tpl")
}

fn is_directive(comment: &str) -> bool {
    comment.starts_with("//export ") || comment.starts_with("//go:linkname ")
}
