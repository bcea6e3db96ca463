//! The command line.

use std::path::PathBuf;

use clap::{
    Args, ColorChoice, Parser, Subcommand, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use xgo_syntax::{Language, messages::Locale};

/// Highlight, check, format and parse XGo programs
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit codes: 0 success, 1 errors in a program, 2 wrong arguments or a file that cannot be read."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,

    /// The language [default: chosen by the extension, then by the `#!` line, otherwise xgo]
    #[arg(long, global = true, value_parser = language_parser())]
    pub lang: Option<&'static Language>,

    /// When to use colour; auto uses it in a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,

    /// The language of the messages, English or Chinese (中文) [default: the system's, but en for JSON and --format short]
    #[arg(long, global = true, value_parser = locale_parser())]
    pub locale: Option<Locale>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print a program in colour, or as HTML
    Highlight(Highlight),
    /// Print the syntax tree of a program
    Parse {
        /// The program, or - for standard input
        file: PathBuf,
    },
    /// Check files and folders, and report the errors in their syntax
    Check(Check),
    /// Format XGo files and folders, in the style of `xgo fmt`
    Fmt(Fmt),
    /// Run the language server, on standard input and output
    Lsp {
        /// Some editors add this option, which changes nothing
        #[arg(long, hide = true)]
        stdio: bool,
    },
}

impl Command {
    /// Scripts read such output, so it must not change with the user's language.
    pub fn prints_for_scripts(&self) -> bool {
        match self {
            Self::Check(options) => matches!(options.format, Format::Short | Format::Json),
            Self::Highlight(options) => options.json,
            Self::Parse { .. } | Self::Fmt(_) | Self::Lsp { .. } => false,
        }
    }

    /// The paths of a command that takes any number of them.
    pub fn paths_mut(&mut self) -> Option<&mut Vec<PathBuf>> {
        match self {
            Self::Check(options) => Some(&mut options.paths),
            Self::Fmt(options) => Some(&mut options.paths),
            Self::Highlight(_) | Self::Parse { .. } | Self::Lsp { .. } => None,
        }
    }
}

#[derive(Args)]
pub struct Highlight {
    /// The program, or - for standard input; with --site, the folder of a project
    pub file: PathBuf,
    /// Write a web page for each program of a project into this folder, with links between them
    #[arg(long, value_name = "OUT", conflicts_with_all = ["html", "standalone", "json"])]
    pub site: Option<PathBuf>,
    /// Print an HTML fragment with GitHub's pl-* classes
    #[arg(long)]
    pub html: bool,
    /// Print a whole HTML page, with line numbers, links to definitions and a list of symbols
    #[arg(long)]
    pub standalone: bool,
    /// Print the byte ranges of the text with their highlight names, as one JSON object
    #[arg(long, conflicts_with_all = ["html", "standalone"])]
    pub json: bool,
}

#[derive(Args)]
pub struct Check {
    /// Files, folders to search, or - for standard input
    #[arg(required_unless_present = "stdin_filename", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Check and report standard input as if it were a file with this name
    #[arg(long, value_name = "NAME")]
    pub stdin_filename: Option<PathBuf>,
    /// How to print the errors
    #[arg(long, default_value = "human")]
    pub format: Format,
    /// Apply the safe fixes to the files, and report the errors that are left
    #[arg(long, conflicts_with = "stdin_filename")]
    pub fix: bool,
    /// Show the safe fixes as a diff, and change nothing
    #[arg(long, conflicts_with_all = ["fix", "format"])]
    pub diff: bool,
    /// Also report wrong names, lost imports and the like; each file is checked together with its package
    #[arg(long, conflicts_with = "diff")]
    pub names: bool,
}

#[derive(Args)]
pub struct Fmt {
    /// Files, folders to search, or - to format standard input to standard output
    #[arg(required_unless_present = "stdin_filename", value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Treat standard input as a file with this name
    #[arg(long, value_name = "NAME")]
    pub stdin_filename: Option<PathBuf>,
    /// List the files that would change, and change nothing; exit with 1 if there are any
    #[arg(long)]
    pub check: bool,
    /// Like --check, but show the changes as a diff
    #[arg(long)]
    pub diff: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    /// Each error with its source line, and a mark under the position
    Human,
    /// One line for each error: file:line:column: cause
    Short,
    /// One JSON object that contains all errors
    Json,
}

fn locale_parser() -> impl TypedValueParser<Value = Locale> {
    PossibleValuesParser::new(Locale::all().iter().map(|locale| locale.tag()))
        .try_map(|tag| Locale::for_tag(&tag).ok_or("no such locale"))
}

fn language_parser() -> impl TypedValueParser<Value = &'static Language> {
    PossibleValuesParser::new(Language::all().iter().map(Language::name))
        .try_map(|name| Language::named(&name).ok_or("no such language"))
}
