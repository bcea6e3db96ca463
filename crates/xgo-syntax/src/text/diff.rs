//! Shows how two texts differ.

use similar::TextDiff;

use super::printable::{printable, printable_code};

/// Control characters are replaced by visible symbols.
pub(crate) fn unified_diff(file: &str, old: &str, new: &str) -> String {
    let (file, lines) = (printable(file), TextDiff::from_lines(old, new));
    // Without a tab after it, `patch` takes a name to end at its first space.
    let file = if file.contains(' ') { format!("{file}\t") } else { file.into_owned() };
    printable_code(&lines.unified_diff().header(&file, &file).to_string()).into_owned()
}
