//! A local variable whose value is never read. Go refuses it, but it is normal while a program is being written.

use rustc_hash::FxHashSet;

use super::{
    context::Context,
    guesses,
    problem::{Problem, UNUSED_VARIABLE},
};
use crate::{
    languages::xgo::nodes::{Cast, ForInClause, Kind, RangeClause, token},
    messages::names,
    semantic::{Conflict, Meaning, Reference, Site, Symbol, SymbolKind, Usage},
    syntax::walk,
};

/// Each of the first wrong names is compared with each unused variable.
const MOST_WRONG_NAMES: usize = 100;

/// `wrong_names` have been reported. If one is the misspelt use of a variable, that is the same mistake.
pub(super) fn check(context: &mut Context<'_>, wrong_names: &[String]) {
    let source = context.source.clone();
    let (mut settled, mut unknown) = (FxHashSet::default(), FxHashSet::default());
    for reference in &context.analysis.references {
        match reference.lookup.meaning {
            Meaning::Symbol(symbol) if symbol.kind == SymbolKind::Variable && is_read(context, reference) => {
                _ = settled.insert(symbol)
            }
            Meaning::Unknown if !matches!(reference.site, Site::Member { .. }) => {
                _ = unknown.insert(source.written(&reference.range))
            }
            _ => {}
        }
    }
    // The uses of a name that is declared twice were meant for both.
    for conflict in &context.analysis.conflicts {
        if let Conflict::Redeclared { earlier, .. } = conflict {
            settled.insert(*earlier);
        }
    }
    let mut unused = Vec::from_iter(context.analysis.locals.iter().map(|local| local.symbol));
    // The variable of a type switch is a local of each case.
    unused.retain(|symbol| symbol.kind == SymbolKind::Variable && settled.insert(*symbol));
    // A line that is being typed may be about to use it.
    unused.retain(|symbol| !context.damage.touches(&(symbol.range().start..source.text().len())));
    if unused.is_empty() {
        return;
    }
    // The model does not read the code in the actions of tpl.
    if source.text().contains('`') {
        let texts = walk(source.root()).filter(|visit| Kind::of(visit.node) == Kind::DomainTextContent);
        texts.for_each(|text| context.damage.add_words(source.written(&text.node.byte_range())));
    }
    for symbol in unused {
        let name = source.written(&symbol.range());
        let is_misspelt =
            wrong_names.iter().take(MOST_WRONG_NAMES).any(|wrong| guesses::distance(wrong, name).is_some());
        if name != "_"
            && !is_misspelt
            && !unknown.contains(name)
            && !context.damage.may_declare(name)
            && !counts_a_loop(context, symbol)
        {
            context.report(
                Problem::new(UNUSED_VARIABLE, symbol.range(), names::unused_variable(name))
                    .with_help(names::unused_variable_help()),
            );
        }
    }
}

/// `n = 1` does not read `n`, but `n += 1` and `n++` do.
fn is_read(context: &Context<'_>, reference: &Reference) -> bool {
    match reference.site {
        Site::Declaration => false,
        Site::Value { usage: Usage::Target, .. } => {
            let after = context.source.text()[reference.range.end..].trim_start_matches([' ', '\t']);
            !after.starts_with(['=', ',', ':'])
        }
        _ => true,
    }
}

/// The compiler itself uses the `i` of `for i in 0:3`.
fn counts_a_loop(context: &Context<'_>, variable: Symbol) -> bool {
    context.source.ancestors(&variable.range()).take(3).any(|clause| {
        let iterable = ForInClause::cast(clause).and_then(ForInClause::iterable);
        let ranged = RangeClause::cast(clause).filter(|_| token(clause, ":=").is_some()).and_then(RangeClause::right);
        iterable.or(ranged).is_some_and(|iterable| Kind::of(iterable) == Kind::RangeExpression)
    })
}
