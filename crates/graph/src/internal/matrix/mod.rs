//! Floating-point linear algebra on a family's [`Pass`].
//!
//! The families sum over neighbours by subtracting prefix sums. In floating point that would suffer
//! catastrophic cancellation, so they are given fixed-point numbers instead: integer *digits*, each
//! of which stands for that multiple of a shared power of two, the *unit*.

mod pagerank;

use std::ops::Range;

pub use pagerank::pagerank;

/// An exact product of the adjacency matrix and an integer vector: `pass(digits, sums)` sets
/// `sums[v]` to the sum of `digits[u]` over the neighbours `u` of `v`.
///
/// The magnitudes of the digits add up to at most 2^60, so adding a few such sums cannot overflow.
pub trait Pass: FnMut(&[i64], &mut [i64]) {}

impl<F: FnMut(&[i64], &mut [i64])> Pass for F {}

/// Buffers for a [`Pass`] over edges that come as *runs*: a vertex and a range of its neighbours.
#[derive(Debug, Default)]
pub struct Runs {
    /// The exclusive prefix sums of the digits, from which a vertex gets the sum over its run.
    before: Vec<i64>,
    /// A difference array, through which each vertex of a run gets the digit of the run's owner.
    differences: Vec<i64>,
}

impl Runs {
    /// One [`Pass`] over an interval graph, in which the later neighbours of a vertex are one run.
    pub fn sum_reaches(&mut self, reaches: &[u32], digits: &[i64], sums: &mut [i64]) {
        let later = reaches.iter().enumerate().map(|(v, &reach)| (v, v + 1..reach as usize + 1));
        self.sum(later, digits, sums);
    }

    /// One [`Pass`]. Each edge must be in just one of the `runs`.
    pub fn sum(
        &mut self,
        runs: impl Iterator<Item = (usize, Range<usize>)>,
        digits: &[i64],
        sums: &mut [i64],
    ) {
        self.before.resize(digits.len() + 1, 0);
        self.differences.resize(digits.len() + 1, 0);
        let mut total = 0;
        for ((before, sum), digit) in self.before[1..].iter_mut().zip(&mut *sums).zip(digits) {
            total += digit;
            *before = total;
            *sum = 0;
        }
        let (before, differences) = (&self.before[..], &mut self.differences[..]);
        for (v, run) in runs {
            sums[v] += before[run.end] - before[run.start];
            differences[run.start] += digits[v];
            differences[run.end] -= digits[v];
        }
        let mut given = 0;
        for (sum, difference) in sums.iter_mut().zip(&mut *differences) {
            given += std::mem::take(difference);
            *sum += given;
        }
        differences[digits.len()] = 0;
    }
}

/// The adjacency matrix times `values`.
///
/// Each pass takes the leading digits off what remains of the values, which is exact. So 1e18 and 1
/// go in different passes, and neither disturbs the other.
#[track_caller]
pub fn product(vertex_count: usize, mut pass: impl Pass, values: &[f64]) -> Vec<f64> {
    assert_len(values, vertex_count);
    let mut product = vec![0.0; vertex_count];
    let mut digits = vec![0; vertex_count];
    let mut sums = vec![0; vertex_count];
    let mut add = |digits: &[i64], unit: f64| {
        pass(digits, &mut sums);
        let terms = product.iter_mut().zip(&sums).filter(|(_, sum)| **sum != 0);
        terms.for_each(|(total, &sum)| *total += sum as f64 * unit);
    };

    let finite = values.iter().map(|&value| if value.is_finite() { value } else { 0.0 });
    let mut remainders: Vec<f64> = finite.collect();
    let mut largest =
        remainders.iter().fold(0.0, |largest, remainder| larger(largest, remainder.abs()));
    while largest > 0.0 {
        let unit = unit(largest, vertex_count);
        largest = 0.0;
        for (digit, remainder) in digits.iter_mut().zip(&mut remainders) {
            *digit = (*remainder / unit) as i64;
            *remainder -= *digit as f64 * unit;
            largest = larger(largest, remainder.abs());
        }
        add(&digits, unit);
    }

    for unit in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        let is_unit = |value: &f64| *value == unit || (value.is_nan() && unit.is_nan());
        if values.iter().any(is_unit) {
            digits.iter_mut().zip(values).for_each(|(digit, value)| *digit = is_unit(value).into());
            add(&digits, unit);
        }
    }
    product
}

#[track_caller]
pub(crate) fn assert_len(values: &[f64], vertex_count: usize) {
    let len = values.len();
    assert!(len == vertex_count, "there are {len} values for {vertex_count} vertices");
}

/// A small unit in which `count` values of up to `largest` stay within the limit of a [`Pass`].
/// `largest` is positive and finite.
fn unit(largest: f64, count: usize) -> f64 {
    const FRACTION: u64 = (1 << (f64::MANTISSA_DIGITS - 1)) - 1;
    let bits = largest.to_bits();
    let leading_bit = if largest.is_normal() { bits & !FRACTION } else { 1 << bits.ilog2() };
    let places = 60 - count.next_power_of_two().ilog2();
    (f64::from_bits(leading_bit) / (1_u64 << (places - 1)) as f64).max(f64::from_bits(1))
}

/// `f64::max` in one instruction, for numbers that are not NaNs.
#[inline]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
