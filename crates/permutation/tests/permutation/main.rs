//! Permutation graphs through the public interface.

mod constructors;
mod oracle;
mod permutation;
