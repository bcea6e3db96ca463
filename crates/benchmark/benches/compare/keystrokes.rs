//! Parsing again after one keystroke in a long file.

use tree_sitter::{InputEdit, Point};

use crate::{
    measure::{Pair, medians, parse, parsers, percentile, print_row, timed},
    sources::Sources,
};

const LINES: usize = 10_000;
const KEYSTROKES: usize = 2_000;

/// The empty key deletes a character.
const KEYS: &[&str] = &[
    "", "", "", "", "a", "e", "n", "t", "X", "1", " ", " ", "\n", "\n", ".", ",", ":", "=", "*", "/", "(", ")", "[",
    "]", "{", "}", "\"", "'", "`",
];

fn point(before: &str) -> Point {
    Point::new(before.matches('\n').count(), before.len() - before.rfind('\n').map_or(0, |newline| newline + 1))
}

fn press(random: &mut fastrand::Rng, text: &str) -> (String, InputEdit) {
    let key = KEYS[random.usize(..KEYS.len())];
    let start = text.floor_char_boundary(random.usize(..text.len()));
    let old_end = if key.is_empty() { text.ceil_char_boundary(start + 1) } else { start };
    let edited = [&text[..start], key, &text[old_end..]].concat();
    let edit = InputEdit {
        start_byte: start,
        old_end_byte: old_end,
        new_end_byte: start + key.len(),
        start_position: point(&text[..start]),
        old_end_position: point(&text[..old_end]),
        new_end_position: point(&edited[..start + key.len()]),
    };
    (edited, edit)
}

pub fn run(sources: &Sources, rounds: usize) {
    let text = sources.stitched(|text| text.lines().count() >= LINES);
    let mut parsers = parsers();
    let trees = parsers.each_mut().map(|parser| parse(parser, &text, None));
    let mut random = fastrand::Rng::with_seed(1);
    let (mut all, mut breaking) = (Vec::new(), Vec::new());
    for _ in 0..KEYSTROKES {
        let (edited, edit) = press(&mut random, &text);
        let mut breaks = false;
        let milliseconds: Pair<f64> = medians(rounds, || {
            [0, 1].map(|side| {
                let mut old = trees[side].clone();
                old.edit(&edit);
                let (seconds, tree) = timed(|| parse(&mut parsers[side], &edited, Some(&old)));
                breaks |= tree.root_node().has_error();
                seconds * 1e3
            })
        });
        all.push(milliseconds);
        breaking.extend(breaks.then_some(milliseconds));
    }
    let breaking_name = format!("the {} that break it", breaking.len());
    for (name, times) in [(format!("{KEYSTROKES} keystrokes"), all), (breaking_name, breaking)] {
        for (statistic, percent) in [("median", 50), ("99th percentile", 99)].into_iter().filter(|_| !times.is_empty())
        {
            let pair = [0, 1].map(|side| percentile(times.iter().map(|pair| pair[side]).collect(), percent));
            print_row(&format!("reparse, {name}, {statistic}, ms"), pair);
        }
    }
}
