//! How a command ended.

use crate::output;

/// How a command ended, short of an error.
pub enum Outcome {
    Done,
    ThereIsNone,
}

impl Outcome {
    pub fn no_path(u: &str, v: &str) -> Self {
        output::tell(format_args!("there is no path from {u} to {v}"));
        Self::ThereIsNone
    }
}
