//! The declaration of a name, or the value of a literal.

use std::ops::Range;

use tree_sitter::Node;

use super::comments::{code_of, comment_of};
use crate::{
    languages::xgo::{
        literal,
        nodes::{Kind, parts},
    },
    messages::builtins,
    semantic::{Callable, FileId, Model, Operand, PackageId, Reference, SourceFile, Symbol, SymbolKind, Type},
};

/// The declaration of a name, or the value of a literal.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// The bytes of the name or literal.
    pub range: Range<usize>,
    /// The declaration without its body, or the value. For a name with overloads, it has a line for each that fits.
    pub code: String,
    /// The comment of the declaration or of its group, without the comment marks.
    pub comment: String,
    /// The type of a variable, a constant or a field, if it is known.
    pub value_type: Option<String>,
}

pub(crate) fn describe(model: &Model, file: FileId, offset: usize) -> Option<Description> {
    let source = model.source(file);
    let Some(reference) = model.analysis(file).reference_at(offset) else { return describe_literal(&source, offset) };
    let (written, range) = (source.written(&reference.range), reference.range.clone());
    let Some(symbol) = reference.symbol() else {
        let Operand::Package(package) = reference.lookup.operand else { return describe_literal(&source, offset) };
        let comment = package.map(|package| package_comment(model, package)).unwrap_or_default();
        return Some(Description { range, code: format!("package {written}"), comment, value_type: None });
    };
    let value_type = value_type(model, symbol, &reference.lookup.operand);
    let code = code(model, reference, symbol, written, value_type.as_deref())?;
    let comment = match symbol.kind {
        SymbolKind::Import => {
            imported_package(model, symbol).map(|package| package_comment(model, package)).unwrap_or_default()
        }
        _ => comment(model, symbol),
    };
    Some(Description { range, code, comment, value_type })
}

fn describe_literal(source: &SourceFile, offset: usize) -> Option<Description> {
    let node = source.root().named_descendant_for_byte_range(offset, offset + 1)?;
    let code = literal::exact_text(&literal::value(node, source.text()).ok()?)?;
    Some(Description { range: node.byte_range(), code, ..Description::default() })
}

pub(super) fn value_type(model: &Model, symbol: Symbol, operand: &Operand) -> Option<String> {
    let Operand::Value(ty) = operand else { return None };
    let written = model.writer(PackageId::OWN).ty(ty);
    let is_known = !written.contains('?') || matches!(ty, Type::Function(_));
    let is_nil = symbol.is_built_in() && symbol.kind == SymbolKind::Variable;
    if is_known && !is_nil && !symbol.kind.is_function() { Some(written) } else { None }
}

fn code(model: &Model, reference: &Reference, symbol: Symbol, written: &str, ty: Option<&str>) -> Option<String> {
    let (home, declared_name) = (model.source(symbol.file), model.name_of(symbol));
    let is_ours = model.package(symbol.file.package).folder.is_none() && !symbol.file.is_own();
    let is_other_name = !declared_name.eq_ignore_ascii_case(written);
    match (symbol.kind, &reference.lookup.operand) {
        (SymbolKind::Class | SymbolKind::ImplicitClass, Operand::Value(_)) => Some(format!("var {written} {}", ty?)),
        (SymbolKind::Class, _) => Some(format!("type {declared_name} // {}", home.name)),
        (SymbolKind::ImplicitClass, _) => Some(format!("type {declared_name}")),
        (SymbolKind::ImplicitVariable, _) => {
            Some(format!("var {written} {}", ty.unwrap_or_default()).trim_end().into())
        }
        (_, Operand::Functions(functions)) if is_ours || is_other_name => Some(signatures(model, written, functions)),
        (SymbolKind::Function | SymbolKind::Method, _) if is_ours || is_other_name => {
            let Operand::Functions(functions) = model.operand_of(symbol) else { return declaration(&home, symbol) };
            Some(signatures(model, written, &functions))
        }
        // Our own lists of names have no true values, and `type int int` would only confuse.
        (SymbolKind::Constant, _) if is_ours => {
            Some(format!("const {written} {}", ty.unwrap_or_default()).trim_end().into())
        }
        (SymbolKind::Variable, _) if symbol.is_built_in() => Some(written.into()),
        (SymbolKind::Type, Operand::Type(Type::Basic(_))) => Some(format!("type {written}")),
        _ => declaration(&home, symbol),
    }
}

fn signatures(model: &Model, name: &str, functions: &[Callable]) -> String {
    Vec::from_iter(functions.iter().map(|function| format!("func {}", signature_of(model, name, function)))).join("\n")
}

/// Such as `say(msg any)`.
pub(crate) fn signature_of(model: &Model, name: &str, function: &Callable) -> String {
    format!("{name}{}", model.writer(home_of(function)).signature(&function.signature))
}

/// A signature is written as in the package that declares it: `Key`, and not `spx.Key`.
pub(super) fn home_of(function: &Callable) -> PackageId {
    function.symbol.map_or(PackageId::OWN, |symbol| symbol.file.package)
}

/// The node that declares a symbol.
fn declaring_node(home: &SourceFile, symbol: Symbol) -> Option<Node<'_>> {
    let declares = |node: &Node<'_>| {
        Kind::of(*node).declares_function()
            || matches!(
                Kind::of(*node),
                Kind::ConstSpec
                    | Kind::VarSpec
                    | Kind::TypeSpec
                    | Kind::TypeAlias
                    | Kind::ImportSpec
                    | Kind::FieldDeclaration
                    | Kind::TupleField
                    | Kind::MethodElem
                    | Kind::ParameterDeclaration
                    | Kind::VariadicParameterDeclaration
                    | Kind::TypeParameterDeclaration
                    | Kind::LambdaParameters
                    | Kind::ShortVarDeclaration
                    | Kind::ForInClause
                    | Kind::RangeClause
                    | Kind::ReceiveStatement
                    | Kind::TypeSwitchStatement
                    | Kind::LabeledStatement
            )
    };
    if symbol.range().is_empty() {
        return None;
    }
    home.ancestors(&symbol.range()).skip(1).find(declares)
}

/// The `var`, `const`, `type` or `import` declaration that a spec is a part of.
fn group_of(spec: Node<'_>) -> Option<Node<'_>> {
    let is_group = |node: &Node<'_>| {
        let groups = [Kind::VarDeclaration, Kind::ConstDeclaration, Kind::TypeDeclaration, Kind::ImportDeclaration];
        groups.contains(&Kind::of(*node))
    };
    let is_spec =
        [Kind::VarSpec, Kind::ConstSpec, Kind::TypeSpec, Kind::TypeAlias, Kind::ImportSpec].contains(&Kind::of(spec));
    if is_spec { std::iter::successors(spec.parent(), Node::parent).find(is_group) } else { None }
}

fn declaration(home: &SourceFile, symbol: Symbol) -> Option<String> {
    let node = declaring_node(home, symbol)?;
    // The keyword is shown too, if it stands directly before the spec.
    let with_keyword = group_of(node).filter(|group| group.end_byte() == node.end_byte() && parts(*group) == [node]);
    let is_whole = symbol.kind.is_type() || symbol.kind == SymbolKind::Overloads;
    Some(code_of(&home.document, with_keyword.unwrap_or(node), is_whole))
}

/// The comment of a declaration, or else that of its group.
pub(super) fn comment(model: &Model, symbol: Symbol) -> String {
    let home = model.source(symbol.file);
    let Some(node) = declaring_node(&home, symbol) else { return String::new() };
    let own = comment_of(&home.document, node);
    let comment = match group_of(node) {
        Some(group) if own.is_empty() => comment_of(&home.document, group),
        _ => own,
    };
    if comment.is_empty()
        && let Some(listed) = model.in_our_list_of_spx(symbol)
    {
        return self::comment(model, listed);
    }
    let is_ours = !symbol.file.is_own() && model.package(symbol.file.package).folder.is_none();
    if is_ours { builtins::word(comment, model.library().locale()) } else { comment }
}

fn imported_package(model: &Model, import: Symbol) -> Option<PackageId> {
    let source = model.source(import.file);
    let spec = source.outline.imports.iter().find(|spec| spec.name == import.range())?;
    model.import(&spec.path, import.file.package)
}

/// The first paragraph of the comment above a `package` clause.
fn package_comment(model: &Model, package: PackageId) -> String {
    for file in &model.package(package).files {
        let clause = parts(file.source.root()).into_iter().find(|item| Kind::of(*item) == Kind::PackageClause);
        let comment = clause.map(|clause| comment_of(&file.source.document, clause)).unwrap_or_default();
        if comment.starts_with("Package ") {
            return comment.split("\n\n").next().unwrap_or_default().into();
        }
    }
    String::new()
}
