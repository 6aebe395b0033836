//! The grid through the public interface.

mod arguments;
mod points;
