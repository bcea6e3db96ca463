//! "Did you mean": the visible names that are spelt nearly like a wrong one.

use super::{context::Context, problem::Proposal, uses::Uses};
use crate::{
    languages::xgo::nodes::{Cast, CommandCall},
    messages::names,
    semantic::{
        Site, Symbol, SymbolKind, Usage, Visible,
        spelling::{capitalised, is_exported, uncapitalised},
    },
};

const MOST_GUESSES: usize = 4;
/// The cost of a comparison grows with the square of the length.
const LONGEST_NAME: usize = 100;

/// The number of slips between two names, if it is small for their length. Capitals do not count.
pub(super) fn distance(wrong: &str, right: &str) -> Option<usize> {
    let length = wrong.chars().count();
    let allowed = match length {
        0..=1 => 0,
        2..=5 => 1,
        6..=11 => 2,
        _ => 3,
    };
    if length > LONGEST_NAME || length.abs_diff(right.chars().count()) > allowed {
        return None;
    }
    let distance = strsim::osa_distance(&wrong.to_lowercase(), &right.to_lowercase());
    if distance <= allowed { Some(distance) } else { None }
}

/// The nearest spelling comes first, and then the nearest name.
pub(super) fn similar_names(context: &Context<'_>, site: &Site, wrong: &str) -> Vec<Visible> {
    let mut similar = context.model.visible_at(context.file, site, &|name| distance(wrong, name).is_some());
    similar.sort_by_key(|visible| distance(wrong, &visible.name));
    similar
}

pub(super) fn proposals(context: &Context<'_>, uses: &Uses<'_>) -> Vec<Proposal> {
    let mut similar = similar_names(context, &uses.first.site, &uses.name);
    if matches!(uses.first.site, Site::Value { usage: Usage::Call, .. } | Site::Member { usage: Usage::Call, .. }) {
        similar.retain(|visible| visible.lookup.symbol().is_none_or(|symbol| symbol.kind != SymbolKind::Constant));
    }
    let least = similar.first().and_then(|nearest| distance(&uses.name, &nearest.name));
    similar.retain(|visible| distance(&uses.name, &visible.name) <= least.max(Some(1)));
    similar.sort_by_cached_key(|visible| {
        let (word, symbol) = (spelling(context, visible, &uses.name), visible.lookup.symbol());
        let is_used = symbol.is_some_and(|symbol| is_used(context, symbol));
        // A variable must be used. If it is not, the wrong name was most likely its use.
        let is_needed = !is_used
            && symbol.is_some_and(|it| {
                it.file == context.file && matches!(it.kind, SymbolKind::Variable | SymbolKind::Parameter)
            });
        // A letter is more often left out than added.
        (
            distance(&uses.name, &word),
            !is_needed,
            !is_used,
            strsim::osa_distance(&uses.name, &word),
            word.len() < uses.name.len(),
        )
    });
    let mut words = Vec::from_iter(similar.iter().map(|visible| spelling(context, visible, &uses.name)));
    words.dedup();
    words.retain(|word| *word != uses.name);
    words.splice(..0, block_keyword(context, uses).map(String::from));
    words.iter().take(MOST_GUESSES).map(|word| did_you_mean(uses, word)).collect()
}

/// In a class file, `fi ok {` is a command with a block.
fn block_keyword(context: &Context<'_>, uses: &Uses<'_>) -> Option<&'static str> {
    CommandCall::cast(context.source.node_at(&uses.first.range)?.parent()?)?.body()?;
    ["if", "for", "switch"].into_iter().find(|keyword| distance(&uses.name, keyword).is_some())
}

pub(super) fn did_you_mean(uses: &Uses<'_>, word: &str) -> Proposal {
    Proposal::new(names::replace(&uses.name, word), uses.replaced_by(word)).with_help(names::did_you_mean(word))
}

fn is_used(context: &Context<'_>, symbol: Symbol) -> bool {
    context
        .analysis
        .references
        .iter()
        .any(|reference| reference.symbol() == Some(symbol) && !reference.is_declaration())
}

/// `Area` can also be called as `area`, and then needs no `()`. So the guess starts as the wrong name does.
fn spelling(context: &Context<'_>, visible: &Visible, wrong: &str) -> String {
    let Some(function) = visible.lookup.symbol().filter(|symbol| symbol.kind.is_function()) else {
        return visible.name.clone();
    };
    let other_case = match (is_exported(wrong), is_exported(&context.model.name_of(function))) {
        (true, true) => capitalised(&visible.name),
        (false, true) => uncapitalised(&visible.name),
        (_, false) => None,
    };
    other_case.unwrap_or_else(|| visible.name.clone())
}
