//! The `xgo-syntax` command.

mod command;

use std::{
    io::{self, BufReader, BufWriter},
    process::ExitCode,
};

use anstream::AutoStream;
use clap::{ColorChoice, Parser};
use xgo_syntax::{messages::Locale, server};

use command::{
    allocator,
    arguments::{Arguments, Command},
    check, format, locale,
    output::{Console, Status},
    show, wildcards,
};

fn main() -> ExitCode {
    // SAFETY: nothing has run yet.
    unsafe { allocator::use_for_tree_sitter() };
    let Arguments { mut command, lang, color, locale: chosen_locale } = Arguments::parse();
    let colour = match color {
        ColorChoice::Auto => AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never,
        chosen => chosen == ColorChoice::Always,
    };
    let default_locale = if command.prints_for_scripts() { Locale::English } else { locale::of_system() };
    let console = Console { colour, locale: chosen_locale.unwrap_or(default_locale) };
    if cfg!(windows)
        && let Some(paths) = command.paths_mut()
    {
        match wildcards::expand(paths) {
            Ok(expanded) => *paths = expanded,
            Err(refusal) => return ExitCode::from(console.refuse(refusal) as u8),
        }
    }
    let status = match command {
        Command::Highlight(options) => show::highlight(options, lang, console),
        Command::Parse { file } => show::parse(&file, lang, console),
        Command::Check(options) => check::run(options, lang, console),
        Command::Fmt(options) => format::run(options, lang, console),
        Command::Lsp { .. } => serve(chosen_locale, default_locale),
    };
    ExitCode::from(status as u8)
}

fn serve(locale: Option<Locale>, default_locale: Locale) -> Status {
    let mut options = server::Options::default();
    options.locale = locale;
    options.default_locale = default_locale;
    match server::run_with(BufReader::new(io::stdin()), BufWriter::new(io::stdout().lock()), &options) {
        Ok(true) => Status::Clean,
        // The protocol asks for code 1 if the editor has gone without `shutdown`.
        Ok(false) | Err(_) => Status::Faults,
    }
}
