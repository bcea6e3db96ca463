//! Runs the command as a user does.
#![allow(dead_code, reason = "each test file uses a part")]

use std::{
    fs,
    io::Write,
    path::Path,
    process::{Command, Stdio},
};

pub struct Outcome {
    pub code: Option<i32>,
    pub output: String,
    pub errors: String,
}

pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xgo-syntax"));
    command.args(arguments.split(' ')).env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
    command.env("LANGUAGE", "en");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { code: output.status.code(), output: text(output.stdout), errors: text(output.stderr) }
}

pub fn run(arguments: &str, input: &[u8]) -> Outcome {
    finish(&mut command(arguments), input)
}

pub fn run_in(folder: &Path, arguments: &str) -> Outcome {
    finish(command(arguments).current_dir(folder), b"")
}

/// On Windows, the command joins the parts of a path with `\`.
pub fn with_slashes(output: &str) -> String {
    if cfg!(windows) { output.replace('\\', "/") } else { output.to_owned() }
}

pub fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    folder
}
