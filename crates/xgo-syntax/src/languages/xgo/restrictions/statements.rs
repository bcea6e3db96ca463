//! Commands, labels, cases and the headers of statements.

use super::{
    super::declared::{self, is_name},
    site::{Site, parts},
};
use crate::{diagnostics::Finding, syntax::FileKind};

/// Keywords of other languages, and XGo's keywords with a capital letter. No framework has a command of such a name.
const FOREIGN_KEYWORDS: &str = "async catch class def do elif elseif elsif enum except export finally fn foreach fun \
    function private public static try while bool double float int string void Else For Func If Switch While";

pub(super) fn trailing_block(site: &Site<'_>) -> Option<Finding> {
    let body = site.child("body")?;
    let name = site.written(site.child("function")?);
    // The compiler reads `{Title: "a"}` as a value, and not as a block with a label.
    let first = parts(body).first().and_then(|list| list.named_child(0));
    if let Some(arguments) = site.child("arguments")
        && first
            .is_some_and(|it| it.kind() == "labeled_statement" && it.start_position().row == body.start_position().row)
    {
        return Some(Finding::new("missing", arguments.end_byte()..arguments.end_byte(), "missing `,` before `{`"));
    }
    (site.file.kind == FileKind::Plain || FOREIGN_KEYWORDS.split(' ').any(|word| word == name)).then(|| {
        let brace = body.start_byte()..body.start_byte() + 1;
        Finding::new("trailing-block", brace, "a block cannot follow this command")
            .with_help("to pass the block as an argument, write `=>` before it, as in `onStart => {`")
            .trusting_tree()
    })
}

/// These keywords can be names in most expressions, but they cannot be the first argument of a command: `say break`.
pub(super) fn keyword_argument(site: &Site<'_>) -> Option<Finding> {
    let first = site.file.next_token(site.child("arguments")?.start_byte());
    let word = first.word();
    matches!(word, "break" | "continue" | "fallthrough").then(|| {
        let message = format!("`{word}` is a keyword, and cannot be the first argument of a command");
        Finding::new("keyword-as-value", first.start..first.start + word.len(), message)
            .with_help(format!("put `{word}` on a line of its own, or choose another name"))
    })
}

pub(super) fn lone_label(site: &Site<'_>) -> Option<Finding> {
    let [label] = parts(site.node())[..] else { return None };
    (!site.token_after(site.node()).rest.starts_with(['}', ';'])).then(|| {
        let message = format!("`{}:` is a label, and a statement must follow it", site.written(label));
        Finding::new("lone-label", label.byte_range(), message)
            .with_help("write a statement after it, or delete the `:`")
    })
}

pub(super) fn unended_case(site: &Site<'_>) -> Option<Finding> {
    site.parent().filter(|parent| parent.kind.ends_with("_case"))?;
    let last = parts(site.node()).pop().filter(|last| !site.written(*last).ends_with([';', ':', '\n']))?;
    let next = site.token_after(last);
    let word = next.word();
    (next.is_on_same_line && matches!(word, "case" | "default")).then(|| {
        let message = format!("the statement before `{word}` has not ended");
        Finding::new("unended-case", next.start..next.start + word.len(), message)
            .with_help(format!("start a new line before `{word}`"))
    })
}

pub(super) fn send_in_header(site: &Site<'_>) -> Option<Finding> {
    let (message, help) = match (site.parent()?.kind, &parts(site.node())[..]) {
        ("communication_case", [_, value]) if value.kind() != "variadic_argument" => return None,
        ("communication_case", _) => ("a `case` can send only one value", "send the other values below the `case`"),
        // After a name, the compiler reads `<-` as `in`.
        ("for_clause", [channel, ..]) if site.step.field == Some("initializer") && !is_name(channel) => {
            ("a `for` cannot start by sending a value", "send it on the line above the `for`")
        }
        _ => return None,
    };
    Some(Finding::new("misplaced-send", site.node().byte_range(), message).with_help(help))
}

/// Checks the variables before the `:=` or `=` of a `range`, of a `case` that receives, or of a type switch.
pub(super) fn header_variables(site: &Site<'_>) -> Option<Finding> {
    let (most, message, example) = match (site.parent()?.kind, site.step.field?) {
        ("range_clause", "left") => (2, "`range` gives at most two values", "for i, x := range list"),
        ("receive_statement", "left") => (2, "a channel gives at most two values", "case x, ok := <-c:"),
        ("type_switch_statement", "alias") => (1, "a type switch gives only one value", "switch v := x.(type)"),
        _ => return None,
    };
    let variables = parts(site.node());
    let help = || format!("write it as in `{example}`");
    if let Some(extra) = variables.get(most) {
        return Some(Finding::new("too-many-variables", extra.byte_range(), message).with_help(help()));
    }
    let finding = declared::non_name(site.node())?;
    site.token_after(site.node()).rest.starts_with(":=").then(|| finding.with_help(help()))
}
