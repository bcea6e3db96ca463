//! Standard output, standard error and the exit code.

use std::io::{self, BufWriter, Write};

use anstream::AutoStream;
use xgo_syntax::{
    Error,
    messages::{Locale, Message, command},
    printable,
};

/// The exit code. If there are several results, the highest code is used.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Clean = 0,
    Faults = 1,
    Trouble = 2,
}

pub type Output = BufWriter<AutoStream<io::StdoutLock<'static>>>;

/// How the command speaks to its user.
#[derive(Clone, Copy)]
pub struct Console {
    pub colour: bool,
    pub locale: Locale,
}

impl Console {
    /// A closed pipe is not an error: the reader may stop early, as `head` does.
    pub fn print(self, write: impl FnOnce(&mut Output) -> io::Result<()>) -> Status {
        let mut output = BufWriter::new(AutoStream::always(io::stdout().lock()));
        match write(&mut output).and_then(|()| output.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                self.refuse(command::cannot_print(Error::from(error).message()))
            }
            _ => Status::Clean,
        }
    }

    pub fn complain(self, subject: &str, error: &Error) -> Status {
        self.refuse(command::about(subject, error.message()))
    }

    pub fn refuse(self, message: Message) -> Status {
        self.tell(message);
        Status::Trouble
    }

    pub fn tell(self, message: Message) {
        // There is nowhere left to report a failure of standard error.
        let _ = writeln!(io::stderr(), "xgo-syntax: {}", printable(&message.word(self.locale)));
    }
}
