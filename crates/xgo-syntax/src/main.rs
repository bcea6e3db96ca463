//! The `xgo-syntax` command.

mod command;

use std::{
    io::{self, BufReader, BufWriter},
    process::ExitCode,
};

use anstream::AutoStream;
use clap::{ColorChoice, Parser};
use xgo_syntax::server;

use command::{
    allocator,
    arguments::{Arguments, Command},
    check,
    output::Status,
    show,
};

fn main() -> ExitCode {
    // SAFETY: nothing has run yet.
    unsafe { allocator::use_for_tree_sitter() };
    let Arguments { command, lang, color } = Arguments::parse();
    let colour = match color {
        ColorChoice::Auto => AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never,
        chosen => chosen == ColorChoice::Always,
    };
    let status = match command {
        Command::Highlight(options) => show::highlight(options, lang, colour),
        Command::Parse { file } => show::parse(&file, lang),
        Command::Check(options) => check::run(options, lang, colour),
        Command::Lsp { .. } => match server::run(BufReader::new(io::stdin()), BufWriter::new(io::stdout().lock())) {
            Ok(true) => Status::Clean,
            // The protocol asks for code 1 if the editor has gone without `shutdown`.
            Ok(false) | Err(_) => Status::Faults,
        },
    };
    ExitCode::from(status as u8)
}
