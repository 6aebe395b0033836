//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub mod envelope;
mod index;
mod sections;

pub use index::{IndexedFile, check_index};
pub use sections::{Name, Sections};

pub use crate::payload::{split, to_vec};
