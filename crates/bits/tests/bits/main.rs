//! The bit structures through the public interface.

mod arguments;
mod level;
mod structures;
