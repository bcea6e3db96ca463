//! Reads mistakes.toml, and matches its rows against a line. docs/mistakes.md explains the keys.

use std::{
    ops::Range,
    ptr,
    sync::{LazyLock, OnceLock},
};

use regex::bytes::{Captures, Regex, RegexBuilder};
use serde::Deserialize;

use crate::diagnostics::{Lexicon, mask};

/// The triple quotes are Python's. They are here so that the text between them is not taken for code.
pub(crate) const LEXICON: Lexicon = Lexicon {
    line_comments: &["//", "#"],
    raw_quotes: &["\"\"\"", "'''", "`"],
    code_tag: Some("tpl"),
    ..Lexicon::LIKE_GO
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
    message: Option<String>,
    help: Option<String>,
    fix: Option<String>,
    #[serde(rename = "examples")]
    _examples: Vec<[String; 2]>,
}

/// A row that matches a line.
pub(super) struct Match {
    row: &'static Row,
    /// The bytes of the line to mark.
    pub(super) marked: Range<usize>,
    pub(super) message: Option<String>,
    help: Option<String>,
    corrected: Option<String>,
}

/// Returns `template` with each `${name}` replaced by the part of `written` that the group `name` matched.
fn expand(template: &str, pattern: &Regex, groups: &Captures<'_>, written: &str) -> String {
    let mut parts = template.split("${");
    let mut expanded = String::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.split_once('}').filter(|(name, _)| pattern.capture_names().any(|it| it == Some(name))) {
            Some((name, rest)) => {
                expanded.extend([groups.name(name).and_then(|it| written.get(it.range())).unwrap_or_default(), rest]);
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
        let fill = |template: &Option<String>| Some(expand(template.as_ref()?, self.pattern.regex(), &groups, written));
        let corrected = fill(&self.fix).map(|fix| [&written[..marked.start], &fix, &written[marked.end..]].concat());
        let corrected = corrected.filter(|_| first_line.len() == masked.len());
        Some(Match { row: self, marked, message: fill(&self.message), help: fill(&self.help), corrected })
    }
}

/// What is to be done about all the mistakes in one line.
pub(super) struct Correction {
    pub(super) help: Vec<String>,
    /// `None` if one of the mistakes has no fix.
    pub(super) line: Option<String>,
    pub(super) is_safe: bool,
}

impl Match {
    /// Corrects this mistake, and then the others in the line for as long as it `is_wrong`.
    pub(super) fn correction(&self, is_wrong: impl Fn(&str) -> bool) -> Correction {
        let mut correction = Correction {
            help: Vec::from_iter(self.help.clone()),
            line: self.corrected.clone(),
            is_safe: self.row.safe,
        };
        for _ in 0..MOST_FIXES_IN_A_LINE {
            let Some(line) = &correction.line else { break };
            let masked = mask::of(line, &LEXICON);
            let mut rows = ROWS.iter().filter(|&row| row.needs_only_the_line() || ptr::eq(row, self.row));
            let Some(further) = rows.find_map(|row| row.find(line, &masked)).filter(|_| is_wrong(line)) else { break };
            correction.help.extend(further.help.filter(|help| !correction.help.contains(help)));
            (correction.line, correction.is_safe) = (further.corrected, correction.is_safe && further.row.safe);
        }
        correction
    }
}
