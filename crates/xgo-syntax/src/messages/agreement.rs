//! Tests that a catalogue has exactly the messages and the arguments that are declared.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::{
    ast::{Entry, Expression, InlineExpression, Pattern, PatternElement},
    parser,
};

use super::{
    catalogue::{Catalogue, INSIDE_SENTENCE},
    locale::Locale,
};

/// The identifier of a message, and the names of its arguments.
pub(crate) type Declaration<'a> = (&'a str, Vec<&'a str>);

pub(crate) fn assert_agrees(catalogue: &Catalogue, declared: &[Declaration<'_>]) {
    for locale in Locale::ALL {
        let problems = disagreements(catalogue.source(locale), declared);
        assert!(problems.is_empty(), "{}/{catalogue:?}.ftl:\n{}", locale.tag(), problems.join("\n"));
    }
}

fn disagreements(source: &str, declared: &[Declaration<'_>]) -> Vec<String> {
    let resource = match parser::parse(source) {
        Ok(resource) => resource,
        Err((_, errors)) => return errors.iter().map(|it| format!("{it}, at byte {}", it.pos.start)).collect(),
    };
    let mut problems = Vec::new();
    let mut worded = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let Some(pattern) = &message.value else { continue };
        let id = message.id.name;
        let mut variables = BTreeSet::new();
        add_variables_of_pattern(pattern, &mut variables);
        for attribute in &message.attributes {
            let mut own = BTreeSet::new();
            add_variables_of_pattern(&attribute.value, &mut own);
            if attribute.id.name != INSIDE_SENTENCE || own != variables {
                problems.push(format!("{id}.{} is no other form of {id}", attribute.id.name));
            }
        }
        if worded.insert(id, variables).is_some() {
            problems.push(format!("{id} is worded twice"));
        }
        if !declared.iter().any(|(other, _)| *other == id) {
            problems.push(format!("{id} is not declared"));
        }
    }
    for (id, parameters) in declared {
        let Some(variables) = worded.get(id) else {
            problems.push(format!("{id} is not worded"));
            continue;
        };
        let parameters = BTreeSet::from_iter(parameters.iter().copied());
        problems.extend(variables.difference(&parameters).map(|name| format!("{id} has no argument ${name}")));
        problems.extend(parameters.difference(variables).map(|name| format!("{id} does not use ${name}")));
    }
    problems
}

fn add_variables_of_pattern<'a>(pattern: &Pattern<&'a str>, variables: &mut BTreeSet<&'a str>) {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable { expression: Expression::Inline(inline) } => add_variable(inline, variables),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                add_variable(selector, variables);
                for variant in variants {
                    add_variables_of_pattern(&variant.value, variables);
                }
            }
        }
    }
}

fn add_variable<'a>(expression: &InlineExpression<&'a str>, variables: &mut BTreeSet<&'a str>) {
    match expression {
        InlineExpression::VariableReference { id } => {
            variables.insert(id.name);
        }
        InlineExpression::StringLiteral { .. } => {}
        // A reference could fail when the message is worded, and nothing here would have seen that.
        other => panic!("only variables and strings may stand in braces, and this is {other:?}"),
    }
}

#[test]
fn each_kind_of_disagreement_is_found() {
    let declared = [("apples", vec!["count", "owner"])];
    let good = "apples = { $count ->\n [one] an apple\n *[other] apples of { $owner }\n }\n";
    assert_eq!(disagreements(good, &declared), [""; 0]);
    assert_eq!(disagreements("pears = pears", &declared), ["pears is not declared", "apples is not worded"]);
    assert_eq!(
        disagreements("apples = { $count } { $colour }", &declared),
        ["apples has no argument $colour", "apples does not use $owner"]
    );
    assert_eq!(disagreements(&good.repeat(2), &declared), ["apples is worded twice"]);
    let other_form = format!("{good}    .inside_sentence = apples\n");
    assert_eq!(disagreements(&other_form, &declared), ["apples.inside_sentence is no other form of apples"]);
    assert_eq!(disagreements("apples = a { brace", &declared).len(), 1);
}
