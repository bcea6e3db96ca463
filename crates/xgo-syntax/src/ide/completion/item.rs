//! One word of a list of completions.

use crate::{
    ide::hover::{comment, signature_of, value_type},
    semantic::{FileId, Model, Operand, Site, SymbolKind, Visible},
    syntax::Language,
    text::Edit,
};

/// A word that may be typed at some place.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Completion {
    /// The word, as XGo code writes it: `toUpper` for the `ToUpper` of another package.
    pub word: String,
    /// `keyword`, `variable`, `constant`, `field`, `function`, `method`, `type`, `module` or `label`.
    pub kind: &'static str,
    /// The signature of a function, with a line for each overload, or the type of a value. It may be empty.
    pub detail: String,
    /// The comment of the declaration. It may be empty.
    pub comment: String,
    /// Other edits that the word needs, such as an import.
    pub edits: Vec<Edit>,
}

impl Completion {
    pub(crate) fn new(word: impl Into<String>, kind: &'static str) -> Self {
        Self { word: word.into(), kind, ..Self::default() }
    }
}

pub(crate) fn keywords(language: &Language) -> impl Iterator<Item = Completion> {
    language.keywords().map(|word| Completion::new(word, "keyword"))
}

pub(super) fn all_items(model: &Model, file: FileId, site: &Site) -> Vec<Completion> {
    model.visible_at(file, site, &|_| true).into_iter().map(|visible| item(model, visible, true)).collect()
}

pub(super) fn item(model: &Model, Visible { name, lookup }: Visible, with_comment: bool) -> Completion {
    let Some(symbol) = lookup.symbol() else { return Completion::new(name, "module") };
    let kind = match (symbol.kind, &lookup.operand) {
        (SymbolKind::Class | SymbolKind::ImplicitClass | SymbolKind::Type, Operand::Value(_)) => "field",
        (SymbolKind::Variable | SymbolKind::Parameter | SymbolKind::ImplicitVariable, _) => "variable",
        (SymbolKind::Constant, _) => "constant",
        (SymbolKind::Function | SymbolKind::Overloads, _) => "function",
        (SymbolKind::Method, _) => "method",
        (SymbolKind::Field | SymbolKind::EmbeddedField, _) => "field",
        (SymbolKind::Import, _) => "module",
        (SymbolKind::Label, _) => "label",
        _ => "type",
    };
    let detail = match &lookup.operand {
        Operand::Functions(functions) => {
            let lines = functions.iter().map(|it| signature_of(model, &name, it));
            Vec::from_iter(lines).join("\n")
        }
        operand => value_type(model, symbol, operand).unwrap_or_default(),
    };
    let comment = if with_comment { comment(model, symbol) } else { String::new() };
    Completion { word: name, kind, detail, comment, edits: Vec::new() }
}
