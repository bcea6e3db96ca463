//! Standard output, standard error and the exit code.

use std::io::{self, BufWriter, Write};

use anstream::AutoStream;
use xgo_syntax::{Error, printable};

/// The exit code. If there are several results, the highest code is used.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Clean = 0,
    Faults = 1,
    Trouble = 2,
}

pub type Output = BufWriter<AutoStream<io::StdoutLock<'static>>>;

/// A closed pipe is not an error: the reader may stop early, as `head` does.
pub fn print(write: impl FnOnce(&mut Output) -> io::Result<()>) -> Status {
    let mut output = BufWriter::new(AutoStream::always(io::stdout().lock()));
    match write(&mut output).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => complain("standard output", &error.into()),
        _ => Status::Clean,
    }
}

pub fn complain(subject: &str, error: &Error) -> Status {
    tell(&format!("{subject}: {error}"));
    Status::Trouble
}

pub fn tell(message: &str) {
    // There is nowhere left to report a failure of standard error.
    let _ = writeln!(io::stderr(), "xgo-syntax: {}", printable(message));
}
