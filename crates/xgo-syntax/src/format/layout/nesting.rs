//! Decides which operators have spaces around them: `a + b*c`, but `f(a+b, c)`.
//!
//! An expression is *compact* if it lies inside another one. Then `+` and `*` have no spaces. Otherwise they have them,
//! except that `*` loses them beside a `+`. Comparisons, `&&` and `||` always have them.

use crate::{
    format::tree::{FlatTree, Node},
    languages::xgo::nodes::{Field, Kind},
};

const SUM: u8 = 4;
const PRODUCT: u8 = 5;

/// What a node has to know about the nodes around it.
#[derive(Clone, Copy, Default)]
pub(super) struct Nesting {
    /// The number of lists, indexes and operators around the node. Each pair of parentheses takes one away.
    depth: u16,
    pub(super) is_in_literal: bool,
    pub(super) is_function_body: bool,
    operators: Operators,
}

/// The operators of a binary expression, and of its operands as far as they are binary too.
#[derive(Clone, Copy, Default)]
struct Operators {
    own: u8,
    has_sum: bool,
    has_product: bool,
    /// The highest precedence of an operator that would merge with the one after it, as in `a - -b`.
    clash: u8,
}

impl Nesting {
    pub(super) fn is_compact(self) -> bool {
        self.depth > 0
    }

    pub(super) fn has_spaced_operator(self) -> bool {
        let Operators { own, has_sum, has_product, clash } = self.operators;
        if own < SUM || clash > 0 {
            return own < SUM || own <= clash;
        }
        !self.is_compact() && (own == SUM || !(has_sum && has_product))
    }
}

pub(super) fn of_each_node(tree: &FlatTree<'_>) -> Vec<Nesting> {
    let mut all = vec![Nesting::default(); tree.nodes.len()];
    for &node in tree.nodes.iter().rev() {
        if node.kind == Kind::BinaryExpression {
            all[node.index].operators = operators(tree, node, &all);
        }
    }
    let mut children = Vec::new();
    for &node in tree.nodes.iter().filter(|node| !node.is_leaf()) {
        children.clear();
        children.extend(tree.children(node));
        // `1/3r` reads as one number.
        if node.kind == Kind::BinaryExpression && children[2].kind == Kind::RationalLiteral {
            all[node.index].depth += 1;
        }
        pass_down(tree, node, &children, &mut all);
    }
    all
}

fn precedence(operator: &str) -> u8 {
    match operator {
        "||" => 1,
        "&&" => 2,
        "+" | "-" | "|" | "^" => SUM,
        "*" | "/" | "%" | "<<" | ">>" | "&" | "&^" => PRODUCT,
        _ => 3,
    }
}

fn operators(tree: &FlatTree<'_>, binary: Node, all: &[Nesting]) -> Operators {
    let left = tree.nodes[binary.index + 1];
    let (operator, right) = (tree.text(tree.nodes[left.subtree_end]), tree.nodes[left.subtree_end + 1]);
    let own = precedence(operator);
    let would_merge = right.kind == Kind::UnaryExpression
        && matches!((operator, tree.text(right)), ("+", "+") | ("-", "-") | ("/", "*") | ("&", "&" | "^"));
    let (left, right) = (all[left.index].operators, all[right.index].operators);
    Operators {
        own,
        has_sum: own == SUM || left.has_sum || right.has_sum,
        has_product: own == PRODUCT || left.has_product || right.has_product,
        clash: left.clash.max(right.clash).max(if would_merge { own } else { 0 }),
    }
}

fn pass_down(tree: &FlatTree<'_>, node: Node, children: &[Node], all: &mut [Nesting]) {
    let Nesting { depth, is_in_literal, operators, .. } = all[node.index];
    let in_list = u16::from(has_several_values(node, children));
    let has_block = children[children.len() - 1].kind == Kind::Block;
    let is_function = node.kind == Kind::FuncLiteral || node.kind.declares_function();
    let is_literal = matches!(node.kind, Kind::LiteralValue | Kind::MapLiteral | Kind::MatrixLiteral);
    for &child in children {
        let is_first = child.first == node.first;
        let nesting = &mut all[child.index];
        nesting.depth = match node.kind {
            Kind::BinaryExpression if is_first && nesting.operators.own == operators.own => depth,
            Kind::ParenthesizedExpression => depth.saturating_sub(1),
            Kind::CommandCall if !is_first && !has_block => depth + in_list + 1,
            Kind::CallExpression | Kind::TypeConversionExpression | Kind::CommandCall | Kind::Decorator => {
                depth + in_list
            }
            Kind::AssignmentStatement | Kind::ShortVarDeclaration => in_list,
            Kind::IndexExpression | Kind::SliceExpression | Kind::TypeInstantiationExpression if is_first => 0,
            Kind::SliceLiteral if child.kind == Kind::VariadicArgument => 0,
            // The results of a lambda.
            Kind::TupleLiteral if node.is_in(Field::Body) => 0,
            Kind::KeyedElement if node.is_in(Field::Element) => depth,
            Kind::UnaryExpression if tree.text(node) == "*" => 0,
            Kind::UnaryExpression
            | Kind::SelectorExpression
            | Kind::DescendantSelectorExpression
            | Kind::TypeAssertionExpression
            | Kind::KeywordArgument
            | Kind::VariadicArgument => depth,
            Kind::BinaryExpression
            | Kind::IndexExpression
            | Kind::SliceExpression
            | Kind::TypeInstantiationExpression
            | Kind::SliceLiteral
            | Kind::TupleLiteral
            | Kind::ListComprehension
            | Kind::MapComprehension
            | Kind::SelectComprehension
            | Kind::IncStatement
            | Kind::DecStatement => depth + 1,
            _ => 0,
        };
        nesting.is_function_body = is_function && child.kind == Kind::Block;
        nesting.is_in_literal = (is_literal || is_in_literal) && !nesting.is_function_body;
    }
}

/// Whether a call has several positional arguments, or an assignment has several values on each side.
fn has_several_values(node: Node, children: &[Node]) -> bool {
    let is_several = |is_counted: fn(&&Node) -> bool| children.iter().filter(is_counted).count() > 1;
    match node.kind {
        Kind::AssignmentStatement | Kind::ShortVarDeclaration => {
            is_several(|child| child.is_in(Field::Left)) && is_several(|child| child.is_in(Field::Right))
        }
        Kind::CallExpression | Kind::TypeConversionExpression | Kind::CommandCall | Kind::Decorator => {
            is_several(|child| {
                matches!(child.field, Some(Field::Arguments | Field::Operand | Field::Body))
                    && child.kind != Kind::KeywordArgument
            })
        }
        _ => false,
    }
}
