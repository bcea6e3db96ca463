//! Import paths, and the parameters of operators and tuples.

use tree_sitter::Node;

use super::site::Site;
use crate::{
    diagnostics::Finding,
    languages::xgo::{
        literal::{self, Value},
        nodes::{ImportSpec, Typed, parts, token},
    },
    messages::{CodePoint, restrictions},
};

pub(super) fn import_path(site: &Site<'_>, import: ImportSpec<'_>) -> Option<Finding> {
    let path = import.path()?;
    // A malformed string has an error of its own.
    let Ok(Value::String(bytes)) = literal::value(path, site.file.text) else { return None };
    let message = match String::from_utf8_lossy(&bytes).chars().find(|&character| !fits_in_path(character)) {
        None if bytes.is_empty() => restrictions::empty_import_path(),
        None => return None,
        Some(' ') => restrictions::space_in_import_path(),
        Some(sign) if sign.is_ascii_graphic() => restrictions::sign_in_import_path(sign),
        Some(other) => restrictions::character_in_import_path(CodePoint(other)),
    };
    let help = restrictions::import_path_help();
    Some(Finding::new("bad-import-path", path.byte_range(), message).with_help(help))
}

fn fits_in_path(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_graphic() && !"!\"#$%&'()*,:;<=>?[\\]^`{|}".contains(character);
    }
    // After a letter, `escape_debug` escapes all characters except letters, marks, numbers, punctuation and symbols.
    character != char::REPLACEMENT_CHARACTER && format!("a{character}").escape_debug().count() == 2
}

pub(super) fn operator_parameters(site: &Site<'_>) -> Option<Finding> {
    let list = match Typed::of(site.parent()?.node) {
        Typed::FunctionDeclaration(function) => function.parameters()?,
        Typed::MethodDeclaration(method) => method.parameters()?,
        _ => return None,
    };
    // The compiler counts `a, b T` as one parameter, and `a?, b T` as two.
    let is_one = matches!(parts(*list)[..], [only] if mark_after_name(only).is_none());
    (!is_one).then(|| {
        Finding::new("operator-parameters", list.byte_range(), restrictions::operator_parameters())
            .with_help(restrictions::operator_parameters_help())
    })
}

pub(super) fn optional_mark(site: &Site<'_>) -> Option<Finding> {
    let mark = mark_after_name(site.node())?;
    let finding = Finding::new("misplaced-optional", mark.byte_range(), restrictions::misplaced_optional());
    Some(finding.with_help(restrictions::misplaced_optional_help()))
}

fn mark_after_name(declaration: Node<'_>) -> Option<Node<'_>> {
    token(declaration, "?").filter(|mark| mark.end_byte() < declaration.end_byte())
}
