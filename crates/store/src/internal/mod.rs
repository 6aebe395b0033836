//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub mod envelope;
pub(crate) mod sections;

pub use sections::Sections;
