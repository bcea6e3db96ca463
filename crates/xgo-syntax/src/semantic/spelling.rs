//! What the spelling of a name means to the compiler.

/// The prefixes of the names that the compiler looks for. Older frameworks use the second.
const PREFIXES: [&str; 2] = ["XGo", "Gop"];

pub(crate) fn is_exported(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

/// A name that starts with a small ASCII letter may call the function that starts with the capital.
pub(crate) fn capitalised(name: &str) -> Option<String> {
    let rest = name.strip_prefix(|first: char| first.is_ascii_lowercase())?;
    Some(name[..1].to_ascii_uppercase() + rest)
}

/// The reverse of [`capitalised`]: `ToUpper` is written `toUpper`.
pub(crate) fn uncapitalised(name: &str) -> Option<String> {
    let rest = name.strip_prefix(|first: char| first.is_ascii_uppercase())?;
    Some(name[..1].to_ascii_lowercase() + rest)
}

/// The other name of the method that `name` may call: `Size` for `size`, and `XGo_first` for `_first`.
pub(super) fn method_alias(name: &str) -> Option<String> {
    if name.starts_with('_') { Some(format!("XGo{name}")) } else { capitalised(name) }
}

/// `Say__0` and `Say__1` are the overloads of `Say`.
pub(crate) fn overloaded_name(name: &str) -> Option<&str> {
    let base =
        name.strip_suffix(|last: char| last.is_ascii_digit() || last.is_ascii_lowercase())?.strip_suffix("__")?;
    if base.is_empty() { None } else { Some(base) }
}

/// Returns the rest of a name that starts with `XGo` or `Gop` and then `mark`, such as `t_` in `XGot_Game_Main`.
pub(crate) fn after_mark<'a>(name: &'a str, mark: &str) -> Option<&'a str> {
    PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix)?.strip_prefix(mark))
}

/// The names of a method that the compiler calls, such as `XGo_Enum` and `Gop_Enum` for `Enum`.
pub(super) fn hook_names(hook: &str) -> [String; 2] {
    PREFIXES.map(|prefix| format!("{prefix}_{hook}"))
}

/// Whether the name is one that only the compiler uses, such as `XGoo_Say`, `XGoPackage` or `__xgo_optional_n`.
pub(crate) fn is_for_compiler(name: &str) -> bool {
    let marks = ["_", "t_", "s_", "o_", "x_", "Package", "TestClass"];
    let bare = name.trim_start_matches('_');
    let is_generated = bare.len() < name.len() && ["xgo_", "gop_", "xgodeco_"].iter().any(|it| bare.starts_with(it));
    is_generated || marks.iter().any(|mark| after_mark(name, mark).is_some())
}

/// Splits `Game_Main` into a type and a method. If either has a `_` in it, the form is `_Game__Main`.
pub(super) fn type_and_method(joined: &str) -> Option<(&str, &str)> {
    match joined.strip_prefix('_') {
        Some(rest) => rest.split_once("__"),
        None => joined.split_once('_'),
    }
}

/// The name that a package most likely has, as a part of its import path: `yaml` in `gopkg.in/yaml.v3`.
pub(crate) fn likely_package_name(path: &str) -> &str {
    let is_version = |part: &str| part.strip_prefix('v').is_some_and(|number| number.parse::<u32>().is_ok());
    let mut parts = path.rsplit('/');
    let mut last = parts.next().unwrap_or_default();
    if is_version(last) {
        last = parts.next().unwrap_or(last);
    }
    let last = last.strip_prefix("go-").unwrap_or(last);
    last.split(['.', '-']).next().unwrap_or(last)
}
