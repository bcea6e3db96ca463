//! Finds the places that may use a name, although no link shows it. A rename would miss them.

use tree_sitter::Node;

use super::{
    facts::{Definition, Namespace},
    file::File,
    package::{Package, Target},
};
use crate::{
    languages::xgo::classes::{self, Class},
    syntax::{Visit, has_faults, walk},
    text::Position,
};

pub(super) fn at(file: &File, offset: usize) -> String {
    format!("in {}, line {}", file.name(), Position::at_end_of(&file.document().text()[..offset]).line)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_')
}

/// spx names a field in a value such as `"getVar:score"`. A key such as `"size":` is its own.
pub(super) fn is_in_data(json: &str, name: &str) -> bool {
    json.match_indices(&format!("{name}\"")).any(|(start, found)| {
        json[..start].ends_with(['"', ':']) && !json[start + found.len()..].trim_start().starts_with(':')
    })
}

fn ancestor(node: Node<'_>, levels: usize) -> Option<Node<'_>> {
    (0..levels).try_fold(node, |node, _| node.parent())
}

/// The type of a literal in braces. It may be left out inside another literal.
fn type_of(literal: Node<'_>) -> Option<Node<'_>> {
    let parent = literal.parent().filter(|_| literal.kind() == "literal_value")?;
    if parent.kind() == "composite_literal" {
        return parent.child_by_field_name("type");
    }
    let outer = parent.parent().filter(|it| it.kind() != "keyed_element").or_else(|| ancestor(parent, 2))?;
    let outer = outer.parent().filter(|it| it.kind() == "composite_literal")?.child_by_field_name("type")?;
    let element = outer.child_by_field_name("element").or_else(|| outer.child_by_field_name("value"))?;
    if element.kind() == "pointer_type" { element.named_child(0) } else { Some(element) }
}

/// Whether a key is certainly a field, as the first `x` in `Point{x: x}` is if `Point` is a struct of this package.
fn is_field_key(package: &Package, file: usize, key: Node<'_>) -> Option<bool> {
    let written = type_of(ancestor(key, 3)?)?;
    if !matches!(written.kind(), "type_identifier" | "generic_type") {
        return Some(written.kind() == "struct_type");
    }
    let (_, target) = package.target_at(file, written.start_byte())?;
    let Some(binding) = package.binding(target) else { return Some(true) };
    let root = package.files()[target.file].document().tree().root_node();
    let declaration = root.descendant_for_byte_range(binding.name.start, binding.name.end)?.parent()?;
    Some(declaration.child_by_field_name("type")?.kind() == "struct_type")
}

/// An embedded type is also a field with the name of that type.
fn is_embedded(package: &Package, target: Target) -> bool {
    package.uses_of(target).iter().any(|place| {
        let root = package.files()[place.file].document().tree().root_node();
        let node = root.descendant_for_byte_range(place.range.start, place.range.end);
        let mut holders = (1..3).filter_map(|levels| ancestor(node?, levels));
        holders
            .any(|it| matches!(it.kind(), "field_declaration" | "var_spec") && it.child_by_field_name("name").is_none())
    })
}

/// Returns the reason why `name` may refer to `target` in a place that is not resolved.
pub(super) fn find(package: &Package, target: Target, name: &str) -> Option<String> {
    let (home, binding) = (&package.files()[target.file], package.binding(target)?);
    let is_member = home.is_member(target.binding?);
    let is_selectable = is_member || (binding.kind == Definition::Type && is_embedded(package, target));
    let is_named_in_strings = is_member && home.class != Some(Class::Plain);
    let is_spelt = |word: &str| {
        word == name
            || ((is_selectable || binding.kind == Definition::Function)
                && classes::capitalised(word).is_some_and(|it| it == name))
    };
    let scope = if binding.is_top_level() { 0..usize::MAX } else { home.names.scopes[binding.scope].clone() };

    let reached = (0..package.files().len())
        .filter(|&it| it == target.file || (binding.is_top_level() && package.share_names(it, target.file)));
    for (index, file) in
        reached.map(|it| (it, &package.files()[it])).filter(|(_, it)| words(it.document().text()).any(is_spelt))
    {
        if has_faults(file.document().tree()) {
            return Some(format!("{} has a syntax error, which could hide a use of `{name}`", file.name()));
        }
        // A constant such as `XGoo_Add = "addInt,addFloat"` lists overloads by name.
        let reads_strings =
            is_named_in_strings || ["XGoo_", "Gopo_"].iter().any(|it| file.document().text().contains(it));
        let visits = walk(file.document().tree().root_node());
        for Visit { node, parent, field, .. } in
            visits.filter(|it| it.node.child_count() == 0 && scope.contains(&it.node.start_byte()))
        {
            let (range, written) = (node.byte_range(), file.text_of(&node.byte_range()));
            let known = file.name_at(range.start).filter(|it| it.range == range);
            let why = match node.kind() {
                "domain_text_content" if words(written).any(is_spelt) => parent
                    .is_some_and(|it| file.text_of(&it.byte_range()).starts_with("tpl`"))
                    .then_some("the actions of tpl may use it"),
                kind if kind.ends_with("_content") => {
                    (reads_strings && written.split(',').any(is_spelt)).then_some("a string may refer to it")
                }
                _ if !is_spelt(written) || known.is_some_and(|it| package.resolve(index, it).is_some()) => None,
                "field_identifier" => is_selectable.then_some("a name after a dot may be this member"),
                "identifier"
                    if parent.is_some_and(|it| it.kind() == "literal_element")
                        && known.is_some_and(|it| it.namespace == Namespace::Member) =>
                {
                    (is_selectable || is_field_key(package, index, node) != Some(true))
                        .then_some("a key may refer to it")
                }
                "identifier" if field == Some("name") => is_selectable.then_some("a named argument may be this member"),
                "identifier" | "type_identifier"
                    if known.is_some_and(|it| it.namespace != Namespace::Member)
                        && name == home.text_of(&binding.name) =>
                {
                    let is_inherited = file.class.is_some_and(|class| class.inherits(written));
                    (binding.is_top_level() && !is_inherited && (!is_member || file.class.is_some()))
                        .then_some("a name without a certain definition may be this one")
                }
                _ => None,
            };
            if let Some(why) = why {
                return Some(format!("`{name}` may have a use that cannot be seen: {why}, {}", at(file, range.start)));
            }
        }
    }
    // spx fills a field such as `Cat Cat` or `meow Sound` with the asset of the same name.
    let declaration =
        home.document().tree().root_node().descendant_for_byte_range(binding.name.start, binding.name.end)?.parent()?;
    let kind = declaration.child_by_field_name("type").filter(|_| home.class == Some(Class::Game) && is_member)?;
    let is_class = package.target_at(target.file, kind.end_byte()).is_some_and(|(_, it)| it.binding.is_none());
    (is_class || home.text_of(&kind.byte_range()).ends_with("Sound"))
        .then(|| format!("the framework finds the asset `{name}` by this name"))
}
