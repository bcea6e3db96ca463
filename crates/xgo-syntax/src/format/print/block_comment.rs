//! Takes the old indentation off the lines of a `/* */` comment, so that they can get the new one.

const BLANKS: [char; 2] = [' ', '\t'];

/// Returns the lines without their margin. With `was_unindented`, a comment from the first column is about to be
/// indented: its text then stays to the right of the `/*`.
pub(super) fn lines(comment: &str, was_unindented: bool) -> Vec<String> {
    let extra = if was_unindented { "   " } else { "" };
    let (first, others) = comment.split_once('\n').unwrap_or((comment, ""));
    let others: Vec<String> = others.lines().map(|line| format!("{extra}{}", line.trim_end())).collect();
    let mut lines = vec![first.trim_end().to_owned()];
    let Some((last, inner)) = others.split_last() else { return lines };

    let mut with_text = inner.iter().filter(|line| !line.trim_start_matches(BLANKS).is_empty());
    let model = with_text.next().unwrap_or(last);
    let shared = with_text.fold(shared_start(model, model), |shared, line| shared_start(shared, line));
    let before_stars = shared.split_once('*').map(|(before, _)| before.strip_suffix(' ').unwrap_or(before));
    let mut margin = before_stars.unwrap_or_else(|| margin_of_plain_text(shared, &lines[0]["/*".len()..]));

    let is_closer_alone = last.trim_start_matches(BLANKS) == "*/";
    if !is_closer_alone {
        margin = shared_start(margin, last);
    }
    let without_margin = |line: &str| line.strip_prefix(margin).unwrap_or(line).trim_end().to_owned();
    lines.extend(inner.iter().map(|line| without_margin(line)));
    lines.push(match (is_closer_alone, before_stars) {
        (true, Some(_)) => " */".into(),
        (true, None) => "*/".into(),
        (false, _) => without_margin(last),
    });
    lines
}

/// The blanks and stars with which both lines start.
fn shared_start<'a>(one: &'a str, other: &str) -> &'a str {
    let pairs = one.bytes().zip(other.bytes());
    &one[..pairs.take_while(|(one, other)| one == other && b" \t*".contains(one)).count()]
}

/// A part of the `shared` blanks only sets the text off from the `/*`. That part is kept.
fn margin_of_plain_text<'a>(shared: &'a str, after_opener: &str) -> &'a str {
    let blanks = &after_opener[..after_opener.len() - after_opener.trim_start_matches(BLANKS).len()];
    let offsets = if after_opener.is_empty() {
        vec!["   ".to_owned(), "  ".into(), " ".into(), "\t".into()]
    } else if blanks.starts_with('\t') {
        vec![blanks.to_owned()]
    } else {
        vec![format!("  {blanks}")]
    };
    offsets.iter().find_map(|offset| shared.strip_suffix(offset.as_str())).unwrap_or(shared)
}
