//! Checks the comments that have a special meaning to the compiler.

use super::site::Site;
use crate::{diagnostics::Finding, messages::restrictions};

/// The compiler reads `#*` as it reads `/*`.
pub(super) fn unclosed(site: &Site<'_>) -> Option<Finding> {
    let start = site.node().start_byte();
    (site.written(site.node()).starts_with("#*") && !site.file.has_comment_end_after(start + 2))
        .then(|| Finding::unclosed_comment(start).with_help(restrictions::hash_star_help()))
}

/// `//line file:12` and `//line file:12:3` set the position that the compiler reports.
pub(super) fn line_directive(site: &Site<'_>) -> Option<Finding> {
    let (node, written) = (site.node(), site.written(site.node()));
    let directive = match written.strip_prefix("/*line ") {
        Some(rest) => rest.strip_suffix("*/")?,
        None => written.strip_prefix("//line ").filter(|_| node.start_position().column == 0)?,
    };
    let number = |digits: &str| digits.parse::<u64>().ok().filter(|_| !digits.starts_with('+'));
    let (before, last) = directive.rsplit_once(':')?;
    let line = before.rsplit_once(':').and_then(|(_, line)| number(line));
    (number(last).is_none_or(|last| last == 0) || line == Some(0)).then(|| {
        let message = restrictions::bad_line_directive();
        Finding::new("bad-line-directive", node.byte_range(), message)
            .with_help(restrictions::bad_line_directive_help())
    })
}
