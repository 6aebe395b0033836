//! Saved files through the public interface.

mod envelope;
mod graphs;
#[cfg(unix)]
mod targets;
