//! Bipartite permutation graphs through the public interface.

mod bipartite;
mod constructors;
