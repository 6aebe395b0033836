//! The command line, run as a program.

mod annotate;
mod choosing;
mod common;
mod contract;
mod families;
#[cfg(unix)]
mod manual;
mod measures;
mod positions;
mod saved;
