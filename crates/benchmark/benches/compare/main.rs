//! Runs our grammar and tree-sitter-go in turn, and prints medians and ratios. See docs/performance.md.

#[path = "../../../xgo-syntax/tests/client/mod.rs"]
mod client;
mod formatting;
mod keystrokes;
mod long_files;
mod measure;
mod memory;
mod name_errors;
mod scaling;
mod server;
mod slips;
mod sources;
mod sprite;
mod start_up;
mod throughput;
mod whole_process;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

use sources::Sources;

/// Measure the XGo grammar beside tree-sitter-go
#[derive(Parser)]
#[command(bin_name = "cargo bench -p benchmark --")]
struct Arguments {
    /// Folders of Go and XGo files [default: a built-in sample of each]
    folders: Vec<PathBuf>,
    /// Run these parts alone
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// How often to repeat each measurement
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    rounds: u16,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Throughput,
    Keystrokes,
    Memory,
    Query,
    Size,
    Highlight,
    Site,
    Formatting,
    Slips,
    Server,
    NameErrors,
    Sprite,
    LongFiles,
    Scaling,
}

fn main() -> anyhow::Result<()> {
    let Arguments { folders, only, rounds, .. } = Arguments::parse();
    let rounds = usize::from(rounds);
    let sources = Sources::load(&folders)?;
    measure::print_heading();
    for part in Part::value_variants().iter().filter(|part| only.is_empty() || only.contains(part)) {
        match part {
            Part::Throughput => throughput::run(&sources, rounds),
            Part::Keystrokes => keystrokes::run(&sources, rounds),
            Part::Memory => memory::run(&sources),
            Part::Query => start_up::query(rounds)?,
            Part::Size => start_up::size()?,
            Part::Highlight => whole_process::run(&sources, rounds)?,
            Part::Site => whole_process::site(&sources, rounds)?,
            Part::Formatting => formatting::run(&sources, rounds)?,
            Part::Slips => slips::run(&sources)?,
            Part::Server => server::run(&sources, rounds)?,
            Part::NameErrors => name_errors::run()?,
            Part::Sprite => sprite::run(rounds)?,
            Part::LongFiles => long_files::run()?,
            Part::Scaling => scaling::run(rounds)?,
        }
    }
    Ok(())
}
