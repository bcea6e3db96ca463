//! Parsing again after one keystroke in a long file.

use tree_sitter::{InputEdit, Parser, Point, Tree};

use crate::{
    measure::{Pair, medians, parse, parsers, percentile, print_row, timed},
    sources::Sources,
};

const LINES: usize = 10_000;
const KEYSTROKES: usize = 2_000;
const OPEN_BLOCKS: usize = 100;

/// The empty key deletes a character.
const KEYS: &[&str] = &[
    "", "", "", "", "a", "e", "n", "t", "X", "1", " ", " ", "\n", "\n", ".", ",", ":", "=", "*", "/", "(", ")", "[",
    "]", "{", "}", "\"", "'", "`",
];

fn point(before: &str) -> Point {
    Point::new(before.matches('\n').count(), before.len() - before.rfind('\n').map_or(0, |newline| newline + 1))
}

fn press(key: &str, text: &str, start: usize) -> (String, InputEdit) {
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

/// The milliseconds that each parser takes, and whether either finds an error.
fn reparse(
    parsers: &mut Pair<Parser>,
    trees: &Pair<Tree>,
    (edited, edit): (String, InputEdit),
    rounds: usize,
) -> (Pair<f64>, bool) {
    let mut breaks = false;
    let milliseconds = medians(rounds, || {
        [0, 1].map(|side| {
            let mut old = trees[side].clone();
            old.edit(&edit);
            let (seconds, tree) = timed(|| parse(&mut parsers[side], &edited, Some(&old)));
            breaks |= tree.root_node().has_error();
            seconds * 1e3
        })
    });
    (milliseconds, breaks)
}

/// Each block is added above a `return`, and has no `}`. The keystroke is the second letter of its first line.
fn inside_unclosed_blocks(parsers: &mut Pair<Parser>, text: &str, rounds: usize) -> Vec<Pair<f64>> {
    const BLOCK: &str = "\n\tif ok {\n\t\ta";
    let places: Vec<usize> = text.match_indices("\n\treturn").map(|(place, _)| place).collect();
    let chosen = fastrand::Rng::with_seed(1).choose_multiple(places, OPEN_BLOCKS);
    let time = |place| {
        let (open, _) = press(BLOCK, text, place);
        let trees = parsers.each_mut().map(|parser| parse(parser, &open, None));
        reparse(parsers, &trees, press("b", &open, place + BLOCK.len()), rounds).0
    };
    chosen.into_iter().map(time).collect()
}

pub fn run(sources: &Sources, rounds: usize) {
    let text = sources.stitched(|text| text.lines().count() >= LINES);
    let mut parsers = parsers();
    let trees = parsers.each_mut().map(|parser| parse(parser, &text, None));
    let mut random = fastrand::Rng::with_seed(1);
    let (mut all, mut breaking) = (Vec::new(), Vec::new());
    for _ in 0..KEYSTROKES {
        let key = KEYS[random.usize(..KEYS.len())];
        let place = text.floor_char_boundary(random.usize(..text.len()));
        let (milliseconds, breaks) = reparse(&mut parsers, &trees, press(key, &text, place), rounds);
        all.push(milliseconds);
        breaking.extend(breaks.then_some(milliseconds));
    }
    for (name, times) in [
        (format!("{KEYSTROKES} keystrokes"), all),
        (format!("the {} that break it", breaking.len()), breaking),
        ("in an unclosed block".into(), inside_unclosed_blocks(&mut parsers, &text, rounds)),
    ] {
        for (statistic, percent) in [("median", 50), ("99th percentile", 99)].into_iter().filter(|_| !times.is_empty())
        {
            let pair = [0, 1].map(|side| percentile(times.iter().map(|pair| pair[side]).collect(), percent));
            print_row(&format!("reparse, {name}, {statistic}, ms"), pair);
        }
    }
}
