//! Reads kinds and fields by their numbers, which is faster than by their names.

use std::{num::NonZeroU16, sync::LazyLock};

use tree_sitter::{Node, TreeCursor};

use super::generated_kinds::{Field, Kind};

/// Declares the type for one kind of node. It has all the methods of [`Node`] too.
macro_rules! typed_node {
    ($name:ident) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) struct $name<'a>(Node<'a>);

        impl<'a> Cast<'a> for $name<'a> {
            fn cast(node: Node<'a>) -> Option<Self> {
                (Kind::of(node) == Kind::$name).then_some(Self(node))
            }
        }

        impl<'a> std::ops::Deref for $name<'a> {
            type Target = Node<'a>;

            fn deref(&self) -> &Node<'a> {
                &self.0
            }
        }
    };
}

pub(super) use typed_node;

/// A type that stands for some kinds of node.
pub(crate) trait Cast<'a>: Sized {
    /// Returns `None` if the node is of another kind.
    fn cast(node: Node<'a>) -> Option<Self>;
}

impl<'a> Cast<'a> for Node<'a> {
    fn cast(node: Node<'a>) -> Option<Self> {
        Some(node)
    }
}

/// The numbers that the compiled grammar has for its kinds and fields.
struct Ids {
    kinds: Vec<Kind>,
    fields: Vec<NonZeroU16>,
    /// The reverse of `fields`.
    field_of_id: Vec<Option<Field>>,
}

static IDS: LazyLock<Ids> = LazyLock::new(|| {
    let grammar = tree_sitter::Language::from(tree_sitter_xgo::LANGUAGE);
    let mut kinds = vec![Kind::Token; grammar.node_kind_count()];
    for (kind, name) in Kind::ALL {
        kinds[usize::from(grammar.id_for_node_kind(name, true))] = kind;
    }
    let field_id = |(_, name)| grammar.field_id_for_name(name).expect("the nodes are generated from this grammar");
    let mut field_of_id = vec![None; grammar.field_count() + 1];
    for entry @ (field, _) in Field::ALL {
        field_of_id[usize::from(field_id(entry).get())] = Some(field);
    }
    Ids { kinds, fields: Field::ALL.map(field_id).into(), field_of_id }
});

impl Kind {
    pub(crate) fn of(node: Node<'_>) -> Self {
        // The number of `ERROR` is above all others.
        IDS.kinds.get(usize::from(node.kind_id())).copied().unwrap_or(Self::Error)
    }

    /// Like [`of`](Self::of), for a node that a caller may have taken from another grammar, such as a string of tpl.
    pub(crate) fn by_name(node: Node<'_>) -> Option<Self> {
        let index = Self::ALL.binary_search_by_key(&node.kind(), |(_, name)| name).ok()?;
        Some(Self::ALL[index].0)
    }
}

impl Field {
    pub(crate) fn named(name: &str) -> Option<Self> {
        let index = Self::ALL.binary_search_by_key(&name, |(_, name)| name).ok()?;
        Some(Self::ALL[index].0)
    }

    /// The field that holds the cursor's node.
    pub(crate) fn at(cursor: &TreeCursor<'_>) -> Option<Self> {
        IDS.field_of_id[usize::from(cursor.field_id()?.get())]
    }

    fn id(self) -> NonZeroU16 {
        IDS.fields[self as usize]
    }
}

pub(super) fn child<'a, T: Cast<'a>>(node: Node<'a>, field: Field) -> Option<T> {
    T::cast(node.child_by_field_id(field.id().get())?)
}

pub(super) fn children<'a, T: Cast<'a>>(node: Node<'a>, field: Field) -> Vec<T> {
    let mut cursor = node.walk();
    let in_field = node.children_by_field_id(field.id(), &mut cursor);
    in_field.filter(|child| child.is_named() && !child.is_extra()).filter_map(T::cast).collect()
}

/// The named children, without comments.
pub(crate) fn parts(node: Node<'_>) -> Vec<Node<'_>> {
    let is_part = |child: &Node<'_>| Kind::of(*child) != Kind::Comment;
    // Most nodes have one, and a cursor allocates.
    if node.named_child_count() <= 1 {
        return node.named_child(0).into_iter().filter(is_part).collect();
    }
    node.named_children(&mut node.walk()).filter(is_part).collect()
}

/// The first child that is this keyword or mark.
pub(crate) fn token<'a>(node: Node<'a>, text: &str) -> Option<Node<'a>> {
    node.children(&mut node.walk()).find(|child| !child.is_named() && child.kind() == text)
}
