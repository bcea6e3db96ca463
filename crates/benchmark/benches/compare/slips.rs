//! How long `check` takes to find the fixes for one slip in 1,000 lines.

use anyhow::Result;
use xgo_syntax::{Language, check, tree};

use crate::{
    measure::{print_percentiles, timed},
    sources::Sources,
};

const SLIPS: usize = 300;

/// A slip is the loss of one bracket, operator, quote or keyword.
pub fn run(sources: &Sources) -> Result<()> {
    let (xgo, text) = (Language::xgo(), sources.thousand_lines());
    let tree = tree::parse(xgo, &text)?;
    let tokens =
        Vec::from_iter(tree::walk(tree.root_node()).filter(|it| !it.node.is_named()).map(|it| it.node.byte_range()));
    let (mut random, mut seconds) = (fastrand::Rng::with_seed(1), Vec::new());
    while seconds.len() < SLIPS {
        let mut slipped = text.clone();
        slipped.replace_range(tokens[random.usize(..tokens.len())].clone(), "");
        let (time, faults) = timed(|| check::bytes(xgo, slipped.as_bytes()));
        seconds.extend((!faults?.is_empty()).then_some(time));
    }
    print_percentiles("check 1,000 lines with one slip", seconds);
    print_percentiles(
        "check 1,000 valid lines",
        (0..SLIPS).map(|_| timed(|| check::bytes(xgo, text.as_bytes())).0).collect(),
    );
    Ok(())
}
