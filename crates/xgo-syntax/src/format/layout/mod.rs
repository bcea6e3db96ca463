//! Decides what goes between each two tokens.
//!
//! A rule looks at one node and sets the gaps between its children. Children come first, so a rule knows their widths.

mod declarations;
mod expressions;
mod functions;
mod lists;
mod nesting;
mod plan;
mod statements;
mod types;

use super::{
    gap::Gap,
    tree::{FlatTree, Node},
};
use crate::languages::xgo::nodes::Kind;
use plan::Plan;

/// Returns the gap before each token, and then the gap before the end of the file.
pub(super) fn gaps(tree: &FlatTree<'_>) -> Vec<Gap> {
    let mut plan = Plan::new(tree, nesting::of_each_node(tree));
    let mut children = Vec::new();
    for &node in tree.nodes.iter().rev() {
        children.clear();
        children.extend(tree.children(node));
        if children.is_empty() {
            plan.measure_token(node);
        } else {
            apply_rule(&mut plan, node, &children);
            plan.measure(node, &children);
        }
    }
    plan.finish()
}

fn apply_rule(plan: &mut Plan<'_>, node: Node, children: &[Node]) {
    match node.kind {
        Kind::SourceFile => plan.file(children),
        Kind::ImportDeclaration
        | Kind::ConstDeclaration
        | Kind::VarDeclaration
        | Kind::TypeDeclaration
        | Kind::EnumType => {
            plan.declaration(node, children);
        }
        Kind::FunctionDeclaration | Kind::MethodDeclaration | Kind::OverloadDeclaration => {
            plan.function_declaration(node, children);
        }
        Kind::FuncLiteral | Kind::FunctionType | Kind::MethodElem => plan.function(node, children),
        Kind::ParameterList | Kind::TypeParameterList | Kind::TupleType => plan.parameters(children),
        Kind::LambdaExpression => plan.lambda(children),
        Kind::LambdaParameters => plan.lambda_parameters(children),

        Kind::Block if !plan.nesting[node.index].is_function_body => plan.block(children),
        Kind::LabeledStatement => plan.label(children),
        Kind::IfStatement | Kind::ForStatement => plan.if_or_for(node, children),
        Kind::ExpressionSwitchStatement | Kind::TypeSwitchStatement | Kind::SelectStatement => {
            plan.switch(node, children);
        }
        Kind::ExpressionCase | Kind::TypeCase | Kind::CommunicationCase | Kind::DefaultCase => plan.case(children),
        Kind::AssignmentStatement | Kind::ShortVarDeclaration | Kind::ReceiveStatement => plan.assignment(children),
        Kind::RangeClause => plan.range_clause(children),
        Kind::ForInClause => plan.for_in_clause(children),
        Kind::SendStatement => plan.send(children),
        Kind::ReturnStatement => plan.return_statement(children),
        Kind::PackageClause
        | Kind::ImportSpec
        | Kind::GoStatement
        | Kind::DeferStatement
        | Kind::BreakStatement
        | Kind::ContinueStatement
        | Kind::GotoStatement => plan.spaces_between(children),

        Kind::BinaryExpression => plan.binary(node, children),
        Kind::SelectorExpression | Kind::DescendantSelectorExpression | Kind::QualifiedType => plan.selector(children),
        Kind::CallExpression | Kind::TypeConversionExpression => plan.call(node, children),
        Kind::Decorator if children.len() > 2 => plan.call(node, &children[1..]),
        Kind::CommandCall => plan.command(node, children),
        Kind::KeywordArgument => plan.keyword_argument(children),
        Kind::KeyedElement => plan.space(children[2]),
        Kind::SliceExpression => plan.slice(node, children),
        Kind::TypeInstantiationExpression | Kind::GenericType => plan.type_arguments(children),
        Kind::LiteralValue | Kind::MapLiteral | Kind::SliceLiteral | Kind::TupleLiteral => plan.literal(node, children),
        Kind::MatrixLiteral => plan.matrix(children),
        Kind::MatrixRow => plan.bare_list(children),
        Kind::ListComprehension | Kind::MapComprehension | Kind::SelectComprehension | Kind::ExistsComprehension => {
            plan.comprehension(children);
        }
        Kind::ErrorWrapExpression
        | Kind::RangeExpression
        | Kind::FilterExpression
        | Kind::EnvExpression
        | Kind::ArrayType
        | Kind::SliceType
        | Kind::MapType => plan.move_comments_past_marks(&children[1..]),
        Kind::TypeAssertionExpression => plan.move_comments_past(children[1]),

        Kind::StructType | Kind::InterfaceType => plan.members(node, children),
        Kind::ChannelType => plan.space(children[children.len() - 1]),
        Kind::TypeElem | Kind::TypeConstraint => plan.union(children),
        // The others have no space inside, or their parent has the rule for them.
        _ => {}
    }
}
