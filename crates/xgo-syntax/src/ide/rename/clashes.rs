//! What the new name may clash with, although no name in the text would change its meaning.

use std::ptr;

use rustc_hash::FxHashSet;

use super::{
    refusal::{Verdict, place},
    subject::Subject,
};
use crate::{
    messages::renaming,
    semantic::{
        FileId, Meaning, Reference, Sight, Site, Symbol, SymbolKind, Type, Usage,
        spelling::{is_exported, likely_package_name},
    },
};

/// The Go code that the compiler writes uses these names where the XGo code has none: `append` in a comprehension,
/// `fmt` for `echo`, and so on. It also writes out types, so their names count too.
#[rustfmt::skip]
const NAMES_IN_OUTPUT: &[&str] = &[
    "append", "cap", "false", "len", "make", "new", "nil", "panic", "true",
    "big", "errors", "fmt", "maps", "math", "ng", "os", "osx", "reflect", "strconv", "strings", "stringslice",
    "stringutil", "testing", "tpl", "xgo",
];

/// At each `iota`, the compiler first reads the declaration of `Iota`, if there is one. That can fail, or change the
/// order in which variables get their values.
const READ_TOO_EARLY: [&str; 4] = ["False", "Iota", "Nil", "True"];

pub(super) fn check(subject: &Subject<'_>, new: &str) -> Verdict {
    if subject.symbol.kind == SymbolKind::Label {
        return Ok(());
    }
    if subject.is_member() {
        return check_members(subject, new);
    }
    check_output(subject, new)?;
    if subject.is_local { check_local(subject, new) } else { check_top_level(subject, new) }
}

fn check_output(subject: &Subject<'_>, new: &str) -> Verdict {
    for (_, source) in subject.sources() {
        if source.outline.imports.iter().any(|import| source.written(&import.name) == new) {
            return Err(renaming::already_defined(new));
        }
    }
    let model = subject.model;
    let is_built_in_type = model.built_in(new).symbol().is_some_and(|symbol| symbol.kind.is_type());
    let own = model.own();
    let frameworks = own.files.iter().filter_map(|file| file.framework()).flat_map(|framework| &framework.packages);
    let is_package = model.loaded_packages().iter().any(|package| package.name() == new)
        || frameworks.into_iter().any(|path| likely_package_name(path) == new);
    if is_built_in_type || is_package || NAMES_IN_OUTPUT.contains(&new) {
        return Err(renaming::needed_by_compiler(new));
    }
    Ok(())
}

fn check_members(subject: &Subject<'_>, new: &str) -> Verdict {
    // `"${x}"` looks for members with these names.
    if matches!(new, "string" | "error") || matches!(&*subject.name, "string" | "error") {
        return Err(renaming::is_special(if matches!(new, "string" | "error") { new } else { &subject.name }));
    }
    for (file, ty) in subject.types_that_have_it() {
        // Through a pointer, the field `size` is not hidden by the method `Size` that is being renamed.
        let lookup = subject.model.member(file, &Type::named(ty).pointer(), new, Usage::Call);
        match lookup.meaning {
            Meaning::Symbol(other) if other != subject.symbol => {
                return Err(renaming::is_member_of(new, &subject.model.name_of(ty)));
            }
            // Another package cannot have a member in lower case that hides this one.
            Meaning::Unknown if is_exported(new) => {
                return Err(renaming::unknown_members(new, &subject.model.name_of(ty)));
            }
            _ => {}
        }
    }
    Ok(())
}

fn check_top_level(subject: &Subject<'_>, new: &str) -> Verdict {
    let (model, home) = (subject.model, subject.symbol.file.index);
    let package = model.own();
    let is_related =
        |other: &_| package.sight(home, *other) != Sight::Blind || package.sight(*other, home) != Sight::Blind;
    // The compiler writes a function such as `Test_cart` for each class of tests.
    if new.starts_with("Test") && package.files.iter().any(|file| file.framework().is_some_and(|it| it.is_test)) {
        return Err(renaming::needed_by_compiler(new));
    }
    if package.declarers(None, new).iter().any(is_related) {
        return Err(renaming::already_defined(new));
    }
    if READ_TOO_EARLY.contains(&new) {
        return Err(renaming::needed_by_compiler(new));
    }
    for (file, source) in subject.sources().filter(|(_, source)| source.text().contains(new)) {
        let harmful = locals_that_must_not_hide(subject, file, subject.symbol);
        if let Some(local) = harmful.into_iter().find(|local| model.name_of(*local) == new) {
            return Err(renaming::would_hide(new, place(&source, local.range().start)));
        }
    }
    Ok(())
}

fn check_local(subject: &Subject<'_>, new: &str) -> Verdict {
    let (model, own) = (subject.model, subject.symbol);
    let clashes_as_type = |other: Symbol| (other.kind.is_type() || own.kind.is_type()) && model.name_of(other) == new;
    let hides_type = model.analysis(own.file).locals.iter().any(|local| clashes_as_type(local.symbol));
    let global = model.top_level(own.file, new, Usage::Call).symbol();
    if hides_type || global.is_some_and(|global| locals_that_must_not_hide(subject, own.file, global).contains(&own)) {
        return Err(renaming::would_hide(new, place(&subject.home, own.range().start)));
    }
    Ok(())
}

/// The locals that may not have the name of a top-level symbol, even if no code in their scope writes that name.
fn locals_that_must_not_hide(subject: &Subject<'_>, file: FileId, global: Symbol) -> Vec<Symbol> {
    let analysis = subject.model.analysis(file);
    // The compiler writes out types, and the capital of a function that is called in lower case.
    if global.kind.is_type() {
        return analysis.locals.iter().map(|local| local.symbol).collect();
    }
    let (mut found, mut visited) = (Vec::new(), FxHashSet::default());
    for reference in &analysis.references {
        let (Site::Value { scope, .. } | Site::Type(scope), Some(used)) = (&reference.site, reference.symbol()) else {
            continue;
        };
        if used == global || is_compiled_on_demand(subject, used, file, reference) {
            // Scopes share their outer locals, so each is visited once.
            let unvisited = analysis.locals_in(*scope).take_while(|local| visited.insert(ptr::from_ref(*local)));
            found.extend(unvisited.map(|local| local.symbol));
        }
    }
    found
}

/// The compiler reads a top-level declaration when it first meets its name. The code of that declaration then sees the
/// locals around that first use, and takes them for its own globals.
fn is_compiled_on_demand(subject: &Subject<'_>, used: Symbol, file: FileId, reference: &Reference) -> bool {
    let is_top_level =
        used.file.is_own() && subject.model.source(used.file).outline.declaration_at(used.range().start).is_some();
    let comes_later = used.file != file || used.range().start > reference.range.start;
    is_top_level && comes_later && !used.kind.is_field() && used.kind != SymbolKind::Method
}
