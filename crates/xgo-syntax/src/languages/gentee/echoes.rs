//! Removes the findings that only follow from another fault, so that one mistake gets one message.

use tree_sitter::Tree;

use super::{
    braces::{LOST_OPENER, STRAY_BLOCK, STRAY_CODE},
    operands::NOT_A_VARIABLE,
};
use crate::base::{finding::Finding, position::line_finder};

pub(super) fn remove(findings: &mut Vec<Finding>, tree: &Tree, text: &str) {
    if findings.len() > 1 {
        findings.sort_by_key(|finding| finding.range.start);
        remove_from_stray_code(findings, tree);
        remove_from_broken_lines(findings, text);
    }
}

/// Code outside a function gets one finding, because we do not know what it was meant to be. It gets none if the item
/// before it has a fault, which has probably ended that item too early.
fn remove_from_stray_code(findings: &mut Vec<Finding>, tree: &Tree) {
    let root = tree.root_node();
    let mut keeps = vec![true; findings.len()];
    let (mut first, mut follows_fault) = (0, false);
    for item in root.named_children(&mut root.walk()) {
        let is_stray = item.kind() == "invalid_top_level";
        let count = findings[first..].partition_point(|finding| {
            finding.range.start < item.end_byte() || (finding.range.is_empty() && finding.range.end == item.end_byte())
        });
        let inside = &findings[first..first + count];
        if is_stray {
            // A finding about a stray character is more precise than the general finding at the same place.
            let is_odd = |it: &Finding| it.code == "stray-character" && it.range.start == inside[0].range.start;
            let kept = inside.iter().position(is_odd).or(inside.iter().position(|it| it.code == STRAY_CODE));
            keeps[first..first + count].fill(false);
            if count > 0 && !follows_fault {
                keeps[first + kept.unwrap_or(0)] = true;
            }
        }
        // A comment or an indented declaration is probably a part of the broken item.
        follows_fault &= item.kind() == "comment" || item.start_position().column > 0;
        follows_fault |= is_stray || item.has_error() || inside.iter().any(|it| it.code == LOST_OPENER);
        first += count;
    }
    if keeps.contains(&true) {
        let mut keeps = keeps.into_iter();
        findings.retain(|_| keeps.next().unwrap_or(true));
    }
}

/// The tree of a broken line is a guess, so we do not check its braces and operands.
fn remove_from_broken_lines(findings: &mut Vec<Finding>, text: &str) {
    let line = line_finder(text);
    let is_guess = |finding: &Finding| [LOST_OPENER, STRAY_BLOCK, NOT_A_VARIABLE].contains(&finding.code);
    let broken: Vec<usize> = findings.iter().filter(|it| !is_guess(it)).map(|it| line(it.range.start)).collect();
    findings.retain(|finding| {
        let next_broken = broken.get(broken.partition_point(|&broken| broken < line(finding.range.start)));
        !is_guess(finding) || next_broken.is_none_or(|&broken| broken > line(finding.range.end))
    });
}
