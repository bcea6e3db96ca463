//! Import paths, and the parameters of operators and tuples.

use tree_sitter::Node;

use super::{
    super::literal::{self, Value},
    site::{Site, parts, token},
};
use crate::diagnostics::Finding;

pub(super) fn import_path(site: &Site<'_>) -> Option<Finding> {
    let path = site.child("path")?;
    // A malformed string has an error of its own.
    let Ok(Value::String(bytes)) = literal::value(path, site.file.text) else { return None };
    let message = match String::from_utf8_lossy(&bytes).chars().find(|&character| !fits_in_path(character)) {
        None if bytes.is_empty() => "the import path is empty".into(),
        None => return None,
        Some(' ') => "an import path cannot contain a space".into(),
        Some(sign) if sign.is_ascii_graphic() => format!("an import path cannot contain `{sign}`"),
        Some(other) => format!("an import path cannot contain the character U+{:04X}", u32::from(other)),
    };
    let help = "write the path of one package, as in `import \"math/rand\"`";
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
    let list = site.parent()?.node.child_by_field_name("parameters")?;
    // The compiler counts `a, b T` as one parameter, and `a?, b T` as two.
    let is_one = matches!(parts(list)[..], [only] if mark_after_name(only).is_none());
    (!is_one).then(|| {
        Finding::new("operator-parameters", list.byte_range(), "an operator must have exactly one parameter")
            .with_help("write `func (a T) + (b T) T` for two operands, and `func -(a T) T` for one")
    })
}

pub(super) fn optional_mark(site: &Site<'_>) -> Option<Finding> {
    let mark = mark_after_name(site.node())?;
    let finding = Finding::new("misplaced-optional", mark.byte_range(), "only a function's parameter can be optional");
    Some(finding.with_help("delete the `?`"))
}

fn mark_after_name(declaration: Node<'_>) -> Option<Node<'_>> {
    token(declaration, "?").filter(|mark| mark.end_byte() < declaration.end_byte())
}
