#![cfg(test)]
//! Whole projects on a machine in memory.

mod classes;
mod imports;

use std::path::Path;

use super::{MemorySystem, Module, Toolchain};

/// A machine with Go in `/go` and the module cache in `/cache`.
fn machine(files: &[(&str, &str)]) -> MemorySystem {
    let system = MemorySystem::default().with_variable("GOROOT", "/go").with_variable("GOMODCACHE", "/cache");
    files
        .iter()
        .fold(system.with_file("/go/src/fmt/print.go", ""), |system, (path, text)| system.with_file(*path, *text))
}

fn module(system: &MemorySystem) -> Module {
    Module::of(system, &Toolchain::find(system), Some(Path::new("/work/app/inner")))
}
