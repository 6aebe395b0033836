//! Interval graphs and the position index through the public interface.

mod constructors;
mod interval;
mod packing;
mod positions;
mod sparse;
