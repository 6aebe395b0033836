//! The `tersegraph` command: arguments in, text or a picture out.
//!
//! A command has [`args`] open a [`Dataset`](tersegraph::Dataset), asks it, and prints through
//! [`records`] and [`output`]. Every vertex here is a record.

mod args;
mod commands;
mod long_work;
mod mapping;
mod memory;
mod outcome;
mod output;
mod paths;
mod progress;
mod records;
mod spans;

use std::io;
use std::process::ExitCode;

use tersegraph::{dataset, store};

use commands::Cli;
use outcome::Outcome;

fn main() -> ExitCode {
    match mapping::guarded(|| Cli::of_process().run()) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::ThereIsNone) => ExitCode::from(1),
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            output::tell(format_args!("error: {error:#}"));
            ExitCode::from(2)
        }
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    // The library's errors show the message of an I/O error as their own, and leave it out of the chain.
    let io_kind = |cause: &(dyn std::error::Error + 'static)| {
        if let Some(store::Error::Io(cause)) = cause.downcast_ref() {
            return Some(cause.kind());
        }
        match cause.downcast_ref().map(dataset::Error::kind) {
            Some(dataset::ErrorKind::Io(kind)) => Some(kind),
            _ => cause.downcast_ref().map(io::Error::kind),
        }
    };
    error.chain().any(|cause| io_kind(cause) == Some(io::ErrorKind::BrokenPipe))
}
