//! Circular-arc graphs through the public interface.

mod arcs;
mod constructors;
mod optima;
mod rosters;
