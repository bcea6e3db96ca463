//! Reads mistakes.toml, and matches its rows against a line. docs/mistakes.md explains the keys.

use std::{
    ops::Range,
    ptr,
    sync::{LazyLock, OnceLock},
};

use regex::bytes::{Captures, Regex, RegexBuilder};
use serde::Deserialize;

use crate::{
    diagnostics::{Finding, mask},
    languages::xgo::lexicon::LEXICON,
    messages::{Message, mistakes},
};

/// Lines with more bytes are skipped. Nobody types such a line by hand, and a help text could not show it.
const LONGEST_LINE: usize = 400;
const MOST_FIXES_IN_A_LINE: usize = 8;

pub(super) static ROWS: LazyLock<Vec<Row>> = LazyLock::new(|| {
    #[derive(Deserialize)]
    struct Table {
        mistake: Vec<Row>,
    }
    toml::from_str::<Table>(include_str!("mistakes.toml")).expect("the tests read the table").mistake
});

/// A regular expression that is compiled when it is first used.
#[derive(Deserialize)]
#[serde(transparent)]
pub(super) struct Pattern {
    source: String,
    #[serde(skip)]
    compiled: OnceLock<Regex>,
}

impl Pattern {
    fn regex(&self) -> &Regex {
        let compile = || RegexBuilder::new(&self.source).unicode(false).build().expect("the tests use every pattern");
        self.compiled.get_or_init(compile)
    }

    pub(super) fn is_in(&self, line: &str) -> bool {
        self.regex().is_match(line.as_bytes())
    }
}

/// The identifier of a message and the groups that are its arguments, as in `no_class_help(name)`.
#[derive(Deserialize)]
#[serde(transparent)]
struct MessageName(String);

impl MessageName {
    fn id_and_groups(&self) -> (&str, impl Iterator<Item = &str>) {
        let (id, groups) = self.0.split_once('(').unwrap_or((&self.0, ""));
        (id, groups.split([',', ' ', ')']).filter(|group| !group.is_empty()))
    }

    fn message(&'static self, groups: &Captures<'_>, written: &str) -> Message {
        let (id, names) = self.id_and_groups();
        mistakes::named(id, names.map(|name| (name, text_of_group(groups, name, written))))
    }
}

/// It is empty if the group is in a branch of the pattern that did not match.
fn text_of_group<'a>(groups: &Captures<'_>, name: &str, written: &'a str) -> &'a str {
    groups.name(name).and_then(|group| written.get(group.range())).unwrap_or_default()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Row {
    pub(super) code: String,
    pub(super) pattern: Pattern,
    unless: Option<Pattern>,
    pub(super) next_line: Option<Pattern>,
    pub(super) outer_line: Option<Pattern>,
    pub(super) until: Option<Pattern>,
    #[serde(default)]
    pub(super) only_for: Vec<String>,
    #[serde(default)]
    sees_text: bool,
    #[serde(default)]
    pub(super) spreads: bool,
    /// A pattern for the lines below that belong to the same mistake.
    pub(super) repeats: Option<Pattern>,
    #[serde(default)]
    pub(super) starts_block: bool,
    #[serde(default)]
    pub(super) has_new_words: bool,
    #[serde(default)]
    pub(super) may_be_slip: bool,
    #[serde(default)]
    safe: bool,
    /// A pattern for the lines in which the fix may change the meaning, although the row is `safe`.
    unsafe_if: Option<Pattern>,
    message: Option<MessageName>,
    help: Option<MessageName>,
    fix: Option<String>,
    #[serde(rename = "examples")]
    _examples: Vec<[String; 2]>,
}

/// A row that matches a line.
pub(super) struct Match {
    pub(super) row: &'static Row,
    /// The bytes of the line to mark.
    pub(super) marked: Range<usize>,
    pub(super) message: Option<Message>,
    help: Option<Message>,
    corrected: Option<String>,
    is_safe: bool,
}

/// Returns `template` with each `${name}` replaced by the part of `written` that the group `name` matched.
fn expand(template: &str, pattern: &Regex, groups: &Captures<'_>, written: &str) -> String {
    let mut parts = template.split("${");
    let mut expanded = String::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.split_once('}').filter(|(name, _)| pattern.capture_names().any(|it| it == Some(name))) {
            Some((name, rest)) => {
                expanded.extend([text_of_group(groups, name, written), rest]);
            }
            None => expanded.extend(["${", part]),
        }
    }
    expanded
}

impl Row {
    pub(super) fn spans_lines(&self) -> bool {
        self.until.is_some() || self.repeats.is_some()
    }

    /// Whether the row may describe the line of this finding.
    pub(super) fn is_for(&self, finding: &Finding) -> bool {
        self.only_for.is_empty() || self.only_for.iter().any(|code| code == finding.code)
    }

    fn needs_only_the_line(&self) -> bool {
        self.only_for.is_empty() && self.next_line.is_none() && self.outer_line.is_none() && !self.has_new_words
    }

    /// `written` is one line of code, and `masked` is the same line with its strings hidden.
    pub(super) fn find(&'static self, written: &str, masked: &str) -> Option<Match> {
        let first_line = &masked[..masked.find(mask::INNER_LINE_END).unwrap_or(masked.len())];
        let line = if self.sees_text { &written[..first_line.len()] } else { first_line };
        if line.len() > LONGEST_LINE {
            return None;
        }
        let groups = self.pattern.regex().captures(line.as_bytes())?;
        if self.unless.as_ref().is_some_and(|unless| unless.is_in(line)) {
            return None;
        }
        let marked = groups.name("at").unwrap_or(groups.get_match()).range();
        let marked = written.floor_char_boundary(marked.start)..written.ceil_char_boundary(marked.end);
        let fix = self.fix.as_ref().map(|template| expand(template, self.pattern.regex(), &groups, written));
        let corrected = match fix {
            // Only the first line of a string of several lines has been matched.
            Some(_) if first_line.len() < masked.len() => None,
            Some(fix) => Some([&written[..marked.start], &fix, &written[marked.end..]].concat()),
            None => None,
        };
        let is_safe = self.safe && !self.unsafe_if.as_ref().is_some_and(|it| it.is_in(line));
        let message = self.message.as_ref().map(|name| name.message(&groups, written));
        let help = self.help.as_ref().map(|name| name.message(&groups, written));
        Some(Match { row: self, marked, message, help, corrected, is_safe })
    }
}

/// What is to be done about all the mistakes in one line.
pub(super) struct Correction {
    pub(super) help: Vec<Message>,
    /// `None` if one of the mistakes has no fix.
    pub(super) line: Option<String>,
    pub(super) is_safe: bool,
}

impl Match {
    /// Corrects this mistake, and then the others in the line for as long as it `is_wrong`.
    pub(super) fn correction(&self, is_wrong: impl Fn(&str) -> bool) -> Correction {
        let mut correction =
            Correction { help: Vec::from_iter(self.help.clone()), line: self.corrected.clone(), is_safe: self.is_safe };
        for _ in 0..MOST_FIXES_IN_A_LINE {
            let Some(line) = &correction.line else { break };
            let masked = mask::of(line, &LEXICON);
            let mut rows = ROWS.iter().filter(|&row| row.needs_only_the_line() || ptr::eq(row, self.row));
            let Some(further) = rows.find_map(|row| row.find(line, &masked)) else { break };
            if !is_wrong(line) {
                break;
            }
            correction.help.extend(further.help.filter(|help| !correction.help.contains(help)));
            (correction.line, correction.is_safe) = (further.corrected, correction.is_safe && further.is_safe);
        }
        correction
    }
}

#[test]
fn the_catalogue_agrees_with_the_rows() {
    let mut declared = Vec::new();
    for row in ROWS.iter() {
        for name in [&row.message, &row.help].into_iter().flatten() {
            let (id, groups) = name.id_and_groups();
            let groups = Vec::from_iter(groups);
            for group in &groups {
                let is_in_pattern = row.pattern.regex().capture_names().any(|it| it == Some(group));
                assert!(is_in_pattern, "the pattern of a row for {} has no group {group}", row.code);
            }
            declared.push((id, groups));
        }
    }
    crate::messages::agreement::assert_agrees(&mistakes::CATALOGUE, &declared);
}
