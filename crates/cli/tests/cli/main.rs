//! The command line, run as a program.

mod annotate;
mod choosing;
mod common;
mod contract;
mod explain;
mod families;
#[cfg(unix)]
mod manual;
mod mapped;
mod measures;
mod misreads;
mod positions;
mod saved;
mod schedules;
mod two_files;
