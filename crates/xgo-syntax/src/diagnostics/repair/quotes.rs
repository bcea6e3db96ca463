//! Finds the places in a line where a lost quote may belong.

use super::usage::Usage;
use crate::{diagnostics::lines::Lines, text::Edit};

const LONGEST_LINE: usize = 400;

/// Whether a quote may start a string between these texts, and how unusual that is.
fn cost_of_start(before: &str, after: &str) -> Option<i32> {
    let cost = match before.chars().next_back() {
        Some('(' | '[' | '{' | ',' | ':' | '+' | '=') if after.starts_with(' ') => 10,
        Some('(' | '[' | '{') | None => 0,
        Some(' ') if before.ends_with("  ") => 6,
        Some(' ') => 0,
        Some(',' | ':' | '+' | '=') => 6,
        _ => return None,
    };
    Some(cost)
}

fn cost_of_end(before: &str, after: &str) -> Option<i32> {
    let cost = match after.trim_start().chars().next() {
        None | Some(')' | ']' | '}' | ',' | '+' | '{' | ';') => 0,
        Some(':' | '=' | '!' | '&' | '|' | '.') => 4,
        Some(_) if after.trim_start().starts_with("//") || after.starts_with(" #") => 0,
        _ => return None,
    };
    Some(cost + if before.ends_with(' ') && !before.ends_with(": ") { 4 } else { 0 })
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| word.starts_with(char::is_alphabetic))
}

/// A string that looks like code, or code that looks like text, is unlikely.
fn cost_of_reading(line: &str, usage: &Usage<'_>) -> i32 {
    let mut cost = 0;
    for (index, part) in line.replace("\\\\", "__").replace("\\\"", "__").split('"').enumerate() {
        if index % 2 == 0 {
            let code = part.split("//").next().unwrap_or_default();
            cost += 3 * words(code).filter(|word| usage.count(word) < 2).count() as i32;
            continue;
        }
        let count = |marks: [char; 3]| part.matches(marks).count() as i32;
        cost += 12 * (count(['(', '[', '{']) - count([')', ']', '}'])).abs() + 2 * count(['(', '[', '{']);
        cost += [" + ", " == ", " != ", " // ", " := ", " = "]
            .iter()
            .map(|it| 8 * part.matches(it).count() as i32)
            .sum::<i32>();
        cost += part.split(", ").skip(1).map(|item| if item.contains(' ') { 3 } else { 7 }).sum::<i32>();
        cost += if part.starts_with(", ") || part.ends_with(", ") { 8 } else { 0 };
        cost += if part.starts_with(' ') { 3 } else { 0 };
    }
    cost
}

/// Returns nothing unless the line has a string that is not closed.
pub(super) fn candidates(
    text: &str,
    lines: &Lines,
    line: usize,
    usage: &Usage<'_>,
) -> impl Iterator<Item = (Edit, i32)> {
    // Without its quote, a string may seem to hold a comment or a rune. So the whole line is read.
    let start = lines.all[line].range.start;
    let written =
        text[start..text.floor_char_boundary(start + LONGEST_LINE)].lines().next().unwrap_or_default().trim_end();
    let is_odd =
        |code: &str, quote| (code.matches(quote).count() - code.matches(&format!("\\{quote}")).count()) % 2 == 1;
    let quote = ['"', '\'']
        .into_iter()
        .find(|&quote| is_odd(lines.code(line), quote) || (quote == '"' && is_odd(written, quote)));
    let mut found = Vec::new();
    let mut is_inside = false;
    for (offset, next) in written.char_indices().chain([(written.len(), '\n')]) {
        let Some(quote) = quote else { break };
        let (before, after) = written.split_at(offset);
        let place = if is_inside { cost_of_end(before, after) } else { cost_of_start(before, after) };
        let reading = |place| place + cost_of_reading(&format!("{before}{quote}{after}"), usage);
        found.extend(place.map(|place| (Edit::new(start + offset..start + offset, quote), reading(place))));
        is_inside ^= next == quote && !before.ends_with('\\');
    }
    // What all the readings share says nothing about any of them.
    let least = found.iter().map(|(_, cost)| *cost).min().unwrap_or(0);
    found.into_iter().map(move |(edit, cost)| (edit, 6 + (cost - least).min(40)))
}
