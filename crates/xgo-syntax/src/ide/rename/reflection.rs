//! Names that a running program can read: reflection sees the exported members of a value, and `fmt` can print the
//! names of its type and of all its fields.

use super::{
    refusal::{Verdict, place},
    subject::Subject,
};
use crate::{
    messages::renaming,
    project::Framework,
    semantic::{
        FileId, Meaning, Operand, SourceFile, SymbolKind, Type, Usage,
        spelling::{is_exported, uncapitalised},
    },
};

/// These packages of Go's library look for no field by its name, and for no method other than `KNOWN_INTERFACES`.
#[rustfmt::skip]
const TRUSTED_PACKAGES: &[&str] = &[
    "bufio", "bytes", "cmp", "container/heap", "container/list", "container/ring", "context", "encoding/csv", "errors",
    "fmt", "io", "iter", "log", "maps", "math", "math/big", "math/bits", "math/cmplx", "math/rand", "math/rand/v2", "os",
    "path", "path/filepath", "regexp", "slices", "sort", "strconv", "strings", "sync", "sync/atomic", "testing", "time",
    "unicode", "unicode/utf16", "unicode/utf8",
];

/// spx calls these methods of a game or of a field's value if they exist.
const OPTIONAL_METHODS_OF_SPX: [&str; 2] = ["OnLoaded", "InitFrom"];

pub(super) fn check(subject: &Subject<'_>, name: &str) -> Verdict {
    check_spx(subject, name)?;
    for (file, source) in subject.sources() {
        if matches!(subject.symbol.kind, SymbolKind::Field | SymbolKind::Type) {
            check_printing(subject, file, &source)?;
        }
        if subject.is_member() && is_exported(name) {
            check_other_packages(subject, name, file, &source)?;
        }
    }
    Ok(())
}

fn check_printing(subject: &Subject<'_>, file: FileId, source: &SourceFile) -> Verdict {
    if source.outline.imports.iter().any(|import| import.path == "reflect") {
        return Err(renaming::found_by_spelling(&subject.name, "reflect"));
    }
    let is_type = subject.symbol.kind == SymbolKind::Type;
    match find_naming_verb(source.text(), is_type).or_else(|| find_type_call(subject, file, source)) {
        Some(offset) => Err(renaming::printed_by_name(&subject.name, place(source, offset))),
        None => Ok(()),
    }
}

/// Finds `%+v` or `%#v`, with any other flags. If `with_types`, it also finds `%T`.
fn find_naming_verb(text: &str, with_types: bool) -> Option<usize> {
    text.match_indices('%').map(|(start, _)| start).find(|start| {
        let rest = &text[start + 1..];
        let verb = rest.trim_start_matches(|flag: char| flag.is_ascii_digit() || "+-#.*[]".contains(flag));
        let flags = &rest[..rest.len() - verb.len()];
        (verb.starts_with('v') && flags.contains(['+', '#'])) || (verb.starts_with('T') && with_types)
    })
}

/// `type(x)` is `reflect.TypeOf(x)`.
fn find_type_call(subject: &Subject<'_>, file: FileId, source: &SourceFile) -> Option<usize> {
    let mut references = subject.model.analysis(file).references.iter();
    let call =
        references.find(|it| source.written(&it.range) == "type" && matches!(it.lookup.operand, Operand::Functions(_)));
    Some(call?.range.start)
}

/// What spx finds by name is in `check_spx`. Any other framework may find any exported member.
fn check_other_packages(subject: &Subject<'_>, name: &str, file: FileId, source: &SourceFile) -> Verdict {
    for import in &source.outline.imports {
        if !TRUSTED_PACKAGES.contains(&import.path.as_str()) {
            return Err(renaming::found_by_spelling(name, &import.path));
        }
    }
    match subject.model.own().file(file.index).framework() {
        Some(framework) if !is_spx(framework) && !framework.is_test => {
            Err(renaming::found_by_framework(name, &source.name))
        }
        _ => Ok(()),
    }
}

fn is_spx(framework: &Framework) -> bool {
    matches!(&*framework.project_extension, ".spx" | ".gmx")
}

/// spx reads the names of members from its assets, and fills a field such as `Cat Cat` or `meow Sound` by its name.
fn check_spx(subject: &Subject<'_>, name: &str) -> Verdict {
    let is_in_framework = subject.model.own().files.iter().any(|file| file.framework().is_some());
    if is_in_framework && subject.is_member() && OPTIONAL_METHODS_OF_SPX.contains(&name) {
        return Err(renaming::called_by_framework(name));
    }
    if !subject.is_visible_to_framework(name) {
        return Ok(());
    }
    if subject.symbol.kind == SymbolKind::Field && is_asset(subject) {
        return Err(renaming::is_asset(&subject.name));
    }
    for spelling in uncapitalised(name).iter().map(String::as_str).chain([name]) {
        if subject.assets.iter().any(|json| is_value_in(json, spelling)) {
            return Err(renaming::in_assets(spelling));
        }
    }
    if is_exported(name) { check_base_class(subject, name) } else { Ok(()) }
}

fn is_asset(field: &Subject<'_>) -> bool {
    let model = field.model;
    match model.without_pointer(&model.operand_of(field.symbol).value_type()) {
        Type::Named(ty, _) => ty.kind == SymbolKind::Class || model.name_of(ty).starts_with("Sound"),
        _ => field.home.text()[field.symbol.range().end..].trim_start_matches([' ', '\t', '*']).starts_with("Sound"),
    }
}

/// spx names a field in a value such as `"getVar:score"`. A key such as `"size":` is spx's own.
fn is_value_in(json: &str, name: &str) -> bool {
    json.match_indices(&format!("{name}\"")).any(|(start, found)| {
        json[..start].ends_with(['"', ':']) && !json[start + found.len()..].trim_start().starts_with(':')
    })
}

/// A framework calls a class through interfaces, so a member that hides one of the base class takes its place.
fn check_base_class(subject: &Subject<'_>, name: &str) -> Verdict {
    let (model, file) = (subject.model, subject.symbol.file);
    let Some(class) = model.class_of(file) else { return Ok(()) };
    match model.member(file, &model.base_of(class), name, Usage::Call).meaning {
        Meaning::Nothing => Ok(()),
        Meaning::Unknown => Err(renaming::unknown_framework(name, &subject.home.name)),
        Meaning::Symbol(_) | Meaning::Text => Err(renaming::called_by_framework(name)),
    }
}
