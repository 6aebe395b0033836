//! Interval graphs and the position index through the public interface.

mod constructors;
mod interval;
mod positions;
mod sparse;
