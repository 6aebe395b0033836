//! Circular permutation graphs through the public interface.

mod circular;
mod constructors;
