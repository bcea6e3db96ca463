//! The methods that must keep one name, because a type needs them to implement an interface.
//!
//! The model does not know which values are used as which interfaces. So a type counts as implementing an interface if
//! it has methods with the same names.

use super::{
    refusal::{Verdict, place},
    subject::{Subject, is_in_unnamed_struct},
};
use crate::{
    languages::xgo::nodes::{Cast, Kind, MethodElem, parts},
    messages::{Message, renaming},
    semantic::{FileId, Meaning, Model, Reference, Site, Symbol, SymbolKind, Type, Usage, spelling::is_exported},
    syntax::walk,
};

/// The methods of each interface that the compiler, or one of the packages that `reflection` trusts, may look for.
#[rustfmt::skip]
const KNOWN_INTERFACES: &[&[&str]] = &[
    &["String"], &["GoString"], &["Format"], &["Scan"],
    &["Error"], &["Error", "Unwrap"], &["Error", "Is"], &["Error", "As"], &["Error", "Timeout"],
    &["Len", "Less", "Swap"], &["Len", "Less", "Swap", "Push", "Pop"],
    &["Read"], &["ReadAt"], &["ReadByte"], &["ReadRune"], &["ReadFrom"], &["Seek"], &["Close"],
    &["ReadByte", "UnreadByte"], &["ReadRune", "UnreadRune"],
    &["Write"], &["WriteAt"], &["WriteByte"], &["WriteString"], &["WriteTo"],
    &["Lock", "Unlock"], &["Deadline", "Done", "Err", "Value"], &["Deadline", "Done", "Err", "Value", "AfterFunc"],
    &["Int63", "Seed"], &["Uint64"], &["Signal", "String"],
    &["Open"], &["Stat", "Read", "Close"], &["Stat", "Read", "Close", "ReadDir"],
    &["Name", "Size", "Mode", "ModTime", "IsDir", "Sys"], &["Name", "IsDir", "Type", "Info"],
];

/// These packages give a program no value with methods, other than errors.
const PACKAGES_WITHOUT_METHODS: [&str; 7] = ["cmp", "errors", "fmt", "maps", "math", "slices", "strconv"];
/// These built-in names give it values whose methods are declared in other packages.
const BUILT_INS_WITH_METHODS: [&str; 11] =
    ["bigfloat", "bigint", "bigrat", "blines", "create", "int128", "lines", "newRange", "open", "type", "uint128"];

/// Each method is checked against all types, so a rename of more than this many would take too long.
const MOST_METHODS: usize = 100;

/// Returns the other methods that are renamed with the subject: those of the package's interfaces that have its name,
/// and those that implement them.
pub(super) fn coupled_methods<'a>(subject: &Subject<'a>) -> Result<Vec<Subject<'a>>, Message> {
    if subject.symbol.kind != SymbolKind::Method {
        return Ok(Vec::new());
    }
    let mut methods = Vec::from_iter(methods_named(subject, &subject.name).map(|symbol| subject.with_symbol(symbol)));
    let interfaces = Vec::from_iter(methods.iter().filter_map(|it| names_in_interface(subject.model, it.symbol)));
    if !interfaces.is_empty() && methods.len() > MOST_METHODS {
        return Err(renaming::for_interface(&subject.name));
    }
    methods.retain(|method| is_in_interface(method) || interfaces.iter().any(|names| may_implement(method, names)));
    if !methods.iter().any(|method| method.symbol == subject.symbol) {
        return Ok(Vec::new());
    }
    let is_for_own_types = |names: &Vec<String>| names.iter().any(|name| !is_exported(name));
    let may_have_foreign_type = !interfaces.iter().all(is_for_own_types) && has_foreign_methods(subject);
    // Another script of the folder may implement an interface of a shared file.
    if may_have_foreign_type || methods.iter().any(|method| method.files != subject.files) {
        return Err(renaming::for_interface(&subject.name));
    }
    methods.retain(|method| method.symbol != subject.symbol);
    Ok(methods)
}

/// Refuses a new name with which a type could start to implement one of the package's interfaces.
pub(super) fn check_new_name(subject: &Subject<'_>, new: &str) -> Verdict {
    if subject.symbol.kind != SymbolKind::Method {
        return Ok(());
    }
    let is_clash = if is_in_interface(subject) {
        methods_named(subject, new).next().is_some() || (is_exported(new) && has_foreign_methods(subject))
    } else {
        methods_named(subject, new).any(|method| names_in_interface(subject.model, method).is_some())
    };
    if is_clash {
        return Err(renaming::for_interface(new));
    }
    Ok(())
}

/// Refuses a name of a method that code outside the package may call through an interface.
pub(super) fn check_known(subject: &Subject<'_>, name: &str) -> Verdict {
    if !subject.symbol.kind.is_function() || !subject.is_member() {
        return Ok(());
    }
    for interface in KNOWN_INTERFACES.iter().filter(|interface| interface.contains(&name)) {
        let others = Vec::from_iter(interface.iter().filter(|other| **other != name).map(|other| other.to_string()));
        // Any package may return an error, and the program may ask it for a method through an interface of its own.
        let may_be_of_error = interface.contains(&"Error") && is_in_interface(subject);
        if may_be_of_error || may_implement(subject, &others) {
            return Err(renaming::for_interface(name));
        }
    }
    // A loop calls the `Next` of what `XGo_Enum` returns.
    if name == "Next" && subject.sources().any(|(_, source)| source.text().contains("_Enum")) {
        return Err(renaming::is_special(name));
    }
    Ok(())
}

/// For an interface `Options`, the call `client.send limit = 1` becomes `client.send client.Options().Limit(1)`. If the
/// interface has no `Limit`, the compiler calls its `Set`.
pub(super) fn check_keywords(subject: &Subject<'_>, name: &str) -> Verdict {
    let model = subject.model;
    for (file, source) in subject.sources() {
        for reference in &model.analysis(file).references {
            let Site::Keyword(parameter) = &reference.site else { continue };
            let (Type::Named(interface, _), Type::Interface(_)) =
                (model.resolve(parameter), model.underlying(parameter))
            else {
                continue;
            };
            let is_method = subject.is_member() && (name == "Set" || name == model.name_of(interface));
            if is_method || interface == subject.symbol {
                return Err(renaming::for_keywords(name, place(&source, reference.range.start)));
            }
        }
    }
    Ok(())
}

/// The methods with this name, of types and of interfaces.
fn methods_named<'a>(subject: &'a Subject<'_>, name: &'a str) -> impl Iterator<Item = Symbol> + 'a {
    subject.declarations_named(name).into_iter().filter(|symbol| symbol.kind == SymbolKind::Method)
}

fn is_in_interface(method: &Subject<'_>) -> bool {
    names_in_interface(method.model, method.symbol).is_some()
}

/// If an interface declares this method, returns the names of all the methods that it declares.
fn names_in_interface(model: &Model, method: Symbol) -> Option<Vec<String>> {
    let source = model.source(method.file);
    let element = MethodElem::cast(source.node_at(&method.range())?.parent()?)?;
    let names = parts(element.parent()?).into_iter().filter_map(|part| MethodElem::cast(part)?.name());
    Some(names.map(|name| source.written(&name.byte_range()).to_owned()).collect())
}

/// Whether a value that has this method may have all the others too.
fn may_implement(method: &Subject<'_>, names: &[String]) -> bool {
    let model = method.model;
    let has = |file: FileId, ty: Symbol, name: &str| {
        model.member(file, &Type::named(ty), name, Usage::Go).meaning != Meaning::Nothing
    };
    // A struct without a name may embed the type, and another that has the other methods.
    let may_have_all = |(file, ty): (FileId, Symbol)| {
        names.iter().all(|name| has(file, ty, name))
            || method.fields_that_embed(ty).into_iter().any(|field| is_in_unnamed_struct(model, field))
    };
    let types = method.types_that_have_it();
    types.is_empty() || types.into_iter().any(may_have_all)
}

/// Whether the package may have values whose methods are declared in another package.
fn has_foreign_methods(subject: &Subject<'_>) -> bool {
    let model = subject.model;
    for (file, source) in subject.sources() {
        let gives_methods = |reference: &Reference| {
            reference.symbol().is_some_and(Symbol::is_built_in)
                && BUILT_INS_WITH_METHODS.contains(&source.written(&reference.range))
        };
        let mut kinds = walk(source.root()).map(|visit| Kind::of(visit.node));
        if model.own().file(file.index).framework().is_some()
            || source.outline.imports.iter().any(|import| !PACKAGES_WITHOUT_METHODS.contains(&import.path.as_str()))
            || model.analysis(file).references.iter().any(gives_methods)
            || kinds.any(|kind| matches!(kind, Kind::RationalLiteral | Kind::DomainTextLiteral))
        {
            return true;
        }
    }
    false
}
