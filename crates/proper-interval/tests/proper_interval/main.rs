//! Proper interval graphs through the public interface.

mod constructors;
mod proper;
