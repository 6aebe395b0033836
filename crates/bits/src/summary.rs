//! What `Debug` shows of a structure.

use std::fmt;

/// Writes a structure's length and size under `name`, in place of its megabytes of words.
pub fn summary(f: &mut fmt::Formatter<'_>, name: &str, len: usize, bytes: usize) -> fmt::Result {
    f.debug_struct(name).field("len", &len).field("heap_bytes", &bytes).finish_non_exhaustive()
}

/// Implements `Debug` as a [`summary`], given the length: `impl_debug!(Set, self => self.len)`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_debug {
    ($type:ident, $self:ident => $len:expr) => {
        impl std::fmt::Debug for $type {
            fn fmt(&$self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                $crate::internal::summary(f, stringify!($type), $len, $self.heap_size())
            }
        }
    };
}
