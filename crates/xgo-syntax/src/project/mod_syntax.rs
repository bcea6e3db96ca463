//! The syntax that `go.mod`, `go.work` and `gox.mod` share: lines of words, blocks in parentheses, and comments.

/// Real files have a few kilobytes. This one is read for each request, so a far larger one counts as damaged.
const MAX_LENGTH: usize = 256 << 10;

/// A line. Inside a block such as `require ( ... )`, the verb is that of the block.
#[derive(Debug, PartialEq)]
pub(super) struct Directive<'a> {
    pub verb: &'a str,
    pub arguments: Vec<&'a str>,
    /// What follows `//` on the same line.
    pub comment: &'a str,
}

/// Returns the lines that can be read, and whether something could not be.
pub(super) fn directives(text: &str) -> (Vec<Directive<'_>>, bool) {
    let mut is_damaged = text.len() > MAX_LENGTH;
    let text = &text[..text.floor_char_boundary(MAX_LENGTH)];
    let mut found = Vec::new();
    let mut block = None;
    for line in text.trim_start_matches('\u{feff}').lines() {
        let Some((words, comment)) = split_line(line) else {
            is_damaged = true;
            continue;
        };
        match (block, &words[..]) {
            (_, []) | (None, [_, "(", ")"]) => {}
            (Some(_), [")"]) => block = None,
            (_, [verb, "("]) => is_damaged |= block.replace(*verb).is_some(),
            (Some(verb), _) => found.push(Directive { verb, arguments: words, comment }),
            (None, [verb, arguments @ ..]) => found.push(Directive { verb, arguments: arguments.to_vec(), comment }),
        }
    }
    (found, is_damaged || block.is_some())
}

/// Returns the words, without their quotes, and the comment. It fails if a quote is not closed.
fn split_line(line: &str) -> Option<(Vec<&str>, &str)> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next() {
        if let Some(comment) = rest.strip_prefix("//") {
            return Some((words, comment.trim()));
        }
        let (word, after) = match first {
            '"' | '`' => rest[1..].split_once(first)?,
            '(' | ')' | ',' => rest.split_at(1),
            _ => rest.split_at(word_length(rest)),
        };
        words.push(word);
        rest = after.trim_start();
    }
    Some((words, ""))
}

fn word_length(text: &str) -> usize {
    let ends_word = |&(offset, letter): &(usize, char)| {
        letter.is_whitespace() || "(),".contains(letter) || text[offset..].starts_with("//")
    };
    text.char_indices().find(ends_word).map_or(text.len(), |(offset, _)| offset)
}
