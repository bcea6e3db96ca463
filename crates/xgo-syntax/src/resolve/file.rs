//! One file of a package, with the names that it defines and uses.

use std::{collections::HashMap, ops::Range};

use super::{
    facts::{Definition, Namespace},
    scopes::{Name, Names},
};
use crate::{
    languages::xgo::{classes, top_level},
    syntax::{Document, Language, walk},
};

/// A document with its file's name. Its names are resolved as far as one file allows.
#[derive(Debug, Clone)]
pub struct File {
    name: String,
    document: Document,
    pub(super) names: Names,
    /// `None` if the file shares no names with others.
    pub(super) package: Option<String>,
    pub(super) class: Option<classes::Class>,
    pub(super) class_name: Option<String>,
    /// The bindings of the fields and methods of its class.
    pub(super) members: HashMap<String, usize>,
}

impl File {
    /// `name` is the name of the file without its folder, such as `Cat.spx`.
    pub fn new(name: impl Into<String>, document: Document) -> Self {
        let names = Names::of(&document);
        Self::with_names(name.into(), document, names)
    }

    pub(crate) fn with_names(name: String, document: Document, mut names: Names) -> Self {
        let (text, root) = (document.text(), document.tree().root_node());
        let is_shared = document.language() == Language::xgo() && classes::is_in_package(&name);
        let package = is_shared.then(|| top_level::package_name(root, text).into());
        let (class, class_name) = classes::Class::of(&name, document.kind()).unzip();
        let mut members = HashMap::new();
        if class.is_some() {
            let fields = top_level::class_fields(root);
            for (index, binding) in names.bindings.iter().enumerate().rev() {
                if binding.is_top_level()
                    && (binding.kind == Definition::Function || fields.contains(&binding.name.start))
                {
                    members.insert(text[binding.name.clone()].into(), index);
                }
            }
            let members_of_this = Vec::from_iter(names.uses.iter().filter_map(|name| member_of_this(name, text)));
            names.uses.extend(members_of_this);
            names.uses.sort_by_key(|name| name.range.start);
        }
        // In Go, `"${a}"` is only text.
        if classes::is_go(&name) && text.contains("${") {
            let texts = Vec::from_iter(
                walk(root).filter(|it| it.node.kind() == "interpolation").map(|it| it.node.byte_range()),
            );
            let is_text =
                |start| texts.get(texts.partition_point(|it| it.end <= start)).is_some_and(|it| it.contains(&start));
            names.uses.retain(|name| !is_text(name.range.start));
        }
        Self { name, document, names, package, class, class_name: class_name.flatten(), members }
    }

    /// The name of the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text and the tree.
    pub fn document(&self) -> &Document {
        &self.document
    }

    pub(super) fn text_of(&self, range: &Range<usize>) -> &str {
        &self.document.text()[range.clone()]
    }

    pub(super) fn is_member(&self, binding: usize) -> bool {
        self.members.get(self.text_of(&self.names.bindings[binding].name)) == Some(&binding)
    }

    /// Finds the name that contains `offset`, or else the one that ends there, as it does before a cursor.
    pub(super) fn name_at(&self, offset: usize) -> Option<&Name> {
        let uses = &self.names.uses;
        uses[..uses.partition_point(|name| name.range.start <= offset)].last().filter(|name| offset <= name.range.end)
    }
}

/// `this.score` is the one member that is certain without types.
fn member_of_this(name: &Name, text: &str) -> Option<Name> {
    let rest = text[name.range.start..]
        .strip_prefix("this.")
        .filter(|_| name.binding.is_none() && name.namespace == Namespace::Any)?;
    let (start, length) =
        (text.len() - rest.len(), rest.find(|it: char| !it.is_alphanumeric() && it != '_').unwrap_or(rest.len()));
    (length > 0).then_some(Name { range: start..start + length, namespace: Namespace::OfThis, binding: None })
}
