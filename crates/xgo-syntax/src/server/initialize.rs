//! What the editor and the server tell each other at the start.

use serde_json::{Value, json};

use super::{address, client::Client, options::Options, tokens};
use crate::text::Unit;

/// Reads only what is needed, so that an unusual value elsewhere does not stop the server.
pub(super) fn handshake(request: &Value, options: &Options) -> (Client, Value) {
    let capabilities = &request["capabilities"];
    let offers = |list: &Value, wanted: &str| list.as_array().is_some_and(|list| list.iter().any(|it| it == wanted));
    let unit = if offers(&capabilities["general"]["positionEncodings"], "utf-8") { Unit::Utf8 } else { Unit::Utf16 };
    let folders = request["workspaceFolders"].as_array().into_iter().flatten().map(|folder| &folder["uri"]);
    let client = Client {
        unit,
        locale: options.locale_for(request["locale"].as_str()),
        roots: folders
            .chain([&request["rootUri"]])
            .filter_map(|uri| address::local_path(&uri.as_str()?.into()))
            .collect(),
        reads_markdown: offers(&capabilities["textDocument"]["hover"]["contentFormat"], "markdown"),
        reads_label_offsets: capabilities["textDocument"]["signatureHelp"]["signatureInformation"]["parameterInformation"]
            ["labelOffsetSupport"]
            == true,
        nests_symbols: capabilities["textDocument"]["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
        checks_versions: capabilities["workspace"]["workspaceEdit"]["documentChanges"] == true,
        wants_all_tokens: request["initializationOptions"]["semanticTokens"] == "all",
    };
    const INCREMENTAL: u8 = 2;
    let capabilities = json!({
        "positionEncoding": if unit == Unit::Utf8 { "utf-8" } else { "utf-16" },
        "textDocumentSync": { "openClose": true, "change": INCREMENTAL },
        "codeActionProvider": { "codeActionKinds": ["quickfix", "source.fixAll"] },
        "semanticTokensProvider": { "legend": { "tokenTypes": tokens::TYPES, "tokenModifiers": tokens::MODIFIERS }, "full": true },
        "documentSymbolProvider": true,
        "workspaceSymbolProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": { "prepareProvider": true },
        "documentFormattingProvider": true,
        "documentRangeFormattingProvider": true,
        "hoverProvider": true,
        "completionProvider": { "triggerCharacters": ["."] },
        "signatureHelpProvider": { "triggerCharacters": ["(", ",", " "] },
        "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
    });
    let about = json!({ "name": env!("CARGO_PKG_NAME"), "version": env!("CARGO_PKG_VERSION") });
    (client, json!({ "capabilities": capabilities, "serverInfo": about }))
}
