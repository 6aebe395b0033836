//! The range indexes through the public interface.

mod arguments;
mod reporting;
