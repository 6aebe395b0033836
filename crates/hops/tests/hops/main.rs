//! Step counts through the public interface.

mod arguments;
mod steps;
