//! Unary and binary operators.

use super::checker::Checker;
use crate::{
    languages::xgo::nodes::{BinaryExpression, UnaryExpression},
    semantic::{
        inference::Fit,
        operand::{Operand, Usage},
        spelling::hook_names,
        types::{Family, Parameter, Type},
    },
};

impl<'a> Checker<'a> {
    pub(super) fn unary(&mut self, unary: UnaryExpression<'a>) -> Operand {
        let operator = unary.operator().map_or("", |operator| self.written(operator));
        let operand = unary.operand().map(|operand| self.expression(operand, None)).unwrap_or_default();
        if let ("*", Operand::Type(ty)) = (operator, &operand) {
            return Operand::Type(ty.clone().pointer());
        }
        let ty = operand.value_type();
        Operand::Value(match (operator, self.model.underlying(&ty)) {
            (_, Type::Unknown) => Type::Unknown,
            ("&", _) => ty.for_variable().pointer(),
            ("*", Type::Pointer(element)) | ("<-", Type::Channel { element, .. }) => Type::clone(&element),
            ("*" | "<-", _) => Type::Unknown,
            (_, Type::Basic(_) | Type::Untyped(_)) => ty,
            // The operator is overloaded, and may return any type.
            _ => Type::Unknown,
        })
    }

    pub(super) fn binary(&mut self, binary: BinaryExpression<'a>) -> Type {
        let (left, right) = (self.value_type(binary.left()), self.value_type(binary.right()));
        let operator = binary.operator().map_or("", |operator| self.written(operator));
        if let Some(result) = self.overloaded_operator(operator, &left, &right) {
            return result;
        }
        let is_plain = |ty: &Type| matches!(self.model.underlying(ty), Type::Basic(_) | Type::Untyped(_));
        match (operator, &left, &right) {
            ("==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||", ..) => Type::Untyped("bool"),
            ("<<" | ">>", ..) if is_plain(&left) => left,
            (_, Type::Untyped(one), Type::Untyped(other)) => {
                // `'a' + 1` is a rune.
                if Family::of(other) > Family::of(one) || (*one == "int" && *other == "int32") { right } else { left }
            }
            (_, Type::Untyped(_), _) if is_plain(&right) => right,
            // In Go both sides have one type, so either tells it. In XGo an unknown side may overload the operator.
            (_, Type::Unknown, Type::Basic(_) | Type::Named(..) | Type::Imported(_)) if self.is_go => right,
            (_, Type::Untyped(_), _) => Type::Unknown,
            _ if is_plain(&left) && (is_plain(&right) || self.is_go) => left,
            _ => Type::Unknown,
        }
    }

    /// Returns `None` if the left type does not declare the operator.
    fn overloaded_operator(&self, operator: &str, left: &Type, right: &Type) -> Option<Type> {
        if self.is_go || !matches!(self.model.without_pointer(left), Type::Named(..)) {
            return None;
        }
        let mut lookup = self.model.member(self.file, left, operator, Usage::Call);
        for name in hook_of(operator).map(hook_names).into_iter().flatten() {
            lookup = lookup.or_else(|| self.model.member(self.file, left, &name, Usage::Call));
        }
        let Operand::Functions(functions) = &lookup.operand else {
            return if lookup.is_found() { Some(Type::Unknown) } else { None };
        };
        let fits = |parameter: &Parameter| self.model.fit(right, &parameter.ty) != Fit::No;
        let fitting = functions.iter().filter(|function| function.signature.parameters.last().is_some_and(fits));
        let results = Vec::from_iter(fitting.map(|function| function.signature.result_types()));
        match &results[..] {
            [first, others @ ..] if first.len() == 1 && others.iter().all(|other| other == first) => {
                Some(first[0].clone())
            }
            _ => Some(Type::Unknown),
        }
    }
}

/// A Go file declares an operator as a method such as `XGo_Add`.
fn hook_of(operator: &str) -> Option<&'static str> {
    Some(match operator {
        "+" => "Add",
        "-" => "Sub",
        "*" => "Mul",
        "/" => "Quo",
        "%" => "Rem",
        "&" => "And",
        "|" => "Or",
        "^" => "Xor",
        "<<" => "Lsh",
        ">>" => "Rsh",
        "&^" => "AndNot",
        "->" => "PointTo",
        "<>" => "PointBi",
        _ => return None,
    })
}
