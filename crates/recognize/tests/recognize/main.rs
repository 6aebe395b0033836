//! Recognition through the public interface.

mod check;
mod circular;
mod definition;
mod large;
mod random;
mod round_trip;
mod small;
