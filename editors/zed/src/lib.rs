//! Tells Zed how to start the language server.

use zed_extension_api::{self as zed, Command, LanguageServerId, Worktree};

struct XgoExtension;

impl zed::Extension for XgoExtension {
    fn new() -> Self {
        Self
    }

    fn language_server_command(&mut self, _: &LanguageServerId, worktree: &Worktree) -> zed::Result<Command> {
        let command = worktree.which("xgo-syntax").ok_or(
            "xgo-syntax is not on the PATH. Install it, or run editors/zed/prepare again and reinstall the extension \
             to do without it.",
        )?;
        Ok(Command { command, args: vec!["lsp".into()], env: Vec::new() })
    }
}

zed::register_extension!(XgoExtension);
