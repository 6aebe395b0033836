//! What `Debug` shows of a structure.

use std::fmt;

/// Writes a structure's length and size under `name`, in place of its megabytes of words.
pub fn summary(f: &mut fmt::Formatter<'_>, name: &str, len: usize, bytes: usize) -> fmt::Result {
    f.debug_struct(name).field("len", &len).field("heap_bytes", &bytes).finish_non_exhaustive()
}
