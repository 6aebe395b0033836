//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub use crate::labeller::Labeller;
