//! Commands, labels, cases and the headers of statements.

use super::site::Site;
use crate::{
    diagnostics::{Finding, costs::limit},
    languages::xgo::{
        declared,
        nodes::{CommandCall, Field, Kind, parts},
    },
    messages::{Shortened, restrictions, syntax},
    syntax::FileKind,
};

/// Keywords of other languages, and XGo's keywords with a capital letter. No framework has a command of such a name.
const FOREIGN_KEYWORDS: &str = "async catch class def do elif elseif elsif enum except export finally fn foreach fun \
    function private public static try while bool double float int string void Else For Func If Switch While";

pub(super) fn trailing_block(site: &Site<'_>, command: CommandCall<'_>) -> Option<Finding> {
    let body = command.body()?;
    let name = site.written(command.function()?);
    // The compiler reads `{Title: "a"}` as a value, and not as a block with a label.
    let first = parts(*body).first().and_then(|list| list.named_child(0));
    if let Some(arguments) = command.arguments()
        && first.is_some_and(|it| {
            Kind::of(it) == Kind::LabeledStatement && it.start_position().row == body.start_position().row
        })
    {
        return Some(Finding::missing(arguments.end_byte(), syntax::missing_token_before(",", Shortened("{"))));
    }
    if site.file.kind != FileKind::Plain && !FOREIGN_KEYWORDS.split(' ').any(|word| word == name) {
        return None;
    }
    let brace = body.start_byte()..body.start_byte() + 1;
    let finding = Finding::new("trailing-block", brace, restrictions::trailing_block())
        .with_help(restrictions::trailing_block_help())
        .trusting_tree();
    // Many slips leave a word and a block behind, such as a misspelt `for`.
    Some(Finding { most_cost_of_slip: limit::ANY_SLIP, suggested_tokens: &["=>", ", =>"], ..finding })
}

/// These keywords can be names in most expressions, but they cannot be the first argument of a command: `say break`.
pub(super) fn keyword_argument(site: &Site<'_>, command: CommandCall<'_>) -> Option<Finding> {
    let first = site.file.next_token(command.arguments()?.start_byte());
    let word = first.word();
    matches!(word, "break" | "continue" | "fallthrough").then(|| {
        let message = restrictions::keyword_as_argument(word);
        Finding::new("keyword-as-value", first.start..first.start + word.len(), message)
            .with_help(restrictions::keyword_as_argument_help(word))
    })
}

pub(super) fn lone_label(site: &Site<'_>) -> Option<Finding> {
    let [label] = parts(site.node())[..] else { return None };
    (!site.token_after(site.node()).rest.starts_with(['}', ';'])).then(|| {
        let message = restrictions::lone_label(site.written(label));
        Finding::new("lone-label", label.byte_range(), message).with_help(restrictions::lone_label_help())
    })
}

pub(super) fn unended_case(site: &Site<'_>) -> Option<Finding> {
    if !site.parent()?.kind.is_case() {
        return None;
    }
    let last = parts(site.node()).pop().filter(|last| !site.written(*last).ends_with([';', ':', '\n']))?;
    let next = site.token_after(last);
    let word = next.word();
    (next.is_on_same_line && matches!(word, "case" | "default")).then(|| {
        let message = restrictions::unended_case(word);
        Finding::new("unended-case", next.start..next.start + word.len(), message)
            .with_help(restrictions::unended_case_help(word))
    })
}

pub(super) fn send_in_header(site: &Site<'_>) -> Option<Finding> {
    let (message, help) = match (site.parent()?.kind, &parts(site.node())[..]) {
        (Kind::CommunicationCase, [_, value]) if Kind::of(*value) != Kind::VariadicArgument => return None,
        (Kind::CommunicationCase, _) => (restrictions::sends_in_case(), restrictions::sends_in_case_help()),
        // After a name, the compiler reads `<-` as `in`.
        (Kind::ForClause, [channel, ..])
            if site.step.field == Some(Field::Initializer) && !Kind::of(*channel).is_name() =>
        {
            (restrictions::send_in_for(), restrictions::send_in_for_help())
        }
        _ => return None,
    };
    Some(Finding::new("misplaced-send", site.node().byte_range(), message).with_help(help))
}

/// Checks the variables before the `:=` or `=` of a `range`, of a `case` that receives, or of a type switch.
pub(super) fn header_variables(site: &Site<'_>) -> Option<Finding> {
    let (most, message, example) = match (site.parent()?.kind, site.step.field?) {
        (Kind::RangeClause, Field::Left) => (2, restrictions::variables_of_range(), "for i, x := range list"),
        (Kind::ReceiveStatement, Field::Left) => (2, restrictions::variables_of_channel(), "case x, ok := <-c:"),
        (Kind::TypeSwitchStatement, Field::Alias) => {
            (1, restrictions::variables_of_type_switch(), "switch v := x.(type)")
        }
        _ => return None,
    };
    let variables = parts(site.node());
    let help = || restrictions::variables_help(example);
    if let Some(extra) = variables.get(most) {
        return Some(Finding::new("too-many-variables", extra.byte_range(), message).with_help(help()));
    }
    let finding = declared::non_name(site.node())?;
    site.token_after(site.node()).rest.starts_with(":=").then(|| finding.with_help(help()))
}
