//! Reads the syntax of Git's config files. The manual page git-config describes it.

use std::{iter::Peekable, str::Chars};

pub(super) struct Entry {
    /// The section, the subsection and the key, joined by dots. The section and the key are in lower case.
    pub(super) name: String,
    /// `None` for a key without `=`.
    pub(super) value: Option<String>,
}

type Rest<'a> = Peekable<Chars<'a>>;

/// Returns `None` if Git would refuse the text.
pub(super) fn read(text: &str) -> Option<Vec<Entry>> {
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    let mut rest = text.chars().peekable();
    let (mut entries, mut section) = (Vec::new(), String::new());
    while let Some(&next) = rest.peek() {
        match next {
            ' ' | '\t' | '\r' | '\n' => drop(rest.next()),
            '#' | ';' => skip_comment(&mut rest),
            '[' => section = header(&mut rest)?,
            _ if next.is_ascii_alphabetic() => {
                let name = format!("{section}.{}", word(&mut rest));
                skip_spaces(&mut rest);
                let value = match rest.next() {
                    Some('=') => Some(value(&mut rest)?),
                    Some('\n') | None => None,
                    Some(_) => return None,
                };
                entries.push(Entry { name, value });
            }
            _ => return None,
        }
    }
    Some(entries)
}

/// A `\` at the end of a comment does not continue it.
fn skip_comment(rest: &mut Rest<'_>) {
    while rest.next_if(|&it| it != '\n').is_some() {}
}

fn skip_spaces(rest: &mut Rest<'_>) {
    while rest.next_if(|it| matches!(it, ' ' | '\t')).is_some() {}
}

fn word(rest: &mut Rest<'_>) -> String {
    let mut word = String::new();
    while let Some(character) = rest.next_if(|it| it.is_ascii_alphanumeric() || matches!(it, '-' | '.')) {
        word.push(character.to_ascii_lowercase());
    }
    word
}

/// Reads `[section]` or `[section "subsection"]`.
fn header(rest: &mut Rest<'_>) -> Option<String> {
    rest.next_if_eq(&'[')?;
    let mut name = word(rest);
    skip_spaces(rest);
    if rest.next_if_eq(&'"').is_some() {
        name.push('.');
        loop {
            match rest.next()? {
                '"' => break,
                '\n' => return None,
                '\\' => name.push(rest.next()?),
                other => name.push(other),
            }
        }
    }
    rest.next_if_eq(&']')?;
    Some(name)
}

/// Reads what follows `=`, without its quotes, its comment and the space around it.
fn value(rest: &mut Rest<'_>) -> Option<String> {
    let (mut value, mut is_quoted) = (String::new(), false);
    let mut length_without_space = 0;
    while let Some(character) = rest.next_if(|&it| it != '\n') {
        match character {
            ' ' | '\t' | '\r' if !is_quoted => {
                if !value.is_empty() {
                    value.push(character);
                }
                continue;
            }
            '#' | ';' if !is_quoted => {
                skip_comment(rest);
                break;
            }
            '"' => is_quoted = !is_quoted,
            '\\' => match rest.next() {
                Some('\n') | None => {}
                Some('n') => value.push('\n'),
                Some('t') => value.push('\t'),
                Some('b') => value.push('\u{8}'),
                Some(escaped @ ('\\' | '"')) => value.push(escaped),
                Some(_) => return None,
            },
            other => value.push(other),
        }
        length_without_space = value.len();
    }
    value.truncate(length_without_space);
    if is_quoted { None } else { Some(value) }
}

/// A key without a value is true. Returns `None` for a value that is no plain boolean.
pub(super) fn boolean(value: Option<&str>) -> Option<bool> {
    match value.map(str::to_ascii_lowercase).as_deref() {
        None | Some("true" | "yes" | "on") => Some(true),
        Some("false" | "no" | "off" | "") => Some(false),
        Some(number) => number.parse::<i32>().ok().map(|number| number != 0),
    }
}
