//! Bits and integers in little space: the succinct structures under every tersegraph family.
//!
//! - [`Bits`] is a plain string of bits. Fill one, then convert it to a [`BitVector`] for rank and
//!   select. [`Set`] has the same two queries over a set of any density, and [`EliasFano`] over a
//!   non-decreasing sequence.
//! - [`Endpoints`] is the string of starts and ends of a list of intervals, and
//!   [`EndpointsBuilder`] writes one in a single pass.
//! - [`Packed`] holds integers of one width, [`BlockPacked`] with a width per block.
//!
//! Positions fit in 32 bits. An index out of range panics, as with slices.
//!
//! # Instructions
//!
//! Instructions are chosen at run time. The environment variable `TERSEGRAPH_CPU`, which is read
//! once, caps the choice. It changes speed and never an answer.
//!
//! | value | the most that is used |
//! |---|---|
//! | `avx512`, empty or unset | whatever the processor has |
//! | `avx2` | AVX2, `popcnt` and `pdep` |
//! | `portable` | only what the build's target guarantees, as on other architectures |
//! | anything else | as `portable`, so that a misspelt cap never allows more than was meant |

mod baseline;
mod bit_vector;
mod bits;
mod block_packed;
mod buckets;
mod buffer;
mod cpu;
mod elias_fano;
mod endpoints;
mod endpoints_builder;
mod highs;
mod image;
#[doc(hidden)]
pub mod internal;
mod kernel;
mod level;
mod packed;
mod permutation;
mod rising;
mod search;
mod set;
mod summary;
mod tilted;
mod word;

pub use bit_vector::BitVector;
pub use bits::Bits;
pub use block_packed::BlockPacked;
pub use elias_fano::EliasFano;
pub use endpoints::Endpoints;
pub use endpoints_builder::EndpointsBuilder;
pub use packed::Packed;
pub use set::Set;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
