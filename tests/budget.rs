//! Keeps the XGo parser from growing unnoticed. States cost size and start-up time, and each conflict forks the parser.
//! Run the benchmark of docs/performance.md before you raise a limit.

const MAX_STATES: usize = 3_090;
const MAX_CONFLICTS: usize = 15;

#[test]
fn parse_states_are_within_budget() {
    let states = tree_sitter::Language::from(tree_sitter_xgo::LANGUAGE).parse_state_count();
    assert!(states <= MAX_STATES, "{states} parse states, and the budget is {MAX_STATES}");
}

#[test]
fn declared_conflicts_are_within_budget() {
    let grammar: serde_json::Value = serde_json::from_str(include_str!("../src/grammar.json")).unwrap();
    let conflicts = grammar["conflicts"].as_array().unwrap().len();
    assert!(conflicts <= MAX_CONFLICTS, "{conflicts} conflicts, and the budget is {MAX_CONFLICTS}");
}
